import { EventManager, trace, withEvents } from '@mortise/event-manager';
import { SharedEventManager } from './index.ts';

let shared;
beforeEach(() => {
  shared = new SharedEventManager();
});

const results = (identifiers, name = 'x') => [
  ...shared.createEventManager(identifiers).trigger(name),
];

describe('a shared listener', () => {
  it.each(['Foo', '', 0, Symbol('Foo'), Date, '__proto__'])(
    'is found by the identifier %p',
    (id) => {
      shared.attach(id, 'x', () => 'found');
      expect([results(id), results(['other', '0']), results([])]).toEqual([['found'], [], []]);
    },
  );

  it('under * reaches every manager, also one without identifiers', () => {
    shared.attach('*', 'x', () => 'all');
    shared.attach('Foo', 'x', () => 'foo');
    expect([results([]), results(['*', 'Foo'])]).toEqual([['all'], ['foo', 'all']]);
  });

  it('reaches subclasses, nearest class first, and no class of the same name', () => {
    class Base {}
    class Middle extends Base {}
    class Leaf extends Middle {}
    for (const id of [Base, 'Base', Leaf, 'after']) shared.attach(id, 'x', () => id);
    expect(results([Leaf, 'after'])).toEqual([Leaf, Base, 'after']);
    expect([results(Middle), results(class Base {})]).toEqual([[Base], []]);
  });

  it('runs once, however many of its identifiers and names match', () => {
    shared.attach(['a', 'b', 'a', '*'], ['x', '*'], () => 1);
    expect(results(['a', 'b', 'a'])).toEqual([1]);
  });

  it('with once runs once among all managers', () => {
    shared.attach(['a', 'b'], 'x', () => 1, { once: true });
    expect([results('b'), results('a'), shared.getEvents('a')]).toEqual([[1], [], []]);
  });

  it('is described as shared by explain and trace', () => {
    const events = shared.createEventManager('a');
    const sources = [];
    shared.attach('a', '*', () => {}, { id: 'audit', priority: 2 });
    events.attach('x', () => {});
    trace(events, ({ source }) => sources.push(source));
    events.trigger('x');
    expect(sources).toEqual(['shared', 'local']);
    expect(events.explain('x')).toMatchObject([
      { id: 'audit', priority: 2, source: 'shared' },
      { source: 'local' },
    ]);
    expect(events.getListeners('x')).toHaveLength(1);
  });
});

describe('the order of local and shared listeners', () => {
  it('at equal priority is by kind, identifier and attach order', () => {
    const events = shared.createEventManager(['a', 'b']);
    events.attach('*', () => 9);
    shared.attach('*', '*', () => 8);
    shared.attach('b', '*', () => 7);
    shared.attach('a', '*', () => 6);
    shared.attach('*', 'x', () => 5);
    shared.attach('b', 'x', () => 4);
    shared.attach('a', 'x', () => 2);
    shared.attach('a', 'x', () => 3);
    events.attach('x', () => 1);
    expect([...events.trigger('x')]).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  });

  it('follows before and after across the two', () => {
    const events = shared.createEventManager('a');
    events.attach('x', () => 'last', { priority: 9, after: 'shared' });
    events.attach('x', () => 'local', { id: 'local' });
    shared.attach('a', 'x', () => 'shared', { id: 'shared', before: 'local', priority: -1 });
    expect([...events.trigger('x')]).toEqual(['shared', 'last', 'local']);
  });

  it('has a cycle refused by the attach that can see it', () => {
    const events = shared.createEventManager('a');
    shared.attach('*', 'x', () => 1, { id: 'one', before: 'two' });
    const closing = { id: 'two', before: 'one' };
    expect(() => events.attach('x', () => 2, closing)).toThrow(/cycle.*two after one after two/);
    expect(() => shared.attach(['b', 'a'], 'x', () => 2, closing)).toThrow('cycle');
    expect([[...events.trigger('x')], shared.getEvents('b')]).toEqual([[1], []]);
  });

  it('has a cycle refused that a listener for all managers closes', () => {
    shared.attach('a', 'x', () => 1, { id: 'one', before: 'two' });
    expect(() => shared.attach('*', '*', () => 2, { id: 'two', before: 'one' })).toThrow('cycle');
    expect(results('a')).toEqual([1]);
  });

  it('has any other cycle refused by the trigger, until it is undone', () => {
    const events = shared.createEventManager('a');
    events.attach('x', () => 1, { id: 'one', before: 'two' });
    const handle = shared.attach('a', 'x', () => 2, { id: 'two', before: 'one' });
    expect(() => events.trigger('x')).toThrow(/cycle.*one after two after one/);
    handle.detach();
    expect([...events.trigger('x')]).toEqual([1]);
  });
});

