import type { MessageContent, Response } from '@mortise/http-request';
import { isAnswer, isStream, replaceContent, type Answer } from './answer.ts';
import type { MvcEvent } from './mvc-event.ts';

/** The built-in step of `render`: writes the result to the response, or returns one that is. */
export function renderResult(event: MvcEvent): Answer | undefined {
  const result = event.getResult();
  const response = event.getResponse();
  if (isAnswer(result)) return result;
  if (typeof result === 'string') write(response, result, 'text/plain; charset=utf-8');
  else if (isBinary(result)) write(response, result, 'application/octet-stream');
  else if (result !== undefined) write(response, toJson(result), 'application/json');
  else if (response.getStatusCode() === 200 && response.getRawContent() === undefined) {
    response.setStatusCode(204);
  }
  return undefined;
}

/** As JSON, these would lose their content or be unreadable. */
function isBinary(result: unknown): result is Uint8Array | ReadableStream<Uint8Array> {
  return result instanceof Uint8Array || isStream(result);
}

function write(response: Response, content: MessageContent, type: string): void {
  const headers = response.getHeaders();
  if (!headers.has('content-type')) headers.addHeaderLine('Content-Type', type);
  replaceContent(response, content);
}

function toJson(result: unknown): string {
  // An error that was returned, and not thrown, must not go out as a success with its fields.
  if (result instanceof Error) throw result;
  const text = JSON.stringify(result) as string | undefined;
  if (text !== undefined) return text;
  throw new TypeError(`Expected a result that JSON can hold, but got a ${typeof result}.`);
}
