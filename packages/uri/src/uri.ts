import { fail } from './errors.ts';
import { isValidPart, NOT_QUERY } from './grammar.ts';
import { checkHost, toAsciiHost } from './host.ts';
import { requireText } from './limits.ts';
import { normalize } from './normalize.ts';
import { parse } from './parse.ts';
import { hasAuthority, PART_NAMES, split, type Parts } from './parts.ts';
import { encodePart } from './percent.ts';
import { print } from './print.ts';
import { buildPair, buildQuery } from './query/build.ts';
import { appendPair, findParam, replaceParam } from './query/edit.ts';
import type { QueryLimits } from './query/limits.ts';
import { parseQuery, type QueryObject } from './query/nested.ts';
import { relativize } from './relativize.ts';
import { resolve } from './resolve.ts';
import { checkParts, checkPort, checkScheme, defaultPortOf, rulesOf, type Rules } from './rules.ts';
import { MAX_TCP_PORT, UriSyntax } from './uri-syntax.ts';
import type { ScalarValue } from './values.ts';

/** A reference as text, as a `Uri` or as a built-in `URL`. */
export type UriInput = string | Uri | URL;

/**
 * Any URI reference, absolute or relative. A valid one prints back byte for byte. Getters give the
 * text as it is held, with `null` for an absent part; setters escape or refuse what does not fit.
 * https://www.rfc-editor.org/rfc/rfc3986#section-4.1
 */
export class Uri extends UriSyntax {
  #parts: Parts;

  /** Parses or copies a reference. Without one, it is the empty reference. */
  constructor(uri?: UriInput | null) {
    super();
    this.#parts = uri == null ? split('') : Uri.#read(uri, rulesOf(this));
  }

  /** Resolves a reference against a base, as a new object of this class. Neither is changed. */
  static merge<T extends Uri>(this: new (uri: UriInput) => T, base: UriInput, uri: UriInput): T {
    return new this(uri).resolve(base);
  }

