import { Event, EventManager, withEvents } from '@mortise/event-manager';
import { SharedEventManager, StaticEventManager } from './index.ts';

interface ContactEvents {
  delete(params: { id: number }): boolean | undefined;
  'delete.post'(params: { id: number }): void;
}
class Contact extends withEvents<ContactEvents>()() {
  label = '';
}
class Company extends Contact {
  vat = '';
}
class Order extends withEvents<{ delete(params: { id: number }): boolean; ship(): void }>()() {}
const shared = new SharedEventManager();

export function byClass() {
  shared.attach(Contact, 'delete', (e) => e.params.id.toFixed() === e.target.label);
  shared.attach(Company, 'delete*', (e) => void e.target.vat.length, { once: true });
  shared.attach([Contact, Company], ['delete', 'delete.post'], (e) => void e.target.label);
  shared.attach([Contact, Order], 'delete', (e) => e.params.id > 0);
  StaticEventManager.getInstance().attach(Contact, 'delete.post', (e) => e.params.id);
  shared.inject(new Company()).vat.trim();

  // @ts-expect-error a wrong name
  shared.attach(Contact, 'remove', () => {});
  // @ts-expect-error a wrong param
  shared.attach(Contact, 'delete', (e) => void e.params.name);
  // @ts-expect-error a wrong result
  shared.attach(Contact, 'delete', () => 'yes');
  // @ts-expect-error a member of a subclass only
  shared.attach(Contact, 'delete', (e) => void e.target.vat);
  // @ts-expect-error an object that takes no manager
  shared.inject({});
}

export function throughAManager(events: EventManager) {
  const audit = { lines: [''], attachShared: (manager: SharedEventManager) => manager };
  events.getSharedManager()?.attachAggregate(audit).lines.push('');
  events.getSharedManager()?.detachAggregate(audit);
  events.getSharedManager()?.inject(new Company()).vat.trim();
  events.getSharedManager()?.createEventManager('Foo').trigger('bar');
  events.getSharedManager()?.attach(Contact, 'delete', (e) => e.params.id > 0);
  // @ts-expect-error a wrong name
  events.getSharedManager()?.attach(Contact, 'remove', () => {});
  // @ts-expect-error a wrong result
  events.getSharedManager()?.attach(Contact, 'delete', () => 'yes');
}

export function abstractClassesAndEventClasses() {
  class PageEvent extends Event<object, unknown> {
    title() {
      return '';
    }
  }
  abstract class Page extends withEvents<{ open(event: PageEvent): Promise<string> }>()() {
    abstract path: string;
  }
  shared.attach(Page, 'open', async (e) => e.title() + e.target.path);
  shared.attach('Page', 'open', (e: PageEvent) => e.title());
  // @ts-expect-error a method that the event class lacks
  shared.attach(Page, 'open', (e) => e.subtitle());
}

export function handWrittenClasses() {
  class Store<Events extends ContactEvents> {
    getEventManager() {
      return shared.createEventManager<Events, this>(Store);
    }
  }
  class Single {
    private constructor() {}
    getEventManager() {
      return new EventManager<ContactEvents, Single>();
    }
  }
  shared.attach(Store, 'delete', (e) => e.params.id > 0);
  shared.attach(Single, 'delete', (e) => e.params.id > 0);
  // @ts-expect-error a wrong name
  shared.attach(Store, 'remove', () => {});
  // @ts-expect-error a wrong name
  shared.attach(Single, 'remove', () => {});
}

export function untypedUse() {
  shared.attach('Foo', 'bar', (e) => e.params.anything);
  shared.attach(['*', 1, Symbol()], ['a', 'b.*'], (e) => e.target.anything, 100);
  shared.attach([Contact, 'Foo'], 'anything', (e) => e.params.anything);
  shared.attach(Date, 'anything', (e) => e.params.anything);
  shared.createEventManager('Foo').trigger('anything', null, { a: 1 });
  new EventManager('Foo', { sharedManager: { getListeners: () => [] } });
  new EventManager().setSharedManager({
    getListeners: () => [{ listener: (e) => e.params.anything, priority: 1 }],
  });
}
