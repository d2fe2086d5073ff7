import fc from 'fast-check';
import { Uri, UriTemplate } from './index.ts';
import { joined } from './test-support/arbitraries.ts';

const UNRESERVED = /[A-Za-z\d._~-]/;
const hex = (byte: number) => byte.toString(16).padStart(2, '0');
const text = joined([...'%%25aB:@/?#[]! |\né😀\ud800', '%25', '%5B', '%5d', '%2F'], 12);

/** The rule, one character at a time. */
function encodeSlowly(input: string, delimiters: string): string {
  return input.replace(/%[\da-fA-F]{2}|[^]/gu, (piece) =>
    piece.length === 3 || UNRESERVED.test(piece) || `!$&'()*+,;=${delimiters}`.includes(piece)
      ? piece
      : Array.from(Buffer.from(piece), (byte) => `%${hex(byte).toUpperCase()}`).join(''),
  );
}

describe('percent-encoding', () => {
  it.each<[string, string, (input: string) => string]>([
    ['user info', ':', (input) => Uri.encodeUserInfo(input)],
    ['a path', ':@/', (input) => Uri.encodePath(input)],
    ['a query', ':@/?', (input) => Uri.encodeQueryFragment(input)],
    ['a reserved expansion', ':@/?#[]', (input) => new UriTemplate('{+input}').expand({ input })],
  ])('of %s keeps escapes and %j, and encodes the rest', (_, delimiters, encode) => {
    fc.assert(
      fc.property(text, (input) => {
        expect(encode(input)).toBe(encodeSlowly(input, delimiters));
      }),
      { numRuns: 1000 },
    );
  });

  it('is normalized for every byte, in either case', () => {
    for (let byte = 0; byte < 256; byte++) {
      const char = String.fromCharCode(byte);
      const [lower, upper] = [hex(byte), hex(byte).toUpperCase()];
      const normal = UNRESERVED.test(char) ? char : `%${upper}`;
      const uri = new Uri(`?%${lower}%${upper}%${lower[0]}${upper[1]}%${upper[0]}${lower[1]}`);
      expect(uri.normalize().getQuery()).toBe(normal.repeat(4));
    }
  });
});
