// The rules of RFC 3986, appendix A. Each expression finds what may not stand in a part. None
// repeats a group over unbounded text, so none can overflow the stack or backtrack far.
import type { UriPart } from './parts.ts';

export const NOT_USER_INFO = /[^\w.~!$&'()*+,;=:%-]+|%(?![\dA-Fa-f]{2})/g;
export const NOT_PATH = /[^\w.~!$&'()*+,;=:@/%-]+|%(?![\dA-Fa-f]{2})/g;
/** A fragment has the same rule. */
export const NOT_QUERY = /[^\w.~!$&'()*+,;=:@/?%-]+|%(?![\dA-Fa-f]{2})/g;

const ILLEGAL: Record<UriPart, RegExp> = {
  scheme: /^(?![a-z])|[^a-z\d+.-]/i,
  userInfo: NOT_USER_INFO,
  host: /[^\w.~!$&'()*+,;=%-]|%(?![\dA-Fa-f]{2})/,
  port: /\D/,
  path: NOT_PATH,
  query: NOT_QUERY,
  fragment: NOT_QUERY,
};

const EXPECTED: Partial<Record<UriPart, string>> = {
  scheme: 'a letter, then letters, digits, "+", "-" or "."',
  host: 'a name, or an IP address in brackets',
  port: 'digits',
};

/** The index of the first fault in a part, or -1. */
export function findFault(part: UriPart, text: string): number {
  if (part === 'host' && text[0] === '[') return isIpv6Literal(text) || isIpFuture(text) ? -1 : 0;
  return text.search(ILLEGAL[part]);
}

/** What belongs in a part, for a message. */
export function expectedIn(part: UriPart): string {
  return EXPECTED[part] ?? 'this character to be percent-encoded';
}

/** Whether a value is a string that may stand as that part. */
export function isValidPart(part: UriPart, text: unknown): text is string {
  return typeof text === 'string' && findFault(part, text) < 0;
}

export function isIpv4(text: string): boolean {
  return /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){4}$/.test(`${text}.`);
}

/** An IPv6 address in brackets, with or without a zone (RFC 6874). */
function isIpv6Literal(host: string): boolean {
  const [, address, zone] = /^\[([\da-f:.]{2,45})(?:%25([\w.~%-]+))?\]$/i.exec(host) ?? [];
  if (address === undefined || (zone !== undefined && !isValidPart('host', zone))) return false;
  const halves = address.replace(/[^:]+$/, (last) => (isIpv4(last) ? '0:0' : last)).split('::');
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  return (
    groups.every((group) => /^[^.]{1,4}$/.test(group)) &&
    (halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8)
  );
}

export function isIpFuture(host: string): boolean {
  return /^\[v[\da-f]+\.[\w.~!$&'()*+,;=:-]+\]$/i.test(host);
}
