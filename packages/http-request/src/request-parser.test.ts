import { RequestParser } from './index.ts';
import {
  bytes,
  EVERY_BYTE,
  faultOf,
  parse,
  summary,
  text,
  usage,
} from './test-support/messages.ts';

const GET = 'GET / HTTP/1.1\r\nHost: a\r\n';
const POST = 'POST / HTTP/1.1\r\nHost: a\r\n';
const CHUNKED = `${POST}Transfer-Encoding: chunked\r\n\r\n`;

/** The fault in a message, which must be the same whole and byte by byte. `⟨` marks its place. */
function expectFault(marked: string, status: number, code: string, options = {}) {
  const wire = bytes(marked.replace('⟨', ''));
  for (const pieces of [[wire], Array.from(wire, (byte) => Uint8Array.of(byte))]) {
    const parser = new RequestParser(options);
    const fault = faultOf(() => pieces.forEach((piece) => parser.push(piece)));
    expect({ ...fault }).toMatchObject({ status, code, offset: marked.indexOf('⟨') });
  }
}

describe('RequestParser', () => {
  it('gives the requests that each piece completes', () => {
    const parser = new RequestParser();
    const lines = (wire: string) =>
      parser.push(bytes(wire)).map((request) => request.renderRequestLine());
    expect(lines(`\r\n${GET}\r\n${POST}Content-Length: 1\r\n\r\nx\r\nPUT /`)).toEqual([
      'GET / HTTP/1.1',
      'POST / HTTP/1.1',
    ]);
    expect(lines('')).toEqual([]);
    expect(lines('b HTTP/1.1\r\nHost:\r\n\r\n\r\n')).toEqual(['PUT /b HTTP/1.1']);
    parser.end();
  });

  it('keeps each line, its case and its bytes, and trims only spaces and tabs', () => {
    expect(
      summary(parse(`${GET}X-A: 1\r\nx-a:\t2 \t\r\napi_key:\r\nB: \xa0\x80\xc3\xa9\xa0\r\n\r\n`))
        .headers,
    ).toEqual([
      ['Host', 'a'],
      ['X-A', '1'],
      ['x-a', '2'],
      ['api_key', ''],
      ['B', '\xa0\x80\xc3\xa9\xa0'],
    ]);
  });

  it.each(['a\r\n\r\nb', 'name:', '\r\n\r\n', text(EVERY_BYTE)])('keeps the body %#', (body) => {
    expect(summary(parse(`${POST}Content-Length: ${body.length}\r\n\r\n${body}`)).body).toBe(body);
  });

  it('decodes chunks, passes over extensions, and keeps trailers apart', () => {
    const request = parse(
      `${CHUNKED}00A ; a = "b;\\"" ;c\r\n0123456789\r\n1\r\n\n\r\n0;d=e\r\nHost: b\r\n\r\n`,
    );
    expect(summary(request)).toMatchObject({ body: '0123456789\n', trailers: [['Host', 'b']] });
    expect(request.getHeaders().getLine('host')).toBe('a');
  });

  it('accepts what RFC 9112 lets a recipient accept', () => {
    expect(parse(`${POST}Content-Length: 1\r\ncontent-length: 01\r\n\r\nx`).getContent()).toBe('x');
    expect(
      parse(`${POST}Transfer-Encoding: , CHUNKED\r\n\r\n1\r\nx\r\n0\r\n\r\n`).getContent(),
    ).toBe('x');
    expect(parse('GET / HTTP/1.2\r\nHost: a\r\n\r\n').getVersion()).toBe('1.1');
    expect(parse('get / HTTP/1.0\r\n\r\n').getMethod()).toBe('get');
    expect(parse('GET / HTTP/1.1\r\n\r\n', { requireHost: false }).getHeaders().count()).toBe(0);
  });

  it('lets the caller reuse its buffer', () => {
    const parser = new RequestParser();
    const requests = ['POST / HTTP/1.1\r\nHo', 'st: a\r\nContent-Length: 2\r\n\r\na', 'b'].flatMap(
      (piece) => {
        const buffer = Buffer.from(piece);
        const completed = parser.push(buffer);
        buffer.fill(0);
        return completed;
      },
    );
    expect(summary(requests[0])).toMatchObject({
      body: 'ab',
      headers: [
        ['Host', 'a'],
        ['Content-Length', '2'],
      ],
    });
  });

  it('shows the request whose body is still to come', () => {
    const parser = new RequestParser();
    parser.push(bytes(`${POST}Expect: 100-continue\r\nContent-Length: 3\r\n`));
    expect(parser.getPending()).toBeUndefined();
    parser.push(bytes('\r\n'));
    const pending = parser.getPending();
    expect(pending?.getHeaders().has('expect')).toBe(true);
    expect(parser.push(bytes('a=1'))[0]).toBe(pending);
    expect([pending?.getContent(), parser.getPending()]).toEqual(['a=1', undefined]);
  });

  it.each([
    'CONNECT a:443 HTTP/1.1\r\nHost: a:443\r\n\r\n',
    'CONNECT a:443 HTTP/1.1\r\nHost: a:443\r\nContent-Length: 2\r\n\r\n',
    `${GET}Connection: keep-alive\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n`,
    `${POST}Connection: TE, Close\r\nContent-Length: 1\r\n\r\nx`,
    'GET / HTTP/1.0\r\n\r\n',
  ])('stops after %j, and hands back the rest', (wire) => {
    const parser = new RequestParser();
    expect(parser.push(bytes(`${wire}${GET}\r\n`))).toHaveLength(1);
    expect([parser.isStopped(), parser.push(bytes('\0'))]).toEqual([true, []]);
    parser.end();
    expect([text(parser.takeRest()), text(parser.takeRest())]).toEqual([`${GET}\r\n\0`, '']);
  });

  it.each([
    `${GET}Upgrade: websocket\r\n\r\n`,
    `${GET}Connection: upgrade, closed\r\n\r\n`,
    'GET / HTTP/1.0\r\nConnection: Keep-Alive, upgrade\r\nUpgrade: h2c\r\n\r\n',
  ])('goes on after %j', (wire) => {
    const parser = new RequestParser();
    expect([parser.push(bytes(wire + wire)).length, parser.isStopped()]).toEqual([2, false]);
  });

  it.each([
    ['G', 'the blank line after the head'],
    [GET, 'the blank line after the head'],
    [`${POST}Content-Length: 5\r\n\r\nab`, "the last 3 of the body's 5 bytes"],
    [`${CHUNKED}1\r\na\r\n`, 'the last chunk'],
    [`${CHUNKED}0\r\n`, 'the blank line after the last chunk'],
  ])('says what is missing where the connection ends after %j', (wire, missing) => {
    const parser = new RequestParser();
    parser.push(bytes(wire));
    expect(faultOf(() => parser.end())).toMatchObject({
      status: 400,
      code: 'INCOMPLETE_MESSAGE',
      offset: wire.length,
      message: expect.stringContaining(missing),
    });
  });

  it('delivers the requests before a fault once, and nothing after it', () => {
    const parser = new RequestParser();
    const fault = faultOf(() => parser.push(bytes(`${GET}\r\n${POST}\r\nbad\r\n`)));
    expect(fault.completed.map((request) => request.getMethod())).toEqual(['GET', 'POST']);
    for (const action of [() => parser.push(bytes(`${GET}\r\n`)), () => parser.end()]) {
      expect(faultOf(action)).toMatchObject({
        code: fault.code,
        offset: fault.offset,
        completed: [],
      });
    }
  });

  it('names the request whose body it refuses, without printing it', () => {
    for (const wire of [
      `${POST}Content-Length: 99999999\r\n\r\n`,
      `${CHUNKED}x\r\n`,
      `${CHUNKED}1\r\na`,
    ]) {
      const fault = faultOf(() => parse(wire));
      expect([fault.request?.getMethod(), fault.request?.getRawContent()]).toEqual([
        'POST',
        undefined,
      ]);
      expect(Object.keys(fault)).not.toContain('request');
    }
    expect(faultOf(() => parse(`${GET}\r\n${POST}bad\r\n`)).request).toBeUndefined();
  });

  it('refuses text, and a limit that is no number', () => {
    expect(() => new RequestParser().push(GET)).toThrow(usage('INVALID_ARGUMENT'));
    for (const maxBodyBytes of [NaN, -1, 1.5, '1mb'])
      expect(() => new RequestParser({ maxBodyBytes })).toThrow('maxBodyBytes');
  });

  it.each([
    ['⟨\x16\x03\x01', 400, 'INVALID_METHOD'],
    ['⟨ GET / HTTP/1.1\r\n', 400, 'INVALID_METHOD'],
    ['G⟨(T / HTTP/1.1\r\n', 400, 'INVALID_METHOD'],
    ['hello world⟨\r\n', 400, 'INVALID_START_LINE'],
    ['GET /a⟨ b HTTP/1.0\r\n', 400, 'INVALID_START_LINE'],
    ['GET⟨  / HTTP/1.1\r\n', 400, 'INVALID_START_LINE'],
    ['GET / HTTP/1.1⟨ \r\n', 400, 'INVALID_START_LINE'],
    ['GET /⟨\xe9 HTTP/1.1\r\n', 400, 'INVALID_TARGET'],
    ['GET /⟨\x7f HTTP/1.1\r\n', 400, 'INVALID_TARGET'],
    ['GET ⟨a HTTP/1.1\r\n', 400, 'INVALID_TARGET'],
    ['GET ⟨a:80 HTTP/1.1\r\n', 400, 'INVALID_TARGET'],
    ['GET ⟨http://a:b/ HTTP/1.1\r\n', 400, 'INVALID_TARGET'],
    ['GET ⟨http:///a HTTP/1.1\r\n', 400, 'INVALID_TARGET'],
    ['CONNECT ⟨/ HTTP/1.1\r\nHost: a\r\n\r\n', 400, 'INVALID_TARGET'],
    ['CONNECT ⟨a:99999 HTTP/1.1\r\n', 400, 'INVALID_TARGET'],
    ['GET / ⟨HTTP/1.1junk\r\n', 400, 'INVALID_VERSION'],
    ['GET / ⟨http/1.1\r\n', 400, 'INVALID_VERSION'],
    ['PRI * ⟨HTTP/2.0\r\n', 505, 'UNSUPPORTED_VERSION'],
    ['GET / HTTP/1.1⟨\n', 400, 'INVALID_LINE_END'],
    [`${GET}⟨\n`, 400, 'INVALID_LINE_END'],
    [`${GET}A: 1⟨\rB: 2\r\n\r\n`, 400, 'INVALID_LINE_END'],
    [`${GET}⟨ folded\r\n\r\n`, 400, 'INVALID_HEADER'],
    [`${GET}A⟨ : 1\r\n\r\n`, 400, 'INVALID_HEADER'],
    [`${GET}⟨: 1\r\n\r\n`, 400, 'INVALID_HEADER'],
    [`${GET}A⟨\r\n\r\n`, 400, 'INVALID_HEADER'],
    [`${GET}A: 1⟨\0\r\n\r\n`, 400, 'INVALID_HEADER'],
    [`${GET}\r\n${GET}⟨host: a\r\n\r\n`, 400, 'INVALID_HOST'],
    ['GET / HTTP/1.1\r\n\r\n⟨', 400, 'INVALID_HOST'],
    ...['', '-1', '+1', '0x1', '1e1', '1.0', '1, 2'].map((value) => [
      `${POST}⟨Content-Length: ${value}\r\n\r\n`,
      400,
      'INVALID_CONTENT_LENGTH',
    ]),
    [`${POST}Content-Length: 1\r\n⟨Content-Length: 2\r\n\r\n`, 400, 'INVALID_CONTENT_LENGTH'],
    [
      `${POST}⟨Transfer-Encoding: chunked\r\nContent-Length: 0\r\n\r\n`,
      400,
      'INVALID_TRANSFER_ENCODING',
    ],
    ['POST / HTTP/1.0\r\n⟨Transfer-Encoding: chunked\r\n\r\n', 400, 'INVALID_TRANSFER_ENCODING'],
    ...['', 'gzip', 'chunked, gzip', 'chunked, chunked', 'chunked\xa0'].map((value) => [
      `${POST}⟨Transfer-Encoding: ${value}\r\n\r\n`,
      400,
      'INVALID_TRANSFER_ENCODING',
    ]),
    [`${POST}⟨Transfer-Encoding: gzip, chunked\r\n\r\n`, 501, 'UNSUPPORTED_TRANSFER_ENCODING'],
    ...[
      '⟨\r\n',
      '⟨-1\r\n',
      '0⟨x1\r\n',
      '1⟨ \r\n',
      '1⟨;\r\n',
      '1;a⟨="b\r\n',
      '1\r\na⟨b',
      '1\r\na⟨\n',
      '1\r\na\r⟨\r',
    ].map((chunks) => [CHUNKED + chunks, 400, 'INVALID_CHUNK']),
    [`${CHUNKED}1;a⟨\n`, 400, 'INVALID_LINE_END'],
    [`${CHUNKED}0\r\nA⟨ b\r\n`, 400, 'INVALID_HEADER'],
  ])('refuses %j with %i %s', (wire, status, code) => expectFault(wire, status, code));

  it('never quotes a header value or a target', () => {
    for (const wire of [
      'GET /?k=secret secret\r\n',
      'GET secret HTTP/1.1\r\n',
      `${GET}Cookie: secret\0\r\n`,
      `${GET}secret secret\r\n`,
    ]) {
      expect(faultOf(() => parse(wire)).message).not.toContain('secret');
    }
  });
});

