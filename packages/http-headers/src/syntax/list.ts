// https://www.rfc-editor.org/rfc/rfc9110#section-5.6.1
import { skipQuoted } from './quoted-string.ts';
import { indexOrEnd, trim } from './text.ts';

/** Gives the last index of the enclosed run that opens at `index`, or `index` if none does. */
export type Skip = (text: string, index: number) => number;

/**
 * Parses each trimmed, non-empty piece between the delimiters that stand outside enclosed runs, or
 * gives `undefined` if one is malformed.
 */
export function parseList<T>(
  text: string,
  parse: (piece: string) => T | undefined,
  delimiter = ',',
  // Most values enclose nothing, and `indexOf` is then several times as fast as a scan.
  skip: Skip | false = text.includes('"') && skipQuoted,
): T[] | undefined {
  const items: T[] = [];
  for (let start = 0, end = 0; start < text.length; start = ++end) {
    if (!skip) end = indexOrEnd(text, delimiter, start);
    else while (end < text.length && text[end] !== delimiter) end = skip(text, end) + 1;
    const piece = trim(text, start, end);
    if (piece === '') continue;
    const item = parse(piece);
    if (item === undefined) return undefined;
    items.push(item);
  }
  return items;
}

/** The pieces that `parseList` would parse. */
export function split(text: string, delimiter?: string, skip?: Skip | false): string[] {
  return parseList(text, (piece) => piece, delimiter, skip)!;
}

/** The items with `item` in place of the first that matches, or last, and no other that matches. */
export function replace<T>(items: readonly T[], matches: (item: T) => boolean, item?: T): T[] {
  const index = items.findIndex(matches);
  const kept = items.filter((other) => !matches(other));
  if (item !== undefined) kept.splice(index < 0 ? kept.length : index, 0, item);
  return kept;
}
