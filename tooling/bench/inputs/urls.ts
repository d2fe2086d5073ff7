import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Context } from '../harness/benchmark.ts';

/**
 * The real URLs of the corpus or, without one, generated ones. `URL` rewrites some and the strict
 * peers refuse others, so only those that `URL` prints back unchanged are kept: on them, all
 * contenders must give the same results.
 */
export function loadUrls({ corpora }: Context): string[] {
  const urls =
    corpora === undefined
      ? Array.from({ length: 10_000 }, (_, index) => generated(index))
      : readFileSync(join(corpora, 'urls/urls.txt'), 'utf8').trimEnd().split('\n');
  const kept = urls.filter((url) => [url, `${url}/`].includes(new URL(url).href));
  // Each becomes a string of its own, as one from the network is, and not a slice of the file.
  return JSON.parse(JSON.stringify(kept)) as string[];
}

function generated(index: number): string {
  const origin = `https://www${index % 97}.example.com`;
  if (index % 10 === 0) return origin;
  if (index % 3 === 0) return `${origin}/playlist?list=PL${(index * 7919).toString(36)}&page=2`;
  return `${origin}/books/${index}/learn-programming.html${index % 7 === 0 ? '#contents' : ''}`;
}
