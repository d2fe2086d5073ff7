const DOT_SEGMENT = /(?:^|\/)\.\.?(?:\/|$)/;

/** Gives what the algorithm of RFC 3986, section 5.2.4, gives. */
export function removeDotSegments(path: string): string {
  // Read first: it flattens a path that was just joined, and the expression then runs faster.
  const isAbsolute = path[0] === '/';
  if (!DOT_SEGMENT.test(path)) return path;
  if (isAbsolute) return collapse(path).kept;
  // Leading dot segments vanish. A later `..` takes the first name but not the slash after it.
  const [, name = '', rest = ''] = /(?<![^/])(?!\.\.?(?:\/|$))([^/]*)([^]*)/.exec(path) ?? [];
  const { kept, ups } = collapse(rest);
  return ups > 0 ? kept : name + kept;
}

/**
 * Removes the dot segments of a reference whose base is not known yet. The RFC's algorithm would
 * change the meaning of a relative path: it drops a leading `..`, and makes `a/../b` absolute.
 */
export function shortenPath(path: string): string {
  if (path === '' || path[0] === '/') return removeDotSegments(path);
  const { kept, ups } = collapse(`/${path}`);
  return relativePath(ups, kept.slice(1));
}

/** Goes up, then down, by a path that cannot be read as empty, as absolute or as a scheme. */
export function relativePath(ups: number, down: string): string {
  return (ups === 0 && /^(?:\/|$|[^/:]*:)/.test(down) ? './' : '../'.repeat(ups)) + down;
}

/**
 * What is left of an absolute path, and how many `..` found nothing to remove. Read from the end,
 * it needs a count in place of a stack, which was measured against `split` and `join`.
 */
function collapse(path: string): { kept: string; ups: number } {
  let kept = '';
  let ups = 0;
  for (let end = path.length, start; end > 0; end = start) {
    start = lastSlash(path, end);
    const segment = path.slice(start, end);
    if (segment === '/.' || segment === '/..') {
      kept ||= '/';
      if (segment === '/..') ups++;
    } else if (ups > 0) ups--;
    else kept = segment + kept;
  }
  return { kept, ups };
}

/** The index of the last slash before `end`, or -1. V8's `lastIndexOf` leaves compiled code. */
export function lastSlash(path: string, end: number): number {
  while (--end >= 0 && path.charCodeAt(end) !== 47);
  return end;
}
