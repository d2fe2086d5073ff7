import type { Headers } from '@mortise/http-headers';

/** Header lines as names and values in turn, like Node's `rawHeaders`. */
export type Fields = string[];

/** The lines of a container. */
export function fieldsOf(headers: Headers): Fields {
  const fields: Fields = [];
  for (const [name, value] of headers.toPairs()) fields.push(name, value);
  return fields;
}

/** The lines as pairs. */
export function pairsOf(fields: Fields): [name: string, value: string][] {
  return fields.flatMap((name, index) => (index % 2 ? [] : [[name, fields[index + 1] as string]]));
}

/** Whether two field names are the same. Their lengths and first letters mostly settle it. */
export function isNamed(name: string, other: string): boolean {
  return (
    name.length === other.length &&
    (name.charCodeAt(0) | 0x20) === (other.charCodeAt(0) | 0x20) &&
    (name === other || name.toLowerCase() === other.toLowerCase())
  );
}

/** The value of each line of that name. */
export function fieldValues(fields: Fields, name: string): string[] {
  const values: string[] = [];
  for (let index = 0; index < fields.length; index += 2) {
    if (isNamed(fields[index] as string, name)) values.push(fields[index + 1] as string);
  }
  return values;
}

/** Leaves one line of that name, where the first one stood or else last; without a value, none. */
export function setField(fields: Fields, name: string, value: string | undefined): void {
  let unplaced = value;
  for (let index = 0; index < fields.length;) {
    if (!isNamed(fields[index] as string, name)) index += 2;
    else if (unplaced === undefined) fields.splice(index, 2);
    else {
      fields[index + 1] = unplaced;
      unplaced = undefined;
      index += 2;
    }
  }
  if (unplaced !== undefined) fields.push(name, unplaced);
}
