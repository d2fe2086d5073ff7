// https://www.rfc-editor.org/rfc/rfc9110#section-5.6.4
import { check } from '../errors.ts';
import type { Header } from '../header.ts';

/**
 * If a quoted string opens at `index`, the index of its closing quote, which is past the text's end
 * where it is missing. Otherwise `index`.
 */
export function skipQuoted(text: string, index: number): number {
  if (text[index] !== '"') return index;
  for (index++; index < text.length && text[index] !== '"'; index++) {
    if (text[index] === '\\') index++;
  }
  return index;
}

/** Takes the backslash off each quoted pair. */
export function unescape(text: string): string {
  return text.replace(/\\(.)/gs, '$1');
}

/** The content of text that is exactly one quoted string, or `undefined`. */
export function unquote(text: string): string | undefined {
  const isQuoted = text.length > 1 && skipQuoted(text, 0) === text.length - 1;
  return isQuoted ? unescape(text.slice(1, -1)) : undefined;
}

/** Text as a quoted string. */
export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** Gives back text that quoting or escaping can carry: no control but a tab, no lone surrogate. */
export function checkText(header: Header, text: unknown, part: string): string {
  const pattern = /^(?!.*[\0-\x08\n-\x1f\x7f\p{Cs}])/su;
  return check(header, text, pattern, `printable text as the ${part}`);
}
