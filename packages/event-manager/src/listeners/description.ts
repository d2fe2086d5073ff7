import type { Binding, Source } from '../protocol.ts';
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
  source: Source;
}

/** Describes a listener that is still attached. */
export function describe({ record }: Binding): ListenerDescription {
  const { listener, id, priority, source = 'shared' } = record!;
  return { listener, id, priority, source };
}
