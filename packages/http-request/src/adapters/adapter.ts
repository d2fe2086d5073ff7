// What the Fetch and Node adapters share.
import { HttpMessageError, MessageUsageError } from '../errors.ts';
import type { MessageLimits } from '../limits.ts';

/** The options of `fromFetch` and `fromNodeRequest`. */
export interface AdapterOptions extends MessageLimits {
  /** Leaves the body unread, for `getStream()`. It may then be of any size. */
  stream?: boolean | undefined;
}

/** The error for a body that something else has begun to read. */
export function bodyAlreadyRead(): MessageUsageError {
  return new MessageUsageError(
    'BODY_ALREADY_READ',
    'The body has already been read, perhaps by a body parser that ran earlier',
  );
}

/** The error for a body whose sender has left. */
export function bodyCutShort(received: number, cause?: unknown): HttpMessageError {
  return new HttpMessageError(
    'INCOMPLETE_MESSAGE',
    'The connection ended inside the body',
    received,
    cause === undefined ? undefined : { cause },
  );
}
