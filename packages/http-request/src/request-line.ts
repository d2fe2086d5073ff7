import type { HttpUri, UriInput } from '@mortise/uri';
import { invalidArgument } from './errors.ts';
import { DEFAULT_LIMITS, type Limits } from './limits.ts';
import { Message } from './message.ts';
import { requireParams, type Params } from './params.ts';
import { RequestTarget } from './request-target.ts';
import { completeUri } from './target.ts';
import { fieldValues } from './wire/fields.ts';
import { isToken } from './wire/grammar.ts';
import type { RequestHead } from './wire/head.ts';

/** The part of `Request` that is its [first line](https://www.rfc-editor.org/rfc/rfc9112#section-3). */
export abstract class RequestLineMessage extends Message {
  /** The method OPTIONS. */
  static readonly METHOD_OPTIONS = 'OPTIONS';
  /** The method GET. */
  static readonly METHOD_GET = 'GET';
  /** The method HEAD. */
  static readonly METHOD_HEAD = 'HEAD';
  /** The method POST. */
  static readonly METHOD_POST = 'POST';
  /** The method PUT. */
  static readonly METHOD_PUT = 'PUT';
  /** The method DELETE. */
  static readonly METHOD_DELETE = 'DELETE';
  /** The method TRACE. */
  static readonly METHOD_TRACE = 'TRACE';
  /** The method CONNECT. */
  static readonly METHOD_CONNECT = 'CONNECT';
  /** The method PATCH. */
  static readonly METHOD_PATCH = 'PATCH';

  #method = 'GET';
  #target = new RequestTarget();
  #limits = DEFAULT_LIMITS;

  /** The method, in the case in which it was given. */
  getMethod(): string {
    return this.#method;
  }

  /** Sets the method, which may be any token. Methods are case-sensitive. */
  setMethod(method: string): this {
    if (!isToken(method)) throw invalidArgument('a token as the method', method, true);
    this.#method = method;
    return this;
  }

  /** Whether the method is OPTIONS. */
  isOptions(): boolean {
    return this.#method === 'OPTIONS';
  }

  /** Whether the method is GET. */
  isGet(): boolean {
    return this.#method === 'GET';
  }

  /** Whether the method is HEAD. */
  isHead(): boolean {
    return this.#method === 'HEAD';
  }

  /** Whether the method is POST. */
  isPost(): boolean {
    return this.#method === 'POST';
  }

  /** Whether the method is PUT. */
  isPut(): boolean {
    return this.#method === 'PUT';
  }

  /** Whether the method is DELETE. */
  isDelete(): boolean {
    return this.#method === 'DELETE';
  }

  /** Whether the method is TRACE. */
  isTrace(): boolean {
    return this.#method === 'TRACE';
  }

  /** Whether the method is CONNECT. */
  isConnect(): boolean {
    return this.#method === 'CONNECT';
  }

  /** Whether the method is PATCH. */
  isPatch(): boolean {
    return this.#method === 'PATCH';
  }

  /** The target as text, in any of its four forms: as it was received, until the URI changes. */
  getTarget(): string {
    return this.#target.getText();
  }

  /** The same as `getTarget`. */
  getUriString(): string {
    return this.getTarget();
  }

  /** The URI of the target: just a host and a port for `host:443`, and empty for `*`. It is live. */
  getUri(): HttpUri {
    return this.#target.getUri();
  }

  /** Sets the URI. Text is a target in any form, so `//a/b` is a path. An `HttpUri` is not copied. */
  setUri(uri: UriInput): this {
    this.#target.setUri(uri);
    return this;
  }

  /**
   * A copy of the URI, [completed](https://www.rfc-editor.org/rfc/rfc9112#section-3.3) from Host and
   * from the metadata's `scheme`, which is `http` by default. Forwarding headers are not read.
   *
   * @throws HttpMessageError where there is no host, or Host is not just a host and a port.
   */
  getAbsoluteUri(): HttpUri {
    const scheme = this.getMetadata('scheme') === 'https' ? 'https' : 'http';
    return completeUri(this.getUri(), scheme, fieldValues(this['~copyFields'](), 'host'));
  }

  /** The URI's query, live, or with a name its first value, or else the fallback, or else `null`. */
  getQuery(name?: null): Params;
  getQuery(name: string): string | null;
  getQuery<F>(name: string, fallback: F): string | F;
  getQuery(name?: string | null, fallback?: unknown): unknown {
    const query = this.#target.getQuery(this.#limits);
    return name == null ? query : query.get(name, fallback);
  }

  /** Makes these pairs the URI's query. */
  setQuery(query: Params): this {
    this.#target.setQuery(requireParams(query), this.#limits);
    return this;
  }

  /** The first line, without a line end. */
  renderRequestLine(): string {
    return `${this.#method} ${this.getTarget()} HTTP/${this.getVersion()}`;
  }

  override clone(): this {
    const copy = super.clone();
    copy.#method = this.#method;
    copy.#target = this.#target.clone();
    copy.#limits = this.#limits;
    return copy;
  }

  /** @internal Takes a head that has been checked, and the limits for what is read later. */
  '~receiveHead'(head: RequestHead, limits: Limits): this {
    this.#method = head.method;
    this.#target.receive(head.target);
    this.#limits = limits;
    return this['~receiveFields'](head);
  }

  /** @internal */
  protected '~getLimits'(): Limits {
    return this.#limits;
  }
}
