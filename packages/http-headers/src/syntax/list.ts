// https://www.rfc-editor.org/rfc/rfc9110#section-5.6.1
import { skipQuoted } from './quoted-string.ts';
import { indexOrEnd, trim } from './text.ts';

/** Gives the last index of the enclosed run that opens at `index`, or `index` if none does. */
export type Skip = (text: string, index: number) => number;

/** The trimmed, non-empty pieces between the delimiters that stand outside enclosed runs. */
export function split(text: string, delimiter = ',', skip: Skip | null = skipQuoted): string[] {
  const pieces: string[] = [];
  // Most values enclose nothing, and `indexOf` is then several times as fast as a scan.
  const isPlain = !skip || (skip === skipQuoted && !text.includes('"'));
  for (let start = 0, end = 0; start < text.length; start = ++end) {
    if (isPlain) end = indexOrEnd(text, delimiter, start);
    else while (end < text.length && text[end] !== delimiter) end = skip(text, end) + 1;
    const piece = trim(text, start, Math.min(end, text.length));
    if (piece !== '') pieces.push(piece);
  }
  return pieces;
}

/** Splits as `split` does and parses every piece, or gives `undefined` if one is malformed. */
export function parseList<T>(
  text: string,
  parse: (piece: string) => T | undefined,
  delimiter?: string,
  skip?: Skip,
): T[] | undefined {
  const items = split(text, delimiter, skip).map((piece) => parse(piece));
  return items.includes(undefined) ? undefined : (items as T[]);
}

/** The items with `item` in place of the first that matches, or last, and no other that matches. */
export function replace<T>(items: readonly T[], matches: (item: T) => boolean, item?: T): T[] {
  const index = items.findIndex(matches);
  const kept = items.filter((other) => !matches(other));
  if (item !== undefined) kept.splice(index < 0 ? kept.length : index, 0, item);
  return kept;
}
