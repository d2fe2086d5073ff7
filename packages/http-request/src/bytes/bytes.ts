export const LF = 0x0a;
export const CR = 0x0d;

/**
 * The bytes that a message gives out: `Uint8Array<ArrayBuffer>`, which `Blob`, `fetch` and Web Crypto
 * ask for, spelled so that TypeScript before 5.7 reads it too.
 */
export type Bytes = ReturnType<Uint8Array['slice']>;

/** Gives the bytes of a buffer or a view of one, from any realm, without a copy. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) {
    const isBytes = (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
    return isBytes
      ? (value as Uint8Array)
      : new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  const isBuffer = Object.prototype.toString.call(value) === '[object ArrayBuffer]';
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** Joins pieces into new bytes. */
export function concatBytes(pieces: readonly Uint8Array[]): Bytes {
  const joined = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}

/** Whether `sought` stands in `bytes` at `index`. */
export function hasBytesAt(bytes: Uint8Array, sought: Uint8Array, index: number): boolean {
  let at = 0;
  while (at < sought.length && bytes[index + at] === sought[at]) at++;
  return at === sought.length;
}

/** The first place of `sought`, which is short and not empty, or -1. */
export function indexOfBytes(bytes: Uint8Array, sought: Uint8Array): number {
  const first = sought[0] as number;
  let index = bytes.indexOf(first);
  while (index >= 0 && !hasBytesAt(bytes, sought, index)) index = bytes.indexOf(first, index + 1);
  return index;
}

/** The index after the first CRLF CRLF that lies within `start` to `end`, or -1. */
export function findBlankLine(bytes: Uint8Array, start: number, end: number): number {
  // A byte that is neither CR nor LF rules out the four places that would cover it.
  let last = start + 3;
  while (last < end) {
    const byte = bytes[last] as number;
    if (byte > CR) last += 4;
    else if (
      byte === LF &&
      bytes[last - 1] === CR &&
      bytes[last - 2] === LF &&
      bytes[last - 3] === CR
    ) {
      return last + 1;
    } else last++;
  }
  return -1;
}

/** The length of `bytes` without the last line end and the blank lines after it. */
export function lengthWithoutBlankLines(bytes: Uint8Array): number {
  const isLineEnd = (byte: number): boolean => byte === CR || byte === LF;
  const textEnd =
    bytes.findLastIndex((byte) => !isLineEnd(byte) && byte !== 0x20 && byte !== 0x09) + 1;
  const lineEnd = bytes.subarray(textEnd).findIndex(isLineEnd);
  if (lineEnd < 0) return bytes.length;
  return textEnd === 0 ? 0 : textEnd + lineEnd;
}
