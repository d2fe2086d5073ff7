import { InvalidHeaderError } from '../errors.ts';
import { checkValue, splitLine } from '../syntax/field.ts';
import { isSpace, trim } from '../syntax/text.ts';
import type { Lines } from './lines.ts';

/** The limits of `Headers.fromString`. */
export interface HeaderLimits {
  /** The size of the text, at one byte a character. The default is 1 MiB. */
  maxBytes?: number;
  /** The number of header lines, where a folded line counts once. The default is 1,000. */
  maxLines?: number;
}

/** Reads a block of header lines as people save and type it. */
export function parseBlock(
  text: string,
  { maxBytes = 1 << 20, maxLines = 1000 }: HeaderLimits = {},
): Lines {
  if (typeof text !== 'string') throw invalidBlock('text');
  checkLimit('maxBytes', maxBytes, text.length);
  const lines: Lines = [];
  let ended = false;
  for (let start = text[0] === '\ufeff' ? 1 : 0, number = 1; start < text.length; number++) {
    const next = text.indexOf('\n', start) + 1 || text.length;
    const line = text.slice(start, next).replace(/\r?\n$/, '');
    try {
      if (trim(line) === '') ended ||= line === '' && lines.length > 0;
      else if (ended) throw invalidBlock('nothing after the blank line');
      else if (isSpace(line.charCodeAt(0))) unfold(lines, line);
      else lines.push(...splitLine(line));
    } catch (error) {
      const { code, message, offset = 0 } = error as InvalidHeaderError;
      const column = code === 'INVALID_VALUE' ? line.search(/[\0\r]/) : offset;
      throw new InvalidHeaderError(code, `Line ${number}: ${message}`, start + column);
    }
    checkLimit('maxLines', maxLines, lines.length / 2);
    start = next;
  }
  return lines;
}

/** [RFC 9112 5.2](https://www.rfc-editor.org/rfc/rfc9112#section-5.2) */
function unfold(lines: Lines, line: string): void {
  const value = lines.pop();
  if (value === undefined) throw invalidBlock('no white space before the first name');
  const more = checkValue(lines.at(-1)!, trim(line));
  lines.push(value === '' ? more : `${value} ${more}`);
}

function invalidBlock(expected: string): InvalidHeaderError {
  return new InvalidHeaderError('INVALID_LINE', `Invalid headers: expected ${expected}.`);
}

function checkLimit(option: string, limit: number, size: number): void {
  if (size <= limit) return;
  throw new InvalidHeaderError('LIMIT_EXCEEDED', `The headers exceed ${option} (${limit}).`);
}
