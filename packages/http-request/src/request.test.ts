import { Cookie, Headers } from '@mortise/http-headers';
import { HttpUri, Uri } from '@mortise/uri';
import { Params, Request, UploadedFile } from './index.ts';
import {
  bytes,
  drain,
  EVERY_BYTE,
  faultOf,
  parse,
  posted,
  streamOf,
  summary,
  text,
  usage,
  utf8,
} from './test-support/messages.ts';

describe('the examples of the reference', () => {
  it('reads a request from a string', () => {
    const request = Request.fromString('GET /foo HTTP/1.1\r\n\r\nSome Content');
    expect(request.getMethod()).toBe(Request.METHOD_GET);
    expect(request.getUri()).toBeInstanceOf(HttpUri);
    expect(request.getUriString()).toBe('/foo');
    expect(request.getVersion()).toBe(Request.VERSION_11);
    expect(request.getContent()).toBe('Some Content');
  });

  it('gets and sets headers', () => {
    const request = new Request();
    expect(request.getHeaders().get('Content-Type')).toBeUndefined();
    request.getHeaders().addHeader(new Cookie({ foo: 'bar' }));
    const lines = [...request.getHeaders()].map(
      (header) => `${header.getFieldName()} with value ${header.getFieldValue()}`,
    );
    expect(lines).toEqual(['Cookie with value foo=bar']);
    expect(request.getCookie()?.get('foo')).toBe('bar');
  });

  it('gets and sets GET and POST values', () => {
    const request = new Request();
    request.getPost().set('foo', 'Foo value');
    request.getQuery().set('bar', 'Bar value');
    expect(request.getPost('foo')).toBe('Foo value');
    expect(request.getQuery().get('bar')).toBe('Bar value');
  });

  it('prints a request that was built, with or without setting the content', () => {
    const printed =
      'POST /foo HTTP/1.1\r\nHeaderField1: header-field-value1\r\nHeaderField2: header-field-value2\r\n\r\nfoo=bar';
    const request = new Request().setMethod(Request.METHOD_POST).setUri('/foo');
    request
      .getHeaders()
      .addHeaders({ HeaderField1: 'header-field-value1', HeaderField2: 'header-field-value2' });
    request.getPost().set('foo', 'bar');
    expect(request.toString()).toBe(printed);
    request.setContent(request.getPost().toString());
    expect(`${request}`).toBe(printed);
    expect(request.getPost('foo')).toBe('bar');
    expect(Request.fromString(printed).toString()).toBe(printed);
  });
});

describe('the request line', () => {
  it('starts as GET / HTTP/1.1', () => {
    expect(new Request().toString()).toBe('GET / HTTP/1.1\r\n\r\n');
  });

  const NAMES = ['Options', 'Get', 'Head', 'Post', 'Put', 'Delete', 'Trace', 'Connect', 'Patch'];
  it.each(NAMES)('has a constant and a test for %s', (name) => {
    const request = new Request().setMethod(Request[`METHOD_${name.toUpperCase()}`]);
    expect(request.getMethod()).toBe(name.toUpperCase());
    expect(NAMES.filter((other) => request[`is${other}`]())).toEqual([name]);
  });

  it('takes any token as a method, in its own case', () => {
    expect(new Request().setMethod('M-search').getMethod()).toBe('M-search');
  });

  it.each(['A B', '', 'GET\r\n', 'É', undefined])('refuses the method %j', (method) => {
    expect(() => new Request().setMethod(method)).toThrow(usage('INVALID_ARGUMENT'));
  });

  it('takes the three versions and no other', () => {
    const versions = [Request.VERSION_10, Request.VERSION_11, Request.VERSION_2];
    expect(
      versions.map((version) => new Request().setVersion(version).renderRequestLine()),
    ).toEqual(['GET / HTTP/1.0', 'GET / HTTP/1.1', 'GET / HTTP/2']);
    expect(() => new Request().setVersion('1.2')).toThrow('but got "1.2"');
  });
});

