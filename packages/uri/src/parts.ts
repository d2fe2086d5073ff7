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
  const hash = indexBefore(text, '#', 0, text.length);
  const mark = indexBefore(text, '?', 0, hash);
  const slash = indexBefore(text, '/', 0, mark);
  const colon = indexBefore(text, ':', 0, slash);
  const hasScheme = colon < slash;
  let pathStart = hasScheme ? colon + 1 : 0;
  let userInfo = null;
  let host = null;
  let port = null;

  if (text.startsWith('//', pathStart)) {
    const start = pathStart + 2;
    pathStart = indexBefore(text, '/', start, mark);
    host = text.slice(start, pathStart);
    if (host.includes('@')) {
      // The last one, as in browsers: both must see the same host.
      const at = host.lastIndexOf('@');
      userInfo = host.slice(0, at);
      host = host.slice(at + 1);
    }
    const literalEnd = host[0] === '[' ? indexBefore(host, ']', 0, host.length) : 0;
    const portColon = host.indexOf(':', literalEnd);
    if (portColon >= 0) {
      port = host.slice(portColon + 1);
      host = host.slice(0, portColon);
    }
  }

  return {
    scheme: hasScheme ? text.slice(0, colon) : null,
    userInfo,
    host,
    port,
    path: text.slice(pathStart, mark),
    query: mark < hash ? text.slice(mark + 1, hash) : null,
    fragment: hash < text.length ? text.slice(hash + 1) : null,
  };
}

/** The index of `char` from `start`, or `end` where it does not come before that. */
export function indexBefore(text: string, char: string, start: number, end: number): number {
  const index = text.indexOf(char, start);
  return index < 0 || index > end ? end : index;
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
