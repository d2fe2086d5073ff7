import type { ListenerOptions, ResponseCollection } from '@mortise/event-manager';
import { notFound } from './http-error.ts';
import type { Handler, MvcEvent } from './mvc-event.ts';

/** How a built-in step is attached: after listeners of the default priority, and under an id. */
export function builtIn(id: string): ListenerOptions {
  return { id, priority: 0 };
}

/**
 * Calls a handler and makes what it gives the event's result. A handler that gives nothing leaves
 * the result as it is, and a synchronous one costs no promise.
 */
export function runHandler(handler: Handler, event: MvcEvent): unknown {
  const result = handler(event);
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') {
    return keep(result, event);
  }
  return Promise.resolve(result).then((settled) => keep(settled, event));
}

/** The event is never a result, though a handler that ends with one of its setters returns it. */
function keep(result: unknown, event: MvcEvent): unknown {
  if (result === undefined || result === event) return undefined;
  event.setResult(result);
  return result;
}

/** Makes the result what the listener that stopped a trigger returned, if any, and gives it. */
export function keepStoppingResult(results: ResponseCollection<unknown>, event: MvcEvent): unknown {
  return results.stopped() ? keep(results.last(), event) : undefined;
}

/** The built-in step of `dispatch`. There is no handler where a listener has stopped `route`. */
export function dispatch(event: MvcEvent): unknown {
  if (event.handler) return runHandler(event.handler, event);
  if (hasContent(event) || event.getResponse().getStatusCode() !== 200) return undefined;
  throw notFound();
}

/** Whether a listener has given something to send. */
export function hasContent(event: MvcEvent): boolean {
  return event.getResult() !== undefined || event.getResponse().getRawContent() !== undefined;
}