describe('the target', () => {
  const received = (line: string, host = 'a') => parse(`${line} HTTP/1.1\r\nHost: ${host}\r\n\r\n`);

  it.each([
    'OPTIONS *',
    'CONNECT example.com:443',
    'CONNECT [::1]:80',
    'GET /t/12:30',
    'GET //a/b',
    'GET /a|b\\c?x=[1]&%7e=%#f',
    'GET HTTP://U:p@H:80?q',
    'GET /a/../b?',
  ])('of %s is unchanged, also once it has been read', (line) => {
    const request = received(line);
    request.getUri();
    request.getQuery().toArray();
    expect(request.renderRequestLine()).toBe(`${line} HTTP/1.1`);
    expect(request.clone().getUriString()).toBe(line.split(' ')[1]);
  });

  it('is a path where it starts with two slashes, and stays one when it changes', () => {
    for (const request of [received('GET //a/b'), new Request().setUri('//a/b')]) {
      expect([request.getUri().getHost(), request.getUri().getPath()]).toEqual([null, '//a/b']);
      request.getQuery().set('x', '1');
      expect(request.getTarget()).toBe('//a/b?x=1');
      expect(request.getUri().getHost()).toBeNull();
    }
  });

  it('gives just a host and a port for CONNECT, and an empty URI for *', () => {
    const request = received('CONNECT example.com:443');
    const uri = request.getUri();
    expect([uri.getScheme(), uri.getHost(), uri.getPort(), uri.getPath()]).toEqual([
      null,
      'example.com',
      443,
      '',
    ]);
    uri.setPort(8443);
    expect(request.getTarget()).toBe('example.com:8443');
    expect(received('OPTIONS *').getUri().toString()).toBe('');
  });

  it.each([
    ['/a b\r\nX: é', '/a%20b%0D%0AX:%20%C3%A9'],
    ['', '/'],
    ['a/b', '/a/b'],
    ['?x=1', '/?x=1'],
    ['*', '*'],
    ['example.com:443', 'example.com:443'],
    [new URL('https://example.com/a?b'), 'https://example.com/a?b'],
    [new Uri('/a'), '/a'],
  ])('that is set from %j is %s', (uri, target) => {
    expect(new Request().setUri(uri).getTarget()).toBe(target);
  });

  it('follows an HttpUri that it was given', () => {
    const uri = new HttpUri('/a');
    const request = new Request().setUri(uri);
    uri.setPath('/b');
    expect(request.getUri()).toBe(uri);
    expect(request.getTarget()).toBe('/b');
  });

  it('blames the sender for a URI of another scheme, once it is asked for', () => {
    const request = received('GET ftp://example.com/a');
    expect(request.getTarget()).toBe('ftp://example.com/a');
    expect(faultOf(() => request.getUri())).toMatchObject({ status: 400, code: 'INVALID_TARGET' });
  });

  it.each([
    ['GET /p?q', 'example.com:8080', 'http://example.com:8080/p?q'],
    ['GET //a/b', '[::1]', 'http://[::1]//a/b'],
    ['GET https://own.example/p', 'other.example', 'https://own.example/p'],
    ['OPTIONS *', 'db_1', 'http://db_1'],
    ['CONNECT example.com:443', 'other.example', 'http://example.com:443'],
  ])('of %s with Host %s is completed to %s', (line, host, absolute) => {
    const request = received(line, host);
    expect(request.getAbsoluteUri().toString()).toBe(absolute);
    expect(request.getTarget()).toBe(line.split(' ')[1]);
  });

  it('is completed with the scheme of the metadata, and never from forwarding headers', () => {
    const request = received('GET /');
    request
      .getHeaders()
      .addHeaders({ 'X-Forwarded-Proto': 'https', Forwarded: 'host=b;proto=https' });
    expect(request.getAbsoluteUri().toString()).toBe('http://a/');
    expect(request.setMetadata('scheme', 'https').getAbsoluteUri().toString()).toBe('https://a/');
  });

  it.each(['', 'a/b', 'u@a', 'a?q', 'a#f', 'a\\b', 'a b', 'a:x', 'a:99999', ':80', '[::1'])(
    'is not completed from the Host %j',
    (host) => {
      expect(faultOf(() => received('GET /', host).getAbsoluteUri())).toMatchObject({
        status: 400,
        code: 'INVALID_HOST',
      });
    },
  );
});

