import { Headers } from '@mortise/http-headers';
import type { Bytes } from './bytes/bytes.ts';
import { encodeUtf8 } from './bytes/text.ts';
import { inMemory, isStream, streamOf, toContent, type MessageContent } from './content.ts';
import { invalidArgument } from './errors.ts';
import { readJson, readText } from './read-content.ts';
import type { Body } from './wire/body-reader.ts';
import { fieldsOf, pairsOf, type Fields } from './wire/fields.ts';
import type { Head, HttpVersion } from './wire/head.ts';

type FoundHeader = ReturnType<Headers['get']>;

/** What requests and responses share: a version, headers, content, trailers and metadata. */
export abstract class Message {
  /** HTTP/1.0. */
  static readonly VERSION_10 = '1.0';
  /** HTTP/1.1, the version of a new message. */
  static readonly VERSION_11 = '1.1';
  /** HTTP/2. */
  static readonly VERSION_2 = '2';

  #version: HttpVersion = '1.1';
  /** The lines stay a plain list until the container is asked for. */
  #headers: Headers | Fields | undefined;
  #content: MessageContent | undefined;
  #trailers: Headers | undefined;
  #metadata: Map<string, unknown> | undefined;

  /** The HTTP version. */
  getVersion(): HttpVersion {
    return this.#version;
  }

  /** Sets the HTTP version: `'1.0'`, `'1.1'` or `'2'`. */
  setVersion(version: HttpVersion): this {
    if (version !== '1.0' && version !== '1.1' && version !== '2') {
      throw invalidArgument('"1.0", "1.1" or "2" as the version', version, true);
    }
    this.#version = version;
    return this;
  }

  /** The container of headers or, with a name, what its `get` finds, or else the fallback. */
  getHeaders(name?: null): Headers;
  getHeaders(name: string): FoundHeader;
  getHeaders<F>(name: string, fallback: F): NonNullable<FoundHeader> | F;
  getHeaders(name?: string | null, fallback?: unknown): unknown {
    let headers = this.#headers;
    if (headers === undefined) this.#headers = headers = new Headers();
    else if (Array.isArray(headers)) this.#headers = headers = Headers.fromRaw(headers);
    return name == null ? headers : (headers.get(name) ?? fallback);
  }

  /** Replaces the container of headers with this one, which is not copied. */
  setHeaders(headers: Headers): this {
    if (typeof headers?.toPairs !== 'function')
      throw invalidArgument('Headers of @mortise/http-headers', headers);
    this.#headers = headers;
    return this;
  }

  /** The [fields after a chunked body](https://www.rfc-editor.org/rfc/rfc9110#section-6.5). */
  getTrailers(): Headers {
    return (this.#trailers ??= new Headers());
  }

  /** Sets the content, without copying it. `null` or `undefined` unsets it. */
  setContent(content: MessageContent | null | undefined): this {
    this.#content = toContent(content);
    return this;
  }

  /**
   * The content as it is held: text, bytes, a stream, or `undefined` where there is none. Passing it
   * to another message's `setContent` copies nothing.
   */
  getRawContent(): MessageContent | undefined {
    return this.#content;
  }

  /** The content as text, in the declared charset or else UTF-8. Bytes that are no text are U+FFFD. */
  getContent(): string {
    return readText(inMemory(this.getRawContent()), this.getHeaders());
  }

  /** The exact bytes of the content. */
  getBytes(): Bytes {
    return encodeUtf8(inMemory(this.getRawContent())) as Bytes;
  }

  /**
   * The content parsed as JSON, whatever its media type.
   *
   * @throws HttpMessageError where it is empty or no JSON.
   */
  getJson(): unknown {
    return readJson(inMemory(this.getRawContent()), this.getHeaders());
  }

  /** The content as a stream. Content in memory gives a new stream each time. */
  getStream(): ReadableStream<Bytes> {
    const content = this.getRawContent();
    return isStream(content) ? (content as ReadableStream<Bytes>) : streamOf(this.getBytes());
  }

  /** A copy of all the metadata or, with a key, its value, or else the fallback, or else `null`. */
  getMetadata(key?: null): Record<string, unknown>;
  getMetadata(key: string | number, fallback?: unknown): unknown;
  getMetadata(key?: string | number | null, fallback: unknown = null): unknown {
    const metadata = this.#metadata;
    if (key == null) return Object.setPrototypeOf(Object.fromEntries(metadata ?? []), null);
    return metadata?.has(`${key}`) ? metadata.get(`${key}`) : fallback;
  }

  /** Adds to the metadata, which is the program's own and is never sent. */
  setMetadata(key: string | number, value: unknown): this;
  setMetadata(
    entries: Readonly<Record<string, unknown>> | Iterable<readonly [string | number, unknown]>,
  ): this;
  setMetadata(spec: string | number | object, value?: unknown): this {
    const metadata = (this.#metadata ??= new Map());
    if (typeof spec === 'string' || typeof spec === 'number') metadata.set(`${spec}`, value);
    else if (typeof spec !== 'object' || spec === null)
      throw invalidArgument('a key or entries', spec);
    else {
      const entries =
        Symbol.iterator in spec ? (spec as Iterable<[unknown, unknown]>) : Object.entries(spec);
      for (const [key, entry] of entries) metadata.set(`${key}`, entry);
    }
    return this;
  }

  /**
   * A copy that shares nothing but the values of the metadata. A stream is split in two. A
   * subclass's constructor is called without arguments.
   */
  clone(): this {
    const copy = new (this.constructor as new () => this)();
    const content = this.#content;
    if (isStream(content)) [this.#content, copy.#content] = content.tee();
    else copy.#content = typeof content === 'object' ? new Uint8Array(content) : content;
    copy.#version = this.#version;
    copy.#headers = this.getHeaders().clone();
    copy.#trailers = this.#trailers?.clone();
    copy.#metadata = this.#metadata && new Map(this.#metadata);
    return copy;
  }

  // The declarations hide the package's own members, so a subclass cannot know their names. The
  // "~" keeps it from overriding one by chance. A symbol would keep bundlers from dropping a class.

  /** @internal Takes the version and the lines of a head that has been checked. */
  '~receiveFields'({ version, fields }: Head): this {
    this.#version = version;
    this.#headers = fields;
    return this;
  }

  /** @internal Takes a body that has been read. An empty one leaves the content unset. */
  '~receiveBody'({ content, trailers }: Body): this {
    if (content.length > 0) this.setContent(content);
    if (trailers?.length) this.getTrailers().addHeaders(pairsOf(trailers));
    return this;
  }

  /** @internal The header lines, in a list that the caller may change. */
  '~copyFields'(): Fields {
    const headers = this.#headers ?? [];
    return Array.isArray(headers) ? headers.slice() : fieldsOf(headers);
  }

  /** @internal The trailer lines, likewise. */
  '~copyTrailerFields'(): Fields {
    return this.#trailers ? fieldsOf(this.#trailers) : [];
  }
}
