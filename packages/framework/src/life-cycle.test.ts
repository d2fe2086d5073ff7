import { Request, Response } from '@mortise/http-request';
import { StaticEventManager } from '@mortise/shared-events';
import { ActionController, Application, MvcEvent } from './index.ts';
import { listen } from './node/index.ts';
import { gate, serve, watchConsole } from './test-support/serve.ts';

function logged(app) {
  const log = [];
  app.getEventManager().attach('*', (e) => log.push(e.name), 100);
  return log;
}

describe('the life cycle', () => {
  it('fires bootstrap once, and four events for each request with one MvcEvent', async () => {
    const app = new Application().route('GET', '/', () => 'hi');
    const log = logged(app);
    const seen = new Set();
    app.getEventManager().attach(['route', 'dispatch', 'render', 'finish'], (e) => seen.add(e));
    const { send } = await serve(app);
    await send('/');
    await send('/');
    const stages = ['route', 'dispatch', 'render', 'finish'];
    expect(log).toEqual(['bootstrap', ...stages, ...stages]);
    expect([...seen].map((e) => e instanceof MvcEvent && e.target === app)).toEqual([true, true]);
  });

  it('makes its built-in steps ordinary listeners, with ids, at priority 0', () => {
    const events = new Application().getEventManager();
    const steps = ['route', 'dispatch', 'render', 'dispatch.error'].flatMap((name) =>
      events.explain(name).map(({ id, priority }) => [id, priority]),
    );
    expect(steps).toEqual([
      ['router', 0],
      ['dispatcher', 0],
      ['renderer', 0],
      ['problem', 0],
    ]);
  });

  it('runs a default listener before the built-in step, and a negative one after', async () => {
    const app = new Application().route('GET', '/:name', (e) => e.getRouteParam('name'));
    const seen = [];
    const events = app.getEventManager();
    events.attach('route', (e) => seen.push(e.getRouteParam('name')));
    events.attach('route', (e) => seen.push(e.getRouteParam('name')), -1);
    events.attach('dispatch', (e) => e.setResult(`${e.getResult()}!`), -1);
    const { send } = await serve(app);
    expect((await send('/ada')).body).toBe('ada!');
    expect(seen).toEqual([undefined, 'ada']);
  });

  it.each([
    ['route', ['route', 'finish']],
    ['dispatch', ['route', 'dispatch', 'finish']],
  ])('lets a guard on %s, at the default priority, skip to finish', async (stage, stages) => {
    const action = jest.fn();
    const app = new Application().route('GET', '/', action);
    const log = logged(app);
    app.getEventManager().attach(stage, async () => new Response('no', { status: 403 }));
    const { send } = await serve(app);
    expect(await send('/')).toMatchObject({ status: 403, body: 'no' });
    expect(action).not.toHaveBeenCalled();
    expect(log).toEqual(['bootstrap', ...stages]);
  });

  it.each([
    ['route', 1],
    ['route', -1],
    ['dispatch', 1],
  ])('renders what a listener gives as it stops %s at %i', async (stage, priority) => {
    const action = jest.fn();
    const app = new Application().route('GET', '/', action);
    app.getEventManager().attach(
      stage,
      (e) => {
        e.stopPropagation();
        e.getResponse().setStatusCode(401);
        return { login: true };
      },
      priority,
    );
    const { send } = await serve(app);
    expect(await send('/')).toMatchObject({ status: 401, body: { login: true } });
    expect(action).not.toHaveBeenCalled();
  });

  it('gives 404 where a listener stops route and gives nothing', async () => {
    const app = new Application().route('GET', '/', () => 'hi');
    app.getEventManager().attach('route', (e) => e.stopPropagation());
    expect((await app.handle(new Request())).getStatusCode()).toBe(404);
  });

  it('never sends the event, which its setters return', async () => {
    const app = new Application().route('GET', '/', (e) => e.setParam('key', 1).setResult('mine'));
    expect((await app.handle(new Request())).getContent()).toBe('mine');
    app.getEventManager().attach('dispatch', (e) => (e.stopPropagation(), e.setParam('key', 2)));
    expect((await app.handle(new Request())).getStatusCode()).toBe(204);
  });

  it('runs every finish listener, whatever one returns', async () => {
    const app = new Application().route('GET', '/', () => new Response('first'));
    const events = app.getEventManager();
    events.attach('finish', () => new Response('ignored'));
    events.attach('finish', (e) => e.setResponse(new Response(`${e.getResponse().getContent()}!`)));
    expect((await app.handle(new Request())).getContent()).toBe('first!');
  });

  it('attaches modules, given as objects or classes, in order', async () => {
    const log = [];
    class Second {
      attach(events) {
        events.attach('bootstrap', (e) => e.target.route('GET', '/', () => log));
        events.attach('route', () => log.push('second'));
      }
    }
    const first = { attach: (events) => events.attach('route', () => log.push('first')) };
    const { send } = await serve(new Application({ modules: [first, Second] }));
    expect((await send('/')).body).toEqual(['first', 'second']);
  });

  it('holds the first requests until an async bootstrap is done', async () => {
    const app = new Application();
    const { opened, open } = gate();
    const boot = jest.fn(() => opened.then(() => app.route('GET', '/', () => 'ready')));
    app.getEventManager().attach('bootstrap', boot);
    const answers = Promise.all([app.handle(new Request()), app.handle(new Request())]);
    open();
    expect((await answers).map((answer) => answer.getContent())).toEqual(['ready', 'ready']);
    expect(boot).toHaveBeenCalledTimes(1);
  });

  it('serves nothing after a failed bootstrap', async () => {
    const reported = watchConsole();
    const app = new Application().route('GET', '/', () => 'unguarded');
    const error = new Error('no database');
    app.getEventManager().attach('bootstrap', () => Promise.reject(error));
    await expect(listen(app)).rejects.toBe(error);
    expect((await app.handle(new Request())).getStatusCode()).toBe(500);
    expect(reported).toHaveBeenCalledWith(error);
  });

  it('never uses the static manager', async () => {
    const listener = jest.fn();
    StaticEventManager.getInstance().attach('*', '*', listener);
    try {
      class Home extends ActionController {
        indexAction = () => 'hi';
      }
      const app = new Application().route('GET', '/', Home);
      expect((await app.handle(new Request())).getContent()).toBe('hi');
      expect(listener).not.toHaveBeenCalled();
    } finally {
      StaticEventManager.resetInstance();
    }
  });

  it('keeps 200 overlapping requests apart', async () => {
    const { opened, open } = gate();
    let waiting = 0;
    class Echo extends ActionController {
      async indexAction(e) {
        this.id = e.getRouteParam('id');
        if (++waiting === 200) open();
        await opened;
        return [this.id, e.getParam('user'), e.getRequest().getContent(), e.target === this];
      }
    }
    const app = new Application().route('POST', '/:id', Echo);
    app.getEventManager().attach('route', async (e) => {
      const user = e.getRequest().getQuery('user');
      await new Promise((resolve) => setTimeout(resolve, Number(user) % 7));
      e.setParam('user', user).getResponse().getHeaders().addHeaderLine('X-User', user);
    });
    const { send } = await serve(app);
    const ids = Array.from({ length: 200 }, (_, id) => `${id}`);
    const answers = await Promise.all(
      ids.map((id) => send(`POST /${id}?user=${id}`, { body: id })),
    );
    expect(answers.map(({ headers, body }) => [headers.get('x-user'), ...body])).toEqual(
      ids.map((id) => [id, id, id, id, true]),
    );
  });
});
