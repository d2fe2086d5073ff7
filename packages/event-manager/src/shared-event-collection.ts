import type { EventManager } from './event-manager.ts';
import type { Identifier } from './identifiers.ts';
import type { ListenerHandle, ListenerOptions } from './listeners/handle.ts';
import type { Listener, NameOrPattern, OneOrMany, Untyped } from './types.ts';

/** The least that a manager needs to know of a shared listener. */
export interface ListenerRecord {
  readonly listener: Listener;
  readonly priority: number;
  readonly id?: string | undefined;
}

/** A source of shared listeners. */
export interface SharedEventCollection {
  /** The listeners of this very identifier that match the name. */
  getListeners(identifier: Identifier, name: string): Iterable<ListenerRecord>;
}

/** Something that takes a source of shared listeners. */
export interface SharedEventCollectionAware {
  setSharedManager(sharedManager: SharedEventCollection): unknown;
}

type InstanceOf<Id> = Id extends abstract new (...args: never) => infer Instance
  ? Instance
  : Id extends { prototype: infer Instance }
    ? Instance
    : Untyped;

type EventsOfInstance<Instance> = Instance extends {
  getEventManager(): { readonly '~events'?: [infer Events] };
}
  ? Events
  : Untyped;

/** The events of a class, as its `getEventManager()` declares them. Other identifiers allow any. */
type EventsOf<Id> = Id extends string | number | symbol
  ? Untyped
  : EventsOfInstance<InstanceOf<Id>>;

type TargetOf<Id> = Id extends string | number | symbol
  ? Untyped
  : InstanceOf<Id> extends { getEventManager(): { readonly '~target'?: [infer Target] } }
    ? Target
    : Untyped;

/** A name or pattern that may be attached under the identifiers. */
export type SharedName<Id> = NameOrPattern<EventsOf<Id>>;

/** A listener for the identifiers, typed by the `getEventManager()` of those that are classes. */
export type SharedListener<Id, Name> = Listener<EventsOf<Id>, TargetOf<Id>, Name>;

/** A `SharedListenerAggregate`, as far as this package can name it. */
interface RegistryAggregate {
  attachShared(sharedManager: SharedEventRegistry, priority?: number): unknown;
}

/** A collection that listeners can be attached to, as a `SharedEventManager` is. */
export interface SharedEventRegistry extends SharedEventCollection {
  /** Attaches a listener for every manager that has one of the identifiers. `*` is all of them. */
  attach<Id extends Identifier, Name extends SharedName<Id>>(
    identifiers: OneOrMany<Id>,
    names: OneOrMany<Name>,
    listener: NoInfer<SharedListener<Id, Name>>,
    priorityOrOptions?: number | ListenerOptions,
  ): ListenerHandle;
  /** Detaches a listener from this identifier only, and says whether it was attached there. */
  detach(identifier: Identifier, handle: ListenerHandle): boolean;
  /** The names and patterns that have listeners under the identifier. */
  getEvents(identifier: Identifier): string[];
  /** The listeners of this very identifier that match the name, in call order. */
  getListeners(identifier: Identifier, name: string): ListenerHandle[];
  /** Removes the identifier's listeners for one name or pattern, or all of them. */
  clearListeners(identifier: Identifier, name?: string): boolean;
  /** Attaches an aggregate, or a new instance of its class, and gives it back. */
  attachAggregate<Aggregate extends RegistryAggregate>(
    aggregate: Aggregate | (new () => Aggregate),
    priority?: number,
  ): Aggregate;
  /** Removes all that the aggregate attached, and says whether it was attached. */
  detachAggregate(aggregate: RegistryAggregate): boolean;
  /** A new manager that is tied to this collection. */
  createEventManager<Events = Untyped, Target = Untyped>(
    identifiers?: OneOrMany<Identifier>,
  ): EventManager<Events, Target>;
  /** Gives an object a manager of its own, tied to this collection, and gives the object back. */
  inject<Aware extends { setEventManager(events: EventManager): unknown }>(aware: Aware): Aware;
}
