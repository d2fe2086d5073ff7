// https://www.rfc-editor.org/rfc/rfc9110#section-5.6.6
import { checkObject } from '../errors.ts';
import type { Header } from '../header.ts';
import { parseList } from './list.ts';
import { checkText, quote, unquote } from './quoted-string.ts';
import { splitPair } from './text.ts';
import { checkToken, TOKEN } from './token.ts';

/** A lower-case name and its unquoted value. */
export type Parameter = readonly [name: string, value: string];

/** A parameter that may stand without a value, and is then `true`. */
export type Directive = readonly [name: string, value: string | true];

/**
 * Reads `name`, `name=value` or `name="value"`. Senders often put spaces around the sign and leave
 * `/` or `:` unquoted, so both are taken.
 */
export function parseDirective(text: string): Directive | undefined {
  const [name, written] = splitPair(text);
  const value = written === undefined || (/[ \t"]/.test(written) ? unquote(written) : written);
  return TOKEN.test(name) && value !== undefined ? [name.toLowerCase(), value] : undefined;
}

/** Reads `name=value` or `name="value"`. */
export function parseParameter(text: string): Parameter | undefined {
  const directive = parseDirective(text);
  return directive?.[1] === true ? undefined : (directive as Parameter | undefined);
}

/** Reads pieces between semicolons, where a repeated name is an error: readers would disagree. */
export function parseUnique<T extends Directive>(
  text: string,
  parse: (piece: string) => T | undefined,
): T[] | undefined {
  const pairs = parseList(text, parse, ';');
  return new Map(pairs as Directive[] | undefined).size === pairs?.length ? pairs : undefined;
}

/** The first value of a lower-case name. */
export function valueOf<T>(pairs: readonly (readonly [string, T])[], name: string): T | undefined {
  return pairs.find((pair) => pair[0] === name)?.[1];
}

/** Checks a parameter that the program sets. */
export function checkParameter(header: Header, name: string, value: string): Parameter {
  return [
    checkToken(header, name, 'parameter name').toLowerCase(),
    checkText(header, value, `value of ${name}`),
  ];
}

/** Checks the parameters that the program sets, leaving out those that are `undefined`. */
export function checkParameters(
  header: Header,
  parameters: Readonly<Record<string, string | undefined>>,
): Parameter[] {
  return Object.entries(checkObject(header, parameters)).flatMap(([name, value]) =>
    value === undefined ? [] : [checkParameter(header, name, value)],
  );
}

/** Writes each pair. A value is quoted where it must be, and wherever `quoted` matches its name. */
export function formatPairs(pairs: Iterable<Directive>, quoted?: RegExp): string[] {
  return Array.from(pairs, ([name, value]) =>
    value === true
      ? name
      : `${name}=${TOKEN.test(value) && !quoted?.test(name) ? value : quote(value)}`,
  );
}
