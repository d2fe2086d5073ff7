import type { Header } from '../header.ts';
import { checkName, checkValue, splitLine } from '../syntax/field.ts';
import { toList } from '../syntax/text.ts';

type Values = string | number | readonly (string | number)[];

/** Values by name. An array gives a line for each of its values, and `undefined` gives none. */
export type HeaderRecord = Readonly<Record<string, Values | undefined>>;

/**
 * What a container is filled from: an object, Fetch or Mortise `Headers`, or a list that mixes
 * `[name, value]` pairs, objects, `Name: value` lines and header objects.
 */
export type HeadersInit =
  HeaderRecord | Iterable<string | readonly Values[] | HeaderRecord | Header>;

/** A checked line, with the object that it was given as, if any. */
export type Entry = [name: string, value: string, header?: Header];

/** Checks a header object, which may be of the program's own class. */
export function entryOf(header: Header): Entry {
  const name = checkName(header?.getFieldName?.());
  return [name, checkValue(name, header.getFieldValue()), header];
}

/** Checks all of `init`, so that a container takes either every line of it or none. */
export function entriesOf(init: HeadersInit): Entry[] {
  const entries: Entry[] = [];
  const add = (name: string, values: unknown): void => {
    for (const value of toList(values)) entries.push([checkName(name), checkValue(name, value)]);
  };
  // Another container is copied as text: its names keep their case, and nothing is parsed.
  const { toPairs } = init as { toPairs?: unknown };
  const source = typeof toPairs === 'function' ? (toPairs.call(init) as HeadersInit) : init;
  for (const item of Symbol.iterator in Object(source)
    ? (source as Iterable<object | string>)
    : [source]) {
    if (typeof item !== 'object') entries.push(splitLine(item));
    else if (Array.isArray(item)) add(item[0], item.length === 2 ? item[1] : null);
    else if (typeof (item as Header).getFieldName === 'function')
      entries.push(entryOf(item as Header));
    else for (const [name, values] of Object.entries(item)) add(name, values ?? []);
  }
  return entries;
}
