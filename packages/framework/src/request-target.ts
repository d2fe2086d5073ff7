import type { Request } from '@mortise/http-request';
import { Uri } from '@mortise/uri';
import { HttpError } from './http-error.ts';

/** The usual Host. To pass it unparsed took a tenth off the time of a request on loopback. */
const PLAIN_HOST = /^[\w.-]+(?::[1-5]?\d{1,4}|:6[0-4]\d{3})?$/;

/** Refuses a Host that is empty, malformed or in conflict: RFC 9112 section 3.2. */
export function checkHost(request: Request): void {
  const headers = request.getHeaders();
  const line = headers.getLine('host');
  if (line === undefined || PLAIN_HOST.test(line) || headers.getOne('host')?.getHost()) return;
  throw new HttpError(400, 'Expected a host and an optional port in Host.', {
    code: 'INVALID_HOST',
  });
}

/** The encoded path to route, below a base path. It is empty where no route can match it. */
export function pathBelow(basePath: string, request: Request): string {
  const path = pathOf(request);
  return path !== '' && path.startsWith(basePath) ? path.slice(basePath.length) || '/' : '';
}

/** The request's path without `rest`, which is its end but for trailing slashes. */
export function pathAbove(rest: string, request: Request): string {
  const path = withoutTrailingSlashes(pathOf(request));
  const { length } = withoutTrailingSlashes(rest);
  return length > 0 ? path.slice(0, -length - 1) : path;
}

/** It is empty for the targets `*` and `host:port`. */
function pathOf(request: Request): string {
  const uri = request.getUri();
  const path = uri.getPath();
  if (path === '') return uri.isAbsolute() ? '/' : '';
  // Patterns are held encoded. A "%" is left as it is, so that a bad escape is still refused.
  return path.replace(/[^!-~]+/g, (text) => Uri.encodePath(text));
}

function withoutTrailingSlashes(path: string): string {
  let end = path.length;
  while (path[end - 1] === '/') end--;
  return path.slice(0, end);
}
