import type { Header } from '../header.ts';
import { checkName, checkValue, splitLine } from '../syntax/field.ts';
import { toList } from '../syntax/text.ts';

/** Values by name. An array gives a line for each of its values, and `undefined` gives none. */
export type HeaderRecord = Readonly<
  Record<string, string | number | readonly (string | number)[] | undefined>
>;

/**
 * What a container is filled from: an object, Fetch or Mortise `Headers`, or a list that mixes
 * `[name, value]` pairs, objects, `Name: value` lines and header objects.
 */
export type HeadersInit =
  HeaderRecord | Iterable<string | readonly (string | number)[] | HeaderRecord | Header>;

/** A checked line, with the object that it was given as, if any. */
export type Entry = [name: string, value: string, header?: Header];

/** Checks a header object, which may be of the program's own class. */
export function entryOf(header: Header): Entry {
  const name = checkName(header?.getFieldName?.());
  return [name, checkValue(name, header.getFieldValue()), header];
}

/** Checks all of `init`, so that a container takes either every line of it or none. */
export function entriesOf(init: HeadersInit): Entry[] {
  // Another container is copied as text: its names keep their case, and nothing is parsed.
  if (hasMethod(init, 'toPairs')) return entriesOf(init.toPairs() as HeadersInit);
  const entries: Entry[] = [];
  const addValues = (name: unknown, values: unknown): void => {
    const checked = checkName(name);
    for (const value of toList(values)) entries.push([checked, checkValue(checked, value)]);
  };
  const isList = typeof init === 'object' && hasMethod(init, Symbol.iterator);
  for (const item of isList ? (init as Iterable<unknown>) : [init]) {
    if (typeof item !== 'object' || item === null) entries.push(splitLine(item as string));
    else if (Array.isArray(item)) addValues(item[0], item.length === 2 ? item[1] : undefined);
    else if (hasMethod(item, 'getFieldName')) entries.push(entryOf(item as Header));
    else {
      for (const [name, values] of Object.entries(item)) {
        if (values !== undefined) addValues(name, values);
      }
    }
  }
  return entries;
}

function hasMethod<K extends PropertyKey>(
  value: unknown,
  name: K,
): value is Record<K, () => unknown> {
  return typeof (value as Record<K, unknown> | null)?.[name] === 'function';
}