describe('a change', () => {
  it('to the shared manager, the identifiers or the link is seen at the next trigger', () => {
    const events = shared.createEventManager('a');
    const other = new SharedEventManager();
    other.attach('*', 'x', () => 'other');
    const after = () => [...events.trigger('x')];
    expect(after()).toEqual([]);
    const handle = shared.attach('a', 'x', () => 'a');
    shared.attach('b', 'x', () => 'b');
    expect(after()).toEqual(['a']);
    expect(after(events.addIdentifiers('b'))).toEqual(['a', 'b']);
    expect(after(events.setIdentifiers(['b', 'a']))).toEqual(['b', 'a']);
    expect(after(handle.detach())).toEqual(['b']);
    expect(after(events.setSharedManager(other))).toEqual(['other']);
    expect(after(events.unsetSharedManager())).toEqual([]);
  });

  it('to one manager does not reach another with the same identifiers', () => {
    const [one, two] = [shared.createEventManager('a'), shared.createEventManager('a')];
    two.trigger('x');
    one.trigger('x');
    one.attach('x', () => 1);
    expect([one.trigger('x').count(), two.trigger('x').count()]).toEqual([1, 0]);
  });

  it('is seen after more combinations of identifiers than are kept', () => {
    const ids = [...Array(50).keys()];
    for (const id of ids) shared.attach(id, 'x', () => id);
    const managers = ids.flatMap((a) => ids.map((b) => shared.createEventManager([a, b])));
    const all = () => managers.map((events) => [...events.trigger('x')]);
    expect(all()).toEqual(managers.map((events) => events.getIdentifiers()));
    expect(results([])).toEqual([]);
    shared.attach('*', 'x', () => '*');
    expect(all()).toEqual(managers.map((events) => [...events.getIdentifiers(), '*']));
  });
});

describe('SharedEventManager', () => {
  it('detaches from one identifier only, and a handle from all', () => {
    const handle = shared.attach(['a', 'b', 'c'], 'x', () => 1);
    expect([
      shared.detach('a', handle),
      shared.detach('a', handle),
      shared.detach('z', handle),
    ]).toEqual([true, false, false]);
    expect([results('a'), results('b'), new EventManager().detach(handle)]).toEqual([
      [],
      [1],
      false,
    ]);
    expect([handle.detach(), results(['b', 'c'])]).toEqual([true, []]);
  });

  it('skips a listener detached from an identifier during a trigger, unless another matches', () => {
    shared.attach('a', 'x', () => handles.map((handle) => shared.detach('a', handle)).length);
    const handles = [
      shared.attach(['a', 'z'], 'x', () => 'gone'),
      shared.attach(['a', 'b'], 'x', () => 'stays'),
    ];
    expect(results(['a', 'b'])).toEqual([2, 'stays']);
  });

  it('lists and clears by identifier', () => {
    const low = shared.attach(['a', 'b'], ['x', 'y'], () => {});
    const high = shared.attach('a', 'x*', () => {}, 5);
    expect([shared.getEvents('a'), shared.getListeners('a', 'x')]).toEqual([
      ['x', 'y', 'x*'],
      [high, low],
    ]);
    expect([shared.clearListeners('a', 'x'), shared.getEvents('a')]).toEqual([true, ['y', 'x*']]);
    expect([shared.clearListeners('a'), shared.getEvents('b')]).toEqual([true, ['x', 'y']]);
    expect([shared.getEvents('a'), shared.getListeners('a', 'x')]).toEqual([[], []]);
    expect([shared.clearListeners('a'), shared.clearListeners('b', 'z')]).toEqual([false, false]);
  });

  it.each([
    [[['a', null], 'x', () => {}], 'as identifier, got null'],
    [[undefined, 'x', () => {}], 'as identifier, got undefined'],
    [['a', ['x', ''], () => {}], 'an event name'],
    [['a', 'x', null], 'a function as listener'],
    [['a', 'x', () => {}, NaN], 'a finite number'],
  ])('refuses bad input, case %#, and stays as it was', (args, message) => {
    expect(() => shared.attach(...args)).toThrow(message);
    expect(shared.getEvents('a')).toEqual([]);
  });

  it('refuses to list listeners without a name', () => {
    shared.attach('a', '*', () => {});
    expect(() => shared.getListeners('a')).toThrow('Expected an event name, got undefined');
  });

  it('attaches and detaches an aggregate', () => {
    class Audit {
      detachShared = jest.fn();
      attachShared(manager, priority = 7) {
        manager.attach(['a', 'b'], 'x', () => priority);
      }
    }
    const audit = shared.attachAggregate(Audit);
    shared.attachAggregate(new Audit(), 0);
    expect(results('a')).toEqual([7, 0]);
    expect([shared.detachAggregate(audit), shared.detachAggregate(audit)]).toEqual([true, false]);
    expect([results('b'), audit.detachShared.mock.calls.length]).toEqual([[0], 1]);
    expect(() => shared.attachAggregate({ attach() {} })).toThrow(
      'an aggregate with attachShared()',
    );
  });

  it("loses the shared listeners of a manager's aggregate with that aggregate", () => {
    const events = shared.createEventManager();
    const aggregate = events.attachAggregate({
      attach: (manager) => manager.getSharedManager().attach('a', 'x', () => 1),
    });
    expect(results('a')).toEqual([1]);
    events.detachAggregate(aggregate);
    expect(results('a')).toEqual([]);
  });
});

