import fc from 'fast-check';
import { buildQuery, parseQuery, Uri } from '../index.ts';
import { errorOf } from '../test-support/errors.ts';

describe('buildQuery', () => {
  it.each([
    [{ a: [1] }, 'a%5B0%5D=1'],
    [{ a: { b: { c: 'x y' } } }, 'a%5Bb%5D%5Bc%5D=x%20y'],
    [{ a: true, b: false, c: 0, d: '' }, 'a=1&b=0&c=0&d='],
    [{ a: new Date(0) }, 'a=1970-01-01T00%3A00%3A00.000Z'],
    [{ a: null, b: undefined, c: [], d: [null, 1] }, 'd%5B1%5D=1'],
    [{ '&=': "+%#!'()*~é" }, '%26%3D=%2B%25%23%21%27%28%29%2A~%C3%A9'],
    [{ a: new Uri('/b'), c: new URL('s:d') }, 'a=%2Fb&c=s%3Ad'],
    [new Map([['a', new Map([[1, 2]])]]), 'a%5B1%5D=2'],
  ])('writes %j as %j', (query, text) => {
    expect(buildQuery(query)).toBe(text);
  });

  it('writes each pair of a URLSearchParams, in order', () => {
    const params = new URLSearchParams('a=1&b[]=x+y&a=2');
    expect(buildQuery(params)).toBe('a=1&b%5B%5D=x%20y&a=2');
  });

  it('reads the pairs of a collection that has no properties to read', () => {
    class Pairs {
      #map = new Map([['a', '1']]);
      get(name: string) {
        return this.#map.get(name);
      }
      [Symbol.iterator]() {
        return this.#map.entries();
      }
    }
    expect(new Uri('/').setQuery(new Pairs()).toString()).toBe('/?a=1');
    expect(buildQuery({ b: new Pairs(), c: { get: 1 } })).toBe('b%5Ba%5D=1&c%5Bget%5D=1');
  });

  it('writes a bigint in full', () => {
    expect(buildQuery({ a: 2n ** 64n })).toBe('a=18446744073709551616');
  });

  it.each([
    [{ a: new Date(NaN) }],
    [{ a: new Set([1]) }],
    [{ a: () => 1 }],
    [{ a: Symbol() }],
    [{ a: new Uint8Array(1) }],
    [{ a: { *[Symbol.iterator]() {} } }],
    [new Uri('?a=1')],
    ['a=1'],
  ])('refuses %p, which it could only lose', (query) => {
    expect(errorOf(() => buildQuery(query as object)).code).toBe('INVALID_VALUE');
  });

  it('stops at a cycle, and at the depth that parseQuery stops at', () => {
    const cycle: Record<string, unknown> = {};
    cycle['a'] = cycle;
    expect(errorOf(() => buildQuery(cycle)).code).toBe('QUERY_TOO_DEEP');
    expect(buildQuery({ a: [1] }, { maxDepth: 1 })).toBe('a%5B0%5D=1');
    expect(() => buildQuery({ a: [[1]] }, { maxDepth: 1 })).toThrow('maxDepth');
  });

  it('is undone by parseQuery', () => {
    // The notation cannot tell brackets in a key from nesting, nor a key `0` from an index.
    const key = fc
      .oneof(fc.string({ unit: 'binary' }), fc.constantFrom('__proto__', 'toJSON', 'a.b', '7'))
      .filter((text) => !/^0?$|[[\]]/.test(text));
    const { object } = fc.letrec((tie) => ({
      object: fc.dictionary(key, tie('value'), { minKeys: 1, maxKeys: 3 }),
      value: fc.oneof(
        { maxDepth: 3 },
        fc.string({ unit: 'binary' }),
        fc.array(tie('value'), { minLength: 1, maxLength: 3 }),
        tie('object'),
      ),
    }));
    fc.assert(
      fc.property(object, (query) => {
        const text = buildQuery(query);
        expect(Uri.validateQueryFragment(text)).toBe(true);
        expect(JSON.stringify(parseQuery(text))).toBe(JSON.stringify(query));
      }),
    );
  });
});
