import { refuse } from '../errors.ts';
import type { EventManager } from '../event-manager.ts';
import type { EventOf, Matching, NameOrPattern, OneOrMany, Untyped } from '../types.ts';

/** How long to wait. */
export interface WaitOptions {
  /** Ends the wait, with the signal's reason as the error. */
  signal?: AbortSignal | undefined;
}

/** A promise of the next event with this name, pattern or one of this list. */
export function waitFor<Events, Target, Name extends NameOrPattern<Events>>(
  events: EventManager<Events, Target>,
  name: OneOrMany<Name>,
  options?: WaitOptions,
): Promise<EventOf<Events, Target, Matching<Events, Name>>>;
export function waitFor(
  events: EventManager,
  name: OneOrMany<string>,
  { signal }: WaitOptions = {},
): Promise<Untyped> {
  return new Promise((resolve, reject) => {
    if (!events?.triggerEvent) refuse(events, 'an EventManager');
    const abort = (): void => reject(signal?.reason);
    const listener = (event: unknown): void => {
      signal?.removeEventListener('abort', abort);
      resolve(event);
    };
    events.attach(name, listener, { once: true, signal });
    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort, { once: true });
  });
}
