import { attach } from '../listeners/attach.ts';
import type { ListenerHandle } from '../listeners/handle.ts';
import { order } from '../listeners/order.ts';
import { byName, createTable } from '../listeners/table.ts';
import type { Binding } from '../protocol.ts';
import type { Untyped } from '../types.ts';

/** Runs the rest of a chain, with what is not given unchanged. Past the end it gives `undefined`. */
export type Next<Target = Untyped, Params = Untyped, Result = Untyped> = (
  ...changed: [] | [params: Params] | [target: Target, params: Params]
) => Result | undefined;

/** One link of a chain. It may call `next` once, several times or not at all. */
export type Filter<Target = Untyped, Params = Untyped, Result = Untyped> = (
  target: Target,
  params: Params,
  next: Next<Target, Params, Result>,
) => Result | undefined;

/** A chain is a table with one name in it. */
const NAME = 'filter';

/** Filters that wrap each other, as middleware does. The highest priority is the outermost. */
export class FilterChain<Target = Untyped, Params = Untyped, Result = Untyped> {
  readonly #table = createTable(() => (this.#plan = undefined));
  #plan: Binding[] | undefined;

  /** Adds a filter. The default priority is 1, and equal ones run in attach order. */
  attach(
    filter: Filter<Target, Params, Result>,
    priority?: number,
  ): ListenerHandle<Filter<Target, Params, Result>> {
    return attach(
      [this.#table],
      'local',
      NAME,
      filter as Untyped,
      { priority },
      () => {},
    ) as Untyped;
  }

  /** Calls the first filter and gives its result. An empty chain gives `undefined`. */
  run(target: Target, params: Params): Result | undefined {
    return runFrom((this.#plan ??= order(byName(this.#table, NAME))), 0, target, params);
  }
}

function runFrom(plan: Binding[], start: number, target: unknown, params: unknown): Untyped {
  for (let index = start; index < plan.length; index++) {
    const filter: Filter | undefined = plan[index]?.record?.listener;
    if (!filter) continue;
    return filter(target, params, (...changed) =>
      runFrom(
        plan,
        index + 1,
        changed.length > 1 ? changed[0] : target,
        changed.length > 0 ? changed.at(-1) : params,
      ),
    );
  }
  return undefined;
}
