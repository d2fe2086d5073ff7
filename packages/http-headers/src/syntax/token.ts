import { check } from '../errors.ts';
import type { Header } from '../header.ts';

/** [RFC 9110 5.6.2](https://www.rfc-editor.org/rfc/rfc9110#section-5.6.2) */
export const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** Gives back a token, and refuses anything else. `part` names it in the error. */
export function checkToken(header: Header, text: unknown, part: string): string {
  return check(header, text, TOKEN, `a token as the ${part}`);
}
