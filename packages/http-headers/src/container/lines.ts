import { equalsIgnoreCase } from '../syntax/text.ts';

/**
 * Header lines as one flat list: a name at each even index, and its value after it. A line is known
 * by the index of its name. A head has few lines, so a scan that compares lengths first is quicker
 * than building an index of lower-case names.
 */
export type Lines = string[];

/** The first line of that name at or after `from`, or -1. */
export function findLine(lines: Lines, name: string, from = 0): number {
  for (let line = from; line < lines.length; line += 2) {
    if (equalsIgnoreCase(lines[line]!, name)) return line;
  }
  return -1;
}

/** Every line of that name. */
export function findLines(lines: Lines, name: string): number[] {
  // A literal of one element is smaller than the store that a first `push` would allocate.
  let found: number[] | undefined;
  for (let line = findLine(lines, name); line >= 0; line = findLine(lines, name, line + 2)) {
    if (!found?.push(line)) found = [line];
  }
  return found ?? [];
}

/** The lines of each field, in the order of their first lines. */
export function groupLines(lines: Lines): Iterable<number[]> {
  const groups = new Map<string, number[]>();
  for (let line = 0; line < lines.length; line += 2) {
    const name = lines[line]!.toLowerCase();
    if (!groups.get(name)?.push(line)) groups.set(name, [line]);
  }
  return groups.values();
}

/** The values of a field's lines as one: RFC 9110 5.3, and for Cookie RFC 9113 8.2.3. */
export function joinValues(lines: Lines, field: readonly number[]): string {
  if (field.length === 1) return lines[field[0]! + 1]!;
  const separator = equalsIgnoreCase(lines[field[0]!]!, 'cookie') ? '; ' : ', ';
  return field.map((line) => lines[line + 1]).join(separator);
}

/** Takes the given lines, which are in order, out of a list that is indexed as `Lines` is. */
export function removeLines(list: unknown[], removed: readonly number[]): void {
  let kept = 0;
  for (let index = 0, next = 0; index < list.length; index++) {
    if (index !== removed[next]) list[kept++] = list[index];
    else {
      index++;
      next++;
    }
  }
  list.length = kept;
}
