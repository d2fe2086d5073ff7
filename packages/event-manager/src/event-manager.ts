import { refuse } from './errors.ts';
import { Event, type EventClass } from './event.ts';
import { toIdentifiers, type Identifier } from './identifiers.ts';
import { attachAggregate, detachAggregate, type Undos } from './listeners/aggregates.ts';
import { attach } from './listeners/attach.ts';
import { link } from './listeners/constraints.ts';
import { describe, type ListenerDescription } from './listeners/description.ts';
import type { ListenerHandle, ListenerOptions } from './listeners/handle.ts';
import { isPattern } from './listeners/names.ts';
import { order } from './listeners/order.ts';
import { byName, byPattern, createTable, detach, remove, type Table } from './listeners/table.ts';
import { realm, type Binding, type Plans, type View } from './protocol.ts';
import type {
  SharedEventCollection,
  SharedEventCollectionAware,
  SharedEventRegistry,
} from './shared-event-collection.ts';
import { viewOf } from './triggers/view.ts';
import type { ResponseCollection } from './triggers/response-collection.ts';
import { checkTrigger, gather, run, runAsync, type Runners } from './triggers/run.ts';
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

  /** @internal There only while the manager is traced. */
  declare tracedBy?: Runners | undefined;

  #identifiers: Identifier[];
  #eventClass: new (...args: ConstructorParameters<EventClass>) => Untyped = Event;
  /** `undefined` leaves room for the static manager, and `false` does not. */
  #shared: SharedEventCollection | false | undefined;
  /** Made by the first `attach`, so that a manager with only shared listeners is cheap. */
  #table: Table | undefined;
  #undos: Undos | undefined;
  /** The shared listeners as last seen. Dropping it drops the plans too. */
  #view: View | undefined;
  #plans!: Plans;

  /** `identifiers` are what shared listeners know it by. A class answers for its ancestors too. */
  constructor(identifiers?: OneOrMany<Identifier> | null, options?: EventManagerOptions) {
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
    this.#view = undefined;
    return this;
  }

  /** Adds identifiers after the present ones. */
  addIdentifiers(identifiers: OneOrMany<Identifier>): this {
    return this.setIdentifiers(this.getIdentifiers().concat(identifiers));
  }

  /** Sets the class that `trigger` makes events from, as `new Class(name, target, params)`. */
  setEventClass(eventClass: EventClass): this {
    if (!eventClass?.prototype?.startTrigger) refuse(eventClass, 'an Event class');
    this.#eventClass = eventClass;
    return this;
  }

  /** The shared manager in use, which may be the static one. A hand-made one comes as it is. */
  getSharedManager(): SharedEventRegistry | undefined {
    return ((this.#shared ?? realm().staticManager) || undefined) as
      SharedEventRegistry | undefined;
  }

  /** Sets where shared listeners come from. */
  setSharedManager(sharedManager: SharedEventCollection): this {
    if (!sharedManager?.getListeners) refuse(sharedManager, 'a shared manager');
    this.#shared = sharedManager;
    this.#view = undefined;
    return this;
  }

  /** Cuts the manager off from shared listeners, those of the static manager included. */
  unsetSharedManager(): this {
    this.#shared = false;
    this.#view = undefined;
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
    this.#table ??= createTable(() => (this.#view = undefined));
    return attach([this.#table], 'local', names, listener, options, (name) => {
      for (const each of isPattern(name) ? this.getEvents() : [name]) link(this.#match(each));
    });
  }

  /** Detaches a listener, and says whether it was attached here. */
  detach(handle: ListenerHandle): boolean {
    return detach(this.#table, handle);
  }

  /** Attaches an aggregate, or a new instance of its class, and gives it back. */
  attachAggregate<Aggregate extends ListenerAggregate<Events, Target>>(
    aggregate: Aggregate | (new () => Aggregate),
    priority?: number,
  ): Aggregate {
    return attachAggregate(this, (this.#undos ??= new Map()), aggregate, 'attach', priority);
  }

  /** Removes all that the aggregate attached, shared listeners too. Says if it was attached. */
  detachAggregate(aggregate: ListenerAggregate<Events, Target>): boolean {
    return detachAggregate(this, this.#undos, aggregate, 'detach');
  }

  /** The names and patterns that have listeners on this manager itself. */
  getEvents(): string[] {
    return [...(this.#table?.names.keys() ?? [])];
  }

  /** The listeners attached here with this very name or pattern, in call order. */
  getListeners(name: NameOrPattern<Events>): ListenerHandle[] {
    const own = new Set<unknown>(byName(this.#table, name).map(({ record }) => record));
    return order(this.#match(name))
      .map(({ record }) => record as ListenerHandle)
      .filter((record) => own.has(record));
  }

  /** Removes the listeners from under this very name or pattern. Says whether there were any. */
  clearListeners(name: NameOrPattern<Events>): boolean {
    return remove(byName(this.#table, name));
  }

  /** Every listener that a trigger of the name would call, in order. */
  explain(name: EventName<Events>): ListenerDescription[] {
    return this.#plan(name).map(describe);
  }

  /** A shallow copy of the arguments, for listeners to change and the caller to read back. */
  prepareArgs<Args extends object>(args: Args): Args {
    return { __proto__: null, ...args };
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
    return this.triggerEvent(new this.#eventClass(name, target, params), until);
  }

  /** `trigger`, with an `until` that must be given. */
  triggerUntil<Name extends EventName<Events>>(
    name: Name,
    target: Target,
    params: ParamsOf<Events, Name>,
    until: Until<ResultOf<Events, Name>>,
  ): ResponseCollection<ResultOf<Events, Name>> {
    // `null` is refused, where `undefined` would pass for no `until`.
    return this.triggerEvent(new this.#eventClass(name, target, params), (until ?? null) as Until);
  }

  /** `trigger`, with an event object of the caller's. */
  triggerEvent<Name extends string>(
    event: { name: Name } & NoInfer<Triggerable<Events, Target, Name & keyof Events>>,
    until?: Until<ResultOf<Events, Name & keyof Events>>,
  ): ResponseCollection<ResultOf<Events, Name & keyof Events>>;
  triggerEvent(event: Untyped, until?: Until): ResponseCollection {
    return (this.tracedBy?.run ?? run)(this, event, until, this.#plan(checkTrigger(event, until)));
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
    return this.triggerEventAsync(new this.#eventClass(name, target, params), until);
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
    return this.#runAsync(event, until);
  }

  /** Starts all listeners in order and waits for all. Failures come as one `AggregateError`. */
  triggerParallel<Name extends EventName<Events>>(
    name: Name,
    ...rest: TriggerArguments<Target, ParamsOf<Events, Name>>
  ): Promise<ResponseCollection<Awaited<ResultOf<Events, Name>>>>;
  async triggerParallel(
    name: string,
    target?: unknown,
    params?: unknown,
  ): Promise<ResponseCollection> {
    // Each listener has an event of its own, and all must have the same params.
    params ??= {};
    return gather(
      this.#plan(name).map((binding) =>
        this.#runAsync(new this.#eventClass(name, target, params), undefined, [binding]),
      ),
    );
  }

  #runAsync(event: Event, until: Until | undefined, plan?: Binding[]): Promise<ResponseCollection> {
    return new Promise((resolve, reject) =>
      (this.tracedBy?.runAsync ?? runAsync)(
        this,
        event,
        until,
        plan ?? this.#plan(checkTrigger(event, until)),
        resolve,
        reject,
      ),
    );
  }

  /** The call order for a name. While nothing changes, this is one check and one lookup. */
  #plan(name: string): Binding[] {
    if (this.#view?.stale !== false) {
      this.#view = viewOf(this.getSharedManager(), this.#identifiers);
      this.#plans = this.#table ? new Map() : (this.#view.plans ??= new Map());
    }
    return this.#plans.get(name) ?? this.#makePlan(name);
  }

  #makePlan(name: string): Binding[] {
    if (typeof name !== 'string' || !name || isPattern(name))
      refuse(name, 'an event name without "*"');
    const bindings = this.#match(name);
    const plan = order(bindings);
    // Past the limit, only a name that a listener is attached to gets a plan that is kept.
    if (this.#plans.size < 512 || bindings.some((binding) => binding.name === name))
      this.#plans.set(name, plan);
    return plan;
  }

  /** All that a name reaches, in the order that breaks a tie in priority. */
  #match(name: string): Binding[] {
    return [
      ...byName(this.#table, name),
      ...viewOf(this.getSharedManager(), this.#identifiers).match(name),
      ...byPattern(this.#table, name),
    ];
  }
}
