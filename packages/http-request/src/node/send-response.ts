import type { ServerResponse } from 'node:http';
import { bodyAlreadyRead } from '../adapters/adapter.ts';
import { encodeUtf8, toByteString } from '../bytes/text.ts';
import { discard, isStream } from '../content.ts';
import { invalidArgument } from '../errors.ts';
import type { Response } from '../response.ts';
import { pairsOf, type Fields } from '../wire/fields.ts';
import { frameResponse } from '../wire/frame-response.ts';
import { toWireFields } from '../wire/write.ts';
import { pipeBody } from './outgoing-body.ts';
import { fitForNode, mergeHeaders } from './outgoing-head.ts';

const NOT_PLAIN = /[^\t -~]/;

/**
 * Writes a response to `node:http`, framed as `toBytes` would for the request's method. Its headers
 * replace those of the same name on `outgoing`, but for Set-Cookie, which is added.
 *
 * A stream is read as fast as the client takes it, and is cancelled when the client leaves, which
 * is no error. Where the stream fails, the connection is closed and the promise rejects.
 */
export async function sendResponse(outgoing: ServerResponse, response: Response): Promise<void> {
  if (typeof response?.getRawContent !== 'function')
    throw invalidArgument(
      'a Response of @mortise/http-request; for Fetch, use fromFetch',
      response,
    );
  const held = response.getRawContent();
  try {
    if (typeof outgoing?.writeHead !== 'function')
      throw invalidArgument('a response of node:http, such as reply.raw in Fastify', outgoing);
    const { method, httpVersion } = outgoing.req;
    const version = httpVersion === '1.0' ? '1.0' : '1.1';
    const { fields, content, trailers } = frameResponse(
      response,
      method,
      version,
      Buffer.byteLength,
    );
    if (isStream(content) && content.locked) throw bodyAlreadyRead();
    const reason = response.getReasonPhrase();
    const isPlain = !NOT_PLAIN.test(reason) && !fields.some((text) => NOT_PLAIN.test(text));
    const lines = fitForNode(
      isPlain ? fields : toWireFields(fields),
      content !== undefined && version === '1.1',
    );
    outgoing.writeHead(
      response.getStatusCode(),
      isPlain ? reason : toByteString(reason),
      mergeHeaders(outgoing, lines),
    );

    if (isStream(content)) {
      if (!(await pipeBody(content, outgoing))) return;
      // The program may have filled them in while the stream ran.
      addTrailers(outgoing, response['~copyTrailerFields']());
      outgoing.end();
    } else {
      addTrailers(outgoing, trailers);
      // Node joins the head to a text body and encodes both as UTF-8, which only ASCII survives.
      outgoing.end(isPlain || content === undefined ? content : encodeUtf8(content));
    }
  } catch (error) {
    if (isStream(held)) discard(held);
    // Closing early is the only way to tell the client that the body is not whole.
    if (outgoing?.headersSent && !outgoing.writableEnded) outgoing.destroy();
    throw error;
  }
}

function addTrailers(outgoing: ServerResponse, trailers: Fields): void {
  if (trailers.length > 0) outgoing.addTrailers(pairsOf(toWireFields(trailers)));
}
