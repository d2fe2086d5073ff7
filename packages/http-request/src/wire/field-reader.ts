import { describeCharacter, HttpMessageError, quote } from '../errors.ts';
import { checkLineCount, type Section } from '../limits.ts';
import type { Fields } from './fields.ts';
import { isBlank, NOT_FIELD_TEXT, NOT_TOKEN, sliceTrimmed } from './grammar.ts';
import type { Head } from './head.ts';
import type { Input } from './input.ts';

/** Reads header or trailer lines up to their blank line: RFC 9112 section 5. */
export class FieldReader {
  readonly fields: Fields = [];
  readonly #offsets: number[] = [];
  readonly #input: Input;
  readonly #section: Section;
  readonly #sectionOffset: number;
  #lines = 0;

  constructor(input: Input, section: Section, sectionOffset: number) {
    this.#input = input;
    this.#section = section;
    this.#sectionOffset = sectionOffset;
  }

  /** Reads what has come, and says whether the section is complete. */
  read(): boolean {
    const input = this.#input;
    for (;;) {
      const line = input.readLine(this.#section, this.#sectionOffset);
      if (line === undefined) return input.isSaved;
      // An editor may leave indentation on the blank line, where nobody can see it.
      if (line === '' || (input.isSaved && sliceTrimmed(line, 0, line.length) === '')) return true;
      checkLineCount(++this.#lines, input.limits, input.lineOffset);
      if (isBlank(line.charCodeAt(0))) this.#unfold(line);
      else this.#add(line);
    }
  }

  /** The head that these lines and a start line make. */
  toHead<Line>(line: Line): Line & Omit<Head, 'version'> {
    return { ...line, fields: this.fields, locate: (field) => this.#offsets[field] };
  }

  #add(line: string): void {
    const colon = line.search(NOT_TOKEN);
    if (colon < 1 || line[colon] !== ':') {
      const index = colon < 0 ? line.length : colon;
      const expected = index === 0 ? 'a header name' : 'a colon after the header name';
      const hint = this.#input.isSaved ? `; ${likelyCause(line)}` : '';
      throw this.#invalid(
        `Expected ${expected}, but found ${describeCharacter(line, index)}${hint}`,
        line,
        index,
      );
    }
    const name = line.slice(0, colon);
    this.fields.push(name, this.#valueOf(name, line, colon + 1));
    this.#offsets.push(this.#input.lineOffset);
  }

  #unfold(line: string): void {
    const name = this.fields.at(-2);
    if (name === undefined || !this.#input.isSaved) {
      const problem = 'Expected a header name, but found white space, as in a folded line';
      throw this.#invalid(problem, line, 0);
    }
    const more = this.#valueOf(name, line, 0);
    const value = this.fields.pop();
    this.fields.push(value ? `${value} ${more}` : more);
  }

  #valueOf(name: string, line: string, start: number): string {
    const index = line.search(NOT_FIELD_TEXT);
    if (index < 0) return sliceTrimmed(line, start, line.length);
    const problem = `The value of ${quote(name)} holds the control character ${describeCharacter(line, index)}`;
    throw this.#invalid(problem, line, index);
  }

  #invalid(problem: string, line: string, index: number): HttpMessageError {
    return new HttpMessageError('INVALID_HEADER', problem, this.#input.offsetIn(line, index));
  }
}

/** Why a saved line is no header. A browser's tools list the pseudo-headers among the others. */
function likelyCause(line: string): string {
  return /^:[a-z]+:/.test(line)
    ? 'remove the pseudo-headers of HTTP/2, and give :authority as Host'
    : 'a body needs a blank line before it';
}
