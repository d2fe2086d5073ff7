import { parseQuery } from '@mortise/uri';
import fc from 'fast-check';
import { Params, UploadedFile } from './index.ts';
import { usage } from './test-support/messages.ts';

describe('Params', () => {
  it('is made from text, an object or pairs', () => {
    const pairs = [
      ['a', '1 2'],
      ['b[c]', '1'],
    ];
    const inits = [
      'a=1+2&b[c]=1',
      { a: '1 2', b: { c: true }, d: null },
      pairs,
      new Map(pairs),
      new URLSearchParams(pairs),
      new Params(pairs),
    ];
    for (const init of inits) expect([...new Params(init)]).toEqual(pairs);
  });

  it('keeps the order and every value of a name', () => {
    const params = new Params('a=1&b=&a=3');
    expect([params.get('a'), params.getAll('a'), params.count()]).toEqual(['1', ['1', '3'], 3]);
    expect([params.get('b', 'x'), params.get('c'), params.get('c', 0), params.getAll('c')]).toEqual(
      ['', null, 0, []],
    );
    expect([params.has('b'), params.has('B')]).toEqual([true, false]);
  });

  it('sets a name where it first stood, appends and removes', () => {
    const params = new Params('a=1&b=2&c=3&b=4');
    expect(params.set('b', '5').set('d', '6').toString()).toBe('a=1&b=5&c=3&d=6');
    expect(params.append('a', '7').remove('c').toString()).toBe('a=1&b=5&d=6&a=7');
  });

  it('can be changed while it is iterated', () => {
    const params = new Params('a=1&b=2');
    for (const [name, value] of params) params.remove(name).append(name.toUpperCase(), value);
    expect(params.toString()).toBe('A=1&B=2');
  });

  it('prints a number as text, and refuses a missing value', () => {
    expect(new Params().set('a', 0).toString()).toBe('a=0');
    expect(() => new Params().set('a', undefined)).toThrow(usage('INVALID_ARGUMENT'));
    expect(() => new Params(5)).toThrow(usage('INVALID_ARGUMENT'));
  });

  it('treats __proto__ and constructor as ordinary names', () => {
    const params = new Params('__proto__[x]=1&constructor=2');
    expect(JSON.stringify(params)).toBe('{"__proto__":{"x":"1"},"constructor":"2"}');
    expect([new Params().get('constructor'), {}['x']]).toEqual([null, undefined]);
    expect(new Params(JSON.parse('{"__proto__":"1"}')).toString()).toBe('__proto__=1');
  });

  it('holds and nests files', () => {
    const [a, b] = ['a', 'b'].map((filename) => new UploadedFile('', { filename }));
    const files = new Params({ 'docs[]': [a, b], one: a });
    expect(files.getAll('docs[]')).toEqual([a, b]);
    expect(files.toArray()).toEqual({ docs: [a, b], one: a });
    expect(files.toString()).toBe('docs%5B%5D=a&docs%5B%5D=b&one=a');
  });

  it('prints text that reads back the same, and nests as parseQuery does', () => {
    const name = fc.oneof(
      fc.string({ unit: 'grapheme' }),
      fc.constantFrom('a', 'a[]', 'a[0]', 'a[b]', 'a[b][]'),
    );
    fc.assert(
      fc.property(fc.array(fc.tuple(name, fc.string({ unit: 'binary' }))), (pairs) => {
        const params = new Params(pairs);
        expect([...new Params(params.toString())]).toEqual(pairs);
        expect([...new URLSearchParams(params.toString())]).toEqual(pairs);
        expect(JSON.stringify(params.toArray())).toBe(
          JSON.stringify(parseQuery(params.toString())),
        );
      }),
    );
  });
});
