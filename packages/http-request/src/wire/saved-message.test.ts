import { Request } from '../index.ts';
import {
  bytes,
  EVERY_BYTE,
  faultOf,
  formOf,
  summary,
  text,
  utf8,
} from '../test-support/messages.ts';

const FORM = 'POST /f HTTP/1.1\r\nContent-Type: application/x-www-form-urlencoded\r\n';
const UPLOAD = 'POST /u HTTP/1.1\r\nContent-Type: multipart/form-data; boundary=b\r\n';
const PARTS =
  '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\né\r\n' +
  '--b\r\nContent-Disposition: form-data; name="f"; filename="©.ts"\r\nContent-Type: text/plain\r\n\r\nx\r\n--b--';

const withLength = (head: string, body: string) =>
  `${head}Content-Length: ${utf8(body).length}\r\n\r\n${body}`;
const utf16 = (source: string) => Buffer.from(`\ufeff${source}`, 'utf16le');

describe('a saved request', () => {
  const SAMPLES = {
    'no body': 'GET /café?q=1 HTTP/1.1\r\nHost: a\r\nX-Name: Zoë\r\n\r\n',
    JSON: withLength('PUT /j HTTP/1.1\r\nContent-Type: application/json\r\n', '{"a":"é"}'),
    'a form': withLength(FORM, 'a=1&b=%C3%A9'),
    'a form without a length': `${FORM}\r\na=1&b=é`,
    'an upload': withLength(UPLOAD, `${PARTS}\r\n`),
    chunks:
      'POST /c HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n2\r\né\r\n1\r\nb\r\n0\r\nT: 1\r\n\r\n',
  };
  const WAYS = {
    LF: (source) => utf8(source.replaceAll('\r\n', '\n')),
    'a byte-order mark': (source) => utf8(`\ufeff${source}`),
    'UTF-16LE': utf16,
    'UTF-16BE': (source) => utf16(source).swap16(),
    'blank lines before it': (source) => utf8(`\r\n \t\n\n${source}`),
    'an LF after it': (source) => utf8(`${source}\n`),
    'a CRLF after it': (source) => utf8(`${source}\r\n`),
    'blank lines after it': (source) => utf8(`${source}\r\n  \t\r\n\n`),
    'all at once': (source) => utf16(`\n${source}\r\n`.replaceAll('\r\n', '\n')),
  };
  const read = (source: string | Uint8Array) => {
    const request = Request.fromString(source);
    return { ...summary(request), ...formOf(request) };
  };

  describe.each(Object.entries(SAMPLES))('with %s', (_, source) => {
    it.each(Object.entries(WAYS))('is the same with %s', (_, save) => {
      expect(read(save(source))).toEqual(read(utf8(source)));
    });

    it('prints as text that reads back the same', () => {
      expect(read(Request.fromString(`\ufeff${source}`).toString())).toEqual(read(source));
    });
  });

  it('has one header and a body with LF', () => {
    expect(read('GET / HTTP/1.1\nHost: a\n\nbody')).toMatchObject({
      headers: [['Host', 'a']],
      body: 'body',
    });
  });

  it.each(['a\r\n\r\nb', 'name:', '\r\nb\n', text(EVERY_BYTE)])(
    'keeps the unframed body %#',
    (body) => {
      expect(read(bytes(`POST / HTTP/1.1\r\n\r\n${body}`)).body).toBe(body);
    },
  );

  it('does not hold on to the bytes that it was given', () => {
    const source = Buffer.from('POST /\n\nbody');
    const request = Request.fromString(source);
    source.fill(0);
    expect(request.getContent()).toBe('body');
  });

  it.each([
    ['GET /a', 'GET /a HTTP/1.1'],
    ['  post \t /a   http/1.0 \n', 'POST /a HTTP/1.0'],
    ['purge /a', 'purge /a HTTP/1.1'],
    ['GET https://a/ HTTP/2', 'GET https://a/ HTTP/2'],
    ['GET / HTTP/2.0', 'GET / HTTP/2'],
    ['connect a:443', 'CONNECT a:443 HTTP/1.1'],
  ])('may start with %j', (source, line) => {
    expect(read(source).line).toBe(line);
  });

  it('may have folded lines, and no blank line after its head', () => {
    expect(read('GET /\nA: one\n two\n\tthree\nB:\n  four').headers).toEqual([
      ['A', 'one two three'],
      ['B', 'four'],
    ]);
  });

  it('may have spaces on its blank line', () => {
    expect(read('GET /\nA: 1\n  \nbody')).toMatchObject({ headers: [['A', '1']], body: 'body' });
  });

  it('keeps text as text, and header bytes as one character each', () => {
    const source =
      'POST /é HTTP/1.1\r\nA: é日\r\nContent-Type: text/plain; charset=latin1\r\n\r\né';
    expect(Request.fromString(source).toString()).toBe(source);
    expect(Request.fromString(source).getContent()).toBe('é');
    expect(read(utf8('GET /é\nA: é'))).toMatchObject({
      line: 'GET /é HTTP/1.1',
      headers: [['A', '\xc3\xa9']],
    });
  });

  it.each(['latin1', 'utf-16'])('is text in a UTF-16 file that declares %s', (charset) => {
    const source = `POST /\nContent-Type: application/json; charset=${charset}\n\n"é"`;
    expect(Request.fromString(utf16(source)).getJson()).toBe('é');
  });

  it.each([
    ['1\r\na\n1\nb\r\n0\n', 'ab'],
    ['1 \na\n1;x=y\t\r\nb\r\n0 \n', 'ab'],
    ['2\na\r\n0\n', 'a\r'],
  ])('may have mixed line ends and blanks after a size in the chunks %j', (chunks, body) => {
    expect(read(`POST /\nTransfer-Encoding: chunked\n\n${chunks}`).body).toBe(body);
  });

  it('gives CRLF back to the structure of a typed upload, and leaves its values alone', () => {
    const typed = `${PARTS}\r\n`.replace('é', 'one\r\n\r\ntwo').replaceAll('\r\n', '\n');
    for (const source of [`${UPLOAD}\r\n${typed}`, withLength(UPLOAD, typed)]) {
      const request = Request.fromString(source);
      expect(request.getPost('a')).toBe('one\n\ntwo');
      expect(request.getContent()).toBe(`${PARTS}\r\n`.replace('é', 'one\n\ntwo'));
      expect(Request.fromString(request.toString()).getContent()).toBe(request.getContent());
    }
  });

  it('may have an LF after the closing boundary of an upload with CRLF', () => {
    const parts = PARTS.replace('é', 'a\n--b--\nb');
    expect(Request.fromString(`${UPLOAD}\r\n${parts}\n`).getPost('a')).toBe('a\n--b--\nb');
  });

  it.each([
    [3, 'abcde', 'Content-Length is 3, but the body has 5 bytes;'],
    [9, 'é', 'Content-Length is 9, but the body has 2 bytes;'],
    [4, 'a\nb', 'but the body has 3 bytes, perhaps because its line ends were changed'],
    [0, 'a', 'Content-Length is 0'],
    [2, 'a\r\n', 'Content-Length is 2, but the body has 3 bytes'],
    [1, 'a ', 'Content-Length is 1'],
  ])(
    'is refused where Content-Length is %i and the body %j, unless it may be fixed',
    (length, body, message) => {
      const source = `POST /\nContent-Length: ${length}\nA: 1\n\n${body}`;
      expect(faultOf(() => read(source))).toMatchObject({
        status: 400,
        code: 'CONTENT_LENGTH_MISMATCH',
        message: expect.stringContaining(message),
      });
      expect(Request.fromString(source, { fixContentLength: true }).toString()).toBe(
        withLength('POST / HTTP/1.1\r\n', body).replace('\r\n\r\n', '\r\nA: 1\r\n\r\n'),
      );
    },
  );

  it('has a placeholder for a length fixed, and a right length left alone', () => {
    const fixed = (lines: string) =>
      summary(Request.fromString(`POST /\n${lines}`, { fixContentLength: true }));
    expect(fixed('Content-Length: {{size}}\n\nab')).toMatchObject({
      headers: [['Content-Length', '2']],
      body: 'ab',
    });
    expect(fixed('Content-Length: 02\n\nab\n')).toMatchObject({
      headers: [['Content-Length', '02']],
      body: 'ab',
    });
  });

  it.each([
    ['', 'INCOMPLETE_MESSAGE', 'no text'],
    ['hello world', 'INVALID_TARGET', 'a path that starts with "/"'],
    ['GET', 'INVALID_START_LINE', 'a target'],
    ['GET /a b HTTP/1.0', 'INVALID_START_LINE', '%20'],
    ['GET /a b', 'INVALID_START_LINE', '%20'],
    ['GET / HTTP/1.1junk', 'INVALID_VERSION', '"HTTP/1.1junk"'],
    ['HTTP/1.1junk', 'INVALID_METHOD', 'Expected a method'],
    ['GET / HTTP/1.1\rHost: a\r\r', 'INVALID_LINE_END', 'a bare CR'],
    ['POST /\nHost: a\n{"a":1}', 'INVALID_HEADER', 'a body needs a blank line'],
    ['GET / HTTP/2\n:authority: a', 'INVALID_HEADER', 'pseudo-headers'],
    [
      'GET /a\u00a0HTTP/1.0',
      'INVALID_TARGET',
      'U+00A0, which must be percent-encoded (at offset 6)',
    ],
    [
      utf8('GET /à\u2003 HTTP/1.1'),
      'INVALID_TARGET',
      'U+2003, which must be percent-encoded (at offset 7)',
    ],
    ['GET /\n  Host: a', 'INVALID_HEADER', 'white space'],
    ['POST /\nTransfer-Encoding: chunked\n\n{}', 'INVALID_CHUNK', 'already decoded'],
    ['POST /\nTransfer-Encoding: chunked\n\n2\r\na\r\n0', 'INVALID_CHUNK', 'as many bytes'],
    ['POST /\nTransfer-Encoding: chunked\n\n1\na\n', 'INCOMPLETE_MESSAGE', 'the last chunk'],
    ['POST /\nTransfer-Encoding: chunked\n\n0\n\nGET /', 'CONTENT_LENGTH_MISMATCH', '5 more bytes'],
    [bytes('GET /caf\xe9'), 'INVALID_TEXT', 'neither ASCII nor UTF-8'],
    [Buffer.from('GET /', 'utf16le'), 'INVALID_TEXT', 'byte-order mark'],
    [utf16('GET /').subarray(0, -1), 'INVALID_TEXT', 'well-formed UTF-16'],
  ])('is refused with 400 and its cause, case %#', (source, code, cause) => {
    expect(faultOf(() => read(source))).toMatchObject({
      status: 400,
      code,
      message: expect.stringContaining(cause),
    });
  });

  it('counts offsets in bytes, also in text', () => {
    for (const source of ['GET /é\nA: é\0', 'GET /é HTTP/9', 'GET /é\0']) {
      expect(faultOf(() => read(source)).offset).toBe(faultOf(() => read(utf8(source))).offset);
    }
    expect(faultOf(() => read('GET /é\nA: é\0')).offset).toBe(13);
  });

  it('has the limits of a head, and of a body only where one is given', () => {
    expect(faultOf(() => read(`GET /\nA: ${'x'.repeat(65_536)}`)).status).toBe(431);
    expect(faultOf(() => read(`GET /\nA: 1${'\n x'.repeat(1000)}`)).code).toBe('TOO_MANY_HEADERS');
    expect(
      Request.fromString(Buffer.concat([utf8('PUT /\n\n'), Buffer.alloc(2 ** 24 + 1)])).getBytes()
        .length,
    ).toBe(2 ** 24 + 1);
    expect(faultOf(() => Request.fromString('PUT /\n\nab', { maxBodyBytes: 1 })).status).toBe(413);
  });
});
