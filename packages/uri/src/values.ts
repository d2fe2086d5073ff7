// How queries and templates read the values that a program gives them.

/** A value that is written as one piece of text: a `Date`, a `URL` and a `Uri` have `toJSON`. */
export type ScalarValue = string | number | bigint | boolean | { toJSON(): string };

/** The text of a scalar, or `undefined` for any other value, an invalid `Date` included. */
export function scalarText(value: unknown): string | undefined {
  if (/^(string|number|bigint|boolean)$/.test(typeof value)) return String(value);
  const toJSON = (value as { toJSON?: unknown } | null | undefined)?.toJSON;
  const text: unknown = typeof toJSON === 'function' && toJSON.call(value);
  return typeof text === 'string' ? text : undefined;
}

/**
 * The members of an array, an object or a `Map`, less those that are `null` or `undefined`. A
 * scalar has none. Nor has an object such as a `Set`, which would seem empty, and be lost.
 */
export function membersOf(value: unknown): [key: string, value: unknown][] | undefined {
  if (scalarText(value) !== undefined) return undefined;
  // The tag holds across realms, unlike `instanceof`.
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  const entries =
    tag === 'Map'
      ? [...(value as Map<unknown, unknown>)]
      : tag === 'Object' || tag === 'Array'
        ? Object.entries(value as object)
        : undefined;
  return entries?.filter((entry) => entry[1] != null).map(([key, member]) => [String(key), member]);
}
