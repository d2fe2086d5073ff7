import { shortenPath } from './dot-segments.ts';
import { NOT_PATH, NOT_QUERY, NOT_USER_INFO } from './grammar.ts';
import { toAsciiHost } from './host.ts';
import { hasAuthority, pathOf, type Parts } from './parts.ts';
import { encodeMatches, normalizeEscapes } from './percent.ts';

/** RFC 3986, sections 6.2.2 and 6.2.3. */
export function normalize(parts: Parts, defaultPort: number | null): Parts {
  const { scheme, userInfo, host, port, query, fragment } = parts;
  const path = normalizeText(pathOf(parts), NOT_PATH);
  // In `mailto:` or `data:`, slashes and dots are data.
  const isOpaque = scheme !== null && path[0] !== '/';
  return {
    scheme: scheme && scheme.toLowerCase(),
    userInfo: userInfo && normalizeText(userInfo, NOT_USER_INFO),
    host: hasAuthority(parts) ? normalizeHost(host ?? '') : null,
    port: !port || Number(port) === defaultPort ? null : port.replace(/^0+\B/, ''),
    path: isOpaque ? path : shortenPath(path),
    query: query && normalizeText(query, NOT_QUERY),
    fragment: fragment && normalizeText(fragment, NOT_QUERY),
  };
}

function normalizeText(text: string, illegal: RegExp): string {
  return normalizeEscapes(encodeMatches(text, illegal));
}

function normalizeHost(host: string): string {
  const text = normalizeEscapes(toAsciiHost(host)!);
  // An IPv6 zone names an interface, and keeps its case.
  const caseless = text[0] === '[' ? /^[^%]+/ : /.+/;
  return normalizeEscapes(text.replace(caseless, (name) => name.toLowerCase()));
}
