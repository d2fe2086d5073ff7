import type { Cookie } from '@mortise/http-headers';
import { checkHeadSize, type AdapterOptions } from './adapters/adapter.ts';
import { contentFromFetch, fieldsFromFetch } from './adapters/from-fetch.ts';
import { requestToFetch } from './adapters/to-fetch.ts';
import { classOf } from './brand.ts';
import type { Bytes } from './bytes/bytes.ts';
import { encodeUtf8 } from './bytes/text.ts';
import { inMemory, type MessageContent } from './content.ts';
import { checkOptions, HttpMessageError, invalidArgument } from './errors.ts';
import type { Form } from './forms/form.ts';
import { RequestForm } from './forms/request-form.ts';
import type { WrittenForm } from './forms/write-form.ts';
import { resolveLimits, type Limits } from './limits.ts';
import { requireParams, type Params } from './params.ts';
import { RequestLineMessage } from './request-line.ts';
import type { UploadedFile } from './uploaded-file.ts';
import { setField, type Fields } from './wire/fields.ts';
import type { RequestHead } from './wire/head.ts';
import { readSavedMessage, type FromStringOptions } from './wire/saved-message.ts';
import { parseSavedRequestLine } from './wire/start-line.ts';
import { writeRequest } from './wire/write-request.ts';
import { printMessage } from './wire/write.ts';

/** The options of a request's `toBytes`. */
export interface WriteRequestOptions {
  /** Writes the whole URI as the target, as a proxy expects. */
  absoluteForm?: boolean | undefined;
}

/**
 * An [HTTP request](https://www.rfc-editor.org/rfc/rfc9110#section-6), received or built. A new one
 * is `GET / HTTP/1.1`. Its URI, query, headers and form are each parsed on first use.
 */
export class Request extends RequestLineMessage {
  #form: RequestForm | undefined;
  /** A form that was received without a body is cut short; the program's own is still to be filled. */
  #isAsReceived = false;

  /**
   * Reads one request as people save, paste and type it. For a connection, use `RequestParser`.
   *
   * @throws HttpMessageError where it is malformed or ambiguous.
   */
  static fromString(source: string | Uint8Array, options?: FromStringOptions): Request {
    const { head, body, limits } = readSavedMessage(source, options, parseSavedRequestLine);
    return new (classOf(this, Request))()['~receiveHead'](head, limits)['~receiveBody'](body);
  }

  /** Reads a Fetch request. Its URL is the target. */
  static async fromFetch(request: globalThis.Request, options?: AdapterOptions): Promise<Request> {
    if (typeof request?.url !== 'string' || typeof request.bodyUsed !== 'boolean')
      throw invalidArgument('a Request of Fetch', request);
    const limits = resolveLimits(options);
    const { method, url } = request;
    const head: RequestHead = {
      method,
      target: url,
      version: '1.1',
      fields: fieldsFromFetch(request),
    };
    checkHeadSize(head.fields, limits, head);
    const received = new (classOf(this, Request))()['~receiveHead'](head, limits);
    received.setMetadata('scheme', url.slice(0, url.indexOf(':')));
    try {
      const content = await contentFromFetch(request, head.fields, limits, options?.stream);
      return content === undefined ? received : received.setContent(content);
    } catch (error) {
      throw HttpMessageError.concerning(error, received);
    }
  }

  /** The Cookie header, with all its lines combined. */
  getCookie(): Cookie | undefined {
    return this.getHeaders().getOne('cookie');
  }

  /** Whether X-Requested-With is `XMLHttpRequest`. */
  isXmlHttpRequest(): boolean {
    return this.getHeaders().getLine('x-requested-with') === 'XMLHttpRequest';
  }

  /** Whether User-Agent holds ` flash`, in any case. */
  isFlashRequest(): boolean {
    return / flash/i.test(this.getHeaders().getLine('user-agent') ?? '');
  }

