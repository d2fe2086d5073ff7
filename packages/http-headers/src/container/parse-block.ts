import { InvalidHeaderError } from '../errors.ts';
import { checkValue, refuseLine, splitLine } from '../syntax/field.ts';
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
  if (typeof text !== 'string') refuseLine('text');
  checkLimit('maxBytes', maxBytes, text.length);
  const lines: Lines = [];
  let ended = false;
  let offset = text[0] === '\ufeff' ? 1 : 0;
  for (const [index, written] of text.slice(offset).split('\n').entries()) {
    const line = written.replace(/\r$/, '');
    try {
      if (trim(line) === '') ended ||= line === '' && lines.length > 0;
      else if (ended) refuseLine('nothing after the blank line');
      else if (isSpace(line.charCodeAt(0)) && lines.length > 0) unfold(lines, line);
      else lines.push(...splitLine(line));
    } catch (error) {
      const { code, message } = error as InvalidHeaderError;
      throw new InvalidHeaderError(code, `Line ${index + 1}: ${message}`, offset);
    }
    checkLimit('maxLines', maxLines, lines.length / 2);
    offset += written.length + 1;
  }
  return lines;
}

/** [RFC 9112 5.2](https://www.rfc-editor.org/rfc/rfc9112#section-5.2) */
function unfold(lines: Lines, line: string): void {
  const value = lines.pop();
  const more = checkValue(lines.at(-1)!, trim(line));
  lines.push(value ? `${value} ${more}` : more);
}

function checkLimit(option: string, limit: number, size: number): void {
  if (size <= limit) return;
  throw new InvalidHeaderError('LIMIT_EXCEEDED', `The headers exceed ${option} (${limit}).`);
}
