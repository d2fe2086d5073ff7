/** The parts of a reference, as text. `null` is an absent part, and `''` an empty one. */
export interface Parts {
  scheme: string | null;
  userInfo: string | null;
  host: string | null;
  port: string | null;
  path: string;
  query: string | null;
  fragment: string | null;
}

/** The name of a part of a URI reference. */
export type UriPart = 'scheme' | 'userInfo' | 'host' | 'port' | 'path' | 'query' | 'fragment';

/** The parts in the order in which they are written. */
export const PART_NAMES: readonly UriPart[] = [
  'scheme',
  'userInfo',
  'host',
  'port',
  'path',
  'query',
  'fragment',
];

/** Cuts any text at its delimiters (RFC 3986, appendix B), and judges nothing. */
export function split(text: string): Parts {
  const first = text.indexOf(':');
  const scheme = first >= 0 && first === text.search(/[:/?#]/) ? text.slice(0, first) : null;
  const start = scheme === null ? 0 : first + 1;
  if (!text.startsWith('//', start)) return splitFromPath(text, start, scheme, null);

  const [authority] = /^[^/?#]*/.exec(text.slice(start + 2))!;
  // The last `@`, as in browsers: both must see the same host.
  const at = authority.lastIndexOf('@');
  const literalEnd = authority[at + 1] === '[' ? indexFrom(authority, ']', at + 1) : at + 1;
  let colon = indexFrom(authority, ':', literalEnd);
  // A second colon is most often an IPv6 address without its brackets: the host is at fault.
  if (authority.includes(':', colon + 1)) colon = authority.length;
  const host = authority.slice(at + 1, colon);
  const parts = splitFromPath(text, start + 2 + authority.length, scheme, host);
  if (at >= 0) parts.userInfo = authority.slice(0, at);
  if (colon < authority.length) parts.port = authority.slice(colon + 1);
  return parts;
}

/** Cuts the path, which is at `start`, the query and the fragment. */
export function splitFromPath(
  text: string,
  start: number,
  scheme: string | null,
  host: string | null,
): Parts {
  const hash = indexFrom(text, '#', start);
  const mark = Math.min(indexFrom(text, '?', start), hash);
  return {
    scheme,
    userInfo: null,
    host,
    port: null,
    path: text.slice(start, mark),
    query: mark < hash ? text.slice(mark + 1, hash) : null,
    fragment: hash < text.length ? text.slice(hash + 1) : null,
  };
}

/** The index of `char` from `start`, or the length of the text where there is none. */
export function indexFrom(text: string, char: string, start: number): number {
  const index = text.indexOf(char, start);
  return index < 0 ? text.length : index;
}

/** Where a part starts in the text that was split. */
export function offsetOf(parts: Parts, part: UriPart): number {
  let offset = 0;
  for (const name of PART_NAMES) {
    const text = parts[name];
    if (name === 'userInfo' && parts.host !== null) offset += 2;
    if (text === null) continue;
    if (name === 'port' || name === 'query' || name === 'fragment') offset++;
    if (name === part) break;
    offset += text.length;
    if (name === 'scheme' || name === 'userInfo') offset++;
  }
  return offset;
}

/** Setters can leave user info or a port without a host. They print beside an empty one. */
export function hasAuthority({ userInfo, host, port }: Parts): boolean {
  return host !== null || userInfo !== null || port !== null;
}

/** The path, with the slash that it needs after an authority. Only a setter can leave that out. */
export function pathOf(parts: Parts): string {
  const { path } = parts;
  return path !== '' && path[0] !== '/' && hasAuthority(parts) ? `/${path}` : path;
}
