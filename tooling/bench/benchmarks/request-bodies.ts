import { once } from 'node:events';
import { createServer, request as send, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Request } from '@mortise/http-request';
import type { Gauge } from '../harness/benchmark.ts';
import { growth, megabytes } from '../harness/measure.ts';

const GIBIBYTE = 2 ** 30;
const PIECE = 2 ** 16;
const POST = 'POST / HTTP/1.1\r\nHost: a\r\n';

/** Feeds a message of about `size` bytes to the parser, one byte a call. */
function byteByByte(size: number, message: (size: number) => string): () => Promise<string> {
  return async () => {
    const { RequestParser } = await import('@mortise/http-request');
    const bytes = Array.from({ length: 256 }, (_, byte) => Uint8Array.of(byte));
    return growth(size, (size) => {
      const text = Buffer.from(message(size));
      return () => {
        const parser = new RequestParser();
        let request: Request | undefined;
        for (const byte of text) [request] = parser.push(bytes[byte]!);
        if (!request) throw new Error('Expected the last byte to complete the request.');
      };
    });
  };
}

/** Reads the form of a saved request. At the larger size it is near the default limit on fields. */
function form(size: number, type: string, body: (size: number) => string): () => Promise<string> {
  return async () => {
    const { Request } = await import('@mortise/http-request');
    return growth(size, (size) => {
      const bytes = Buffer.from(`${POST}Content-Type: ${type}\r\n\r\n${body(size)}`);
      return () => Request.fromString(bytes).getPost();
    });
  };
}

/** The client runs in the same process, so the figure covers both ends. */
async function echoGibibyte(): Promise<string> {
  const { Response } = await import('@mortise/http-request');
  const { fromNodeRequest, sendResponse } = await import('@mortise/http-request/node');
  const server = createServer(async (incoming, outgoing) => {
    const request = await fromNodeRequest(incoming, { stream: true });
    await sendResponse(outgoing, new Response(request.getStream()));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const start = performance.now();
  const { port } = server.address() as AddressInfo;
  const upload = send({ host: '127.0.0.1', port, method: 'PUT', agent: false });
  const piece = Buffer.alloc(PIECE, 'mortise');
  const sent = pipeline(Readable.from(Array<Buffer>(GIBIBYTE / PIECE).fill(piece)), upload);
  const [answer] = (await once(upload, 'response')) as [IncomingMessage];
  let received = 0;
  for await (const bytes of answer) received += (bytes as Buffer).length;
  await sent;
  server.close();
  if (received !== GIBIBYTE) throw new Error(`Expected ${GIBIBYTE} bytes back, not ${received}.`);

  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const peak = megabytes(process.resourceUsage().maxRSS * 1024);
  return `${seconds} s, with the process at ${peak} at most (target: under 150 MB)`;
}

const gauge: Gauge = {
  title: 'Request bodies: the time for ten times the bytes, and the memory of a stream',
  probes: {
    'a body, byte by byte': byteByByte(
      20_000,
      (size) => `${POST}Content-Length: ${size}\r\n\r\n${'x'.repeat(size)}`,
    ),
    'chunks of one byte, byte by byte': byteByByte(
      20_000,
      (size) =>
        `${POST}Transfer-Encoding: chunked\r\n\r\n${'1\r\nx\r\n'.repeat(size / 6)}0\r\n\r\n`,
    ),
    'one long header, byte by byte': byteByByte(
      6000,
      (size) => `${POST}X: ${'x'.repeat(size)}\r\n\r\n`,
    ),
    'a URL-encoded form': form(10_000, 'application/x-www-form-urlencoded', (size) =>
      'name=a%20b&'.repeat(size / 11),
    ),
    'a multipart form': form(5000, 'multipart/form-data; boundary=b', (size) => {
      const part = '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n';
      return `${part.repeat(size / part.length)}--b--\r\n`;
    }),
    '1 GiB streamed in and out on loopback': echoGibibyte,
  },
};

export default gauge;
