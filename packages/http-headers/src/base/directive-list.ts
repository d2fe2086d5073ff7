import { checkObject } from '../errors.ts';
import type { RepeatRule } from '../header.ts';
import { checkCount, parseDigits } from '../syntax/integer.ts';
import { parseList, replace } from '../syntax/list.ts';
import {
  checkParameter,
  formatPairs,
  parseDirective,
  valueOf,
  type Directive,
} from '../syntax/parameters.ts';
import { toRecord } from '../syntax/text.ts';
import { checkToken } from '../syntax/token.ts';
import { TypedHeader, type Grammar } from './typed-header.ts';

/** Directives by name. `true` is one without a value; `false` and `undefined` leave it out. */
export type DirectivesInit = Readonly<Record<string, string | number | boolean | undefined>>;

/** A comma-separated list of `name` and `name=value`. Names compare without case. */
export abstract class DirectiveList extends TypedHeader<readonly Directive[]> {
  /** The lines of this field make one list. */
  static readonly repeats: RepeatRule = 'list';
  /** @internal */
  static override readonly grammar: Grammar<readonly Directive[]> = {
    expected: 'a list of name=value',
    empty: [],
    parse: (text) => parseList(text, parseDirective),
  };

  constructor(directives: DirectivesInit = {}) {
    super();
    for (const [name, value] of Object.entries(checkObject(this, directives))) {
      this.addDirective(name, value ?? false);
    }
  }

  /** Whether there is no directive. */
  isEmpty(): boolean {
    return this.value.length === 0;
  }

  /** Whether the directive is there. */
  hasDirective(name: string): boolean {
    return this.getDirective(name) !== null;
  }

  /** The directive's first value, `true` if it stands without one, or `null` if it is absent. */
  getDirective(name: string): string | true | null {
    return valueOf(this.value, name.toLowerCase()) ?? null;
  }

  /** The directive's value, if that is a whole number from 0. */
  getNumber(name: string): number | undefined {
    return parseDigits(this.getDirective(name));
  }

  /** Every directive, by lower-case name. */
  getDirectives(): Record<string, string | true> {
    return toRecord(this.value);
  }

  /** Adds a directive, in place of any of that name. A value of `false` removes it. */
  addDirective(name: string, value: string | number | boolean = true): this {
    const key = checkToken(this, name, 'directive name').toLowerCase();
    const given = typeof value === 'number' ? checkCount(this, value, `value of ${key}`) : value;
    if (given === false) return this.removeDirective(key);
    return this.#put(key, given === true ? [key, true] : checkParameter(this, key, given));
  }

  /** Removes every directive of that name. */
  removeDirective(name: string): this {
    return this.hasDirective(name) ? this.#put(name.toLowerCase()) : this;
  }

  #put(name: string, directive?: Directive): this {
    const directives = replace(this.value, ([other]) => other === name, directive);
    // These are quoted even where they are tokens: RFC 9111 5.2.2, RFC 7616 3.5.
    const written = formatPairs(directives, /^(?:no-cache|private|nextnonce|rspauth|cnonce)$/);
    return this.write(written.join(', '));
  }
}
