import { HttpUri, type UriInput } from '@mortise/uri';
import { invalidArgument } from './errors.ts';
import type { Limits } from './limits.ts';
import { Params } from './params.ts';
import { isAuthorityForm, parseTarget, printTarget, readTarget } from './target.ts';

/** Keeps the target's text, its URI and its query one truth. Each is made when it is asked for. */
export class RequestTarget {
  /** The text that was received, `*` or `host:port`. It is the target until the URI changes. */
  #text: string | undefined = '/';
  /** How the URI of `#text` prints, which tells whether it has changed. */
  #unchanged: string | undefined;
  #uri: HttpUri | undefined;
  #query: Params | undefined;

  receive(text: string): void {
    this.#text = text;
  }

  getText(): string {
    const text = this.#text;
    const uri = this.#uri;
    if (uri === undefined) return text as string;
    if (text === undefined) return printTarget(uri, false);
    this.#unchanged ??= parseTarget(text).toString();
    return uri.toString() === this.#unchanged ? text : printTarget(uri, isAuthorityForm(text));
  }

  getUri(): HttpUri {
    return (this.#uri ??= readTarget(this.#text as string));
  }

  setUri(input: UriInput): void {
    if (input == null) throw invalidArgument('a URI', input);
    const isText = typeof input === 'string';
    const uri = isText ? parseTarget(input) : input instanceof HttpUri ? input : new HttpUri(input);
    const isNoReference = isText && (input === '*' || isAuthorityForm(input));
    this.#text = isNoReference ? (input === '*' ? input : printTarget(uri, true)) : undefined;
    this.#unchanged = undefined;
    this.#uri = uri;
    this.#query?.['~bind'](uri);
  }

  getQuery(limits: Limits): Params {
    return (this.#query ??= new Params()['~bind'](this.getUri(), limits));
  }

  setQuery(query: Params, limits: Limits): void {
    if (query === this.#query) return;
    const text = query.toString();
    const uri = this.getUri();
    this.#query?.['~bind'](undefined);
    uri.setQuery(text || null);
    // The query of another request stays that request's.
    this.#query = query['~isBound']() ? undefined : query['~bind'](uri, limits);
  }

  clone(): RequestTarget {
    const copy = new RequestTarget();
    copy.#text = this.#text;
    copy.#uri = this.#uri?.clone();
    return copy;
  }
}
