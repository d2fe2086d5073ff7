import type { Header, HeaderClass } from '../header.ts';
import { checkName, checkValue, isSafe, splitLine } from '../syntax/field.ts';
import { trim } from '../syntax/text.ts';
import { builtInClasses } from './built-ins.ts';
import { linesToFetch, linesToPairs, linesToRecord } from './export.ts';
import { entriesOf, entryOf, type HeadersInit } from './init.ts';
import { findLine, findLines, groupLines, joinValues, type Lines } from './lines.ts';
import { parseBlock, type HeaderLimits } from './parse-block.ts';
import { HeaderRegistry, type HeaderOf } from './registry.ts';
import { Views, type View } from './views.ts';

/** A malformed line, or a field whose lines conflict. */
export interface HeaderProblem {
  name: string;
  reason: string;
}

/**
 * Header lines, in order and in their names' case. A line is parsed only when it is asked for, and
 * prints as it came until the program changes it. Names match without case.
 */
export class Headers implements Iterable<Header> {
  #lines: Lines = [];
  #views: Views | undefined;
  #registry: HeaderRegistry | undefined;

  constructor(init?: HeadersInit) {
    if (init !== undefined) this.addHeaders(init);
  }

  /** Reads a block with CRLF or LF, folded lines, a byte-order mark and blank lines around it. */
  static fromString(text: string, limits?: HeaderLimits): Headers {
    const headers = new this();
    headers.#lines = parseBlock(text, limits);
    return headers;
  }

