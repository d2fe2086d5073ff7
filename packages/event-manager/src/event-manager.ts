import { refuse } from './errors.ts';
import { ENTER, Event, type EventClass } from './event.ts';
import { toIdentifiers, type Identifier } from './identifiers.ts';
import { attachAggregate, detachAggregate } from './listeners/aggregates.ts';
import { attach } from './listeners/attach.ts';
import type { ListenerHandle, ListenerOptions } from './listeners/attachment.ts';
import { describe, type ListenerDescription } from './listeners/description.ts';
import { ListenerTable } from './listeners/listener-table.ts';
import { checkName } from './listeners/names.ts';
import { realm } from './protocol.ts';
import type {
  SharedEventCollection,
  SharedEventCollectionAware,
  SharedEventRegistry,
} from './shared-event-collection.ts';
import { plannerFor, type Planner } from './triggers/planner.ts';
import type { ResponseCollection } from './triggers/response-collection.ts';
import { checkTrigger, run, runAsync, runParallel } from './triggers/run.ts';
import type {
  EventName,
  Listener,
  NameOrPattern,
  OneOrMany,
  ParamsOf,
  ResultOf,
  Triggerable,
  TriggerArguments,
  Until,
  Untyped,
} from './types.ts';

/** How a manager is set up. */
export interface EventManagerOptions {
  /** Where shared listeners come from. Without one, a `StaticEventManager` serves, if it exists. */
  sharedManager?: SharedEventCollection | undefined;
  /** The class that `trigger` makes events from. */
  eventClass?: EventClass | undefined;
}

/** Listeners that are attached and detached together. */
export interface ListenerAggregate<Events = Untyped, Target = Untyped> {
  /** Attaches the listeners. The manager notes them, so the aggregate need keep no handles. */
  attach(events: EventManager<Events, Target>, priority?: number): unknown;
  /** Called after the listeners have been removed, to release anything else. */
  detach?(events: EventManager<Events, Target>): unknown;
}

/**
 * Holds listeners by event name, and triggers them in order. `Events` maps each name to a
 * signature, `name(params): result`; a subclass of `Event` in place of the params is the type that
 * listeners are given. Without type arguments any name works.
 */
export class EventManager<
  out Events = Untyped,
  out Target = Untyped,
