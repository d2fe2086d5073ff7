import { Request, Response } from '@mortise/http-request';
import { SharedEventManager } from '@mortise/shared-events';
import { ActionController, Application, RestfulController } from './index.ts';
import { serve, watchConsole } from './test-support/serve.ts';

class Home extends ActionController {
  indexAction(e) {
    return e.getRouteParams();
  }
}

describe('a mounted application', () => {
  it('fires none of the outer listeners, nor the outer one any of its own', async () => {
    const log = [];
    const inner = new Application().route('GET', '/', Home);
    const outer = new Application().route('GET', '/', Home).mount('/in', inner);
    for (const [name, app] of Object.entries({ inner, outer })) {
      app.getSharedManager().attach('Dispatchable', 'dispatch', () => log.push(`${name} action`));
      app.getEventManager().attach('*', (e) => log.push(`${name} ${e.name}`));
    }
    const { send } = await serve(outer);
    expect(log.splice(0)).toEqual(['outer bootstrap', 'inner bootstrap']);
    await send('/in');
    expect(log.splice(0)).toEqual([
      'outer route',
      'outer dispatch',
      'inner route',
      'inner dispatch',
      'inner action',
      'inner render',
      'inner finish',
      'outer finish',
    ]);
    await send('/');
    expect(log).toEqual([
      'outer route',
      'outer dispatch',
      'outer action',
      'outer render',
      'outer finish',
    ]);
  });

  it('is guarded by the outer dispatch listeners', async () => {
    const inner = new Application().route('GET', '/', () => 'secret');
    const entered = jest.fn();
    inner.getEventManager().attach('route', entered);
    const outer = new Application().mount('/admin', inner, { area: 'admin' });
    outer
      .getEventManager()
      .attach('dispatch', (e) =>
        e.getRouteParam('area') === 'admin' ? new Response(null, { status: 401 }) : undefined,
      );
    const { send } = await serve(outer);
    expect((await send('/admin')).status).toBe(401);
    expect(entered).not.toHaveBeenCalled();
  });

  it('routes the rest of the path, decoded once, and knows where it is mounted', async () => {
    const leaf = new Application().route('GET', '/:file?', (e) => [
      e.getBasePath(),
      e.getOuterEvent().getOuterEvent().getRouteParam('tenant'),
      e.getRouteParams(),
    ]);
    const outer = new Application().mount('/t/:tenant/', new Application().mount('/files', leaf));
    const { send } = await serve(outer);
    expect((await send('/t/%c3%a9/files/%2541')).body).toEqual([
      '/t/%c3%a9/files',
      'é',
      { file: '%41' },
    ]);
    expect((await send('/t/a/files')).body).toEqual(['/t/a/files', 'a', {}]);
    expect((await send('/t/a/files/')).body).toEqual(['/t/a/files', 'a', {}]);
    expect((await send('/t/a/files/files/')).body).toEqual(['/t/a/files', 'a', { file: 'files' }]);
    for (const path of ['/t/a/filesx', '/t/a/files/x//', '/t/a/files//x']) {
      expect([path, (await send(path)).status]).toEqual([path, 404]);
    }
    expect((await send('PUT /t/a/files')).headers.get('allow')).toBe('GET, HEAD');
    expect((await send('HEAD /t/a/files')).headers.get('content-length')).toBe('21');
  });

  it('does not take an outer parameter for its own', async () => {
    class Notes extends RestfulController {
      getList() {
        return 'list';
      }
      delete(id) {
        return `deleted ${id}`;
      }
    }
    const inner = new Application().route('*', '/notes/:id?', Notes);
    const { send } = await serve(new Application().mount('/users/:id', inner));
    expect((await send('/users/7/notes')).body).toBe('list');
    expect((await send('DELETE /users/7/notes')).status).toBe(405);
  });

  it.each([
    ['/in/new', 200],
    ['/inew', 404],
    ['/on/new', 404],
  ])('routes a path that it rewrites to %s with %i', async (path, status) => {
    const inner = new Application().route('GET', '/new', () => 'new');
    inner.getEventManager().attach('route', (e) => e.getRequest().getUri().setPath(path));
    expect(
      (await (await serve(new Application().mount('/in', inner))).send('/in/old')).status,
    ).toBe(status);
  });

  it('may stand at the root, below the outer routes', async () => {
    const inner = new Application().route('GET', '/:any?', () => 'inner');
    const { send } = await serve(
      new Application().mount('/', inner).route('GET', '/a', () => 'outer'),
    );
    const bodies = await Promise.all(
      ['/', '/a', '/b'].map(async (path) => (await send(path)).body),
    );
    expect(bodies).toEqual(['inner', 'outer', 'inner']);
  });

  it('answers its own failures', async () => {
    const outer = new Application().mount('/in', new Application());
    const failed = jest.fn();
    outer.getEventManager().attach('dispatch.error', failed);
    expect((await (await serve(outer)).send('/in/none')).status).toBe(404);
    expect(failed).not.toHaveBeenCalled();
  });

  it('must be an application, at a free prefix, and make no cycle', () => {
    const [a, b] = [new Application(), new Application()];
    a.mount('/b', b);
    const code = (code) => expect.objectContaining({ code });
    expect(() => b.mount('/a', a)).toThrow(code('MOUNT_CYCLE'));
    expect(() => a.mount('/a', a)).toThrow(code('MOUNT_CYCLE'));
    expect(() => a.mount('/c', () => 1)).toThrow(code('INVALID_HANDLER'));
    expect(() => a.mount('c', b)).toThrow(code('INVALID_PATTERN'));
    expect(() => a.mount('/b/', b)).toThrow('/b/ is already routed');
  });
});

