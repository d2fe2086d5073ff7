import type { Header } from '../index.ts';

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** The names of a header's methods that match, inherited ones too. */
export function methodsOf(header: object, pattern: RegExp): string[] {
  const names = new Set<string>();
  for (let type = header; type !== Object.prototype; type = Object.getPrototypeOf(type)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
      if (typeof value === 'function' && pattern.test(name)) names.add(name);
    }
  }
  return [...names];
}

/** Calls a method by its name. */
export function call(header: object, name: string, ...args: unknown[]): unknown {
  return (header as Methods)[name]!(...args);
}

/** All that a header's accessors give without an argument, by accessor. */
export function readAll(header: Header): Record<string, unknown> {
  const names = methodsOf(header, /^(get|is|has|includes|accepts|date$|uri$)/).filter(
    // The flag says how values are read, and is no part of the text.
    (name) => (header as unknown as Methods)[name]!.length === 0 && name !== 'getEncodeValue',
  );
  const all = Object.fromEntries(names.map((name) => [name, call(header, name)]));
  if (Symbol.iterator in header) all['items'] = [...(header as Iterable<unknown>)];
  return all;
}

/** The same as plain data, since `toEqual` cannot see into a `Uri`. */
export function snapshot(header: Header): unknown {
  return JSON.parse(JSON.stringify({ ...readAll(header), text: header.toString() }));
}
