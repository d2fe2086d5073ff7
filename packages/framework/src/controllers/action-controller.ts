import type { MvcEvent } from '../mvc-event.ts';
import { notFound } from '../http-error.ts';
import { Controller, type ControllerEvents } from './controller.ts';

/**
 * Calls the method `<action>Action` for the route's `action` parameter, which is `index` by
 * default. The method is given the event. No method of another name can be reached from a URL.
 */
export abstract class ActionController<
  Events extends ControllerEvents = ControllerEvents,
> extends Controller<Events> {
  constructor() {
    super((event) => {
      const action: unknown = Reflect.get(
        this,
        `${event.getRouteParam('action') || 'index'}Action`,
      );
      return typeof action === 'function' ? action.call(this, event) : this.notFoundAction(event);
    });
  }

  /** Answers an action that the controller does not have, with a 404 unless it is overridden. */
  notFoundAction(_event: MvcEvent): unknown {
    throw notFound();
  }
}
