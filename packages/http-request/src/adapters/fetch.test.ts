import { gzipSync } from 'node:zlib';
import { Request, Response, UploadedFile } from '../index.ts';
import { serve } from '../test-support/loopback.ts';
import {
  drain,
  EVERY_BYTE,
  faultOf,
  formOf,
  streamOf,
  text,
  usage,
} from '../test-support/messages.ts';

const { Request: FetchRequest, Response: FetchResponse } = globalThis;

const post = (body: unknown, headers = {}) =>
  new FetchRequest('https://a/p?x=1', { method: 'POST', body, headers, duplex: 'half' });

/** A stream without end, which counts what is asked of it. */
function endless() {
  const source = {
    pulls: 0,
    cancel: jest.fn(),
    pull: (controller) => controller.enqueue(new Uint8Array(10).fill(source.pulls++)),
  };
  return { source, stream: new ReadableStream(source, { highWaterMark: 0 }) };
}

describe('Request.fromFetch', () => {
  it('reads the method, the URL, the headers and a form', async () => {
    const form = new FormData();
    form.append('a', 'é');
    form.append('f', new File([EVERY_BYTE], 'q"©.bin', { type: 'image/png' }));
    const request = await Request.fromFetch(post(form, { Cookie: 'c=1' }));
    expect([
      request.renderRequestLine(),
      request.getQuery('x'),
      request.getCookie()?.get('c'),
      request.getMetadata('scheme'),
    ]).toEqual(['POST https://a/p?x=1 HTTP/1.1', '1', '1', 'https']);
    expect(formOf(request)).toEqual({
      post: [['a', 'é']],
      files: [['f', 'q"©.bin', 'image/png', text(EVERY_BYTE)]],
    });
  });

  it('leaves the content unset without a body', async () => {
    expect(
      (await Request.fromFetch(new FetchRequest('http://a/'))).getRawContent(),
    ).toBeUndefined();
  });

  it('refuses a declared size before reading, and any other at the first piece too many', async () => {
    for (const [headers, pulls] of [
      [{ 'Content-Length': '26' }, 0],
      [{}, 3],
    ]) {
      const { source, stream } = endless();
      const fault = await Request.fromFetch(post(stream, headers), { maxBodyBytes: 25 }).catch(
        (error) => error,
      );
      expect([fault.status, fault.request.getQuery('x')]).toEqual([413, '1']);
      expect(source.pulls).toBe(pulls);
      expect(source.cancel).not.toHaveBeenCalled();
    }
  });

  it('applies the limits of the head', async () => {
    const request = () => post('', { A: 'x'.repeat(100) });
    await expect(Request.fromFetch(request(), { maxHeaders: 1 })).rejects.toMatchObject({
      code: 'TOO_MANY_HEADERS',
    });
    await expect(Request.fromFetch(request(), { maxHeadBytes: 100 })).rejects.toMatchObject({
      code: 'HEAD_TOO_LARGE',
    });
  });

  it('leaves a stream unread, and of any size', async () => {
    const request = await Request.fromFetch(post(streamOf('ab', 'cd')), {
      stream: true,
      maxBodyBytes: 1,
    });
    expect(await drain(request.getStream())).toBe('abcd');
  });

  it('blames a client that leaves, and a program that has read the body', async () => {
    const broken = new ReadableStream({
      pull: (controller) => controller.error(new Error('gone')),
    });
    await expect(Request.fromFetch(post(broken))).rejects.toMatchObject({
      status: 400,
      code: 'INCOMPLETE_MESSAGE',
    });
    const used = post('a');
    await used.text();
    await expect(Request.fromFetch(used)).rejects.toEqual(usage('BODY_ALREADY_READ'));
  });
});

