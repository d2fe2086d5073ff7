import { EventError } from '../errors.ts';
import type { EventManager } from '../event-manager.ts';
import { ENTER, LEAVE, type Event } from '../event.ts';
import type { Binding } from '../protocol.ts';
import type { Until } from '../types.ts';
import { ResponseCollection } from './response-collection.ts';

export const TRACER = /* @__PURE__ */ Symbol.for('mortise.events.tracer');

export type Traced = { [TRACER]?: typeof run | undefined };
export function run(
  manager: EventManager,
  event: Event,
  until: Until | undefined,
  async: boolean,
  plan: readonly Binding[],
): ResponseCollection | Promise<ResponseCollection> {
  return async ? runAsync(manager, event, until, plan) : runSync(manager, event, until, plan);
}
function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

function runSync(
  manager: EventManager,
  event: Event,
  until: Until | undefined,
  plan: readonly Binding[],
): ResponseCollection {
  const outer = event[ENTER](manager);
  let results: unknown[] | undefined;
  let count = 0;
  let stopped = false;
  try {
    for (let index = 0; index < plan.length && !stopped; index++) {
      const { record } = plan[index]!;
      if (!record) continue;
      if (record.once) record.detach!();
      const { listener } = record;
      const result = listener(event);
      if (until && isThenable(result)) {
        throw new EventError(
          'ASYNC_LISTENER',
          `Expected triggerAsync, got a promise for until in "${event.name}"`,
        );
      }
      if (result !== undefined) (results ??= Array(plan.length))[count] = result;
      count++;
      stopped = event.propagationIsStopped() || !!until?.(result);
    }
  } finally {
    event[LEAVE](outer);
  }
  return new ResponseCollection(results, stopped, count);
}

async function runAsync(
  manager: EventManager,
  event: Event,
  until: Until | undefined,
  plan: readonly Binding[],
): Promise<ResponseCollection> {
  const outer = event[ENTER](manager);
  let results: unknown[] | undefined;
  let count = 0;
  let stopped = false;
  try {
    for (let index = 0; index < plan.length && !stopped; index++) {
      const { record } = plan[index]!;
      if (!record) continue;
      if (record.once) record.detach!();
      const { listener } = record;
      let result = listener(event);
      if (isThenable(result)) result = await result;
      if (result !== undefined) (results ??= Array(plan.length))[count] = result;
      count++;
      stopped = event.propagationIsStopped() || !!until?.(result);
    }
  } finally {
    event[LEAVE](outer);
  }
  return new ResponseCollection(results, stopped, count);
}

export async function gather(runs: Promise<ResponseCollection>[]): Promise<ResponseCollection> {
  const errors: unknown[] = [];
  const results: unknown[] = [];
  for (const outcome of await Promise.allSettled(runs)) {
    if (outcome.status === 'rejected') errors.push(outcome.reason);
    else results.push(...outcome.value);
  }
  if (errors.length) throw new AggregateError(errors, 'Listeners failed');
  return new ResponseCollection(results);
}
