import { Uri } from '@mortise/uri';
import {
  Allow,
  Forwarded,
  Headers,
  Host,
  Link,
  Location,
  MaxForwards,
  Origin,
  Referer,
  Refresh,
  Via,
} from '../index.ts';
import { expectMalformed, expectRefused } from '../test-support/faults.ts';

describe('Allow', () => {
  it('allows and denies methods', () => {
    const allow = new Allow('get').allowMethods(['PUT', 'purge', 'POST']).denyMethods('put');
    expect(allow.disallowMethods(['POST']).getAllowedMethods()).toEqual(['GET', 'PURGE']);
    expect([allow.isAllowedMethod('GET'), allow.isAllowedMethod('PUT')]).toEqual([true, false]);
    expect(allow.getAllMethods()).toEqual(expect.arrayContaining(['PUT', 'PATCH', 'PURGE']));
    expect(allow.getAllMethods()).toHaveLength(10);
  });
});

describe('Host and Origin', () => {
  it.each([
    ['Example.COM', 'example.com', undefined],
    ['db_1:0', 'db_1', 0],
    ['a:', 'a', undefined],
    ['[::1]:8080', '[::1]', 8080],
    ['', '', undefined],
  ])('reads the host %j', (value, host, port) => {
    expect([new Host(value).getHost(), new Host(value).getPort()]).toEqual([host, port]);
  });

  it('takes nothing but a host and a port', () => {
    expectMalformed(Host, [
      'a/b',
      'u@a',
      'a b',
      'a,b',
      'a:x',
      'a:65536',
      ':80',
      '::1',
      '[junk]',
      '%',
      'é',
      'a\\b',
    ]);
  });

  it('reads an origin, or that it is withheld', () => {
    const parts = (origin: Origin) => [
      origin.isOpaque(),
      origin.getScheme(),
      origin.getHost(),
      origin.getPort(),
    ];
    expect(parts(new Origin('HTTPS://A.example:8443'))).toEqual([
      false,
      'https',
      'a.example',
      8443,
    ]);
    expect(parts(new Origin('null'))).toEqual([true, undefined, undefined, undefined]);
    expectMalformed(Origin, ['', 'a.example', 'http://', 'http://a/', 'http://u@a']);
  });
});

describe('Location and Referer', () => {
  it('take any reference, and escape what the program sets', () => {
    const uris = ['../a?b#c', 'android-app://a', '/a b/é', new URL('http://a/'), new Uri('//a')];
    expect(uris.map((uri) => new Location(uri).getUri())).toEqual([
      '../a?b#c',
      'android-app://a',
      '/a%20b/%C3%A9',
      'http://a/',
      '//a',
    ]);
    expectRefused(
      () => new Location('/a\r\nSet-Cookie: a=1'),
      () => new Location('http://a:b/'),
    );
    expectMalformed(Location, ['http://[a']);
  });

  it('print as received until their Uri is changed', () => {
    const headers = new Headers({ Location: '/a b' });
    const uri = headers.getOne('location')!.uri();
    expect(headers.getLine('location')).toBe('/a b');
    uri.setQuery('c');
    expect(headers.getLine('location')).toBe('/a%20b?c');
  });

  it('drop the user info and fragment of a Referer that the program sets', () => {
    const uri = new Uri('http://u:p@a/b#c');
    expect([new Referer(uri).getUri(), String(uri)]).toEqual(['http://a/b', 'http://u:p@a/b#c']);
    const received = Referer.fromValue(String(uri));
    received.uri();
    expect(received.getUri()).toBe('http://u:p@a/b#c');
    received.uri().setPath('/d');
    expect(received.getUri()).toBe('http://a/d');
  });
});

describe('Refresh', () => {
  it.each([
    ['0', 0, undefined],
    ['5;URL = /a;b', 5, '/a;b'],
    ["1.9, url='/a' junk", 1, '/a'],
    ['2 /a', 2, '/a'],
  ])('reads %j', (value, seconds, uri) => {
    const header = Refresh.fromValue(value);
    expect([header.getDeltaSeconds(), header.getUri()]).toEqual([seconds, uri]);
  });

  it('writes a delay and a reference', () => {
    expect([new Refresh(0), new Refresh(3, "'a b")].map(String)).toEqual([
      'Refresh: 0',
      'Refresh: 3; url=%27a%20b',
    ]);
    expectMalformed(Refresh, ['', '-1', '5x', 'url=/a']);
  });
});

describe('Link', () => {
  it('splits outside targets and quotes, and finds a relation among several', () => {
    const link = Link.fromValue(
      `</a,b;c>; REL="Next last"; rel=x; title*=UTF-8'de'%C3%A4, <>;a="<,";b`,
    );
    expect(link.getLinks()).toEqual([
      { uri: '/a,b;c', parameters: { rel: 'Next last', 'title*': 'ä' } },
      { uri: '', parameters: { a: '<,', b: '' } },
    ]);
    expect(['next', 'last', 'las', 'x'].filter((rel) => link.find(rel))).toEqual(['next', 'last']);
    expectMalformed(Link, ['/a', '</a', '</a> rel=x', '</a>; a b']);
  });

  it('escapes what it writes', () => {
    const link = new Link([{ uri: '/a>', parameters: { rel: 'next' } }]).addLink('/b', {
      'title*': 'é',
    });
    expect(link.getFieldValue()).toBe(`</a%3E>; rel="next", </b>; title*=UTF-8''%C3%A9`);
  });
});

describe('Forwarded, Via and Max-Forwards', () => {
  it('read and write the hops of Forwarded', () => {
    const hops = [{ for: '[::1]:80', proto: 'https' }, { for: '192.0.2.1' }];
    expect(new Forwarded(hops).getFieldValue()).toBe('for="[::1]:80";proto=https, for=192.0.2.1');
    expect(Forwarded.fromValue('For="[::1]:80"; proto=https,for=192.0.2.1').getHops()).toEqual(
      hops,
    );
    expectMalformed(Forwarded, ['for', 'for=a;For=b', 'for="a, for=b']);
    expectRefused(() => new Forwarded([{}]));
  });

  it('read and write the hops of Via', () => {
    const hops = [
      { protocol: 'HTTP', version: '1.0', receivedBy: 'a', comment: 'b, (c)' },
      { protocol: 'FTP', version: '2', receivedBy: 'd:21' },
    ];
    expect(Via.fromValue('1.0 a (b, (c)), FTP/2 d:21').getHops()).toEqual(hops);
    expect(new Via(hops).getFieldValue()).toBe('1.0 a (b, \\(c\\)), FTP/2 d:21');
    expectMalformed(Via, ['1.1', '1.1 a b', '1.1 a (b']);
  });

  it('count down to zero', () => {
    const header = MaxForwards.fromValue('1');
    expect(header.setCount(header.getCount() - 1).toString()).toBe('Max-Forwards: 0');
    expectRefused(() => header.setCount(-1));
  });
});
