import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { setImmediate } from 'node:timers/promises';
import { Response } from '../index.ts';
import { connect, exchange, serve, signal } from '../test-support/loopback.ts';
import { bytes, streamOf, usage } from '../test-support/messages.ts';
import { sendResponse } from './index.ts';

const GET = 'GET / HTTP/1.1\r\nHost: a\r\n\r\n';

/** What a client receives, less the lines that Node adds. */
async function sent(
  response: Response,
  line = 'GET / HTTP/1.1',
  prepare = (_: ServerResponse): unknown => undefined,
) {
  const { port, outcome } = await serve(async (_, outgoing) => {
    prepare(outgoing);
    await sendResponse(outgoing, response);
  });
  const answer = await exchange(port, `${line}\r\nHost: a\r\nConnection: close\r\n\r\n`);
  await outcome;
  return answer.replace('Connection: close\r\n', '').replaceAll('\r\n', '⏎');
}

/** A stream that gives one piece and then waits for good. */
function stalled() {
  const { fire, fired } = signal();
  const stream = new ReadableStream({
    start: (controller) => controller.enqueue(bytes('a')),
    cancel: () => fire(),
  });
  return { stream, cancelled: fired };
}

describe('sendResponse', () => {
  const cookies = ['Set-Cookie: a=1', 'X-A: 1', 'Set-Cookie: b=2'];

  it('sends the status, the reason, each line and the true length', async () => {
    const response = new Response('é', {
      status: 201,
      headers: [...cookies, 'Content-Length: 9'],
    }).setReasonPhrase('Made');
    expect(await sent(response)).toBe(
      'HTTP/1.1 201 Made⏎Set-Cookie: a=1⏎Set-Cookie: b=2⏎X-A: 1⏎Content-Length: 2⏎⏎\xc3\xa9',
    );
    expect(await sent(Response.json(1))).toBe(
      'HTTP/1.1 200 OK⏎Content-Type: application/json⏎Content-Length: 1⏎⏎1',
    );
  });

  it('keeps what middleware has set, and replaces all but its cookies', async () => {
    const answer = await sent(new Response('', { headers: cookies }), undefined, (outgoing) =>
      outgoing
        .setHeader('Set-Cookie', 'm=0')
        .setHeader('X-A', '0')
        .setHeader('X-B', '0')
        .setHeader('Transfer-Encoding', 'chunked'),
    );
    expect(answer).toBe(
      'HTTP/1.1 200 OK⏎Set-Cookie: m=0⏎Set-Cookie: a=1⏎Set-Cookie: b=2⏎X-A: 1⏎X-B: 0⏎Content-Length: 0⏎⏎',
    );
  });

  it('sends both cookies where middleware has set a header and removed it', async () => {
    const answer = await sent(new Response('', { headers: cookies }), undefined, (outgoing) =>
      outgoing.setHeader('X', '0').removeHeader('X'),
    );
    expect(answer.match(/Set-Cookie/g)).toHaveLength(2);
  });

  it.each([
    ['text', () => 'a'],
    ['bytes', () => bytes('a')],
    ['a stream', () => streamOf('a')],
    ['nothing', () => undefined],
  ])('writes header text as one byte a character beside %s', async (_, content) => {
    const headers = {
      'Content-Length': '1',
      'Content-Disposition': 'inline; filename="é"',
      B: '€',
    };
    expect(await sent(new Response(content(), { headers }).setReasonPhrase('é'))).toContain(
      '200 \xe9⏎Content-Disposition: inline; filename="\xe9"⏎B: \xe2\x82\xac⏎',
    );
  });

  it.each([
    [200, 'HEAD', 'é', 'HTTP/1.1 200 OK⏎Content-Length: 2⏎⏎'],
    [200, 'HEAD', undefined, 'HTTP/1.1 200 OK⏎Content-Length: 9⏎⏎'],
    [200, 'GET', undefined, 'HTTP/1.1 200 OK⏎Content-Length: 0⏎⏎'],
    [204, 'GET', 'é', 'HTTP/1.1 204 No Content⏎⏎'],
    [304, 'GET', 'é', 'HTTP/1.1 304 Not Modified⏎Content-Length: 9⏎⏎'],
  ])('frames a %i to %s with the content %j', async (status, method, content, expected) => {
    const response = new Response(content, {
      status,
      headers: { 'Content-Length': '9', Trailer: 'T' },
    });
    expect(await sent(response, `${method} / HTTP/1.1`)).toBe(expected);
  });

  it('sends a stream in chunks, or up to the close for HTTP/1.0', async () => {
    expect(await sent(new Response(streamOf('a', '', 'bc')))).toBe(
      'HTTP/1.1 200 OK⏎Transfer-Encoding: chunked⏎⏎1⏎a⏎2⏎bc⏎0⏎⏎',
    );
    const chunked = new Response(streamOf('a', 'bc'), {
      headers: { 'Transfer-Encoding': 'chunked' },
    });
    expect(await sent(chunked, 'GET / HTTP/1.0')).toBe('HTTP/1.1 200 OK⏎⏎abc');
  });

  it.each([
    ['text', () => 'a'],
    ['a stream', () => streamOf('a')],
  ])('sends trailers after %s', async (_, content) => {
    const response = new Response(content(), { headers: { Trailer: 'T' } });
    response.getTrailers().addHeaderLine('T: 1');
    expect(await sent(response)).toBe(
      'HTTP/1.1 200 OK⏎Trailer: T⏎Transfer-Encoding: chunked⏎⏎1⏎a⏎0⏎T: 1⏎⏎',
    );
  });

  it('rejects before it sends anything where a header cannot be written', async () => {
    const { stream, cancelled } = stalled();
    const { url } = await serve(async (_, outgoing) => {
      await expect(
        sendResponse(outgoing, new Response(stream, { headers: { A: '\x01' } })),
      ).rejects.toEqual(usage('NOT_WRITABLE'));
      await sendResponse(outgoing, new Response('sorry', { status: 500 }));
    });
    expect(await (await fetch(url)).text()).toBe('sorry');
    await cancelled;
  });
});

