// https://www.rfc-editor.org/rfc/rfc6265#section-4.1.1
import { attempt, check } from '../errors.ts';
import type { Header } from '../header.ts';
import { split } from '../syntax/list.ts';

/** The trimmed, non-empty pieces between semicolons. Quotes mean nothing to a cookie's parser. */
export function splitPieces(text: string): string[] {
  return split(text, ';', false);
}

/** Whether a value stands in double quotes. */
export function isQuoted(value: string): boolean {
  return /^".*"$/s.test(value);
}

/** A value without the double quotes around it. */
export function stripQuotes(value: string): string {
  return isQuoted(value) ? value.slice(1, -1) : value;
}

/** A written value as the program sees it: unquoted and, where that is valid, percent-decoded. */
export function readValue(written: string, decode: boolean): string {
  const value = stripQuotes(written);
  return (decode && value.includes('%') && attempt(() => decodeURIComponent(value))) || value;
}

/** A value of the program's as it is written: percent-encoded, or else refused if it must be. */
export function writeValue(header: Header, value: string, encode: boolean): string {
  if (!encode) {
    const octets = /^("?)[!#-+\--:<-[\]-~]*\1$/;
    return check(header, value, octets, 'cookie octets');
  }
  check(header, value, /^(?!.*\p{Cs})/su, 'well-formed text');
  return value.replace(/[^!#$&-+\--:<-[\]-~]+/g, encodeURIComponent);
}
