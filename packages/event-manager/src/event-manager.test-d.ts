import {
  Event,
  EventManager,
  FilterChain,
  lazy,
  stream,
  trace,
  waitFor,
  withEvents,
  type EventManagerAware,
  type EventOf,
  type Listener,
  type ListenerAggregate,
} from './index.ts';

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? 1 : 0;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...differs: Equal<Actual, Expected> extends 1 ? [] : [never]): void;
};
declare const log: unknown[];

interface ContactEvents {
  delete(params: { id: number }): boolean | undefined;
  'delete.post'(params: { id: number }): void;
  rename(params: { to: string }): string;
  load(params: { id: number }): Promise<number>;
  flush(): Promise<void>;
  ping(): void;
  search(params?: { text: string }): void;
}
class Contact extends withEvents<ContactEvents>()() {
  isDefault(id: number) {
    return id === 1;
  }
}
const contact = new Contact();
const events = contact.getEventManager();
typeOf(events).is<EventManager<ContactEvents, Contact>>();

export function listeners() {
  events.attach('delete', (e) => {
    typeOf(e).is<Event<{ id: number }, Contact, 'delete'>>();
    typeOf(e.getTarget()).is<Contact>();
    typeOf(e.getParam('id')).is<number>();
    return e.target.isDefault(e.params.id);
  });
  events.attach('rename', () => {});
  events.attach('rename', (e) => e.stopPropagation());
  events.attach('delete.post', (e) => log.push(e.params.id));
  events.attach('load', () => 1);
  events.attach('load', async () => 1);
  events.attach('load', async () => {});
  events.attach('load', async (e) => (e.params.id ? 1 : undefined));
  events.attach('flush', async () => log.push(1));

  // @ts-expect-error a wrong name
  events.attach('remove', () => {});
  // @ts-expect-error a wrong name in a list
  events.attach(['delete', 'remove'], () => {});
  // @ts-expect-error a wrong param
  events.attach('delete', (e) => void e.params.to);
  // @ts-expect-error a wrong param, by its accessor
  events.attach('delete', (e) => void e.getParam('to'));
  // @ts-expect-error wrong params, declared by the listener
  events.attach('delete', (e: Event<{ id: number; more: true }>) => void e);
  // @ts-expect-error a wrong result
  events.attach('delete', () => 'yes');
  // @ts-expect-error a wrong result, in a promise
  events.attach('load', async () => 'one');
  // @ts-expect-error an async listener, where no promise is declared
  events.attach('delete', async () => true);
  // @ts-expect-error a wrong target
  events.attach('delete', (e) => e.target.isMissing());

  const apart: Listener<ContactEvents, Contact, 'delete'> = (e) => e.params.id > 0;
  events.attach('delete', apart);
  events.attach('rename', (e: EventOf<ContactEvents, Contact, 'rename'>) => e.params.to);
  events.attach('*', (e: Event) => void e);
}

export function listsAndPatterns() {
  events.attach('delete*', (e) => typeOf(e.name).is<'delete' | 'delete.post'>());
  events.attach(['rename', '*.post'], (e) => {
    if (e.name === 'rename') typeOf(e.params).is<{ to: string }>();
    else typeOf(e.params).is<{ id: number }>();
  });
  events.attach('delete*', () => true);
  // @ts-expect-error a pattern that matches no event
  events.attach('remove*', () => {});
  // @ts-expect-error a result that suits only one of the events
  events.attach(['delete', 'rename'], () => true);
}

export async function triggers() {
  typeOf(events.trigger('delete', contact, { id: 1 }, Boolean).last()).is<boolean | undefined>();
  typeOf([...events.trigger('rename', contact, { to: '' })]).is<(string | undefined)[]>();
  events.triggerUntil('rename', contact, { to: '' }, (result) => result?.length);
  typeOf((await events.triggerAsync('load', contact, { id: 1 })).last()).is<number | undefined>();
  typeOf([...(await events.triggerParallel('load', contact, { id: 1 }))]).is<
    (number | undefined)[]
  >();
  typeOf(events.triggerEvent(new Event('rename', contact, { to: '' })).last()).is<
    string | undefined
  >();
  events.trigger('ping');
  events.trigger('search', contact);

  // @ts-expect-error a wrong name
  events.trigger('remove', contact, { id: 1 });
  // @ts-expect-error a pattern
  events.trigger('*');
  // @ts-expect-error wrong params
  events.trigger('delete', contact, { id: '1' });
  // @ts-expect-error missing params
  events.trigger('delete', contact);
  // @ts-expect-error params for an event that has none
  events.trigger('ping', contact, { id: 1 });
  // @ts-expect-error a wrong target
  events.trigger('delete', 'contact', { id: 1 });
  // @ts-expect-error a wrong result for until
  events.trigger('delete', contact, { id: 1 }, (result: string) => result);
  // @ts-expect-error wrong params
  await events.triggerAsync('load', contact, { to: '' });
  // @ts-expect-error a wrong name
  await events.triggerParallel('remove');
  // @ts-expect-error an event object with a wrong name
  events.triggerEvent(new Event('remove', contact, { id: 1 }));
  // @ts-expect-error an event object with wrong params
  events.triggerEvent(new Event('delete', contact, { to: '' }));
}

class PageEvent extends Event<{ path: string }, unknown> {
  title() {
    return this.params.path.slice(1);
  }
}
interface PageEvents {
  open(event: PageEvent): Promise<string | undefined>;
  close(event: PageEvent): void;
}

