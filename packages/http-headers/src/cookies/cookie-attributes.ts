import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { check, refuse } from '../errors.ts';
import { formatHttpDate, parseLooseDate } from '../syntax/http-date.ts';
import { parseDigits } from '../syntax/integer.ts';
import { replace } from '../syntax/list.ts';
import { equalsIgnoreCase, splitPair } from '../syntax/text.ts';
import { checkDate } from '../syntax/time-string.ts';

import { splitPieces, stripQuotes } from './cookie-pair.ts';

/** When a cookie goes with a request from another site. */
export type SameSite = 'Strict' | 'Lax' | 'None';

/** A cookie's name, its value and its attributes, each as it is written. */
type Parts = readonly [name: string, value: string, attributes: readonly string[]];

/** A Domain attribute without its leading dot, in lower case. */
export function canonicalDomain(domain: string): string {
  return domain.replace(/^\./, '').toLowerCase();
}

function parseSameSite(text: string): SameSite | undefined {
  return (['Strict', 'Lax', 'None'] as const).find((name) => equalsIgnoreCase(name, text));
}

/**
 * The attributes of a Set-Cookie header. A getter passes over a bad attribute, and of several takes
 * the last. A setter removes its attribute when given `null` or `false`, and leaves the others.
 */
export abstract class CookieAttributes extends TypedHeader<Parts> {
  /** @internal [RFC 6265 5.2](https://www.rfc-editor.org/rfc/rfc6265#section-5.2) */
  static override readonly grammar: Grammar<Parts> = {
    expected: 'name=value',
    empty: ['', '', []],
    parse(text) {
      const [pair, attributes = ''] = splitPair(text, ';');
      const [name, value] = splitPair(pair);
      return name && value !== undefined ? [name, value, splitPieces(attributes)] : undefined;
    },
  };

  /** Expires, in seconds since 1970. */
  getExpires(): number | undefined {
    return this.#get('Expires', parseLooseDate);
  }

  /** Sets Expires from seconds since 1970, a `Date`, or text such as `+2 days`. */
  setExpires(expires: number | string | Date | null): this {
    const date = typeof expires === 'number' ? new Date(expires * 1000) : expires;
    return this.#set('Expires', date !== null && formatHttpDate(checkDate(this, date)));
  }

  /** Max-Age, in seconds. Zero or less ends the cookie at once. */
  getMaxAge(): number | undefined {
    return this.#get('Max-Age', (text) => {
      const seconds = parseDigits(text.replace(/^-/, ''));
      return seconds && text.startsWith('-') ? -seconds : seconds;
    });
  }

  /** Sets Max-Age, in whole seconds. */
  setMaxAge(seconds: number | string | null): this {
    return this.#setText('Max-Age', seconds, /^-?\d+$/, 'a whole number');
  }

  /** Domain, in lower case and without a leading dot. */
  getDomain(): string | undefined {
    return this.#get('Domain', (text) => canonicalDomain(text) || undefined);
  }

  /** Sets Domain, which sends the cookie to the hosts under it too. */
  setDomain(domain: string | null): this {
    return this.#setText('Domain', domain, /^\.?\w[\w.-]*$/, 'an ASCII host');
  }

  /** Path, if it starts with a slash. */
  getPath(): string | undefined {
    const path = this.#get('Path', String);
    return path?.startsWith('/') ? path : undefined;
  }

  /** Sets Path. */
  setPath(path: string | null): this {
    return this.#setText('Path', path, /^\/[ -:<-~]*(?<! )$/, '"/" and ASCII without ";"');
  }

  /** Version, of the obsolete RFC 2109. */
  getVersion(): number | undefined {
    return this.#get('Version', (text) => parseDigits(stripQuotes(text)));
  }

  /** Sets Version, which browsers ignore. */
  setVersion(version: number | string | null): this {
    return this.#setText('Version', version, /^\d+$/, 'digits');
  }

  /** SameSite, if it is one of the three known values. */
  getSameSite(): SameSite | undefined {
    return parseSameSite(this.#get('SameSite', String) ?? '');
  }

  /** Sets SameSite. Browsers take `None` only together with Secure. */
  setSameSite(sameSite: SameSite | Lowercase<SameSite> | null): this {
    const known = sameSite !== null && parseSameSite(String(sameSite));
    return this.#set('SameSite', known ?? refuse(this, 'Strict, Lax or None as SameSite'));
  }

  /** Whether the cookie goes only over secure connections. */
  isSecure(): boolean {
    return this.#has('Secure');
  }

  /** Sets or removes Secure. */
  setSecure(secure: boolean): this {
    return this.#set('Secure', !!secure);
  }

  /** Whether the cookie is hidden from scripts. */
  isHttponly(): boolean {
    return this.#has('HttpOnly');
  }

  /** Sets or removes HttpOnly. */
  setHttponly(httpOnly: boolean): this {
    return this.#set('HttpOnly', !!httpOnly);
  }

  /** Whether the cookie is kept apart for each top-level site. */
  isPartitioned(): boolean {
    return this.#has('Partitioned');
  }

  /** Sets or removes Partitioned. Browsers take it only together with Secure. */
  setPartitioned(partitioned: boolean): this {
    return this.#set('Partitioned', !!partitioned);
  }

  /** @internal A cookie prints nothing until it has a name. */
  protected update(name: string, value: string, attributes = this.value[2]): this {
    const text = [`${name}=${value}`, ...attributes].join('; ');
    return this.write(name && text, [name, value, attributes]);
  }

  #get<T>(name: string, parse: (text: string) => T | undefined): T | undefined {
    let found: T | undefined;
    for (const [other, text = ''] of this.value[2].map((piece) => splitPair(piece))) {
      if (equalsIgnoreCase(other, name)) found = parse(text) ?? found;
    }
    return found;
  }

  #has(name: string): boolean {
    return this.#get(name, String) !== undefined;
  }

  #setText(name: string, value: string | number | null, pattern: RegExp, expected: string): this {
    const text = typeof value === 'number' ? `${value}` : value;
    return this.#set(name, text !== null && check(this, text, pattern, `${expected} as ${name}`));
  }

  #set(name: string, value: string | boolean): this {
    if (value === false && !this.#has(name)) return this;
    const attribute = value === false ? undefined : value === true ? name : `${name}=${value}`;
    const isNamed = (piece: string): boolean => equalsIgnoreCase(splitPair(piece)[0], name);
    return this.update(this.value[0], this.value[1], replace(this.value[2], isNamed, attribute));
  }
}
