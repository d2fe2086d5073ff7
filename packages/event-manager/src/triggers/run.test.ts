import { Event, EventManager } from '../index.ts';
import { recorder, refusal, tick } from '../test-support/calls.ts';

let events, calls, note;
beforeEach(() => {
  events = new EventManager();
  ({ calls, note } = recorder());
});

const stop = (e) => e.stopPropagation();
const fail = (error) => () => {
  throw error;
};

describe.each([
  ['trigger', 'triggerEvent'],
  ['triggerAsync', 'triggerEventAsync'],
])('%s and %s', (trigger, triggerEvent) => {
  it('collects every result in call order', async () => {
    for (const result of [undefined, 0, null, undefined, '']) events.attach('x', () => result);
    const responses = await events[trigger]('x');
    expect([...responses]).toStrictEqual([undefined, 0, null, undefined, '']);
    expect([responses.count(), responses.first(), responses.last()]).toEqual([5, undefined, '']);
    expect([0, undefined, false].map((value) => responses.contains(value))).toEqual([
      true,
      true,
      false,
    ]);
    expect(responses.stopped()).toBe(false);
  });

  it('gives an empty collection where nothing listens', async () => {
    const responses = await events[trigger]('x', null, {}, () => true);
    expect([[...responses], responses.count(), responses.stopped()]).toEqual([[], 0, false]);
    expect([responses.first(), responses.last(), responses.contains(undefined)]).toEqual([
      undefined,
      undefined,
      false,
    ]);
  });

  it('stops at stopPropagation, with that result last', async () => {
    events.attach('x', () => 'a');
    events.attach('x', stop);
    events.attach('x', note('c'));
    const responses = await events[trigger]('x');
    expect([[...responses], responses.last(), responses.stopped()]).toStrictEqual([
      ['a', undefined],
      undefined,
      true,
    ]);
    expect([calls, responses.contains('c')]).toEqual([[], false]);
  });

  it('stops at a result that until takes, also undefined, also the last', async () => {
    for (const result of [1, undefined, 3]) events.attach('x', () => result);
    const early = await events[trigger]('x', null, {}, (result) => result === undefined);
    const late = await events[trigger]('x', null, {}, (result) => result === 3 && 'truthy');
    expect([early.count(), early.stopped(), late.count(), late.stopped()]).toEqual([
      2,
      true,
      3,
      true,
    ]);
  });

  it('runs every finish listener for an event object that was stopped in dispatch', async () => {
    events.attach('dispatch', stop);
    events.attach('finish', note('a'));
    events.attach('finish', note('b'));
    const event = new Event('dispatch');
    await events[triggerEvent](event);
    expect(event.propagationIsStopped()).toBe(true);
    expect((await events[triggerEvent](event.setName('finish'))).stopped()).toBe(false);
    expect(calls).toEqual(['a', 'b']);
  });

  it('keeps the stop of a nested trigger from the outer one', async () => {
    const inner = new EventManager();
    inner.attach('x', stop);
    events.attach('x', (e) => inner[triggerEvent](e));
    events.attach('x', note('b'));
    const responses = await events[trigger]('x');
    expect([responses.first().stopped(), responses.stopped(), calls]).toEqual([true, false, ['b']]);
  });

  it('keeps the stop of the outer trigger across a nested one', async () => {
    const inner = new EventManager();
    inner.attach('x', note('a'));
    inner.attach('x', note('b'));
    events.attach('x', (e) => (stop(e), inner[triggerEvent](e)));
    events.attach('x', note('never'));
    expect([(await events[trigger]('x')).stopped(), calls]).toEqual([true, ['a', 'b']]);
  });

  it('keeps the outer trigger going after a nested one that stopped and then failed', async () => {
    const inner = new EventManager();
    inner.attach('x', (e) => fail('inner')(e.stopPropagation()));
    events.attach('x', (e) => (async () => inner[triggerEvent](e))().catch(() => {}));
    events.attach('x', note('b'));
    await events[trigger]('x');
    expect(calls).toEqual(['b']);
  });

  it.each([new Error('x'), undefined])('ends at the error %s, and stays usable', async (error) => {
    const handle = events.attach('x', fail(error));
    events.attach('x', note('b'));
    await expect((async () => events[trigger]('x'))()).rejects.toBe(error);
    expect(calls).toEqual([]);
    handle.detach();
    await events[trigger]('x');
    expect(calls).toEqual(['b']);
  });
});