  /** The parts of any input, as a copy. The rules are those of `Uri` unless others are given. */
  static #read(uri: UriInput, rules = Uri as unknown as Rules): Parts {
    if (typeof uri !== 'object' || uri === null) return parse(uri, rules);
    if (#parts in uri) {
      checkParts(uri.#parts, rules);
      return { ...uri.#parts };
    }
    // A `URL`, or a `Uri` of the package's other build (ESM or CommonJS).
    return parse('href' in uri || 'toURL' in uri ? String(uri) : uri, rules);
  }

  /** Replaces every part. After an error, the object is as it was. */
  parse(uri: UriInput): this {
    this.#parts = Uri.#read(uri, rulesOf(this));
    return this;
  }

  /** The scheme, in the case in which it was written. */
  getScheme(): string | null {
    return this.#parts.scheme;
  }

  /** Sets or removes the scheme. Throws where it is malformed or the class does not take it. */
  setScheme(scheme: string | null): this {
    if (scheme !== null) checkScheme(requireText('scheme', scheme), rulesOf(this), 0);
    this.#parts.scheme = scheme;
    return this;
  }

  /** What stands before the `@`, not decoded. */
  getUserInfo(): string | null {
    return this.#parts.userInfo;
  }

  /** Sets or removes the user info. Escapes in it stay escapes. */
  setUserInfo(userInfo: string | null): this {
    this.#parts.userInfo = userInfo === null ? null : Uri.encodeUserInfo(userInfo);
    return this;
  }

  /** The host. An IP literal has its brackets, and a parsed Unicode name is not yet punycode. */
  getHost(): string | null {
    return this.#parts.host;
  }

  /** Sets the host, in punycode, or removes it. Throws where it is malformed or not allowed. */
  setHost(host: string | null): this {
    if (host !== null) checkHost(requireText('host', host), rulesOf(this).validHostTypes, 0);
    this.#parts.host = host && toAsciiHost(host);
    return this;
  }

  /** The port, or `null` where it is absent or empty. */
  getPort(): number | null {
    const { port } = this.#parts;
    return port ? Number(port) : null;
  }

  /** Sets a port from 0 to 65535. An empty value removes it. */
  setPort(port: number | string | null): this {
    const text = String(port ?? '');
    checkPort(text, MAX_TCP_PORT, 0);
    this.#parts.port = text || null;
    return this;
  }

  /** The path, not decoded. It may be empty, but is never absent. */
  getPath(): string {
    return this.#parts.path;
  }

  /** Sets the path; `null` empties it. Escapes in it stay escapes, and it never becomes a host. */
  setPath(path: string | null): this {
    this.#parts.path = path === null ? '' : Uri.encodePath(path);
    return this;
  }

  /** The query without its `?`, not decoded. */
  getQuery(): string | null {
    return this.#parts.query;
  }

  /** Sets the query from text, or as `buildQuery` writes an object. One without values removes it. */
  setQuery(query: string | object | null): this {
    this.#parts.query =
      typeof query === 'object'
        ? (query && buildQuery(query)) || null
        : Uri.encodeQueryFragment(query);
    return this;
  }

  /** The nested view of the query, as `parseQuery` gives it. */
  getQueryAsArray(limits?: QueryLimits): QueryObject {
    return parseQuery(this.#parts.query ?? '', limits);
  }

  /** The first value of exactly that name, decoded, or `null`. */
  getQueryParam(name: string): string | null {
    return findParam(this.#parts.query, name);
  }

  /** Gives a name one value, where it first stood or else last. Other pairs keep their bytes. */
  setQueryParam(name: string, value: ScalarValue): this {
    this.#parts.query = replaceParam(this.#parts.query, name, buildPair(name, value));
    return this;
  }

  /** Appends a pair. Other pairs keep their bytes. */
  addQueryParam(name: string, value: ScalarValue): this {
    this.#parts.query = appendPair(this.#parts.query, buildPair(name, value));
    return this;
  }

  /** Removes each pair of that name, and the `?` with the last. Other pairs keep their bytes. */
  removeQueryParam(name: string): this {
    this.#parts.query = replaceParam(this.#parts.query, name);
    return this;
  }

  /** The fragment without its `#`, not decoded. */
  getFragment(): string | null {
    return this.#parts.fragment;
  }

  /** Sets or removes the fragment. Escapes in it stay escapes. */
  setFragment(fragment: string | null): this {
    this.#parts.fragment =
      fragment === null ? null : encodePart(requireText('fragment', fragment), NOT_QUERY);
    return this;
  }

  /** Whether there is a scheme. */
  isAbsolute(): boolean {
    return this.#parts.scheme !== null;
  }

  /** Whether no part holds a character that must be encoded, and user info or a port has a host. */
  isValid(): boolean {
    const parts = this.#parts;
    return (
      (parts.host !== null || !hasAuthority(parts)) &&
      PART_NAMES.every((part) => parts[part] === null || isValidPart(part, parts[part]))
    );
  }

  /** Whether it is valid and has no scheme. https://www.rfc-editor.org/rfc/rfc3986#section-4.2 */
  isValidRelative(): boolean {
    return !this.isAbsolute() && this.isValid();
  }

  /** Rewrites it in normal form, with the same meaning. https://www.rfc-editor.org/rfc/rfc3986#section-6.2.2 */
  normalize(): this {
    this.#parts = normalize(this.#parts, defaultPortOf(this.#parts.scheme, rulesOf(this)));
    return this;
  }

  /** Whether the two are the same once normalized, by the class of either. Neither is changed. */
  equals(other: UriInput): boolean {
    const theirs = Uri.#read(other);
    const isEqualFor = (judge: Uri): boolean =>
      judge.#normalForm(this.#parts) === judge.#normalForm(theirs);
    return isEqualFor(this) || (other instanceof Uri && isEqualFor(other));
  }

  #normalForm(parts: Parts): string {
    const uri = this.clone();
    uri.#parts = { ...parts };
    return uri.normalize().toString();
  }

  /** Becomes its own target, as seen from a base. https://www.rfc-editor.org/rfc/rfc3986#section-5.2 */
  resolve(base: UriInput): this {
    const target = resolve(Uri.#read(base), this.#parts);
    // The base may bring a scheme or a host that a subclass does not take.
    if (this.constructor !== Uri) checkParts(target, rulesOf(this));
    this.#parts = target;
    return this;
  }

  /** Becomes a short reference that resolves back, unless the scheme or the authority differs. */
  makeRelative(base: UriInput): this {
    this.#parts = relativize(Uri.#read(base), this.#parts);
    return this;
  }

  /** A copy, of the same class. */
  clone(): this {
    return new (this.constructor as new (uri: Uri) => this)(this);
  }

  /** The reference as text. It is always well formed: what may not stand in a part is encoded. */
  override toString(): string {
    return print(this.#parts);
  }

  /** The same as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** The built-in `URL`. Throws where that refuses it, or would find a host in the path. */
  toURL(): URL {
    try {
      const url = new URL(this.toString());
      if (this.#parts.host || !url.host) return url;
    } catch {
      // Reported below, since the platform's error quotes the text, with any password in it.
    }
    return fail('reference', 0, 'an absolute URI that URL can hold');
  }
}
