import { EventError, refuse } from '../errors.ts';
import type { EventManager } from '../event-manager.ts';
import type { Event } from '../event.ts';
import type { EventOf, Matching, NameOrPattern, OneOrMany } from '../types.ts';
import type { WaitOptions } from './wait-for.ts';

/** When a stream ends. */
export interface StreamOptions extends WaitOptions {
  /** How many events may be unread: 10,000 unless told. One more fails the stream. */
  limit?: number | undefined;
}

/** Events as they come. Leaving a `for await` loop calls `return`, which detaches the listener. */
export interface EventStream<Item> extends AsyncIterableIterator<Item> {
  return(): Promise<IteratorResult<Item>>;
}

type Step = IteratorResult<Event>;

/** A first-in, first-out list. `Array.prototype.shift` takes linear time on a long one. */
class Queue<Item> {
  #front: Item[] = [];
  #back: Item[] = [];

  size(): number {
    return this.#front.length + this.#back.length;
  }

  push(item: Item): void {
    this.#back.push(item);
  }

  shift(): Item | undefined {
    if (this.#front.length === 0) [this.#front, this.#back] = [this.#back.reverse(), this.#front];
    return this.#front.pop();
  }
}

/**
 * An async iterator of events, which subscribes at once. After an abort or an overflow it gives
 * the events that it holds, and then throws.
 */
export function stream<Events, Target, Name extends NameOrPattern<Events>>(
  events: EventManager<Events, Target>,
  name: OneOrMany<Name>,
  options?: StreamOptions,
): EventStream<EventOf<Events, Target, Matching<Events, Name>>>;
export function stream(
  events: EventManager,
  name: OneOrMany<string>,
  { signal, limit = 10_000 }: StreamOptions = {},
): EventStream<unknown> {
  if (!events?.triggerEvent) refuse(events, 'an EventManager');
  if (typeof limit !== 'number' || !(limit >= 0)) refuse(limit, 'a number from 0 as limit');
  let unread = new Queue<Event>();
  const readers = new Queue<(step: Step | Promise<Step>) => void>();
  let open = true;
  let failure: { error: unknown } | undefined;

  const next = async (): Promise<Step> => {
    const value = unread.shift();
    if (value) return { done: false, value };
    if (open) return new Promise((resolve) => readers.push(resolve));
    if (!failure) return { done: true, value: undefined };
    const { error } = failure;
    failure = undefined;
    throw error;
  };

  const close = (reason?: { error: unknown }): void => {
    open = false;
    failure = reason;
    handle.detach();
    signal?.removeEventListener('abort', abort);
    while (readers.size() > 0) readers.shift()?.(next());
  };
  const abort = (): void => close({ error: signal?.reason });

  const listener = (event: Event): void => {
    const reader = readers.shift();
    if (reader) reader({ done: false, value: event });
    else if (unread.size() + 1 <= limit) unread.push(event);
    else {
      const message = `Expected at most ${limit} unread events. Read faster, or raise the limit.`;
      close({ error: new EventError('STREAM_OVERFLOW', message) });
    }
  };
  const handle = events.attach(name, listener, { signal });
  if (signal?.aborted) abort();
  else signal?.addEventListener('abort', abort);

  return {
    next,
    return() {
      unread = new Queue();
      close();
      return next();
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