  /** Copies names and values that alternate in one list, as in Node's `rawHeaders`. */
  static fromRaw(raw: readonly string[]): Headers {
    const headers = new this();
    const lines = (headers.#lines = raw.slice());
    let values = '';
    for (let line = 0; line < lines.length; line += 2) {
      checkName(lines[line]);
      values += typeof lines[line + 1] === 'string' ? lines[line + 1] : '\0';
    }
    // One search of all the values is faster than one for each. The slow way names a fault.
    return isSafe(values) ? headers : new this(headers.toPairs());
  }

  /** Appends every line of `init`, or none if one is refused. */
  addHeaders(init: HeadersInit): this {
    for (const entry of entriesOf(init)) this.#append(...entry);
    return this;
  }

  /** Appends a line, given as `Name: value` or as a name and a value. */
  addHeaderLine(line: string): this;
  addHeaderLine(name: string, value: string | number): this;
  addHeaderLine(name: string, value?: string | number): this {
    if (value === undefined) return this.#append(...splitLine(name));
    return this.#append(checkName(name), checkValue(name, value));
  }

  /** Appends a header object. Later changes to it show in the container. */
  addHeader(header: Header): this {
    return this.#append(...entryOf(header));
  }

  /** Replaces every line of the name with one, which stands where the first of them stood. */
  setHeader(header: Header): this;
  setHeader(name: string, value: string | number): this;
  setHeader(name: Header | string, value?: string | number): this {
    if (typeof name !== 'string') return this.#replace(...entryOf(name));
    return this.#replace(checkName(name), checkValue(name, value));
  }

  /** Removes that object's lines, or every line of that name, and says whether there were any. */
  removeHeader(header: Header | string): boolean {
    const lines = this.#settled();
    const found =
      typeof header === 'string' ? findLines(lines, header) : this.#tie().linesOf(header);
    this.#tie().remove(found);
    return found.length > 0;
  }

  /** Removes every line. */
  clearHeaders(): this {
    this.#lines = [];
    this.#views = undefined;
    return this;
  }

  /** Whether there is a line of that name. */
  has(name: string): boolean {
    return findLine(this.#lines, name) >= 0;
  }

  /**
   * The header of that name, or an array where it has several lines. A malformed or unknown one is
   * a `GenericHeader`.
   */
  get(name: string): Header | Header[] | undefined {
    const headers = findLines(this.#settled(), name).map((line) => this.#header(line));
    return headers.length > 1 ? headers : headers[0];
  }

  /**
   * The field as one typed header, or `undefined` if it is absent, malformed or in conflict. The
   * lines of a list are combined; of Content-Type it is the last, and of other fields the first.
   */
  getOne<Name extends string>(name: Name): HeaderOf<Name> | undefined {
    const field = findLines(this.#settled(), name);
    const view = field.length > 0 ? this.#field(field) : undefined;
    return view?.fault ? undefined : (view?.header as HeaderOf<Name> | undefined);
  }

  /** A typed header for each well-formed line of that name. */
  getAll<Name extends string>(name: Name): HeaderOf<Name>[] {
    return findLines(this.#settled(), name)
      .map((line) => this.#view(line))
      .flatMap((view) => (view.fault ? [] : [view.header as HeaderOf<Name>]));
  }

  /** The values of that name, unparsed, and joined with commas (for Cookie, semicolons). */
  getLine(name: string): string | undefined {
    const field = findLines(this.#settled(), name);
    return field.length > 0 ? joinValues(this.#lines, field) : undefined;
  }

  /** Each malformed line, and each field whose lines conflict. It parses every line. */
  validate(): HeaderProblem[] {
    const lines = this.#settled();
    return [...groupLines(lines)].flatMap((field) => {
      const name = lines[field[0]!]!;
      const reasons = field.flatMap((line) => this.#view(line).fault ?? []);
      const whole = this.#field(field);
      if (reasons.length === 0 && (!whole || whole.fault))
        reasons.push(`Conflicting ${name} lines.`);
      return reasons.map((reason) => ({ name, reason }));
    });
  }

  /** The number of lines. */
  count(): number {
    return this.#settled().length / 2;
  }

  /** A header for each line that is there when iteration starts. */
  [Symbol.iterator](): IterableIterator<Header> {
    return this.toPairs()
      .map((_, index) => this.#header(index * 2))
      .values();
  }

  /** Parses every line now. It is always `true`; `validate` tells what is malformed. */
  forceLoading(): boolean {
    this[Symbol.iterator]();
    return true;
  }

  /** The lines, each ended with CRLF. */
  toString(): string {
    return this.toPairs()
      .map(([name, value]) => `${name}: ${value}\r\n`)
      .join('');
  }

  /** Maps each name to its text, or to an array where it has several lines. */
  toArray(): Record<string, string | string[]> {
    return linesToRecord(this.#settled());
  }

  /** A `[name, value]` pair for each line. */
  toPairs(): [name: string, value: string][] {
    return linesToPairs(this.#settled());
  }

  /** Fetch `Headers`. A value with characters above U+00FF is given as its UTF-8 bytes. */
  toFetch(): globalThis.Headers {
    return linesToFetch(this.#settled());
  }

  /** A copy that shares the registry, and no header object. */
  clone(): Headers {
    const copy = new Headers();
    copy.#lines = this.#settled().slice();
    copy.#registry = this.#registry;
    return copy;
  }

  /** The registry in use. Unless one was set, it is this container's own. */
  getRegistry(): HeaderRegistry {
    return (this.#registry ??= new HeaderRegistry());
  }

  /** Has this registry's classes read the lines from now on. */
  setRegistry(registry: HeaderRegistry): this {
    this.#registry = registry;
    return this;
  }

  /** The lines, with every change that the program has made to a header object. */
  #settled(): Lines {
    this.#views?.settle();
    return this.#lines;
  }

  #tie(): Views {
    return (this.#views ??= new Views(this.#lines));
  }

  #append(name: string, value: string, header?: Header): this {
    const line = this.#lines.push(name, value) - 2;
    if (header) this.#tie().adopt(line, header);
    return this;
  }

  #replace(name: string, value: string, header?: Header): this {
    const lines = this.#settled();
    if (!this.has(name)) return this.#append(name, value, header);
    const [line = 0, ...others] = findLines(lines, name);
    lines[line] = name;
    lines[line + 1] = value;
    this.#tie().remove(others);
    this.#tie().adopt(line, header);
    return this;
  }

  #classOf(line: number): HeaderClass | undefined {
    return (this.#registry ?? builtInClasses()).get(this.#lines[line]!.toLowerCase());
  }

  #header(line: number): Header {
    return this.#views?.added(line) ?? this.#view(line).header;
  }

  #view(line: number): View {
    return this.#tie().load([line], this.#classOf(line));
  }

  /** The view of a whole field, by its class's rule for repeated lines; none if they conflict. */
  #field(field: readonly number[]): View | undefined {
    const lines = this.#lines;
    const type = this.#classOf(field[0]!);
    const rule = field.length === 1 ? 'list' : type?.repeats;
    if (rule === 'list') return this.#tie().load(field, type);
    if (rule !== 'same') return this.#view(field.at(rule === 'last' ? -1 : 0)!);
    const [value, other] = new Set(field.map((line) => trim(lines[line + 1]!)));
    return other === undefined ? this.#tie().load(field, type, value) : undefined;
  }
}
