import { Cookie, SetCookie } from '../index.ts';
import { expectMalformed, expectRefused } from '../test-support/faults.ts';

describe('Cookie', () => {
  it('leaves opaque values alone, also when another cookie changes', () => {
    const cookie = Cookie.fromValue('a=b+c/d==; a=2; j={"x":1}');
    expect([cookie.get('a'), cookie.getAll('a')]).toEqual(['b+c/d==', ['b+c/d==', '2']]);
    expect(cookie.getFieldValue()).toBe('a=b+c/d==; a=2; j={"x":1}');
    expect(cookie.set('a', '').set('b', '1').getFieldValue()).toBe('a=; j={"x":1}; b=1');
    expect(cookie.remove('b').remove('J').getFieldValue()).toBe('a=; j={"x":1}');
    expect([cookie.has('a'), cookie.has('A'), cookie.has('constructor')]).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('decodes where that is valid, and splits at every semicolon', () => {
    expect([...Cookie.fromValue('a = %C3%A9;b=100%; c=%ff;; d="x%20y"; e="1;2"')]).toEqual([
      ['a', 'é'],
      ['b', '100%'],
      ['c', '%ff'],
      ['d', 'x y'],
      ['e', '"1'],
      ['', '2"'],
    ]);
  });

  it('encodes only what it must', () => {
    expect(new Cookie({ foo: 'bar', a: '+/=: %;"é' }).toString()).toBe(
      'Cookie: foo=bar; a=+/=:%20%25%3B%22%C3%A9',
    );
    expectRefused(
      () => new Cookie({ 'a;b': '1' }),
      () => new Cookie({ a: '\ud800' }),
    );
  });

  it('takes values as they are written once encoding is off', () => {
    const cookie = new Cookie().setEncodeValue(false).set('a', '%41');
    expect([cookie.getEncodeValue(), cookie.get('a'), cookie.getFieldValue()]).toEqual([
      false,
      '%41',
      'a=%41',
    ]);
    expectRefused(...['a;b', 'a b', '"a', 'é'].map((value) => () => cookie.set('a', value)));
  });

  it('sends set cookies back undecoded', () => {
    const cookies = ['a=%41 b; Path=/', 'b="{,}"'].map((value) => SetCookie.fromValue(value));
    expect(Cookie.fromSetCookieArray(cookies).getFieldValue()).toBe('a=%41 b; b="{,}"');
  });
});

describe('SetCookie', () => {
  it('writes every attribute', () => {
    const cookie = new SetCookie('id', 'a b', {
      expires: 0,
      maxAge: 0,
      domain: 'example.com',
      path: '/',
      secure: true,
      httpOnly: true,
      sameSite: 'lax',
      partitioned: true,
    });
    expect(cookie.getFieldValue()).toBe(
      'id=a%20b; Expires=Thu, 01 Jan 1970 00:00:00 GMT; Max-Age=0; Domain=example.com; Path=/; ' +
        'Secure; HttpOnly; SameSite=Lax; Partitioned',
    );
    expect([cookie.getExpires(), cookie.getMaxAge(), cookie.getSameSite()]).toEqual([0, 0, 'Lax']);
    expect([cookie.isSecure(), cookie.isHttponly(), cookie.isPartitioned()]).toEqual([
      true,
      true,
      true,
    ]);
  });

  it('ignores bad attributes, and keeps them and unknown ones through a change', () => {
    const cookie = SetCookie.fromValue(
      'a=1,2; Expires=junk; SameSite=foo; path=x; max-age=1x; Priority=High',
    );
    expect(cookie.getValue()).toBe('1,2');
    const read = [cookie.getExpires(), cookie.getSameSite(), cookie.getPath(), cookie.getMaxAge()];
    expect(read).toEqual([undefined, undefined, undefined, undefined]);
    expect(cookie.setPath('/').setMaxAge(null).setVersion('1').getFieldValue()).toBe(
      'a=1,2; Expires=junk; SameSite=foo; Path=/; Priority=High; Version=1',
    );
    expect(cookie.getVersion()).toBe(1);
  });

  it('takes the last good attribute of a name', () => {
    const cookie = SetCookie.fromValue('a=; Max-Age=1; MAX-AGE=-2; Max-Age=; Domain=.A.b; Domain=');
    expect([cookie.getMaxAge(), cookie.getDomain()]).toEqual([-2, 'a.b']);
  });

  it.each([
    ['Sat, 03-Nov-69 1:2:3 PST', Date.UTC(2069, 10, 3, 1, 2, 3) / 1000],
    ['00:00:00 1 january 70', 0],
    ['31 Feb 2021 00:00:00', undefined],
    ['1 Jan 1600 00:00:00', undefined],
    ['1 Jan 2021', undefined],
  ])('reads Expires=%s as browsers do', (text, seconds) => {
    expect(SetCookie.fromValue(`a=; Expires=${text}`).getExpires()).toBe(seconds);
  });

  it('needs a name and a value', () => {
    expectMalformed(SetCookie, ['', 'a', '=a', 'a; b=1', '; a=1']);
  });

  it('refuses what would end its name or attribute', () => {
    const cookie = new SetCookie('a', '1');
    expectRefused(
      () => cookie.setName('a;b'),
      () => cookie.setPath('/x; Secure'),
      () => cookie.setPath('x'),
      () => cookie.setDomain('a; Secure'),
      () => cookie.setMaxAge(1.5),
      () => cookie.setExpires('junk'),
      () => cookie.setSameSite('foo' as never),
      () => cookie.setEncodeValue(false).setValue('a;b'),
    );
    expect(cookie.getFieldValue()).toBe('a=1');
  });

  it('quotes its value on request', () => {
    const cookie = new SetCookie('a').setQuoteFieldValue(true).setValue('x y');
    expect([cookie.getFieldValue(), cookie.getValue()]).toEqual(['a="x%20y"', 'x y']);
    expect(cookie.setQuoteFieldValue(false).hasQuoteFieldValue()).toBe(false);
  });

  it('expires by Max-Age before Expires', () => {
    const now = Date.now() / 1000;
    const expired = (attributes: string, time?: number) =>
      SetCookie.fromValue(`a=1; ${attributes}`).isExpired(time);
    const past = 'Expires=1 Jan 2000 00:00:00';
    expect([expired('Max-Age=0'), expired(past), expired('Max-Age=100', now + 1000)]).toEqual([
      true,
      true,
      true,
    ]);
    expect([expired(''), expired(`Max-Age=100; ${past}`)]).toEqual([false, false]);
    expect(SetCookie.fromValue('a=1; Max-Age=0').isSessionCookie()).toBe(false);
  });

  it('matches domains by whole labels, and paths by whole segments', () => {
    const hosts = ['example.com', 'A.Example.com', 'notexample.com', 'com'];
    expect(hosts.filter((host) => SetCookie.matchCookieDomain('.example.com', host))).toEqual(
      hosts.slice(0, 2),
    );
    expect(SetCookie.matchCookieDomain('0.0.1', '10.0.0.1')).toBe(false);
    const paths = ['/foo', '/foo/bar', '/foobar', '/Foo', '/'];
    expect(paths.filter((path) => SetCookie.matchCookiePath('/foo', path))).toEqual(
      paths.slice(0, 2),
    );
    expect(SetCookie.matchCookiePath('/foo/', '/foo')).toBe(false);
  });

  it.each([
    ['', 'http://a.example/x/y', 'http://A.example/x/z?q', true],
    ['', 'http://a.example/x/y', 'http://a.example/', false],
    ['', 'http://a.example/', 'http://b.a.example/', false],
    ['Domain=a.example', 'http://c.a.example/', 'http://b.a.example/', true],
    ['Domain=b.example', 'http://a.example/', 'http://b.example/', false],
    ['Domain=b.example', 'http://a.example/', 'http://a.example/', false],
    ['Domain=a.example', undefined, 'http://a.example/x', true],
    ['', undefined, 'http://a.example/', false],
    ['Secure', 'https://a.example/', 'http://a.example/', false],
    ['Secure', 'https://a.example/', 'wss://a.example/', true],
    ['Max-Age=0', 'http://a.example/', 'http://a.example/', false],
  ])('with %j, set by %s, goes to %s: %s', (attributes, origin, uri, goes) => {
    expect(SetCookie.fromString(`Set-Cookie: a=1; ${attributes}`, origin).match(uri)).toBe(goes);
  });

  it('leaves out session cookies on request, and needs an absolute URI', () => {
    const cookie = new SetCookie('a', '1', { domain: 'a.example' });
    expect(cookie.isValidForRequest('a.example', '/')).toBe(true);
    expect(cookie.match('http://a.example/', false)).toBe(false);
    expectRefused(() => cookie.match('/a'));
  });

  it('prints several cookies as several lines', () => {
    expect(new SetCookie('a', '1').toStringMultipleHeaders([new SetCookie('b', '2')])).toBe(
      'Set-Cookie: a=1\r\nSet-Cookie: b=2',
    );
  });
});
