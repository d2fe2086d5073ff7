import { Request, Response } from '@mortise/http-request';
import { Application, HttpError } from './index.ts';
import { serve, watchConsole } from './test-support/serve.ts';

const JSON_TYPE = 'application/json';
const TEXT_TYPE = 'text/plain; charset=utf-8';
const answering = (handler) => new Application().route('GET', '/', handler);

describe('render', () => {
  it.each([
    ['<b>é</b>', 200, TEXT_TYPE, '<b>é</b>'],
    ['', 200, TEXT_TYPE, ''],
    [undefined, 204, null, ''],
    [null, 200, JSON_TYPE, null],
    [0, 200, JSON_TYPE, 0],
    [false, 200, JSON_TYPE, false],
    [{ a: ['é'] }, 200, JSON_TYPE, { a: ['é'] }],
  ])('sends %j with status %i as %s', async (result, status, type, body) => {
    const answer = await (await serve(answering(async () => result))).send('/');
    expect([answer.status, answer.headers.get('content-type'), answer.body]).toEqual([
      status,
      type,
      body,
    ]);
  });

  it.each([
    ['returned', (response) => () => response],
    ['set as the result', (response) => (e) => void e.setResult(response)],
  ])('sends a Response that is %s as it is', async (_, handler) => {
    const response = new Response(Uint8Array.of(0xff), { status: 418, headers: { 'x-A': '1' } });
    const { raw } = await serve(answering(handler(response.setReasonPhrase('Tea'))));
    const text = await raw('GET / HTTP/1.0\r\n\r\n');
    expect(text).toMatch(/^HTTP\/1.1 418 Tea\r\nx-A: 1\r\n[^]*\r\n\r\n\xff$/);
    expect(text).not.toMatch(/content-type/i);
  });

  it.each([Uint8Array.of(104, 105), Buffer.from('hi'), new Blob(['hi']).stream()])(
    'sends bytes and streams as they are (%#)',
    async (result) => {
      const { headers, body } = await (await serve(answering(() => result))).send('/');
      expect([headers.get('content-type'), body]).toEqual(['application/octet-stream', 'hi']);
    },
  );

  it('takes an error that is returned for a failure', async () => {
    expect((await answering(() => new HttpError(410)).handle(new Request())).getStatusCode()).toBe(
      410,
    );
  });

  it('sends what a listener gives as it stops the event', async () => {
    const app = answering(() => ({}));
    app.getEventManager().attach('render', (e) => (e.stopPropagation(), 'own'));
    expect((await app.handle(new Request())).getContent()).toBe('own');
  });

  it('takes a Fetch Response too', async () => {
    const { send } = await serve(answering(() => globalThis.Response.json([1], { status: 202 })));
    expect(await send('/')).toMatchObject({ status: 202, body: [1] });
  });

  it('keeps the status, type and content that a handler set', async () => {
    const app = new Application()
      .route('GET', '/html', (e) => {
        e.getResponse().setStatusCode(201).getHeaders().setHeader('Content-Type', 'text/html');
        return '<p>';
      })
      .route('GET', '/status', (e) => void e.getResponse().setStatusCode(202))
      .route('GET', '/content', (e) => void e.getResponse().setContent('own'));
    const { send } = await serve(app);
    const html = await send('/html');
    expect([html.status, html.headers.get('content-type')]).toEqual([201, 'text/html']);
    expect((await send('/status')).status).toBe(202);
    expect(await send('/content')).toMatchObject({ status: 200, body: 'own' });
  });

  it('keeps earlier headers where it is skipped, and leaves the returned Response alone', async () => {
    const headers = { 'Set-Cookie': 'b=2', Vary: 'Accept', 'X-Both': 'answer' };
    const kept = new Response('same', { headers });
    const printed = kept.toString();
    const app = answering(() => kept);
    let count = 0;
    app.getEventManager().attach('route', (e) => {
      const earlier = { 'Set-Cookie': `a=${++count}`, Vary: 'Origin', 'X-Both': 'x', 'X-Early': 1 };
      e.getResponse().getHeaders().addHeaders(earlier);
    });
    const { send } = await serve(app);
    await send('/');
    const answer = await send('/');
    expect(answer.headers.getSetCookie()).toEqual(['a=2', 'b=2']);
    const names = ['vary', 'x-both', 'x-early'];
    expect(names.map((name) => answer.headers.get(name))).toEqual([
      'Origin, Accept',
      'answer',
      '1',
    ]);
    expect(kept.toString()).toBe(printed);
  });

  it('lets a listener render in its place', async () => {
    const app = answering(() => ({ name: 'ada' }));
    app.getEventManager().attach('render', (e) => new Response(`<h1>${e.getResult().name}</h1>`));
    expect((await app.handle(new Request())).getContent()).toBe('<h1>ada</h1>');
  });

  it.each([[1n], [() => 1], [Symbol('a')]])('gives 500 for a result like %p', async (result) => {
    const reported = watchConsole();
    expect((await answering(() => result).handle(new Request())).getStatusCode()).toBe(500);
    expect(reported).toHaveBeenCalledTimes(1);
  });

  it('cancels a stream that another answer replaces', async () => {
    const cancel = jest.fn();
    const app = answering((e) => {
      e.getResponse().setContent(new ReadableStream({ cancel }));
      return 'instead';
    });
    expect((await app.handle(new Request())).getContent()).toBe('instead');
    expect(cancel).toHaveBeenCalledTimes(1);
  });
});

describe('setResponse', () => {
  it('leaves a kept response as it is, through cookies and HEAD', async () => {
    const kept = new Response('hi');
    const app = answering((e) => e.setResponse(kept));
    let count = 0;
    app.getEventManager().attach('finish', (e) => {
      e.getResponse().getHeaders().addHeaderLine('Set-Cookie', `n=${++count}`);
    });
    const { send } = await serve(app);
    await send('HEAD /');
    const { headers, body } = await send('/');
    expect([headers.getSetCookie(), body]).toEqual([['n=2'], 'hi']);
  });

  it('drops the headers of content that it replaces, and repeats no cookie', async () => {
    const app = answering((e) => {
      e.getResponse().getHeaders().addHeaders({ 'Set-Cookie': 'a=1', ETag: '"a"', 'X-Id': 1 });
      return {};
    });
    const other = new Response('other', { headers: { 'Set-Cookie': 'a=1' } });
    app.getEventManager().attach('finish', (e) => e.setResponse(other));
    expect((await app.handle(new Request())).getHeaders().toString()).toBe(
      'Set-Cookie: a=1\r\nX-Id: 1\r\n',
    );
  });

  it('refuses anything else', async () => {
    const reported = watchConsole();
    const app = answering((e) => e.setResponse(new globalThis.Response()));
    expect((await app.handle(new Request())).getStatusCode()).toBe(500);
    expect(reported.mock.calls[0][0].message).toContain('Expected a Response');
  });
});
