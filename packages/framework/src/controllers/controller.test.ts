import { EventManager } from '@mortise/event-manager';
import { Request, Response } from '@mortise/http-request';
import { ActionController, Application, MvcEvent } from '../index.ts';
import { serve, watchConsole } from '../test-support/serve.ts';

class Base extends ActionController {}
class Page extends Base {
  static made = 0;
  constructor(readonly text = 'page') {
    super();
    Page.made++;
  }
  indexAction() {
    return this.text;
  }
}
class Other extends ActionController {
  indexAction() {
    return 'other';
  }
}
const createApp = (options?) =>
  new Application(options).route('GET', '/page', Page).route('GET', '/other', Other);

describe('a controller', () => {
  it.each([
    ['Dispatchable', 'guarded'],
    [ActionController, 'guarded'],
    [Base, 'other'],
    [Page, 'other'],
  ])('is short-circuited by a shared listener on %p', async (identifier, other) => {
    const action = jest.spyOn(Page.prototype, 'indexAction');
    const app = createApp();
    app.getSharedManager().attach(identifier, 'dispatch', async () => new Response('guarded'));
    const { send } = await serve(app);
    expect([(await send('/page')).body, (await send('/other')).body]).toEqual(['guarded', other]);
    expect(action).not.toHaveBeenCalled();
  });

  it('is the target during its own dispatch, and only then', async () => {
    const app = createApp();
    const targets = [];
    app
      .getSharedManager()
      .attach([Page, Application], 'dispatch', (e) => targets.push(e.target), -1);
    await (await serve(app)).send('/page');
    expect(targets.map((target) => target.constructor)).toEqual([Page, Application]);
  });

  it('has its action at priority 0, so a negative listener may change the result', async () => {
    const app = createApp();
    app.getSharedManager().attach(Page, 'dispatch', (e) => e.setResult(`<${e.getResult()}>`), -1);
    expect((await (await serve(app)).send('/page')).body).toBe('<page>');
    expect(new Page().getEventManager().explain('dispatch')).toMatchObject([
      { id: 'action', priority: 0 },
    ]);
  });

  it('renders what a listener gives as it stops the event', async () => {
    const app = createApp();
    app.getSharedManager().attach(Page, 'dispatch', (e) => (e.stopPropagation(), { cached: 1 }));
    expect((await (await serve(app)).send('/page')).body).toEqual({ cached: 1 });
  });

  it('is made anew for each request', async () => {
    const { send } = await serve(createApp());
    Page.made = 0;
    await send('/page');
    await send('/page');
    expect(Page.made).toBe(2);
  });

  it('is made by createController, and keeps the listeners that it was given', async () => {
    const app = createApp({
      async createController(Class) {
        const controller = new Class('injected');
        controller
          .getEventManager()
          .attach('dispatch', (e) => e.setResult(`${e.getResult()}!`), -1);
        return controller;
      },
    });
    expect((await (await serve(app)).send('/page')).body).toBe('injected!');
  });

  it('runs its own action once, also on a manager that others have had', async () => {
    const action = jest.spyOn(Page.prototype, 'indexAction');
    const events = new EventManager();
    let count = 0;
    const createController = () =>
      new Page(`${++count}`).setEventManager(events).setEventManager(events);
    const { send } = await serve(createApp({ createController }));
    expect([(await send('/page')).body, (await send('/page')).body]).toEqual(['1', '2']);
    expect(action).toHaveBeenCalledTimes(2);
  });

  it('must come from createController', async () => {
    const reported = watchConsole();
    expect((await (await serve(createApp({ createController() {} }))).send('/page')).status).toBe(
      500,
    );
    expect(reported.mock.calls[0][0].message).toContain('a controller for Page');
  });

  it('can be dispatched without an application', async () => {
    expect(await new Page().dispatch(new MvcEvent(new Request()))).toBe('page');
  });
});