describe('the query', () => {
  it('shows in the URI and the request line', () => {
    const request = new Request().setUri('/a');
    request.getQuery().set('x', '1');
    expect(request.renderRequestLine()).toBe('GET /a?x=1 HTTP/1.1');
    expect(request.getUri().getQuery()).toBe('x=1');
    request.getQuery().remove('x');
    expect(request.getTarget()).toBe('/a');
  });

  it('follows the URI, also a new one', () => {
    const request = new Request().setUri('/a?x=1');
    const query = request.getQuery();
    expect(query.get('x')).toBe('1');
    request.getUri().setQuery('x=2');
    expect(query.get('x')).toBe('2');
    request.setUri('/b?x=3');
    expect(query.append('y', '&').getAll('x')).toEqual(['3']);
    expect(request.getTarget()).toBe('/b?x=3&y=%26');
  });

  it('keeps repeated and dotted names, and never gives a client an object', () => {
    const request = Request.fromString('GET /?id=1&id=2&a.b=3&c[d]=4&e=');
    expect(request.getQuery().getAll('id')).toEqual(['1', '2']);
    expect(['id', 'a.b', 'c', 'c[d]'].map((name) => request.getQuery(name))).toEqual([
      '1',
      '3',
      null,
      '4',
    ]);
    expect([request.getQuery('e', 5), request.getQuery('f', 5)]).toEqual(['', 5]);
  });

  it('leaves the other pairs byte for byte', () => {
    const request = Request.fromString('GET /?b=%7e&c&d=x+y');
    request.getQuery().append('z', '1');
    expect(request.getTarget()).toBe('/?b=%7e&c&d=x+y&z=1');
  });

  it('can be replaced by a container, which is then live while the old one is not', () => {
    const request = new Request().setUri('/a?old=1');
    const old = request.getQuery();
    const query = new Params({ x: 1 });
    expect(request.setQuery(query).getQuery()).toBe(query);
    query.set('y', '2');
    old.set('z', '3');
    expect([request.getTarget(), old.toString()]).toEqual(['/a?x=1&y=2', 'old=1&z=3']);
  });

  it('of another request is copied', () => {
    const source = new Request().setUri('/a?x=1');
    const request = new Request().setQuery(source.getQuery());
    source.getQuery().set('x', '2');
    expect([source.getTarget(), request.getTarget()]).toEqual(['/a?x=2', '/?x=1']);
  });

  it('is refused with 400 past its limits', () => {
    const long = Request.fromString(`GET /?${'a&'.repeat(10_001)}`);
    expect(faultOf(() => long.getQuery('a'))).toMatchObject({
      status: 400,
      code: 'TOO_MANY_PAIRS',
    });
    expect(Request.fromString(long.toString(), { maxPairs: 10_001 }).getQuery().count()).toBe(
      10_001,
    );
    const deep = Request.fromString('GET /?a[b][c]=1', { maxDepth: 1 });
    expect(faultOf(() => deep.getQuery().toArray())).toMatchObject({
      status: 400,
      code: 'QUERY_TOO_DEEP',
    });
  });
});

describe('headers and metadata', () => {
  it('gives one header, several, or the fallback', () => {
    const request = Request.fromString('GET /\nX-A: 1\nx-a: 2\napi_key: 1');
    expect(String(request.getHeaders('API_KEY'))).toBe('api_key: 1');
    expect(request.getHeaders('x-a')).toHaveLength(2);
    expect([request.getHeaders('b'), request.getHeaders('b', 0)]).toEqual([undefined, 0]);
    expect(request.toString()).toBe('GET / HTTP/1.1\r\nX-A: 1\r\nx-a: 2\r\napi_key: 1\r\n\r\n');
  });

  it('takes containers of the right kind only', () => {
    const headers = new Headers();
    expect(new Request().setHeaders(headers).getHeaders()).toBe(headers);
    for (const setter of ['setHeaders', 'setQuery', 'setPost', 'setFiles', 'setContent']) {
      expect(() => new Request()[setter]({ a: '1' })).toThrow(usage('INVALID_ARGUMENT'));
    }
  });

  it('recognises XMLHttpRequest and Flash', () => {
    const tests = (lines: string) => {
      const request = Request.fromString(`GET /\n${lines}`);
      return [request.isXmlHttpRequest(), request.isFlashRequest()];
    };
    expect(tests('X-Requested-With: XMLHttpRequest\nUser-Agent: Shockwave FLASH')).toEqual([
      true,
      true,
    ]);
    expect(tests('X-Requested-With: other\nUser-Agent: newsflash')).toEqual([false, false]);
    expect(tests('')).toEqual([false, false]);
  });

  it('adds to the metadata, under any key', () => {
    const request = new Request()
      .setMetadata('a', 0)
      .setMetadata({ b: null })
      .setMetadata(new Map([[1, 'x']]))
      .setMetadata('__proto__', 2);
    expect(Object.entries(request.getMetadata())).toEqual([
      ['1', 'x'],
      ['a', 0],
      ['b', null],
      ['__proto__', 2],
    ]);
    expect([
      request.getMetadata('a', 9),
      request.getMetadata(1),
      request.getMetadata('constructor'),
      request.getMetadata('c', 9),
    ]).toEqual([0, 'x', null, 9]);
  });
});

