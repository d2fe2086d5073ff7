// What the Fetch and Node adapters share.
import { HttpMessageError, MessageUsageError } from '../errors.ts';
import {
  checkLineCount,
  sectionTooLarge,
  type Limits,
  type MessageLimits,
  type Section,
} from '../limits.ts';
import type { Fields } from '../wire/fields.ts';
import type { RequestLine } from '../wire/head.ts';

/** The options of `fromFetch` and `fromNodeRequest`. */
export interface AdapterOptions extends MessageLimits {
  /** Leaves the body unread, for `getStream()`. It may then be of any size. */
  stream?: boolean | undefined;
}

/** The platform has applied its own limits to the head, and these may be lower. */
export function checkHeadSize(fields: Fields, limits: Limits, line?: RequestLine): void {
  const size = line ? line.method.length + line.target.length + '  HTTP/1.1\r\n'.length : 0;
  if (size > limits.maxHeadBytes) throw sectionTooLarge('start line', limits);
  checkFieldsSize('head', fields, limits, size);
}

/** Refuses too many lines or bytes in a section, of which `size` bytes stand before the lines. */
export function checkFieldsSize(section: Section, fields: Fields, limits: Limits, size = 0): void {
  checkLineCount(fields.length / 2, limits);
  // Two characters follow each: a colon and a space, or CRLF.
  for (const text of fields) size += text.length + 2;
  if (size + 2 > limits.maxHeadBytes) throw sectionTooLarge(section, limits);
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
