import fc from 'fast-check';
import { HttpUri, InvalidUriError, isUriReference, Uri } from './index.ts';
import { anyText, validReference } from './test-support/arbitraries.ts';
import { attempt, errorOf } from './test-support/errors.ts';
import { partsOf } from './test-support/parts.ts';

describe('parsing', () => {
  it.each([
    ['s://u:p@h:1/a?q#f', ['s', 'u:p', 'h', 1, '/a', 'q', 'f']],
    ['', [null, null, null, null, '', null, null]],
    ['//@:?#', [null, '', '', null, '', '', '']],
    ['//h/a', [null, null, 'h', null, '/a', null, null]],
    ['HTTP://H/%7e', ['HTTP', null, 'H', null, '/%7e', null, null]],
    ['http://h?a/b#c?d', ['http', null, 'h', null, '', 'a/b', 'c?d']],
    ['http://h#a?b', ['http', null, 'h', null, '', null, 'a?b']],
    ['http://[::1]:0', ['http', null, '[::1]', 0, '', null, null]],
    ['//u:p@[fe80::1%25eth0]', [null, 'u:p', '[fe80::1%25eth0]', null, '', null, null]],
    ['urn:a:b', ['urn', null, null, null, 'a:b', null, null]],
    ['/t/12:30', [null, null, null, null, '/t/12:30', null, null]],
    ['?a:b', [null, null, null, null, '', 'a:b', null]],
  ])('tells the parts of %j', (text, parts) => {
    expect(partsOf(new Uri(text))).toEqual(parts);
  });

  it.each([
    'http://h/p?0#0',
    'http://0@h:0/',
    '/?#',
    'http://h?q',
    'about:',
    'file:////srv/share',
    '',
    "/a!b*c'd(e)",
    '../one/two',
    'http://h:/',
    'http://h:0080/',
    'http://[fe80::1%25eth0]/',
  ])('prints %j unchanged', (text) => {
    expect(new Uri(text).toString()).toBe(text);
  });

  it('prints any valid reference unchanged', () => {
    fc.assert(
      fc.property(validReference, (text) => {
        const uri = new Uri(text);
        expect([uri.toString(), uri.isValid(), isUriReference(text)]).toEqual([text, true, true]);
      }),
    );
  });

  it.each([
    ['not a uri', 'not%20a%20uri'],
    ['http://h/a|b\\c', 'http://h/a%7Cb%5Cc'],
    ['/100%?%4=%41', '/100%25?%254=%41'],
    ['?a[]=1', '?a%5B%5D=1'],
    ['#a#b', '#a%23b'],
    ['//a@b c@h', '//a%40b%20c@h'],
    ['//a@b@h', '//a%40b@h'],
    ['/a\r\nb', '/a%0D%0Ab'],
    ['/😀\ud800', '/%F0%9F%98%80%EF%BF%BD'],
    ['http://bücher.example/é', 'http://xn--bcher-kva.example/%C3%A9'],
    ['custom://BÜCHER\u3002example', 'custom://xn--bcher-kva.example'],
  ])('takes %j, calls it invalid and prints %j', (text, printed) => {
    const uri = new Uri(text);
    expect([uri.isValid(), uri.toString()]).toEqual([false, printed]);
  });

  it('holds what was typed, less the white space around it', () => {
    const uri = new Uri('\ufeff \thttp://bücher.example/a b\r\n');
    expect([uri.getHost(), uri.getPath()]).toEqual(['bücher.example', '/a b']);
  });

  it.each([
    ['http://h:abc/', 'port', 9],
    ['http://::1/', 'host', 7],
    ['http://u@2001:DB8::1/', 'host', 13],
    ['http://h:80:90/', 'host', 8],
    ['  http://u@h:8o/', 'port', 14],
    ['1:b', 'scheme', 0],
    [':b', 'scheme', 0],
    ['ht_tp://h', 'scheme', 2],
    ['http://a b/', 'host', 8],
    ['http://ü b/', 'host', 8],
    ['http://a\\b/', 'host', 8],
    ['http://a\tb/', 'host', 8],
    ['http://ü\tb/', 'host', 8],
    ['http://a\\@b/', 'userInfo', 8],
    ['http://a\n@b/', 'userInfo', 8],
    ['http://[::1/', 'host', 7],
    ['http://[::1]x/', 'host', 7],
    ['http://[::g]/', 'host', 7],
    ['http://a\uff0fb/', 'host', 7],
    ['http://a\uff02b/', 'host', 7],
    ['http://%zz/', 'host', 7],
  ])('refuses %j for its %s, at %i', (text, part, offset) => {
    const error = errorOf(() => new Uri(text));
    expect(error).toMatchObject({ name: 'InvalidUriError', code: 'INVALID_URI', part, offset });
    expect(error.message).toContain(`${part} at offset ${offset}`);
  });

  it('quotes no password, even one that is misread as a port', () => {
    expect(errorOf(() => new Uri('http://u:secret/x@h')).message).not.toContain('secret');
  });

  it('parses any string or throws InvalidUriError, and prints a valid reference', () => {
    fc.assert(
      fc.property(anyText, (text) => {
        const uri = attempt(() => new Uri(text));
        expect(uri instanceof Uri && uri.isValid()).toBe(isUriReference(text.trim()));
        if (uri instanceof InvalidUriError) return;
        expect(isUriReference(uri.toString())).toBe(true);
        expect(uri.equals(uri.toString())).toBe(true);
      }),
      { numRuns: 2000 },
    );
  });

  it('names its limit of length', () => {
    const longest = '/'.padEnd(2 ** 24, 'a');
    expect(new Uri(longest).toString()).toHaveLength(2 ** 24);
    for (const action of [() => new Uri(`${longest}a`), () => new Uri().setPath(`${longest}a`)]) {
      expect(errorOf(action).code).toBe('URI_TOO_LONG');
      expect(action).toThrow('16 Mi characters');
    }
  });

  it('names its limit for a Unicode host', () => {
    expect(() => new Uri(`//${'ü'.repeat(1025)}`)).toThrow('1024 characters');
  });

  it.each([[5], [{}], [['a']], [true]])('refuses %j, which is no text', (value) => {
    expect(errorOf(() => new Uri(value as never)).code).toBe('INVALID_VALUE');
  });

  it('replaces every part, or none after an error', () => {
    const uri = new HttpUri('http://u@h:1/a?q#f');
    expect(() => uri.parse('http://other:99999/')).toThrow(InvalidUriError);
    expect(uri.toString()).toBe('http://u@h:1/a?q#f');
    expect(uri.parse('b').toString()).toBe('b');
  });
});
