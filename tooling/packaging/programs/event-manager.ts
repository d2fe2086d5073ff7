import { EventManager, waitFor } from '@mortise/event-manager';
import { expectSame } from './expect.ts';

interface Hooks {
  delete(params: { id: number }): boolean;
  load(params: { id: number }): Promise<string>;
}

/** Priorities, a veto, detaching and async listeners. */
export default async function hooks(): Promise<void> {
  const events = new EventManager<Hooks>();
  events.attach('delete', () => false);
  const veto = events.attach('delete', (e) => e.params.id === 1, 100);
  expectSame([...events.trigger('delete', null, { id: 2 }, Boolean)], [false, false]);
  expectSame(events.trigger('delete', null, { id: 1 }, Boolean).stopped(), true);
  veto.detach();
  expectSame(events.trigger('delete', null, { id: 1 }, Boolean).stopped(), false);

  // @ts-expect-error The declarations carry the types of the parameters.
  events.trigger('delete', null, { id: 'one' });

  const next = waitFor(events, 'load');
  events.attach('load', async (e) => `contact ${e.params.id}`, 100);
  expectSame((await events.triggerAsync('load', null, { id: 7 })).first(), 'contact 7');
  expectSame((await next).params.id, 7);
}
