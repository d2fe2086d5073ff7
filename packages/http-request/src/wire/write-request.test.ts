import { Request, UploadedFile } from '../index.ts';
import { formOf, parse, text, usage } from '../test-support/messages.ts';

const wire = (request: Request, options?: object) =>
  text(request.toBytes(options)).replaceAll('\r\n', '⏎');
const build = (method: string, uri: string) => new Request().setMethod(method).setUri(uri);

describe('Request.toBytes', () => {
  it.each([
    ['GET http://u:p@example.com:8080/a|b?c#d', 'GET /a|b?c HTTP/1.1⏎Host: example.com:8080⏎⏎'],
    ['GET https://bücher.example?é', 'GET /?%C3%A9 HTTP/1.1⏎Host: xn--bcher-kva.example⏎⏎'],
    ['GET http://own/\nA: 1\nhost: other', 'GET / HTTP/1.1⏎A: 1⏎host: own⏎⏎'],
    ['GET //a/b\nHost: c', 'GET //a/b HTTP/1.1⏎Host: c⏎⏎'],
    ['GET /', 'GET / HTTP/1.1⏎Host: ⏎⏎'],
    ['GET / HTTP/1.0', 'GET / HTTP/1.0⏎⏎'],
    [
      'GET / HTTP/2\nhost: a\ncookie: a=1\ncookie: b=2',
      'GET / HTTP/1.1⏎host: a⏎cookie: a=1; b=2⏎⏎',
    ],
    ['OPTIONS *\nHost: a', 'OPTIONS * HTTP/1.1⏎Host: a⏎⏎'],
    ['CONNECT a:443', 'CONNECT a:443 HTTP/1.1⏎Host: a:443⏎⏎'],
    ['POST /\nHost: a', 'POST / HTTP/1.1⏎Host: a⏎Content-Length: 0⏎⏎'],
    ['GET /\nHost: a\n\né', 'GET / HTTP/1.1⏎Host: a⏎Content-Length: 2⏎⏎\xc3\xa9'],
    ['GET /\nHost: a\nA: é\nB: é€', 'GET / HTTP/1.1⏎Host: a⏎A: \xe9⏎B: \xc3\xa9\xe2\x82\xac⏎⏎'],
    [
      'PUT /\nHost: a\nTransfer-Encoding: chunked\n\n1\na\n1\nb\n0\nT: 1',
      'PUT / HTTP/1.1⏎Host: a⏎Transfer-Encoding: chunked⏎⏎2⏎ab⏎0⏎T: 1⏎⏎',
    ],
  ])('writes %j for the wire, and leaves it unchanged', (source, expected) => {
    const request = Request.fromString(source);
    const before = request.toString();
    expect(wire(request)).toBe(expected);
    expect(request.toString()).toBe(before);
  });

  it('writes the absolute form for a proxy', () => {
    expect(wire(build('GET', 'https://u:p@a/b?c#d'), { absoluteForm: true })).toBe(
      'GET https://a/b?c HTTP/1.1⏎Host: a⏎⏎',
    );
    expect(wire(Request.fromString('GET /b\nHost: a:81'), { absoluteForm: true })).toBe(
      'GET http://a:81/b HTTP/1.1⏎Host: a:81⏎⏎',
    );
  });

  it('takes the host of a tunnel or of a path from the URI', () => {
    expect(wire(build('CONNECT', 'https://a/'))).toBe('CONNECT a:443 HTTP/1.1⏎Host: a:443⏎⏎');
    const request = build('GET', '/b');
    request.getUri().setHost('a');
    expect(wire(request)).toBe('GET /b HTTP/1.1⏎Host: a⏎⏎');
  });

  it('corrects framing headers that are untrue', () => {
    const request = build('PUT', 'http://a/').setContent('abc');
    request.getHeaders().addHeaders(['content-length: 9', 'A: 1', 'Content-Length: 8']);
    expect(wire(request)).toBe('PUT / HTTP/1.1⏎Host: a⏎content-length: 3⏎A: 1⏎⏎abc');
    request.getTrailers().addHeaderLine('T: 1');
    expect(wire(request)).toBe(
      'PUT / HTTP/1.1⏎Host: a⏎A: 1⏎Transfer-Encoding: chunked⏎⏎3⏎abc⏎0⏎T: 1⏎⏎',
    );
    request.setVersion('1.0').getTrailers().clearHeaders();
    request.getHeaders().clearHeaders().addHeaderLine('Transfer-Encoding: chunked');
    expect(wire(request)).toBe('PUT / HTTP/1.0⏎Host: a⏎Content-Length: 3⏎⏎abc');
  });

  it.each<[string, (request: Request) => unknown]>([
    ['CONNECT without a host', (request) => request.setMethod('CONNECT')],
    [
      'CONNECT with a body',
      (request) => request.setMethod('CONNECT').setUri('a:1').setContent('x'),
    ],
    ['host:port without CONNECT', (request) => request.setUri('a:1')],
    ['a scheme without a host', (request) => request.setUri('http:/a')],
    ['two hosts', (request) => request.getHeaders().addHeaders(['Host: a', 'Host: b'])],
    [
      'another transfer coding',
      (request) => request.getHeaders().addHeaderLine('Transfer-Encoding: gzip'),
    ],
    ['a control character', (request) => request.getHeaders().addHeaderLine('A', '\x01')],
    [
      'trailers in HTTP/1.0',
      (request) => request.setVersion('1.0').getTrailers().addHeaderLine('T: 1'),
    ],
  ])('refuses %s', (_, change) => {
    const request = new Request();
    change(request);
    expect(() => request.toBytes()).toThrow(usage('NOT_WRITABLE'));
  });
});

