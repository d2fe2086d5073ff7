import type { EventManager } from '@mortise/event-manager';
import { SharedEventManager } from '@mortise/shared-events';
import type { Gauge } from '../harness/benchmark.ts';
import { liveHeap, megabytes } from '../harness/measure.ts';

const COUNT = 200_000;

type Step = (shared: SharedEventManager, events: EventManager, index: number) => unknown;

/** What the steps leave on the heap, compiled code included, with both managers still in use. */
async function leftBy(step: Step): Promise<string> {
  let calls = 0;
  const shared = new SharedEventManager();
  const events = shared.createEventManager('Service');
  shared.attach('Service', '*', () => void calls++);
  events.attach('user.*', () => {});

  const before = liveHeap();
  for (let index = 0; index < COUNT; index++) step(shared, events, index);
  const grown = liveHeap() - before;

  shared.createEventManager('Service').trigger('last');
  events.trigger('last');
  if (calls !== COUNT + 2) throw new Error(`Expected a call a step, got ${calls}.`);
  return `${megabytes(grown)} left on the heap`;
}

export default {
  title: 'what 200,000 of a kind leave behind',
  probes: {
    'distinct names, triggered': () =>
      leftBy((_, events, index) => events.trigger(`user.${index}`)),
    'distinct names, each with a once listener': () =>
      leftBy((_, events, index) => {
        events.attach(`job.${index}`, () => {}, { once: true });
        events.trigger(`job.${index}`);
      }),
    'short-lived managers, each with an identifier of its own': () =>
      leftBy((shared, _, index) => shared.createEventManager(['Service', index]).trigger('run')),
  },
} satisfies Gauge;
