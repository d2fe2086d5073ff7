import { CR, LF } from '../bytes/bytes.ts';
import { describeCharacter } from '../errors.ts';
import { FieldReader } from './field-reader.ts';
import { isToken } from './grammar.ts';
import type { RequestHead, RequestLine } from './head.ts';
import type { Input } from './input.ts';
import { invalidMethod, parseRequestLine } from './start-line.ts';

/** Reads the head of a request strictly, line by line: RFC 9112 section 2.2. */
export class HeadReader {
  readonly #input: Input;
  readonly #headOffset: number;
  #started: { line: RequestLine; headers: FieldReader } | undefined;

  constructor(input: Input) {
    this.#input = input;
    this.#headOffset = input.offset;
  }

  /** Whether more has come than the blank lines that may stand before a request. */
  get hasBegun(): boolean {
    return this.#started !== undefined || this.#input.isInsideLine;
  }

  /** Reads what has come, and gives the head once it is complete. */
  read(): RequestHead | undefined {
    const input = this.#input;
    while (this.#started === undefined) {
      if (input.remaining === 0) return undefined;
      if (!input.isInsideLine) this.#checkFirstByte();
      const text = input.readLine('start line', this.#headOffset);
      if (!text) continue;
      const line = parseRequestLine(text, input);
      this.#started = { line, headers: new FieldReader(input, 'head', this.#headOffset) };
    }
    const { line, headers } = this.#started;
    return headers.read() ? headers.toHead(line) : undefined;
  }

  /** Another protocol, such as TLS, may never send a line end, so it is refused at once. */
  #checkFirstByte(): void {
    const byte = this.#input.bytes[this.#input.index] as number;
    const character = String.fromCharCode(byte);
    if (byte === CR || byte === LF || isToken(character)) return;
    throw invalidMethod(describeCharacter(character, 0), this.#input.offset);
  }
}
