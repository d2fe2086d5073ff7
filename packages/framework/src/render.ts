import type { Response } from '@mortise/http-request';
import { isAnswer, replaceContent, type Answer } from './answer.ts';
import type { MvcEvent } from './mvc-event.ts';

/** The built-in step of `render`: writes the result to the response, or returns one that is. */
export function renderResult(event: MvcEvent): Answer | undefined {
  const result = event.getResult();
  const response = event.getResponse();
  if (isAnswer(result)) return result;
  if (typeof result === 'string') write(response, result, 'text/plain; charset=utf-8');
  else if (result !== undefined) write(response, toJson(result), 'application/json');
  else if (response.getStatusCode() === 200 && response.getRawContent() === undefined) {
    response.setStatusCode(204);
  }
  return undefined;
}

function write(response: Response, text: string, type: string): void {
  const headers = response.getHeaders();
  if (!headers.has('content-type')) headers.addHeaderLine('Content-Type', type);
  replaceContent(response, text);
}

function toJson(result: unknown): string {
  const text = JSON.stringify(result) as string | undefined;
  if (text !== undefined) return text;
  throw new TypeError(`Expected a result that JSON can hold, but got a ${typeof result}.`);
}
