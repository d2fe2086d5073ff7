import fc from 'fast-check';
import { HttpUri, InvalidUriError, isUriReference, Uri } from './index.ts';
import { anyText, validReference } from './test-support/arbitraries.ts';
import { attempt, errorOf } from './test-support/errors.ts';
import { partsOf } from './test-support/parts.ts';

describe('the setters of Uri', () => {
  it('build a URI, and take it apart again', () => {
    const uri = new Uri().setFragment('f').setQuery('q').setPath('/a').setPort(0);
    expect(uri.setHost('h').setUserInfo('u:p').setScheme('s').toString()).toBe('s://u:p@h:0/a?q#f');
    uri.setScheme(null).setUserInfo(null).setHost(null).setPort(null).setPath(null);
    expect(uri.setQuery('').setFragment('').toString()).toBe('?#');
    expect(uri.setQuery(null).setFragment(null).toString()).toBe('');
  });

  it.each<[string, (uri: Uri) => Uri, string]>([
    ['', (uri) => uri.setPath('/a?b'), '/a%3Fb'],
    ['', (uri) => uri.setPath('a:b'), './a:b'],
    ['', (uri) => uri.setPath('//a'), '/.//a'],
    ['s:', (uri) => uri.setPath('//a'), 's:/.//a'],
    ['s://h', (uri) => uri.setPath('.example'), 's://h/.example'],
    ['s://h//a', (uri) => uri.setHost(null), 's:/.//a'],
    ['a:b:c', (uri) => uri.setScheme(null), './b:c'],
    ['', (uri) => uri.setQuery('a#b %20%'), '?a%23b%20%20%25'],
    ['', (uri) => uri.setFragment('#'), '#%23'],
    ['//h', (uri) => uri.setUserInfo('a@b/\\'), '//a%40b%2F%5C@h'],
    ['//h', (uri) => uri.setPort('8080'), '//h:8080'],
    ['', (uri) => uri.setHost('bücher.example'), '//xn--bcher-kva.example'],
    ['?a', (uri) => uri.setQuery({ a: [1], b: 'x y' }), '?a%5B0%5D=1&b=x%20y'],
    ['/?a', (uri) => uri.setQuery({ a: null }), '/'],
  ])('change %j by %s to %j', (text, change, printed) => {
    expect(change(new Uri(text)).toString()).toBe(printed);
  });

  it.each<[string, (uri: Uri) => Uri]>([
    ['host', (uri) => uri.setHost('a/b')],
    ['host', (uri) => uri.setHost('ü/b')],
    ['host', (uri) => uri.setHost('u@ü')],
    ['host', (uri) => uri.setHost('h:80')],
    ['host', (uri) => uri.setHost('::1')],
    ['scheme', (uri) => uri.setScheme('')],
    ['scheme', (uri) => uri.setScheme('http:')],
    ['port', (uri) => uri.setPort(-1)],
    ['port', (uri) => uri.setPort(1.5)],
    ['port', (uri) => uri.setPort(NaN)],
    ['port', (uri) => uri.setPort(65536)],
    ['path', (uri) => uri.setPath(undefined as never)],
    ['query', (uri) => uri.setQuery(5 as never)],
    ['fragment', (uri) => uri.setFragment(5 as never)],
  ])('refuse a bad %s in %s, and change nothing', (part, change) => {
    const uri = new Uri('s://h:1/a?q#f');
    expect(errorOf(() => change(uri)).part).toBe(part);
    expect(uri.toString()).toBe('s://h:1/a?q#f');
  });

  it('hold a Unicode host as punycode, so that what they set is valid', () => {
    const uri = new Uri('http://h/').setHost('Bücher.example');
    expect([uri.getHost(), uri.isValid()]).toEqual(['xn--bcher-kva.example', true]);
  });

  it('keep a port that has no host, and call that invalid', () => {
    const uri = new Uri('s://h:1/').setHost(null);
    expect([uri.toString(), uri.isValid()]).toEqual(['s://:1/', false]);
  });

  it('give a valid reference with equivalent parts, whatever they are given', () => {
    const setters = ['Scheme', 'UserInfo', 'Host', 'Port', 'Path', 'Query', 'Fragment'] as const;
    const change = fc.tuple(fc.nat(6), fc.option(fc.oneof(anyText, fc.nat(99).map(String))));
    fc.assert(
      fc.property(validReference, fc.array(change), (text, changes) => {
        const uri = new Uri(text);
        for (const [index, value] of changes) {
          const before = partsOf(uri);
          attempt(() => uri[`set${setters[index]!}`](value));
          expect(partsOf(uri).toSpliced(index, 1)).toEqual(before.toSpliced(index, 1));
        }
        const printed = uri.toString();
        expect(isUriReference(printed)).toBe(true);
        const [ours, theirs] = [uri, new Uri(printed)].map((each) => partsOf(each.normalize()));
        expect(theirs).toEqual(ours);
      }),
      { numRuns: 1000 },
    );
  });
});

