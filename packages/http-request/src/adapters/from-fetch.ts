import { ByteBuffer } from '../bytes/byte-buffer.ts';
import { discard, type MessageContent } from '../content.ts';
import { checkBodySize, type Limits } from '../limits.ts';
import { fieldValues, setField, type Fields } from '../wire/fields.ts';
import { bodyAlreadyRead, bodyCutShort } from './adapter.ts';
import { dropUndoneCodings } from './fetched-codings.ts';

type FetchMessage = globalThis.Request | globalThis.Response;

/** The header lines of a Fetch message, less those about a connection that `fetch()` keeps. */
export function fieldsFromFetch(message: FetchMessage): Fields {
  const fields = [...message.headers].flat();
  if (wasFetched(message)) {
    setField(fields, 'Connection', undefined);
    setField(fields, 'Keep-Alive', undefined);
  }
  return fields;
}

/** The body of a Fetch message: its stream, or its bytes up to the limit. It keeps `fields` true. */
export async function contentFromFetch(
  message: FetchMessage,
  fields: Fields,
  limits: Limits,
  stream: boolean | undefined,
): Promise<MessageContent | undefined> {
  let body = message.body as ReadableStream<Uint8Array> | null;
  if (body === null) return undefined;
  if (message.bodyUsed || body.locked) throw bodyAlreadyRead();
  if (wasFetched(message)) body = await dropUndoneCodings(fields, body);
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

function wasFetched(message: FetchMessage): boolean {
  return 'status' in message && message.url !== '';
}