describe('a form that is written', () => {
  const withType = (type: string) => {
    const request = build('POST', 'http://a/');
    request.getHeaders().setHeader('Content-Type', type);
    request.getPost().set('a', 'é &');
    return request;
  };

  it('is URL-encoded, under a Content-Type that says so', () => {
    const expected = (type: string) =>
      `POST / HTTP/1.1⏎Host: a⏎Content-Type: ${type}⏎Content-Length: 14⏎⏎a=%C3%A9%20%26`;
    const type = 'application/x-www-form-urlencoded';
    for (const declared of ['text/plain', `${type}; charset=latin1`])
      expect(wire(withType(declared))).toBe(expected(type));
    expect(wire(withType(`${type};charset=UTF-8`))).toBe(expected(`${type};charset=UTF-8`));
  });

  it('is multipart where that is declared, with that boundary', () => {
    const request = withType('multipart/form-data; boundary=b');
    request
      .getFiles()
      .set(
        'f"\r\n',
        new UploadedFile('x', { filename: '©".ts', mediaType: 'audio/webm;codecs=opus' }),
      );
    expect(request.getContent().replaceAll('\r\n', '⏎')).toBe(
      '--b⏎Content-Disposition: form-data; name="a"⏎⏎é &⏎--b⏎Content-Disposition: form-data; name="f%22%0D%0A"; filename="©%22.ts"⏎Content-Type: audio/webm;codecs=opus⏎⏎x⏎--b--⏎',
    );
  });

  it('is multipart where it has files, the same at each reading', () => {
    const request = withType('application/x-www-form-urlencoded');
    request.getFiles().set('f', new UploadedFile('x'));
    expect(parse(request.toBytes()).getContent()).toBe(request.getContent());
    expect(formOf(parse(request.toBytes()))).toEqual(formOf(request));
  });

  it('gets another boundary where a value holds the declared one', () => {
    const request = withType('multipart/form-data; boundary=b');
    request.getPost().set('c', '\r\n--b\r\nContent-Disposition: form-data; name="admin"\r\n\r\n1');
    expect(formOf(parse(request.toBytes()))).toEqual(formOf(request));
    expect(parse(request.toBytes()).getContent()).toBe(request.getContent());
  });

  it('stays UTF-8 to its reader beside a _charset_ field', () => {
    const request = withType('multipart/form-data');
    request.getPost().set('_charset_', 'latin1');
    expect(parse(request.toBytes()).getPost('a')).toBe('é &');
  });
});
