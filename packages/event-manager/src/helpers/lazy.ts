import { refuse } from '../errors.ts';

/**
 * A listener that is built on its first call, and never if it is not called. A factory that throws
 * is tried again at the next call.
 */
export function lazy<Given, Result>(
  factory: () => (event: Given) => Result,
): (event: Given) => Result {
  if (typeof factory !== 'function') refuse(factory, 'a function as factory');
  let listener: ((event: Given) => Result) | undefined;
  return (event) => {
    if (!listener) {
      const built = factory();
      if (typeof built !== 'function') {
        refuse(built, 'a function from the factory');
      }
      listener = built;
    }
    return listener(event);
  };
}
