import { isInstance } from './brand.ts';
import type { Request } from './request.ts';

const BRAND = /* @__PURE__ */ Symbol.for('mortise.HttpMessageError');
const QUOTED_LENGTH = 40;

/** Why a received message was refused. */
export type HttpMessageErrorCode =
  | 'INVALID_START_LINE'
  | 'INVALID_METHOD'
  | 'INVALID_TARGET'
  | 'INVALID_VERSION'
  | 'INVALID_LINE_END'
  | 'INVALID_HEADER'
  | 'INVALID_HOST'
  | 'INVALID_CONTENT_LENGTH'
  | 'INVALID_TRANSFER_ENCODING'
  | 'INVALID_CHUNK'
  | 'INVALID_TEXT'
  | 'INVALID_JSON'
  | 'INVALID_MULTIPART'
  | 'CONTENT_LENGTH_MISMATCH'
  | 'INCOMPLETE_MESSAGE'
  | 'BODY_TOO_LARGE'
  | 'HEAD_TOO_LARGE'
  | 'TARGET_TOO_LONG'
  | 'TOO_MANY_HEADERS'
  | 'TOO_MANY_PARTS'
  | 'TOO_MANY_FIELDS'
  | 'TOO_MANY_PAIRS'
  | 'QUERY_TOO_DEEP'
  | 'UNSUPPORTED_CHARSET'
  | 'UNSUPPORTED_ENCODING'
  | 'UNSUPPORTED_TRANSFER_ENCODING'
  | 'UNSUPPORTED_VERSION';

const STATUS_OTHER_THAN_400: Partial<Record<HttpMessageErrorCode, number>> = {
  BODY_TOO_LARGE: 413,
  TOO_MANY_PARTS: 413,
  TOO_MANY_FIELDS: 413,
  TARGET_TOO_LONG: 414,
  UNSUPPORTED_CHARSET: 415,
  UNSUPPORTED_ENCODING: 415,
  HEAD_TOO_LARGE: 431,
  TOO_MANY_HEADERS: 431,
  UNSUPPORTED_TRANSFER_ENCODING: 501,
  UNSUPPORTED_VERSION: 505,
};

/** A fault of whoever sent the message. Its text quotes no target and no credential. */
export class HttpMessageError extends Error {
  override readonly name: string = 'HttpMessageError';
  /** The kind of fault. */
  readonly code: HttpMessageErrorCode;
  /** The status that a server should answer: for the fault of a response, 502. */
  readonly status: number;
  /**
   * Where the fault is, counted in what was being read: the connection, the saved message or the
   * body. It is 0 where the fault has no one place.
   */
  readonly offset: number;
  /** The good requests that came before the fault in the same `RequestParser.push`. */
  completed: Request[] = [];
  #request: Request | undefined;

  constructor(
    code: HttpMessageErrorCode,
    problem: string,
    offset?: number,
    options?: { cause?: unknown },
  ) {
    super(offset === undefined ? `${problem}.` : `${problem} (at offset ${offset}).`, options);
    this.code = code;
    this.status = STATUS_OTHER_THAN_400[code] ?? 400;
    this.offset = offset ?? 0;
  }

  /** The request, without content, where its head was good and its body could not be read. */
  get request(): Request | undefined {
    return this.#request;
  }

  /** @internal Names the request whose body was being read, on an error that may be of any kind. */
  static concerning(error: unknown, request: Request | undefined): unknown {
    if (typeof error === 'object' && error !== null && #request in error) error.#request = request;
    return error;
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** Makes `instanceof` hold between the ESM and CommonJS copies of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, HttpMessageError, BRAND);
  }
}

/** Throws an error that came from reading a response. A server's own client is not to blame for it. */
export function failAsResponse(error: unknown): never {
  throw error instanceof HttpMessageError ? Object.assign(error, { status: 502 }) : error;
}

/** Runs a step that reads a response, as `failAsResponse` has it fail. */
export function readingResponse<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    return failAsResponse(error);
  }
}

/** What the program asked for that cannot be done. */
export type MessageUsageErrorCode =
  'INVALID_ARGUMENT' | 'CONTENT_IS_STREAM' | 'BODY_ALREADY_READ' | 'NOT_WRITABLE' | 'NOT_FETCHABLE';

/** A fault of the program, and not of its peer: a server should answer 500. */
export class MessageUsageError extends Error {
  override readonly name: string = 'MessageUsageError';
  /** The kind of fault. */
  readonly code: MessageUsageErrorCode;

  constructor(code: MessageUsageErrorCode, problem: string, options?: { cause?: unknown }) {
    super(`${problem}.`, options);
    this.code = code;
  }
}

/** The error for a bad argument. Text may be a secret, so it is shown only where that is asked. */
export function invalidArgument(
  expected: string,
  value: unknown,
  isTextShown = false,
): MessageUsageError {
  let given =
    typeof value === 'number' || value == null ? value : `a value of type ${typeof value}`;
  if (isTextShown && typeof value === 'string') given = quote(value);
  return new MessageUsageError('INVALID_ARGUMENT', `Expected ${expected}, but got ${given}`);
}

/** Refuses a bare value in the place of options, such as a status, which would be ignored. */
export function checkOptions(options: object | undefined): void {
  if (options !== undefined && typeof options !== 'object')
    throw invalidArgument('an object as the options', options);
}

/** Text for a message: escaped, and only its start where it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text);
}

/** Names one character for a message, without the text around it. */
export function describeCharacter(text: string, index: number): string {
  const code = text.codePointAt(index);
  if (code === undefined) return 'the end of the line';
  if (code === 0x20) return 'a space';
  return code > 0x20 && code < 0x7f
    ? quote(text.charAt(index))
    : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}
