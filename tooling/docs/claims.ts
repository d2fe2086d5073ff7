// Runs beside a block, in its process. A false claim is reported and not thrown, so that no
// `catch` in the block, or in the code that it calls, can hide it.
import { inspect, isDeepStrictEqual } from 'node:util';

/** Stands for the error of a statement that threw none. */
export const NOTHING = Symbol('nothing');

const reached = new Set<string>();

/** Fails the block if it ends without having reached each of these claims. */
export function expectAll(places: string[]): void {
  process.once('beforeExit', () => {
    for (const place of places) if (!reached.has(place)) fail(place, 'this never ran.');
  });
}

/** Checks `// => expected`, and hands the value on. */
export function equal<T>(place: string, actual: T, expected: unknown): T {
  reached.add(place);
  if (!isDeepStrictEqual(comparable(actual), comparable(expected))) {
    fail(place, `expected ${show(expected)}, but got ${show(actual)}`);
  }
  return actual;
}

/** Checks `// throws text`. */
export function threw(error: unknown, place: string, text: string): void {
  reached.add(place);
  if (error instanceof Error && error.message.includes(text)) return;
  const got = error === NOTHING ? 'nothing was thrown' : `got ${String(error)}`;
  fail(place, `expected an error that says "${text}", but ${got}`);
}

function fail(place: string, message: string): void {
  process.stderr.write(`${place}: ${message}\n`);
  process.exitCode = 1;
}

function show(value: unknown): string {
  return inspect(value, { depth: null });
}

const identities = new Map<object, symbol>();

/**
 * Makes an object without `Object.prototype` equal to the literal that the docs write for it. An
 * instance of a class equals only itself, as a deep comparison cannot see `#private` fields.
 */
function comparable(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(comparable);
  if (value instanceof Map) return new Map(comparable([...value]) as [unknown, unknown][]);
  if (value instanceof Set) return new Set([...value].map(comparable));
  if (value instanceof Date || value instanceof RegExp || ArrayBuffer.isView(value)) return value;
  if (!(value instanceof Object) || Object.getPrototypeOf(value) === Object.prototype) {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, comparable(item)]));
  }
  if (!identities.has(value)) identities.set(value, Symbol());
  return identities.get(value);
}
