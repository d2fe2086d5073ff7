import { EventManager } from '../index.ts';

class Plugin {
  attach(events, priority = 50) {
    events.attach(['a', 'b'], () => 'plugin', priority);
  }
}

let events;
beforeEach(() => {
  events = new EventManager();
});

describe('an aggregate', () => {
  it('is given back, and made from its class where that is given', () => {
    const plugin = new Plugin();
    expect(events.attachAggregate(plugin)).toBe(plugin);
    expect(events.attachAggregate(Plugin)).toBeInstanceOf(Plugin);
  });

  it('keeps its own default priority where none is given', () => {
    events.attachAggregate(Plugin);
    events.attachAggregate(Plugin, 0);
    expect(events.explain('a').map(({ priority }) => priority)).toEqual([50, 0]);
  });

  it('takes with it all that it attached, and nothing else', () => {
    const other = new EventManager();
    const aggregate = {
      attach(manager) {
        manager.attach('a', () => void manager.attach('later', () => {}));
        other.attach('a', () => {});
      },
    };
    events.attach('before', () => {});
    events.attachAggregate(aggregate);
    events.trigger('a');
    expect(other.detachAggregate(aggregate)).toBe(false);
    expect([events.detachAggregate(aggregate), events.detachAggregate(aggregate)]).toEqual([
      true,
      false,
    ]);
    expect([events.getEvents(), other.getEvents()]).toEqual([['before', 'later'], []]);
  });

  it('has its detach called once, and only if it was attached', () => {
    const aggregate = { attach() {}, detach: jest.fn() };
    events.detachAggregate(aggregate);
    events.attachAggregate(aggregate);
    expect(events.detachAggregate(aggregate)).toBe(true);
    expect(aggregate.detach.mock.calls).toHaveLength(1);
    expect(aggregate.detach.mock.calls[0][0]).toBe(events);
  });

  it('leaves one manager and stays on another', () => {
    const other = new EventManager();
    const plugin = other.attachAggregate(events.attachAggregate(Plugin));
    events.detachAggregate(plugin);
    expect([events.trigger('a').count(), other.trigger('a').count()]).toEqual([0, 1]);
  });

  it('that was attached twice goes in one detach', () => {
    const plugin = events.attachAggregate(events.attachAggregate(Plugin));
    expect(events.trigger('a').count()).toBe(2);
    events.detachAggregate(plugin);
    expect(events.getEvents()).toEqual([]);
  });

  it('takes the aggregates that it attached with it', () => {
    const inner = Object.assign(new Plugin(), { detach: jest.fn() });
    const outer = events.attachAggregate({
      attach: (manager) => [manager.attachAggregate(inner), manager.attach('c', () => {})],
    });
    events.detachAggregate(outer);
    expect([events.getEvents(), inner.detach.mock.calls.length]).toEqual([[], 1]);
    expect(events.detachAggregate(inner)).toBe(false);
  });

  it('that fails half-way leaves nothing behind', () => {
    const broken = {
      attach: (manager) => [
        manager.attachAggregate(Plugin),
        manager.attach('c', () => {}),
        manager.attach(''),
      ],
    };
    expect(() => events.attachAggregate(broken)).toThrow('an event name');
    events.attach('later', () => {});
    expect([events.detachAggregate(broken), events.getEvents()]).toEqual([false, ['later']]);
  });
});
