// https://www.rfc-editor.org/rfc/rfc9110#section-5.6.1
import { skipQuoted } from './quoted-string.ts';
import { trim } from './text.ts';

/** Gives the last index of the enclosed run that opens at `index`, or `index` if none does. */
export type Skip = (text: string, index: number) => number;

/** The trimmed, non-empty pieces between the delimiters that stand outside enclosed runs. */
export function split(text: string, delimiters = ',', skip: Skip = skipQuoted): string[] {
  const pieces: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = ++end) {
    while (end < text.length && !delimiters.includes(text.charAt(end))) end = skip(text, end) + 1;
    const piece = trim(text, start, Math.min(end, text.length));
    if (piece !== '') pieces.push(piece);
  }
  return pieces;
}

/** Parses every piece, or gives `undefined` if one is malformed. */
export function parseEach<T>(
  pieces: readonly string[],
  parse: (piece: string) => T | undefined,
): T[] | undefined {
  const items: T[] = [];
  for (const piece of pieces) {
    const item = parse(piece);
    if (item === undefined) return undefined;
    items.push(item);
  }
  return items;
}

/** A list's text with one more member. */
export function append(list: string, member: string): string {
  return trim(list) === '' ? member : `${list}, ${member}`;
}

/** The items with `item` in place of the first that matches, or last, and no other that matches. */
export function replace<T>(items: readonly T[], matches: (item: T) => boolean, item?: T): T[] {
  const index = items.findIndex(matches);
  const kept = items.filter((other) => !matches(other));
  if (item !== undefined) kept.splice(index < 0 ? kept.length : index, 0, item);
  return kept;
}
