import { fail } from '../errors.ts';
import { indexBefore } from '../parts.ts';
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
  const text = toWellFormed(query).replaceAll('+', ' ');
  let count = 0;
  let equals = -1;
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = indexBefore(text, '&', start, text.length);
    if (end === start) continue;
    checkPairs(++count, start, limits);
    // A sign found beyond this pair is kept, so that no text is searched twice.
    if (equals < start) equals = indexBefore(text, '=', start, text.length);
    const name = text.slice(start, Math.min(equals, end));
    take(decodeText(name), decodeText(text.slice(equals + 1, end)), start);
  }
}
