import { fail } from '../errors.ts';
import { indexFrom } from '../parts.ts';
import { decodeText, toWellFormed } from '../percent.ts';
import { checkPairs, type QueryLimits } from './limits.ts';

/**
 * The decoded pairs of a query or a form body, in order. A bad escape is never an error, and a
 * leading `?` is part of the first name. https://url.spec.whatwg.org/#urlencoded-parsing
 */
export function parseQueryPairs(
  text: string,
  limits?: QueryLimits,
): [name: string, value: string][] {
  const pairs: [string, string][] = [];
  readPairs(text, limits, (name, value) => pairs.push([name, value]));
  return pairs;
}

/** Hands each decoded pair, and its offset, to `take`. */
export function readPairs(
  query: string,
  limits: QueryLimits | undefined,
  take: (name: string, value: string, offset: number) => void,
): void {
  if (typeof query !== 'string') fail('query', 0, 'a string', 'INVALID_VALUE');
  const text = toWellFormed(query);
  let count = 0;
  // The next of each sign. One found beyond a pair is kept, so that no text is searched twice.
  let equals = -1;
  let percent = -1;
  let plus = -1;
  const decode = (start: number, end: number): string => {
    if (start >= end) return '';
    if (plus < start) plus = indexFrom(text, '+', start);
    if (percent < start) percent = indexFrom(text, '%', start);
    let spaced = '';
    for (; plus < end; plus = indexFrom(text, '+', start)) {
      spaced += `${text.slice(start, plus)} `;
      start = plus + 1;
    }
    spaced += text.slice(start, end);
    return percent < end ? decodeText(spaced) : spaced;
  };
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = indexFrom(text, '&', start);
    if (end === start) continue;
    checkPairs(++count, start, limits);
    if (equals < start) equals = indexFrom(text, '=', start);
    take(decode(start, Math.min(equals, end)), decode(equals + 1, end), start);
  }
}
