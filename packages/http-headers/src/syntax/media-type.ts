/** `type/subtype`: [RFC 9110 8.3.1](https://www.rfc-editor.org/rfc/rfc9110#section-8.3.1). */
export const MEDIA_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+$/;

/**
 * How closely a pattern describes a media type, both in lower case: -1 for not at all, 0 for
 * wildcards alone, and more for each of the type, the `+suffix` and the subtype that it names.
 */
export function rankMediaType(pattern: string, mediaType: string): number {
  if (pattern === '*/*') return 0;
  const first = pattern.indexOf('*');
  if (first < 0) return pattern === mediaType ? 4 : -1;
  // What stands before the first wildcard and after the last must be there.
  const start = pattern.slice(0, first);
  const end = pattern.slice(pattern.lastIndexOf('*') + 1);
  return mediaType.startsWith(start) && mediaType.endsWith(end)
    ? (start ? 1 : 0) + (end ? 2 : 0)
    : -1;
}
