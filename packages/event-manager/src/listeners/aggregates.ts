import { refuse } from '../errors.ts';
import { realm, type Group } from '../protocol.ts';
import type { Untyped } from '../types.ts';

/** A manager or a shared manager. */
export interface AggregateHost {
  detachAggregate(aggregate: Untyped): boolean;
}

/** By aggregate, what its `attachAggregate` calls attached. */
export type Groups = Map<object, Group[]>;

/** Calls an aggregate's `method`, and notes all that is attached meanwhile. Gives the aggregate. */
export function attachAggregate(
  host: AggregateHost,
  groups: Groups,
  given: Untyped,
  method: string,
  priority: number | undefined,
): Untyped {
  const aggregate = given?.prototype ? new given() : given;
  if (!aggregate?.[method]) refuse(given, `an aggregate with ${method}()`);

  const state = realm();
  const outer = state.group;
  const group: Group = (state.group = new Set());
  try {
    aggregate[method](host, priority);
  } catch (error) {
    for (const member of group) member.detach();
    throw error;
  } finally {
    state.group = outer;
  }

  groups.set(aggregate, [...(groups.get(aggregate) ?? []), group]);
  outer?.add({ detach: () => host.detachAggregate(aggregate) });
  return aggregate;
}

/** Removes what an aggregate attached, then calls its `method` if it has one. */
export function detachAggregate(
  host: AggregateHost,
  groups: Groups | undefined,
  aggregate: Untyped,
  method: string,
): boolean {
  const own = groups?.get(aggregate);
  if (!own) return false;
  groups?.delete(aggregate);
  for (const group of own) for (const member of group) member.detach();
  aggregate[method]?.(host);
  return true;
}
