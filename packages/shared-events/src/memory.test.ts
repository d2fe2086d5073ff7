import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { SharedEventManager } from './index.ts';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

function liveHeap() {
  gc();
  return process.memoryUsage().heapUsed;
}

async function isCollected(reference) {
  // A WeakRef holds its target until the present task ends.
  await new Promise((resolve) => setTimeout(resolve));
  gc();
  return reference.deref() === undefined;
}

let shared, events, calls;
beforeEach(() => {
  shared = new SharedEventManager();
  events = shared.createEventManager('Service');
  calls = 0;
  shared.attach('Service', '*', () => void calls++);
});

describe('the heap', () => {
  it.each([
    ['distinct names', (index) => events.trigger(`user.${index}`)],
    ['short-lived managers', (index) => shared.createEventManager(['Service', index]).trigger('x')],
    [
      'listeners under names and identifiers of their own',
      (index) => {
        shared.attach(['Service', index], `job.${index}`, () => {}, { once: true });
        events.trigger(`job.${index}`);
      },
    ],
  ])('is where it was after 200,000 %s', (_, step) => {
    const before = liveHeap();
    for (let index = 0; index < 200_000; index++) step(index);
    // Ten bytes a step, which is less than any one entry in a map.
    expect(liveHeap() - before).toBeLessThan(2_000_000);
    expect(calls).toBe(200_000);
  });
});

describe('what is gone is collected:', () => {
  const { signal } = new AbortController();
  const used = (attach) => {
    const listener = () => {};
    const handle = attach(listener);
    events.trigger('x');
    handle?.detach();
    return new WeakRef(listener);
  };

  it.each([
    ['a local listener', (listener) => events.attach(['x', '*'], listener, { signal })],
    ['a shared listener', (listener) => shared.attach(['Service', '*'], 'x', listener)],
    [
      'a once listener of an aggregate that stays',
      (listener) => {
        const pending = [listener];
        events.attachAggregate({ attach: () => events.attach('x', pending.pop(), { once: true }) });
      },
    ],
  ])('%s, though no trigger follows', async (_, attach) => {
    expect(await isCollected(used(attach))).toBe(true);
  });

  it('a manager and its class, while the shared manager lives', async () => {
    shared.attach(Date, 'x', () => void calls++);
    const references = (() => {
      class Passing extends Date {}
      const manager = shared.createEventManager(Passing);
      manager.trigger('x');
      return [new WeakRef(manager), new WeakRef(Passing)];
    })();
    expect([await isCollected(references[0]), await isCollected(references[1]), calls]).toEqual([
      true,
      true,
      1,
    ]);
  });

  it('an aggregate that another attached, once it is detached alone', async () => {
    let reference;
    events.attachAggregate({
      attach: () => (reference = new WeakRef(events.attachAggregate({ attach() {} }))),
    });
    events.detachAggregate(reference.deref());
    expect(await isCollected(reference)).toBe(true);
  });
});
