import { once } from 'node:events';
import { Server } from 'node:http';
import { Response } from '@mortise/http-request';
import { Application } from '../index.ts';
import { gate, readAll, serve, watchConsole } from '../test-support/serve.ts';
import { listen } from './index.ts';

const createApp = (limits?) =>
  new Application({ limits }).route('*', '/', (e) => `got ${e.getRequest().getBytes().length}`);
const head = (line, ...lines) =>
  [`${line} HTTP/1.1`, 'Connection: close', ...lines, '', ''].join('\r\n');
const bytes = (text) => new TextEncoder().encode(text);

describe('listen', () => {
  it.each([undefined, { host: '' }])('binds to loopback, given %j', async (options) => {
    const server = await listen(createApp(), options);
    const { address } = server.address();
    server.close();
    expect([server instanceof Server, address]).toEqual([true, '127.0.0.1']);
  });

  it('refuses a port in place of the options', async () => {
    await expect(listen(createApp(), 3000)).rejects.toThrow('{ port, host }');
  });

  it('asks for a body only where it will read it', async () => {
    const { raw, open } = await serve(createApp({ maxBodyBytes: 2 }));
    const expecting = (size) =>
      head('POST /', 'Host: a', 'Expect: 100-continue', `Content-Length: ${size}`);
    expect(await raw(expecting(3))).toMatch(/^HTTP\/1.1 413/);
    const socket = await open();
    socket.write(expecting(2));
    await once(socket, 'readable');
    socket.write('ab');
    expect(await readAll(socket)).toMatch(/^HTTP\/1.1 100 [^]*got 2$/);
  });

  it('rejects where the port is taken', async () => {
    const { port } = (await serve(createApp())).server.address();
    await expect(listen(createApp(), { port })).rejects.toMatchObject({ code: 'EADDRINUSE' });
  });

  it.each([
    ['no HTTP', 'hello world\r\n\r\n', 400],
    ['an empty Host', head('GET /', 'Host:'), 400],
    ['no Host', head('GET /'), 400],
    ['a Host with a path', head('GET /', 'Host: a/b'), 400],
    ['a Host with the highest port', head('GET /', 'Host: a:65535'), 200],
    ['a Host with a port above that', head('GET /', 'Host: a:65536'), 400],
    ['a Host of IPv6', head('GET /', 'Host: [::1]:80'), 200],
    ['two Hosts', head('GET /', 'Host: a', 'Host: b'), 400],
    ['a bad absolute target', head('GET http://a:b/', 'Host: a'), 400],
    ['a bad chunk', `${head('POST /', 'Host: a', 'Transfer-Encoding: chunked')}zz\r\n`, 400],
    ['too many lines', head('GET /', 'Host: a', ...Array(2500).fill('a: b')), 431],
    ['a head over the limit', head('GET /', 'Host: a', `a: ${'b'.repeat(66_000)}`), 431],
    ['a head under the limit', head('GET /', 'Host: a', `a: ${'b'.repeat(60_000)}`), 200],
  ])('answers %s, and serves the next request', async (_, text, status) => {
    const { raw, send } = await serve(createApp());
    expect((await raw(text)).slice(0, 12)).toBe(`HTTP/1.1 ${status}`);
    expect((await send('/')).body).toBe('got 0');
  });

  it.each([
    ['declared', 'Content-Length: 11', 'hello world'],
    ['chunked', 'Transfer-Encoding: chunked', 'b\r\nhello world\r\n0\r\n\r\n'],
  ])('gives 413 for a %s body over the limit, through finish', async (_, framing, body) => {
    const app = createApp({ maxBodyBytes: 10 });
    const finished = [];
    app.getEventManager().attach('finish', (e) => finished.push(e.getRequest().getTarget()));
    const { raw, send } = await serve(app);
    const text = await raw(head('POST /?big', 'Host: a', framing) + body);
    expect(text).toMatch(/^HTTP\/1.1 413[^]*maxBodyBytes/);
    expect((await send('POST /', { body: '0123456789' })).body).toBe('got 10');
    expect(finished).toEqual(['/?big', '/']);
  });

  it('survives a client that leaves during its upload', async () => {
    const reported = watchConsole();
    const app = createApp();
    const { opened, open } = gate();
    app.getEventManager().attach('finish', (e) => open(e.getError()));
    const client = await serve(app);
    const socket = await client.open();
    socket.write(`${head('POST /', 'Host: a', 'Content-Length: 100')}part`);
    await once(client.server, 'request');
    socket.destroy();
    expect(await opened).toMatchObject({ code: 'INCOMPLETE_MESSAGE' });
    expect((await client.send('/')).body).toBe('got 0');
    expect(reported).not.toHaveBeenCalled();
  });

  it('cancels the stream of a client that leaves during the response', async () => {
    const reported = watchConsole();
    const { opened: cancelled, open: cancel } = gate();
    const pull = (controller) => controller.enqueue(new Uint8Array(65_536));
    const client = await serve(
      createApp().route('GET', '/s', () => new Response(new ReadableStream({ pull, cancel }))),
    );
    const socket = await client.open();
    socket.write(head('GET /s', 'Host: a'));
    await once(socket, 'data');
    socket.destroy();
    await cancelled;
    expect((await client.send('/')).body).toBe('got 0');
    expect(reported).not.toHaveBeenCalled();
  });

  it('closes the connection where a stream fails, and reports it', async () => {
    const reported = watchConsole();
    const error = new Error('disk');
    const pull = (controller) => controller.error(error);
    const { send } = await serve(
      createApp().route('GET', '/s', () => new Response(new ReadableStream({ pull }))),
    );
    await expect(send('/s')).rejects.toBeDefined();
    expect((await send('/')).body).toBe('got 0');
    expect(reported.mock.calls).toEqual([[error]]);
  });

  it('gives 500 for a response that cannot be written', async () => {
    const reported = watchConsole();
    const { send } = await serve(
      createApp().route('GET', '/bad', () => new Response('a', { headers: { 'X-A': 'a\x01' } })),
    );
    expect((await send('/bad')).status).toBe(500);
    expect(reported).toHaveBeenCalledTimes(1);
  });

  it('sends all of a large response when it is closed', async () => {
    const { server, open } = await serve(createApp().route('GET', '/big', () => 'x'.repeat(2e7)));
    server.keepAliveTimeout = 0;
    const socket = await open();
    socket.write('GET /big HTTP/1.1\r\nHost: a\r\n\r\n');
    await once(socket, 'readable');
    server.close();
    expect((await readAll(socket)).split('\r\n\r\n')[1].length).toBe(2e7);
  });

  it('answers pipelined requests when it is closed, and waits for no silent connection', async () => {
    const [entered, released] = [gate(), gate()];
    const app = new Application().route('GET', '/:n', (e) => {
      if (e.getRouteParam('n') === '2') entered.open();
      return released.opened.then(() => `answer ${e.getRouteParam('n')}`);
    });
    const { server, open } = await serve(app);
    const [silent, socket] = [await open(), await open()];
    socket.write('GET /1 HTTP/1.1\r\nHost: a\r\n\r\nGET /2 HTTP/1.1\r\nHost: a\r\n\r\n');
    await entered.opened;
    const closed = once(server.close(), 'close');
    released.open();
    expect(await readAll(socket)).toMatch(/answer 1[^]*answer 2$/);
    expect(await readAll(silent)).toBe('');
    await closed;
  });

  it('lets requests in flight finish when it is closed, and keeps no connection open', async () => {
    const [entered, released] = [gate(), gate()];
    const app = new Application()
      .route('GET', '/slow', () => (entered.open(), released.opened.then(() => 'done')))
      .route('GET', '/stream', () => {
        const pull = async (controller) => {
          await released.opened;
          controller.enqueue(bytes('done'));
          controller.close();
        };
        return new Response(new ReadableStream({ pull }));
      });
    const { server, open } = await serve(app);
    server.keepAliveTimeout = 0;
    const [slow, stream] = [await open(), await open()];
    slow.write('GET /slow HTTP/1.1\r\nHost: a\r\n\r\n');
    stream.write('GET /stream HTTP/1.1\r\nHost: a\r\n\r\n');
    await Promise.all([entered.opened, once(stream, 'readable')]);
    const closed = once(server.close(), 'close');
    released.open();
    expect(await readAll(slow)).toMatch(/Connection: close\r\n[^]*done$/);
    expect(await readAll(stream)).toMatch(/done\r\n0\r\n\r\n$/);
    await closed;
  });
});
