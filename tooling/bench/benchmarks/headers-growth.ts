import type { Headers } from '@mortise/http-headers';
import type { Gauge } from '../harness/benchmark.ts';
import { growth } from '../harness/measure.ts';

/** Ten times these are about the default limits: a head of 64 KiB, and 1,000 lines. */
const VALUE_SIZE = 6400;
const BLOCK_SIZE = 1600;

/** About `size` characters of pieces, each with a number of its own in place of `#`. */
function fill(piece: string, size: number): string {
  const count = Math.ceil(size / (piece.length + 5));
  return Array.from({ length: count }, (_, i) => piece.replace('#', `${100_000 + i}`)).join('');
}

/** Reads a block of `start`, many pieces and `end`, and parses every line of it. */
function probe(
  [start, piece, end = '']: [start: string, piece: string, end?: string],
  read?: (headers: Headers) => unknown,
): () => Promise<string> {
  return async () => {
    const { Headers } = await import('@mortise/http-headers');
    return growth(start === '' ? BLOCK_SIZE : VALUE_SIZE, (size) => {
      const text = start + fill(piece, size) + end;
      return () => {
        const headers = Headers.fromString(text);
        return read ? read(headers) : headers.validate();
      };
    });
  };
}

const gauge: Gauge = {
  title: 'Headers: the time to parse ten times the characters',
  probes: {
    'many lines': probe(['', 'X-#: value\r\n']),
    'many lines of one list': probe(['', 'Vary: X-#\r\n']),
    'one folded line': probe(['X: a', '\r\n word#']),
    Accept: probe(['Accept: ', 'text/x-#;q=0.5, '], (headers) =>
      headers.getOne('accept')?.negotiate(['text/html']),
    ),
    Cookie: probe(['Cookie: ', 'c#=value; '], (headers) => headers.getOne('cookie')?.get('none')),
    'Set-Cookie': probe(['Set-Cookie: a=b', '; Expires=#'], (headers) =>
      headers.getOne('set-cookie')?.getExpires(),
    ),
    'Content-Type': probe(['Content-Type: a/b', '; p#="x;y"']),
    'Cache-Control': probe(['Cache-Control: ', 'd#="a,b", ']),
    'WWW-Authenticate': probe(['WWW-Authenticate: Digest a=b', ', p#="x"']),
    Link: probe(['Link: ', '</page/#>; rel="next", ']),
    'a quote that never closes': probe(['Content-Disposition: a; b="', '\\"#;']),
    'comments that never close': probe(['Via: 1.1 a ', '(#,']),
    'a date of spaces': probe(['Date: Sun,', '      ', 'x']),
  },
};

export default gauge;
