import { ByteBuffer } from '../bytes/byte-buffer.ts';
import { discard, type MessageContent } from '../content.ts';
import { checkBodySize, type Limits } from '../limits.ts';
import { fieldValues, setField, type Fields } from '../wire/fields.ts';
import { splitList } from '../wire/grammar.ts';
import { bodyAlreadyRead, bodyCutShort } from './adapter.ts';

type FetchMessage = globalThis.Request | globalThis.Response;

/** The header lines of a Fetch message, less those that `fetch()` has made untrue. */
export function fieldsFromFetch(message: FetchMessage): Fields {
  const fields = [...message.headers].flat();
  // `fetch()` decompresses a body, and leaves the headers of the compressed one.
  const codings = splitList(fieldValues(fields, 'content-encoding').join());
  const wasFetched = 'status' in message && message.url !== '' && message.body !== null;
  if (
    wasFetched &&
    codings.length > 0 &&
    codings.every((coding) => /^(?:(?:x-)?gzip|deflate|br)$/.test(coding))
  ) {
    setField(fields, 'Content-Encoding', undefined);
    setField(fields, 'Content-Length', undefined);
  }
  return fields;
}

/** The body of a Fetch message: its stream, or its bytes up to the limit. */
export async function contentFromFetch(
  message: FetchMessage,
  fields: Fields,
  limits: Limits,
  stream: boolean | undefined,
): Promise<MessageContent | undefined> {
  const body = message.body as ReadableStream<Uint8Array> | null;
  if (body === null) return undefined;
  if (message.bodyUsed || body.locked) throw bodyAlreadyRead();
  if (stream) return body;

  const reader = body.getReader();
  const content = new ByteBuffer(limits.maxBodyBytes);
  const fail = (cause: unknown): never => {
    throw bodyCutShort(content.length, cause);
  };
  try {
    checkBodySize(Number(fieldValues(fields, 'content-length')[0]) || 0, limits);
    for (;;) {
      const { done, value } = await reader.read().catch(fail);
      if (done) return content.length > 0 ? content.take() : undefined;
      checkBodySize(content.length + value.length, limits, limits.maxBodyBytes);
      content.append(value);
    }
  } catch (error) {
    // Cancelling a request's body closes, in some servers, the socket that must carry the answer.
    if ('status' in message) discard(reader);
    else reader.releaseLock();
    throw error;
  }
}
