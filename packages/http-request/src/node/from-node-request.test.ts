import { once } from 'node:events';
import http2 from 'node:http2';
import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { Response, type AdapterOptions } from '../index.ts';
import { connect, exchange, listen, serve, signal } from '../test-support/loopback.ts';
import { drain, summary, usage } from '../test-support/messages.ts';
import { fromNodeRequest, sendResponse } from './index.ts';

const POST = 'POST / HTTP/1.1\r\nHost: a\r\n';
const CHUNKED = `${POST}Transfer-Encoding: chunked\r\n\r\n`;
const LAST = 'GET /last HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n';

/** A server that answers each request with 200, or with the status of its fault. */
const reader = (options?: AdapterOptions) =>
  serve(async (incoming, outgoing) => {
    const request = await fromNodeRequest(incoming, options).catch((error) => error);
    await sendResponse(outgoing, new Response('', { status: request.status }));
    return request;
  });

const statuses = (answers: string) => answers.match(/(?<=HTTP\/1.1 )\d+/g);

describe('fromNodeRequest', () => {
  it("reads a body without framing from a stand-in, as Fastify's inject makes for a stream", async () => {
    const standIn = (method: string, ...pieces: Buffer[]) =>
      Object.assign(Readable.from(pieces), { method, rawHeaders: [], socket: {} }) as never;
    expect((await fromNodeRequest(standIn('POST', Buffer.from('a=1')))).getContent()).toBe('a=1');
    expect((await fromNodeRequest(standIn('DELETE'))).getRawContent()).toBeUndefined();
    expect(
      (await fromNodeRequest(standIn('GET'), { stream: true })).getRawContent(),
    ).toBeUndefined();
  });

  it('keeps the raw target and the raw headers, and trusts only the socket', async () => {
    const { port, outcome } = await reader();
    const source =
      'GET //a/../b|?x=%7e HTTP/1.0\r\nX-A: 1\r\nx-a: \xe9\r\nX-Forwarded-For: 192.0.2.1\r\nX-Forwarded-Proto: https\r\n\r\n';
    await exchange(port, source);
    const request = await outcome;
    expect([request.toString(), request.getRawContent()]).toEqual([source, undefined]);
    expect(request.getMetadata()).toEqual({ remoteAddress: '127.0.0.1', scheme: 'http' });
  });

  it('takes the target from before a router rewrote it, and the scheme from a TLS socket', async () => {
    const { port, outcome } = await serve(async (incoming, outgoing) => {
      Object.assign(incoming, { originalUrl: incoming.url, url: '/' });
      Object.assign(incoming.socket, { encrypted: true });
      outgoing.end();
      return fromNodeRequest(incoming);
    });
    await exchange(port, LAST);
    expect((await outcome).getAbsoluteUri().toString()).toBe('https://a/last');
  });

  describe.each([false, true])('with stream: %s', (stream) => {
    it.each([
      ['a: 1\r\nb: 1\r\nc: 1', { maxHeaders: 2 }, 'TOO_MANY_HEADERS'],
      [`a: ${'x'.repeat(100)}`, { maxHeadBytes: 100 }, 'HEAD_TOO_LARGE'],
    ])('holds the trailers to the limits, case %#', async (trailers, limits, code) => {
      const { port, outcome } = await serve(async (incoming) => {
        const request = await fromNodeRequest(incoming, { ...limits, stream });
        return drain(request.getStream());
      });
      connect(port).write(`${CHUNKED}0\r\n${trailers}\r\n\r\n`);
      await expect(outcome).rejects.toMatchObject({ status: 431, code });
    });
  });

  it('reads chunks and trailers', async () => {
    const { port, outcome } = await reader();
    await exchange(port, `${CHUNKED}1\r\na\r\n1\r\nb\r\n0\r\nT: 1\r\n\r\n${LAST}`);
    expect(summary(await outcome)).toMatchObject({ body: 'ab', trailers: [['T', '1']] });
  });

  it.each([
    ['413', `${POST}Content-Length: 300000\r\n\r\n${'x'.repeat(300_000)}`],
    ['413', `${CHUNKED}${`1000\r\n${'x'.repeat(4096)}\r\n`.repeat(100)}0\r\n\r\n`],
    ['400', `${POST}Host: b\r\n\r\n`],
    ['400', 'GET *x HTTP/1.1\r\nHost: a\r\n\r\n'],
    ['501', `${POST}Transfer-Encoding: gzip, chunked\r\n\r\n0\r\n\r\n`],
    ['431', `${POST}A: 1\r\nB: 2\r\n\r\n`],
    ['431', `${POST}A: ${'x'.repeat(100)}\r\n\r\n`],
    ['414', `GET /${'x'.repeat(100)} HTTP/1.1\r\nHost: a\r\n\r\n`],
  ])(
    'leaves the connection able to carry a %s and the next request, case %#',
    async (status, wire) => {
      const { port } = await reader({ maxBodyBytes: 5000, maxHeaders: 2, maxHeadBytes: 100 });
      expect(statuses(await exchange(port, wire + LAST))).toEqual([status, '200']);
    },
  );

  it('refuses a declared size before any of the body has come', async () => {
    const { port, outcome } = await reader();
    const socket = connect(port);
    socket.write(`${POST}Content-Length: 16777217\r\n\r\n`);
    expect(statuses(String(await once(socket, 'data')))).toEqual(['413']);
    expect((await outcome).request.getMetadata('remoteAddress')).toBe('127.0.0.1');
  });

  it.each([
    ['while it is read', false, false],
    ['before it is read', true, false],
    ['while it is streamed', false, true],
    ['before it is streamed', true, true],
  ])('blames a client that leaves its upload %s', async (_, waits, stream) => {
    const arrived = signal();
    const { port, outcome } = await serve(async (incoming) => {
      arrived.fire();
      if (waits) await new Promise((resolve) => incoming.on('close', resolve));
      return drain((await fromNodeRequest(incoming, { stream })).getStream());
    });
    const socket = connect(port);
    socket.write(`${POST}Content-Length: 9\r\n\r\nabc`);
    await arrived.fired;
    socket.destroy();
    await expect(outcome).rejects.toMatchObject({
      name: 'HttpMessageError',
      status: 400,
      code: 'INCOMPLETE_MESSAGE',
    });
  });

  it('refuses a request of node:http2, whose body it would miss', async () => {
    const server = http2.createServer();
    const client = http2.connect(`http://127.0.0.1:${await listen(server)}`);
    client.request().on('error', () => undefined);
    const [incoming] = await once(server, 'request');
    await expect(fromNodeRequest(incoming)).rejects.toEqual(usage('INVALID_ARGUMENT'));
    client.destroy();
  });

  it('says so where something else has read the body', async () => {
    const { port, outcome } = await serve(async (incoming) => {
      await drain(incoming);
      return fromNodeRequest(incoming);
    });
    connect(port).write(`${POST}Content-Length: 1\r\n\r\na`);
    await expect(outcome).rejects.toEqual(usage('BODY_ALREADY_READ'));
  });
});

