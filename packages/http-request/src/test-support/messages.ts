import { HttpMessageError, RequestParser } from '../index.ts';
import type { Request, RequestParserOptions } from '../index.ts';

/** One byte a character. */
export const bytes = (text: string) => new Uint8Array(Buffer.from(text, 'latin1'));
export const text = (data: Uint8Array) => Buffer.from(data).toString('latin1');
export const utf8 = (value: string) => new Uint8Array(Buffer.from(value));

export const EVERY_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => byte);

/** Plain data, since `toEqual` ignores private fields. */
export function summary(request: Request) {
  return {
    line: request.renderRequestLine(),
    headers: request.getHeaders().toPairs(),
    body: text(request.getBytes()),
    trailers: request.getTrailers().toPairs(),
  };
}

export function formOf(request: Request) {
  return {
    post: [...request.getPost()],
    files: [...request.getFiles()].map(([name, file]) => [
      name,
      file.filename,
      file.mediaType,
      text(file.bytes),
    ]),
  };
}

/** The one request in these bytes, read strictly. */
export function parse(wire: string | Uint8Array, options?: RequestParserOptions) {
  const parser = new RequestParser(options);
  const requests = parser.push(typeof wire === 'string' ? bytes(wire) : wire);
  parser.end();
  expect(requests).toHaveLength(1);
  return requests[0]!;
}

/** A received POST with this body. */
export function posted(type: string, body: string, options?: RequestParserOptions) {
  const head = `POST / HTTP/1.1\r\nHost: a\r\nContent-Type: ${type}\r\nContent-Length: ${body.length}`;
  return parse(`${head}\r\n\r\n${body}`, options);
}

/** What the action throws, which must be the sender's fault. */
export function faultOf(action: () => unknown): HttpMessageError {
  try {
    action();
  } catch (error) {
    if (error instanceof HttpMessageError) return error;
    throw error;
  }
  throw new Error('Expected an HttpMessageError, but nothing was thrown.');
}

/** For `toThrow`: a fault of the program with this code. */
export const usage = (code: string) => expect.objectContaining({ name: 'MessageUsageError', code });

export function streamOf(...pieces: string[]) {
  return new ReadableStream<Uint8Array>({
    pull: (controller) =>
      pieces.length ? controller.enqueue(bytes(pieces.shift()!)) : controller.close(),
  });
}

export async function drain(stream: AsyncIterable<Uint8Array>) {
  let all = '';
  for await (const piece of stream) all += text(piece);
  return all;
}
