import fc from 'fast-check';
import {
  HttpMessageError,
  Params,
  Request,
  RequestParser,
  Response,
  UploadedFile,
} from './index.ts';
import { bytes, formOf, parse, summary, text } from './test-support/messages.ts';

const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'"\\;= \r\n-%&+aé') }),
);
/** As in browsers, a name in a multipart form cannot itself hold `%22`, `%0D` or `%0A`. */
const name = anyText.filter((value) => !/%(22|0D|0A)/.test(value));
const token = fc.stringMatching(/^[\w!#$%&'*+.^`|~-]{1,8}$/);
const value = fc.stringMatching(/^([!-~\x80-\xff]([\t -~\x80-\xff]*[!-~\x80-\xff])?)?$/);
const fields = fc.array(
  fc.tuple(
    token.map((suffix) => `X${suffix}`),
    value,
  ),
  { maxLength: 4 },
);
const pairs = fc.array(fc.tuple(name, anyText), { maxLength: 4 });
const file = fc
  .tuple(fc.uint8Array(), name)
  .map(([content, filename]) => new UploadedFile(content, { filename }));

const built = fc
  .record({
    method: fc.oneof(
      fc.constantFrom('GET', 'POST', 'PUT'),
      token.map((suffix) => `M${suffix}`),
    ),
    path: anyText,
    query: pairs,
    headers: fields,
    trailers: fc.oneof(fc.constant([]), fields),
    content: fc.oneof(fc.constant(undefined), fc.uint8Array(), anyText),
    post: pairs,
    files: fc.oneof(fc.constant([]), fc.array(fc.tuple(name, file), { maxLength: 3 })),
  })
  .map(({ method, path, query, headers, trailers, content, post, files }) => {
    const request = new Request().setMethod(method).setQuery(new Params(query)).setContent(content);
    request.getUri().setPath(`/${path}`);
    request.getHeaders().addHeaders([['Host', 'a'], ...headers]);
    request.getTrailers().addHeaders(trailers);
    return content === undefined
      ? request.setPost(new Params(post)).setFiles(new Params(files))
      : request;
  });

const connection = fc
  .array(built, { minLength: 1, maxLength: 3 })
  .map((requests) => requests.map((request) => text(request.toBytes())).join(''));

const splice = fc.oneof(
  fc.constantFrom(
    '',
    '\r',
    '\n',
    '\r\n',
    ' ',
    ':',
    ';',
    '"',
    '0',
    '--',
    'Host: b\r\n',
    'Content-Length: 2\r\n',
    'Connection: close\r\n',
  ),
  fc.uint8Array({ maxLength: 2 }).map(text),
);

/** Good requests, the same with a few bytes changed, and noise. */
const anyWire = fc.oneof(
  { weight: 1, arbitrary: fc.uint8Array().map(text) },
  {
    weight: 9,
    arbitrary: fc
      .tuple(connection, fc.array(fc.tuple(fc.nat(), fc.nat(2), splice), { maxLength: 3 }))
      .map(([wire, edits]) =>
        edits.reduce(
          (old, [at, cut, added]) =>
            old.slice(0, at % old.length) + added + old.slice((at % old.length) + cut),
          wire,
        ),
      ),
  },
);

/** Runs a reader, which may only succeed or blame the sender. */
function attempt<T>(read: () => T) {
  try {
    return read();
  } catch (error) {
    if (error instanceof HttpMessageError) return error;
    throw error;
  }
}

function outcomeOf(pieces: string[], options: object) {
  const parser = new RequestParser(options);
  const requests: Request[] = [];
  const fault = attempt(() => {
    for (const piece of pieces) requests.push(...parser.push(bytes(piece)));
    parser.end();
  });
  return {
    requests: [...requests, ...(fault?.completed ?? [])].map(summary),
    end: fault ? [fault.code, fault.offset, fault.message] : text(parser.takeRest()),
  };
}

describe('for any', () => {
  it('request that is built, writing and reading gives the same request', () => {
    fc.assert(
      fc.property(built, (request) => {
        const wire = request.toBytes();
        const expected = summary(request);
        for (const read of [parse(wire), Request.fromString(wire)]) {
          const own = summary(read).headers.filter(([field]) => /^(X|Host)/.test(field));
          expect({ ...summary(read), headers: own }).toEqual(expected);
          expect([[...read.getQuery()], read.getUri().getPath(), formOf(read)]).toEqual([
            [...request.getQuery()],
            request.getUri().getPath(),
            formOf(request),
          ]);
          expect(text(read.toBytes())).toBe(text(wire));
        }
      }),
    );
  });

  it('response that is built, writing and reading gives the same response', () => {
    const status = fc.integer({ min: 400, max: 599 });
    fc.assert(
      fc.property(
        status,
        value,
        fields,
        fields,
        fc.uint8Array(),
        (status, reason, headers, trailers, content) => {
          const response = new Response(content, { status, headers }).setReasonPhrase(reason);
          response.getTrailers().addHeaders(trailers);
          const read = Response.fromString(response.toBytes());
          expect([
            read.getStatusCode(),
            read.getReasonPhrase(),
            read.getHeaders().toPairs().slice(0, -1),
            read.getTrailers().toPairs(),
            text(read.getBytes()),
          ]).toEqual([status, reason, headers, trailers, text(content)]);
        },
      ),
    );
  });

  it('bytes, every split gives the same requests and the same fault', () => {
    const limits = fc.oneof(
      fc.constant({}),
      fc.record({ maxHeadBytes: fc.nat(300), maxHeaders: fc.nat(6), maxBodyBytes: fc.nat(300) }),
    );
    fc.assert(
      fc.property(anyWire, fc.array(fc.nat()), limits, (wire, places, options) => {
        const cuts = [0, ...places.map((place) => place % (wire.length + 1)).sort((a, b) => a - b)];
        const whole = outcomeOf([wire], options);
        expect(
          outcomeOf(
            cuts.map((cut, index) => wire.slice(cut, cuts[index + 1])),
            options,
          ),
        ).toEqual(whole);
        expect(outcomeOf([...wire], options)).toEqual(whole);
      }),
    );
  });

  it('bytes, each reader gives a result, waits, or throws HttpMessageError', () => {
    const READERS = [
      'getUri',
      'getAbsoluteUri',
      'getPost',
      'getFiles',
      'getJson',
      'getContent',
      'getCookie',
      'toString',
      'clone',
    ];
    const kinds = new Set<string>();
    fc.assert(
      fc.property(anyWire, fc.boolean(), (wire, fixContentLength) => {
        const pushed = attempt(() => new RequestParser().push(bytes(wire)));
        kinds.add(Array.isArray(pushed) ? (pushed.length > 0 ? 'read' : 'waits') : 'refused');
        const saved = [wire, bytes(wire)].map((source) =>
          attempt(() => Request.fromString(source, { fixContentLength })),
        );
        for (const request of [...(Array.isArray(pushed) ? pushed : pushed.completed), ...saved]) {
          if (!(request instanceof Request)) continue;
          for (const reader of READERS) attempt(() => request[reader]());
          attempt(() => request.getQuery().toArray());
        }
        attempt(() => Response.fromString(bytes(wire.replace(/^.*/, 'HTTP/1.1 200 OK'))));
      }),
    );
    expect([...kinds].sort()).toEqual(['read', 'refused', 'waits']);
  });
});
