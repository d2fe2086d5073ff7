import type { Headers } from '@mortise/http-headers';
import { Response, type MessageContent } from '@mortise/http-request';

/** A finished answer: a Mortise `Response`, or one of Fetch. */
export type Answer = Response | globalThis.Response;

/** Headers whose earlier lines stand beside those of an answer, and are not replaced by them. */
const CUMULATIVE = ['set-cookie', 'vary'];

/** Whether a listener's result is a finished answer. */
export function isAnswer(result: unknown): result is Answer {
  // The tag, since merely naming the global `Response` makes Node load its Fetch implementation.
  const tag = (result as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
  return result instanceof Response || tag === 'Response';
}

/**
 * Copies an answer into the event's response, whose other headers are kept. The answer is left as
 * it is, so one that is kept and returned again never carries a header of another request.
 */
export async function adoptAnswer(response: Response, given: Answer): Promise<void> {
  if (given === response) return;
  const answer =
    given instanceof Response ? given : await Response.fromFetch(given, { stream: true });
  mergeHeaders(response.getHeaders(), answer.getHeaders());
  mergeHeaders(response.getTrailers(), answer.getTrailers());
  response.setStatusCode(answer.getStatusCode()).setReasonPhrase(answer.getReasonPhrase());
  response.setMetadata(answer.getMetadata());
  replaceContent(response, answer.getRawContent());
}

/** Adds headers, which replace earlier ones of their names. */
export function mergeHeaders(headers: Headers, added: Headers): void {
  const lines = added.toPairs();
  for (const [name] of lines) {
    if (!CUMULATIVE.includes(name.toLowerCase())) headers.removeHeader(name);
  }
  headers.addHeaders(lines);
}

/** Sets the content, and cancels a stream that will now never be read. */
export function replaceContent(response: Response, content: MessageContent | undefined): void {
  const previous = response.getRawContent();
  // Cancelling fails where the new content is piped from the old, which is as it should be.
  if (previous !== content && isStream(previous)) previous.cancel().catch(() => undefined);
  response.setContent(content);
}

/** Makes the answer to GET the answer to HEAD: it tells the length, and has no body. */
export function dropBody(response: Response): void {
  const content = response.getRawContent();
  const headers = response.getHeaders();
  const length =
    content === undefined || isStream(content) ? undefined : response.getBytes().length;
  // Beside empty content, a length that the program gave stands for the body that it left out.
  if (length || (length === 0 && !headers.has('content-length'))) {
    headers.setHeader('Content-Length', length);
  }
  replaceContent(response, undefined);
}

function isStream(content: MessageContent | undefined): content is ReadableStream<Uint8Array> {
  return typeof content === 'object' && 'getReader' in content;
}
