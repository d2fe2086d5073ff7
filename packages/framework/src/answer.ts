// What happens to a response when another answer, or an error, takes the place of its content.
import type { Headers } from '@mortise/http-headers';
import { Response, type MessageContent } from '@mortise/http-request';

/** A finished answer: a Mortise `Response`, or one of Fetch. */
export type Answer = Response | globalThis.Response;

/** Headers whose earlier lines stand beside those of an answer, and are not replaced by them. */
const CUMULATIVE = ['set-cookie', 'vary'];

/** Headers that describe content, and so would be untrue of other content. */
const ABOUT_CONTENT = [
  'content-disposition',
  'content-encoding',
  'content-language',
  'content-length',
  'content-location',
  'content-range',
  'content-type',
  'etag',
  'expires',
  'last-modified',
  'location',
  'transfer-encoding',
];

/** Whether a listener's result is a finished answer. */
export function isAnswer(result: unknown): result is Answer {
  // The tag, since merely naming the global `Response` makes Node load its Fetch implementation.
  const tag = (result as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
  return result instanceof Response || tag === 'Response';
}

/** Whether a value is a stream. */
export function isStream(value: unknown): value is ReadableStream<Uint8Array> {
  return typeof (value as ReadableStream | undefined)?.getReader === 'function';
}

/**
 * Copies an answer into a response, whose other headers are kept. The answer is left as it is, so
 * one that is kept and given again never carries a header of another request.
 */
export function copyAnswer(response: Response, answer: Response): void {
  if (response.getRawContent() !== undefined) forgetContentHeaders(response);
  mergeHeaders(response.getHeaders(), answer.getHeaders());
  mergeHeaders(response.getTrailers(), answer.getTrailers());
  response.setStatusCode(answer.getStatusCode()).setReasonPhrase(answer.getReasonPhrase());
  response.setMetadata(answer.getMetadata());
  replaceContent(response, answer.getRawContent());
}

/** Removes the headers that describe the content. */
export function forgetContentHeaders(response: Response): void {
  for (const name of ABOUT_CONTENT) response.getHeaders().removeHeader(name);
}

/** Adds headers, which replace earlier ones of their names. No cumulative line is added twice. */
export function mergeHeaders(headers: Headers, added: Headers): void {
  const lines = added.toPairs();
  for (const [name] of lines) {
    if (!CUMULATIVE.includes(name.toLowerCase())) headers.removeHeader(name);
  }
  const earlier = new Set(headers.toPairs().map(String));
  headers.addHeaders(lines.filter((line) => !earlier.has(String(line))));
}

/** Sets the content, and cancels a stream that will now never be read. */
export function replaceContent(response: Response, content: MessageContent | undefined): void {
  const previous = response.getRawContent();
  // Cancelling fails where the new content is piped from the old, which is as it should be.
  if (previous !== content && isStream(previous)) previous.cancel().catch(() => undefined);
  response.setContent(content);
}

/** The answer to HEAD, from that to GET, which a cache may have kept: its length, and no body. */
export function withoutBody(response: Response): Response {
  const head = new Response();
  copyAnswer(head, response);
  const content = head.getRawContent();
  const length = content === undefined || isStream(content) ? undefined : head.getBytes().length;
  // Beside empty content, a length that the program gave stands for the body that it left out.
  if (length || (length === 0 && !head.getHeaders().has('content-length'))) {
    head.getHeaders().setHeader('Content-Length', length);
  }
  replaceContent(head, undefined);
  return head;
}