describe('a synchronous trigger that meets a promise', () => {
  it.each([Promise.resolve(false), { then() {} }])(
    'fails with until, and is no veto',
    (promise) => {
      events.attach('x', () => promise);
      events.attach('x', note('b'));
      const until = jest.fn(Boolean);
      expect(refusal(() => events.triggerUntil('x', null, {}, until))).toMatch(
        /^ASYNC_LISTENER: .*triggerAsync.*"x"/,
      );
      expect([until.mock.calls, calls]).toEqual([[], []]);
    },
  );

  it('collects it without until', () => {
    const promise = Promise.resolve();
    events.attach('x', () => promise);
    expect(events.trigger('x').last()).toBe(promise);
  });
});

describe('triggerAsync', () => {
  it('waits for each listener, and gives until what it settled to', async () => {
    events.attach('x', () => tick().then(note('slow', () => false)));
    events.attach(
      'x',
      note('next', () => ({ then: (resolve) => resolve('veto') })),
    );
    events.attach('x', note('never'));
    expect([...(await events.triggerAsync('x', null, {}, Boolean))]).toEqual([false, 'veto']);
    expect(calls).toEqual(['slow', 'next']);
  });

  it('does not wait between synchronous listeners', async () => {
    events.attach('x', note('a'));
    events.attach('x', note('b'));
    const done = events.triggerAsync('x');
    expect(calls).toEqual(['a', 'b']);
    await done;
  });

  it('sees a stop and a detach that come while it waits', async () => {
    events.attach('x', () => tick().then(() => gone.detach()));
    const gone = events.attach('x', note('gone'));
    events.attach('x', (e) => tick().then(() => stop(e)));
    events.attach('x', note('never'));
    expect([(await events.triggerAsync('x')).stopped(), calls]).toEqual([true, []]);
  });

  it('keeps triggers that run side by side apart', async () => {
    events.attach('x', (e) => tick(e.stopPropagation(e.params.stop)));
    events.attach('x', () => {}, { once: true });
    const all = await Promise.all(
      [true, false, false].map((stop) => events.triggerAsync('x', null, { stop })),
    );
    expect(all.map((each) => [each.stopped(), each.count()])).toEqual([
      [true, 1],
      [false, 2],
      [false, 1],
    ]);
  });

  it('rejects, and never throws', async () => {
    const error = new Error('x');
    events.attach('x', () => Promise.reject(error));
    events.attach('y', async () => 1);
    await expect(events.triggerAsync('x')).rejects.toBe(error);
    await expect(events.triggerAsync('y', null, {}, fail(error))).rejects.toBe(error);
    await expect(events.triggerAsync('*')).rejects.toThrow('without "*"');
    await expect(events.triggerEventAsync(null)).rejects.toThrow('an Event');
    await expect(events.triggerParallel('')).rejects.toThrow('an event name');
  });
});

describe('triggerParallel', () => {
  it('starts all in order, and gives the results in that order', async () => {
    events.attach(
      'x',
      note('fast', () => 2),
    );
    events.attach(
      'x',
      note('slow', () => tick().then(() => 1)),
      5,
    );
    events.attach('x', note('quiet'));
    const done = events.triggerParallel('x');
    expect(calls).toEqual(['slow', 'fast', 'quiet']);
    expect([...(await done)]).toStrictEqual([1, 2, undefined]);
  });

  it('waits for a slow listener when two fail, and reports both', async () => {
    const errors = [new Error('rejected'), new Error('thrown')];
    events.attach('x', () => Promise.reject(errors[0]));
    events.attach('x', fail(errors[1]));
    events.attach('x', () => tick().then(note('slow')));
    const error = await events.triggerParallel('x').catch((caught) => caught);
    expect([error.name, error.errors, calls]).toEqual(['AggregateError', errors, ['slow']]);
  });

  it('reports a stop but runs all, with the same params', async () => {
    events.attach('x', (e) => stop(e.setParam('a', 1)));
    events.attach('x', (e) => e.params.a);
    const responses = await events.triggerParallel('x');
    expect([responses.last(), responses.stopped()]).toEqual([1, true]);
  });

  it('does not start a listener that an earlier one detached', async () => {
    events.attach('x', () => later.detach());
    const later = events.attach('x', note('later'));
    expect([[...(await events.triggerParallel('x'))], calls]).toEqual([[true], []]);
  });
});

describe('the listeners of a parallel trigger without params', () => {
  it.each([undefined, null])('have one object in place of %p', async (params) => {
    events.attach('x', (e) => (e.params.seen = true));
    events.attach('x', (e) => e.params.seen);
    expect([...(await events.triggerParallel('x', null, params))]).toEqual([true, true]);
  });
});
