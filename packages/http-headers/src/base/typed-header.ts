import { InvalidHeaderError, refuse } from '../errors.ts';
import type { Header } from '../header.ts';
import { checkValue, splitLine } from '../syntax/field.ts';
import { equalsIgnoreCase, trim } from '../syntax/text.ts';

/** How a field value is read. */
export interface Grammar<T> {
  /** Ends the sentence "expected …" in the error for a malformed value, if a value can be one. */
  readonly expected?: string;
  /** What an empty header holds. */
  readonly empty: T;
  /** Reads a trimmed value, or gives `undefined` if it is malformed. */
  parse(text: string): T | undefined;
}

/**
 * The base of the built-in headers. It holds a value's text beside its meaning, so that what was
 * received prints unchanged. Both are replaced together, and only once every check has passed.
 */
export abstract class TypedHeader<T> implements Header {
  /** The field's name, as its standard spells it. */
  declare static readonly fieldName: string;
  /** @internal */
  declare static readonly grammar: Grammar<unknown>;

  #text = '';
  #value: T | undefined;

  /** Reads a field value, and throws `InvalidHeaderError` if it is malformed. */
  static fromValue<H extends Header>(this: new () => H, value: string): H {
    const header = new this();
    (header as Header as TypedHeader<unknown>).write(value);
    return header;
  }

  /** Reads `Name: value`, and throws `InvalidHeaderError` if it is malformed or of another field. */
  static fromString<H extends Header>(this: new () => H, line: string): H {
    const type = this as unknown as typeof TypedHeader & (new () => H);
    const [name, value] = splitLine(line);
    if (equalsIgnoreCase(name, type.fieldName)) return type.fromValue<H>(value);
    throw new InvalidHeaderError(
      'INVALID_NAME',
      `Invalid header name: expected ${type.fieldName}.`,
    );
  }

  /** The field's name, as its standard spells it. */
  getFieldName(): string {
    return (this.constructor as typeof TypedHeader).fieldName;
  }

  /** The value as it is sent: what was received, until the program changes it. */
  getFieldValue(): string {
    return this.#text;
  }

  /** `Name: value`, without a line end. */
  toString(): string {
    return `${this.getFieldName()}: ${this.getFieldValue()}`;
  }

  /** @internal What the value means. It is never changed in place, nor handed to the program. */
  protected get value(): T {
    return this.#value ?? this.#grammar.empty;
  }

  /** @internal What the value means, as a copy that the program may keep and change. */
  protected copy(): T {
    return this.#grammar.parse(trim(this.#text)) ?? structuredClone(this.#grammar.empty);
  }

  /** @internal Replaces the text. Its meaning is parsed from it, unless that is given. */
  protected write(given: string, value?: T): this {
    const text = checkValue(this.getFieldName(), given);
    this.#value = value ?? this.#grammar.parse(trim(text)) ?? refuse(this, this.#grammar.expected!);
    this.#text = text;
    return this;
  }

  /** @internal Adds members, if there are any, to the end of a comma-separated value. */
  protected append(members: string): this {
    return members ? this.write(trim(this.#text) ? `${this.#text}, ${members}` : members) : this;
  }

  get #grammar(): Grammar<T> {
    return (this.constructor as typeof TypedHeader).grammar as Grammar<T>;
  }
}
