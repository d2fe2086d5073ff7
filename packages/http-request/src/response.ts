import { Headers, type HeadersInit } from '@mortise/http-headers';
import { Uri, type UriInput } from '@mortise/uri';
import { checkHeadSize, type AdapterOptions } from './adapters/adapter.ts';
import { contentFromFetch, fieldsFromFetch } from './adapters/from-fetch.ts';
import { responseToFetch } from './adapters/to-fetch.ts';
import { classOf, isInstance } from './brand.ts';
import type { Bytes } from './bytes/bytes.ts';
import { encodeUtf8 } from './bytes/text.ts';
import { inMemory, type MessageContent } from './content.ts';
import { checkOptions, failAsResponse, invalidArgument, readingResponse } from './errors.ts';
import { resolveLimits } from './limits.ts';
import { Message } from './message.ts';
import { REASON_PHRASES } from './reason-phrases.ts';
import { frameResponse, isBodiless } from './wire/frame-response.ts';
import { NOT_FIELD_TEXT } from './wire/grammar.ts';
import type { ResponseHead } from './wire/head.ts';
import { readSavedMessage, type FromStringOptions } from './wire/saved-message.ts';
import { parseSavedStatusLine } from './wire/start-line.ts';
import { checkTrailers, printMessage, writeMessage } from './wire/write.ts';

const BRAND = /* @__PURE__ */ Symbol.for('mortise.Response');

/** The status and the headers of a new response. */
export interface ResponseOptions {
  /** 200 by default. */
  status?: number | undefined;
  /** Anything that `new Headers()` takes. It is copied. */
  headers?: HeadersInit | undefined;
}

/** What a response cannot know of its request. */
export interface AnswerOptions {
  /** The method of the request. The answer to `HEAD` has a Content-Length but no body. */
  method?: string | undefined;
}

/** An [HTTP response](https://www.rfc-editor.org/rfc/rfc9110#section-15), whose content may be a stream. */
export class Response extends Message {
  #status = 200;
  #reason: string | undefined;

  /** It adds no header, not even a Content-Type. */
  constructor(content?: MessageContent | null, options?: ResponseOptions) {
    super();
    checkOptions(options);
    if (content != null) this.setContent(content);
    if (options?.status !== undefined) this.setStatusCode(options.status);
    if (options?.headers !== undefined) this.setHeaders(new Headers(options.headers));
  }

  /** A value as JSON. Its Content-Type is `application/json`, unless the headers give another. */
  static json(value: unknown, options?: ResponseOptions): Response {
    const text = JSON.stringify(value) as string | undefined;
    if (text === undefined) throw invalidArgument('a value that JSON can hold', value);
    const response = new (classOf(this, Response))(text, options);
    if (options?.headers === undefined) {
      return response['~receiveFields']({
        version: '1.1',
        fields: ['Content-Type', 'application/json'],
      });
    }
    const headers = response.getHeaders();
    if (!headers.has('content-type')) headers.addHeaderLine('Content-Type', 'application/json');
    return response;
  }

  /** A [redirection](https://www.rfc-editor.org/rfc/rfc9110#section-15.4) to any reference, which is escaped. */
  static redirect(uri: UriInput, status = 302): Response {
    if (uri == null) throw invalidArgument('a URI', uri);
    const response = new (classOf(this, Response))(undefined, {
      status,
      headers: { Location: new Uri(uri).toString() },
    });
    if (!response.isRedirect() || status === 304)
      throw invalidArgument('the status of a redirection', status);
    return response;
  }

  /**
   * Reads one response as people save, paste and type it, as `Request.fromString` does.
   *
   * @throws HttpMessageError where it is malformed or ambiguous.
   */
  static fromString(
    source: string | Uint8Array,
    options?: FromStringOptions & AnswerOptions,
  ): Response {
    const { head, body } = readingResponse(() =>
      readSavedMessage(
        source,
        options,
        parseSavedStatusLine,
        ({ status }) => !isBodiless(status, options?.method),
      ),
    );
    return new (classOf(this, Response))().#receiveHead(head)['~receiveBody'](body);
  }