> implements SharedEventCollectionAware {
  /** Exists only as a type, for shared listeners to take their events from. */
  declare readonly '~events'?: [Events];
  /** Exists only as a type, for shared listeners to take their target from. */
  declare readonly '~target'?: [Target];

  #identifiers: Identifier[];
  #eventClass: EventClass = Event;
  /** `undefined` leaves room for the static manager, and `null` does not. */
  #shared: SharedEventCollection | null | undefined;
  /** Made by the first `attach`, so that a manager with only shared listeners is cheap. */
  #table: ListenerTable | undefined;
  #planner: Planner | undefined;

  /** `identifiers` are what shared listeners know it by. A class answers for its ancestors too. */
  constructor(identifiers?: OneOrMany<Identifier>, options?: EventManagerOptions) {
    this.#identifiers = toIdentifiers(identifiers ?? []);
    if (options?.sharedManager) this.setSharedManager(options.sharedManager);
    if (options?.eventClass) this.setEventClass(options.eventClass);
  }

  /** The identifiers as they were given, each once. */
  getIdentifiers(): Identifier[] {
    return [...new Set(this.#identifiers)];
  }

  /** Replaces the identifiers. */
  setIdentifiers(identifiers: OneOrMany<Identifier>): this {
    this.#identifiers = toIdentifiers(identifiers);
    this.#planner = undefined;
    return this;
  }

  /** Adds identifiers after the present ones. */
  addIdentifiers(identifiers: OneOrMany<Identifier>): this {
    for (const identifier of toIdentifiers(identifiers)) {
      if (!this.#identifiers.includes(identifier)) this.#identifiers.push(identifier);
    }
    this.#planner = undefined;
    return this;
  }

  /** Sets the class that `trigger` makes events from, as `new Class(name, target, params)`. */
  setEventClass(eventClass: EventClass): this {
    if (!eventClass?.prototype?.[ENTER]) refuse(eventClass, 'an Event class');
    this.#eventClass = eventClass;
    return this;
  }

  /** The shared manager in use, which may be the static one. A hand-made one comes as it is. */
  getSharedManager(): SharedEventRegistry | undefined {
    const shared = this.#shared;
    return (shared === undefined ? realm().staticManager : (shared ?? undefined)) as
      SharedEventRegistry | undefined;
  }

  /** Sets where shared listeners come from. */
  setSharedManager(sharedManager: SharedEventCollection): this {
    if (!sharedManager?.getListeners) refuse(sharedManager, 'a shared manager with getListeners()');
    this.#shared = sharedManager;
    return this;
  }

  /** Cuts the manager off from shared listeners, those of the static manager included. */
  unsetSharedManager(): this {
    this.#shared = null;
    this.#planner = undefined;
    return this;
  }

  /** Attaches a listener to a name, a pattern or a list of them. `*` is any run of characters. */
  attach<Name extends NameOrPattern<Events>>(
    names: OneOrMany<Name>,
    listener: NoInfer<Listener<Events, Target, Name>>,
    priorityOrOptions?: number | ListenerOptions,
  ): ListenerHandle;
  attach(
    names: OneOrMany<string>,
    listener: Untyped,
    options?: number | ListenerOptions,
  ): ListenerHandle {
    this.#table ??= new ListenerTable(() => (this.#planner = undefined));
    return attach([this.#table], false, names, listener, options, (name) =>
      this.#current().view.match(name),
    );
  }

  /** Detaches a listener, and says whether it was attached here. */
  detach(handle: ListenerHandle): boolean {
    return !!this.#table?.detach(handle);
  }

  /** Attaches an aggregate, or a new instance of its class, and gives it back. */
  attachAggregate<Aggregate extends ListenerAggregate<Events, Target>>(
    aggregate: Aggregate | (new () => Aggregate),
    priority?: number,
  ): Aggregate {
    return attachAggregate(this, aggregate, 'attach', priority);
  }

  /** Removes all that the aggregate attached, shared listeners too. Says if it was attached. */
  detachAggregate(aggregate: ListenerAggregate<Events, Target>): boolean {
    return detachAggregate(this, aggregate, 'detach');
  }

  /** The names and patterns that have listeners on this manager itself. */
  getEvents(): string[] {
    return this.#table?.names() ?? [];
  }

  /** The listeners attached here with this very name or pattern, in call order. */
  getListeners(name: NameOrPattern<Events>): ListenerHandle[] {
    checkName(name, true);
    const own = new Set<unknown>(this.#table?.named(name).map(({ record }) => record));
    const all = this.#current().order(name);
    return all.map(({ record }) => record as ListenerHandle).filter((handle) => own.has(handle));
  }

  /** Removes the listeners from under this very name or pattern. Says whether there were any. */
  clearListeners(name: NameOrPattern<Events>): boolean {
    checkName(name, true);
    return !!this.#table?.clear(name);
  }

  /** Every listener that a trigger of the name would call, in order. */
  explain(name: EventName<Events>): ListenerDescription[] {
    return this.#current().plan(name).map(describe);
  }

  /** A shallow copy of the arguments, for listeners to change and the caller to read back. */
  prepareArgs<Args extends object>(args: Args): Args {
    return Object.assign(Object.create(null), args);
  }

  /** Calls the listeners in order, until one stops the event or `until` accepts its result. */
  trigger<Name extends EventName<Events>>(
    name: Name,
    ...rest: TriggerArguments<
      Target,
      ParamsOf<Events, Name>,
      [until?: Until<ResultOf<Events, Name>>]
    >
  ): ResponseCollection<ResultOf<Events, Name>>;
  trigger(name: string, target?: unknown, params?: unknown, until?: Until): ResponseCollection {
    return this.triggerEvent(this.#createEvent(name, target, params), until);
  }

  /** `trigger`, with an `until` that must be given. */
  triggerUntil<Name extends EventName<Events>>(
    name: Name,
    target: Target,
    params: ParamsOf<Events, Name>,
    until: Until<ResultOf<Events, Name>>,
  ): ResponseCollection<ResultOf<Events, Name>> {
    return this.triggerEvent(this.#createEvent(name, target, params), (until ?? null) as Until);
  }

  /** `trigger`, with an event object of the caller's. */
  triggerEvent<Name extends string>(
    event: { name: Name } & NoInfer<Triggerable<Events, Target, Name & keyof Events>>,
    until?: Until<ResultOf<Events, Name & keyof Events>>,
  ): ResponseCollection<ResultOf<Events, Name & keyof Events>>;
  triggerEvent(event: Untyped, until?: Until): ResponseCollection {
    return run(this, this.#current().plan(checkTrigger(event, until)), event, until);
  }

  /** Calls the listeners in order, and waits for each before the next. */
  triggerAsync<Name extends EventName<Events>>(
    name: Name,
    ...rest: TriggerArguments<
      Target,
      ParamsOf<Events, Name>,
      [until?: Until<Awaited<ResultOf<Events, Name>>>]
    >
  ): Promise<ResponseCollection<Awaited<ResultOf<Events, Name>>>>;
  triggerAsync(
    name: string,
    target?: unknown,
    params?: unknown,
    until?: Until,
  ): Promise<ResponseCollection> {
    return this.triggerEventAsync(this.#createEvent(name, target, params), until);
  }

  /**
   * `triggerAsync`, with an event object of the caller's. One object may be in nested triggers,
   * but not in two that run side by side.
   */
  triggerEventAsync<Name extends string>(
    event: { name: Name } & NoInfer<Triggerable<Events, Target, Name & keyof Events>>,
    until?: Until<Awaited<ResultOf<Events, Name & keyof Events>>>,
  ): Promise<ResponseCollection<Awaited<ResultOf<Events, Name & keyof Events>>>>;
  triggerEventAsync(event: Untyped, until?: Until): Promise<ResponseCollection> {
    try {
      return runAsync(this, this.#current().plan(checkTrigger(event, until)), event, until);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Starts all listeners in order and waits for all. Failures come as one `AggregateError`. */
  triggerParallel<Name extends EventName<Events>>(
    name: Name,
    ...rest: TriggerArguments<Target, ParamsOf<Events, Name>>
  ): Promise<ResponseCollection<Awaited<ResultOf<Events, Name>>>>;
  async triggerParallel(
    name: string,
    target?: unknown,
    params: unknown = {},
  ): Promise<ResponseCollection> {
    const plan = this.#current().plan(name);
    return runParallel(this, plan, () => this.#createEvent(name, target, params));
  }

  #createEvent(name: string, target: unknown, params: unknown): Untyped {
    return new this.#eventClass(name, target, params);
  }

  /** The planner, made anew if listeners, identifiers or the shared manager have changed. */
  #current(): Planner {
    const shared = this.getSharedManager();
    const planner = this.#planner;
    return planner && planner.shared === shared && !planner.view.stale
      ? planner
      : (this.#planner = plannerFor(shared, this.#identifiers, this.#table));
  }
}