describe('fromNodeRequest with a stream', () => {
  it('gives a body of any size, and then its trailers', async () => {
    const { port, outcome } = await serve(async (incoming) => {
      const request = await fromNodeRequest(incoming, { stream: true, maxBodyBytes: 1 });
      return [await drain(request.getStream()), request.getTrailers().toString()];
    });
    connect(port).write(`${CHUNKED}1\r\na\r\n2\r\nbc\r\n0\r\nT: 1\r\n\r\n`);
    expect(await outcome).toEqual(['abc', 'T: 1\r\n']);
  });

  it('takes from the socket only what its reader asks for', async () => {
    const { port, outcome } = await serve(async (incoming) => {
      await (await fromNodeRequest(incoming, { stream: true })).getStream().getReader().read();
      for (let turn = 0; turn < 200; turn++) await setImmediate();
      return incoming.socket.bytesRead;
    });
    connect(port)
      .on('error', () => undefined)
      .write(`${POST}Content-Length: 8000000\r\n\r\n${'x'.repeat(8e6)}`);
    expect(await outcome).toBeLessThan(500_000);
  });

  it('fails, and does not seem short, where it is first read after the answer', async () => {
    const { port, outcome } = await serve(async (incoming, outgoing) => {
      const request = await fromNodeRequest(incoming, { stream: true });
      await once(outgoing.end(), 'finish');
      return drain(request.getStream());
    });
    const socket = connect(port);
    socket.write(`${POST}Content-Length: 1\r\n\r\n`);
    socket.once('data', () => socket.write('a'));
    await expect(outcome).rejects.toEqual(usage('BODY_ALREADY_READ'));
  });

  it.each(['ignored', 'cancelled'])(
    'serves the next request after a body that is %s',
    async (fate) => {
      const { port } = await serve(async (incoming, outgoing) => {
        const body = (await fromNodeRequest(incoming, { stream: true })).getStream().getReader();
        if (fate === 'cancelled') await body.read().then(() => body.cancel());
        await sendResponse(outgoing, new Response(''));
      });
      const upload = `${POST}Content-Length: 300000\r\n\r\n${'x'.repeat(300_000)}`;
      expect(statuses(await exchange(port, upload + LAST))).toEqual(['200', '200']);
    },
  );
});
