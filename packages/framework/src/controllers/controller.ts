import { withEvents, type EventManager } from '@mortise/event-manager';
import type { MvcEvent } from '../mvc-event.ts';
import { isAnswer } from '../answer.ts';
import { builtIn, runHandler, keepStoppingResult } from '../steps.ts';

const BRAND = /* @__PURE__ */ Symbol.for('mortise.Controller');

/** The events of every controller. Extend it to declare more. */
export interface ControllerEvents {
  /** Runs the action. A listener that returns a `Response` answers in its place. */
  dispatch(event: MvcEvent): unknown;
}

/** The class of a controller. Its constructor can take arguments only with a `createController`. */
export type ControllerClass = new (...args: never[]) => Controller;

/** Whether a class is a controller, also one of the package's other build (ESM or CommonJS). */
export function isControllerClass(value: object): value is ControllerClass {
  return BRAND in Object(Reflect.get(value, 'prototype'));
}

/** Runs an action as a listener of the controller's own `dispatch` event. */
export abstract class Controller<
  Events extends ControllerEvents = ControllerEvents,
> extends withEvents()() {
  readonly #act: (event: MvcEvent) => unknown;

  /** `act` is no method, so that a subclass may give any name to its own. */
  protected constructor(act: (event: MvcEvent) => unknown) {
    super();
    this.#act = act;
  }

  /** The controller's manager, which is made on first use. */
  override getEventManager(): EventManager<Events, this> {
    return super.getEventManager();
  }

  /** Gives the controller a manager, and attaches the action to it. */
  override setEventManager(events: EventManager<Events, this>): this {
    super.setEventManager(events);
    const own: EventManager<ControllerEvents> = events.addIdentifiers('Dispatchable');
    // One action listener serves a manager, however often and to whom that is given.
    const listeners = own.getEvents().length > 0 ? own.getListeners('dispatch') : [];
    if (!listeners.some(({ id }) => id === 'action')) {
      own.attach('dispatch', Controller.#runAction, builtIn('action'));
    }
    return this;
  }

  /** Triggers `dispatch` with the controller as the target, and gives the result. */
  async dispatch(event: MvcEvent): Promise<unknown> {
    const own: EventManager<ControllerEvents> = this.getEventManager();
    const { target } = event;
    try {
      event.setName('dispatch').setTarget(this);
      keepStoppingResult(await own.triggerEventAsync(event, isAnswer), event);
      return event.getResult();
    } finally {
      event.setTarget(target);
    }
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  static #runAction(event: MvcEvent): unknown {
    return runHandler((event.target as Controller).#act, event);
  }
}
