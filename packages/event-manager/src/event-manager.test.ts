import { getEventListeners } from 'node:events';
import { Event, EventManager } from './index.ts';
import { recorder, refusal } from './test-support/calls.ts';

let events, calls, note;
beforeEach(() => {
  events = new EventManager();
  ({ calls, note } = recorder());
});

describe('attach', () => {
  it('gives one handle, with the listener, its priority and its id', () => {
    const listener = note('a');
    expect(events.attach('x', listener)).toMatchObject({ listener, priority: 1, id: undefined });
    expect(events.attach(['x', 'y'], listener, 0)).toMatchObject({ priority: 0 });
    expect(events.attach('x', listener, { priority: -0.5, id: 'a' })).toMatchObject({
      priority: -0.5,
      id: 'a',
    });
  });

  it('runs one call once a trigger, however many of its names match', () => {
    events.attach(['a.b', 'a.b', 'a.*', '*'], note('a'));
    events.trigger('a.b');
    expect(calls).toEqual(['a']);
  });

  it('calls a listener with the event alone, and no this', () => {
    const listener = jest.fn();
    events.attach('x', listener);
    events.trigger('x');
    expect(listener.mock.calls).toEqual([[expect.any(Event)]]);
    expect(listener.mock.contexts).toEqual([undefined]);
  });

  it('is not changed by later edits to the lists that it was given', () => {
    const [names, before] = [['x'], []];
    events.attach('x', note('a'), { id: 'a' });
    events.attach(names, note('b'), { before });
    names.pop();
    before.push('a');
    events.trigger('x');
    expect(calls).toEqual(['a', 'b']);
  });

  it.each(['constructor', '__proto__', '0', 'toString', ' '])('takes "%s" as any name', (name) => {
    expect(events.trigger(name).count()).toBe(0);
    const handle = events.attach(name, () => name);
    expect([...events.trigger(name)]).toEqual([name]);
    expect(events.getEvents()).toEqual([name]);
    handle.detach();
    expect(events.trigger(name).count()).toBe(0);
  });

  it('makes a listener attached during a trigger wait for the next', () => {
    events.attach(
      'x',
      note('a', () => events.attach('x', note('late'), -1)),
      { once: true },
    );
    events.trigger('x');
    expect(calls).toEqual(['a']);
    events.trigger('x');
    expect(calls).toEqual(['a', 'late']);
  });
});

describe('detach', () => {
  it('says whether the listener was attached here', () => {
    const handle = events.attach('x', note('a'));
    const other = new EventManager();
    expect(other.detach(handle)).toBe(false);
    other.attach('x', note('b'));
    expect(other.detach(handle)).toBe(false);
    expect([events.detach(handle), events.detach(handle), handle.detach()]).toEqual([
      true,
      false,
      false,
    ]);
    expect([undefined, null, {}, note('a')].some((value) => events.detach(value))).toBe(false);
  });

  it('removes all the names of a handle', () => {
    expect(events.attach(['x', 'y*'], note('a')).detach()).toBe(true);
    events.trigger('x');
    events.trigger('y');
    expect([calls, events.getEvents()]).toEqual([[], []]);
  });

  it('runs all three listeners when the first detaches itself', () => {
    const handle = events.attach(
      'x',
      note('a', () => handle.detach()),
    );
    events.attach('x', note('b'));
    events.attach('x', note('c'));
    events.trigger('x');
    expect(calls).toEqual(['a', 'b', 'c']);
  });

  it('runs a function once that was attached twice and detached once', () => {
    const listener = note('a');
    events.attach('x', listener);
    events.attach('x', listener).detach();
    events.trigger('x');
    expect(calls).toEqual(['a']);
  });

  it('does not run a listener that is detached during the trigger', () => {
    events.attach(
      'x',
      note('a', () => later.detach()),
    );
    const later = events.attach('x', note('b'));
    expect(events.trigger('x').count()).toBe(1);
    expect(calls).toEqual(['a']);
  });

  it('happens at the end of a using block', () => {
    {
      using handle = events.attach('x', note('a'));
      expect(events.getListeners('x')).toEqual([handle]);
    }
    expect(events.getListeners('x')).toEqual([]);
  });
});