describe('an application', () => {
  it('takes a shared manager, whose listeners reach it by class', async () => {
    const sharedManager = new SharedEventManager();
    sharedManager.attach(Application, 'route', () => new Response('shared'));
    const app = new Application({ sharedManager });
    expect(app.getSharedManager()).toBe(sharedManager);
    expect((await app.handle(new Request())).getContent()).toBe('shared');
  });

  it('attaches both halves of a module', async () => {
    const log = [];
    const shared = {
      attachShared: (all) => all.attach(Home, 'dispatch', () => log.push('shared')),
    };
    const both = { ...shared, attach: (events) => events.attach('route', () => log.push('local')) };
    await new Application({ modules: [shared, both] })
      .route('GET', '/', Home)
      .handle(new Request());
    expect(log).toEqual(['local', 'shared', 'shared']);
  });

  it.each([
    [{}, 'to have attach()'],
    [undefined, 'to have attach()'],
    [{ async attach() {} }, 'to attach at once'],
    [{ async attachShared() {} }, 'to attach at once'],
  ])('refuses the module %p', (module, message) => {
    expect(() => new Application({ modules: [module] })).toThrow(message);
  });

  it('refuses a bad limit when it is made', () => {
    expect(() => new Application({ limits: { maxBodyBytes: NaN } })).toThrow('maxBodyBytes');
  });

  it('points from handle to fetch', async () => {
    const request = new globalThis.Request('http://h/');
    await expect(new Application().handle(request)).rejects.toThrow('use fetch()');
  });
});

describe('fetch', () => {
  const call = (app, target, init?) => {
    const { fetch } = app;
    return fetch(new globalThis.Request(`http://h${target}`, init));
  };

  it('answers when it is taken off the application', async () => {
    const app = new Application().route('POST', '/:id', (e) => {
      e.getResponse()
        .getHeaders()
        .addHeaders({ 'Set-Cookie': ['a=1', 'b=2'] });
      return [e.getRouteParam('id'), e.getRequest().getJson()];
    });
    const response = await call(app, '/7', { method: 'POST', body: '{"a":1}' });
    expect(await response.json()).toEqual(['7', { a: 1 }]);
    expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2']);
  });

  it('answers HEAD and 204 without a body', async () => {
    const app = new Application()
      .route('GET', '/a', () => 'abc')
      .route('GET', '/b', () => undefined);
    const head = await call(app, '/a', { method: 'HEAD' });
    expect([head.headers.get('content-length'), head.body]).toEqual(['3', null]);
    expect(await call(app, '/b')).toMatchObject({ status: 204, body: null });
  });

  it('gives 413 past the limit, through dispatch.error and finish', async () => {
    const app = new Application({ limits: { maxBodyBytes: 3 } });
    const log = [];
    app.getEventManager().attach(['route', 'dispatch.error', 'finish'], (e) => log.push(e.name));
    expect((await call(app, '/', { method: 'POST', body: 'abcd' })).status).toBe(413);
    expect(log).toEqual(['dispatch.error', 'finish']);
  });

  it('gives 500 for a response that Fetch cannot carry', async () => {
    const reported = watchConsole();
    const app = new Application().route('GET', '/', () => new Response(null, { status: 101 }));
    expect((await call(app, '/')).status).toBe(500);
    expect(reported).toHaveBeenCalledTimes(1);
  });
});

describe('a subclass of Application', () => {
  it('may name its own members as it likes', async () => {
    class Shop extends Application {
      limits = { maxBodyBytes: 0 };
      receive = () => 'goods';
    }
    const app = new Shop().route('POST', '/', (e) => e.getRequest().getContent());
    const sent = new globalThis.Request('http://example.com/', { method: 'POST', body: 'hi' });
    expect(await (await app.fetch(sent)).text()).toBe('hi');
  });
});
