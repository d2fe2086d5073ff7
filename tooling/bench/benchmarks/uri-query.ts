import type { Race, Sample } from '../harness/benchmark.ts';
import { sample } from '../harness/measure.ts';

// The brackets are raw, since picoquery does not nest encoded ones.
const QUERIES = Array.from({ length: 1000 }, (_, index) =>
  [
    `q=caf%C3%A9+au+lait+${index}`,
    `page=${index % 50}`,
    'filter[status]=open',
    `filter[owner][name]=Ada%20L${index}`,
    'tags[0]=red',
    'tags[1]=a%26b',
  ].join('&'),
);

function run(parse: (query: string) => unknown): Promise<Sample> {
  const batch = (): unknown => {
    let last;
    for (const query of QUERIES) last = parse(query);
    return last;
  };
  return sample(QUERIES.length, batch, () => QUERIES.map((query) => parse(query)));
}

export default {
  title: 'Parse a query of six pairs, with nesting and escapes',
  contenders: {
    async Mortise() {
      const { parseQuery } = await import('@mortise/uri');
      return run((query) => parseQuery(query));
    },
    async picoquery() {
      const { parse } = await import('picoquery');
      const options = { nestingSyntax: 'index' } as const;
      return run((query) => parse(query, options));
    },
    async qs() {
      const { parse } = (await import('qs')).default;
      return run((query) => parse(query));
    },
  },
  targets: { picoquery: 1, qs: 3 },
} satisfies Race;
