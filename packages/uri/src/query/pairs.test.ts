import fc from 'fast-check';
import { parseQueryPairs } from '../index.ts';
import { joined } from '../test-support/arbitraries.ts';
import { errorOf } from '../test-support/errors.ts';

describe('parseQueryPairs', () => {
  it('keeps order and repeats, and skips only empty pieces', () => {
    expect(parseQueryPairs('?a=1&&b&=c&a==2&=&')).toEqual([
      ['?a', '1'],
      ['b', ''],
      ['', 'c'],
      ['a', '=2'],
      ['', ''],
    ]);
  });

  it.each([
    ['a+b%2B%20+', 'a b+  '],
    ['%', '%'],
    ['%4%41%zz%2541', '%4A%zz%41'],
    ['%EF%BB%BF%f0%9f%98%80', '\ufeff😀'],
    ['é%A9%C3é', 'é\ufffd\ufffdé'],
    ['\ud800', '\ufffd'],
  ])('decodes %j as %j', (text, decoded) => {
    expect(parseQueryPairs(`${text}=${text}`)).toEqual([[decoded, decoded]]);
  });

  it('decodes any bytes as TextDecoder does', () => {
    const edges = [0, 0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xdf, 0xe0, 0xed];
    const byte = fc.constantFrom(...edges, 0xef, 0xf0, 0xf1, 0xf4, 0xf5, 0xff);
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    fc.assert(
      fc.property(fc.array(byte), (bytes) => {
        const text = bytes.map((each) => `%${each.toString(16).padStart(2, '0')}`).join('');
        expect(parseQueryPairs(`a=${text}`)).toEqual([
          ['a', decoder.decode(new Uint8Array(bytes))],
        ]);
      }),
      { numRuns: 3000 },
    );
  });

  it('agrees with URLSearchParams', () => {
    fc.assert(
      fc.property(joined([...'ab&&==+%2', '%26', '%3D', '%C3%A9'], 12), (text) => {
        expect(parseQueryPairs(text)).toEqual([...new URLSearchParams(text)]);
      }),
      { numRuns: 1000 },
    );
  });

  it('stops past 10,000 pairs, or the limit that it is given', () => {
    expect(parseQueryPairs('a&&'.repeat(10_000))).toHaveLength(10_000);
    const error = errorOf(() => parseQueryPairs('a&'.repeat(10_001)));
    expect(error).toMatchObject({ code: 'TOO_MANY_PAIRS', part: 'query', offset: 20_000 });
    expect(error.message).toContain('10000 pairs (maxPairs)');
    expect(parseQueryPairs('a&'.repeat(10_001), { maxPairs: Infinity })).toHaveLength(10_001);
    expect(() => parseQueryPairs('a', { maxPairs: 0 })).toThrow('maxPairs');
    expect(() => parseQueryPairs('a', { maxPairs: NaN })).toThrow('maxPairs');
  });

  it('refuses what is no text', () => {
    expect(errorOf(() => parseQueryPairs(null as never)).code).toBe('INVALID_VALUE');
  });
});
