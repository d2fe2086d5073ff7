import type { Race, Sample } from '../harness/benchmark.ts';
import { sample } from '../harness/measure.ts';
import {
  emitterWith,
  managerWith,
  syncSubjects,
  takeSum,
  type Message,
  type Subject,
} from '../inputs/events.ts';

const ROUNDS = 2000;
const subjects = syncSubjects();

function roundRobin(trigger: (subject: Subject, index: number) => void): Promise<Sample> {
  return sample(ROUNDS * subjects.length, () => {
    for (let round = 0; round < ROUNDS; round++) {
      for (let index = 0; index < subjects.length; index++) trigger(subjects[index]!, index);
    }
    return takeSum();
  });
}

export default {
  title: 'trigger, round-robin over 20 events with 1 to 8 listeners each, half of them shared',
  targets: { 'node:events': 1, eventemitter3: 1 },
  contenders: {
    async Mortise() {
      const events = await managerWith(subjects);
      return roundRobin(({ name, message }) => void events.trigger(name, null, message.params));
    },
    async 'node:events'() {
      const { EventEmitter } = await import('node:events');
      const emitter = emitterWith(new EventEmitter(), subjects);
      return roundRobin(({ name, message }) => void emitter.emit(name, message));
    },
    async eventemitter3() {
      const { EventEmitter } = await import('eventemitter3');
      const emitter = emitterWith(new EventEmitter(), subjects);
      return roundRobin(({ name, message }) => void emitter.emit(name, message));
    },
    async tapable() {
      const { SyncHook } = await import('tapable');
      // A hook is an object that the caller holds, so no name is looked up.
      const hooks = subjects.map(({ listeners }) => {
        const hook = new SyncHook<[Message]>(['message']);
        for (const listener of listeners) hook.tap('plugin', listener);
        return hook;
      });
      return roundRobin(({ message }, index) => hooks[index]!.call(message));
    },
    async tseep() {
      const { EventEmitter } = await import('tseep');
      const emitter = emitterWith(new EventEmitter(), subjects);
      return roundRobin(({ name, message }) => void emitter.emit(name, message));
    },
    'a bare loop': () =>
      roundRobin(({ listeners, message }) => {
        for (let index = 0; index < listeners.length; index++) listeners[index]!(message);
      }),
  },
} satisfies Race;
