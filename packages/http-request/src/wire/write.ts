import { concatBytes, type Bytes } from '../bytes/bytes.ts';
import { decodeUtf8, encodeLatin1, encodeUtf8, toByteString } from '../bytes/text.ts';
import { inMemory } from '../content.ts';
import { describeCharacter, MessageUsageError, quote } from '../errors.ts';
import type { Message } from '../message.ts';
import { fieldValues, setField, type Fields } from './fields.ts';
import { NOT_FIELD_TEXT, splitList } from './grammar.ts';
import type { HttpVersion } from './head.ts';

/** Whether the headers say that the body travels in chunks. */
function isChunked(fields: Fields): boolean {
  const codings = fieldValues(fields, 'transfer-encoding');
  return codings.length > 0 && splitList(codings.join()).at(-1) === 'chunked';
}

/** A message as text, with the headers that it has and the chunks that they announce. */
export function printMessage(startLine: string, message: Message, hasBody = true): string {
  const fields = message['~copyFields']();
  const head = `${startLine}\r\n${printFields(fields)}`;
  if (!hasBody) return head;
  // As UTF-8 whatever the charset, since that is how `fromString` counts text.
  const content = inMemory(message.getRawContent());
  const text = typeof content === 'string' ? content : decodeUtf8(content);
  if (!isChunked(fields)) return head + text;
  const chunk = text && `${encodeUtf8(text).length.toString(16)}\r\n${text}\r\n`;
  return `${head}${chunk}0\r\n${printFields(message['~copyTrailerFields']())}`;
}

/** A message for the wire, whose headers `frame` has made true. */
export function writeMessage(
  startLine: string,
  fields: Fields,
  content: Uint8Array | undefined,
  trailers: Fields,
): Bytes {
  const head = encodeLatin1(`${toByteString(startLine)}\r\n${printFields(toWireFields(fields))}`);
  if (content === undefined) return head;
  return concatBytes([head, ...(isChunked(fields) ? writeChunks(content, trailers) : [content])]);
}

/**
 * Makes the framing headers true of a body of `size` bytes, or of an unknown size, for which a
 * declared Content-Length is trusted: RFC 9112 section 6.
 */
export function frame(
  fields: Fields,
  size: number | undefined,
  hasTrailers: boolean,
  version: HttpVersion,
): void {
  const codings = fieldValues(fields, 'transfer-encoding');
  if (codings.length > 0 && splitList(codings.join()).join() !== 'chunked') {
    throw new MessageUsageError('NOT_WRITABLE', 'Expected only "chunked" in Transfer-Encoding');
  }
  if (version !== '1.0' && (codings.length > 0 || hasTrailers)) {
    setField(fields, 'Content-Length', undefined);
    if (codings.length !== 1) setField(fields, 'Transfer-Encoding', 'chunked');
    return;
  }
  if (codings.length > 0) setField(fields, 'Transfer-Encoding', undefined);
  if (size !== undefined) setField(fields, 'Content-Length', `${size}`);
}

/** Refuses trailers where the message's version has no place for them. */
export function checkTrailers(trailers: Fields, version: HttpVersion): void {
  if (trailers.length === 0 || version !== '1.0') return;
  throw new MessageUsageError('NOT_WRITABLE', 'HTTP/1.0 cannot carry trailers');
}

/** The lines with each value as one byte a character. A recipient would refuse a control character. */
export function toWireFields(fields: Fields): Fields {
  return fields.map((text, index) => {
    const control = text.search(NOT_FIELD_TEXT);
    if (control < 0) return toByteString(text);
    const problem = `The value of ${quote(fields[index - 1] as string)} holds the control character ${describeCharacter(text, control)}`;
    throw new MessageUsageError('NOT_WRITABLE', problem);
  });
}

/** The lines, and the blank line after them. */
function printFields(fields: Fields): string {
  let text = '';
  for (let index = 0; index < fields.length; index += 2)
    text += `${fields[index]}: ${fields[index + 1]}\r\n`;
  return `${text}\r\n`;
}

function writeChunks(content: Uint8Array, trailers: Fields): Uint8Array[] {
  const chunk = [encodeLatin1(`${content.length.toString(16)}\r\n`), content, encodeLatin1('\r\n')];
  return [
    ...(content.length > 0 ? chunk : []),
    encodeLatin1('0\r\n'),
    encodeLatin1(printFields(toWireFields(trailers))),
  ];
}
