import type { Race, Sample } from '../harness/benchmark.ts';
import { sample } from '../harness/measure.ts';
import {
  asyncSubjects,
  managerWith,
  takeSum,
  type Message,
  type Subject,
} from '../inputs/events.ts';

const ROUNDS = 200;
const subjects = asyncSubjects();

function roundRobin(
  trigger: (subject: Subject<unknown>, index: number) => unknown,
): Promise<Sample> {
  return sample(ROUNDS * subjects.length, async () => {
    for (let round = 0; round < ROUNDS; round++) {
      for (let index = 0; index < subjects.length; index++) await trigger(subjects[index]!, index);
    }
    return takeSum();
  });
}

export default {
  title: 'triggerAsync, round-robin over 20 events with 1 to 8 async listeners each',
  targets: { 'tapable AsyncSeriesHook': 1, hookable: 3 },
  contenders: {
    async Mortise() {
      const events = await managerWith(subjects);
      return roundRobin(({ name, message }) => events.triggerAsync(name, null, message.params));
    },
    async 'tapable AsyncSeriesHook'() {
      const { AsyncSeriesHook } = await import('tapable');
      const hooks = subjects.map(({ listeners }) => {
        const hook = new AsyncSeriesHook<[Message]>(['message']);
        for (const listener of listeners) hook.tapPromise('plugin', listener);
        return hook;
      });
      return roundRobin(({ message }, index) => hooks[index]!.promise(message));
    },
    async hookable() {
      const { createHooks } = await import('hookable');
      const hooks = createHooks<Record<string, (message: Message) => Promise<void>>>();
      for (const { name, listeners } of subjects) {
        for (const listener of listeners) hooks.hook(name, listener);
      }
      return roundRobin(({ name, message }) => hooks.callHook(name, message));
    },
  },
} satisfies Race;
