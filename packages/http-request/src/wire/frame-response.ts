import { discard, isStream, type MessageContent } from '../content.ts';
import type { Response } from '../response.ts';
import { fieldValues, setField, type Fields } from './fields.ts';
import type { HttpVersion } from './head.ts';
import { frame } from './write.ts';

/** A response as it travels. */
export interface FramedResponse {
  fields: Fields;
  /** `undefined` where the status or the request's method allows no body. */
  content: MessageContent | undefined;
  trailers: Fields;
}

/** Whether a response to that method ends with its head: RFC 9112 section 6.3. */
export function isBodiless(status: number, method: string | undefined): boolean {
  return method === 'HEAD' || status === 304 || isUnframed(status, method);
}

/** Whether it may not even say what size its body would have: RFC 9110 section 8.6. */
function isUnframed(status: number, method: string | undefined): boolean {
  return status < 200 || status === 204 || (method === 'CONNECT' && status < 300);
}

/** Decides the body and the framing headers, for every writer. It cancels a stream that is not sent. */
export function frameResponse(
  response: Response,
  method: string | undefined,
  version: HttpVersion,
  sizeOf: (content: string | Uint8Array) => number,
): FramedResponse {
  const status = response.getStatusCode();
  const fields = response['~copyFields']();
  const content = response.getRawContent() ?? '';
  if (status !== 205 && !isBodiless(status, method)) {
    const trailers = response['~copyTrailerFields']();
    frame(fields, isStream(content) ? undefined : sizeOf(content), trailers.length > 0, version);
    return { fields, content, trailers };
  }

  setField(fields, 'Transfer-Encoding', undefined);
  if (isStream(content)) discard(content);
  if (isUnframed(status, method)) setField(fields, 'Content-Length', undefined);
  else if (status === 205) setField(fields, 'Content-Length', '0');
  else if (status !== 304 && !isStream(content) && response.getRawContent() !== undefined) {
    // HEAD tells the size that GET would send. Beside empty content, the program has said it.
    const isSaid = content.length === 0 && fieldValues(fields, 'content-length').length > 0;
    if (!isSaid) setField(fields, 'Content-Length', `${sizeOf(content)}`);
  }
  return { fields, content: undefined, trailers: [] };
}
