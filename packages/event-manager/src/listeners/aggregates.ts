import { refuse } from '../errors.ts';
import { realm, type Group } from '../protocol.ts';
import type { Untyped } from '../types.ts';

/** A manager or a shared manager. */
export interface AggregateHost {
  detachAggregate(aggregate: Untyped): boolean;
}

/** By host and aggregate, what each `attachAggregate` call attached. */
const groupsByHost = /* @__PURE__ */ new WeakMap<AggregateHost, WeakMap<object, Group[]>>();

/** Calls an aggregate's `method`, and notes all that is attached meanwhile. Gives the aggregate. */
export function attachAggregate(
  host: AggregateHost,
  given: Untyped,
  method: string,
  priority: number | undefined,
): Untyped {
  const aggregate = given?.prototype && !given[method] ? new given() : given;
  if (typeof aggregate?.[method] !== 'function') refuse(given, `an aggregate with ${method}()`);

  const state = realm();
  const outer = state.group;
  const group: Group = (state.group = new Set());
  try {
    aggregate[method](host, priority);
  } catch (error) {
    detachAll(group);
    throw error;
  } finally {
    state.group = outer;
  }

  const groups = groupsByHost.get(host) ?? new WeakMap<object, Group[]>();
  groupsByHost.set(host, groups.set(aggregate, [...(groups.get(aggregate) ?? []), group]));
  outer?.add({ detach: () => host.detachAggregate(aggregate) });
  return aggregate;
}

/** Removes what an aggregate attached, then calls its `method` if it has one. */
export function detachAggregate(host: AggregateHost, aggregate: Untyped, method: string): boolean {
  const groups = groupsByHost.get(host);
  const own = groups?.get(aggregate);
  if (!own) return false;
  groups?.delete(aggregate);
  own.forEach(detachAll);
  aggregate[method]?.(host);
  return true;
}

function detachAll(group: Group): void {
  for (const member of group) member.detach();
}
