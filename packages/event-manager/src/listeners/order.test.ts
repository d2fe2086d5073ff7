import { EventManager } from '../index.ts';
import { refusal } from '../test-support/calls.ts';

/** Attaches listeners written as `id`, `id<later` or `id>earlier`, and gives their call order. */
function orderOf(listeners: string, events = new EventManager()) {
  for (const text of listeners.split(' ')) {
    const ids = (sign) =>
      [...text.matchAll(new RegExp(`${sign}(\\w+)`, 'g'))].map((match) => match[1]);
    const [id] = ids('^');
    events.attach('x', () => id, { id, before: ids('<'), after: ids('>') });
  }
  return [...events.trigger('x')].join(' ');
}

const permutations = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, index) =>
        permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]),
      );

describe('priority', () => {
  it('runs higher first, and equal ones in attach order', () => {
    const events = new EventManager();
    [-1, 1, 0, 1.5, undefined, Number.MAX_VALUE, -Number.MAX_VALUE, 1].forEach((priority, index) =>
      events.attach('x', () => index, priority),
    );
    expect([...events.trigger('x')]).toEqual([5, 3, 1, 4, 7, 2, 0, 6]);
  });

  it('puts patterns after names only in a tie, and keeps them in attach order', () => {
    const events = new EventManager();
    ['*', 'x*', 'x', '*'].forEach((name, index) => events.attach(name, () => index));
    events.attach('*x', () => 'high', 2);
    expect([...events.trigger('x')]).toEqual(['high', 2, 0, 1, 3]);
  });
});

describe('before and after', () => {
  it.each(['a<b b<c c', 'a b>a c>b', 'a b>a<c c', 'a<b b>a<c c>b'])(
    'give a, b, c for %s in any attach order',
    (listeners) => {
      for (const each of permutations(listeners.split(' ')))
        expect(orderOf(each.join(' '))).toBe('a b c');
    },
  );

  it('overrule priority', () => {
    const events = new EventManager();
    events.attach('x', () => 'high', { id: 'high', priority: 100 });
    events.attach('*', () => 'low', { before: 'high', priority: -100 });
    expect([...events.trigger('x')]).toEqual(['low', 'high']);
  });

  it.each([
    ['a b c d<b', 'a d b c'],
    ['a>c b c d', 'b c a d'],
    ['a<c b c>a', 'a b c'],
    ['a>c b>c c d', 'c a b d'],
    ['a b c<a d<a', 'c d a b'],
    ['a b>d c d<a', 'd a b c'],
    ['a>d b c<a d', 'b c d a'],
    ['t m p<t q<t>p', 'p q t m'],
    ['t a<t b<t c<b', 'a c b t'],
    ['a>c b c<b', 'c a b'],
    ['a>b>d b c d e', 'b c d a e'],
  ])('move a listener no further than they must: %s runs as %s', (listeners, expected) => {
    expect(orderOf(listeners)).toBe(expected);
  });

  it('ignore an id that is not attached, or no longer', () => {
    const events = new EventManager();
    events.attach('y', () => {}, { id: 'elsewhere' });
    const last = events.attach('x', () => 'last', { id: 'last', priority: 0 });
    expect(orderOf('a>last>elsewhere b<nobody', events)).toBe('b last a');
    last.detach();
    expect([...events.trigger('x')]).toEqual(['a', 'b']);
  });

  it('count for every listener that has the id', () => {
    expect(orderOf('z>a a b a c')).toBe('a b a z c');
  });

  it.each(['<', '>'])('order a chain of 1,000 that is linked by %s', (sign) => {
    const ids = Array.from({ length: 1000 }, (_, index) => `n${index}`);
    const linked = ids.map((id, index) => `${id}${sign}n${sign === '<' ? index - 1 : index + 1}`);
    expect(orderOf(linked.join(' '))).toBe(ids.toReversed().join(' '));
  });
});

describe('a cycle', () => {
  it.each([
    ['z>a a>b b>c', 'c>a', 'a after b after c after a'],
    ['a<b', 'b<a', 'a after b after a'],
    ['a<c b>c<a', 'c', 'a after b after c after a'],
    ['z', 'a<a', 'a after a'],
  ])('among %s and %s is refused by its ids, and leaves the rest', (present, closing, cycle) => {
    const events = new EventManager();
    const before = orderOf(present, events);
    expect(refusal(() => orderOf(closing, events))).toBe(
      `ORDER_CYCLE: Expected no cycle, got ${cycle}`,
    );
    expect([...events.trigger('x')].join(' ')).toBe(before);
  });

  it.each([[['other', 'x']], ['*'], ['x*']])('is refused when %j closes it', (names) => {
    const events = new EventManager();
    orderOf('a<b b', events);
    expect(refusal(() => events.attach(names, () => {}, { before: 'a', after: 'b' }))).toMatch(
      /^ORDER_CYCLE.*\(no id\)/,
    );
    expect(events.getEvents()).toEqual(['x']);
  });

  it('is found at the end of a path that is longer than the call stack', () => {
    const length = 30_000;
    const records = Array.from({ length }, (_, index) => ({
      listener() {},
      priority: 1,
      id: `n${index}`,
      after: [`n${index + 1 < length ? index + 1 : index - 1}`],
    }));
    const events = new EventManager([], { sharedManager: { getListeners: () => records } });
    expect(refusal(() => events.trigger('x'))).toMatch(/got n29998 after n29999 after n29998$/);
  });

  it('is none where two paths meet', () => {
    expect(orderOf('a>b>c b>d c>d d')).toBe('d b c a');
  });

  it('is none across different events', () => {
    const events = new EventManager();
    events.attach('y', () => {}, { id: 'b', before: 'a' });
    expect(orderOf('b a<b', events)).toBe('a b');
  });

  it('between patterns that only overlap fails the trigger that joins them', () => {
    const events = new EventManager();
    events.attach('a*', () => 'a', { id: 'a', before: 'b' });
    events.attach('*b', () => 'b', { id: 'b', before: 'a' });
    expect(refusal(() => events.trigger('ab'))).toMatch(/^ORDER_CYCLE.*a after b after a/);
    expect([...events.trigger('a')]).toEqual(['a']);
  });
});