describe('once', () => {
  it('runs each of two listeners once when the first triggers the event again', () => {
    events.attach(
      'x',
      note('a', () => events.trigger('x')),
      { once: true },
    );
    events.attach('x', note('b'), { once: true });
    events.trigger('x');
    expect(calls).toEqual(['a', 'b']);
  });

  it('counts for all the names together, and keeps the result', () => {
    events.attach(['x', 'y'], () => 7, { once: true });
    expect([[...events.trigger('y')], [...events.trigger('x')]]).toEqual([[7], []]);
  });

  it('is used up by a call that throws, and not by a trigger that stops short of it', () => {
    events.attach('x', (e) => e.stopPropagation(), { once: true });
    events.attach('x', () => JSON.parse('{'), { once: true });
    events.trigger('x');
    expect(() => events.trigger('x')).toThrow(/JSON/);
    expect(events.getEvents()).toEqual([]);
  });
});

describe('signal', () => {
  it('detaches on abort, also during a trigger', () => {
    const controller = new AbortController();
    events.attach(
      'x',
      note('a', () => controller.abort()),
    );
    events.attach(['x', 'y'], note('b'), { signal: controller.signal });
    events.trigger('x');
    expect([calls, events.getEvents()]).toEqual([['a'], ['x']]);
  });

  it('never runs the listener if it has already aborted', () => {
    const handle = events.attach('x', note('a'), { signal: AbortSignal.abort() });
    events.trigger('x');
    expect([calls, events.getEvents(), handle.detach()]).toEqual([[], [], false]);
  });

  it('is let go of, whichever way the listener goes', () => {
    const { signal } = new AbortController();
    const handle = events.attach('x', note('a'), { signal });
    events.attach('y', note('b'), { signal, once: true });
    events.attach(['z', 'zz'], note('c'), { signal });
    expect(getEventListeners(signal, 'abort')).toHaveLength(3);
    handle.detach();
    events.trigger('y');
    events.clearListeners('z');
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    events.clearListeners('zz');
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });
});

describe('looking at listeners', () => {
  it('gives empty lists, and clears nothing, where there is nothing', () => {
    expect([events.getEvents(), events.getListeners('x'), events.explain('x')]).toEqual([
      [],
      [],
      [],
    ]);
    expect(events.clearListeners('x')).toBe(false);
  });

  it('lists and clears by the very name or pattern, in call order', () => {
    const low = events.attach('x', note('low'), { id: 'low' });
    const high = events.attach(['x', 'y', 'x'], note('high'), 5);
    const first = events.attach('x', note('first'), { priority: 9, after: 'low' });
    const all = events.attach('*', note('all'));
    expect(events.getEvents()).toEqual(['x', 'y', '*']);
    expect(events.getListeners('x')).toEqual([high, low, first]);
    expect(events.getListeners('*')).toEqual([all]);

    expect([events.clearListeners('x'), events.clearListeners('x')]).toEqual([true, false]);
    events.trigger('x');
    events.trigger('y');
    expect(calls).toEqual(['all', 'high', 'all']);
  });

  it('lists in call order where a listener by pattern ties two together', () => {
    const late = events.attach('x', note('late'), { after: 'tie' });
    const early = events.attach('x', note('early'), { before: 'tie' });
    events.attach('*', note('tie'), { id: 'tie' });
    expect(events.getListeners('x')).toEqual([early, late]);
  });

  it('runs a listener whose name is cleared during a trigger only if it still matches', () => {
    events.attach('x', () => events.clearListeners('x'));
    events.attach(['x', 'y'], note('gone'));
    events.attach(['x', '*'], note('stays'));
    events.trigger('x');
    expect(calls).toEqual(['stays']);
  });

  it('explains an event without calling or using up a listener', () => {
    const [a, b] = [note('a'), note('b')];
    events.attach('*', a, { id: 'a', once: true });
    events.attach('x', b, 2);
    events.explain('x').pop();
    expect(events.explain('x')).toEqual([
      { listener: b, id: undefined, priority: 2, source: 'local' },
      { listener: a, id: 'a', priority: 1, source: 'local' },
    ]);
    expect(calls).toEqual([]);
  });
});

