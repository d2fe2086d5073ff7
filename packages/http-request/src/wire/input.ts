import { ByteBuffer } from '../bytes/byte-buffer.ts';
import { CR, LF } from '../bytes/bytes.ts';
import { decodeLatin1, decodeUtf8, encodeUtf8 } from '../bytes/text.ts';
import { HttpMessageError } from '../errors.ts';
import { sectionTooLarge, type Limits, type Section } from '../limits.ts';

/** Lines are one character a byte, but for text, which is read as its UTF-8 and given back as it was. */
export type InputKind = 'connection' | 'saved bytes' | 'saved text';

/** A place in bytes that arrive in pieces. It reads lines across the pieces, each byte once. */
export class Input {
  /** The current piece. */
  bytes: Uint8Array = new Uint8Array(0);
  /** The next byte of the current piece. */
  index = 0;
  /** Where the last line that was read starts. */
  lineOffset = 0;
  readonly limits: Limits;
  readonly kind: InputKind;
  /** A saved message is one piece. Its lines may end with LF, and the last one with nothing. */
  readonly isSaved: boolean;
  readonly #lineStart = new ByteBuffer();
  #pieceOffset = 0;

  constructor(limits: Limits, kind: InputKind) {
    this.limits = limits;
    this.kind = kind;
    this.isSaved = kind !== 'connection';
  }

  /** How many bytes have been read, in all pieces. */
  get offset(): number {
    return this.#pieceOffset + this.index;
  }

  /** How many bytes of the current piece are unread. */
  get remaining(): number {
    return this.bytes.length - this.index;
  }

  /** Whether a line has begun whose end has not come. */
  get isInsideLine(): boolean {
    return this.#lineStart.length > 0;
  }

  /** Goes on with the next piece. */
  feed(bytes: Uint8Array): void {
    this.#pieceOffset += this.index;
    this.bytes = bytes;
    this.index = 0;
  }

  /** Reads up to `count` bytes, as a view of the piece. */
  read(count: number): Uint8Array {
    const start = this.index;
    this.index = Math.min(start + count, this.bytes.length);
    return start === 0 && this.remaining === 0
      ? this.bytes
      : this.bytes.subarray(start, this.index);
  }

  /**
   * Reads a line of the section that began at `sectionOffset`, and gives it without its end, or
   * `undefined` where the piece runs out first.
   */
  readLine(section: Section, sectionOffset: number): string | undefined {
    if (this.remaining === 0) return undefined;
    if (!this.isInsideLine) this.lineOffset = this.offset;
    const lineFeed = this.bytes.indexOf(LF, this.index);
    let line = this.read(lineFeed < 0 ? Infinity : lineFeed + 1 - this.index);
    const limit = sectionOffset + this.limits.maxHeadBytes;
    if (this.offset > limit) throw sectionTooLarge(section, this.limits, limit);

    const isWhole = lineFeed >= 0 || this.isSaved;
    if (this.isInsideLine || !isWhole) {
      this.#lineStart.append(line);
      if (!isWhole) return undefined;
      line = this.#lineStart.take();
    }
    let length = lineFeed < 0 ? line.length : line.length - 1;
    if (line[length - 1] === CR) length--;
    else if (!this.isSaved) throw this.#badLineEnd('LF', length);
    const decode = this.kind === 'saved text' ? decodeUtf8 : decodeLatin1;
    const text = decode(line.subarray(0, length));
    if (text.includes('\r')) throw this.#badLineEnd('CR', line.indexOf(CR));
    return text;
  }

  /** The offset of a character of the last line, which text may hold in fewer places than bytes. */
  offsetIn(line: string, index: number): number {
    const isText = this.kind === 'saved text';
    return this.lineOffset + (isText ? encodeUtf8(line.slice(0, index)).length : index);
  }

  #badLineEnd(found: string, index: number): HttpMessageError {
    const expected = this.isSaved ? 'CRLF or LF' : 'CRLF';
    const problem = `Expected ${expected} at the end of a line, but found a bare ${found}`;
    return new HttpMessageError('INVALID_LINE_END', problem, this.lineOffset + index);
  }
}
