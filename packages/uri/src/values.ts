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
 * The members of an array, an object or a collection of pairs, less those that are `null` or
 * `undefined`. A scalar has none. Nor has any other collection, which would seem empty, and be lost.
 */
export function membersOf(value: unknown): [key: string, value: unknown][] | undefined {
  if (typeof value !== 'object' || !value || scalarText(value) !== undefined) return undefined;
  return entriesOf(value)
    ?.filter((entry) => entry[1] != null)
    .map(([key, member]) => [String(key), member]);
}

function entriesOf(value: object): [unknown, unknown][] | undefined {
  if (Symbol.iterator in value && !Array.isArray(value)) {
    // What has `get` yields pairs: a `Map`, a `URLSearchParams` and their like.
    return 'get' in value ? [...(value as Iterable<[unknown, unknown]>)] : undefined;
  }
  // The tag holds across realms, unlike `instanceof`.
  return / (Object|Array)]/.test({}.toString.call(value)) ? Object.entries(value) : undefined;
}
