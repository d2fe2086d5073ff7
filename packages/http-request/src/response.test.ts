import { Headers } from '@mortise/http-headers';
import { Response } from './index.ts';
import { faultOf, streamOf, text, usage } from './test-support/messages.ts';

const wire = (response: Response, method?: string) =>
  text(response.toBytes({ method })).replaceAll('\r\n', '⏎');

describe('Response', () => {
  it('starts as 200 OK, with nothing added', () => {
    expect(new Response().toString()).toBe('HTTP/1.1 200 OK\r\n\r\n');
    expect(new Response('a', { status: 404, headers: { A: '1' } }).toString()).toBe(
      'HTTP/1.1 404 Not Found\r\nA: 1\r\n\r\na',
    );
  });

  it('copies the headers that it is given', () => {
    const headers = new Headers({ A: '1' });
    new Response(null, { headers }).getHeaders().clearHeaders();
    expect(headers.count()).toBe(1);
  });

  it('keeps a reason phrase until the status changes', () => {
    const response = new Response().setReasonPhrase('Fine');
    expect([response.getReasonPhrase(), response.clone().getReasonPhrase()]).toEqual([
      'Fine',
      'Fine',
    ]);
    expect(response.setStatusCode(201).getReasonPhrase()).toBe('Created');
    expect(response.setStatusCode(599).getReasonPhrase()).toBe('');
    expect(() => response.setReasonPhrase('a\r\nB: 1')).toThrow(usage('INVALID_ARGUMENT'));
  });

  it.each([99, 600, 200.5, '200', NaN])('refuses the status %p', (status) => {
    expect(() => new Response('', { status })).toThrow(usage('INVALID_ARGUMENT'));
  });

  it.each([
    [199, []],
    [200, ['isSuccess']],
    [299, ['isSuccess']],
    [300, ['isRedirect']],
    [499, ['isClientError']],
    [500, ['isServerError']],
  ])('with status %i is %j', (status, expected) => {
    const response = new Response(null, { status });
    expect(
      ['isSuccess', 'isRedirect', 'isClientError', 'isServerError'].filter((test) =>
        response[test](),
      ),
    ).toEqual(expected);
  });

  it('is made from JSON', () => {
    expect(Response.json({ a: 'é' }).toString()).toBe(
      'HTTP/1.1 200 OK\r\nContent-Type: application/json\r\n\r\n{"a":"é"}',
    );
    expect(
      Response.json(null, { headers: { A: '1' } })
        .getHeaders()
        .toString(),
    ).toBe('A: 1\r\nContent-Type: application/json\r\n');
    const problem = Response.json(0, {
      status: 400,
      headers: { 'content-type': 'application/problem+json' },
    });
    expect(problem.toString()).toBe(
      'HTTP/1.1 400 Bad Request\r\ncontent-type: application/problem+json\r\n\r\n0',
    );
    expect(() => Response.json(undefined)).toThrow(usage('INVALID_ARGUMENT'));
  });

  it('is made as a redirection, whose target stays a URI', () => {
    expect(Response.redirect('/é\r\nA: 1').toString()).toBe(
      'HTTP/1.1 302 Found\r\nLocation: /%C3%A9%0D%0AA:%201\r\n\r\n',
    );
    expect(Response.redirect(new URL('https://a/'), 308).getStatusCode()).toBe(308);
    for (const status of [200, 304])
      expect(() => Response.redirect('/', status)).toThrow(usage('INVALID_ARGUMENT'));
  });

  it('hands its content to another without a copy', () => {
    for (const content of [undefined, 'a', new Uint8Array(1), streamOf()]) {
      expect(
        new Response('old').setContent(new Response(content).getRawContent()).getRawContent(),
      ).toBe(content);
    }
  });
});

