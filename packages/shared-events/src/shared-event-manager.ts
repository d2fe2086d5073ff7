import {
  EventError,
  EventManager,
  sharedProtocol,
  type Identifier,
  type Listener,
  type ListenerHandle,
  type ListenerOptions,
  type SharedEventRegistry,
  type SharedListener,
  type SharedName,
} from '@mortise/event-manager';
import { OWN_MANAGER, RELEASE, VIEW, type Table, type View } from './protocol.ts';
import { Views } from './views.ts';

/** The default of a type argument that was left out, as it is for `EventManager`. */
type Untyped = NonNullable<EventManager['~events']>[0];

/** Shared listeners that are attached and detached together. */
export interface SharedListenerAggregate {
  /** Attaches the listeners. The shared manager notes them, so no handles need be kept. */
  attachShared(sharedManager: SharedEventManager, priority?: number): unknown;
  /** Called after the listeners have been removed, to release anything else. */
  detachShared?(sharedManager: SharedEventManager): unknown;
}

/**
 * Holds listeners by identifier, for every manager that has the identifier, now or later. It keeps
 * no reference to those managers.
 */
export class SharedEventManager implements SharedEventRegistry {
  readonly #tables = new Map<Identifier, Table>();
  readonly #views = new Views(this.#tables);
  readonly #undos = new Map<object, () => void>();

  /**
   * Attaches a listener for every manager that has one of the identifiers. `*` is all managers. A
   * class gives the listener its types, from its `getEventManager()`.
   */
  attach<Id extends Identifier, Name extends SharedName<Id>>(
    identifiers: Id | readonly Id[],
    names: Name | readonly Name[],
    listener: NoInfer<SharedListener<Id, Name>>,
    priorityOrOptions?: number | ListenerOptions,
  ): ListenerHandle {
    const list = sharedProtocol.toIdentifiers(identifiers);
    try {
      return sharedProtocol.attach(
        list.map((identifier) => this.#tables.get(identifier) ?? this.#createTable(identifier)),
        names,
        listener as Listener,
        priorityOrOptions,
        (name) => this.#checkOrder(list, name),
      );
    } finally {
      for (const identifier of list) this.#dropIfEmpty(identifier);
    }
  }

  /** Detaches a listener from this identifier only, and says whether it was attached there. */
  detach(identifier: Identifier, handle: ListenerHandle): boolean {
    return sharedProtocol.detach(this.#tables.get(identifier), handle);
  }

  /** Attaches an aggregate, or a new instance of its class, and gives it back. */
  attachAggregate<Aggregate extends SharedListenerAggregate>(
    aggregate: Aggregate | (new () => Aggregate),
    priority?: number,
  ): Aggregate {
    return sharedProtocol.attachAggregate(this, this.#undos, aggregate, 'attachShared', priority);
  }

  /** Removes all that the aggregate attached, and says whether it was attached. */
  detachAggregate(aggregate: SharedListenerAggregate): boolean {
    return sharedProtocol.detachAggregate(this, this.#undos, aggregate, 'detachShared');
  }

  /** The names and patterns that have listeners under the identifier. */
  getEvents(identifier: Identifier): string[] {
    return [...(this.#tables.get(identifier)?.names.keys() ?? [])];
  }

  /** The listeners of this very identifier that match the name, by pattern too, in call order. */
  getListeners(identifier: Identifier, name: string): ListenerHandle[] {
    if (typeof name !== 'string') {
      throw new EventError('INVALID_ARGUMENT', `Expected an event name, got ${typeof name}`);
    }
    return sharedProtocol.list(sharedProtocol.match([this.#tables.get(identifier)], name));
  }

  /** Removes the identifier's listeners for one name or pattern, or all. Says if there were any. */
  clearListeners(identifier: Identifier, name?: string): boolean {
    const names = name === undefined ? this.getEvents(identifier) : [name];
    return sharedProtocol.clear(this.#tables.get(identifier), names);
  }

  /** A new manager that is tied to this shared manager. */
  createEventManager<Events = Untyped, Target = Untyped>(
    identifiers?: Identifier | readonly Identifier[],
  ): EventManager<Events, Target> {
    return new EventManager<Events, Target>(identifiers).setSharedManager(this);
  }

  /**
   * Gives an object a manager of its own, tied to this shared manager and known by the object's
   * class, and gives the object back. One that `withEvents` has already made for it is kept, with
   * its listeners.
   */
  inject<Aware extends { setEventManager(events: EventManager): unknown }>(aware: Aware): Aware {
    if (typeof aware?.setEventManager !== 'function') {
      throw new EventError('INVALID_ARGUMENT', 'Expected an object with setEventManager()');
    }
    const own = (aware as { [OWN_MANAGER]?: EventManager })[OWN_MANAGER];
    if (own) own.setSharedManager(this);
    else aware.setEventManager(this.createEventManager(classOf(aware)));
    return aware;
  }

  /** @internal */
  [VIEW](identifiers: readonly Identifier[]): View {
    return this.#views.find(identifiers);
  }

  /** @internal Makes its managers look for their shared manager anew. */
  [RELEASE](): void {
    this.#views.expire();
  }

  /** Throws on a cycle within one identifier and `*`. What else a manager joins is unknown here. */
  #checkOrder(identifiers: Identifier[], name: string): void {
    for (const identifier of identifiers.includes('*') ? this.#tables.keys() : identifiers) {
      const tables = [identifier, '*'].map((each) => this.#tables.get(each));
      const names = name.includes('*')
        ? [...this.getEvents(identifier), ...this.getEvents('*')]
        : [name];
      for (const each of names) sharedProtocol.checkOrder(sharedProtocol.match(tables, each));
    }
  }

  #createTable(identifier: Identifier): Table {
    const table = sharedProtocol.createTable(() => {
      this.#views.expire();
      this.#dropIfEmpty(identifier);
    });
    this.#tables.set(identifier, table);
    return table;
  }

  #dropIfEmpty(identifier: Identifier): void {
    if (this.#tables.get(identifier)?.names.size === 0) this.#tables.delete(identifier);
  }
}

/** The class of an instance. A plain object has none. */
function classOf(object: object): Identifier | undefined {
  const prototype = Object.getPrototypeOf(object);
  return prototype && Object.getPrototypeOf(prototype) ? prototype.constructor : undefined;
}