  /** Reads a Fetch response, less the headers of a connection or a coding that `fetch()` dealt with. */
  static async fromFetch(
    response: globalThis.Response,
    options?: AdapterOptions,
  ): Promise<Response> {
    if (typeof response?.bodyUsed !== 'boolean')
      throw invalidArgument('a Response of Fetch', response);
    const { status, statusText } = response;
    if (!(status >= 100))
      throw invalidArgument(
        'a response that is neither opaque nor an error, by its status',
        status,
      );
    const limits = resolveLimits(options);
    const fields = fieldsFromFetch(response);
    readingResponse(() => checkHeadSize(fields, limits));
    const content = await contentFromFetch(response, fields, limits, options?.stream).catch(
      failAsResponse,
    );
    return new (classOf(this, Response))(content).#receiveHead({
      version: '1.1',
      status,
      reason: statusText || undefined,
      fields,
    });
  }

  /** Makes `instanceof` hold between the ESM and CommonJS copies of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, Response, BRAND);
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** The status code. */
  getStatusCode(): number {
    return this.#status;
  }

  /** Sets a status from 100 to 599, and its standard reason phrase with it. */
  setStatusCode(status: number): this {
    if (!Number.isInteger(status) || status < 100 || status > 599) {
      throw invalidArgument('a status from 100 to 599', status);
    }
    this.#status = status;
    this.#reason = undefined;
    return this;
  }

  /** The reason phrase that was set or received, or else the standard one, or else `''`. */
  getReasonPhrase(): string {
    return this.#reason ?? REASON_PHRASES[this.#status] ?? '';
  }

  /** Sets the reason phrase, until the status is next set. */
  setReasonPhrase(reason: string): this {
    if (typeof reason !== 'string' || NOT_FIELD_TEXT.test(reason)) {
      throw invalidArgument('text without control characters as the reason phrase', reason, true);
    }
    this.#reason = reason;
    return this;
  }

  /** Whether the status is 2xx. */
  isSuccess(): boolean {
    return this.#isInClass(200);
  }

  /** Whether the status is 3xx. */
  isRedirect(): boolean {
    return this.#isInClass(300);
  }

  /** Whether the status is 4xx. */
  isClientError(): boolean {
    return this.#isInClass(400);
  }

  /** Whether the status is 5xx. */
  isServerError(): boolean {
    return this.#isInClass(500);
  }

  override getContent(): string {
    return readingResponse(() => super.getContent());
  }

  override getJson(): unknown {
    return readingResponse(() => super.getJson());
  }

  /** The line, the headers and the body, as text. It adds no header: `toBytes` is for the wire. */
  override toString(): string {
    const line = this.#statusLine(this.getVersion());
    const hasBody = this.getRawContent() !== undefined || !isBodiless(this.#status, undefined);
    return printMessage(line, this, hasBody);
  }

  /**
   * The response as [HTTP/1.x](https://www.rfc-editor.org/rfc/rfc9112), with true framing. A 1xx,
   * 204, 205 or 304 has no body, nor has the answer to HEAD. The response is not changed.
   */
  toBytes(options?: AnswerOptions): Bytes {
    checkOptions(options);
    const version = this.getVersion() === '1.0' ? '1.0' : '1.1';
    const { fields, content, trailers } = frameResponse(
      this,
      options?.method,
      version,
      () => this.getBytes().length,
    );
    checkTrailers(trailers, version);
    const bytes = content === undefined ? undefined : encodeUtf8(inMemory(content));
    return writeMessage(this.#statusLine(version), fields, bytes, trailers);
  }

  /**
   * The response for a Fetch server, with a body where `toBytes` would write one.
   *
   * @throws MessageUsageError for what Fetch cannot carry: a 1xx, or trailers.
   */
  toFetch(options?: AnswerOptions): globalThis.Response {
    checkOptions(options);
    return responseToFetch(this, options?.method);
  }

  override clone(): this {
    const copy = super.clone();
    copy.#status = this.#status;
    copy.#reason = this.#reason;
    return copy;
  }

  #receiveHead(head: ResponseHead): this {
    this.#status = head.status;
    this.#reason = head.reason;
    return this['~receiveFields'](head);
  }

  #isInClass(lowest: number): boolean {
    return this.#status >= lowest && this.#status < lowest + 100;
  }

  #statusLine(version: string): string {
    return `HTTP/${version} ${this.#status} ${this.getReasonPhrase()}`;
  }
}
