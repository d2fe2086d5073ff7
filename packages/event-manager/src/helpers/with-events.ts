import { EventManager } from '../event-manager.ts';
import { refuse } from '../errors.ts';
import { OWN_MANAGER, realm } from '../protocol.ts';
import type { Untyped } from '../types.ts';

/** An object that has an event manager, and is the target of its events. */
export interface EventManagerAware<Events = Untyped> {
  /** The object's manager. */
  getEventManager(): EventManager<Events, this>;
  /** Gives the object a manager, in place of any that it had. */
  setEventManager(events: EventManager<Events, this>): this;
}

type Constructor<Instance = object> = abstract new (...args: Untyped[]) => Instance;

/** Adds an event manager to a base class, or to none. */
export interface EventsMixin<Events> {
  (): new () => EventManagerAware<Events>;
  <Base extends Constructor>(
    base: Base,
  ): Base & (new (...args: Untyped[]) => EventManagerAware<Events>);
}

/**
 * A mixin: `class Contact extends withEvents<ContactEvents>()(Model)`. It takes two calls, as
 * TypeScript infers all type arguments or none. The manager is made on first use, and has the
 * object's class as an identifier.
 */
export function withEvents<Events = Untyped>(): EventsMixin<Events> {
  return mixIn as EventsMixin<Events>;
}

/** An object's manager, and whether the object made it for itself. */
interface Slot {
  events: EventManager | undefined;
  madeHere: boolean;
}

const emptySlot = (): Slot => ({ events: undefined, madeHere: false });

function mixIn(Base: Constructor = class {}): Constructor {
  if (typeof Base !== 'function') refuse(Base, 'a base class');
  // The base's constructor may call a method that uses events, before the private field exists.
  const early = new WeakMap<object, Slot>();

  return class WithEvents extends Base {
    readonly #slot: Slot = early.get(this) ?? emptySlot();

    static #slotOf(object: object): Slot {
      if (#slot in object) return object.#slot;
      if (!early.has(object)) early.set(object, emptySlot());
      return early.get(object)!;
    }

    getEventManager(): EventManager {
      const slot = WithEvents.#slotOf(this);
      if (!slot.events) {
        // What an override of the setter attaches is the object's own, even if an aggregate is
        // the first to ask.
        const state = realm();
        const { group } = state;
        state.group = undefined;
        try {
          this.setEventManager(new EventManager());
        } finally {
          state.group = group;
        }
        slot.madeHere = true;
      }
      return slot.events!;
    }

    setEventManager(events: EventManager): this {
      if (!events?.addIdentifiers) refuse(events, 'an EventManager');
      const slot = WithEvents.#slotOf(this);
      slot.events = events.addIdentifiers(this.constructor);
      slot.madeHere = false;
      return this;
    }

    get [OWN_MANAGER](): EventManager | undefined {
      const { events, madeHere } = WithEvents.#slotOf(this);
      return madeHere ? events : undefined;
    }
  };
}
