import { lastSlash, removeDotSegments, shortenPath } from './dot-segments.ts';
import { hasAuthority, pathOf, type Parts } from './parts.ts';

/** The target of a reference (RFC 3986, section 5.2.2). */
export function resolve(base: Parts, reference: Parts): Parts {
  const scheme = reference.scheme ?? base.scheme;
  const inherits = reference.scheme === null && !hasAuthority(reference);
  const { userInfo, host, port } = inherits ? base : reference;
  let path = pathOf(reference);
  let { query } = reference;
  if (inherits && path === '') {
    path = pathOf(base);
    query ??= base.query;
  } else {
    if (inherits && path[0] !== '/') path = directoryOf(base) + path;
    // The RFC wants a base with a scheme. Without one, the target is itself a relative reference.
    path = scheme === null ? shortenPath(path) : removeDotSegments(path);
  }
  return { scheme, userInfo, host, port, path, query, fragment: reference.fragment };
}

/** What a relative path is appended to (section 5.2.3). */
export function directoryOf(base: Parts): string {
  const path = pathOf(base);
  return path === '' && hasAuthority(base) ? '/' : path.slice(0, lastSlash(path, path.length) + 1);
}
