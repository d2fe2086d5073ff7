import { TOKEN } from '../syntax/token.ts';
import type { Dialect } from './abstract-accept.ts';
import { parseRanges } from './weighted-range.ts';

/** Ranges that are tokens, and cover an offer by its name or as `*`. */
export const TOKENS: Dialect = {
  expected: 'a list of tokens, with weights from 0 to 1',
  empty: [],
  pattern: TOKEN,
  parse: (text) => parseRanges(text, TOKEN),
  rank: (range, offer) => (range.key === offer.key ? 1 : range.key === '*' ? 0 : -1),
};
