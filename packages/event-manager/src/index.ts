export { EventError, type EventErrorCode } from './errors.ts';
export { EventManager, type EventManagerOptions, type ListenerAggregate } from './event-manager.ts';
export { Event, type EventClass } from './event.ts';
export { FilterChain, type Filter } from './helpers/filter-chain.ts';
export { lazy } from './helpers/lazy.ts';
export type { TraceRecord } from './helpers/recorder.ts';
export { stream, type EventStream, type StreamOptions } from './helpers/stream.ts';
export { trace } from './helpers/trace.ts';
export { waitFor, type WaitOptions } from './helpers/wait-for.ts';
export { withEvents, type EventManagerAware } from './helpers/with-events.ts';
export type { Identifier } from './identifiers.ts';
export type { Detachable, ListenerHandle, ListenerOptions } from './listeners/handle.ts';
export type { ListenerDescription } from './listeners/description.ts';
export type {
  ListenerRecord,
  SharedEventCollection,
  SharedEventCollectionAware,
  SharedEventRegistry,
  SharedListener,
  SharedName,
} from './shared-event-collection.ts';
export { sharedProtocol } from './shared-protocol.ts';
export { ResponseCollection } from './triggers/response-collection.ts';
export type { EventOf, Listener } from './types.ts';
