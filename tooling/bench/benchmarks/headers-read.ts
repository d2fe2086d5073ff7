import type { Context, Race, Sample } from '../harness/benchmark.ts';
import { sample } from '../harness/measure.ts';
import { loadRequests } from '../inputs/requests.ts';

const OFFERS = ['application/json', 'text/html', 'image/png'];

type Answer = [type: string | undefined, cookie: string | undefined, agent: string | undefined];

/**
 * Every contender starts from the flat list that a parser gives, and builds its own container. The
 * cookie that it reads is the request's last one that is neither quoted nor escaped, as libraries
 * decode those differently.
 */
function run(context: Context, read: (raw: string[], cookie: string) => Answer): Promise<Sample> {
  const requests = loadRequests(context).map(({ headers }) => {
    const cookies = headers.find(([name]) => name === 'cookie')?.[1].split('; ');
    const cookie = cookies?.findLast((pair) => !/["%]/.test(pair))?.split('=')[0] ?? 'session';
    return { raw: headers.flat(), cookie };
  });
  return sample(requests.length, () => requests.map(({ raw, cookie }) => read(raw, cookie)));
}

const race: Race = {
  title: 'Request headers: build the container, negotiate Accept, read a cookie and one line',
  targets: { 'negotiator with cookie': 2.5, '@remix-run/headers': 4 },
  contenders: {
    async Mortise(context) {
      const { Headers } = await import('@mortise/http-headers');
      return run(context, (raw, cookie) => {
        const headers = Headers.fromRaw(raw);
        const accept = headers.getOne('accept');
        return [
          accept ? accept.negotiate(OFFERS) : OFFERS[0],
          headers.getOne('cookie')?.get(cookie),
          headers.getLine('user-agent'),
        ];
      });
    },

    async 'negotiator with cookie'(context) {
      const { default: Negotiator } = await import('negotiator');
      const { parse } = await import('cookie');
      return run(context, (raw, cookie) => {
        // The container of these two is an object with lower-case names, as Node builds it.
        const headers: Record<string, string> = {};
        for (let i = 0; i < raw.length; i += 2) headers[raw[i]!.toLowerCase()] = raw[i + 1]!;
        return [
          new Negotiator({ headers }).mediaType(OFFERS),
          headers['cookie'] === undefined ? undefined : parse(headers['cookie'])[cookie],
          headers['user-agent'],
        ];
      });
    },

    async '@remix-run/headers'(context) {
      const { default: SuperHeaders } = await import('@remix-run/headers');
      return run(context, (raw, cookie) => {
        const headers = new SuperHeaders();
        for (let i = 0; i < raw.length; i += 2) headers.append(raw[i]!, raw[i + 1]!);
        return [
          headers.has('accept') ? (headers.accept.getPreferred(OFFERS) ?? undefined) : OFFERS[0],
          headers.cookie.get(cookie) ?? undefined,
          headers.get('user-agent') ?? undefined,
        ];
      });
    },
  },
};

export default race;
