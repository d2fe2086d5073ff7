import { NOT_PATH, NOT_QUERY, NOT_USER_INFO } from './grammar.ts';
import { toAsciiHost } from './host.ts';
import { hasAuthority, pathOf, type Parts } from './parts.ts';
import { encodeMatches } from './percent.ts';

/** Joins the parts into a valid reference (RFC 3986, section 5.3). */
export function print(parts: Parts): string {
  const { scheme, query, fragment } = parts;
  let text = scheme === null ? '' : `${scheme}:`;
  // A dot segment keeps a path from being read as an authority or a scheme (sections 3.3, 4.2).
  if (hasAuthority(parts)) text += printAuthority(parts);
  else if (parts.path.startsWith('//')) text += '/.';
  else if (scheme === null && /^[^/:]*:/.test(parts.path)) text += './';
  text += encodeMatches(pathOf(parts), NOT_PATH);
  if (query !== null) text += `?${encodeMatches(query, NOT_QUERY)}`;
  if (fragment !== null) text += `#${encodeMatches(fragment, NOT_QUERY)}`;
  return text;
}

/** The authority with its two slashes, or nothing where there is none. */
export function printAuthority(parts: Parts): string {
  if (!hasAuthority(parts)) return '';
  const { userInfo, host, port } = parts;
  const user = userInfo === null ? '' : `${encodeMatches(userInfo, NOT_USER_INFO)}@`;
  return `//${user}${toAsciiHost(host ?? '')}${port === null ? '' : `:${port}`}`;
}
