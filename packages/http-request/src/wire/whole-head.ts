import { findBlankLine } from '../bytes/bytes.ts';
import { decodeUtf8 } from '../bytes/text.ts';
import type { Fields } from './fields.ts';
import { sliceTrimmed } from './grammar.ts';
import type { RequestHead } from './head.ts';
import type { Input } from './input.ts';

// Narrower than the grammar, since small classes match a third faster.
const COMMON_HEAD = /[A-Z]+ \/[!-~]* HTTP\/1\.[01]\r\n(?:[\w-]+:[ -~]*\r\n)*\r\n/y;
const LONGEST_COMMON_HEAD = 65_536;
const VERSION_LENGTH = ' HTTP/1.1'.length;

/**
 * The fast path, for an ordinary ASCII head that lies whole in the current piece: one decoding and
 * one check, measured against llhttp and http-parser-js. For any other head it reads nothing and
 * gives `undefined`. `HeadReader` then decides, and finds the fault if there is one.
 */
export function readWholeHead(input: Input): RequestHead | undefined {
  const candidate = findCandidate(input);
  if (!candidate) return undefined;
  const text = decodeUtf8(candidate);
  COMMON_HEAD.lastIndex = 0;
  if (!COMMON_HEAD.test(text)) return undefined;
  const length = COMMON_HEAD.lastIndex;

  const lineEnd = text.indexOf('\r');
  const fields: Fields = [];
  for (let start = lineEnd + 2; start < length - 2;) {
    const colon = text.indexOf(':', start);
    const valueEnd = text.indexOf('\r', colon);
    // The engine does not inline `push` here, which costs a twentieth of the time.
    fields[fields.length] = text.slice(start, colon);
    fields[fields.length] = sliceTrimmed(text, colon + 1, valueEnd);
    start = valueEnd + 2;
  }
  const space = text.indexOf(' ');
  const method = text.slice(0, space);
  if (fields.length > input.limits.maxHeaders * 2 || method === 'CONNECT') return undefined;

  const { offset } = input;
  input.index += length;
  return {
    method,
    target: text.slice(space + 1, lineEnd - VERSION_LENGTH),
    version: text[lineEnd - 1] === '0' ? '1.0' : '1.1',
    fields,
    locate: (field) => offset + text.split('\n', field + 1).join().length + 1,
  };
}

/** Bytes that start with the head and reach at least to its end. */
function findCandidate({ bytes, index, limits }: Input): Uint8Array | undefined {
  const limit = Math.min(index + Math.min(limits.maxHeadBytes, LONGEST_COMMON_HEAD), bytes.length);
  // Most pieces are just one head, so one that ends like a head is not searched.
  if (index === 0 && findBlankLine(bytes, bytes.length - 4, limit) >= 0) return bytes;
  const end = findBlankLine(bytes, index, limit);
  return end < 0 ? undefined : bytes.subarray(index, end);
}
