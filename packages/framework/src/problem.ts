import { HttpMessageError, Response } from '@mortise/http-request';
import { forgetContentHeaders, mergeHeaders, replaceContent } from './answer.ts';
import { isHttpError, type HttpError } from './http-error.ts';
import type { MvcEvent } from './mvc-event.ts';
import { hasContent } from './steps.ts';

/** Whether an error's status and message are meant for the client. */
function isForClient(error: unknown): error is HttpError | HttpMessageError {
  return isHttpError(error) || error instanceof HttpMessageError;
}

/** Empties a response and gives it the status and headers of an error. Other headers are kept. */
export function resetForError(response: Response, error: unknown): void {
  const headers = response.getHeaders();
  forgetContentHeaders(response);
  // The error must not be cached for as long as the content would have been.
  if (!headers.getOne('cache-control')?.hasDirective('no-store')) {
    headers.removeHeader('cache-control');
  }
  replaceContent(response, undefined);
  response.setStatusCode(isForClient(error) ? error.status : 500);
  if (isHttpError(error)) mergeHeaders(headers, error.headers);
}

/** The built-in step of `dispatch.error`: writes the problem, unless a listener has answered. */
export function answerError(event: MvcEvent): void {
  const response = event.getResponse();
  if (hasContent(event) || response.getStatusCode() < 400) return;
  writeProblem(response, event.getError());
}

/** The answer to an error that no listener can be asked about. */
export function problemFor(error: unknown, response = new Response()): Response {
  resetForError(response, error);
  writeProblem(response, error);
  return response;
}

/** A problem document, RFC 9457. It shows nothing of an unforeseen error. */
function writeProblem(response: Response, error: unknown): void {
  const detail = isForClient(error) ? error.message : '';
  if (response.isServerError()) report(error);
  const status = response.getStatusCode();
  const problem = { title: response.getReasonPhrase(), status, detail: detail || undefined };
  response.getHeaders().setHeader('Content-Type', 'application/problem+json');
  response.setContent(JSON.stringify(problem));
}

/** Puts an unforeseen error, or a malformed answer of another server, on the console. */
export function report(error: unknown): void {
  const isUpstream = error instanceof HttpMessageError && error.status === 502;
  if (isUpstream || !isForClient(error)) console.error(error);
}
