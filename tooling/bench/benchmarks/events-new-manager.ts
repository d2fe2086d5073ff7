import type { Race, Sample } from '../harness/benchmark.ts';
import { sample } from '../harness/measure.ts';
import { takeSum, threeListeners, type Message } from '../inputs/events.ts';

const REQUESTS = 20_000;
const message = { params: { value: 1 } };
const listeners = threeListeners();

class Controller {}

interface Emitter {
  on(name: string, listener: (message: Message) => void): unknown;
  emit(name: string, message: Message): unknown;
}

function perRequest(handle: () => unknown): Promise<Sample> {
  return sample(REQUESTS, () => {
    for (let count = 0; count < REQUESTS; count++) handle();
    return takeSum();
  });
}

/** An emitter has no shared listeners, so each new one is given the three. */
function newEmitters(EventEmitter: new () => Emitter): Promise<Sample> {
  return perRequest(() => {
    const emitter = new EventEmitter();
    for (const listener of listeners) emitter.on('dispatch', listener);
    emitter.emit('dispatch', message);
  });
}

export default {
  title: 'a new manager, known by a class, and one trigger that reaches three shared listeners',
  targets: { 'node:events': 2, eventemitter3: 1 },
  contenders: {
    async Mortise() {
      const { SharedEventManager } = await import('@mortise/shared-events');
      const shared = new SharedEventManager();
      for (const listener of listeners) shared.attach(Controller, 'dispatch', listener);
      return perRequest(() =>
        shared.createEventManager(Controller).trigger('dispatch', null, message.params),
      );
    },
    'node:events': async () => newEmitters((await import('node:events')).EventEmitter),
    eventemitter3: async () => newEmitters((await import('eventemitter3')).EventEmitter),
  },
} satisfies Race;
