import { EventError, refuse } from '../errors.ts';
import type { EventManager } from '../event-manager.ts';
import type { Event } from '../event.ts';
import type { Binding } from '../protocol.ts';
import type { Until } from '../types.ts';
import { ResponseCollection } from './response-collection.ts';

/** What calls a manager's listeners. `trace` puts its own on a manager. */
export interface Runners {
  run: typeof run;
  runAsync: typeof runAsync;
}

/** Refuses bad arguments of a trigger, and gives the event's name. */
export function checkTrigger(event: Event, until: Until | undefined): string {
  if (!event?.startTrigger) refuse(event, 'an Event');
  if (until !== undefined && typeof until !== 'function') refuse(until, 'a function as until');
  return event.name;
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/**
 * Calls the listeners of a plan in turn. This is the fast path, measured against `node:events` and
 * eventemitter3: strict comparisons in place of truthiness tests took a sixth off its time.
 */
export function run(
  manager: EventManager,
  event: Event,
  until: Until | undefined,
  plan: readonly Binding[],
): ResponseCollection {
  const outer = event.startTrigger(manager);
  let results: unknown[] | undefined;
  let count = 0;
  let stopped: boolean | undefined;
  try {
    for (let index = 0; index < plan.length; index++) {
      const { call } = plan[index]!;
      if (call === undefined) continue;
      const result = call(event);
      if (result !== undefined) {
        if (until && isThenable(result)) {
          throw new EventError(
            'ASYNC_LISTENER',
            `Expected triggerAsync for "${event.name}", got a promise`,
          );
        }
        (results ??= Array(plan.length))[count] = result;
      }
      count++;
      if (event.propagationIsStopped() === true || (until !== undefined && until(result))) {
        stopped = true;
        break;
      }
    }
  } finally {
    event.endTrigger(outer);
  }
  // Made in one place, and outside the `try`, the engine can leave it out where nobody keeps it.
  return new ResponseCollection(results, count, stopped);
}

/**
 * `run`, waiting for each listener that returns a promise, and for no other. It goes on from a
 * `then` callback: with `await`, it fell behind tapable's `AsyncSeriesHook`.
 */
export function runAsync(
  manager: EventManager,
  event: Event,
  until: Until | undefined,
  plan: readonly Binding[],
  resolve: (responses: ResponseCollection) => void,
  reject: (error: unknown) => void,
): void {
  const outer = event.startTrigger(manager);
  let results: unknown[] | undefined;
  let count = 0;
  let index = 0;

  const fail = (error: unknown): void => {
    event.endTrigger(outer);
    reject(error);
  };
  // Takes the result of the last listener, if one has run, and calls the next.
  const resume = (result?: unknown): void => {
    try {
      do {
        if (result !== undefined) (results ??= Array(plan.length))[count - 1] = result;
        const stopped =
          count > 0 &&
          (event.propagationIsStopped() === true || (until !== undefined && !!until(result)));
        let call;
        while (call === undefined && index < plan.length) call = plan[index++]!.call;
        if (call === undefined || stopped) {
          event.endTrigger(outer);
          return resolve(new ResponseCollection(results, count, stopped));
        }
        count++;
        result = call(event);
      } while (!isThenable(result));
      result.then(resume, fail);
    } catch (error) {
      fail(error);
    }
  };
  resume();
}

/** Waits for runs that go side by side, and joins their results, or else their errors. */
export async function gather(runs: Promise<ResponseCollection>[]): Promise<ResponseCollection> {
  const errors = (await Promise.allSettled(runs))
    .filter((outcome) => 'reason' in outcome)
    .map((outcome) => outcome.reason);
  if (errors.length) throw new AggregateError(errors, 'Listeners failed');
  const all = await Promise.all(runs);
  const results = all.flatMap((each) => [...each]);
  return new ResponseCollection(
    results,
    results.length,
    all.some((each) => each.stopped()),
  );
}
