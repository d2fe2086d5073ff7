import { EventError, refuse } from '../errors.ts';
import type { EventManager } from '../event-manager.ts';
import { ENTER, LEAVE, type Event } from '../event.ts';
import type { Binding } from '../protocol.ts';
import type { Until } from '../types.ts';
import { ResponseCollection } from './response-collection.ts';

/** The key under which `trace` puts an {@link Observer} on a manager. */
export const OBSERVER = /* @__PURE__ */ Symbol.for('mortise.events.observer');

/** Hears how a call ended: with a result, and whether that stopped the trigger, or with an error. */
export type Report = (outcome: unknown, stopped: boolean, failed?: boolean) => void;

/** Hears that a listener is about to be called. */
export type Observer = (binding: Binding, event: Event) => Report;

/** A manager, which may be traced. */
export type Observed = EventManager & { [OBSERVER]?: Observer | undefined };

/** Whether `await` would wait for the value. */
function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Refuses bad arguments of a trigger, and gives the event's name. */
export function checkTrigger(event: Event, until: Until | undefined): string {
  if (!event?.[ENTER]) refuse(event, 'an Event');
  if (until !== undefined && typeof until !== 'function') refuse(until, 'a function as until');
  return event.name;
}

/** Calls the listeners of a plan in turn. */
export function run(
  manager: Observed,
  plan: readonly Binding[],
  event: Event,
  until: Until | undefined,
): ResponseCollection {
  const observer = manager[OBSERVER];
  const outer = event[ENTER](manager);
  let report: Report | undefined;
  let results: unknown[] | undefined;
  let count = 0;
  let stopped = false;
  try {
    for (let index = 0; index < plan.length && !stopped; index++) {
      const binding = plan[index]!;
      const { record } = binding;
      if (!record) continue;
      report = observer?.(binding, event);
      if (record.once) record.detach?.();
      const { listener } = record;
      const result = listener(event);
      if (result !== undefined) {
        if (until && isThenable(result)) {
          throw new EventError(
            'ASYNC_LISTENER',
            `Expected a result for until, got a promise in "${event.name}". Use triggerAsync.`,
          );
        }
        (results ??= [])[count] = result;
      }
      count++;
      stopped = event.propagationIsStopped() || !!until?.(result);
      report?.(result, stopped);
    }
  } catch (error) {
    report?.(error, false, true);
    throw error;
  } finally {
    event[LEAVE](outer);
  }
  return new ResponseCollection(results, stopped, count);
}

/**
 * Calls the listeners of a plan in turn, and waits for each that returns a promise. It goes on from
 * a `then` callback, which is faster than `await`, and at once after a synchronous listener.
 */
export function runAsync(
  manager: Observed,
  plan: readonly Binding[],
  event: Event,
  until: Until | undefined,
): Promise<ResponseCollection> {
  return new Promise((resolve, reject) => {
    const observer = manager[OBSERVER];
    const outer = event[ENTER](manager);
    let report: Report | undefined;
    let results: unknown[] | undefined;
    let count = 0;
    let index = 0;

    const fail = (error: unknown): void => {
      report?.(error, false, true);
      event[LEAVE](outer);
      reject(error);
    };

    // Takes the result of the listener last called, if there is one, and calls the next.
    const resume = (result?: unknown): void => {
      let stopped = false;
      try {
        for (;;) {
          if (count) {
            if (result !== undefined) (results ??= [])[count - 1] = result;
            stopped = event.propagationIsStopped() || !!until?.(result);
            report?.(result, stopped);
          }
          while (index < plan.length && !plan[index]!.record) index++;
          if (stopped || index === plan.length) break;
          const binding = plan[index++]!;
          const record = binding.record!;
          report = observer?.(binding, event);
          if (record.once) record.detach?.();
          const { listener } = record;
          count++;
          result = listener(event);
          if (isThenable(result)) return void Promise.resolve(result).then(resume, fail);
        }
      } catch (error) {
        return fail(error);
      }
      event[LEAVE](outer);
      resolve(new ResponseCollection(results, stopped, count));
    };
    resume();
  });
}

/** Starts every listener of a plan, each with an event object of its own, and waits for all. */
export async function runParallel(
  manager: Observed,
  plan: readonly Binding[],
  createEvent: () => Event,
): Promise<ResponseCollection> {
  const outcomes = await Promise.allSettled(
    plan.map((binding) => runAsync(manager, [binding], createEvent(), undefined)),
  );
  const errors: unknown[] = [];
  const results: unknown[] = [];
  let stopped = false;
  for (const outcome of outcomes) {
    if (outcome.status === 'rejected') errors.push(outcome.reason);
    else {
      results.push(...outcome.value);
      stopped ||= outcome.value.stopped();
    }
  }
  if (errors.length) throw new AggregateError(errors, `${errors.length} listener(s) failed.`);
  return new ResponseCollection(results, stopped);
}
