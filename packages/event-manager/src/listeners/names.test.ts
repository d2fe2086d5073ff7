import fc from 'fast-check';
import { matches } from './names.ts';

describe('a pattern', () => {
  it.each([
    ['*', 'a.b', true],
    ['a.*', 'a.b.c', true],
    ['a.*', 'a.', true],
    ['a.*', 'axb', false],
    ['*.post', 'post', false],
    ['ab*ba', 'aba', false],
    ['a*b*c', 'acbc', true],
    ['(a+)*', '(a+)\n', true],
  ])('%j on %j gives %s', (pattern, name, expected) => {
    expect(matches(pattern, name)).toBe(expected);
  });

  it('agrees with a regular expression', () => {
    const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 6 });
    const patterns = fc.tuple(text('a', 'b', '*'), text('a', 'b')).map((parts) => parts.join('*'));
    fc.assert(
      fc.property(patterns, text('a', 'b'), (pattern, name) => {
        expect(matches(pattern, name)).toBe(
          new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(name),
        );
      }),
      { numRuns: 2000 },
    );
  });

  it('does not go back over a long name', () => {
    expect(matches(`${'*a'.repeat(50)}*b`, 'a'.repeat(100_000))).toBe(false);
  });
});