describe('identifiers', () => {
  it('are read, replaced and extended, each once', () => {
    const symbol = Symbol();
    expect(events.getIdentifiers()).toEqual([]);
    expect(new EventManager(null).getIdentifiers()).toEqual([]);
    expect(new EventManager(0).getIdentifiers()).toEqual([0]);
    expect(new EventManager('').getIdentifiers()).toEqual(['']);
    events.setIdentifiers(['a', Date, 'a']).addIdentifiers([symbol, Date]).addIdentifiers(1);
    events.getIdentifiers().pop();
    expect(events.getIdentifiers()).toEqual(['a', Date, symbol, 1]);
    expect(events.setIdentifiers('b').getIdentifiers()).toEqual(['b']);
  });
});

describe('the event class', () => {
  class Custom extends Event {}

  it('is what every kind of trigger makes its event from', async () => {
    const seen = [];
    events.setEventClass(Custom).attach('x', (e) => seen.push(e instanceof Custom && e.params));
    events.trigger('x', null, 1);
    await events.triggerAsync('x', null, 2);
    await events.triggerParallel('x', null, 3);
    expect(seen).toEqual([1, 2, 3]);
  });

  it('can be given to the constructor', () => {
    events = new EventManager([], { eventClass: Custom });
    events.attach('x', (e) => e);
    expect(events.trigger('x').last()).toBeInstanceOf(Custom);
  });
});

describe('prepareArgs', () => {
  it('makes a shallow copy in which no name is special', () => {
    const args = JSON.parse('{"__proto__": 1, "list": []}');
    const prepared = events.prepareArgs(args);
    prepared.more = true;
    expect(Object.keys(prepared)).toEqual(['__proto__', 'list', 'more']);
    expect([prepared.list === args.list, args.more, prepared.toString]).toEqual([
      true,
      undefined,
      undefined,
    ]);
  });
});

describe('bad input', () => {
  const ok = () => {};
  it.each([
    [() => events.attach('y', 'save'), 'a function as listener, got "save"'],
    [() => events.attach('y'), 'a function as listener, got undefined'],
    [() => events.attach('', ok), 'an event name, got ""'],
    [() => events.attach(['y', 5], ok), 'an event name, got 5'],
    [() => events.attach(Symbol(), ok), 'an event name, got symbol'],
    [() => events.attach('y', ok, NaN), 'a finite number as priority, got NaN'],
    [() => events.attach('y', ok, '5'), 'a finite number as priority, got "5"'],
    [() => events.attach('y', ok, null), 'a finite number as priority, got null'],
    [
      () => events.attach('y', ok, { priority: Infinity }),
      'a finite number as priority, got Infinity',
    ],
    [() => events.attach('y', ok, { id: 5 }), 'a string as id, got 5'],
    [() => events.attach('y', ok, { after: [ok] }), 'a string as id, got function'],
    [() => events.attach('y', ok, { signal: new AbortController() }), 'an AbortSignal, got object'],
    [() => events.trigger('*'), 'an event name without "*", got "*"'],
    [() => events.trigger('x*'.repeat(99)), `an event name without "*", got "${'x*'.repeat(30)}"`],
    [() => events.trigger(''), 'an event name without "*", got ""'],
    [() => events.trigger(), 'an event name without "*", got undefined'],
    [() => events.explain('*'), 'an event name without "*", got "*"'],
    [() => events.trigger('x', null, {}, true), 'a function as until, got boolean'],
    [() => events.triggerUntil('x', null, {}), 'a function as until, got null'],
    [() => events.triggerEvent({ name: 'x' }), 'an Event, got object'],
    [() => events.triggerEvent(), 'an Event, got undefined'],
    [() => events.setEventClass(Date), 'an Event class, got function'],
    [() => events.setSharedManager({}), 'a shared manager, got object'],
    [
      () => events.setIdentifiers(['b', {}]),
      'a string, number, symbol or class as identifier, got object',
    ],
    [
      () => events.addIdentifiers(['b', undefined]),
      'a string, number, symbol or class as identifier, got undefined',
    ],
    [() => events.attachAggregate({}), 'an aggregate with attach(), got object'],
  ])('case %# is refused, and leaves the manager as it was', (action, expected) => {
    events.setIdentifiers('a').attach('x', note('a'));
    expect(refusal(action)).toBe(`INVALID_ARGUMENT: Expected ${expected}`);
    expect([events.getEvents(), events.getIdentifiers(), calls]).toEqual([['x'], ['a'], []]);
    expect(events.trigger('x').count()).toBe(1);
  });
});
