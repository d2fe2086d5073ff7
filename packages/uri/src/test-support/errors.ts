import { InvalidUriError } from '../index.ts';

/** The `InvalidUriError` that an action throws. Anything else fails the test. */
export function errorOf(action: () => unknown): InvalidUriError {
  const error = attempt(action);
  if (error instanceof InvalidUriError) return error;
  throw new Error('Expected an InvalidUriError.');
}

/** An action's result or its `InvalidUriError`. Any other error fails the test. */
export function attempt<T>(action: () => T): T | InvalidUriError {
  try {
    return action();
  } catch (error) {
    if (error instanceof InvalidUriError) return error;
    throw error;
  }
}
