/** `type/subtype`: [RFC 9110 8.3.1](https://www.rfc-editor.org/rfc/rfc9110#section-8.3.1). */
export const MEDIA_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+$/;

/**
 * How closely a pattern describes a media type, both in lower case: -1 for not at all, 0 for
 * wildcards alone, and more for each of the type, the `+suffix` and the subtype that it names.
 */
export function rankMediaType(pattern: string, mediaType: string): number {
  // Negotiation compares every pair, and most differ at once.
  if (pattern[0] !== mediaType[0] && pattern[0] !== '*') return -1;
  if (pattern === '*/*') return 0;
  const star = pattern.indexOf('*');
  if (star < 0) return pattern === mediaType ? 4 : -1;
  // What stands before the wildcards, and what follows them, must be there.
  const end = pattern.slice(pattern.startsWith('*/*') ? 3 : star + 1);
  const isCovered =
    mediaType.slice(0, star) === pattern.slice(0, star) && (!end || mediaType.endsWith(end));
  return isCovered ? (star ? 1 : 0) + (end ? 2 : 0) : -1;
}
