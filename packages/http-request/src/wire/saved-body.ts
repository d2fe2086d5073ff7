import { CR, LF, lengthWithoutBlankLines } from '../bytes/bytes.ts';
import { decodeLatin1, encodeLatin1 } from '../bytes/text.ts';
import { HttpMessageError } from '../errors.ts';
import { restoreDelimiters } from '../forms/multipart-line-ends.ts';
import { boundaryOf, parseContentType, URL_ENCODED } from '../forms/media-types.ts';
import { checkBodySize } from '../limits.ts';
import { BodyReader, type Body } from './body-reader.ts';
import { fieldValues, setField } from './fields.ts';
import { readFraming } from './framing.ts';
import type { Head } from './head.ts';
import type { Input } from './input.ts';

/** Reads the body of a saved message, and keeps the head's Content-Length true of it. */
export function readSavedBody(
  input: Input,
  head: Head,
  fixContentLength: boolean,
): Body<Uint8Array> {
  const { fields } = head;
  if (fixContentLength) neutralizeBadLength(head);
  const { size } = readFraming(head);
  if (size === 'chunked') return readChunks(input);

  const offset = input.offset;
  const rest = input.read(Infinity);
  const type = parseContentType(fieldValues(fields, 'content-type').at(-1));
  const boundary = boundaryOf(type);
  let content = size === undefined ? undefined : fit(rest, size);
  if (size !== undefined && boundary !== undefined) content ??= fit(withCrlf(rest), size);
  if (size !== undefined && content === undefined && !fixContentLength)
    throw mismatch(rest, size, offset);
  content ??= withoutEditorsLineEnd(rest, type?.getMediaType() === URL_ENCODED);
  if (boundary !== undefined) content = restoreDelimiters(content, boundary);

  checkBodySize(content.length, input.limits, offset);
  if (size !== undefined && size !== content.length)
    setField(fields, 'Content-Length', `${content.length}`);
  return { content: new Uint8Array(content) };
}

/** A length that is to be fixed may be a placeholder, be given twice, or stand beside chunks. */
function neutralizeBadLength({ fields }: Head): void {
  const lengths = fieldValues(fields, 'content-length');
  if (fieldValues(fields, 'transfer-encoding').length > 0)
    setField(fields, 'Content-Length', undefined);
  else if (lengths.some((length) => length !== lengths[0] || !/^\d+$/.test(length))) {
    setField(fields, 'Content-Length', '0');
  }
}

function readChunks(input: Input): Body<Uint8Array> {
  const reader = new BodyReader(input, 'chunked');
  const body = reader.read();
  if (body) return body;
  throw new HttpMessageError(
    'INCOMPLETE_MESSAGE',
    `The message ends before ${reader.missing}`,
    input.offset,
  );
}

/** The first `size` bytes, where only blank lines follow. Half a CRLF shows a body that is short. */
function fit(rest: Uint8Array, size: number): Uint8Array | undefined {
  if (rest[size - 1] === CR && rest[size] === LF) return undefined;
  return size <= rest.length && size >= lengthWithoutBlankLines(rest)
    ? rest.subarray(0, size)
    : undefined;
}

/** A form's own line ends are percent-encoded, and blank lines alone are no body. */
function withoutEditorsLineEnd(rest: Uint8Array, isForm: boolean): Uint8Array {
  const length = lengthWithoutBlankLines(rest);
  return isForm || length === 0 ? rest.subarray(0, length) : rest;
}

function withCrlf(bytes: Uint8Array): Uint8Array {
  return encodeLatin1(decodeLatin1(bytes).replace(/\r?\n/g, '\r\n'));
}

function mismatch(rest: Uint8Array, size: number, offset: number): HttpMessageError {
  const hasLines = rest.subarray(0, lengthWithoutBlankLines(rest)).includes(LF);
  const problem =
    `Content-Length is ${size}, but the body has ${rest.length} bytes` +
    (hasLines ? ', perhaps because its line ends were changed' : '') +
    '; set fixContentLength to take the body as it is';
  return new HttpMessageError(
    'CONTENT_LENGTH_MISMATCH',
    problem,
    offset + Math.min(size, rest.length),
  );
}
