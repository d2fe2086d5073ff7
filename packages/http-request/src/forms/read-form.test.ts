import { Params, Request } from '../index.ts';
import {
  EVERY_BYTE,
  faultOf,
  formOf,
  parse,
  posted,
  streamOf,
  text,
  usage,
  utf8,
} from '../test-support/messages.ts';

const URL_ENCODED = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data; boundary=b';

const part = (parameters: string, content = '') =>
  `--b\r\nContent-Disposition: form-data; ${parameters}\r\n\r\n${content}\r\n`;
const upload = (...parts: string[]) => posted(MULTIPART, `${parts.join('')}--b--\r\n`);

describe('a URL-encoded form', () => {
  it('is read as browsers read it', () => {
    expect(formOf(posted(URL_ENCODED, 'a=1+2&a=%C3%A9&b&c=%&d=\xc3\xa9\n'))).toEqual({
      post: [
        ['a', '1 2'],
        ['a', 'é'],
        ['b', ''],
        ['c', '%'],
        ['d', 'é\n'],
      ],
      files: [],
    });
  });

  it.each([
    ['ISO-8859-1', 'n%E9=%80+\xe9%2B%2525', ['né', '€ é+%25']],
    ['Shift_JIS', 'a=%83e%83X%83g', ['a', 'テスト']],
    ['"UTF-8"', 'a=%C3%A9', ['a', 'é']],
  ])('is read in the charset %s', (charset, body, pair) => {
    expect([...posted(`${URL_ENCODED}; charset=${charset}`, body).getPost()]).toEqual([pair]);
  });

  it('keeps typed text as it is, whatever the charset of its escapes', () => {
    expect(
      Request.fromString(`POST /\nContent-Type: ${URL_ENCODED}; charset=latin1\n\na=%E9日`).getPost(
        'a',
      ),
    ).toBe('é日');
  });

  it('is refused in an unknown charset, and past maxPairs', () => {
    expect(faultOf(() => posted(`${URL_ENCODED}; charset=x`, 'a=1').getPost()).status).toBe(415);
    expect(faultOf(() => posted(URL_ENCODED, 'a&b&c', { maxPairs: 2 }).getPost())).toMatchObject({
      status: 413,
      code: 'TOO_MANY_FIELDS',
      offset: 4,
    });
  });
});

