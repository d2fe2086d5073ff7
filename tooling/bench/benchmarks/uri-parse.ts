import type { Context, Race, Sample } from '../harness/benchmark.ts';
import { sample } from '../harness/measure.ts';
import { loadUrls } from '../inputs/urls.ts';

type Read = (url: string) => [host: string, path: string, query: string];

function run(context: Context, read: Read): Promise<Sample> {
  const urls = loadUrls(context);
  const batch = (): number => {
    let length = 0;
    for (const url of urls) {
      const parts = read(url);
      length += parts[0].length + parts[1].length + parts[2].length;
    }
    return length;
  };
  // `URL` gives an empty path as `/`, and the query with its `?`. fast-uri rewrites `%2f` as `%2F`.
  const result = (): unknown =>
    urls
      .map(read)
      .map(([host, path, query]) => [host, path || '/', query.replace(/^\?/, '')].join(' '))
      .map((parts) => parts.replace(/%../g, (escape) => escape.toUpperCase()));
  return sample(urls.length, batch, result);
}

export default {
  title: 'Parse the URLs; read host, path and query',
  contenders: {
    async Mortise(context) {
      const { Uri } = await import('@mortise/uri');
      return run(context, (url) => {
        const uri = new Uri(url);
        return [uri.getHost() ?? '', uri.getPath(), uri.getQuery() ?? ''];
      });
    },
    URL: (context) =>
      run(context, (url) => {
        const { hostname, pathname, search } = new URL(url);
        return [hostname, pathname, search];
      }),
    async '@hyperjump/uri'(context) {
      const { parseUri } = await import('@hyperjump/uri');
      return run(context, (url) => {
        const { host, path, query } = parseUri(url);
        return [host ?? '', path, query ?? ''];
      });
    },
    async 'fast-uri'(context) {
      const { parse } = (await import('fast-uri')).default;
      return run(context, (url) => {
        const { host, path, query } = parse(url);
        return [host ?? '', path ?? '', query ?? ''];
      });
    },
  },
  targets: { URL: 2, '@hyperjump/uri': 2 },
} satisfies Race;
