import { encodeUtf8 } from '../syntax/bytes.ts';
import { equalsIgnoreCase, toRecord } from '../syntax/text.ts';
import { groupLines, joinValues, type Lines } from './lines.ts';

/** Each line, ended with CRLF. */
export function linesToString(lines: Lines): string {
  let text = '';
  for (let line = 0; line < lines.length; line += 2)
    text += `${lines[line]}: ${lines[line + 1]}\r\n`;
  return text;
}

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
  for (let line = 0; line < lines.length; line += 2) {
    const name = lines[line]!;
    // Some runtimes would join Cookie lines with a comma.
    const isCookie = equalsIgnoreCase(name, 'cookie');
    if (isCookie && headers.has(name)) continue;
    const value = isCookie ? joinValues(lines, line) : lines[line + 1]!;
    headers.append(name, /[^\0-\xff]/.test(value) ? encodeUtf8(value) : value);
  }
  return headers;
}
