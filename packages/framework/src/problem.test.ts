import { Response } from '@mortise/http-request';
import { Application, HttpError } from './index.ts';
import { serve, watchConsole } from './test-support/serve.ts';

const BARE_500 = { title: 'Internal Server Error', status: 500 };
const FAILURES = {
  throws: (error) => {
    throw error;
  },
  rejects: (error) => Promise.reject(error),
};

/** Serves `/`, which fails with the error, and `/ok`. */
async function failing(error, setUp = (_events) => {}) {
  const app = new Application().route('GET', '/', () => Promise.reject(error));
  setUp(app.route('GET', '/ok', () => 'ok').getEventManager());
  return serve(app);
}

describe.each(Object.keys(FAILURES))('a listener that %s', (how) => {
  it.each(['route', 'dispatch', 'render', 'finish'])(
    'in %s gives a bare 500, and finish fires once',
    async (stage) => {
      const reported = watchConsole();
      const error = new Error('secret');
      const [finish, seen] = [jest.fn(), []];
      const { send } = await failing(undefined, (events) => {
        events.attach(stage, () => FAILURES[how](error), { once: true });
        events.attach('finish', finish, 100);
        events.attach('dispatch.error', (e) => seen.push(e.getError()));
      });
      const { status, headers, body } = await send('/ok');
      expect([status, headers.get('content-type'), body]).toEqual([
        500,
        'application/problem+json',
        BARE_500,
      ]);
      expect([seen, reported.mock.calls]).toEqual([[error], [[error]]]);
      expect(finish).toHaveBeenCalledTimes(1);
      expect((await send('/ok')).body).toBe('ok');
    },
  );

  it('in dispatch.error gives 500, and both errors are reported', async () => {
    const reported = watchConsole();
    const [first, second, finish] = [new Error('first'), new Error('second'), jest.fn()];
    const { send } = await failing(first, (events) => {
      events.attach('dispatch.error', () => FAILURES[how](second));
      events.attach('finish', finish);
    });
    expect((await send('/')).body).toEqual(BARE_500);
    expect(reported.mock.calls).toEqual([[first], [second]]);
    expect(finish).toHaveBeenCalledTimes(1);
    expect((await send('/ok')).body).toBe('ok');
  });

  it('in every event still gets an answer', async () => {
    watchConsole();
    const { send } = await failing(undefined, (events) =>
      events.attach(['route', 'dispatch.error', 'finish'], () => FAILURES[how](new Error())),
    );
    expect((await send('/ok')).body).toEqual(BARE_500);
  });
});

describe('a failure', () => {
  it('gives the status, message and headers of an HttpError, and is not reported', async () => {
    const reported = watchConsole();
    const options = { headers: { 'Retry-After': 5 }, cause: new Error('secret') };
    const { headers, body } = await (
      await failing(new HttpError(503, 'Back "soon"', options))
    ).send('/');
    expect(body).toEqual({ title: 'Service Unavailable', status: 503, detail: 'Back "soon"' });
    expect(headers.get('retry-after')).toBe('5');
    expect(reported).not.toHaveBeenCalled();
  });

  it("in reading another server's answer is a 502, and is reported", async () => {
    const reported = watchConsole();
    const app = new Application().route('GET', '/', () => new Response('<html>').getJson());
    expect((await (await serve(app)).send('/')).status).toBe(502);
    expect(reported).toHaveBeenCalledTimes(1);
  });

  it.each([[undefined], [null], ['text'], [{ status: 404, message: 'secret' }]])(
    'by a thrown %j is a bare 500',
    async (error) => {
      const reported = watchConsole();
      expect((await (await failing(error)).send('/')).body).toEqual(BARE_500);
      expect(reported.mock.calls).toEqual([[error]]);
    },
  );

  it.each([
    ['a Response', () => new Response('own', { status: 502 }), 502, 'own'],
    ['a result', (e) => void e.setResult({ own: true }), 500, { own: true }],
    ['content', (e) => void e.getResponse().setContent('own'), 500, 'own'],
    [
      'a status',
      (e) => void e.getResponse().setStatusCode(404),
      404,
      { title: 'Not Found', status: 404 },
    ],
    ['a redirection', (e) => void e.getResponse().setStatusCode(303), 303, ''],
    ['an HttpError', () => Promise.reject(new HttpError(410)), 410, { title: 'Gone', status: 410 }],
  ])('is answered by a listener with %s', async (_, listener, status, body) => {
    const reported = watchConsole();
    const { send } = await failing(new Error('secret'), (events) =>
      events.attach('dispatch.error', listener),
    );
    const answer = await send('/');
    expect([answer.status, answer.body]).toEqual([status, body]);
    expect(reported).not.toHaveBeenCalled();
  });

  it.each([
    ['max-age=60', null],
    ['no-store', 'no-store'],
  ])('keeps earlier headers, but none about the lost content (%s)', async (caching, kept) => {
    const { send } = await failing(new HttpError(400), (events) =>
      events.attach('route', (e) => {
        const content = { 'Content-Encoding': 'gzip', ETag: '"a"', 'Cache-Control': caching };
        e.getResponse()
          .getHeaders()
          .addHeaders({ ...content, 'X-Id': 1 });
      }),
    );
    const { headers } = await send('/');
    const names = ['x-id', 'content-encoding', 'etag', 'cache-control'];
    expect(names.map((name) => headers.get(name))).toEqual(['1', null, null, kept]);
  });
});

describe('HttpError', () => {
  it.each([200, 399, 600, 404.5, NaN, '404'])('refuses the status %p', (status) => {
    expect(() => new HttpError(status)).toThrow('400 to 599');
  });

  it('is known when it comes from another copy of the package', async () => {
    let other;
    await jest.isolateModulesAsync(async () => void (other = await import('./index.ts')));
    expect(other.HttpError).not.toBe(HttpError);
    expect((await (await failing(new other.HttpError(409))).send('/')).status).toBe(409);
  });
});
