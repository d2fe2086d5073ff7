import { refuse } from '../errors.ts';
import type { EventManager } from '../event-manager.ts';
import type { Event } from '../event.ts';
import { describe, type ListenerDescription } from '../listeners/description.ts';
import { disposeKey, type Detachable } from '../listeners/handle.ts';
import type { Binding, BoundRecord } from '../protocol.ts';
import type { ResponseCollection } from '../triggers/response-collection.ts';
import { run, TRACER, type Traced } from '../triggers/run.ts';
import type { Until } from '../types.ts';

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

/** Stands in for `run`, and serves all the traces of a manager. */
type Tracer = typeof run & { sinks: Set<Sink> };

/**
 * Reports each listener call of a manager, shared listeners too, from the next trigger until it is
 * detached or disposed. An error in the sink goes to the console, and not into the trigger.
 */
export function trace(events: EventManager, sink: (record: TraceRecord) => void): Detachable {
  if (!events?.triggerEvent) refuse(events, 'an EventManager');
  if (typeof sink !== 'function') refuse(sink, 'a function as sink');
  const traced = events as Traced;
  const { sinks } = (traced[TRACER] ??= createTracer()) as Tracer;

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
    if (sinks.size === 0) traced[TRACER] = undefined;
    return true;
  };
  return { detach, [disposeKey()]: detach };
}

function createTracer(): Tracer {
  const sinks = new Set<Sink>();
  const tracer: typeof run = (manager, event, until, async, plan) => {
    const recorder = new Recorder(event, (record) => sinks.forEach((sink) => sink({ ...record })));
    const watched = plan.map((binding) => recorder.watch(binding));
    const finish = (responses: ResponseCollection): ResponseCollection => {
      recorder.report({ result: responses.last(), stopped: responses.stopped() });
      return responses;
    };
    const fail = (error: unknown): never => {
      recorder.report({ result: undefined, error, failed: true });
      throw error;
    };
    if (async) {
      // Only `until` is shown what a listener's promise settles to.
      const settled: Until = (result) => {
        recorder.note(result);
        return until?.(result);
      };
      return (run(manager, event, settled, true, watched) as Promise<ResponseCollection>).then(
        finish,
        fail,
      );
    }
    try {
      return finish(run(manager, event, until, false, watched) as ResponseCollection);
    } catch (error) {
      return fail(error);
    }
  };
  return Object.assign(tracer, { sinks });
}

/** Follows one trigger. A call is over when the next begins, or when the trigger ends. */
class Recorder {
  readonly #event: Event;
  readonly #sink: Sink;
  #call: Omit<TraceRecord, 'duration'> | undefined;
  #start = 0;

  constructor(event: Event, sink: Sink) {
    this.#event = event;
    this.#sink = sink;
  }

  /** The binding, with a listener that is recorded. */
  watch(binding: Binding): Binding {
    const { record } = binding;
    if (!record) return binding;
    const description = describe(binding);
    const watched: BoundRecord = { ...record, listener: () => this.#begin(description) };
    return {
      get record() {
        return binding.record && watched;
      },
    };
  }

  /** Notes the result of the call under way, and gives it back. */
  note(result: unknown): unknown {
    if (this.#call) this.#call.result = result;
    return result;
  }

  /** Ends the call under way, if there is one. */
  report(outcome?: Partial<TraceRecord>): void {
    if (this.#call)
      this.#sink({ ...this.#call, ...outcome, duration: performance.now() - this.#start });
  }

  #begin(description: ListenerDescription): unknown {
    this.report();
    const event = this.#event;
    const { listener } = description;
    this.#call = {
      ...description,
      event,
      name: event.name,
      result: undefined,
      error: undefined,
      failed: false,
      stopped: false,
    };
    this.#start = performance.now();
    return this.note(listener(event));
  }
}
