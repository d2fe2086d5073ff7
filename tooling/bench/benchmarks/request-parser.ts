import { createRequire } from 'node:module';
import type { Context, Race, Sample } from '../harness/benchmark.ts';
import { sample } from '../harness/measure.ts';
import { loadRequests } from '../inputs/requests.ts';

/** How a contender turns bytes into its own kind of request, and how that is read. */
interface Reader<T> {
  parse(bytes: Buffer): T | undefined;
  line(request: T): [method: string, target: string];

  fields(request: T): string[];
}

/** What both peers hand to their callback. */
interface Head {
  method: string;
  url: string;
  headers: string[];
}

/** The part of Node's own parser that its server uses. It has no public types. */
interface NativeModule {
  methods: string[];
  HTTPParser: Record<'REQUEST' | 'kOnHeadersComplete', number> &
    (new () => Record<number, unknown> & {
      initialize(type: number, resource: object): void;
      execute(bytes: Buffer): number | Error;
    });
}

/**
 * The requests come on one connection, each in a piece of its own. Every contender splits all the
 * header lines, and the method and the target are read. The results compare every line.
 */
function run<T>(context: Context, reader: Reader<T>): Promise<Sample> {
  const pieces = loadRequests(context).map(({ method, target, headers }) => {
    const lines = headers.map(([name, value]) => `${name}: ${value}\r\n`).join('');
    return Buffer.from(`${method} ${target} HTTP/1.1\r\n${lines}\r\n`, 'latin1');
  });
  const readAll = (read: (request: T) => unknown) => (): unknown[] =>
    pieces.map((piece) => {
      const request = reader.parse(piece);
      if (request === undefined) throw new Error('Expected each piece to give a request.');
      return read(request);
    });
  return sample(
    pieces.length,
    readAll((request) => reader.line(request)),
    readAll((request) => [reader.line(request), reader.fields(request)]),
  );
}

async function mortise(context: Context, buildsHeaders: boolean): Promise<Sample> {
  const { RequestParser } = await import('@mortise/http-request');
  const parser = new RequestParser();
  return run(context, {
    parse(bytes) {
      const [request] = parser.push(bytes);
      if (buildsHeaders) request?.getHeaders();
      return request;
    },
    line: (request) => [request.getMethod(), request.getTarget()],
    fields: (request) => request.getHeaders().toPairs().flat(),
  });
}

/** `connect` sets a peer's parser up, and gives the function that feeds it. */
function peer(connect: (onHead: (head: Head) => void) => (bytes: Buffer) => unknown): Reader<Head> {
  let last: Head | undefined;
  const execute = connect((head) => (last = head));
  return {
    parse: (bytes) => (execute(bytes) === bytes.length ? last : undefined),
    line: ({ method, url }) => [method, url],
    fields: ({ headers }) => headers,
  };
}

const race: Race = {
  title: 'Parse requests from bytes; split the header lines, read the method and the target',
  targets: { 'http-parser-js': 3, "Node's llhttp": 0.8 },
  contenders: {
    Mortise: (context) => mortise(context, false),
    // More than the peers do: they stop at a plain list of names and values.
    'Mortise, with Headers built': (context) => mortise(context, true),

    async 'http-parser-js'(context) {
      const { HTTPParser } = (await import('http-parser-js')).default;
      const reader = peer((onHead) => {
        const parser = new HTTPParser(HTTPParser.REQUEST);
        parser[HTTPParser.kOnHeadersComplete] = ({ method, url, headers }) => {
          onHead({ method: HTTPParser.methods[method]!, url, headers });
        };
        return (bytes) => parser.execute(bytes);
      });
      return run(context, reader);
    },

    async "Node's llhttp"(context) {
      const { HTTPParser, methods } = createRequire(import.meta.url)(
        '_http_common',
      ) as NativeModule;
      const reader = peer((onHead) => {
        const parser = new HTTPParser();
        parser.initialize(HTTPParser.REQUEST, {});
        parser[HTTPParser.kOnHeadersComplete] = (
          _major: number,
          _minor: number,
          headers: string[],
          method: number,
          url: string,
        ): number => {
          onHead({ method: methods[method]!, url, headers });
          return 0;
        };
        return (bytes) => parser.execute(bytes);
      });
      return run(context, reader);
    },
  },
};

export default race;
