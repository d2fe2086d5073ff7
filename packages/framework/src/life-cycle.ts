import type { EventManager, ResponseCollection } from '@mortise/event-manager';
import { Response } from '@mortise/http-request';
import { isAnswer, type Answer } from './answer.ts';
import { isHttpError } from './http-error.ts';
import type { MvcEvent } from './mvc-event.ts';
import { problemFor, report, resetForError } from './problem.ts';
import { renderResult } from './render.ts';
import { keepStoppingResult } from './steps.ts';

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
const RECOVERY = ['dispatch.error', 'render'] as const;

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
      const results = await events.triggerEventAsync(event.setName(stage), isAnswer);
      const answer = answerOf(stage, results, event);
      if (!answer) continue;
      await adopt(event, answer);
      break;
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
    for (const stage of RECOVERY) {
      const results = await events.triggerEventAsync(event.setName(stage), isAnswer);
      const answer = answerOf(stage, results, event);
      if (answer) return await adopt(event, answer);
      if (event.getResult() === undefined) return;
    }
  } catch (another) {
    // To ask the listeners again might never end. One that throws an HttpError has answered.
    if (another !== error && !isHttpError(another)) report(error);
    problemFor(another, event.setError(another).getResponse());
  }
}

/** Honours a listener that has stopped a stage, and gives the answer where it has given one. */
function answerOf(stage: string, results: ResponseCollection, event: MvcEvent): Answer | undefined {
  if (stage === 'route' && results.stopped()) event.handler = undefined;
  const given = keepStoppingResult(results, event);
  if (isAnswer(given)) return given;
  return stage === 'render' && given !== undefined ? renderResult(event) : undefined;
}

async function adopt(event: MvcEvent, answer: Answer): Promise<void> {
  const isOwn = answer instanceof Response;
  event.setResponse(isOwn ? answer : await Response.fromFetch(answer, { stream: true }));
}