describe('Uri', () => {
  it('copies a Uri as it is held, and a URL', () => {
    const original = new Uri('/a b');
    const copies = [new Uri(original), original.clone()];
    original.setPath('/other');
    expect(copies.map((copy) => copy.getPath())).toEqual(['/a b', '/a b']);
    expect(new Uri(new URL('http://h/a?b')).toString()).toBe('http://h/a?b');
    expect(new HttpUri('/').clone()).toBeInstanceOf(HttpUri);
  });

  it('takes a Uri from another copy of the package', async () => {
    await jest.isolateModulesAsync(async () => {
      const other = await import('./index.ts');
      expect(other.Uri).not.toBe(Uri);
      expect(Uri.merge(new other.Uri('s://h/a/b'), 'c').toString()).toBe('s://h/a/c');
    });
  });

  it.each([
    ['s:a', true, false],
    ['//h/a', false, true],
    ['', false, true],
    ['a b', false, false],
  ])('tells whether %j is absolute, or a valid relative reference', (text, absolute, relative) => {
    const uri = new Uri(text);
    expect([uri.isAbsolute(), uri.isValidRelative()]).toEqual([absolute, relative]);
  });

  it('is text in JSON', () => {
    expect(JSON.stringify({ uri: new Uri('/é') })).toBe('{"uri":"/%C3%A9"}');
  });

  it('converts to URL', () => {
    expect(new Uri('HTTP://h:80/a b').toURL().href).toBe('http://h/a%20b');
    expect(new Uri('mailto:a@b').toURL().protocol).toBe('mailto:');
  });

  it.each(['/a', 'http://u:secret@h:99999/', 'http:/example.com', 'http:///example.com'])(
    'does not convert %j to URL',
    (text) => {
      expect(errorOf(() => new Uri(text).toURL()).message).toMatch(/expected an absolute URI/);
    },
  );
});

describe('a subclass of Uri', () => {
  class RedisUri extends Uri {
    protected static override validSchemes = ['redis'];
    protected static override defaultPorts = { redis: 6379 };
    protected static override validHostTypes = Uri.HOST_DNS_OR_IPV4;
  }

  it('has its own default ports', () => {
    expect(new RedisUri('REDIS://h:6379/0').normalize().toString()).toBe('redis://h/0');
  });

  it.each([
    ['http://h', 'scheme'],
    ['redis://db_1', 'host'],
    ['redis://[::1]', 'host'],
  ])('refuses %j by every way in', (text, part) => {
    expect(errorOf(() => new RedisUri(text)).part).toBe(part);
    expect(errorOf(() => new RedisUri(new Uri(text))).part).toBe(part);
    expect(errorOf(() => RedisUri.merge(text, 'a')).part).toBe(part);
  });

  it('applies its rules in the setters and the static checks', () => {
    expect(() => new RedisUri().setScheme('http')).toThrow('expected redis');
    expect(() => new RedisUri().setHost('db_1')).toThrow(InvalidUriError);
    expect([RedisUri.validateScheme('http'), RedisUri.validateHost('db_1')]).toEqual([
      false,
      false,
    ]);
  });
});
