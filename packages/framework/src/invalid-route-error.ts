/** Why `route` or `mount` refused its arguments. */
export type InvalidRouteErrorCode =
  'INVALID_METHOD' | 'INVALID_PATTERN' | 'INVALID_HANDLER' | 'DUPLICATE_ROUTE' | 'MOUNT_CYCLE';

/** Thrown by `route` and `mount`, which then leave the application as it was. */
export class InvalidRouteError extends Error {
  override readonly name = 'InvalidRouteError';
  /** The kind of mistake. */
  readonly code: InvalidRouteErrorCode;

  constructor(code: InvalidRouteErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
