import { refuse } from '../errors.ts';
import type { EventManager } from '../event-manager.ts';
import type { Event } from '../event.ts';
import { DISPOSE, type Detachable } from '../listeners/attachment.ts';
import { describe, type ListenerDescription } from '../listeners/description.ts';
import { OBSERVER, type Observed, type Observer } from '../triggers/run.ts';

/** One call of one listener, reported when it has ended. */
export interface TraceRecord extends ListenerDescription {
  /** The event object, which later listeners may change. */
  event: Event;
  /** The event's name when the listener was called. */
  name: string;
  /** Milliseconds from the call to its end, which in an async trigger is when it settles. */
  duration: number;
  /** What the listener gave, unless it failed. */
  result: unknown;
  /** What was thrown, if it failed. */
  error: unknown;
  /** Whether the listener, or `until` on its result, threw. */
  failed: boolean;
  /** Whether it stopped the trigger, by `stopPropagation()` or by a result that `until` took. */
  stopped: boolean;
}

type Sink = (record: TraceRecord) => void;

/** One observer serves all the traces of a manager. */
type Tracer = Observer & { sinks: Set<Sink> };

/**
 * Reports each listener call of a manager, shared listeners too, from the next trigger until it is
 * detached or disposed. An error in the sink goes to the console, and not into the trigger.
 */
export function trace(events: EventManager, sink: (record: TraceRecord) => void): Detachable {
  if (!events?.triggerEvent) refuse(events, 'an EventManager');
  if (typeof sink !== 'function') refuse(sink, 'a function as sink');
  const observed: Observed = events;
  const { sinks } = (observed[OBSERVER] ??= createTracer()) as Tracer;

  const guarded: Sink = (record) => {
    try {
      sink(record);
    } catch (error) {
      console.error(error);
    }
  };
  sinks.add(guarded);

  const detach = (): boolean => {
    if (!sinks.delete(guarded)) return false;
    if (sinks.size === 0) observed[OBSERVER] = undefined;
    return true;
  };
  return { detach, [DISPOSE]: detach };
}

function createTracer(): Tracer {
  const sinks = new Set<Sink>();
  const observer: Observer = (binding, event) => {
    const call = { ...describe(binding), event, name: event.name };
    const start = performance.now();
    return (outcome, stopped, failed = false) => {
      const duration = performance.now() - start;
      const [result, error] = failed ? [undefined, outcome] : [outcome, undefined];
      for (const sink of sinks) sink({ ...call, duration, result, error, failed, stopped });
    };
  };
  return Object.assign(observer, { sinks });
}
