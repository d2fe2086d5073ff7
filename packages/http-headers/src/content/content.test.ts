import {
  ContentDisposition,
  ContentEncoding,
  ContentLanguage,
  ContentLength,
  ContentMD5,
  ContentTransferEncoding,
  ContentType,
} from '../index.ts';
import { expectMalformed, expectRefused } from '../test-support/faults.ts';

describe('ContentType', () => {
  it('keeps every parameter through a change, quoted where it must be', () => {
    const type = ContentType.fromValue('multipart/related; type="text/xml"; boundary="a;b"');
    expect(type.getCharset()).toBeNull();
    expect(type.setCharset('utf-8').getFieldValue()).toBe(
      'multipart/related; type="text/xml"; boundary="a;b"; charset=utf-8',
    );
    type.setMediaType('A/B').setParameters({ TYPE: null, boundary: '' });
    expect(type.getFieldValue()).toBe('a/b; boundary=""; charset=utf-8');
  });

  it.each([
    ['A/B ;X=1; x=2', { x: '1' }],
    ['a/b; flag; empty=; x =1; y= 2', { y: ' 2' }],
    ['a/b; x="\\"1"junk; y="open', { x: '"1', y: 'open' }],
    ['a/b; x=€; constructor=1', { constructor: '1' }],
  ])('reads %j as browsers do', (value, parameters) => {
    const type = ContentType.fromValue(value);
    expect([type.getMediaType(), { ...type.getParameters() }]).toEqual(['a/b', parameters]);
  });

  it('needs a type and a subtype', () => {
    expectMalformed(ContentType, ['', 'text', 'text/', 'a /b', 'a/b/c', 'a/b, c/d']);
    expectRefused(() => new ContentType('a/b; x=1'));
  });

  it('gives the first pattern that matches', () => {
    const type = new ContentType('application/ld+json');
    expect(type.match(['text/*', 'application/json', '*/*+json', '*/*'])).toBe('*/*+json');
    for (const pattern of ['Application/*', 'application/*+json', 'application/ld+json; x=1']) {
      expect(type.match(pattern)).toBe(pattern);
    }
    expect(type.match(['*/*+xml', 'text/*+json', '*/json', 'app/*'])).toBeUndefined();
  });

  it('takes its parts in any order', () => {
    const type = new ContentType().setCharset('utf-8');
    expect(type.getFieldValue()).toBe('');
    expect(type.setMediaType('text/html').getFieldValue()).toBe('text/html; charset=utf-8');
  });
});

describe('ContentDisposition', () => {
  it.each([
    [`ATTACHMENT; filename*=UTF-8'en'%E2%82%AC; FileName="a;b"`, '€'],
    [`attachment; filename*=iso-8859-1''%E4`, 'ä'],
    [`attachment; filename*=nonsense''a; filename=b`, 'b'],
    [`attachment; filename*=UTF-8''a%; filename="\\"%41"`, '"%41'],
    ['attachment; filename=""', ''],
    ['attachment;', undefined],
  ])('reads the file name of %j', (value, filename) => {
    const header = ContentDisposition.fromValue(value);
    expect([header.getType(), header.getFilename()]).toEqual(['attachment', filename]);
  });

  it.each([
    ['a.txt', 'filename="a.txt"'],
    ['a "b".txt', 'filename="a \\"b\\".txt"'],
    ["€ (it's).txt", `filename="_ (it's).txt"; filename*=UTF-8''%E2%82%AC%20%28it%27s%29.txt`],
    ['%41', `filename="_41"; filename*=UTF-8''%2541`],
  ])('writes the file name %j', (filename, parameters) => {
    const header = new ContentDisposition().setFilename('é').setFilename(filename);
    expect(header.getFieldValue()).toBe(`attachment; ${parameters}`);
    expect(header.setFilename(null).setType('inline').getFieldValue()).toBe('inline');
  });

  it('finds a repeated or broken parameter malformed', () => {
    expectMalformed(ContentDisposition, [
      '',
      'filename=a',
      'a; b=1; B=2',
      'a; b',
      'a; b="1',
      'a; b=1 2',
    ]);
  });
});

describe('ContentLength', () => {
  it('holds zero, and any length that a number holds exactly', () => {
    expect(new ContentLength(3).setLength(0).toString()).toBe('Content-Length: 0');
    expect(ContentLength.fromValue('9007199254740991').getLength()).toBe(2 ** 53 - 1);
    expectMalformed(ContentLength, [
      '',
      '12abc',
      '-1',
      '+1',
      '1e3',
      '0x1',
      '1, 1',
      '9007199254740992',
    ]);
    expectRefused(...[-1, 1.5, NaN, 2 ** 53].map((length) => () => new ContentLength(length)));
  });
});

describe('the other content headers', () => {
  it('list codings in order, repeats too, and languages once', () => {
    expect(new ContentEncoding('gzip').add('gzip').getValues()).toEqual(['gzip', 'gzip']);
    expect(new ContentLanguage(['en', 'de', 'EN']).getFieldValue()).toBe('en, de');
  });

  it('give a mechanism and a digest', () => {
    expect(new ContentTransferEncoding('Base64').getMechanism()).toBe('base64');
    const digest = Uint8Array.from({ length: 16 }, (_, index) => index * 17);
    const header = new ContentMD5(digest);
    expect(header.getFieldValue()).toBe('ABEiM0RVZneImaq7zN3u/w==');
    expect(header.getDigest()).toEqual(digest);
    expectMalformed(ContentMD5, ['', 'abcd', 'd41d8cd98f00b204e9800998ecf8427e']);
  });
});
