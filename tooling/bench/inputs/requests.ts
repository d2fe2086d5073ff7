import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Context } from '../harness/benchmark.ts';

type Pairs = [name: string, value: string][];

/** The head of a browser's request. It has a Host, and no header that announces a body. */
export interface RequestHead {
  method: string;
  target: string;
  headers: Pairs;
}

const ACCEPTS = [
  'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8',
  'image/png,image/*;q=0.8,*/*;q=0.5',
  'text/css,*/*;q=0.1',
  '*/*',
];

/** The captured requests of the corpus or, without one, as many generated ones. */
export function loadRequests({ corpora }: Context): RequestHead[] {
  if (corpora === undefined) return Array.from({ length: 257 }, (_, index) => generated(index));
  const text = readFileSync(join(corpora, 'headers/requests.json'), 'utf8');
  return (JSON.parse(text) as Pairs[]).map(captured);
}

/** The corpus keeps the request line in HTTP/2's pseudo-headers, and holds no bodies. */
function captured(pairs: Pairs): RequestHead {
  const pseudo = (name: string): string => pairs.find((pair) => pair[0] === name)?.[1] ?? '';
  const fields = pairs.filter(([name]) => !name.startsWith(':') && name !== 'content-length');
  return {
    method: pseudo(':method'),
    target: pseudo(':path'),
    headers: [['host', pseudo(':authority')], ...fields],
  };
}

function generated(index: number): RequestHead {
  const host = `www${index % 7}.example.com`;
  const headers: Pairs = [
    ['host', host],
    ['user-agent', `Mozilla/5.0 (X11; Linux x86_64; rv:${index}.0) Gecko/20100101 Firefox`],
    ['accept', ACCEPTS[index % ACCEPTS.length] ?? ''],
    ['accept-language', 'en-US,en;q=0.5'],
    ['accept-encoding', 'gzip, deflate'],
    ['connection', 'keep-alive'],
    ['referer', `http://${host}/page/${index}`],
  ];
  if (index % 2 === 0) headers.push(['cookie', `theme=dark; visit=${index}; id=u${index * 7919}`]);
  return { method: 'GET', target: `/assets/${index}/item.png?v=${index * 31}`, headers };
}
