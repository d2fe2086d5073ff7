import { Headers } from '@mortise/http-headers';
import type { HttpUri } from '@mortise/uri';
import type { Bytes } from '../bytes/bytes.ts';
import { encodeUtf8, toByteString } from '../bytes/text.ts';
import { isStream, type MessageContent } from '../content.ts';
import { HttpMessageError, MessageUsageError } from '../errors.ts';
import type { Request } from '../request.ts';
import type { Response } from '../response.ts';
import { setField, type Fields } from '../wire/fields.ts';
import { frameResponse } from '../wire/frame-response.ts';
import { bodyAlreadyRead } from './adapter.ts';

/** Fetch manages the connection and the framing itself, and refuses a request that has these. */
const CONNECTION_HEADERS = [
  'host',
  'connection',
  'keep-alive',
  'upgrade',
  'expect',
  'transfer-encoding',
];

/** A request as Fetch has it. `fields` are its headers, with the Content-Type of a form. */
export function requestToFetch(
  request: Request,
  fields: Fields,
  content: MessageContent | undefined,
): globalThis.Request {
  const method = request.getMethod();
  const hasBody = isStream(content) || Boolean(content?.length);
  if (/^(?:CONNECT|TRACE|TRACK)$/i.test(method)) throw notFetchable(`the method ${method}`);
  if (hasBody && /^(?:GET|HEAD)$/i.test(method))
    throw notFetchable(`a ${method} request with a body`);
  if (request.getTarget() === '*') throw notFetchable('the target "*"');
  if (request.getTrailers().count() > 0) throw notFetchable('trailers');
  if (request.getUri().getUserInfo() !== null)
    throw notFetchable('user info in the URI: use Authorization');
  const url = toUrl(request.getAbsoluteUri());

  for (const name of CONNECTION_HEADERS) setField(fields, name, undefined);
  if (!isStream(content)) setField(fields, 'Content-Length', undefined);
  const init = {
    method,
    headers: toFetchHeaders(fields),
    body: hasBody ? toFetchBody(content) : null,
    duplex: 'half' as const,
  };
  return new globalThis.Request(url, init);
}

/** A response as Fetch has it. */
export function responseToFetch(
  response: Response,
  method: string | undefined,
): globalThis.Response {
  const status = response.getStatusCode();
  if (status < 200 || status > 599) throw notFetchable(`the status ${status}`);
  if (response.getTrailers().count() > 0) throw notFetchable('trailers');
  // The runtime frames the body, as a server does for HTTP/1.0: it must not be told of chunks.
  const { fields, content } = frameResponse(
    response,
    method,
    '1.0',
    (held) => encodeUtf8(held).length,
  );
  const isUnset = response.getRawContent() === undefined;
  // Without the method, a length beside no content may be the answer to a HEAD.
  if (isUnset && method === undefined && content !== undefined) {
    setField(fields, 'Content-Length', response.getHeaders().getLine('content-length'));
  }
  const statusText = toByteString(response.getReasonPhrase());
  return new globalThis.Response(isUnset ? null : toFetchBody(content), {
    status,
    statusText,
    headers: toFetchHeaders(fields),
  });
}

/** `URL` refuses some hosts that RFC 3986 allows, such as `1.2.3.4.5`, and a client chooses Host. */
function toUrl(uri: HttpUri): URL {
  try {
    return uri.toURL();
  } catch (cause) {
    const problem = 'Expected a host that a URL can hold';
    throw new HttpMessageError('INVALID_HOST', problem, undefined, { cause });
  }
}

function toFetchHeaders(fields: Fields): globalThis.Headers {
  return Headers.fromRaw(fields).toFetch();
}

/** Text becomes bytes, since Fetch would add a Content-Type for it. */
function toFetchBody(
  content: MessageContent | undefined,
): Bytes | ReadableStream<Uint8Array> | null {
  if (content === undefined) return null;
  if (!isStream(content)) return encodeUtf8(content) as Bytes;
  if (content.locked) throw bodyAlreadyRead();
  return content;
}

function notFetchable(what: string): MessageUsageError {
  return new MessageUsageError('NOT_FETCHABLE', `Fetch cannot carry ${what}`);
}