describe('content', () => {
  it('is given as text, bytes and a stream', async () => {
    const request = new Request().setContent('é');
    expect(text(request.getBytes())).toBe('\xc3\xa9');
    expect(await drain(request.getStream())).toBe('\xc3\xa9');
    expect(request.setContent(utf8('\ufeffé')).getContent()).toBe('\ufeffé');
    expect(request.setContent(EVERY_BYTE).getBytes()).toBe(EVERY_BYTE);
  });

  it('tells unset from empty', async () => {
    const request = new Request();
    expect([
      request.getRawContent(),
      request.getContent(),
      await drain(request.getStream()),
    ]).toEqual([undefined, '', '']);
    expect(request.setContent('').getRawContent()).toBe('');
  });

  it('is decoded in its charset', () => {
    expect(posted('text/plain; charset=windows-1252', '\x80\xe9').getContent()).toBe('€é');
    expect(faultOf(() => posted('text/plain; charset=x', 'a').getContent())).toMatchObject({
      status: 415,
      code: 'UNSUPPORTED_CHARSET',
    });
  });

  it('is parsed as JSON, after any byte-order mark', () => {
    expect(posted('application/json', '\xef\xbb\xbf{"a":"\xc3\xa9"}').getJson()).toEqual({
      a: 'é',
    });
    expect(new Request().setContent('\ufeff0').getJson()).toBe(0);
  });

  it.each([
    ['', 0],
    ['{"password":"hunter2",}', 22],
    ['["hunter2",', 11],
    ['hunter2', 0],
    ['"\xff"', 0],
  ])('is refused as JSON with 400, and not quoted, where it is %j', (body, offset) => {
    const fault = faultOf(() => posted('application/json', body).getJson());
    expect(fault).toMatchObject({ status: 400, code: 'INVALID_JSON', offset });
    expect(`${fault.message} ${fault.cause}`).not.toContain('hunter2');
  });

  it('is not parsed where it is compressed', () => {
    const request = posted(
      'application/x-www-form-urlencoded\r\nContent-Encoding: gzip',
      '\x1f\x8b',
    );
    expect([
      faultOf(() => request.getJson()).status,
      faultOf(() => request.getPost()).status,
    ]).toEqual([415, 415]);
  });

  it('that is a stream is only given as one', () => {
    const stream = streamOf('a');
    const request = new Request().setContent(stream);
    expect(request.getStream()).toBe(stream);
    for (const reader of ['getContent', 'getBytes', 'getJson', 'toString', 'toBytes']) {
      expect(() => request[reader]()).toThrow(usage('CONTENT_IS_STREAM'));
    }
  });
});

describe('a clone', () => {
  it('shares nothing with its original', () => {
    const request = parse(
      'PUT /a?x=1 HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n1\r\nb\r\n0\r\nT: 1\r\n\r\n',
    ).setMetadata('m', 1);
    request.getQuery();
    const before = summary(request);
    const copy = request.clone();
    expect([summary(copy), copy.getMetadata('m')]).toEqual([before, 1]);
    copy.setMetadata('m', 2).getQuery().set('x', '2');
    copy.getHeaders().clearHeaders();
    copy.getTrailers().clearHeaders();
    copy.getBytes().fill(0);
    expect([summary(request), request.getMetadata('m')]).toEqual([before, 1]);
  });

  it('has its own form, and writes the same bytes', () => {
    const request = new Request().setMethod('POST');
    request.getFiles().set('f', new UploadedFile(bytes('x')));
    const wire = text(request.toBytes());
    const copy = request.clone();
    expect(text(copy.toBytes())).toBe(wire);
    copy.getPost().set('a', '1');
    expect(text(request.toBytes())).toBe(wire);
  });

  it('can read a stream beside its original', async () => {
    const request = new Request().setContent(streamOf('a', 'b'));
    const copy = request.clone();
    expect([await drain(copy.getStream()), await drain(request.getStream())]).toEqual(['ab', 'ab']);
  });
});

describe('a name of null', () => {
  it('gives the container, as in the reference', () => {
    const request = new Request().setMetadata('a', 1);
    expect(request.getHeaders(null)).toBe(request.getHeaders());
    expect(request.getQuery(null)).toBe(request.getQuery());
    expect(request.getPost(null)).toBe(request.getPost());
    expect(request.getFiles(null)).toBe(request.getFiles());
    expect(request.getMetadata(null)).toEqual({ a: 1 });
  });
});

describe('a fault in JSON', () => {
  it('has its offset in bytes', () => {
    for (const body of ['{"é€":1,}', '\ufeff{"é€":1,}']) {
      for (const content of [body, Buffer.from(body)]) {
        const { offset } = faultOf(() => new Request().setContent(content).getJson());
        expect(offset).toBe(Buffer.byteLength(body) - 1);
      }
    }
  });

  it('names the charset in which the body is no text', () => {
    const request = new Request().setContent(Uint8Array.of(0x22, 0xe9, 0x22));
    expect(faultOf(() => request.getJson()).message).toContain('the charset "utf-8"');
  });
});

describe('a Host that would become another', () => {
  it.each(['exa\xadmple.com', 'b\xc3\xbccher.example', '\xaa.example'])(
    'is refused: %j',
    (host) => {
      const request = Request.fromString(Buffer.from(`GET /\nHost: ${host}`, 'latin1'));
      expect(faultOf(() => request.getAbsoluteUri()).code).toBe('INVALID_HOST');
    },
  );
});
