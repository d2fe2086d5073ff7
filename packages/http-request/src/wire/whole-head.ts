import { findBlankLine } from '../bytes/bytes.ts';
import { decodeUtf8 } from '../bytes/text.ts';
import type { Fields } from './fields.ts';
import { sliceTrimmed } from './grammar.ts';
import type { RequestHead } from './head.ts';
import type { Input } from './input.ts';

const COMMON_HEAD =
  /^[\w!#$%&'*+.^`|~-]+ \/[!-~]* HTTP\/1\.[01]\r\n(?:[\w!#$%&'*+.^`|~-]+:[\t -~]*\r\n)*\r\n$/;
const LONGEST_COMMON_HEAD = 65_536;
const VERSION_LENGTH = ' HTTP/1.1'.length;

/**
 * The fast path, for a well-formed ASCII head in origin form that lies whole in the current piece.
 * It gives `undefined`, and reads nothing, for any other: reading line by line then decides, and
 * finds the fault if there is one.
 */
export function readWholeHead(input: Input): RequestHead | undefined {
  const { bytes, index, limits, offset } = input;
  const reach = Math.min(limits.maxHeadBytes, LONGEST_COMMON_HEAD, input.remaining);
  const end = findBlankLine(bytes, index, index + reach);
  if (end < 0) return undefined;
  const text = decodeUtf8(end - index === bytes.length ? bytes : bytes.subarray(index, end));
  if (!COMMON_HEAD.test(text)) return undefined;

  const lineEnd = text.indexOf('\r');
  const fields: Fields = [];
  const offsets: number[] = [];
  for (let start = lineEnd + 2; start < text.length - 2;) {
    const colon = text.indexOf(':', start);
    const valueEnd = text.indexOf('\r', colon);
    fields.push(text.slice(start, colon), sliceTrimmed(text, colon + 1, valueEnd));
    offsets.push(offset + start);
    start = valueEnd + 2;
  }
  const space = text.indexOf(' ');
  const method = text.slice(0, space);
  if (offsets.length > limits.maxHeaders || method === 'CONNECT') return undefined;

  input.index = end;
  const target = text.slice(space + 1, lineEnd - VERSION_LENGTH);
  return { method, target, version: text[lineEnd - 1] === '0' ? '1.0' : '1.1', fields, offsets };
}
