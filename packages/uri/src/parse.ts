import { requireText } from './limits.ts';
import { split, type Parts } from './parts.ts';
import { checkParts, type Rules } from './rules.ts';

/** Takes what people type. Only the scheme and the authority are checked: they tell the parts. */
export function parse(input: string, rules: Rules): Parts {
  const text = requireText('reference', input).trim();
  const parts = split(text);
  checkParts(parts, rules, input.length - input.trimStart().length);
  return parts;
}
