import { refuse } from '../errors.ts';
import type { Header, HeaderClass } from '../header.ts';
import { checkName } from '../syntax/field.ts';
import { builtInClasses, type BuiltInHeaders } from './built-ins.ts';

/**
 * The type of each header, by lower-case name. Add your own by declaration merging:
 * `declare module '@mortise/http-headers' { interface HeaderTypes { 'x-id': RequestId } }`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Programs merge into it.
export interface HeaderTypes extends BuiltInHeaders {}

/** The type of the header with this name, in any case. */
export type HeaderOf<Name extends string> = Name extends unknown
  ? Lowercase<Name> extends keyof HeaderTypes
    ? HeaderTypes[Lowercase<Name>]
    : Header
  : never;

/** Maps field names to the classes that read them. A new one holds the built-in classes. */
export class HeaderRegistry {
  readonly #classes = new Map(builtInClasses());

  /** Has the class read that field, in place of any other. */
  register<Name extends string>(name: Name, type: HeaderClass<HeaderOf<Name>>): this {
    if (!type?.fromValue) refuse(name, 'a class with fromValue');
    this.#classes.set(checkName(name).toLowerCase(), type);
    return this;
  }

  /** The class that reads that field. */
  get(name: string): HeaderClass | undefined {
    return this.#classes.get(name.toLowerCase());
  }

  /** Each lower-case name with its class. */
  [Symbol.iterator](): IterableIterator<[name: string, type: HeaderClass]> {
    return this.#classes.entries();
  }
}
