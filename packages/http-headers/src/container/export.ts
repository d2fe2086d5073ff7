import { encodeUtf8 } from '../syntax/bytes.ts';
import { toRecord } from '../syntax/text.ts';
import { groupLines, type Lines } from './lines.ts';

/** Each line as a pair. */
export function linesToPairs(lines: Lines): [name: string, value: string][] {
  const pairs: [string, string][] = [];
  for (let line = 0; line < lines.length; line += 2) pairs.push([lines[line]!, lines[line + 1]!]);
  return pairs;
}

/** Each field under the name of its first line, with an array where it has several. */
export function linesToRecord(lines: Lines): Record<string, string | string[]> {
  return toRecord(
    Array.from(groupLines(lines), (group) => {
      const values = group.map((line) => lines[line + 1]!);
      return [lines[group[0]!]!, values.length > 1 ? values : values[0]!];
    }),
  );
}

/** The lines as Fetch `Headers`, which hold one byte a character. */
export function linesToFetch(lines: Lines): globalThis.Headers {
  const headers = new Headers();
  for (const [name, value] of linesToPairs(lines)) {
    headers.append(name, /[^\0-\xff]/.test(value) ? encodeUtf8(value) : value);
  }
  return headers;
}
