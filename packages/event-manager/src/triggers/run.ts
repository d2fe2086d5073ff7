import { EventError, refuse } from '../errors.ts';
import type { EventManager } from '../event-manager.ts';
import { ENTER, LEAVE, type Event } from '../event.ts';
import type { Binding } from '../protocol.ts';
import type { Until } from '../types.ts';
import { ResponseCollection } from './response-collection.ts';

/** The key under which `trace` puts its own runners on a manager. */
export const RUNNERS = /* @__PURE__ */ Symbol.for('mortise.events.runners');

/** A manager, which may be traced. */
export interface Traceable {
  [RUNNERS]?: { run: typeof run; runAsync: typeof runAsync } | undefined;
}

/** Refuses bad arguments of a trigger, and gives the event's name. */
export function checkTrigger(event: Event, until: Until | undefined): string {
  if (!event?.[ENTER]) refuse(event, 'an Event');
  if (until !== undefined && typeof until !== 'function') refuse(until, 'a function as until');
  return event.name;
}

function isThenable(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/**
 * Calls the listeners of a plan in turn. This is the fast path, measured against `node:events`: an
 * index and strict comparisons took a sixth off the time that truthiness tests did.
 */
export function run(
  manager: EventManager,
  event: Event,
  until: Until | undefined,
  plan: readonly Binding[],
): ResponseCollection {
  const outer = event[ENTER](manager);
  let results: unknown[] | undefined;
  let count = 0;
  try {
    for (let index = 0; index < plan.length; index++) {
      const { call } = plan[index]!;
      if (call === undefined) continue;
      const result = call(event);
      if (result !== undefined) {
        if (until && isThenable(result)) refusePromise(event);
        (results ??= Array(plan.length))[count] = result;
      }
      count++;
      if (event.propagationIsStopped() === true || (until !== undefined && until(result))) {
        return new ResponseCollection(results, true, count);
      }
    }
    return new ResponseCollection(results, false, count);
  } finally {
    event[LEAVE](outer);
  }
}

function refusePromise({ name }: Event): never {
  throw new EventError(
    'ASYNC_LISTENER',
    `Expected triggerAsync for "${name}", got a promise for until`,
  );
}

/** `run`, waiting for each listener that returns a promise, and for no other. */
export async function runAsync(
  manager: EventManager,
  event: Event,
  until: Until | undefined,
  plan: readonly Binding[],
): Promise<ResponseCollection> {
  const outer = event[ENTER](manager);
  let results: unknown[] | undefined;
  let count = 0;
  try {
    for (let index = 0; index < plan.length; index++) {
      const { call } = plan[index]!;
      if (call === undefined) continue;
      let result = call(event);
      if (isThenable(result)) result = await result;
      if (result !== undefined) (results ??= Array(plan.length))[count] = result;
      count++;
      if (event.propagationIsStopped() === true || (until !== undefined && until(result))) {
        return new ResponseCollection(results, true, count);
      }
    }
    return new ResponseCollection(results, false, count);
  } finally {
    event[LEAVE](outer);
  }
}

/** Waits for runs that go side by side, and joins their results, or else their errors. */
export async function gather(runs: Promise<ResponseCollection>[]): Promise<ResponseCollection> {
  const errors: unknown[] = [];
  const all: ResponseCollection[] = [];
  for (const outcome of await Promise.allSettled(runs)) {
    if (outcome.status === 'rejected') errors.push(outcome.reason);
    else all.push(outcome.value);
  }
  if (errors.length) throw new AggregateError(errors, 'Listeners failed');
  return new ResponseCollection(
    all.flatMap((each) => [...each]),
    all.some((each) => each.stopped()),
  );
}