export async function eventClasses() {
  const pages = new EventManager<PageEvents, Contact>('pages', { eventClass: PageEvent });
  pages.attach('open', (e) => {
    typeOf(e.getName()).is<'open'>();
    typeOf(e.getTarget()).is<Contact>();
    return e.title();
  });
  pages.attach('*', (e: PageEvent) => void e.title());
  pages.trigger('close', contact, { path: '/' });
  await pages.triggerEventAsync(new PageEvent('open', contact, { path: '/' }), Boolean);
  // @ts-expect-error wrong params for the class
  pages.trigger('close', contact, { id: 1 });
  // @ts-expect-error an event object of another class
  pages.triggerEvent(new Event('close', contact, { path: '/' }));
  // @ts-expect-error a class that is no Event
  pages.setEventClass(Date);
}

interface StoreEvents {
  save(params: { key: string }): boolean;
}
export class Store<Events extends StoreEvents> implements EventManagerAware<Events> {
  #events = new EventManager<Events, this>();
  getEventManager() {
    return this.#events;
  }
  setEventManager(events: EventManager<Events, this>) {
    this.#events = events;
    return this;
  }
  save(key: string) {
    const view: EventManager<StoreEvents, this> = this.getEventManager();
    view.attach('save', (e) => e.target.save(e.params.key) === undefined);
    // @ts-expect-error the view is still checked
    view.trigger('save', this, { key: 1 });
    view.trigger('save', this, { key });
  }
}

export function views() {
  const untyped: EventManager = events;
  const fewer: EventManager<Pick<ContactEvents, 'delete'>> = events;
  // @ts-expect-error events that the manager does not have
  const other: EventManager<StoreEvents> = events;
  return [untyped, fewer, other];
}

export function mixins() {
  abstract class Model {
    constructor(readonly id: number) {}
    abstract table(): string;
  }
  class User extends withEvents<StoreEvents>()(Model) {
    table() {
      return String(this.getEventManager().trigger('save', this, { key: 'a' }).last());
    }
    override setEventManager(manager: EventManager<StoreEvents, this>) {
      manager.attach('save', (e) => e.target.id > 0);
      return super.setEventManager(manager);
    }
  }
  typeOf(new User(1).setEventManager(new EventManager()).id).is<number>();
  // @ts-expect-error the base's constructor is still checked
  new User('1');
}

export function aggregates() {
  class Typed implements ListenerAggregate<ContactEvents> {
    attach(manager: EventManager<ContactEvents>, priority = 5) {
      manager.attach('delete', () => true, priority);
    }
  }
  typeOf(events.attachAggregate(Typed)).is<Typed>();
  typeOf(events.attachAggregate(new Typed(), 1)).is<Typed>();
  events.attachAggregate({ attach: (manager: EventManager) => manager.attach('any', () => {}) });
  events.attachAggregate({ attach: (manager) => manager.attach('delete', (e) => !e.params.id) });
  // @ts-expect-error an aggregate for other events
  events.attachAggregate({ attach: (manager: EventManager<StoreEvents>) => manager });
}

export async function helpers() {
  typeOf((await waitFor(events, 'rename')).params).is<{ to: string }>();
  for await (const e of stream(events, 'delete*')) typeOf(e.params.id).is<number>();
  // @ts-expect-error a wrong name
  await waitFor(events, 'remove');
  // @ts-expect-error a wrong name
  stream(events, 'remove');

  events.attach(
    'delete',
    lazy(() => (e) => e.params.id > 1),
  );
  events.attach(
    'load',
    lazy(() => async (e) => e.params.id),
  );
  const wrong = lazy(() => () => 'yes');
  // @ts-expect-error a wrong result
  events.attach('delete', wrong);

  using tracing = trace(events, (record) => log.push(record.id, record.source));
  using handle = events.attach('ping', () => {});
  log.push(tracing, handle);

  const chain = new FilterChain<Contact, { text: string }, string>();
  chain.attach((_target, { text }, next) => next({ text: text.trim() }));
  // @ts-expect-error a wrong result
  chain.attach(() => 1);
  // @ts-expect-error wrong params
  chain.run(contact, { text: 1 });
}

export async function untypedUse() {
  const any = new EventManager();
  any.attach(['a', 'b.*'], (e) => e.params.anything + e.target.at + e.getParam('x', 1));
  any.attach('page', (e: PageEvent) => e.title());
  any.attach('a', async () => 1, { once: true, before: 'x', after: ['y'] });
  any.trigger('whatever');
  any
    .trigger(String(1), null, { a: 1 }, (result) => result.done)
    .last()
    .length.toFixed();
  any.triggerEvent(new Event('a').setName('b'));
  any.triggerEvent(new PageEvent('a'));
  await any.triggerAsync('a', 1, [1, 2]);
  any.getSharedManager()?.attach('Foo', 'bar', (e) => e.params.x);
  (await waitFor(any, 'a.*')).params.x.toFixed();
  contact.setEventManager(any);
  // @ts-expect-error a listener is still a function
  any.attach('a', 1);
}

export function unusualMaps() {
  const manager = new EventManager<{ count?(params: { n: number }): number; '0'(): void }>();
  manager.attach('count', (e) => e.params.n);
  typeOf(manager.trigger('count', null, { n: 1 }).last()).is<number | undefined>();
  manager.attach('0', (e) => e.getEventManager().trigger('count'));
  // @ts-expect-error an optional event is still checked
  manager.attach('count', () => 'one');
}