describe('a multipart form', () => {
  it('is read for any method, with a quoted boundary, a preamble and an epilogue', () => {
    const body = `--c preamble\r\n${part('name="a"', '1\r\n\r\n2')}${part('name=f; filename=x.bin', text(EVERY_BYTE))}--b-- \r\nepilogue`;
    const request = parse(
      `PUT / HTTP/1.1\r\nHost: a\r\nContent-Type: Multipart/Form-Data; boundary="b"\r\nContent-Length: ${body.length}\r\n\r\n${body}`,
    );
    expect(formOf(request)).toEqual({
      post: [['a', '1\r\n\r\n2']],
      files: [['f', 'x.bin', 'text/plain', text(EVERY_BYTE)]],
    });
    expect(text(request.getBytes())).toBe(body);
    expect([
      request.getFiles('f')?.bytes.buffer.byteLength,
      request.getFiles('g'),
      request.getFiles('g', 0),
    ]).toEqual([256, null, 0]);
  });

  it.each([
    [text(utf8('filename="©.ts"')), '©.ts'],
    ['filename="q%22x.txt"', 'q"x.txt'],
    ['filename="q\\"x.txt"', 'q"x.txt'],
    ['filename="100%25 a;b=c.txt";', '100%25 a;b=c.txt'],
    ['filename="C:\\dir\\a.txt"', 'a.txt'],
    ['FILENAME = "../a.txt"', 'a.txt'],
    ["filename=a.txt; filename*=utf-8''..%2F%C2%A9.txt", '©.txt'],
    ['\r\n filename="folded.txt"', 'folded.txt'],
    ['filename=""', ''],
    ['filename="\xff.txt"', '\ufffd.txt'],
  ])('reads %j as the file name %j', (parameter, filename) => {
    expect(upload(part(`name="f"; ${parameter}`)).getFiles('f')?.filename).toBe(filename);
  });

  it('keeps backslashes in a name, empty values and repeated names', () => {
    const request = upload(
      part('name="a\\b\\"'),
      part('name=""', '1'),
      part('name="%0D%0A"', '2'),
      part('name=""', '3'),
    );
    expect([...request.getPost()]).toEqual([
      ['a\\b\\', ''],
      ['', '1'],
      ['\r\n', '2'],
      ['', '3'],
    ]);
  });

  it('takes a part with a file name for a file, whatever its type', () => {
    expect(formOf(upload(part('name="f"; filename="x"\r\ncontent-type: junk', '2')))).toEqual({
      post: [],
      files: [['f', 'x', 'application/octet-stream', '2']],
    });
  });

  it.each([
    'application/octet-stream',
    'image/png',
    'application/vnd.openxmlformats-officedocument.x',
  ])('keeps the bytes of %s without a file name, as a file', (type) => {
    expect(formOf(upload(part(`name="f"\r\nContent-Type: ${type}`, text(EVERY_BYTE))))).toEqual({
      post: [],
      files: [['f', '', type, text(EVERY_BYTE)]],
    });
  });

  it.each([
    'text/csv',
    'application/json',
    'application/atom+xml',
    URL_ENCODED,
    'a/b; charset=utf-8',
    'junk',
  ])('takes %s without a file name for text', (type) => {
    expect(formOf(upload(part(`name="a"\r\nContent-Type: ${type}`, '1')))).toEqual({
      post: [['a', '1']],
      files: [],
    });
  });

  describe('with a set of files under one name, as curl sends -F f=@a,b', () => {
    const FILES =
      '--c\r\nContent-Disposition: attachment; filename="a.txt"\r\n\r\n1\r\n' +
      `--c\r\nContent-Type: image/png\r\n\r\n${text(EVERY_BYTE)}\r\n`;
    const set = (content = `${FILES}--c--\r\n`, parameters = 'name="f"') =>
      part(`${parameters}\r\nContent-Type: multipart/mixed; boundary=c`, content);

    it('gives each file', () => {
      expect(formOf(upload(set(), part('name="a"', '2')))).toEqual({
        post: [['a', '2']],
        files: [
          ['f', 'a.txt', 'text/plain', '1'],
          ['f', '', 'image/png', text(EVERY_BYTE)],
        ],
      });
    });

    it('leaves a file of that type whole', () => {
      expect(formOf(upload(set('x', 'name="f"; filename="m"'))).files).toEqual([
        ['f', 'm', 'multipart/mixed', 'x'],
      ]);
    });

    it('counts them all against maxParts', () => {
      const body = `${set()}${set()}--b--`;
      expect(posted(MULTIPART, body, { maxParts: 6 }).getFiles().count()).toBe(4);
      expect(faultOf(() => posted(MULTIPART, body, { maxParts: 4 }).getFiles())).toMatchObject({
        code: 'TOO_MANY_PARTS',
        offset: body.lastIndexOf(FILES),
      });
    });

    it('is refused where the set is cut short', () => {
      expect(faultOf(() => upload(set(FILES)).getFiles())).toMatchObject({
        code: 'INVALID_MULTIPART',
        offset: set(FILES).length - 2,
      });
    });
  });

  it('is read in the charset of the part, of _charset_ or of the whole', () => {
    const latin = part('name="\xe9"', '\xe9');
    expect(
      upload(part('name="a"\r\nContent-Type: text/plain; charset=latin1', '\xe9')).getPost('a'),
    ).toBe('é');
    expect(upload(latin, part('name="_charset_"', 'latin1')).getPost('é')).toBe('é');
    expect(posted(`${MULTIPART}; charset=latin1`, `${latin}--b--`).getPost('é')).toBe('é');
  });

  it('may have no parts', () => {
    expect(formOf(upload())).toEqual({ post: [], files: [] });
  });

  it.each([
    ['multipart/form-data', `${part('name="a"')}--b--`, 'a boundary'],
    [`multipart/form-data; boundary=${'b'.repeat(71)}`, 'x', '70 characters'],
    [MULTIPART, '', 'does not hold the boundary'],
    [MULTIPART, '--c\r\n\r\n--c--', 'does not hold the boundary'],
    [MULTIPART, `${part('name="a"')}--bx\r\n--b--`, 'after a boundary'],
    [MULTIPART, `${part('name="a"').replaceAll('\r\n', '\n')}--b--`, 'Expected CRLF'],
    [
      MULTIPART,
      `${part('name="a"').slice(0, -2)}${part('name="c"')}--b--`,
      'a line end before the boundary',
    ],
    [MULTIPART, `${part('name="a"', '1').slice(0, -2)}\n--b--`, 'Expected CRLF in the head'],
    [MULTIPART, part('name="a"', '1'), 'ends before its closing boundary'],
    [MULTIPART, `${part('filename="a"')}--b--`, 'name='],
    [MULTIPART, `${part('name="a"; name="b"')}--b--`, 'name='],
    [MULTIPART, `${part('name="a"; filename="b')}--b--`, 'name='],
    [MULTIPART, `${part('name="a"\r\nContent-Disposition: form-data; name="c"')}--b--`, 'twice'],
    [MULTIPART, '--b\r\nA: 1\r\n\r\nx\r\n--b--', 'Content-Disposition'],
  ])('is refused with 400 and its cause, case %#', (type, body, cause) => {
    const request = posted(type, body);
    for (const read of [() => request.getPost(), () => request.getFiles()]) {
      expect(faultOf(read)).toMatchObject({
        status: 400,
        code: 'INVALID_MULTIPART',
        message: expect.stringContaining(cause),
      });
    }
  });

  it('is refused wherever it is cut short', () => {
    const body = `${part('name="a"', '1')}${part('name="f"; filename="x"', '2')}--b--`;
    for (let length = 0; length < body.length; length++) {
      expect(faultOf(() => posted(MULTIPART, body.slice(0, length)).getPost()).status).toBe(400);
    }
  });

  it('is refused where a part is encoded', () => {
    expect(
      faultOf(() => upload(part('name="a"\r\nContent-Transfer-Encoding: base64', 'MQ==')).getPost())
        .status,
    ).toBe(415);
    expect(upload(part('name="a"\r\nContent-Transfer-Encoding: 8bit', '1')).getPost('a')).toBe('1');
  });

  it('has at most 1,000 parts, each with a bounded head but of any size', () => {
    const field = part('name="a"');
    expect(upload(field.repeat(1000)).getPost().count()).toBe(1000);
    expect(faultOf(() => upload(field.repeat(1001)).getPost())).toMatchObject({
      status: 413,
      code: 'TOO_MANY_PARTS',
      offset: field.length * 1000,
    });
    expect(faultOf(() => upload(part(`name="${'a'.repeat(65_536)}"`)).getPost()).message).toContain(
      'maxHeadBytes',
    );
    expect(upload(part('name="a"', 'x'.repeat(3e6))).getPost('a')).toHaveLength(3e6);
  });
});

