// The four forms of a request target, and the URI that each stands for: RFC 9112 section 3.2.
import { HttpUri, InvalidUriError } from '@mortise/uri';
import { HttpMessageError, type HttpMessageErrorCode } from './errors.ts';

const AUTHORITY_FORM = /^[^/?#@]+:\d+$/;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;

/** Whether a target is `host:port`. */
export function isAuthorityForm(target: string): boolean {
  return target[0] !== '/' && AUTHORITY_FORM.test(target);
}

/** Refuses a target that has no form, or not the form that its method needs. */
export function checkTarget(method: string, target: string, offset?: number): void {
  const isConnect = method === 'CONNECT';
  if (!isConnect && (target[0] === '/' || target === '*')) return;
  if (isConnect ? !isAuthorityForm(target) : isAuthorityForm(target) || !SCHEME.test(target)) {
    const expected = isConnect
      ? 'host:port for CONNECT'
      : 'a path that starts with "/", an absolute URI or "*"';
    throw new HttpMessageError('INVALID_TARGET', `Expected ${expected} as the target`, offset);
  }
  // A proxy may be asked for another scheme, which only `getUri()` cannot hold.
  if (isConnect || /^https?:/i.test(target)) readTarget(target, offset);
}

/** The URI of a received target. */
export function readTarget(target: string, offset?: number): HttpUri {
  const uri = blamingSender(
    'INVALID_TARGET',
    'The target is no HTTP URI',
    () => parseTarget(target),
    offset,
  );
  if (!uri.isAbsolute() || uri.getHost()) return uri;
  throw new HttpMessageError('INVALID_TARGET', 'The target is an HTTP URI without a host', offset);
}

/** The URI of a target in any form. */
export function parseTarget(target: string): HttpUri {
  // A path may start with two slashes, which a reference would take for a host.
  if (target.startsWith('//')) return new HttpUri(`//host${target}`).setHost(null);
  if (target === '*') return new HttpUri();
  return new HttpUri(isAuthorityForm(target) ? `//${target}` : target);
}

/** The target of a URI that the program made or changed. `wasAuthority` keeps `host:port` so. */
export function printTarget(uri: HttpUri, wasAuthority: boolean): string {
  if (uri.isAbsolute()) return uri.toString();
  if (wasAuthority && uri.getHost() && uri.getPath() === '') return hostOf(uri);
  const path = HttpUri.encodePath(uri.getPath());
  const rest = uri.clone().setUserInfo(null).setPort(null).setHost(null).setPath('').toString();
  return (path[0] === '/' ? path : `/${path}`) + rest;
}

/** The host and any port that was given, as the Host header has them. */
export function hostOf(uri: HttpUri): string {
  const authority = uri.clone().setUserInfo(null).setPath('').setQuery(null).setFragment(null);
  return authority.setScheme(null).toString().slice(2);
}

/** The target for the wire, with as much of the received text as may travel. */
export function wireTarget(target: string, origin: string): string {
  const local = target
    .replace(/^https?:\/\/[^/?#]*/i, '')
    .replace(/#[^]*/, '')
    .replace(/[^!-~]+/g, (text) => HttpUri.encodePath(text));
  return origin + (local[0] === '/' ? local : `/${local}`);
}

/** The target URI, completed from Host: RFC 9112 section 3.3. */
export function completeUri(uri: HttpUri, scheme: string, hosts: string[]): HttpUri {
  const absolute = uri.clone().setScheme(uri.getScheme() ?? scheme);
  if (uri.getHost()) return absolute;
  const [host = ''] = hosts;
  if (host === '') {
    throw new HttpMessageError('INVALID_HOST', 'The request names no host, in its URI or in Host');
  }
  const problem = 'Expected one Host header, with just a host and a port in ASCII';
  // Header text is bytes, from which IDNA would make the name of another host.
  if (hosts.length > 1 || /^:|[/?#@\\]|[^!-~]/.test(host))
    throw new HttpMessageError('INVALID_HOST', problem);
  const authority = blamingSender('INVALID_HOST', problem, () => new HttpUri(`//${host}`));
  return absolute.setHost(authority.getHost()).setPort(authority.getPort());
}

function blamingSender(
  code: HttpMessageErrorCode,
  problem: string,
  parse: () => HttpUri,
  offset?: number,
): HttpUri {
  try {
    return parse();
  } catch (cause) {
    if (!(cause instanceof InvalidUriError)) throw cause;
    throw new HttpMessageError(code, `${problem}: its ${cause.part} is invalid`, offset, { cause });
  }
}
