import type { IncomingMessage } from 'node:http';
import { checkFieldsSize, checkHeadSize, type AdapterOptions } from '../adapters/adapter.ts';
import { HttpMessageError, invalidArgument, MessageUsageError } from '../errors.ts';
import { checkBodySize, resolveLimits } from '../limits.ts';
import { Request } from '../request.ts';
import { checkTarget } from '../target.ts';
import { checkHost, readFraming } from '../wire/framing.ts';
import type { RequestHead } from '../wire/head.ts';
import { checkUnread, readBody, streamBody } from './incoming-body.ts';

/**
 * Reads a request of `node:http`, with its raw headers and raw target, and with `remoteAddress` and
 * `scheme` in the metadata, both from the socket. A body that is refused is discarded as it comes,
 * so the socket can still carry the answer.
 *
 * @throws HttpMessageError where the request is malformed or over a limit, or the client leaves.
 */
export async function fromNodeRequest(
  incoming: IncomingMessage,
  options?: AdapterOptions,
): Promise<Request> {
  if (!Array.isArray(incoming?.rawHeaders))
    throw invalidArgument('a request of node:http, such as request.raw in Fastify', incoming);
  if (incoming.httpVersionMajor > 1 && 'stream' in incoming) {
    throw new MessageUsageError(
      'INVALID_ARGUMENT',
      'Expected a request of node:http, but got one of node:http2',
    );
  }
  const limits = resolveLimits(options);
  const head: RequestHead = {
    method: incoming.method ?? 'GET',
    // Express and Fastify rewrite `url` for a mounted router, and keep the target here.
    target: (incoming as { originalUrl?: string }).originalUrl ?? incoming.url ?? '/',
    version: incoming.httpVersion === '1.0' ? '1.0' : '1.1',
    fields: incoming.rawHeaders,
  };
  checkHeadSize(head.fields, limits, head);
  checkTarget(head.method, head.target);
  const framing = readFraming(head);
  // Whether a request may lack Host is the server's own option.
  checkHost(head, framing, false);

  const { socket } = incoming;
  const request = new Request()['~receiveHead'](head, limits);
  request.setMetadata('remoteAddress', socket.remoteAddress);
  request.setMetadata('scheme', 'encrypted' in socket ? 'https' : 'http');
  const size = framing.size ?? (mayHaveUnframedBody(incoming) ? 'chunked' : undefined);
  if (!size || request.isConnect()) return request;

  checkUnread(incoming);
  const receive = (content: string | Uint8Array): Request => {
    const trailers = incoming.rawTrailers;
    if (trailers?.length) checkFieldsSize('trailer section', trailers, limits);
    return request['~receiveBody']({ content, trailers });
  };
  if (options?.stream) return request.setContent(streamBody(incoming, () => receive('')));
  try {
    if (size !== 'chunked') checkBodySize(size, limits);
    const content = await readBody(
      incoming,
      limits,
      size === 'chunked' ? limits.maxBodyBytes : size,
    );
    return receive(content);
  } catch (error) {
    throw HttpMessageError.concerning(error, request);
  }
}

/** A request that no parser made, as by Fastify's `inject`, has no framing header for a stream. */
function mayHaveUnframedBody({ complete, method }: IncomingMessage): boolean {
  return complete === undefined && method !== 'GET' && method !== 'HEAD';
}
