import type { Race, Sample } from '../harness/benchmark.ts';
import { sample } from '../harness/measure.ts';
import { managerWith, takeSum, vetoListeners, type Message } from '../inputs/events.ts';

const TRIGGERS = 100_000;
const message = { params: { value: 1 } };
const listeners = vetoListeners();

function countVetoes(isVetoed: () => boolean): Promise<Sample> {
  return sample(TRIGGERS, () => {
    let vetoes = 0;
    for (let count = 0; count < TRIGGERS; count++) if (isVetoed()) vetoes++;
    return [vetoes, takeSum()];
  });
}

export default {
  title: 'triggerUntil, where the fourth of five listeners vetoes',
  targets: { 'tapable SyncBailHook': 0.5 },
  contenders: {
    async Mortise() {
      const events = await managerWith([{ name: 'delete', message, listeners }]);
      const isVeto = (result: unknown): boolean => result === true;
      return countVetoes(() =>
        events.triggerUntil('delete', null, message.params, isVeto).stopped(),
      );
    },
    async 'tapable SyncBailHook'() {
      const { SyncBailHook } = await import('tapable');
      const hook = new SyncBailHook<[Message], true | void>(['message']);
      for (const listener of listeners) hook.tap('plugin', listener);
      return countVetoes(() => hook.call(message) === true);
    },
    'a bare loop': () =>
      countVetoes(() => {
        for (let index = 0; index < listeners.length; index++) {
          if (listeners[index]!(message) === true) return true;
        }
        return false;
      }),
  },
} satisfies Race;
