import type { HttpUri } from '@mortise/uri';
import type { Bytes } from '../bytes/bytes.ts';
import { MessageUsageError } from '../errors.ts';
import type { Request } from '../request.ts';
import { hostOf, isAuthorityForm, wireTarget } from '../target.ts';
import { fieldValues, setField, type Fields } from './fields.ts';
import { checkTrailers, frame, writeMessage } from './write.ts';

/** These have a Content-Length even where it is 0: RFC 9110 section 8.6. */
const METHODS_WITH_CONTENT = ['POST', 'PUT', 'PATCH'];

/** A request as HTTP/1.x: RFC 9112. `fields` are its headers, with the Content-Type of a form. */
export function writeRequest(
  request: Request,
  fields: Fields,
  content: Uint8Array,
  absoluteForm: boolean,
): Bytes {
  const method = request.getMethod();
  const version = request.getVersion() === '1.0' ? '1.0' : '1.1';
  const trailers = request['~copyTrailerFields']();
  checkTrailers(trailers, version);
  const target =
    method === 'CONNECT'
      ? tunnelTarget(request, content.length + trailers.length)
      : ordinaryTarget(request, absoluteForm);
  setHost(fields, method === 'CONNECT' ? target : hostIn(request.getUri()), version === '1.1');

  // HTTP/2 may split Cookie, and HTTP/1 may not: RFC 9113 section 8.2.3.
  const cookies = request.getVersion() === '2' ? fieldValues(fields, 'cookie') : [];
  if (cookies.length > 1) setField(fields, 'Cookie', cookies.join('; '));

  const needsLength =
    content.length > 0 ||
    METHODS_WITH_CONTENT.includes(method) ||
    fieldValues(fields, 'content-length').length > 0;
  if (method === 'CONNECT') setField(fields, 'Transfer-Encoding', undefined);
  frame(fields, needsLength ? content.length : undefined, trailers.length > 0, version);
  return writeMessage(`${method} ${target} HTTP/${version}`, fields, content, trailers);
}

function ordinaryTarget(request: Request, absoluteForm: boolean): string {
  const target = request.getTarget();
  if (target === '*') return target;
  if (isAuthorityForm(target)) throw notWritable('Only CONNECT can have host:port as its target');
  if (!absoluteForm) return wireTarget(target, '');
  const uri = request.getAbsoluteUri();
  return wireTarget(target, `${uri.getScheme()}://${hostOf(uri)}`);
}

function tunnelTarget(request: Request, bodySize: number): string {
  const uri = request.getUri();
  if (bodySize > 0) throw notWritable('CONNECT cannot have a body');
  if (!uri.getHost() || uri.getPort() === null)
    throw notWritable('CONNECT needs a host and a port');
  return hostOf(uri.clone().setPort(uri.getPort()));
}

function hostIn(uri: HttpUri): string | undefined {
  if (uri.getHost()) return hostOf(uri);
  if (uri.isAbsolute()) throw notWritable('The URI has a scheme but no host');
  return undefined;
}

/** The URI's host outranks the header, and no host at all is an empty one: RFC 9112 section 3.2. */
function setHost(fields: Fields, host: string | undefined, isRequired: boolean): void {
  const lines = fieldValues(fields, 'host').length;
  if (lines === 0) {
    if (host !== undefined || isRequired) fields.unshift('Host', host ?? '');
  } else if (host !== undefined) setField(fields, 'Host', host);
  else if (lines > 1) throw notWritable('A request cannot have several Host headers');
}

function notWritable(problem: string): Error {
  return new MessageUsageError('NOT_WRITABLE', problem);
}