describe('post parameters and content', () => {
  it('start empty under another Content-Type, or none', () => {
    for (const request of [posted('text/plain', 'a=1'), Request.fromString('POST /\n\na=1')]) {
      expect(formOf(request)).toEqual({ post: [], files: [] });
    }
  });

  it.each(['multipart/form-data, boundary=b', `${URL_ENCODED} charset=utf-8`])(
    'are refused under the malformed %s',
    (type) => {
      expect(faultOf(() => posted(type, 'a=1').getPost())).toMatchObject({
        status: 400,
        code: 'INVALID_HEADER',
      });
    },
  );

  it('are read anew from new content', () => {
    const request = posted(URL_ENCODED, 'a=1');
    expect(request.getPost('a')).toBe('1');
    expect(request.setContent('a=2').getPost('a')).toBe('2');
    request.getHeaders().setHeader('Content-Type', 'text/plain');
    expect(request.setContent('a=3').getPost('a')).toBeNull();
  });

  it('become the body once the content is unset', () => {
    const request = posted(URL_ENCODED, 'a=%7e');
    request.getPost().append('b', '2');
    expect(request.getContent()).toBe('a=%7e');
    expect(request.setContent(undefined).getContent()).toBe('a=~&b=2');
  });

  it('can be filled afresh once a received upload is unset', () => {
    const request = upload(part('name="a"', '1')).setContent(undefined);
    request.getPost().set('c', 3).set('d', true);
    expect(request.getContent()).toBe(`${part('name="c"', '3')}${part('name="d"', '1')}--b--\r\n`);
  });

  it('can be replaced without losing the files', () => {
    const post = new Params('c=3');
    const request = upload(part('name="a"', '1'), part('name="f"; filename="x"', '2')).setPost(
      post,
    );
    expect(formOf(request)).toEqual({ post: [['c', '3']], files: [['f', 'x', 'text/plain', '2']] });
    expect(request.getPost()).toBe(post);
  });

  it('cannot be read from a stream', () => {
    expect(() => posted(URL_ENCODED, '').setContent(streamOf('a=1')).getPost()).toThrow(
      usage('CONTENT_IS_STREAM'),
    );
  });
});
