import { EventManager, trace } from '../index.ts';
import { tick } from '../test-support/calls.ts';

let events, records, tracing;
beforeEach(() => {
  events = new EventManager();
  records = [];
  tracing = trace(events, (record) => records.push(record));
});
afterEach(() => jest.restoreAllMocks());

const outcomes = () => records.map(({ result, stopped }) => [result, stopped]);

describe.each(['trigger', 'triggerAsync'])('trace of %s', (trigger) => {
  it('reports each call', async () => {
    let now = 0;
    jest.spyOn(performance, 'now').mockImplementation(() => now);
    const listener = () => (now += 5);
    events.attach('x*', listener, { id: 'a', priority: 3, once: true });
    await events[trigger]('xy', null, 'params');
    await events[trigger]('xy');
    const event = expect.objectContaining({ params: 'params' });
    expect(records).toEqual([
      {
        event,
        name: 'xy',
        listener,
        id: 'a',
        priority: 3,
        source: 'local',
        duration: 5,
        result: 5,
        failed: false,
        stopped: false,
      },
    ]);
  });

  it('says which listener stopped the event, either way, and asks until once a result', async () => {
    events.attach('x', () => 1);
    events.attach('x', (e) => (e.stopPropagation(e.params.stop), 2));
    events.attach('x', () => 3);
    const until = jest.fn((result) => result === 2);
    await events[trigger]('x', null, { stop: true });
    await events[trigger]('x', null, { stop: false }, until);
    expect(outcomes()).toEqual([
      [1, false],
      [2, true],
      [1, false],
      [2, true],
    ]);
    expect(until.mock.calls).toEqual([[1], [2]]);
  });

  it('reports an error, and lets it through unchanged', async () => {
    const error = new Error('x');
    events.attach('x', () => 1);
    events.attach('x', () => {
      throw error;
    });
    await expect((async () => events[trigger]('x'))()).rejects.toBe(error);
    expect(records).toMatchObject([
      { result: 1, failed: false },
      { result: undefined, error, failed: true },
    ]);
  });

  it('reports a nested call first, and none for a listener that was detached', async () => {
    events.attach('x', () => events.trigger('y').last());
    const gone = events.attach('x', () => 'gone');
    events.attach('y', () => gone.detach());
    expect([...(await events[trigger]('x'))]).toEqual([true]);
    expect(records.map(({ name }) => name)).toEqual(['y', 'x']);
  });
});

describe('trace', () => {
  it('reports what async listeners settle to', async () => {
    events.attach('x', () => tick().then(() => 'slow'));
    events.attach('x', async () => 'fast');
    await events.triggerAsync('x');
    await events.triggerParallel('x');
    expect(records.map(({ result }) => result)).toEqual(['slow', 'fast', 'fast', 'slow']);
  });

  it('leaves a promise in a synchronous trigger as it is', () => {
    const promise = Promise.resolve();
    events.attach('x', () => promise);
    expect(events.trigger('x').last()).toBe(promise);
    expect(() => events.trigger('x', null, {}, Boolean)).toThrow('triggerAsync');
  });

  it('ends when it is detached or disposed, and leaves other traces on', () => {
    const other = jest.fn();
    events.attach('x', () => {});
    {
      using second = trace(events, other);
      events.trigger('x');
      expect([tracing.detach(), tracing.detach(), second === tracing]).toEqual([
        true,
        false,
        false,
      ]);
      events.trigger('x');
    }
    events.trigger('x');
    expect([records.length, other.mock.calls.length]).toEqual([1, 2]);
  });

  it('keeps an error of the sink out of the trigger', () => {
    const logged = jest.spyOn(console, 'error').mockImplementation(() => {});
    trace(events, () => JSON.parse('{'));
    events.attach('x', () => 1);
    expect([[...events.trigger('x')], logged.mock.calls.length]).toEqual([[1], 1]);
  });

  it('refuses what is no manager or no sink', () => {
    expect(() => trace({}, () => {})).toThrow('Expected an EventManager');
    expect(() => trace(events)).toThrow('Expected a function as sink');
  });
});
