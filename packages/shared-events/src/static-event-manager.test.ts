import * as ours from '@mortise/event-manager';
import { SharedEventManager, StaticEventManager } from './index.ts';

const { EventManager } = ours;
afterEach(() => StaticEventManager.resetInstance());

describe('StaticEventManager', () => {
  it('has one instance, which only getInstance makes', () => {
    const events = new EventManager();
    events.trigger('x');
    expect([events.getSharedManager(), StaticEventManager.hasInstance()]).toEqual([
      undefined,
      false,
    ]);
    const instance = StaticEventManager.getInstance();
    expect(instance).toBeInstanceOf(SharedEventManager);
    expect(StaticEventManager.getInstance()).toBe(instance);
    expect(events.getSharedManager()).toBe(instance);
    expect(StaticEventManager.hasInstance()).toBe(true);
  });

  it.each([0, 1])('serves an older manager with %d listeners only while it exists', (own) => {
    const events = new EventManager('a');
    if (own) events.attach('x', () => 'own', 5);
    const served = () => [...events.trigger('x')].slice(own);
    expect(served()).toEqual([]);
    StaticEventManager.getInstance().attach('a', 'x', () => 'first');
    expect(served()).toEqual(['first']);
    StaticEventManager.resetInstance();
    expect([served(), StaticEventManager.hasInstance()]).toEqual([[], false]);
    StaticEventManager.getInstance().attach('a', 'x', () => 'second');
    expect(served()).toEqual(['second']);
  });

  it('does not serve a manager that was given a shared manager', () => {
    StaticEventManager.getInstance().attach('*', 'x', () => {});
    expect(new SharedEventManager().createEventManager().trigger('x').count()).toBe(0);
  });
});

describe('two copies of the packages, as ESM and CommonJS make', () => {
  let theirs;
  beforeAll(() =>
    jest.isolateModulesAsync(async () => {
      theirs = { ...(await import('@mortise/event-manager')), ...(await import('./index.ts')) };
    }),
  );

  it('have one static manager', () => {
    expect(theirs.EventManager).not.toBe(EventManager);
    const events = new theirs.EventManager();
    events.trigger('x');
    StaticEventManager.getInstance().attach('*', 'x', () => 1);
    expect([...events.trigger('x')]).toEqual([1]);
    theirs.StaticEventManager.resetInstance();
    expect([...events.trigger('x')]).toEqual([]);
  });

  it("take each other's events, aggregates, traces and objects", () => {
    const shared = new theirs.SharedEventManager();
    const events = shared.inject(new (ours.withEvents()())()).getEventManager();
    const local = new EventManager([], { sharedManager: shared });
    const sink = jest.fn();
    theirs.trace(local, sink);
    const aggregate = local.attachAggregate({
      attach: () => shared.attach('*', 'x', (e) => e.stopPropagation()),
    });
    expect(events.triggerEvent(new ours.Event('x')).stopped()).toBe(true);
    expect(local.triggerEvent(new theirs.Event('x')).stopped()).toBe(true);
    local.detachAggregate(aggregate);
    expect([local.trigger('x').count(), sink.mock.calls.length]).toEqual([0, 1]);
  });
});