describe('sendResponse with a stream', () => {
  it('cancels it for HEAD', async () => {
    const { stream, cancelled } = stalled();
    expect(await sent(new Response(stream), 'HEAD / HTTP/1.1')).toBe('HTTP/1.1 200 OK⏎⏎');
    await cancelled;
  });

  it('sends the head before the first piece has come', async () => {
    const { url } = await serve((_, outgoing) =>
      sendResponse(outgoing, new Response(new ReadableStream(), { status: 202 })),
    );
    expect((await fetch(url)).status).toBe(202);
  });

  it('reads no faster than the client, and stops when it leaves', async () => {
    const source = {
      pulls: 0,
      cancel: jest.fn(),
      pull: (controller) =>
        source.pulls++ < 10_000 ? controller.enqueue(new Uint8Array(65_536)) : controller.close(),
    };
    const { port, outcome } = await serve((_, outgoing) =>
      sendResponse(outgoing, new Response(new ReadableStream(source))),
    );
    const socket = connect(port);
    socket.write(GET);
    await once(socket, 'readable');
    for (let turn = 0; turn < 2000; turn++) await setImmediate();
    expect(source.pulls).toBeLessThan(1000);
    socket.destroy();
    await outcome;
    expect(source.cancel).toHaveBeenCalled();
  });

  it('cancels each one that waits, also behind another, when the client leaves', async () => {
    const sources = [stalled(), stalled()];
    const streams = sources.map(({ stream }) => stream);
    const { port, outcome } = await serve((_, outgoing) =>
      sendResponse(outgoing, new Response(streams.shift())),
    );
    const socket = connect(port);
    socket.write(GET + GET);
    await once(socket, 'data');
    socket.destroy();
    await Promise.all(sources.map(({ cancelled }) => cancelled));
    await expect(outcome).resolves.toBeUndefined();
  });

  it('cancels it where the client has already left', async () => {
    const { stream, cancelled } = stalled();
    const { port, outcome } = await serve(async (_, outgoing) => {
      await once(outgoing, 'close');
      await sendResponse(outgoing, new Response(stream));
    });
    connect(port).end(GET);
    await cancelled;
    await expect(outcome).resolves.toBeUndefined();
  });

  it.each([
    [
      'fails',
      () =>
        new Response(
          new ReadableStream({ pull: (controller) => controller.error(new Error('disk')) }),
        ),
    ],
    [
      'is shorter than its length',
      () => new Response(streamOf('a'), { headers: { 'Content-Length': '2' } }),
    ],
    [
      'is longer than its length',
      () => new Response(streamOf('abc'), { headers: { 'Content-Length': '2' } }),
    ],
    [
      'gives no bytes',
      () => new Response(new ReadableStream({ pull: (controller) => controller.enqueue(5) })),
    ],
  ])('rejects, and lets the client see a broken answer, where it %s', async (_, respond) => {
    const { url, outcome } = await serve((_, outgoing) => sendResponse(outgoing, respond()));
    await expect(fetch(url).then((answer) => answer.text())).rejects.toBeDefined();
    await expect(outcome).rejects.toBeDefined();
  });
});
