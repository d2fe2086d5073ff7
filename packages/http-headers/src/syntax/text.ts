/** Whether the code is a space or a tab, the only white space in a field. */
export function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x09;
}

/** A slice without the spaces and tabs around it. `String.trim` would also take obs-text. */
export function trim(text: string, start = 0, end = text.length): string {
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** The index of a character, or the text's length where there is none. */
export function indexOrEnd(text: string, char: string, from?: number): number {
  const index = text.indexOf(char, from);
  return index < 0 ? text.length : index;
}

/** What stands before and after the first separator, trimmed. Without one, all stands before. */
export function splitPair(text: string, separator = '='): [name: string, value?: string] {
  const index = text.indexOf(separator);
  return index < 0 ? [text] : [trim(text, 0, index), trim(text, index + 1)];
}

/** Compares without ASCII case. `toLowerCase` would allocate, and take the Kelvin sign for a `k`. */
export function equalsIgnoreCase(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  if (a === b) return true;
  for (let i = 0; i < a.length; i++) {
    const code = a.charCodeAt(i);
    const other = b.charCodeAt(i);
    const lower = code | 0x20;
    if (code !== other && (lower !== (other | 0x20) || lower < 0x61 || lower > 0x7a)) return false;
  }
  return true;
}

/** One item or several, as an array. */
export function toList<T>(items: T | readonly T[]): readonly T[] {
  return Array.isArray(items) ? items : [items as T];
}

/** An object that inherits nothing. Of a repeated name, the first value stands. */
export function toRecord<T>(pairs: Iterable<readonly [string, T]>): Record<string, T> {
  const record = Object.create(null) as Record<string, T>;
  for (const [name, value] of pairs) record[name] ??= value;
  return record;
}
