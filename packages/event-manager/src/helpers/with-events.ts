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

function mixIn(Base: Constructor = class {}): Constructor {
  if (typeof Base !== 'function') refuse(Base, 'a base class');

  return class WithEvents extends Base {
    #events: EventManager | undefined;
    #madeHere = false;

    getEventManager(): EventManager {
      if (!this.#events) {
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
        this.#madeHere = true;
      }
      return this.#events!;
    }

    setEventManager(events: EventManager): this {
      if (!events?.addIdentifiers) refuse(events, 'an EventManager');
      this.#events = events.addIdentifiers(this.constructor);
      this.#madeHere = false;
      return this;
    }

    get [OWN_MANAGER](): EventManager | undefined {
      return this.#madeHere ? this.#events : undefined;
    }
  };
}
