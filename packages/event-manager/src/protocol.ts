// What this package and @mortise/shared-events tell each other, and what copies of either share.
// They are versioned apart, so nothing here may change its meaning: see docs/shared-protocol.md.
import type { Identifier } from './identifiers.ts';
import type { ListenerRecord, SharedEventCollection } from './shared-event-collection.ts';
import type { Listener } from './types.ts';

/** The key of a shared collection's method that gives a {@link View}. */
export const VIEW = /* @__PURE__ */ Symbol.for('mortise.events.view');
/** The key under which a `withEvents` object shows a manager that it made for itself. */
export const OWN_MANAGER = /* @__PURE__ */ Symbol.for('mortise.events.ownManager');

/** Where a listener is attached. */
export type Source = 'local' | 'shared';

/** A listener as a trigger reads it. */
export interface BoundRecord extends ListenerRecord {
  readonly source?: Source;
  readonly before?: readonly string[];
  readonly after?: readonly string[];
  /** What to call in place of the listener, as `once` needs. `undefined` once it is detached. */
  call?: Listener | undefined;
}

/** One listener under one name or pattern. It is emptied when it is detached. */
export interface Binding {
  readonly record: BoundRecord | undefined;
  readonly call: Listener | undefined;
  readonly name?: string;
}

/** Each name's listeners in call order, worked out once and kept until listeners change. */
export type Plans = Map<string, Binding[]>;

/** The shared listeners that a list of identifiers reaches. */
export interface View {
  /** Set, for good, once `match` may answer differently. The manager then asks for a new view. */
  stale: boolean;
  /** The bindings that an event of this name reaches, in the order that breaks a tie. */
  match(name: string): Binding[];
  /** Kept here by managers that have no listeners of their own, for each other. */
  plans?: Plans;
}

/** A shared collection that may give views. One that does not is asked at every trigger. */
export interface Viewable extends SharedEventCollection {
  [VIEW]?(identifiers: readonly Identifier[]): View;
}

/** What detaches each thing that an aggregate has attached, and that is still there. */
export type Group = Set<(() => unknown) | undefined>;

/** The state that all copies of the two packages have in common. */
export interface Realm {
  /** The instance of `StaticEventManager`, while there is one. */
  staticManager?: SharedEventCollection | undefined;
  /** The empty view of managers without a shared manager. A static one makes it stale. */
  view?: View | undefined;
  /** Where listeners are noted while an aggregate attaches. */
  group?: Group | undefined;
}

/** The realm's state, made on first use. */
export function realm(): Realm {
  return ((globalThis as Record<symbol, Realm>)[Symbol.for('mortise.events')] ??= {});
}
