import { toWellFormed } from '../percent.ts';

/** What is neither reserved, unreserved nor an escape. */
export const NOT_URI = /[^\w.~!$&'()*+,;=:@/?#[\]%-]|%(?![\dA-Fa-f]{2})/;

/** Percent-encodes what may stand nowhere in a URI, as in a literal or after `+` or `#`. */
export function encodeKeepingReserved(text: string): string {
  if (!NOT_URI.test(text)) return text;
  // `encodeURI` also takes brackets and the `%` of an escape, which are given back.
  return encodeURI(toWellFormed(text)).replace(/%5[BD]|%25(?=[\dA-Fa-f]{2})/g, decodeURIComponent);
}
