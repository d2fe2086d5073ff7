import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import type { RepeatRule } from '../header.ts';
import { replace } from '../syntax/list.ts';
import { splitPair, toList } from '../syntax/text.ts';
import { checkToken } from '../syntax/token.ts';
import { readValue, splitPieces, writeValue } from './cookie-pair.ts';
import type { SetCookie } from './set-cookie.ts';

/** A piece without `=` is the value of a cookie without a name, as browsers send it. */
function toCookie(piece: string): [name: string, value: string] {
  const [name, value] = splitPair(piece);
  return value === undefined ? ['', name] : [name, value];
}

/**
 * The cookies that a client sends. Names are case-sensitive, and may repeat.
 * [RFC 6265 5.4](https://www.rfc-editor.org/rfc/rfc6265#section-5.4)
 */
export class Cookie extends TypedHeader<readonly string[]> implements Iterable<[string, string]> {
  static override readonly fieldName = 'Cookie';
  /** The lines of this field make one list. */
  static readonly repeats: RepeatRule = 'list';
  /** @internal Any text is a list of cookies. Each is held as it is written. */
  static override readonly grammar: Grammar<readonly string[]> = { empty: [], parse: splitPieces };

  #encode = true;

  constructor(cookies?: Readonly<Record<string, string>> | Iterable<readonly [string, string]>) {
    super();
    if (cookies === undefined) return;
    const pairs =
      Symbol.iterator in Object(cookies)
        ? [...(cookies as Iterable<readonly [string, string]>)]
        : Object.entries(cookies);
    this.#update(pairs.map((pair) => this.#format(...(toList(pair) as [string, string]))));
  }

  /** The header that sends these cookies back, with their values exactly as they were set. */
  static fromSetCookieArray(setCookies: readonly SetCookie[]): Cookie {
    const pairs = setCookies.map((cookie) => cookie.getFieldValue().split(';', 1));
    return new Cookie().#update(splitPieces(pairs.join(';')));
  }

  /** The value of the first cookie of that name. */
  get(name: string): string | undefined {
    for (const piece of this.value) {
      const cookie = piece.startsWith(name) && toCookie(piece);
      if (cookie && cookie[0] === name) return readValue(cookie[1], this.#encode);
    }
    return undefined;
  }

  /** The value of each cookie of that name. */
  getAll(name: string): string[] {
    return [...this].flatMap(([other, value]) => (other === name ? [value] : []));
  }

  /** Whether there is a cookie of that name. */
  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /** Sets a cookie, in place of any of that name. The others stay as they are written. */
  set(name: string, value: string): this {
    return this.#put(name, this.#format(name, value));
  }

  /** Removes every cookie of that name. */
  remove(name: string): this {
    return this.has(name) ? this.#put(name) : this;
  }

  /** Whether values are percent-encoded when set, and decoded when read. They are by default. */
  getEncodeValue(): boolean {
    return this.#encode;
  }

  /** With `false`, values are read and set as they are written, and an illegal one is refused. */
  setEncodeValue(encode: boolean): this {
    this.#encode = encode;
    return this;
  }

  /** Each cookie's name and value, in order. */
  *[Symbol.iterator](): IterableIterator<[name: string, value: string]> {
    for (const [name, value] of this.value.map(toCookie)) {
      yield [name, readValue(value, this.#encode)];
    }
  }

  #format(name: string, value: string): string {
    return `${checkToken(this, name, 'cookie name')}=${writeValue(this, value, this.#encode)}`;
  }

  #put(name: string, piece?: string): this {
    return this.#update(replace(this.value, (other) => toCookie(other)[0] === name, piece));
  }

  #update(pieces: readonly string[]): this {
    return this.write(pieces.join('; '), pieces);
  }
}
