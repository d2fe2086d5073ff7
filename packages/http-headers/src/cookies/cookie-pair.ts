// https://www.rfc-editor.org/rfc/rfc6265#section-4.1.1
import { check } from '../errors.ts';
import type { Header } from '../header.ts';
import { percentEncode } from '../syntax/bytes.ts';
import { trim } from '../syntax/text.ts';

/** The trimmed, non-empty pieces between semicolons. Quotes mean nothing to a cookie's parser. */
export function splitPieces(text: string): string[] {
  return text
    .split(';')
    .map((piece) => trim(piece))
    .filter((piece) => piece !== '');
}

/** What stands before and after a piece's first `=`, trimmed. Without one, all stands before. */
export function splitPair(piece: string): [name: string, value?: string] {
  const equals = piece.indexOf('=');
  return equals < 0 ? [piece] : [trim(piece, 0, equals), trim(piece, equals + 1)];
}

/** Whether a value stands in double quotes. */
export function isQuoted(value: string): boolean {
  return value.length > 1 && value.startsWith('"') && value.endsWith('"');
}

/** A value without the double quotes around it. */
export function stripQuotes(value: string): string {
  return isQuoted(value) ? value.slice(1, -1) : value;
}

/** A written value as the program sees it: unquoted and, where that is valid, percent-decoded. */
export function readValue(written: string, decode: boolean): string {
  const value = stripQuotes(written);
  try {
    return decode && value.includes('%') ? decodeURIComponent(value) : value;
  } catch {
    return value;
  }
}

/** A value of the program's as it is written: percent-encoded, or else refused if it must be. */
export function writeValue(header: Header, value: string, encode: boolean): string {
  if (!encode) {
    const octets = /^("?)[!#-+\--:<-[\]-~]*\1$/;
    return check(header, value, octets, 'only cookie octets in a value that is not encoded');
  }
  check(header, value, /^(?!.*\p{Cs})/su, 'well-formed text as the value');
  return percentEncode(value, /[^!#$&-+\--:<-[\]-~]+/g);
}