  /**
   * The text fields of a URL-encoded or multipart body or, with a name, its first value, or else the
   * fallback, or else `null`. While no content is set, they and the files are the body.
   *
   * @throws HttpMessageError where the form is malformed or over a limit.
   */
  getPost(name?: null): Params;
  getPost(name: string): string | null;
  getPost<F>(name: string, fallback: F): string | F;
  getPost(name?: string | null, fallback?: unknown): unknown {
    const post = this.#form?.post ?? this.#readForm().post;
    return name == null ? post : post.get(name, fallback);
  }

  /** Replaces the container of post parameters with this one, which is not copied. */
  setPost(post: Params): this {
    (this.#form ??= new RequestForm()).post = requireParams(post);
    return this;
  }

  /** The files of a multipart body, as `getPost` gives its text fields. */
  getFiles(name?: null): Params<UploadedFile>;
  getFiles(name: string): UploadedFile | null;
  getFiles<F>(name: string, fallback: F): UploadedFile | F;
  getFiles(name?: string | null, fallback?: unknown): unknown {
    const files = this.#form?.files ?? this.#readForm().files;
    return name == null ? files : files.get(name, fallback);
  }

  /** Replaces the container of files with this one, which is not copied. */
  setFiles(files: Params<UploadedFile>): this {
    (this.#form ??= new RequestForm()).files = requireParams(files);
    return this;
  }

  /**
   * Sets the content, from which a form is then read anew. `undefined` unsets it, so that the post
   * parameters and files that have been read or set become the body.
   */
  override setContent(content: MessageContent | null | undefined): this {
    super.setContent(content);
    this.#isAsReceived = false;
    if (content != null && this.#form?.isOutdatedByContent(this.getHeaders()))
      this.#form = undefined;
    return this;
  }

  /** The content as it is held or, where none is set, the post parameters and files, encoded. */
  override getRawContent(): MessageContent | undefined {
    return this.#writeForm()?.content ?? super.getRawContent();
  }

  /** The line, the headers and the body, as text. It adds no header: `toBytes` is for the wire. */
  override toString(): string {
    return printMessage(this.renderRequestLine(), this);
  }

  /**
   * The request as [HTTP/1.x](https://www.rfc-editor.org/rfc/rfc9112), with Host, true framing and a
   * form's Content-Type, and without user info or a fragment. The request is not changed.
   */
  toBytes(options?: WriteRequestOptions): Bytes {
    checkOptions(options);
    const [fields, content] = this.#outgoing();
    return writeRequest(
      this,
      fields,
      encodeUtf8(inMemory(content)),
      options?.absoluteForm ?? false,
    );
  }

  /**
   * The request for `fetch()`, without the headers that Fetch manages itself.
   *
   * @throws MessageUsageError for what Fetch cannot carry, such as a GET with a body.
   * @throws HttpMessageError where it has no host.
   */
  toFetch(): globalThis.Request {
    return requestToFetch(this, ...this.#outgoing());
  }

  override clone(): this {
    const copy = super.clone();
    copy.#form = this.#form?.clone(this['~getLimits']());
    copy.#isAsReceived = this.#isAsReceived;
    return copy;
  }

  /** @internal */
  override '~receiveHead'(head: RequestHead, limits: Limits): this {
    this.#isAsReceived = true;
    return super['~receiveHead'](head, limits);
  }

  #readForm(): Form {
    const content = super.getRawContent() ?? (this.#isAsReceived ? '' : undefined);
    return (this.#form ??= new RequestForm()).get(content, this.getHeaders(), this['~getLimits']());
  }

  #writeForm(): WrittenForm | undefined {
    return super.getRawContent() === undefined ? this.#form?.write(this.getHeaders()) : undefined;
  }

  #outgoing(): [fields: Fields, content: MessageContent | undefined] {
    const fields = this['~copyFields']();
    const form = this.#writeForm();
    if (form?.contentType) setField(fields, 'Content-Type', form.contentType);
    return [fields, form?.content ?? super.getRawContent()];
  }
}
