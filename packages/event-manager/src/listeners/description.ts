import type { Binding } from '../protocol.ts';
import type { Listener } from '../types.ts';

/** A listener as `explain` and `trace` show it. */
export interface ListenerDescription {
  /** The function as it was attached. */
  listener: Listener;
  /** Its id, if it was given one. */
  id: string | undefined;
  /** The priority that it runs at. */
  priority: number;
  /** Whether it is attached to the manager itself or comes from the shared manager. */
  source: 'local' | 'shared';
}

/** Describes a listener that is still attached. */
export function describe({ record, rank }: Binding): ListenerDescription {
  const { listener, id, priority } = record!;
  return { listener, id, priority, source: rank === 1 || rank === 2 ? 'shared' : 'local' };
}
