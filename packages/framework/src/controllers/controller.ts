import { withEvents, type EventManager } from '@mortise/event-manager';
import type { MvcEvent } from '../mvc-event.ts';
import { isAnswer } from '../answer.ts';
import { builtIn, runHandler, stoppedWith } from '../steps.ts';

/** The events of every controller. Extend it to declare more. */
export interface ControllerEvents {
  /** Runs the action. A listener that returns a `Response` answers in its place. */
  dispatch(event: MvcEvent): unknown;
}

/** What a route needs of a controller. */
export interface Dispatchable {
  /** The controller's own manager, which the application ties to its shared manager. */
  getEventManager(): EventManager;
  /** Answers the request with a result to render, a `Response`, or a promise of either. */
  dispatch(event: MvcEvent): unknown;
}

/** The class of a controller. Its constructor can take arguments only with a `createController`. */
export type ControllerClass = new (...args: never[]) => Dispatchable;

/** Runs an action as a listener of the controller's own `dispatch` event. */
export abstract class Controller<Events extends ControllerEvents>
  extends withEvents()()
  implements Dispatchable
{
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
    own.attach('dispatch', (event) => runHandler(this.#act, event), builtIn('action'));
    return this;
  }

  /** Triggers `dispatch` with the controller as the target, and gives the result. */
  async dispatch(event: MvcEvent): Promise<unknown> {
    const own: EventManager<ControllerEvents> = this.getEventManager();
    const { target } = event;
    try {
      event.setName('dispatch').setTarget(this);
      const given = stoppedWith(await own.triggerEventAsync(event, isAnswer));
      return given === undefined ? event.getResult() : given;
    } finally {
      event.setTarget(target);
    }
  }
}
