import type { ListenerAggregate } from '@mortise/event-manager';
import type { SharedListenerAggregate } from '@mortise/shared-events';
import type { Application, ApplicationEvents } from './application.ts';

/**
 * A part of an application: an aggregate with `attach(events)` for the application's events, with
 * `attachShared(sharedManager)` for those of controllers and services, or with both.
 */
export type Module = ListenerAggregate<ApplicationEvents, Application> | SharedListenerAggregate;

/** Attaches a module, or a new instance of its class. */
export function attachModule(application: Application, given: Module | (new () => Module)): void {
  const module = typeof given === 'function' ? new given() : given;
  const { attach, attachShared } = Object(module) as Record<string, object | undefined>;
  if (!attach && !attachShared) {
    throw new TypeError('Expected a module to have attach() or attachShared().');
  }
  // Requests would be served before its listeners, perhaps guards, are there.
  if ([attach, attachShared].some((method) => method?.constructor.name === 'AsyncFunction')) {
    throw new TypeError('Expected a module to attach at once. Await in a bootstrap listener.');
  }
  if ('attach' in module) application.getEventManager().attachAggregate(module);
  if ('attachShared' in module) application.getSharedManager().attachAggregate(module);
}
