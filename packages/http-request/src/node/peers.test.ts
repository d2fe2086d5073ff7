import http from 'node:http';
import net from 'node:net';
import { Request, RequestParser, Response, UploadedFile } from '../index.ts';
import { connect, listen, serve, signal } from '../test-support/loopback.ts';
import { drain, EVERY_BYTE, formOf, streamOf, summary, text } from '../test-support/messages.ts';
import { fromNodeRequest, sendResponse } from './index.ts';

const BINARY = Buffer.concat([
  Buffer.from('\r\n\r\n--'),
  Buffer.alloc(200_000, EVERY_BYTE),
  Buffer.from('\r\n'),
]);

/** Each starts a server, and gives the first request that it reads. */
const READERS = {
  async RequestParser() {
    const { fire, fired } = signal<Request>();
    const server = net.createServer((socket) => {
      const parser = new RequestParser();
      socket.on('data', (piece) => {
        const waiting = parser.getPending();
        for (const request of parser.push(piece)) {
          fire(request);
          socket.write(new Response('ok').toBytes());
        }
        if (!waiting && parser.getPending()?.getHeaders().has('expect'))
          socket.write(new Response(null, { status: 100 }).toBytes());
      });
    });
    return { url: `http://127.0.0.1:${await listen(server)}`, outcome: fired };
  },
  fromNodeRequest: () =>
    serve(async (incoming, outgoing) => {
      const request = await fromNodeRequest(incoming);
      await sendResponse(outgoing, new Response('ok'));
      return request;
    }),
};

describe.each(Object.entries(READERS))('%s, with real clients,', (_, start) => {
  async function fetched(init: object) {
    const { url, outcome } = await start();
    expect(await (await fetch(`${url}/p?q=é`, { method: 'POST', ...init })).text()).toBe('ok');
    return outcome;
  }

  async function requested(headers: object, write: (request: http.ClientRequest) => void) {
    const { url, outcome } = await start();
    const answer = await new Promise<http.IncomingMessage>((resolve) =>
      write(http.request(url, { method: 'PUT', headers }, resolve)),
    );
    expect(await drain(answer)).toBe('ok');
    return outcome;
  }

  it('reads a URL-encoded form from fetch', async () => {
    const pairs = [
      ['a b', 'é&=+'],
      ['a b', ''],
    ];
    const request = await fetched({ body: new URLSearchParams(pairs) });
    expect([request.getQuery('q'), [...request.getPost()]]).toEqual(['é', pairs]);
  });

  it('reads a binary upload from fetch', async () => {
    const body = new FormData();
    body.append('n"\\', 'one\r\n\r\ntwo');
    body.append('f', new File([BINARY], '©".bin', { type: 'image/png' }));
    body.append('f', new File([], 'empty'));
    expect(formOf(await fetched({ body }))).toEqual({
      post: [['n"\\', 'one\r\n\r\ntwo']],
      files: [
        ['f', '©".bin', 'image/png', text(BINARY)],
        ['f', 'empty', 'application/octet-stream', ''],
      ],
    });
  });

  it('reads a streamed body from fetch', async () => {
    const request = await fetched({ body: streamOf('{"a":', '1}'), duplex: 'half' });
    expect([request.getHeaders().getLine('transfer-encoding'), request.getJson()]).toEqual([
      'chunked',
      { a: 1 },
    ]);
  });

  it('reads chunks and trailers from node:http', async () => {
    const request = await requested({}, (client) => {
      client.write(BINARY);
      client.addTrailers({ Digest: 'x' });
      client.end('!');
    });
    expect(summary(request)).toMatchObject({
      body: `${text(BINARY)}!`,
      trailers: [['Digest', 'x']],
    });
  });

  it('reads a form that node:http sends after 100 Continue', async () => {
    const headers = {
      Expect: '100-continue',
      'Content-Length': 3,
      'Content-Type': 'application/x-www-form-urlencoded',
    };
    expect(
      (
        await requested(headers, (client) => client.on('continue', () => client.end('a=1')))
      ).getPost('a'),
    ).toBe('1');
  });
});

describe('what toBytes writes', () => {
  async function receivedByNode(request: Request) {
    const { port, outcome } = await serve(async (incoming) => ({
      body: Buffer.from(await drain(incoming), 'latin1'),
      incoming,
    }));
    connect(port).write(request.toBytes());
    const { incoming, body } = await outcome;
    const formData = () =>
      new globalThis.Response(body, {
        headers: { 'content-type': incoming.headers['content-type'] },
      }).formData();
    return { incoming, body, formData };
  }
  const build = () => new Request().setMethod('POST').setUri('http://u:p@example.com:81/é?a b#c');

  it('is read the same by node:http', async () => {
    const request = build().setContent(BINARY);
    request.getHeaders().addHeaders(['X-A: é', 'x-a: 2']);
    request.getTrailers().addHeaderLine('T: 1');
    const { incoming, body } = await receivedByNode(request);
    expect([incoming.method, incoming.url, incoming.rawTrailers, body.equals(BINARY)]).toEqual([
      'POST',
      '/%C3%A9?a%20b',
      ['T', '1'],
      true,
    ]);
    expect(incoming.rawHeaders).toEqual([
      'Host',
      'example.com:81',
      'X-A',
      'é',
      'x-a',
      '2',
      'Transfer-Encoding',
      'chunked',
    ]);
  });

  it('is the same URL-encoded form to formData()', async () => {
    const request = build();
    request.getPost().append('a[]', 'é +&=%').append('a[]', '');
    expect([...(await (await receivedByNode(request)).formData())]).toEqual([...request.getPost()]);
  });

  it('is the same multipart form to formData()', async () => {
    const request = build();
    request.getPost().append('é"', 'one\r\n\r\ntwo');
    request
      .getFiles()
      .append('f', new UploadedFile(BINARY, { filename: '©".bin', mediaType: 'image/png' }));
    const form = await (await receivedByNode(request)).formData();
    const file = form.get('f');
    expect([[...form.keys()], form.get('é"'), file.name, file.type]).toEqual([
      ['é"', 'f'],
      'one\r\n\r\ntwo',
      '©".bin',
      'image/png',
    ]);
    expect(BINARY.equals(Buffer.from(await file.arrayBuffer()))).toBe(true);
  });
});
