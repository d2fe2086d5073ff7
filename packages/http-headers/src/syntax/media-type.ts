/** `type/subtype`: [RFC 9110 8.3.1](https://www.rfc-editor.org/rfc/rfc9110#section-8.3.1). */
export const MEDIA_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+$/;

/**
 * How closely a pattern describes a media type, both in lower case: -1 for not at all, 0 for
 * wildcards alone, and more for each of the type, the `+suffix` and the subtype that it names.
 */
export function rankMediaType(pattern: string, mediaType: string): number {
  if (pattern === '*/*' || pattern === '*') return 0;
  if (!pattern.includes('*')) return pattern === mediaType ? 4 : -1;
  const [type = '', subtype = ''] = pattern.split('/');
  if (type !== '*' && !mediaType.startsWith(`${type}/`)) return -1;
  const rank = type === '*' ? 0 : 1;
  if (subtype === '*') return rank;
  const ending = subtype.startsWith('*+') ? subtype.slice(1) : `/${subtype}`;
  return mediaType.endsWith(ending) ? rank + 2 : -1;
}
