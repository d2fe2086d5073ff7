import { REGNAME } from './host.ts';
import { requireText } from './limits.ts';
import { split, splitFromPath, type Parts } from './parts.ts';
import { allowsScheme, checkParts, type Rules } from './rules.ts';

/** A scheme and a host that are well formed at a glance, and no user info or port. */
const PLAIN_ORIGIN = /(?:[a-z]+:)?\/\/[\w.-]+(?![^/?#])/y;

/** Takes what people type. Only the scheme and the authority are checked: they tell the parts. */
export function parse(input: string, rules: Rules): Parts {
  const text = requireText('reference', input).trim();

  // The fast path, for nearly every real URL. It was measured against the general one below.
  PLAIN_ORIGIN.lastIndex = 0;
  if (PLAIN_ORIGIN.test(text) && rules.validHostTypes & REGNAME) {
    const end = PLAIN_ORIGIN.lastIndex;
    const slash = text.indexOf('/');
    const scheme = slash === 0 ? null : text.slice(0, slash - 1);
    if (scheme === null || allowsScheme(scheme, rules.validSchemes)) {
      return splitFromPath(text, end, scheme, text.slice(slash + 2, end));
    }
  }

  const parts = split(text);
  checkParts(parts, rules, text === input ? 0 : input.indexOf(text[0] ?? ''));
  return parts;
}
