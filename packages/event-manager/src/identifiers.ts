import { refuse } from './errors.ts';
import type { OneOrMany } from './types.ts';

/** Any class, also an abstract one or one whose constructor is private. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
type AnyClass = Function;

/** What a manager answers to when shared listeners are looked up. */
export type Identifier = string | number | symbol | AnyClass;

/** A new list of the value or values. */
export function toList<Value>(values: OneOrMany<Value>): Value[] {
  return Array.isArray(values) ? [...values] : [values as Value];
}

/** Checks identifiers, and gives them as a new list. */
export function toIdentifiers(identifiers: OneOrMany<Identifier>): Identifier[] {
  const list = toList(identifiers);
  // With `for…of`, a new manager and its first trigger took a tenth longer.
  list.forEach((identifier) => {
    if (typeof identifier === 'object' || identifier === undefined) {
      refuse(identifier, 'a string, number, symbol or class as identifier');
    }
  });
  return list;
}

/** The identifier and, if it is a class, its ancestors, nearest first. */
export function lineage(identifier: Identifier): Identifier[] {
  const parent = typeof identifier === 'function' && Object.getPrototypeOf(identifier);
  return parent?.prototype ? [identifier, ...lineage(parent)] : [identifier];
}
