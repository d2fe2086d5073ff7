import { Response } from '@mortise/http-request';
import {
  ActionController,
  Application,
  RestfulController,
  type ControllerEvents,
  type Module,
  type MvcEvent,
} from './index.ts';

const app = new Application();
const events = app.getEventManager();
events.attach('route', (e) => e.getRequest().getMethod() + e.target.getSharedManager());
events.attach(['dispatch', 'finish'], async (e) => new Response(e.getRouteParam('id', 'none')));
events.attach('bootstrap', (e) => e.target.route('GET', '/', () => 1));
// @ts-expect-error: there is no such event
events.attach('despatch', () => {});
// @ts-expect-error: bootstrap has no request
events.attach('bootstrap', (e) => e.getRequest());
// @ts-expect-error: a parameter may be absent
app.route('GET', '/:id?', (e) => e.getRouteParam('id').length);

interface ContactEvents extends ControllerEvents {
  'create.post'(params: { name: string }): void;
}
class Contacts extends RestfulController<ContactEvents> {
  constructor(readonly table: string) {
    super();
  }
  override create(data: { name: string }, e: MvcEvent) {
    this.getEventManager().trigger('create.post', this, data);
    // @ts-expect-error: the params are wrong
    this.getEventManager().trigger('create.post', this, { id: 1 });
    return e.getResponse();
  }
}
app.route('*', '/contacts/:id?', Contacts);
// @ts-expect-error: it is no controller
app.route('*', '/', class {});

const shared = app.getSharedManager();
shared.attach(Contacts, 'dispatch', (e) => e.target.table + e.getRouteParam('id'));
shared.attach(Contacts, 'create.post', (e) => e.params.name.length);
shared.attach(ActionController, 'dispatch', (e) => e.target.notFoundAction(e));
shared.attach(Application, 'finish', (e) => e.getResponse().getStatusCode());
shared.attach('Dispatchable', 'dispatch', (e: MvcEvent) => e.getRequest());
// @ts-expect-error: a controller has no such event
shared.attach(Contacts, 'render', () => {});

const module: Module = { attach: (own) => own.attach('finish', (e) => e.getError()) };
const shares: Module = {
  attachShared: (all) => all.attach(Contacts, 'dispatch', (e) => e.target.table),
};
class Plain {
  attach() {}
}
new Application({ modules: [module, shares, Plain], createController: (Class) => new Class() });
new Application({ createController: async () => new Contacts('contacts') });
