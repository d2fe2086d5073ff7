import { Allow, Headers, type HeadersInit } from '@mortise/http-headers';

const BRAND = /* @__PURE__ */ Symbol.for('mortise.HttpError');

/** What an {@link HttpError} may carry besides its status and message. */
export interface HttpErrorOptions {
  /** Names the kind of failure for `dispatch.error` listeners. The default is `HTTP_ERROR`. */
  code?: string;
  /** Headers for the answer, such as Retry-After or WWW-Authenticate. */
  headers?: HeadersInit;
  /** The error that led to this one. The client never sees it. */
  cause?: unknown;
}

/** A failure that is meant for the client: its status and message are sent as a problem document. */
export class HttpError extends Error {
  override readonly name: string = 'HttpError';
  /** The status of the answer, from 400 to 599. */
  readonly status: number;
  /** The kind of failure. */
  readonly code: string;
  /** Headers for the answer. */
  readonly headers: Headers;

  constructor(status: number, message = '', options: HttpErrorOptions = {}) {
    if (!Number.isInteger(status) || status < 400 || status > 599) {
      throw new RangeError(`Expected the status of an HttpError to be 400 to 599, not ${status}.`);
    }
    super(message, options);
    this.status = status;
    this.code = options.code ?? 'HTTP_ERROR';
    this.headers = new Headers(options.headers);
    Object.defineProperty(this, BRAND, { value: true });
  }
}

/** Unlike `instanceof`, this also knows an error of the package's other build (ESM or CommonJS). */
export function isHttpError(error: unknown): error is HttpError {
  return typeof error === 'object' && error !== null && BRAND in error;
}

/** The error for a path that leads nowhere. */
export function notFound(): HttpError {
  return new HttpError(404, '', { code: 'NOT_FOUND' });
}

/** The error for a path that other methods would reach. */
export function methodNotAllowed(allowed: string[]): HttpError {
  return new HttpError(405, '', { code: 'METHOD_NOT_ALLOWED', headers: [new Allow(allowed)] });
}
