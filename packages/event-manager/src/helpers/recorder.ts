import type { Event } from '../event.ts';
import { describe, type ListenerDescription } from '../listeners/description.ts';
import type { Binding } from '../protocol.ts';
import type { ResponseCollection } from '../triggers/response-collection.ts';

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

/** Follows one trigger from outside. A call is over when the next begins or the trigger ends. */
export class Recorder {
  readonly #sink: (record: TraceRecord) => void;
  #call: (ListenerDescription & Pick<TraceRecord, 'event' | 'name'>) | undefined;
  #result: unknown;
  #start = 0;

  constructor(sink: (record: TraceRecord) => void) {
    this.#sink = sink;
  }

  /** The plan, with each call recorded. */
  watch(plan: readonly Binding[]): Binding[] {
    return plan.map((binding) => {
      const recorded = (event: Event): unknown => this.#begin(binding, event);
      return {
        record: binding.record,
        get call() {
          return binding.call && recorded;
        },
      };
    });
  }

  /** Notes the result of the call under way. */
  note(result: unknown): void {
    this.#result = result;
  }

  /** Ends the last call as the trigger ended. */
  finish(responses: ResponseCollection): ResponseCollection {
    this.#report({ result: responses.last(), stopped: responses.stopped() });
    return responses;
  }

  /** Ends the last call with an error, and gives that back. */
  fail(error: unknown): unknown {
    this.#report({ error, failed: true });
    return error;
  }

  #begin(binding: Binding, event: Event): unknown {
    // Read first: the sink may detach this very listener.
    const { call } = binding;
    const description = describe(binding);
    this.#report({ result: this.#result });
    this.#call = { ...description, event, name: event.name };
    this.#start = performance.now();
    return (this.#result = call!(event));
  }

  #report(outcome: Partial<TraceRecord>): void {
    if (!this.#call) return;
    const duration = performance.now() - this.#start;
    const blank = { result: undefined, error: undefined, failed: false, stopped: false };
    this.#sink({ ...this.#call, duration, ...blank, ...outcome });
  }
}
