import type { Header } from './header.ts';
import { checkName, checkValue, splitLine } from './syntax/field.ts';

/** A header of any name, whose value is plain text. */
export class GenericHeader implements Header {
  readonly #name: string;
  #value: string;

  constructor(name: string, value: string | number = '') {
    this.#name = checkName(name);
    this.#value = checkValue(name, value);
  }

  /** Reads `Name: value`. */
  static fromString(line: string): GenericHeader {
    return new GenericHeader(...splitLine(line));
  }

  /** The name, in the case that it was given. */
  getFieldName(): string {
    return this.#name;
  }

  /** The value as it is sent. */
  getFieldValue(): string {
    return this.#value;
  }

  /** Replaces the value. CR, LF and NUL are refused. */
  setFieldValue(value: string | number): this {
    this.#value = checkValue(this.#name, value);
    return this;
  }

  /** `Name: value`, without a line end. */
  toString(): string {
    return `${this.#name}: ${this.#value}`;
  }
}
