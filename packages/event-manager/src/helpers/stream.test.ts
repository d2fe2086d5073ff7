import { getEventListeners } from 'node:events';
import { EventManager, stream } from '../index.ts';

let events;
beforeEach(() => {
  events = new EventManager();
});

const send = (...values) => values.forEach((value) => events.trigger('x', null, value));

/** The params of all that a stream gives, and then the code or value of its error. */
async function drain(source) {
  const seen = [];
  try {
    for await (const event of source) seen.push(event.params);
  } catch (error) {
    seen.push(error.code ?? error);
  }
  return seen;
}

describe('stream', () => {
  it('subscribes at once, and detaches when the loop is left', async () => {
    const { signal } = new AbortController();
    const source = stream(events, 'x', { signal });
    send(1, 2);
    const seen = [];
    for await (const { params } of source) {
      if (seen.push(params) === 3) break;
      send(params + 2);
    }
    expect([seen, events.getEvents(), getEventListeners(signal, 'abort')]).toEqual([
      [1, 2, 3],
      [],
      [],
    ]);
    expect(await source.next()).toEqual({ done: true, value: undefined });
  });

  it('serves readers that wait in turn, and ends the rest on return', async () => {
    const source = stream(events, 'x', { limit: 0 });
    const reads = [source.next(), source.next(), source.next()];
    send(1, 2);
    await source.return();
    expect((await Promise.all(reads)).map(({ value }) => value?.params)).toEqual([1, 2, undefined]);
  });

  it('gives what it holds and then fails, past its limit, and the trigger goes on', async () => {
    const source = stream(events, 'x', { limit: 2 });
    send(1, 2, 3, 4);
    expect(events.getEvents()).toEqual([]);
    expect(await drain(source)).toEqual([1, 2, 'STREAM_OVERFLOW']);
  });

  it('holds 10,000 events unless told', async () => {
    const source = stream(events, 'x');
    send(...Array(10_001).keys());
    expect((await drain(source)).slice(-2)).toEqual([9999, 'STREAM_OVERFLOW']);
  });

  it('gives what it holds and then the reason, after an abort', async () => {
    const controller = new AbortController();
    const [holding, waiting] = [
      stream(events, 'x', controller),
      drain(stream(events, 'y', controller)),
    ];
    send(1);
    controller.abort('why');
    send(2);
    expect([await drain(holding), await waiting]).toEqual([[1, 'why'], ['why']]);
    expect([await drain(stream(events, 'x', controller)), events.getEvents()]).toEqual([
      ['why'],
      [],
    ]);
  });

  it.each([-1, NaN, '5'])('refuses the limit %s', (limit) => {
    expect(() => stream(events, 'x', { limit })).toThrow('Expected a number from 0 as limit');
    expect(events.getEvents()).toEqual([]);
  });

  it('refuses what is no manager', () => {
    expect(() => stream(undefined, 'x')).toThrow('Expected an EventManager, got undefined');
  });
});
