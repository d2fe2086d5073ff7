import { fail } from '../errors.ts';
import { requireText } from '../limits.ts';
import { encodeText } from '../percent.ts';
import { membersOf, scalarText } from '../values.ts';
import { checkDepth, type QueryLimits } from './limits.ts';

/**
 * Writes an object, a `Map` or a `URLSearchParams` in the notation that `parseQuery` reads.
 * Booleans are `1` and `0`, a `Date` is in ISO form, and `null` and `undefined` are left out.
 * `maxDepth` also stops a cycle.
 */
export function buildQuery(query: object, limits?: Pick<QueryLimits, 'maxDepth'>): string {
  const pairs: string[] = [];
  const write = (name: string, value: unknown, depth: number): void => {
    checkDepth(depth, 0, limits);
    const members = membersOf(value);
    if (!members) pairs.push(buildPair(name, value));
    else for (const [key, member] of members) write(`${name}[${key}]`, member, depth + 1);
  };
  const members = membersOf(query) ?? fail('query', 0, 'an object', 'INVALID_VALUE');
  for (const [name, value] of members) write(name, value, 0);
  return pairs.join('&');
}

export function buildPair(name: string, value: unknown): string {
  const text =
    scalarText(typeof value === 'boolean' ? Number(value) : value) ??
    fail('query', 0, 'a string, a number, a boolean or a valid date', 'INVALID_VALUE');
  return `${encodeText(requireText('query', name))}=${encodeText(text)}`;
}
