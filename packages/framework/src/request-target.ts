import type { Request } from '@mortise/http-request';
import { Uri } from '@mortise/uri';
import { HttpError } from './http-error.ts';

/** Refuses a Host that is empty, malformed or in conflict: RFC 9112 section 3.2. */
export function checkHost(request: Request): void {
  const headers = request.getHeaders();
  if (!headers.has('host') || headers.getOne('host')?.getHost()) return;
  throw new HttpError(400, 'Expected a host and an optional port in Host.', {
    code: 'INVALID_HOST',
  });
}

/** The encoded path to route. It is empty for `*` and `host:port`, which no route matches. */
export function pathOf(request: Request): string {
  const uri = request.getUri();
  const path = uri.getPath();
  if (path === '') return uri.isAbsolute() ? '/' : '';
  // Patterns are held encoded. A "%" is left as it is, so that a bad escape is still refused.
  return path.replace(/[^!-~]+/g, (text) => Uri.encodePath(text));
}
