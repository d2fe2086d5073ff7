import { Request } from '@mortise/http-request';
import fc from 'fast-check';
import { Application, InvalidRouteError } from './index.ts';
import { serve } from './test-support/serve.ts';

const params = (e) => e.getRouteParams();
const ask = (app, line) => app.handle(Request.fromString(line));

describe('routing', () => {
  it('decodes parameters once, and leaves a plus', async () => {
    const { send } = await serve(new Application().route('GET', '/a/:x/:y?', params));
    expect((await send('/a/%C3%A9%2F+/%2541?q=1')).body).toEqual({ x: 'é/+', y: '%41' });
    expect((await send('/a/0/')).body).toEqual({ x: '0' });
  });

  it('gives back any text that was encoded into a parameter', async () => {
    const app = new Application().route('GET', '/a/:x', (e) => e.getRouteParam('x'));
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: 'binary', minLength: 1 }), async (text) => {
        expect((await ask(app, `GET /a/${encodeURIComponent(text)}`)).getContent()).toBe(text);
      }),
    );
  });

  it('answers any target with 200, 400 or 404', async () => {
    const app = new Application().route('GET', '/a/**', params);
    const piece = fc.constantFrom(...'/%a.:?#\\é[@'.split(''), '/a/', '%2F', '%E9', '__proto__');
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: piece }), async (text) => {
        expect([200, 400, 404]).toContain((await ask(app, `GET /${text}`)).getStatusCode());
      }),
    );
  });

  it.each(['/a/%', '/a/%zz', '/a/%E9', '/%zz'])('gives 400 for %s, and goes on', async (path) => {
    const { send } = await serve(new Application().route('GET', '/a/:x', params));
    expect(await send(path)).toMatchObject({
      status: 400,
      body: { detail: expect.stringContaining('escape') },
    });
    expect((await send('/a/1')).status).toBe(200);
  });

  it.each(['/caf%C3%A9', '/caf%c3%a9', '/café', 'http://h/caf%C3%A9'])(
    'finds /café at %s',
    async (target) => {
      const app = new Application().route('GET', '/café', () => 'found');
      expect((await ask(app, `GET ${target}`)).getContent()).toBe('found');
    },
  );

  it.each([
    'GET /%61dmin',
    'GET /x/../admin',
    'GET //admin',
    'GET //h/admin',
    'GET /Admin',
    'OPTIONS *',
    'CONNECT h:1',
  ])('routes the path as a guard would read it: %s is not found', async (line) => {
    const app = new Application().route('*', '/admin', params).route('*', '/', params);
    expect((await ask(app, line)).getStatusCode()).toBe(404);
  });

  it('takes an absolute target without a path as /', async () => {
    const app = new Application().route('GET', '/', () => 'root');
    expect((await ask(app, 'GET http://h')).getContent()).toBe('root');
  });

  it('fills in defaults, and knows no inherited name', async () => {
    const app = new Application().route(
      'GET',
      '/:page?',
      (e) => [
        e.getRouteParam('page'),
        e.getRouteParam('constructor', 'none'),
        e.getRouteParam('__proto__'),
      ],
      { page: '1', ['__proto__']: 'own' },
    );
    expect((await ask(app, 'GET /')).getJson()).toEqual(['1', 'none', 'own']);
    expect((await ask(app, 'GET /2')).getJson()).toEqual(['2', 'none', 'own']);
  });

  it('tells apart patterns that differ after a colon in an expression', async () => {
    const app = new Application()
      .route('GET', '/:x(a:b)', () => 'b')
      .route('GET', '/:x(a:c)', () => 'c');
    expect((await ask(app, 'GET /a:c')).getContent()).toBe('c');
  });

  it('gives 404, or 405 with Allow', async () => {
    const app = new Application()
      .route(['get', 'PUT'], '/a/:id', params)
      .route('POST', '/b', params);
    const { send } = await serve(app);
    expect(await send('/c')).toMatchObject({
      status: 404,
      body: { title: 'Not Found', status: 404 },
    });
    const refused = await send('POST /a/1');
    expect([refused.status, refused.headers.get('allow')]).toEqual([405, 'GET, HEAD, PUT']);
    expect((await send('HEAD /b')).headers.get('allow')).toBe('POST');
  });

  it('answers HEAD from GET, with the length and no body', async () => {
    const app = new Application().route('GET', '/a', () => 'é').route('*', '/**', () => 'other');
    const { raw } = await serve(app);
    expect(await raw('HEAD /a HTTP/1.0\r\n\r\n')).toMatch(/Content-Length: 2\r\n[^]*\r\n\r\n$/);
    const direct = await ask(app, 'HEAD /a');
    expect([direct.getHeaders().getLine('content-length'), direct.getContent()]).toEqual(['2', '']);
  });

  it('leaves whole a response that a listener kept from HEAD', async () => {
    const app = new Application().route('GET', '/', () => 'body');
    let kept;
    app.getEventManager().attach('finish', (e) => (kept = e.getResponse()));
    await ask(app, 'HEAD /');
    expect(kept.getContent()).toBe('body');
  });

  it('prefers a route for HEAD itself, and keeps the length that it gives', async () => {
    const app = new Application()
      .route('GET', '/', () => 'get')
      .route('HEAD', '/', (e) => {
        e.getResponse().getHeaders().setHeader('Content-Length', 1000);
        return '';
      });
    expect((await (await serve(app)).send('HEAD /')).headers.get('content-length')).toBe('1000');
  });

  it.each([
    ['INVALID_METHOD', ['', '/b', params]],
    ['INVALID_METHOD', [[], '/b', params]],
    ['INVALID_METHOD', ['/b', params, params]],
    ['INVALID_METHOD', [['PUT', 'A B'], '/b', params]],
    ['INVALID_PATTERN', ['PUT', 'b', params]],
    ['INVALID_PATTERN', ['PUT', '/b/(', params]],
    ['INVALID_HANDLER', ['PUT', '/b', {}]],
    [
      'INVALID_HANDLER',
      [
        'PUT',
        '/b',
        class {
          dispatch() {}
        },
      ],
    ],
    ['DUPLICATE_ROUTE', [['PUT', 'GET'], '/:other/', params]],
  ])('refuses with %s, and adds nothing: %j', async (code, args) => {
    const app = new Application().route('GET', '/:id', params);
    expect(() => app.route(...args)).toThrow(InvalidRouteError);
    expect(() => app.route(...args)).toThrow(expect.objectContaining({ code }));
    expect((await ask(app, 'PUT /b')).getStatusCode()).toBe(405);
  });
});
