import { refuse } from '../errors.ts';
import { realm, type Group } from '../protocol.ts';
import type { Untyped } from '../types.ts';

/** A manager or a shared manager. */
export interface AggregateHost {
  detachAggregate(aggregate: Untyped): boolean;
}

/** By aggregate, what removes all that it attached. */
export type Undos = Map<object, () => void>;

/** Calls an aggregate's `method`, and notes all that is attached meanwhile. Gives the aggregate. */
export function attachAggregate(
  host: AggregateHost,
  undos: Undos,
  given: Untyped,
  method: string,
  priority: number | undefined,
): Untyped {
  const aggregate = given?.prototype ? new given() : given;
  if (!aggregate?.[method]) refuse(given, `an aggregate with ${method}()`);

  const state = realm();
  const outer = state.group;
  const group: Group = (state.group = new Set());
  const undo = (): void => {
    for (const detach of group) detach?.();
  };
  try {
    aggregate[method](host, priority);
  } catch (error) {
    undo();
    throw error;
  } finally {
    state.group = outer;
  }

  // It goes with an aggregate that attached it, and takes its own earlier attachments with it.
  const detach = (): boolean => host.detachAggregate(aggregate);
  outer?.add(detach);
  group.add(() => outer?.delete(detach)).add(undos.get(aggregate));
  undos.set(aggregate, undo);
  return aggregate;
}

/** Removes what an aggregate attached, then calls its `method` if it has one. */
export function detachAggregate(
  host: AggregateHost,
  undos: Undos | undefined,
  aggregate: Untyped,
  method: string,
): boolean {
  const undo = undos?.get(aggregate);
  if (undo) {
    undos?.delete(aggregate);
    undo();
    aggregate[method]?.(host);
  }
  return !!undo;
}
