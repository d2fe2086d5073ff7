import { shortenPath } from './dot-segments.ts';
import type { Parts } from './parts.ts';
import { normalizeEscapes } from './percent.ts';
import { encodeParts } from './print.ts';

/** RFC 3986, sections 6.2.2 and 6.2.3. */
export function normalize(parts: Parts, defaultPort: number | null): Parts {
  const { scheme, userInfo, host, port, path, query, fragment } = encodeParts(parts);
  // In `mailto:` or `data:`, slashes and dots are data.
  const isOpaque = scheme !== null && path[0] !== '/';
  return {
    scheme: scheme && scheme.toLowerCase(),
    userInfo: userInfo && normalizeEscapes(userInfo),
    host: host && normalizeHost(host),
    port: !port || Number(port) === defaultPort ? null : port.replace(/^0+\B/, ''),
    path: isOpaque ? normalizeEscapes(path) : shortenPath(normalizeEscapes(path)),
    query: query && normalizeEscapes(query),
    fragment: fragment && normalizeEscapes(fragment),
  };
}

function normalizeHost(host: string): string {
  // An IPv6 zone names an interface, and keeps its case.
  const caseless = /^\[[^%]+|.+/;
  // Twice: `%41` must be decoded to be lowered, and lowering also hits the digits of `%C3`.
  return normalizeEscapes(normalizeEscapes(host).replace(caseless, (name) => name.toLowerCase()));
}
