import fc from 'fast-check';
import { HttpUri } from '../index.ts';
import { errorOf } from '../test-support/errors.ts';

describe('HttpUri', () => {
  it.each([
    ['http://h:99999/', 'port'],
    ['ftp://h/', 'scheme'],
    ['http://[v1.a]/', 'host'],
  ])('refuses %j for its %s', (text, part) => {
    expect(errorOf(() => new HttpUri(text)).part).toBe(part);
  });

  it.each([
    ['http://h/', 80],
    ['HTTPS://h:/', 443],
    ['https://h:80/', 80],
    ['http://0@h:0/', 0],
    ['//h/', null],
  ])('gives the port of %j as %j, and prints only what it was given', (text, port) => {
    const uri = new HttpUri(text);
    expect([uri.getPort(), uri.toString()]).toEqual([port, text]);
  });

  it.each([
    ['HTTP://H:80', 'http://h/'],
    ['https://h:0443?q', 'https://h/?q'],
    ['https://h:80/', 'https://h:80/'],
    ['?q', '?q'],
  ])('normalizes %j to %j', (text, normal) => {
    expect(new HttpUri(text).normalize().toString()).toBe(normal);
  });

  it.each([
    ['http://db_1/', true],
    ['/a', true],
    ['http:/a', false],
    ['http:///a', false],
    ['http://h/a b', false],
  ])('says whether %j is valid', (text, valid) => {
    expect(new HttpUri(text).isValid()).toBe(valid);
  });

  it('validates only DNS names and IP addresses, unless it is told otherwise', () => {
    const hosts = ['example.com', '1.2.3.4', '[::1]', 'db_1', ''];
    expect(hosts.filter((host) => !HttpUri.validateHost(host))).toEqual(['db_1', '']);
    expect(HttpUri.validateHost('db_1', HttpUri.HOST_REGNAME)).toBe(true);
  });
});

describe('the user and the password of an HttpUri', () => {
  it('are escaped, so that neither becomes another part', () => {
    const uri = new HttpUri('http://h/').setUser('a:b').setPassword('p/w#1');
    expect(uri.toString()).toBe('http://a%3Ab:p%2Fw%231@h/');
  });

  it.each([
    ['//h', null, null],
    ['//@h', '', null],
    ['//:@h', '', ''],
    ['//a+%40:b:c@h', 'a+@', 'b:c'],
  ])('are read from %j as %j and %j', (text, user, password) => {
    const uri = new HttpUri(text);
    expect([uri.getUser(), uri.getPassword()]).toEqual([user, password]);
  });

  it('are removed one by one, in either order', () => {
    const uri = () => new HttpUri('//u:%7e@h');
    expect(uri().setUser(null).toString()).toBe('//:%7e@h');
    expect(uri().setPassword(null).toString()).toBe('//u@h');
    expect(uri().setUser(null).setPassword(null).toString()).toBe('//h');
    expect(uri().setPassword(null).setUser(null).toString()).toBe('//h');
  });

  it('come back from the printed text as any plain text', () => {
    const text = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.constant('%41'));
    fc.assert(
      fc.property(text, text, (user, password) => {
        const uri = new HttpUri(`${new HttpUri('//h').setPassword(password).setUser(user)}`);
        expect([uri.getUser(), uri.getPassword(), uri.getHost()]).toEqual([user, password, 'h']);
      }),
    );
  });
});