describe('thousands of identifiers', () => {
  const identifiers = Array.from({ length: 20_000 }, (_, index) => `id${index}`);

  it('on one manager keep their order, run a listener once, and see a change', () => {
    class Base {}
    class Derived extends Base {}
    shared.attach('*', 'x', () => 'everyone');
    shared.attach(Base, 'x', () => 'base');
    shared.attach('id9', 'x', () => 'ninth');
    const all = shared.attach(identifiers, 'x', () => 'all');
    const events = shared.createEventManager(['*', ...identifiers, Derived]);
    expect([...events.trigger('x')]).toEqual(['all', 'ninth', 'base', 'everyone']);
    all.detach();
    expect([...events.trigger('x')]).toEqual(['ninth', 'base', 'everyone']);
  });

  it('on one listener are left one by one', () => {
    const handle = shared.attach(identifiers, ['x', 'y'], () => 'heard');
    shared.attach('other', 'x', () => {});
    expect([shared.detach('other', handle), shared.detach('id0', handle)]).toEqual([false, true]);
    shared.clearListeners('id1', 'x');
    expect([results('id0'), results('id1', 'y')]).toEqual([[], ['heard']]);
    expect(identifiers.filter((id) => !shared.detach(id, handle))).toEqual(['id0']);
    expect(handle.detach()).toBe(false);
  });
});

describe('inject', () => {
  class Contact extends withEvents()() {}

  it('gives each object a manager of its own, and the object back', () => {
    shared.attach(Contact, 'x', () => 'shared');
    const [contact, given] = [new Contact(), new EventManager()];
    expect(shared.inject(contact)).toBe(contact);
    expect([...contact.getEventManager().trigger('x')]).toEqual(['shared']);
    expect(shared.inject(new Contact().setEventManager(given)).getEventManager()).not.toBe(given);
    expect(given.getSharedManager()).toBeUndefined();
  });

  it('keeps the listeners that a constructor attached', () => {
    class Guarded extends Contact {
      handle = this.getEventManager().attach('x', () => 'own');
    }
    shared.attach(Contact, 'x', () => 'shared');
    expect([...shared.inject(new Guarded()).getEventManager().trigger('x')]).toEqual([
      'own',
      'shared',
    ]);
  });

  it('makes a hand-written class answer to shared listeners too', () => {
    class Plain {
      setEventManager(events) {
        this.events = events;
      }
    }
    shared.attach(Plain, 'x', () => 'shared');
    expect([...shared.inject(new Plain()).events.trigger('x')]).toEqual(['shared']);
  });

  it('refuses an object that takes no manager', () => {
    expect(() => shared.inject({})).toThrow('Expected an object with setEventManager()');
  });
});

describe('a hand-made collection', () => {
  it('needs only getListeners, and is asked at every trigger', () => {
    class Base {}
    class Leaf extends Base {}
    const records = [];
    const getListeners = jest.fn((id) => (id === Base || id === '*' ? records : []));
    const events = new EventManager([Leaf, 'a'], { sharedManager: { getListeners } });
    events.attach('x', () => 'local');
    expect([...events.trigger('x')]).toEqual(['local']);
    expect(getListeners.mock.calls).toEqual([Leaf, Base, 'a', '*'].map((id) => [id, 'x']));

    records.push({ listener: () => 'tie', priority: 1 }, { listener: () => 'high', priority: 2 });
    expect([...events.trigger('x')]).toEqual(['high', 'local', 'tie']);
    expect(events.explain('x').map(({ source }) => source)).toEqual(['shared', 'local', 'shared']);
  });

  it('may pass on the handles of a shared manager, with their options', () => {
    const sharedManager = { getListeners: (id, name) => shared.getListeners(id, name) };
    const events = new EventManager('a', { sharedManager });
    events.attach('x', () => 'local', { id: 'local' });
    shared.attach(['a', '*'], '*', () => 'once', { once: true, before: 'local' });
    expect([[...events.trigger('x')], [...events.trigger('x')]]).toEqual([
      ['once', 'local'],
      ['local'],
    ]);
  });

  it('does not run a handle that it passed on and that has gone since', () => {
    const sharedManager = { getListeners: (id, name) => shared.getListeners(id, name) };
    const events = new EventManager('a', { sharedManager });
    const first = () => (gone.detach(), [...events.trigger('x')]);
    shared.attach('a', 'x', first, { once: true });
    const gone = shared.attach('a', 'x', () => 'gone');
    shared.attach('a', 'x', () => 'once', { once: true });
    expect([...events.trigger('x')]).toEqual([['once']]);
  });
});