describe('Request.toFetch', () => {
  it('can be sent by fetch, without the headers of the old connection', async () => {
    const { port, outcome } = await serve(async (incoming, outgoing) => {
      const body = await drain(incoming);
      outgoing.end();
      return [
        incoming.method,
        incoming.url,
        incoming.headers['x-a'],
        incoming.headers['content-type'],
        body,
      ];
    });
    const head = `PUT /a?b HTTP/1.1\nHost: 127.0.0.1:${port}\nX-A: 1\nX-A: 2\nConnection: TE\nKeep-Alive: 5\nExpect: 100-continue`;
    await fetch(Request.fromString(`${head}\nTransfer-Encoding: chunked\n\n2\nab\n0`).toFetch());
    expect(await outcome).toEqual(['PUT', '/a?b', '1, 2', undefined, 'ab']);
  });

  it('carries a form, and a stream', async () => {
    const request = new Request().setMethod('POST').setUri('http://a/');
    request.getFiles().set('f', new UploadedFile('x', { filename: 'a.txt' }));
    expect((await request.toFetch().formData()).get('f').name).toBe('a.txt');
    expect(await request.setContent(streamOf('a', 'b')).toFetch().text()).toBe('ab');
  });

  it.each([
    ['GET http://a/\n\nbody', 'a GET request with a body'],
    ['TRACE http://a/', 'the method TRACE'],
    ['CONNECT a:1', 'the method CONNECT'],
    ['OPTIONS *\nHost: a', 'the target "*"'],
    ['GET http://u:p@a/', 'user info'],
    ['PUT http://a/\nTransfer-Encoding: chunked\n\n0\nT: 1', 'trailers'],
  ])('says that Fetch cannot carry %j', (source, what) => {
    expect(() => Request.fromString(source).toFetch()).toThrow(`Fetch cannot carry ${what}`);
  });

  it('says that there is no host', () => {
    expect(faultOf(() => new Request().toFetch()).message).toContain('no host');
  });
});

