// The tasks that Zend Framework's manual and its users teach the event manager with.
import { EventManager, withEvents } from '@mortise/event-manager';
import { SharedEventManager, StaticEventManager } from './index.ts';

afterEach(() => StaticEventManager.resetInstance());

class Mailer extends withEvents()() {
  send(to, subject = null) {
    return this.getEventManager().trigger('send', this, { to, subject });
  }
}

describe('logging', () => {
  const line = 'Mailer.send {"to":"ada","subject":"hi"}';
  const log = (e) =>
    `${e.getTarget().constructor.name}.${e.getName()} ${JSON.stringify(e.getParams())}`;

  it('works on one object', () => {
    const mailer = new Mailer();
    mailer.getEventManager().attach('send', log);
    expect([...mailer.send('ada', 'hi')]).toEqual([line]);
  });

  it('works through a shared manager, before the object exists', () => {
    const shared = new SharedEventManager();
    shared.attach(Mailer, 'send', log);
    const mailer = new Mailer();
    mailer.getEventManager().setSharedManager(shared);
    expect([...mailer.send('ada', 'hi')]).toEqual([line]);
  });

  it('works through the static manager, but for an object that opts out', () => {
    StaticEventManager.getInstance().attach(Mailer, 'send', log);
    const [served, apart] = [new Mailer(), new Mailer()];
    apart.getEventManager().unsetSharedManager();
    expect([[...served.send('ada', 'hi')], [...apart.send('ada')]]).toEqual([[line], []]);
    expect(apart.getEventManager().getSharedManager()).toBeUndefined();
  });
});

describe('the wildcard forms', () => {
  const heard = (events) =>
    ['open', 'read', 'close'].filter((name) => events.trigger(name).count());

  it.each([
    [
      ['open', 'close'],
      ['open', 'close'],
    ],
    ['*', ['open', 'read', 'close']],
  ])(
    '%j reaches %j, locally and for one or more identifiers, at one priority',
    (names, expected) => {
      const shared = new SharedEventManager();
      const local = new EventManager();
      local.attach(names, () => {}, 5);
      shared.attach('file', names, () => {}, 5);
      shared.attach(['pipe', 'socket'], names, () => {}, 5);
      for (const events of [
        local,
        ...['file', 'pipe', 'socket'].map((id) => shared.createEventManager(id)),
      ]) {
        expect(heard(events)).toEqual(expected);
        expect(expected.every((name) => events.explain(name)[0].priority === 5)).toBe(true);
      }
      expect(heard(shared.createEventManager('timer'))).toEqual([]);
    },
  );
});

describe('changed arguments', () => {
  it('reach later listeners and the caller', () => {
    const events = new EventManager();
    events.attach('import', (e) => e.setParam('born', new Date(e.getParam('born', 0))));
    events.attach('import', (e) => e.params.born.getUTCFullYear());
    const args = events.prepareArgs({ born: '1815-12-10' });
    expect(events.trigger('import', null, args).last()).toBe(1815);
    expect(args.born).toEqual(new Date('1815-12-10'));
  });
});

describe('short-circuiting', () => {
  class Reply {}
  const reply = new Reply();

  it.each([
    ['by the listener', (e) => (e.stopPropagation(true), reply), () => false],
    ['by the caller', () => reply, (result) => result instanceof Reply],
  ])('%s leaves the answer last', (_, answer, until) => {
    const events = new EventManager();
    for (const listener of [() => 'no reply', answer, () => 'too late'])
      events.attach('dispatch', listener);
    const responses = events.triggerUntil('dispatch', null, {}, until);
    expect([responses.stopped(), responses.count(), responses.last() === reply]).toEqual([
      true,
      2,
      true,
    ]);
  });
});

describe('a cache aggregate', () => {
  class Prices extends withEvents()() {
    lookups = 0;
    get(id) {
      const early = this.getEventManager().trigger('get.pre', this, { id });
      if (early.stopped()) return early.last();
      const result = id * 10 + this.lookups++;
      this.getEventManager().trigger('get.post', this, { id, result });
      return result;
    }
  }
  class Cache {
    #kept = new Map();
    attach(events) {
      events.attach('get.pre', (e) => this.#load(e), 100);
      events.attach('get.post', ({ params }) => this.#kept.set(params.id, params.result), -100);
    }
    #load(e) {
      e.stopPropagation(this.#kept.has(e.params.id));
      return this.#kept.get(e.params.id);
    }
  }

  it('answers early and fills late, until it is detached', () => {
    const prices = new Prices();
    const cache = prices.getEventManager().attachAggregate(new Cache());
    expect([prices.get(0), prices.get(0), prices.get(1), prices.lookups]).toEqual([0, 0, 11, 2]);
    prices.getEventManager().detachAggregate(cache);
    expect(prices.get(0)).toBe(2);
  });
});

describe('the delete veto', () => {
  class Address extends withEvents()() {
    deleted = false;
    constructor(public isDefault) {
      super();
    }
    setEventManager(events) {
      events.attach('delete', () => (this.isDefault ? true : null), 100);
      return super.setEventManager(events);
    }
    delete() {
      this.deleted = !this.getEventManager()
        .trigger('delete', this, {}, (result) => result)
        .stopped();
      return this.deleted;
    }
  }

  it('keeps the default address, and lets another go', () => {
    expect([new Address(true).delete(), new Address(false).delete()]).toEqual([false, true]);
  });
});

describe('local and shared priorities', () => {
  it('are merged, and a local listener wins a tie', () => {
    StaticEventManager.getInstance().attach(Mailer, 'send', () => 'static', 10_000);
    const mailer = new Mailer();
    for (const priority of [1, 10_000, 15_000])
      mailer.getEventManager().attach('send', () => priority, priority);
    expect([...mailer.send('ada')]).toEqual([15_000, 10_000, 'static', 1]);
  });

  it('put a shared listener at 100 ahead of one at 1, on createProfile.post', () => {
    const shared = new SharedEventManager();
    const listenerAt = (own) => ({
      attach: (events, priority = own) =>
        events
          .getSharedManager()
          .attach('Profiles', 'createProfile.post', () => priority, priority),
    });
    for (const priority of [1, 100])
      shared.createEventManager().attachAggregate(listenerAt(priority));
    expect([...shared.createEventManager('Profiles').trigger('createProfile.post')]).toEqual([
      100, 1,
    ]);
  });

  it('let a shared listener clear itself and chain the next event', () => {
    const shared = new SharedEventManager();
    shared.attach('Profiles', 'createProfile.post', () => 'chained');
    shared.attach('Profiles', 'createProfile', (e) => {
      e.getEventManager().getSharedManager().clearListeners('Profiles', e.getName());
      return e.getEventManager().trigger('createProfile.post').last();
    });
    const events = shared.createEventManager('Profiles');
    expect([[...events.trigger('createProfile')], [...events.trigger('createProfile')]]).toEqual([
      ['chained'],
      [],
    ]);
  });
});
