import type { Context, Race, Sample } from '../harness/benchmark.ts';
import { sample } from '../harness/measure.ts';
import { loadUrls } from '../inputs/urls.ts';

const REFERENCES = [
  'chapter-2.html',
  '../images/cover.png',
  './notes/a.md#top',
  '/search?q=uri&page=2',
  '?page=3',
  '#contents',
  '//cdn.example.com/lib/app.js',
  'https://example.org/a/b?c=d',
  '../../a/./b/../c',
];

function run(
  context: Context,
  merge: (base: string, reference: string) => string,
): Promise<Sample> {
  const cases = loadUrls(context).map((base, index) => ({
    base,
    reference: REFERENCES[index % REFERENCES.length] ?? '',
  }));
  const batch = (): number => {
    let sum = 0;
    // Reading a character makes the engine finish a string that was built in pieces.
    for (const { base, reference } of cases) sum += merge(base, reference).charCodeAt(8);
    return sum;
  };
  // `URL` gives an empty path as `/`.
  const result = (): unknown =>
    cases.map(({ base, reference }) => merge(base, reference).replace(/\/\/[^/?#]*\/?/, addSlash));
  return sample(cases.length, batch, result);
}

function addSlash(authority: string): string {
  return authority.endsWith('/') ? authority : `${authority}/`;
}

export default {
  title: 'Resolve mixed references against the URLs, and print them',
  contenders: {
    async Mortise(context) {
      const { Uri } = await import('@mortise/uri');
      return run(context, (base, reference) => Uri.merge(base, reference).toString());
    },
    URL: (context) => run(context, (base, reference) => new URL(reference, base).href),
    async 'fast-uri'(context) {
      const { resolve } = (await import('fast-uri')).default;
      return run(context, (base, reference) => resolve(base, reference));
    },
  },
  targets: { URL: 1, 'fast-uri': 3 },
} satisfies Race;
