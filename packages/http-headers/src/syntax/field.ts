import { InvalidHeaderError, refuse } from '../errors.ts';
import { trim } from './text.ts';
import { TOKEN } from './token.ts';

/**
 * Whether text has no CR, LF or NUL. Three searches are faster than one expression.
 * [RFC 9110 5.5](https://www.rfc-editor.org/rfc/rfc9110#section-5.5)
 */
export function isSafe(text: string): boolean {
  return !text.includes('\n') && !text.includes('\r') && !text.includes('\0');
}

/** Gives back a field name, and refuses what is no token. */
export function checkName(name: unknown): string {
  if (typeof name === 'string' && TOKEN.test(name)) return name;
  // The name is not quoted, as it may be a stray piece of a credential.
  const offset = typeof name === 'string' ? name.search(/[^\w!#$%&'*+.^`|~-]|$/) : 0;
  throw new InvalidHeaderError(
    'INVALID_NAME',
    `Invalid header name: expected a token at offset ${offset}.`,
    offset,
  );
}

/** Gives back a field value as text, and refuses one that could end its line. */
export function checkValue(name: string, value: unknown): string {
  if (typeof value !== 'string') {
    return Number.isFinite(value) ? String(value) : refuse(name, 'text or a number');
  }
  return isSafe(value) ? value : refuse(name, 'no CR, LF or NUL', value.search(/[\0\r\n]/));
}

/** Splits `Name: value`, which may end with a line end, into its checked name and trimmed value. */
export function splitLine(line: string): [name: string, value: string] {
  const colon = typeof line === 'string' ? line.indexOf(':') : -1;
  if (colon < 0) refuseLine('"Name: value"');
  const name = checkName(line.slice(0, colon));
  return [name, checkValue(name, trim(line.replace(/\r?\n$/, ''), colon + 1))];
}

/** Refuses a line that is no header line. */
export function refuseLine(expected: string): never {
  throw new InvalidHeaderError('INVALID_LINE', `Invalid header line: expected ${expected}.`);
}
