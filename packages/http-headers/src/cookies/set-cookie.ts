import type { UriInput } from '@mortise/uri';

import { attempt, checkObject, refuse } from '../errors.ts';
import type { Header } from '../header.ts';
import { now } from '../syntax/time-string.ts';
import { checkToken } from '../syntax/token.ts';
import { canonicalDomain, CookieAttributes, type SameSite } from './cookie-attributes.ts';
import { isQuoted, readValue, stripQuotes, writeValue } from './cookie-pair.ts';

/** Reads a request's URI as a browser does, so that its host is canonical. */
function toUrl(uri: UriInput): URL {
  return attempt(() => new URL(String(uri))) ?? refuse('Set-Cookie', 'an absolute URI');
}

/** The attributes of a new cookie. */
export interface SetCookieOptions {
  /** Seconds since 1970, a `Date`, or text such as `+2 days`. */
  expires?: number | string | Date | undefined;
  /** In seconds. */
  maxAge?: number | undefined;
  domain?: string | undefined;
  path?: string | undefined;
  secure?: boolean | undefined;
  httpOnly?: boolean | undefined;
  sameSite?: SameSite | Lowercase<SameSite> | undefined;
  partitioned?: boolean | undefined;
}

/** One cookie that a server sets. [RFC 6265 4.1](https://www.rfc-editor.org/rfc/rfc6265#section-4.1) */
export class SetCookie extends CookieAttributes {
  static override readonly fieldName = 'Set-Cookie';

  /** Max-Age counts from here. */
  readonly #created = now();
  /** The request that set the cookie, where that is known. */
  #origin: URL | undefined;
  #encode = true;

  constructor(name?: string, value?: string, options?: SetCookieOptions) {
    super();
    if (name !== undefined) this.setName(name);
    if (value !== undefined) this.setValue(value);
    if (options === undefined) return;
    checkObject(this, options);
    this.setExpires(options.expires ?? null)
      .setMaxAge(options.maxAge ?? null)
      .setDomain(options.domain ?? null)
      .setPath(options.path ?? null)
      .setSecure(!!options.secure)
      .setHttponly(!!options.httpOnly)
      .setSameSite(options.sameSite ?? null)
      .setPartitioned(!!options.partitioned);
  }

  /**
   * Reads `Set-Cookie: value`. The URI of the request that it answered ties a cookie without Domain
   * to that host, and one with a foreign Domain to none.
   */
  static override fromString<H extends Header>(
    this: new () => H,
    line: string,
    requestUri?: UriInput,
  ): H {
    const cookie = super.fromString(line) as Header as SetCookie;
    if (requestUri !== undefined) cookie.#origin = toUrl(requestUri);
    return cookie as Header as H;
  }

  /** Whether the host is the cookie's domain or, unless it is an IP address, a name under it. */
  static matchCookieDomain(cookieDomain: string, host: string): boolean {
    const domain = canonicalDomain(cookieDomain);
    const name = host.toLowerCase();
    const isUnder = name.endsWith(`.${domain}`) && !/:|\.\d+$/.test(name);
    return domain !== '' && (name === domain || isUnder);
  }

  /** Whether the path is the cookie's, or lies under it by whole segments. */
  static matchCookiePath(cookiePath: string, path: string): boolean {
    const folder = cookiePath.endsWith('/') ? cookiePath : `${cookiePath}/`;
    return path === cookiePath || (path || '/').startsWith(folder);
  }

  /** The cookie's name. */
  getName(): string {
    return this.value[0];
  }

  /** Sets the cookie's name, which must be a token. */
  setName(name: string): this {
    return this.update(checkToken(this, name, 'cookie name'), this.value[1]);
  }

  /** The value, without quotes around it, and percent-decoded where that is valid. */
  getValue(): string {
    return readValue(this.value[1], this.#encode);
  }

  /** Sets the value, percent-encoded where it must be. */
  setValue(value: string): this {
    const written = writeValue(this, value, this.#encode);
    return this.#setWritten(written, this.hasQuoteFieldValue() || isQuoted(written));
  }

  /** Whether the value is percent-encoded when set, and decoded when read. It is by default. */
  getEncodeValue(): boolean {
    return this.#encode;
  }

  /** With `false`, the value is read and set as it is written, and an illegal one is refused. */
  setEncodeValue(encode: boolean): this {
    this.#encode = encode;
    return this;
  }

  /** Whether the value is written in double quotes. */
  hasQuoteFieldValue(): boolean {
    return isQuoted(this.value[1]);
  }

  /** Puts the value in double quotes, or takes them off. */
  setQuoteFieldValue(quoted: boolean): this {
    return this.#setWritten(this.value[1], quoted);
  }

  /** Whether the cookie has neither Expires nor Max-Age, and so ends with the browser's session. */
  isSessionCookie(): boolean {
    return (this.getMaxAge() ?? this.getExpires()) === undefined;
  }

  /**
   * Whether the cookie has ended at a time, in seconds since 1970. Max-Age goes before Expires, and
   * counts from when this object was made.
   */
  isExpired(time: number = now()): boolean {
    const maxAge = this.getMaxAge();
    if (maxAge === undefined) return (this.getExpires() ?? Infinity) <= time;
    return maxAge <= 0 || this.#created + maxAge <= time;
  }

  /** Whether the cookie's domain, path and Secure allow a request. Public suffixes are not checked. */
  isValidForRequest(host: string, path: string, isSecure = false): boolean {
    const domain = this.getDomain();
    const { hostname, pathname = '' } = this.#origin ?? {};
    // Without a Domain it goes only to the host that set it, and with a foreign one nowhere.
    const isForHost = domain
      ? [host, hostname ?? host].every((name) => SetCookie.matchCookieDomain(domain, name))
      : hostname === host.toLowerCase();
    // Without a Path it goes to the folder of the request that set it.
    const scope = this.getPath() ?? (pathname.slice(0, pathname.lastIndexOf('/')) || '/');
    return isForHost && SetCookie.matchCookiePath(scope, path) && (isSecure || !this.isSecure());
  }

  /** Whether the cookie should go with a request for an absolute URI, at a time in seconds. */
  match(uri: UriInput, matchSessionCookies = true, time: number = now()): boolean {
    const { hostname, pathname, protocol } = toUrl(uri);
    return (
      !this.isExpired(time) &&
      (matchSessionCookies || !this.isSessionCookie()) &&
      this.isValidForRequest(hostname, pathname, /^(?:http|ws)s:/.test(protocol))
    );
  }

  /** This cookie and the others, a line each, with CRLF between the lines. */
  toStringMultipleHeaders(headers: readonly SetCookie[]): string {
    return [this, ...headers].join('\r\n');
  }

  #setWritten(written: string, quoted: boolean): this {
    const bare = stripQuotes(written);
    return this.update(this.value[0], quoted ? `"${bare}"` : bare);
  }
}
