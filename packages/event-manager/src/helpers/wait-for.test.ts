import { getEventListeners } from 'node:events';
import { EventManager, waitFor } from '../index.ts';

describe('waitFor', () => {
  it('gives the next event, vetoes nothing and leaves nothing behind', async () => {
    const events = new EventManager();
    const { signal } = new AbortController();
    const next = waitFor(events, 'job.*', { signal });
    expect(events.trigger('job.done', null, 1, Boolean).stopped()).toBe(false);
    events.trigger('job.done', null, 2);
    expect(await next).toMatchObject({ name: 'job.done', params: 1 });
    expect([events.getEvents(), getEventListeners(signal, 'abort')]).toEqual([[], []]);
  });

  it('rejects with the reason of a signal that aborts, or already has', async () => {
    const events = new EventManager();
    const controller = new AbortController();
    const waiting = waitFor(events, 'x', controller);
    controller.abort('why');
    await expect(waiting).rejects.toBe('why');
    await expect(waitFor(events, 'x', controller)).rejects.toBe('why');
    expect(events.getEvents()).toEqual([]);
  });

  it('rejects a bad name', async () => {
    await expect(waitFor(new EventManager(), '')).rejects.toThrow('an event name');
  });

  it('refuses what is no manager', async () => {
    await expect(waitFor({}, 'x')).rejects.toThrow('Expected an EventManager, got object');
  });
});
