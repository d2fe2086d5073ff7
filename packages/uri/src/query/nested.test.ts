import fc from 'fast-check';
import { parseQuery, Uri, type QueryValue } from '../index.ts';
import { joined } from '../test-support/arbitraries.ts';
import { errorOf } from '../test-support/errors.ts';

const leaves = (value: QueryValue): string[] =>
  typeof value === 'string' ? [value] : Object.values(value).flatMap(leaves);

describe('parseQuery', () => {
  it.each([
    ['', {}],
    ['a[b]=1&a%5Bc%5d[d]=2', { a: { b: '1', c: { d: '2' } } }],
    ['a[]=1&a[]=2', { a: ['1', '2'] }],
    ['a[0]=1&a[1]=2&a[]=3', { a: ['1', '2', '3'] }],
    ['a[0][b]=1&a[1][b]=2&a[0][c]=3', { a: [{ b: '1', c: '3' }, { b: '2' }] }],
    ['a[][b]=1&a[][c]=2', { a: [{ b: '1' }, { c: '2' }] }],
    ['a=1&a=2&a=3', { a: ['1', '2', '3'] }],
    ['a[1]=1&a[0]=2', { a: { 0: '2', 1: '1' } }],
    ['a[0]=1&a[2]=2', { a: { 0: '1', 2: '2' } }],
    ['a[999999999]=x', { a: { 999999999: 'x' } }],
    ['a[1073741824]=x&a[1]=y', { a: { 1073741824: 'x', 1: 'y' } }],
    ['a[00]=1&b[-0]=2&c[+]=3', { a: { '00': '1' }, b: { '-0': '2' }, c: { ' ': '3' } }],
    ['a[]=1&a[length]=2', { a: { 0: '1', length: '2' } }],
    ['a.b+c=1&0=2&=3', { 'a.b c': '1', 0: '2', '': '3' }],
    ['a=1&a[b]=2', { a: { 0: '1', b: '2' } }],
    ['a[b]=1&a=2&a[]=3', { a: { b: '1', 0: '2', 1: '3' } }],
    ['a=1&a[]=2', { a: ['1', '2'] }],
    ['a[0]=1&a[0]=2', { a: [['1', '2']] }],
  ])('reads %j as %j', (text, expected) => {
    expect(parseQuery(text)).toEqual(expected);
  });

  it.each(['a[b', 'a]', 'a[b]c', 'a[b]c]', 'a[b]c[d]', 'a[[b]]', 'a[b]]', '[a]', '[]'])(
    'keeps %j as a plain name',
    (name) => {
      expect(parseQuery(`${name}=1`)).toEqual({ [name]: '1' });
    },
  );

  it('keeps a long list a list', () => {
    expect(parseQuery('a[]=x&'.repeat(50))).toEqual({ a: Array(50).fill('x') });
  });

  it('takes the names of Object.prototype as ordinary ones', () => {
    const query = parseQuery('__proto__[x]=1&constructor[prototype][x]=2&a[]=3&a[__proto__][x]=4');
    expect(JSON.stringify(query)).toBe(
      '{"__proto__":{"x":"1"},"constructor":{"prototype":{"x":"2"}},"a":{"0":"3","__proto__":{"x":"4"}}}',
    );
    expect(['x' in {}, 'toString' in query]).toEqual([false, false]);
  });

  it('drops no value, however the names clash', () => {
    const name = joined(['[]', '[0]', '[1]', '[2]', '[b]', '[length]', '[', ']'], 3);
    fc.assert(
      fc.property(fc.array(name, { maxLength: 10 }), (names) => {
        const query = parseQuery(names.map((each, index) => `a${each}=${index}`).join('&'));
        expect(leaves(query).sort()).toEqual(Object.keys(names));
      }),
      { numRuns: 2000 },
    );
  });

  it('stops past 32 levels, or the limit that it is given', () => {
    const deep = (levels: number) => `x&a${'[b]'.repeat(levels)}=1`;
    expect(leaves(parseQuery(deep(32)))).toEqual(['', '1']);
    const error = errorOf(() => parseQuery(deep(33)));
    expect(error).toMatchObject({ code: 'QUERY_TOO_DEEP', part: 'query', offset: 2 });
    expect(error.message).toContain('32 levels (maxDepth)');
    expect(leaves(parseQuery(deep(33), { maxDepth: 33 }))).toEqual(['', '1']);
  });
});

describe('getQueryAsArray', () => {
  it('gives the same view, under the same limits', () => {
    expect(new Uri('/').getQueryAsArray()).toEqual({});
    expect(new Uri('?a[b]=1#c').getQueryAsArray()).toEqual({ a: { b: '1' } });
    expect(() => new Uri('?a&b').getQueryAsArray({ maxPairs: 1 })).toThrow('maxPairs');
  });
});
