// The one file that knows the multipart library.
import {
  MaxHeaderSizeExceededError,
  MaxPartsExceededError,
  MultipartParseError,
  MultipartParser,
} from '@remix-run/multipart-parser';
import { findBlankLine, hasBytesAt, indexOfBytes, LF } from '../bytes/bytes.ts';
import { encodeLatin1 } from '../bytes/text.ts';
import { HttpMessageError } from '../errors.ts';
import { sectionTooLarge, type Limits } from '../limits.ts';

/** One part, as views of the body. */
export interface RawPart {
  head: Uint8Array;
  content: Uint8Array;
  /** Where its head starts in the body. */
  offset: number;
}

/**
 * Splits a multipart body at its delimiters: RFC 2046 section 5.1.1. For one inside a form, `base`
 * is where it starts, and `partsLeft` is what remains of `maxParts`.
 */
export function splitMultipart(
  body: Uint8Array,
  boundary: string,
  limits: Limits,
  base = 0,
  partsLeft = limits.maxParts,
): RawPart[] {
  const parser = new MultipartParser(boundary, {
    maxHeaderSize: limits.maxHeadBytes,
    maxParts: partsLeft,
    maxFileSize: Infinity,
    maxTotalSize: Infinity,
  });
  const delimiter = encodeLatin1(`--${boundary}`);
  const parts: RawPart[] = [];
  let next = hasBytesAt(body, delimiter, 0)
    ? 0
    : indexOfBytes(body, encodeLatin1(`\r\n--${boundary}`)) + 2;
  if (next === 1)
    throw invalidMultipart('The body does not hold the boundary of its Content-Type', base);
  let isAtEnd = false;
  try {
    // The library refuses a head that is not UTF-8, so each is taken from the body by its place.
    for (const { size } of parser.write(body)) {
      const offset = body.indexOf(LF, next) + 1;
      const start = findBlankLine(body, offset, body.length);
      // The library would take the following part for the content of this one.
      if (hasBytesAt(body, delimiter, start))
        throw invalidMultipart('Expected a line end before the boundary', base + start);
      parts.push({
        head: body.subarray(offset, start - 4),
        content: body.subarray(start, start + size),
        offset: base + offset,
      });
      next = start + size + 2;
    }
    isAtEnd = true;
    parser.finish();
  } catch (error) {
    if (error instanceof MaxHeaderSizeExceededError)
      throw sectionTooLarge('head of a part', limits, base + next);
    if (error instanceof MaxPartsExceededError) {
      const problem = `The form has more parts than the limit of ${limits.maxParts}, maxParts`;
      throw new HttpMessageError('TOO_MANY_PARTS', problem, base + next);
    }
    if (!(error instanceof MultipartParseError)) throw error;
    if (!isAtEnd)
      throw invalidMultipart(
        'Expected CRLF or "--" after a boundary, from this part on',
        base + next,
      );
    throw indexOfBytes(body.subarray(next), encodeLatin1(`--${boundary}--`)) < 0
      ? invalidMultipart('The form ends before its closing boundary', base + body.length)
      : invalidMultipart(
          'Expected CRLF in the head of a part and before a boundary, from this part on',
          base + next,
        );
  }
  return parts;
}

/** The error for a multipart body that cannot be read. */
export function invalidMultipart(problem: string, offset?: number): HttpMessageError {
  return new HttpMessageError('INVALID_MULTIPART', problem, offset);
}
