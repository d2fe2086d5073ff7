import { ByteBuffer } from './bytes/byte-buffer.ts';
import { asBytes, type Bytes } from './bytes/bytes.ts';
import { HttpMessageError, invalidArgument } from './errors.ts';
import { checkBodySize, resolveLimits, type MessageLimits } from './limits.ts';
import { Request } from './request.ts';
import { BodyReader } from './wire/body-reader.ts';
import { checkHost, endsConnection, readFraming } from './wire/framing.ts';
import { HeadReader } from './wire/head-reader.ts';
import type { RequestHead } from './wire/head.ts';
import { Input } from './wire/input.ts';
import { readWholeHead } from './wire/whole-head.ts';

/** The options of a `RequestParser`. */
export interface RequestParserOptions extends MessageLimits {
  /** With `false`, an HTTP/1.1 request may lack Host. */
  requireHost?: boolean | undefined;
}

/**
 * Reads the requests of one connection, strictly by
 * [RFC 9112](https://www.rfc-editor.org/rfc/rfc9112). It does no I/O: bytes in, requests out.
 */
export class RequestParser {
  readonly #input: Input;
  readonly #requireHost: boolean;
  #head: HeadReader | undefined;
  #pending: { request: Request; body: BodyReader } | undefined;
  #isLast = false;
  #rest: ByteBuffer | undefined;
  #failure: HttpMessageError | undefined;

  constructor(options?: RequestParserOptions) {
    this.#input = new Input(resolveLimits(options), 'connection');
    this.#requireHost = options?.requireHost ?? true;
  }

  /**
   * Gives the requests that these bytes complete. The caller may reuse its buffer afterwards.
   *
   * @throws HttpMessageError with the requests before the fault in `completed`. Nothing after a
   * fault can be trusted, so every later call throws too.
   */
  push(bytes: Uint8Array): Request[] {
    const piece = asBytes(bytes);
    if (!piece) throw invalidArgument('bytes', bytes);
    this.#repeatFailure();
    const completed: Request[] = [];
    this.#input.feed(piece);
    try {
      while (this.#input.remaining > 0) {
        const request = this.isStopped() ? this.#keepRest() : this.#readRequest();
        if (request) completed.push(request);
      }
    } catch (error) {
      if (error instanceof HttpMessageError) this.#fail(error, completed);
      throw error;
    }
    return completed;
  }

  /**
   * Says that the connection has ended.
   *
   * @throws HttpMessageError where it ends inside a message.
   */
  end(): void {
    this.#repeatFailure();
    const missing = this.#head?.hasBegun
      ? 'the blank line after the head'
      : this.#pending?.body.missing;
    if (missing === undefined) return;
    const problem = `The connection ended before ${missing}`;
    throw this.#fail(new HttpMessageError('INCOMPLETE_MESSAGE', problem, this.#input.offset), []);
  }

  /**
   * The request whose head has been read and whose body is still to come, for
   * [`Expect: 100-continue`](https://www.rfc-editor.org/rfc/rfc9110#section-10.1.1). `push` later
   * returns the same object.
   */
  getPending(): Request | undefined {
    return this.#pending?.request;
  }

  /**
   * Whether the last request has been read: a CONNECT, an upgrade, or one that closes the
   * connection, by `Connection: close` or by being HTTP/1.0 without keep-alive.
   */
  isStopped(): boolean {
    return this.#isLast && this.#pending === undefined;
  }

  /** Hands back the bytes that came after the last request, and forgets them. */
  takeRest(): Bytes {
    return this.#rest?.take() ?? new Uint8Array(0);
  }

  #readRequest(): Request | undefined {
    if (this.#pending) {
      const { request, body } = this.#pending;
      const whole = body.read();
      if (!whole) return undefined;
      this.#pending = undefined;
      return request['~receiveBody'](whole);
    }
    let head = this.#head ? undefined : readWholeHead(this.#input);
    head ??= (this.#head ??= new HeadReader(this.#input)).read();
    if (!head) return undefined;
    this.#head = undefined;
    return this.#begin(head);
  }

  /** Gives the request where it has no body, and else leaves it pending. */
  #begin(head: RequestHead): Request | undefined {
    const input = this.#input;
    const framing = readFraming(head);
    checkHost(head, framing, this.#requireHost, input.offset);
    const { size, sizeOffset } = framing;
    const isConnect = head.method === 'CONNECT';
    const request = new Request()['~receiveHead'](head, input.limits);
    this.#isLast = isConnect || endsConnection(head, framing);
    // What follows a CONNECT belongs to the tunnel: RFC 9110 section 9.3.6.
    if (!size || isConnect) return request;
    this.#pending = { request, body: new BodyReader(input, size) };
    if (size !== 'chunked') checkBodySize(size, input.limits, sizeOffset);
    return undefined;
  }

  /** Holds as much as one more message may be, so that a peer cannot fill the memory. */
  #keepRest(): undefined {
    const input = this.#input;
    const rest = (this.#rest ??= new ByteBuffer());
    const limit = input.limits.maxHeadBytes + input.limits.maxBodyBytes;
    if (rest.length + input.remaining > limit) {
      const problem = `More than ${limit} bytes, maxHeadBytes and maxBodyBytes together, follow the last request`;
      throw new HttpMessageError('BODY_TOO_LARGE', problem, input.offset + limit - rest.length);
    }
    rest.append(input.read(Infinity));
  }

  #fail(error: HttpMessageError, completed: Request[]): HttpMessageError {
    error.completed = completed;
    HttpMessageError.concerning(error, this.getPending());
    this.#pending = undefined;
    return (this.#failure = error);
  }

  /** A new error, so that the requests in the first one's `completed` are not delivered twice. */
  #repeatFailure(): void {
    const cause = this.#failure;
    if (!cause) return;
    throw new HttpMessageError(cause.code, 'The connection has already failed', cause.offset, {
      cause,
    });
  }
}