describe('a response and Fetch', () => {
  it('keeps the status, the reason, two cookies and the bytes, both ways', async () => {
    const headers = ['Set-Cookie: a=1; Expires=Wed, 21 Oct 2015 07:28:00 GMT', 'Set-Cookie: b=2'];
    const sent = new Response(EVERY_BYTE, { status: 201, headers })
      .setReasonPhrase('Made')
      .toFetch();
    expect(sent.headers.getSetCookie()).toHaveLength(2);
    const response = await Response.fromFetch(sent);
    expect([
      response.getStatusCode(),
      response.getReasonPhrase(),
      text(response.getBytes()),
    ]).toEqual([201, 'Made', text(EVERY_BYTE)]);
    expect(response.getHeaders().getAll('set-cookie').map(String)).toEqual(
      headers.map((line) => expect.stringContaining(line.slice(12))),
    );
  });

  it.each([
    [200, undefined, 'é', '2', 'é'],
    [200, 'GET', undefined, '0', null],
    [200, undefined, undefined, '9', null],
    [200, 'HEAD', undefined, '9', null],
    [200, 'HEAD', 'é', '2', null],
    [204, undefined, 'é', undefined, null],
    [205, undefined, 'é', '0', null],
    [304, undefined, 'é', '9', null],
  ])('frames a %i to %s with the content %j', async (status, method, content, length, body) => {
    const sent = new Response(content, { status, headers: { 'Content-Length': '9' } }).toFetch({
      method,
    });
    expect([Object.fromEntries(sent.headers), sent.body && (await sent.text())]).toEqual([
      { 'content-length': length },
      body,
    ]);
  });

  it('passes a stream on, and cancels one that is not sent', async () => {
    const received = await Response.fromFetch(new FetchResponse(streamOf('a', 'b')), {
      stream: true,
    });
    received.getHeaders().setHeader('Transfer-Encoding', 'chunked');
    const sent = received.toFetch();
    expect([[...sent.headers], await sent.text()]).toEqual([[], 'ab']);
    const { source, stream } = endless();
    expect(new Response(stream).toFetch({ method: 'HEAD' }).body).toBeNull();
    expect(source.cancel).toHaveBeenCalled();
  });

  it('cancels a download that is over the limit', async () => {
    const { source, stream } = endless();
    await expect(
      Response.fromFetch(new FetchResponse(stream), { maxBodyBytes: 25 }),
    ).rejects.toMatchObject({ code: 'BODY_TOO_LARGE' });
    expect(source.cancel).toHaveBeenCalled();
  });

  it('drops Content-Encoding only where fetch has decompressed the body', async () => {
    const headers = { 'Content-Encoding': 'gzip' };
    const { url } = await serve(async (_, outgoing) =>
      outgoing.writeHead(200, headers).end(gzipSync('[1]')),
    );
    const fetched = await Response.fromFetch(await fetch(url));
    expect([fetched.getHeaders().has('content-encoding'), fetched.getJson()]).toEqual([false, [1]]);
    const made = await Response.fromFetch(new FetchResponse(gzipSync('[1]'), { headers }));
    expect(made.getHeaders().getLine('content-encoding')).toBe('gzip');
  });

  describe.each([false, true])(
    'with zstd, which only some runtimes undo (stream: %s)',
    (stream) => {
      const headers = { 'content-encoding': 'zstd', 'content-length': '9' };
      const read = (body: ReadableStream, maxBodyBytes?: number) =>
        Response.fromFetch(
          Object.defineProperty(new FetchResponse(body, { headers }), 'url', {
            value: 'http://a/',
          }),
          { stream, maxBodyBytes },
        );

      it.each([
        [['(', '\xb5/', '\xfd', 'frame'], Object.entries(headers)],
        [['P*M\x18frame'], Object.entries(headers)],
        [['(pl', 'ain', ' text)'], []],
        [['1'], []],
      ])('has headers that are true of %j', async (pieces, lines) => {
        const response = await read(streamOf(...pieces));
        expect(response.getHeaders().toPairs()).toEqual(lines);
        expect(await drain(response.getStream())).toBe(pieces.join(''));
      });

      it('still cancels its source, and reports its failure', async () => {
        const { source, stream: body } = endless();
        await read(body, 25).then(
          (response) => response.getStream().cancel(),
          () => undefined,
        );
        expect(source.cancel).toHaveBeenCalled();
        const broken = new ReadableStream({
          pull: (controller) => controller.error(new Error('reset')),
        });
        await expect(read(broken).then((response) => drain(response.getStream()))).rejects.toThrow(
          stream ? 'reset' : 'inside the body',
        );
      });
    },
  );

  it('leaves out what a server said of its connection with fetch', async () => {
    const headers = { Connection: 'keep-alive', 'Keep-Alive': 'timeout=5', 'Content-Length': '0' };
    const { url } = await serve(async (_, outgoing) => outgoing.writeHead(200, headers).end());
    const fetched = await Response.fromFetch(await fetch(url));
    expect(
      fetched
        .getHeaders()
        .toPairs()
        .map(([name]) => name),
    ).toEqual(['content-length', 'date']);
    const made = await Response.fromFetch(new FetchResponse(null, { headers }));
    expect(made.getHeaders().getLine('connection')).toBe('keep-alive');
  });

  it('refuses what the other side cannot hold', async () => {
    expect(() => new Response(null, { status: 101 }).toFetch()).toThrow(usage('NOT_FETCHABLE'));
    await expect(Response.fromFetch(FetchResponse.error())).rejects.toEqual(
      usage('INVALID_ARGUMENT'),
    );
  });
});

describe('a host that RFC 3986 allows and URL does not', () => {
  it.each(['1.2.3.4.5', 'a%20b', '[v1.a]'])('is the fault of its sender: %s', (host) => {
    expect(() => Request.fromString(`GET /\nHost: ${host}`).toFetch()).toThrow(
      expect.objectContaining({ status: 400, code: 'INVALID_HOST' }),
    );
  });
});
