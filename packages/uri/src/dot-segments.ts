const DOT_SEGMENT = /(?:^|\/)\.\.?(?:\/|$)/;

/** RFC 3986, section 5.2.4, with a stack of segments in place of its output buffer. */
export function removeDotSegments(path: string): string {
  if (!DOT_SEGMENT.test(path)) return path;
  const output: string[] = [];
  const segments = path.split('/');
  for (const segment of segments) {
    if (segment === '..') {
      // Taking the first segment away leaves the slash after it, so `a/../b` is `/b`.
      if (output.length === 1) output[0] = '';
      else output.pop();
    } else if (segment !== '.') output.push(segment);
  }
  if (endsInDots(segments)) output.push('');
  return output.join('/');
}

/**
 * Removes the dot segments of a reference whose base is not known yet. The RFC's algorithm would
 * change the meaning of a relative path: it drops a leading `..`, and makes `a/../b` absolute.
 */
export function shortenPath(path: string): string {
  if (path[0] === '/' || !DOT_SEGMENT.test(path)) return removeDotSegments(path);
  const output: string[] = [];
  const segments = path.split('/');
  for (const segment of segments) {
    if (segment === '..' && output.length > 0 && output.at(-1) !== '..') output.pop();
    else if (segment !== '.') output.push(segment);
  }
  if (endsInDots(segments)) output.push('');
  return joinRelative(output);
}

/** Joins segments so that they read as a relative path: not empty, absolute or with a scheme. */
export function joinRelative(segments: string[]): string {
  const [first] = segments;
  return (!first || first.includes(':') ? './' : '') + segments.join('/');
}

function endsInDots(segments: string[]): boolean {
  return /^\.\.?$/.test(segments.at(-1)!);
}
