import { InvalidHeaderError } from '../index.ts';

/** The error that a call throws, which must be an `InvalidHeaderError`. */
export function faultOf(call: () => unknown): InvalidHeaderError {
  try {
    call();
  } catch (error) {
    if (error instanceof InvalidHeaderError) return error;
    throw error;
  }
  throw new Error('Expected an InvalidHeaderError, and nothing was thrown.');
}

/** Expects each call to be refused as an invalid value. */
export function expectRefused(...calls: (() => unknown)[]): void {
  for (const call of calls) expect(faultOf(call).code).toBe('INVALID_VALUE');
}

/** Expects a class to find each value malformed. */
export function expectMalformed(type: { fromValue(value: string): unknown }, values: string[]) {
  const isMalformed = (value: string) => {
    try {
      return !type.fromValue(value);
    } catch (error) {
      return error instanceof InvalidHeaderError;
    }
  };
  expect(values.filter(isMalformed)).toEqual(values);
}
