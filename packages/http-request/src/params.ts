import {
  buildQuery,
  parseQuery,
  parseQueryPairs,
  type HttpUri,
  type QueryLimits,
  type QueryValue,
} from '@mortise/uri';
import { invalidArgument } from './errors.ts';
import { resolveLimits, type Limits } from './limits.ts';
import { withinQueryLimits } from './query-limits.ts';
import { isUploadedFile } from './uploaded-file.ts';

/** The nested view of `Params`. It inherits nothing from `Object.prototype`. */
export interface ParamsObject<T = string> {
  [name: string]: ParamsValue<T>;
}

/** A value in the nested view of `Params`. */
export type ParamsValue<T = string> = T | ParamsValue<T>[] | ParamsObject<T>;

type Pair<T> = readonly [name: string, value: T];

const NO_LIMITS = { maxPairs: Infinity };

/**
 * The ordered pairs of a query or a form. A name may repeat, and is matched exactly, so a client
 * can never turn a value into an array or an object.
 */
export class Params<T = string> implements Iterable<[name: string, value: T]> {
  #pairs: Pair<T>[] = [];
  #limits: Limits;
  /** The URI whose query these are, and that query as it was when `#pairs` was read from it. */
  #uri: HttpUri | undefined;
  #query: string | undefined;

  /** Takes pairs, or an object whose values are files or arrays of them. */
  constructor(
    init?:
      | Iterable<readonly [name: string, value: T]>
      | Readonly<
          Record<string, (T & { filename: string }) | readonly (T & { filename: string })[]>
        >,
    limits?: QueryLimits,
  );
  /** Takes URL-encoded text, or an object as `buildQuery` writes it. */
  constructor(init: string extends T ? string | object : never, limits?: QueryLimits);
  constructor(init?: string | object, limits?: QueryLimits) {
    this.#limits = resolveLimits(limits);
    if (typeof init === 'string') this.#pairs = this.#parse(init);
    else if (init !== undefined)
      for (const [name, value] of pairsOf(init)) this.append(name, value as T);
  }

  /** The first value of exactly that name, or else the fallback, or else `null`. */
  get(name: string): T | null;
  get<F>(name: string, fallback: F): T | F;
  get(name: string, fallback: unknown = null): unknown {
    const pair = this.#read().find((candidate) => candidate[0] === name);
    return pair ? pair[1] : fallback;
  }

  /** Every value of that name, in order. */
  getAll(name: string): T[] {
    return this.#read().flatMap((pair) => (pair[0] === name ? [pair[1]] : []));
  }

  /** Whether there is a pair of that name. */
  has(name: string): boolean {
    return this.#read().some((pair) => pair[0] === name);
  }

