// Edits of one name in a query. They cut and join raw text, so other pairs keep their bytes.
import { parseQueryPairs } from './pairs.ts';

export function findParam(query: string | null, name: string): string | null {
  for (const piece of query?.split('&') ?? []) {
    const value = valueIfNamed(piece, name);
    if (value !== null) return value;
  }
  return null;
}

export function appendPair(query: string | null, pair: string): string {
  return !query || query.endsWith('&') ? (query ?? '') + pair : `${query}&${pair}`;
}

/** Puts `pair` where the name first stands, or else last, and removes the name's other pairs. */
export function replaceParam(query: string | null, name: string, pair?: string): string | null {
  const kept: string[] = [];
  for (const piece of query?.split('&') ?? []) {
    if (valueIfNamed(piece, name) === null) kept.push(piece);
    else if (pair) {
      kept.push(pair);
      pair = undefined;
    }
  }
  const rest = kept.length > 0 ? kept.join('&') : null;
  return pair ? appendPair(rest, pair) : rest;
}

function valueIfNamed(piece: string, name: string): string | null {
  const [pair] = parseQueryPairs(piece);
  return pair?.[0] === name ? pair[1] : null;
}
