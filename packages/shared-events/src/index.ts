export { SharedEventManager, type SharedListenerAggregate } from './shared-event-manager.ts';
export { StaticEventManager } from './static-event-manager.ts';
