import type { Header } from './header.ts';

/** What an {@link InvalidHeaderError} is about. */
export type InvalidHeaderErrorCode =
  'INVALID_NAME' | 'INVALID_VALUE' | 'INVALID_LINE' | 'LIMIT_EXCEEDED';

/** A name, value or block that is refused. Its message never quotes a value, which may be secret. */
export class InvalidHeaderError extends Error {
  override readonly name = 'InvalidHeaderError';
  /** Stable across releases, unlike the message. */
  declare readonly code: InvalidHeaderErrorCode;
  /** Where the fault is in a name or value, if it is at one place; in a block, where its line starts. */
  declare readonly offset: number | undefined;

  constructor(code: InvalidHeaderErrorCode, message: string, offset?: number) {
    super(message);
    this.code = code;
    this.offset = offset;
  }
}

/** Refuses a value, or a part of one, for the given header. */
export function refuse(header: Header | string, expected: string, offset?: number): never {
  const name = typeof header === 'string' ? header : header.getFieldName();
  const at = offset === undefined ? '' : ` at offset ${offset}`;
  throw new InvalidHeaderError(
    'INVALID_VALUE',
    `Invalid ${name} header: expected ${expected}${at}.`,
    offset,
  );
}

/** Gives back text that matches the pattern, and refuses anything else. */
export function check(header: Header, text: unknown, pattern: RegExp, expected: string): string {
  return typeof text === 'string' && pattern.test(text) ? text : refuse(header, expected);
}

/** Gives back a plain object. Text, an array or a `Map` would be read by its indexes, or as empty. */
export function checkObject<T extends object>(header: Header, object: T): T {
  return {}.toString.call(object) === '[object Object]' ? object : refuse(header, 'an object');
}

/** What a call gives, or `undefined` if it throws. */
export function attempt<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}
