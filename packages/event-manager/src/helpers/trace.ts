import { refuse } from '../errors.ts';
import type { EventManager } from '../event-manager.ts';
import type { Detachable } from '../listeners/handle.ts';
import { run, runAsync, type Runners } from '../triggers/run.ts';
import type { Until } from '../types.ts';
import { Recorder, type TraceRecord } from './recorder.ts';

type Sink = (record: TraceRecord) => void;

/** Runners that serve all the traces of a manager. */
type Tracer = Runners & { sinks: Set<Sink> };

/**
 * Reports each listener call of a manager, shared listeners too, from the next trigger until it is
 * detached or disposed. An error in the sink goes to the console, and not into the trigger.
 */
export function trace(events: EventManager, sink: (record: TraceRecord) => void): Detachable {
  if (!events?.triggerEvent) refuse(events, 'an EventManager');
  if (typeof sink !== 'function') refuse(sink, 'a function as sink');
  const { sinks } = (events.tracedBy ??= createTracer()) as Tracer;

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
    if (sinks.size === 0) events.tracedBy = undefined;
    return true;
  };
  return { detach, [Symbol.dispose]: detach };
}

function createTracer(): Tracer {
  const sinks = new Set<Sink>();
  const report: Sink = (record) => sinks.forEach((sink) => sink({ ...record }));
  return {
    sinks,
    run(manager, event, until, plan) {
      const recorder = new Recorder(report);
      try {
        return recorder.finish(run(manager, event, until, recorder.watch(plan)));
      } catch (error) {
        throw recorder.fail(error);
      }
    },
    runAsync(manager, event, until, plan, resolve, reject) {
      const recorder = new Recorder(report);
      // Only `until` is shown what a listener's promise settles to.
      const noting: Until = (result) => {
        recorder.note(result);
        return until?.(result);
      };
      runAsync(
        manager,
        event,
        noting,
        recorder.watch(plan),
        (responses) => resolve(recorder.finish(responses)),
        (error) => reject(recorder.fail(error)),
      );
    },
  };
}
