import { isUri, parseQuery, parseQueryPairs, Uri, UriTemplate } from '@mortise/uri';
import type { Gauge } from '../harness/benchmark.ts';
import { growth, liveHeap, megabytes } from '../harness/measure.ts';

const NO_LIMITS = { maxPairs: Infinity, maxDepth: Infinity };

function probe(
  size: number,
  input: (size: number) => string,
  work: (text: string) => unknown,
): () => Promise<string> {
  return () =>
    growth(size, (count) => {
      const text = input(count);
      return () => work(text);
    });
}

const longPath = (count: number): string => `http://h${'/seg%20ment'.repeat(count)}`;
const dots = (count: number): string => 'a/./'.repeat(count) + '../'.repeat(count);
const pairs = (count: number): string =>
  Array.from({ length: count }, (_, index) => `name${index}=a%20b`).join('&');
const nest = (text: string): unknown => parseQuery(text, NO_LIMITS);

export default {
  title: 'Time at ten times the size, and memory',
  probes: {
    'a long path, parsed and printed': probe(1000, longPath, (text) => new Uri(text).toString()),
    'a long path, checked': probe(1000, longPath, isUri),
    'a long path, made relative': probe(500, longPath, (text) =>
      new Uri(`${text}/a`).makeRelative(`${text}/b/c`),
    ),
    'dot segments, resolved': probe(500, dots, (text) => Uri.merge('http://h/a/b', text)),
    'dot segments, normalized': probe(500, dots, (text) => new Uri(text).normalize()),
    'pairs, as a list': probe(1000, pairs, (text) => parseQueryPairs(text)),
    'pairs, as an object': probe(1000, pairs, nest),
    // The engine's own cost for a large object does not grow evenly, and is part of the line above.
    'the same names in a bare object, without Mortise': probe(1000, pairs, (text) => {
      const object = Object.create(null) as Record<string, string>;
      for (const pair of text.split('&')) object[pair.slice(0, pair.indexOf('='))] = pair;
      return object;
    }),
    'pairs, one of them set': probe(1000, pairs, (text) =>
      new Uri(`?${text}`).setQueryParam('name7', 'x'),
    ),
    'pairs without a sign': probe(1000, (count) => 'a&'.repeat(count), nest),
    'pairs with bad escapes': probe(1000, (count) => 'a=%FF%&'.repeat(count), nest),
    'appends to an object': probe(1000, (count) => `a[b]=1${'&a[]=1'.repeat(count)}`, nest),
    'brackets, nested': probe(1000, (count) => `a${'[b]'.repeat(count)}=1`, nest),
    'brackets, never closed': probe(1000, (count) => `a${'['.repeat(count)}]=1`, nest),
    'memory of 10,000 pairs with sparse indices': async () => {
      const text = pairs(10_000).replaceAll('=', '[1000][1000]=');
      const before = liveHeap();
      const query = parseQuery(text);
      return `${megabytes(liveHeap() - before)} for ${Object.keys(query).length} names`;
    },
    'template expressions': probe(
      500,
      (count) => '/a{/b}{?c*}'.repeat(count),
      (text) => new UriTemplate(text).expand({ b: 'x y', c: [1, 2] }),
    ),
  },
} satisfies Gauge;
