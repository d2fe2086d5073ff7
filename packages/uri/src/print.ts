import { NOT_PATH, NOT_QUERY, NOT_USER_INFO } from './grammar.ts';
import { toAsciiHost } from './host.ts';
import { hasAuthority, pathOf, type Parts } from './parts.ts';
import { encodePart } from './percent.ts';

const PLAIN = /^[\w.~!$&'()*+,;=:@/?#-]*$/;

/** The parts as a well-formed reference. */
export function print(parts: Parts): string {
  const text = join(parts);
  // The fast path: one look at the whole, measured against a look at each part. The expression
  // would pass an `@` in the user info and a second `#`. It comes last because V8 runs it much
  // faster once `indexOf` has flattened the string.
  const isPlain =
    parts.userInfo === null && !text.includes('#', text.indexOf('#') + 1) && PLAIN.test(text);
  return isPlain ? text : join(encodeParts(parts));
}

/** The parts as they print. */
export function encodeParts(parts: Parts): Parts {
  const { scheme, userInfo, host, port, query, fragment } = parts;
  return {
    scheme,
    userInfo: userInfo && encodePart(userInfo, NOT_USER_INFO),
    host: hasAuthority(parts) ? toAsciiHost(host ?? '') : null,
    port,
    path: encodePart(pathOf(parts), NOT_PATH),
    query: query && encodePart(query, NOT_QUERY),
    fragment: fragment && encodePart(fragment, NOT_QUERY),
  };
}

/** RFC 3986, section 5.3. */
function join(parts: Parts): string {
  const { scheme, userInfo, host, port, path, query, fragment } = parts;
  let text = scheme === null ? '' : scheme + ':';
  if (hasAuthority(parts)) {
    text += userInfo === null ? '//' : `//${userInfo}@`;
    text += host ?? '';
    if (port !== null) text += ':' + port;
  }
  // A dot segment keeps a path from being read as an authority or a scheme (sections 3.3, 4.2).
  else if (path.startsWith('//')) text += '/.';
  else if (scheme === null && /^[^/:]*:/.test(path)) text += './';
  text += pathOf(parts);
  if (query !== null) text += '?' + query;
  if (fragment !== null) text += '#' + fragment;
  return text;
}
