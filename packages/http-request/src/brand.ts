/**
 * `instanceof` for a class whose instances carry a `Symbol.for` brand, so that the ESM and CommonJS
 * copies of this package recognise each other's. A subclass is tested in the ordinary way.
 */
export function isInstance(
  value: unknown,
  tested: object,
  branded: object,
  brand: symbol,
): boolean {
  return tested === branded
    ? typeof value === 'object' && value !== null && brand in value
    : Function.prototype[Symbol.hasInstance].call(tested, value);
}

/** The class that a static method was called on. As a callback, it has none, and makes its own. */
export function classOf<Class>(receiver: Class, own: Class): Class {
  return typeof receiver === 'function' ? receiver : own;
}
