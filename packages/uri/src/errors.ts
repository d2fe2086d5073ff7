import type { UriPart } from './parts.ts';

/** Why an {@link InvalidUriError} was thrown. */
export type InvalidUriErrorCode =
  | 'INVALID_URI'
  | 'INVALID_TEMPLATE'
  | 'INVALID_VALUE'
  | 'URI_TOO_LONG'
  | 'TOO_MANY_PAIRS'
  | 'QUERY_TOO_DEEP';

/** Where a text goes wrong. */
export interface UriProblem {
  /** The part at fault: `reference` for the text as a whole, `template` for a URI template. */
  readonly part: UriPart | 'reference' | 'template';
  /** The index of the fault in the text that was given, or 0 where it has no one place. */
  readonly offset: number;
  /** The part, the offset and what was expected. It never quotes a reference or a value. */
  readonly message: string;
}

/** Quotes nothing, since in malformed text any part may be a piece of a password. */
export function toProblem(part: UriProblem['part'], offset: number, expected: string): UriProblem {
  return { part, offset, message: `Invalid ${part} at offset ${offset}: expected ${expected}.` };
}

/** A reference, a part, a query or a template that cannot be taken. */
export class InvalidUriError extends Error implements UriProblem {
  override readonly name = 'InvalidUriError';
  /** The kind of fault. It is stable, unlike the message. */
  declare readonly code: InvalidUriErrorCode;
  /** The part at fault: `reference` for the text as a whole, `template` for a URI template. */
  declare readonly part: UriProblem['part'];
  /** The index of the fault in the text that was given, or 0 where it has no one place. */
  declare readonly offset: number;

  constructor(code: InvalidUriErrorCode, { part, offset, message }: UriProblem) {
    super(message);
    Object.assign(this, { code, part, offset });
  }
}

/** Throws an {@link InvalidUriError}. */
export function fail(
  part: UriProblem['part'],
  offset: number,
  expected: string,
  code: InvalidUriErrorCode = 'INVALID_URI',
): never {
  throw new InvalidUriError(code, toProblem(part, offset, expected));
}
