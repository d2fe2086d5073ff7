import type { EventManager } from '@mortise/event-manager';
import type { Response } from '@mortise/http-request';
import { adoptAnswer, isAnswer } from './answer.ts';
import { isHttpError } from './http-error.ts';
import type { MvcEvent } from './mvc-event.ts';
import { problemFor, report, resetForError } from './problem.ts';
import { stoppedWith } from './steps.ts';

/** The events of a request. A listener may be async, and may return a `Response` to answer. */
export interface RequestEvents {
  /** Finds the handler. */
  route(event: MvcEvent): unknown;
  /** Calls the handler. */
  dispatch(event: MvcEvent): unknown;
  /** Answers a failure of any other event. */
  'dispatch.error'(event: MvcEvent): unknown;
  /** Writes the result to the response. */
  render(event: MvcEvent): unknown;
  /** Comes last, once for every request. Its listeners' results are ignored. */
  finish(event: MvcEvent): unknown;
}

type Events = EventManager<RequestEvents>;

const STAGES = ['route', 'dispatch', 'render'] as const;

/**
 * Takes a request through its events and gives the response. It never rejects. `before` comes
 * first, and what it throws is a failure like any other.
 */
export async function runLifeCycle(
  events: Events,
  event: MvcEvent,
  before: () => Promise<void> | undefined,
): Promise<Response> {
  try {
    const pending = before();
    if (pending) await pending;
    for (const stage of STAGES) {
      const given = stoppedWith(await events.triggerEventAsync(event.setName(stage), isAnswer));
      if (isAnswer(given)) {
        await adoptAnswer(event.getResponse(), given);
        break;
      }
      if (stage !== 'render' && given !== undefined) event.setResult(given);
    }
  } catch (error) {
    await recover(events, event, error);
  }
  try {
    await events.triggerEventAsync(event.setName('finish'));
  } catch (error) {
    await recover(events, event, error);
  }
  return event.getResponse();
}

async function recover(events: Events, event: MvcEvent, error: unknown): Promise<void> {
  try {
    resetForError(event.setError(error).setResult(undefined).getResponse(), error);
    const results = await events.triggerEventAsync(event.setName('dispatch.error'), isAnswer);
    let given = stoppedWith(results);
    if (given !== undefined) event.setResult(given);
    if (!isAnswer(given) && event.getResult() !== undefined) {
      given = stoppedWith(await events.triggerEventAsync(event.setName('render'), isAnswer));
    }
    if (isAnswer(given)) await adoptAnswer(event.getResponse(), given);
  } catch (another) {
    // To ask the listeners again might never end. One that throws an HttpError has answered.
    if (another !== error && !isHttpError(another)) report(error);
    problemFor(another, event.setError(another).getResponse());
  }
}