describe('Response.fromString', () => {
  it.each([
    'HTTP/1.0 404 Gone Fishing\r\nSet-Cookie: a=1\r\nset-cookie: b=2\r\n\r\na\r\n\r\nb',
    'HTTP/2 200 \r\ncontent-length: 2\r\n\r\né',
    'HTTP/1.1 999 Denied\r\n\r\n',
    'HTTP/1.1 304 Not Modified\r\nContent-Length: 5\r\n\r\n',
    'HTTP/1.1 304 Not Modified\r\nTransfer-Encoding: chunked\r\n\r\n',
    'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2\r\né\r\n0\r\nT: 1\r\n\r\n',
  ])('prints %j back unchanged', (source) => {
    expect(Response.fromString(source).toString()).toBe(source);
  });

  it('reads what people type', () => {
    const response = Response.fromString('\ufeff\n http/1.1  201\nContent-Length: 2\n\n{}\n');
    expect([response.getStatusCode(), response.getReasonPhrase(), response.getJson()]).toEqual([
      201,
      'Created',
      {},
    ]);
  });

  it('reads the answer to HEAD, once it is told so', () => {
    const source = 'HTTP/1.1 200 OK\nContent-Length: 5\n\n';
    expect(faultOf(() => Response.fromString(source)).code).toBe('CONTENT_LENGTH_MISMATCH');
    expect(
      Response.fromString(source, { method: 'HEAD' }).getHeaders().getLine('content-length'),
    ).toBe('5');
  });

  it.each([
    ['GET / HTTP/1.1', 'INVALID_START_LINE'],
    ['HTTP/1.1 2000', 'INVALID_START_LINE'],
    ['HTTP/1.1x 200', 'INVALID_VERSION'],
    ['HTTP/1.1 204 No Content\n\nbody', 'CONTENT_LENGTH_MISMATCH'],
  ])('refuses %j', (source, code) => {
    expect(faultOf(() => Response.fromString(source)).code).toBe(code);
  });
});

describe('Response.toBytes', () => {
  const headers = { 'Content-Length': '9' };

  it.each([
    [200, 'GET', 'é', 'HTTP/1.1 200 OK⏎Content-Length: 2⏎⏎\xc3\xa9'],
    [200, 'GET', undefined, 'HTTP/1.1 200 OK⏎Content-Length: 0⏎⏎'],
    [200, 'HEAD', 'é', 'HTTP/1.1 200 OK⏎Content-Length: 2⏎⏎'],
    [200, 'HEAD', undefined, 'HTTP/1.1 200 OK⏎Content-Length: 9⏎⏎'],
    [200, 'HEAD', '', 'HTTP/1.1 200 OK⏎Content-Length: 9⏎⏎'],
    [200, 'CONNECT', undefined, 'HTTP/1.1 200 OK⏎⏎'],
    [100, 'PUT', undefined, 'HTTP/1.1 100 Continue⏎⏎'],
    [204, 'GET', 'a', 'HTTP/1.1 204 No Content⏎⏎'],
    [205, 'GET', 'a', 'HTTP/1.1 205 Reset Content⏎Content-Length: 0⏎⏎'],
    [304, 'GET', 'a', 'HTTP/1.1 304 Not Modified⏎Content-Length: 9⏎⏎'],
  ])('frames a %i to %s with the content %j', (status, method, content, expected) => {
    expect(wire(new Response(content, { status, headers }), method)).toBe(expected);
  });

  it('writes HTTP/2 as HTTP/1.1, and chunks for trailers', () => {
    const response = new Response('a').setVersion('2');
    response.getTrailers().addHeaderLine('T: 1');
    expect(wire(response)).toBe('HTTP/1.1 200 OK⏎Transfer-Encoding: chunked⏎⏎1⏎a⏎0⏎T: 1⏎⏎');
  });

  it('cannot wait for a stream', () => {
    expect(() => new Response(streamOf('a')).toBytes()).toThrow(usage('CONTENT_IS_STREAM'));
  });
});

describe('a fault in a response', () => {
  const fetched = (body: string, headers = {}) => new globalThis.Response(body, { headers });

  it.each([
    ['INVALID_START_LINE', () => Response.fromString('nonsense')],
    ['INVALID_JSON', () => new Response('<html>').getJson()],
    [
      'UNSUPPORTED_CHARSET',
      () =>
        new Response(new Uint8Array(1), {
          headers: { 'Content-Type': 'text/plain; charset=nope' },
        }).getContent(),
    ],
    ['BODY_TOO_LARGE', () => Response.fromFetch(fetched('abc'), { maxBodyBytes: 2 })],
    ['TOO_MANY_HEADERS', () => Response.fromFetch(fetched('', { A: '1' }), { maxHeaders: 1 })],
  ])('is a 502: %s', async (code, read) => {
    await expect((async () => read())()).rejects.toMatchObject({ code, status: 502 });
  });

  it('leaves a fault of the program as it is', () => {
    expect(() => new Response(streamOf('a')).getJson()).toThrow(usage('CONTENT_IS_STREAM'));
  });
});