describe('the limits of RequestParser', () => {
  const x = (count: number) => 'x'.repeat(count);

  it('are 64 KiB, 1,000 lines and 16 MiB, to the byte', () => {
    const head = (size: number) => `${GET}A: ${x(size - GET.length - 7)}\r\n\r\n`;
    expect(parse(head(65_536)).getMethod()).toBe('GET');
    expect(faultOf(() => parse(head(65_537)))).toMatchObject({ status: 431, offset: 65_536 });
    const lines = (count: number) => `${GET}${'A: 1\r\n'.repeat(count - 1)}\r\n`;
    expect(parse(lines(1000)).getHeaders().count()).toBe(1000);
    expect(faultOf(() => parse(lines(1001))).message).toContain('maxHeaders');
    expect(new RequestParser().push(bytes(`${POST}Content-Length: 16777216\r\n\r\n`))).toEqual([]);
    expectFault(`${POST}⟨Content-Length: 16777217\r\n\r\n`, 413, 'BODY_TOO_LARGE');
  });

  it.each([
    [`GET /${x(59)}⟨x`, 414, 'TARGET_TOO_LONG'],
    [`${'\r\n'.repeat(32)}⟨\r`, 414, 'TARGET_TOO_LONG'],
    [`${GET}A: ${x(36)}⟨x`, 431, 'HEAD_TOO_LARGE'],
    [`${GET}A: 1\r\n⟨B: 2\r\n\r\n`, 431, 'TOO_MANY_HEADERS'],
    [`${POST}⟨Content-Length: 5\r\n\r\n`, 413, 'BODY_TOO_LARGE'],
    [`${CHUNKED}3\r\nabc\r\n⟨2\r\n`, 413, 'BODY_TOO_LARGE'],
    [`${CHUNKED}⟨${'f'.repeat(40)}\r\n`, 413, 'BODY_TOO_LARGE'],
    [`${CHUNKED}1;${x(62)}⟨x`, 413, 'BODY_TOO_LARGE'],
    [`${CHUNKED}0\r\nA: ${x(61)}⟨x`, 431, 'HEAD_TOO_LARGE'],
    [`${CHUNKED}0\r\nA: 1\r\nB: 2\r\n⟨C: 3\r\n`, 431, 'TOO_MANY_HEADERS'],
    [`GET / HTTP/1.0\r\n\r\n${x(68)}⟨x`, 413, 'BODY_TOO_LARGE'],
  ])('refuse %j with %i at the first byte too many', (wire, status, code) => {
    expectFault(wire, status, code, { maxHeadBytes: 64, maxHeaders: 2, maxBodyBytes: 4 });
  });

  it('hold for each request, and not for the connection', () => {
    const parser = new RequestParser({ maxHeadBytes: 64, maxHeaders: 2, maxBodyBytes: 4 });
    expect(parser.push(bytes(`${CHUNKED}4\r\nabcd\r\n0\r\n\r\n\r\n`.repeat(50)))).toHaveLength(50);
  });

  it('reserve nothing for a size that is only declared', () => {
    const parser = new RequestParser({ maxBodyBytes: Infinity });
    expect(parser.push(bytes(`${POST}Content-Length: ${2 ** 50}\r\n\r\nabc`))).toEqual([]);
  });
});
