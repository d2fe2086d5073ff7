import { ByteBuffer } from '../bytes/byte-buffer.ts';
import { CR, LF } from '../bytes/bytes.ts';
import { HttpMessageError } from '../errors.ts';
import { checkBodySize } from '../limits.ts';
import { FieldReader } from './field-reader.ts';
import type { Fields } from './fields.ts';
import { sliceTrimmed } from './grammar.ts';
import type { Input } from './input.ts';

// One `; name`, `; name=token` or `; name="quoted"`: RFC 9112 section 7.1.1.
const CHUNK_EXTENSION =
  /[ \t]*;[ \t]*[\w!#$%&'*+.^`|~-]+(?:[ \t]*=[ \t]*(?:[\w!#$%&'*+.^`|~-]+|"(?:[\t !#-[\]-~\x80-\uffff]|\\[\t -~\x80-\uffff])*"))?/y;

/** A body that has been read. */
export interface Body<Content = string | Uint8Array> {
  content: Content;
  trailers?: Fields | undefined;
}

type Step = 'size' | 'data' | 'carriage return' | 'line feed' | 'trailers';

/** Reads a body of a known size, or a chunked one: RFC 9112 sections 6.2 and 7.1. */
export class BodyReader {
  readonly #input: Input;
  readonly #isChunked: boolean;
  readonly #content: ByteBuffer;
  #step: Step;
  /** Whether the size line of a saved chunk ended with CRLF. */
  #hadCrlf = false;
  #sizeLineOffset: number;
  /** The bytes of the body or of the chunk that are still to come. */
  #awaited: number;
  #trailers: FieldReader | undefined;

  constructor(input: Input, size: number | 'chunked') {
    this.#input = input;
    this.#isChunked = size === 'chunked';
    this.#content = new ByteBuffer(size === 'chunked' ? input.limits.maxBodyBytes : size);
    this.#step = size === 'chunked' ? 'size' : 'data';
    this.#sizeLineOffset = input.offset;
    this.#awaited = size === 'chunked' ? 0 : size;
  }

  /** Says what has not come, for an input that ends too early. */
  get missing(): string {
    if (this.#step === 'trailers') return 'the blank line after the last chunk';
    return this.#isChunked
      ? 'the last chunk'
      : `the last ${this.#awaited} of the body's ${this.#content.length + this.#awaited} bytes`;
  }

  /** Reads what has come, and gives the body once it is complete. */
  read(): Body<Uint8Array> | undefined {
    const input = this.#input;
    while (this.#trailers === undefined) {
      if (input.remaining === 0) return undefined;
      if (this.#step === 'size') this.#readSize();
      else if (this.#step !== 'data') this.#readChunkEnd();
      else {
        const piece = input.read(this.#awaited);
        this.#content.append(piece);
        this.#awaited -= piece.length;
        if (this.#awaited > 0) return undefined;
        if (!this.#isChunked) return { content: this.#content.take() };
        this.#step = 'carriage return';
      }
    }
    if (!this.#trailers.read()) return undefined;
    return { content: this.#content.take(), trailers: this.#trailers.fields };
  }

  #readSize(): void {
    const input = this.#input;
    const line = input.readLine('chunk size line', this.#sizeLineOffset);
    if (line === undefined) return;
    this.#awaited = parseChunkSize(line, input);
    this.#hadCrlf = input.isSaved && input.bytes[input.index - 2] === CR;
    checkBodySize(this.#content.length + this.#awaited, input.limits, input.lineOffset);
    this.#step = this.#awaited > 0 ? 'data' : 'trailers';
    if (this.#awaited === 0)
      this.#trailers = new FieldReader(input, 'trailer section', input.offset);
  }

  #readChunkEnd(): void {
    const input = this.#input;
    const byte = input.bytes[input.index];
    if (byte === CR && this.#step === 'carriage return') this.#step = 'line feed';
    else if (byte === LF && (this.#step === 'line feed' || this.#mayEndWithLf()))
      this.#step = 'size';
    else {
      const problem = 'Expected a line end after as many bytes as the size of the chunk says';
      throw new HttpMessageError('INVALID_CHUNK', problem, input.offset);
    }
    input.index++;
    this.#sizeLineOffset = input.offset;
  }

  /** Among CRLF lines, a saved chunk that ends with CR is a byte short and has taken in that CR. */
  #mayEndWithLf(): boolean {
    const { isSaved, bytes, index } = this.#input;
    return isSaved && !(this.#hadCrlf && bytes[index - 1] === CR);
  }
}

function parseChunkSize(line: string, input: Input): number {
  const digits = line.search(/[^\da-f]|$/i);
  let index = digits;
  while (digits > 0 && index < line.length) {
    CHUNK_EXTENSION.lastIndex = index;
    if (!CHUNK_EXTENSION.test(line)) break;
    index = CHUNK_EXTENSION.lastIndex;
  }
  const rest = input.isSaved ? sliceTrimmed(line, index, line.length) : line.slice(index);
  if (digits > 0 && rest === '') return Number.parseInt(line.slice(0, digits), 16);
  const expected =
    digits > 0
      ? 'an extension or a line end after the size of a chunk'
      : 'the size of a chunk, in hexadecimal';
  const hint = input.isSaved ? '; if the body is already decoded, remove Transfer-Encoding' : '';
  throw new HttpMessageError(
    'INVALID_CHUNK',
    `Expected ${expected}${hint}`,
    input.offsetIn(line, index),
  );
}
