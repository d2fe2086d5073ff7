import type { EventManager, Listener } from '@mortise/event-manager';

/**
 * What a listener is given. All contenders run the same listeners: Mortise makes an event around
 * the params at each trigger, and the peers pass on a message that is made once.
 */
export interface Message {
  params: { value: number };
}

/** An event, and its listeners in call order. */
export interface Subject<Result = void> {
  name: string;
  message: Message;
  listeners: ((message: Message) => Result)[];
}

let sum = 0;

/** What the listeners have worked out since the last call. It depends on the order they ran in. */
export function takeSum(): number {
  const taken = sum;
  sum = 0;
  return taken;
}

function add(value: number): void {
  sum = (sum * 3 + value) & 0xffffff;
}

// Written out, since closures of one function would let the engine inline them all as one.
const syncListeners = (): Subject['listeners'] => [
  ({ params }) => add(params.value),
  ({ params }) => add(params.value + 1),
  ({ params }) => add(params.value * 2),
  ({ params }) => add(params.value ^ 3),
  ({ params }) => add(params.value | 4),
  ({ params }) => add(params.value & 5),
  ({ params }) => add(params.value << 6),
  ({ params }) => add(params.value % 7),
];

const asyncListeners = (): Subject<Promise<void>>['listeners'] => [
  async ({ params }) => add(params.value),
  async ({ params }) => add(params.value + 1),
  async ({ params }) => add(params.value * 2),
  async ({ params }) => add(params.value ^ 3),
  async ({ params }) => add(params.value | 4),
  async ({ params }) => add(params.value & 5),
  async ({ params }) => add(params.value << 6),
  async ({ params }) => add(params.value % 7),
];

const NAMES = `open close read write create update delete list route dispatch
  render finish login logout start stop load save send receive`.split(/\s+/);

function subjects<Result>(create: () => Subject<Result>['listeners']): Subject<Result>[] {
  return NAMES.map((name, index) => {
    const offset = (index * 3) % 8;
    const listeners = [...create(), ...create()].slice(offset, offset + 1 + (index % 8));
    // A property key is interned, as a name that is written in a program is.
    const [interned = name] = Object.keys({ [name]: true });
    return { name: interned, message: { params: { value: index + 1 } }, listeners };
  });
}

/** Twenty events with one to eight distinct listeners each. */
export const syncSubjects = (): Subject[] => subjects(syncListeners);

/** The same with async listeners. */
export const asyncSubjects = (): Subject<Promise<void>>[] => subjects(asyncListeners);

/** Three distinct listeners. */
export const threeListeners = (): Subject['listeners'] => syncListeners().slice(0, 3);

/** Five listeners, of which the fourth vetoes. */
export const vetoListeners = (): Subject<true | void>['listeners'] => [
  ...threeListeners(),
  ({ params }) => params.value > 0 || undefined,
  ({ params }) => add(params.value + 5),
];

/** A manager with the subjects' listeners in their order, every second one of them shared. */
export async function managerWith(all: Subject<unknown>[]): Promise<EventManager> {
  const { SharedEventManager } = await import('@mortise/shared-events');
  const shared = new SharedEventManager();
  const events = shared.createEventManager('Service');
  let count = 0;
  for (const { name, listeners } of all) {
    listeners.forEach((listener: Listener, index) => {
      if (count++ % 2 === 0) events.attach(name, listener, -index);
      else shared.attach('Service', name, listener, -index);
    });
  }
  return events;
}

/** Gives an emitter the subjects' listeners. */
export function emitterWith<
  Emitter extends { on(name: string, listener: (message: Message) => void): unknown },
>(emitter: Emitter, all: Subject[]): Emitter {
  for (const { name, listeners } of all) for (const each of listeners) emitter.on(name, each);
  return emitter;
}