  /** Gives a name one value, where it first stood or else last. */
  set(name: string, value: T): this {
    const pair = toPair(name, value);
    if (this.#uri) this.#uri.setQueryParam(name, value as string);
    else {
      const first = this.#pairs.findIndex((other) => other[0] === name);
      if (first >= 0) this.remove(name);
      this.#pairs.splice(first < 0 ? Infinity : first, 0, pair);
    }
    return this;
  }

  /** Adds a pair at the end. */
  append(name: string, value: T): this {
    const pair = toPair(name, value);
    if (this.#uri) this.#uri.addQueryParam(name, value as string);
    else this.#pairs.push(pair);
    return this;
  }

  /** Removes every pair of that name. */
  remove(name: string): this {
    if (this.#uri) this.#uri.removeQueryParam(name);
    else this.#pairs = this.#pairs.filter((pair) => pair[0] !== name);
    return this;
  }

  /** The number of pairs. */
  count(): number {
    return this.#read().length;
  }

  /** The nested view, as `parseQuery` gives it: `a[b]=1`, `a[]=1`, and a repeated name as an array. */
  toArray(): ParamsObject<T> {
    // Each value is stood in for by its place, so that files nest as text does.
    const pairs = this.#read();
    const query = printPairs(pairs.map(([name], index) => [name, index]));
    const limits = { ...this.#limits, ...NO_LIMITS };
    const fill = (node: QueryValue): ParamsValue<T> => {
      if (typeof node === 'string') return (pairs[Number(node)] as Pair<T>)[1];
      const branch = node as Record<string, unknown>;
      for (const key of Object.keys(branch)) branch[key] = fill(branch[key] as QueryValue);
      return branch as ParamsObject<T>;
    };
    return fill(withinQueryLimits(() => parseQuery(query, limits), limits)) as ParamsObject<T>;
  }

  /** The nested view, so that `JSON.stringify` shows the pairs. */
  toJSON(): ParamsObject<T> {
    return this.toArray();
  }

  /** The pairs, URL-encoded. A request's query prints as its URI holds it, and a file as its name. */
  toString(): string {
    return this.#uri ? (this.#uri.getQuery() ?? '') : printPairs(this.#pairs);
  }

  /** Each `[name, value]`, in order. It is safe to change the pairs meanwhile. */
  [Symbol.iterator](): Iterator<[name: string, value: T]> {
    return this.#read()
      .map(([name, value]): [string, T] => [name, value])
      .values();
  }

  // The package's own members start with "~", for the reason that `Message` gives.

  /** @internal Takes pairs that nobody else holds, without a copy. */
  '~adopt'(pairs: Pair<T>[]): this {
    this.#pairs = pairs;
    return this;
  }

  /** @internal Whether these are the query of a request. */
  '~isBound'(): boolean {
    return this.#uri !== undefined;
  }

  /** @internal Becomes a view of a URI's query or, without one, keeps what it last held. */
  '~bind'(uri: HttpUri | undefined, limits = this.#limits): this {
    if (!uri && this.#uri) this.#pairs = this.#parse(this.toString(), NO_LIMITS);
    this.#uri = uri;
    this.#query = undefined;
    this.#limits = limits;
    return this;
  }

  #read(): Pair<T>[] {
    const query = this.#uri && (this.#uri.getQuery() ?? '');
    if (query !== undefined && query !== this.#query) {
      this.#pairs = this.#parse(query);
      this.#query = query;
    }
    return this.#pairs;
  }

  #parse(text: string, limits: Pick<Limits, 'maxPairs'> = this.#limits): Pair<T>[] {
    const pairs: Pair<unknown>[] = withinQueryLimits(
      () => parseQueryPairs(text, limits),
      this.#limits,
    );
    return pairs as Pair<T>[];
  }
}

/** Refuses what is not a `Params`, of either copy of this package. */
export function requireParams<T>(params: Params<T>): Params<T> {
  if (typeof params?.['~isBound'] !== 'function') throw invalidArgument('Params', params);
  return params;
}

function toPair<T>(name: string, value: T): Pair<T> {
  if (typeof name !== 'string') throw invalidArgument('a string as the name', name);
  if (value == null) throw invalidArgument('a value', value);
  return [name, value];
}

function pairsOf(init: object): Iterable<Pair<unknown>> {
  if (typeof init !== 'object' || init === null)
    throw invalidArgument('text, an object or pairs', init);
  if (Symbol.iterator in init) return Array.from(init as Iterable<unknown>, requirePair);
  return Object.entries(init).flatMap(([name, value]): Pair<unknown>[] => {
    const values: unknown[] = Array.isArray(value) ? value : [value];
    return values.some(isUploadedFile)
      ? values.map((file) => [name, file])
      : parseQueryPairs(buildQuery({ [name]: value }), NO_LIMITS);
  });
}

/** Text would be taken apart as if its first two characters were a name and a value. */
function requirePair(pair: unknown): Pair<unknown> {
  if (!Array.isArray(pair) || pair.length !== 2)
    throw invalidArgument('a [name, value] pair', pair);
  return pair as [string, unknown];
}

function printPairs(pairs: readonly Pair<unknown>[]): string {
  return pairs
    .map(([name, value]) => buildQuery({ [name]: isUploadedFile(value) ? value.filename : value }))
    .join('&');
}
