import type { EventManager } from './event-manager.ts';
import type { Untyped } from './types.ts';

/** The state of a trigger that waits for a nested trigger of the same event object. */
type Outer = [manager: EventManager | undefined, stopped: boolean];

/** A class that a manager can make its events from. */
export type EventClass = new (name: Untyped, target: Untyped, params: Untyped) => Event;

/** What a listener is given. Extend it for events with methods of their own. */
export class Event<Params = Untyped, Target = Untyped, Name extends string = string> {
  /** The name that the event is triggered under. */
  declare name: Name;
  /** The object that the event is about. */
  declare target: Target;
  /** The caller's own object, not a copy: the caller and later listeners see a change. */
  declare params: Params;
  #manager: EventManager | undefined;
  #stopped = false;
  #running = false;

  constructor(name: Name, target?: Target, params?: Params) {
    this.name = name;
    this.target = target as Target;
    this.params = params ?? ({} as Params);
  }

  /** The name that the event is triggered under. */
  getName(): this['name'] {
    return this.name;
  }

  /** Renames the event for its next trigger. A trigger under way keeps its listeners. */
  setName(name: string): this {
    this.name = name as Name;
    return this;
  }

  /** The object that the event is about. */
  getTarget(): this['target'] {
    return this.target;
  }

  /** Replaces the target. */
  setTarget(target: Target): this {
    this.target = target;
    return this;
  }

  /** All the params. */
  getParams(): Params {
    return this.params;
  }

  /** Replaces the params. The caller's object is left as it is. */
  setParams(params: Params): this {
    this.params = params;
    return this;
  }

  /** One param, or `fallback` where it is `undefined`. `Object.prototype` supplies none. */
  getParam<Key extends keyof Params>(name: Key): Params[Key];
  getParam<Key extends keyof Params, Fallback>(
    name: Key,
    fallback: Fallback,
  ): Exclude<Params[Key], undefined> | Fallback;
  getParam(name: keyof Params, fallback?: unknown): unknown {
    const { [name]: value = fallback } = this.params;
    return name in {} && !Object.hasOwn(this.params as object, name) ? fallback : value;
  }

  /** Sets one param, in the caller's object. `__proto__` is an ordinary name. */
  setParam<Key extends keyof Params>(name: Key, value: Params[Key]): this {
    // Assigning alone would reach the setter of `__proto__`.
    if (name in {})
      Object.defineProperty(this.params, name, {
        writable: true,
        enumerable: true,
        configurable: true,
      });
    this.params[name] = value;
    return this;
  }

  /** Makes this listener the last of the present trigger. `false` takes that back. */
  stopPropagation(flag = true): void {
    this.#stopped = !!flag;
  }

  /** Whether a listener has stopped the present trigger or, after it, the last one. */
  propagationIsStopped(): boolean {
    return this.#stopped;
  }

  /**
   * The manager that is triggering the event, or that last did. Before the first trigger it is
   * `undefined`, which the type leaves out, as a listener never meets that.
   */
  getEventManager(): EventManager {
    return this.#manager!;
  }

  /** @internal Begins a trigger, and gives what to restore when it ends. */
  startTrigger(manager: EventManager): Outer | false {
    const outer: Outer | false = this.#running === true && [this.#manager, this.#stopped];
    this.#manager = manager;
    this.#stopped = false;
    this.#running = true;
    return outer;
  }

  /** @internal Ends a trigger. */
  endTrigger(outer: Outer | false): void {
    if (outer === false) this.#running = false;
    else {
      this.#manager = outer[0];
      this.#stopped = outer[1];
    }
  }
}
