import { AuthenticationInfo, Authorization, ProxyAuthenticate, WWWAuthenticate } from '../index.ts';
import { expectMalformed, expectRefused, faultOf } from '../test-support/faults.ts';

describe('Authorization', () => {
  it.each(['abc.DEF-_~+/==', '1|key', 'id:signature='])('reads the token %s', (token) => {
    const header = Authorization.fromValue(`bearer  ${token}`);
    expect([header.getScheme(), header.hasScheme('Bearer')]).toEqual(['bearer', true]);
    expect([header.getToken(), header.getParameters(), header.getBasic()]).toEqual([
      token,
      {},
      undefined,
    ]);
  });

  it('reads parameters, and writes them as Digest wants', () => {
    const header = Authorization.fromValue('Digest UserName = "a, \\"b", uri=/x;y,qop=auth');
    expect(header.getParameters()).toEqual({ username: 'a, "b', uri: '/x;y', qop: 'auth' });
    expect(new Authorization('Digest', { realm: 'r', nc: '01', qop: 'auth' }).getFieldValue()).toBe(
      'Digest realm="r", nc=01, qop=auth',
    );
  });

  it.each([
    [btoa('a:b:c'), { user: 'a', password: 'b:c' }],
    [btoa(':'), { user: '', password: '' }],
    [btoa('\xc3\xa9:\xe2\x82\xac'), { user: 'é', password: '€' }],
    [btoa('\xe9:x'), { user: 'é', password: 'x' }],
    [btoa('no colon'), undefined],
    ['!!!', undefined],
  ])('reads Basic %s', (token, basic) => {
    expect(new Authorization('basic', token).getBasic()).toEqual(basic);
  });

  it('holds one set of credentials, and quotes none of it in an error', () => {
    expectMalformed(Authorization, ['', 'a=b', 'A b c', 'A b, C d', 'A b, c=d', 'A b=1, B=2']);
    expect(faultOf(() => Authorization.fromValue('Bearer secret x')).message).not.toContain(
      'secret',
    );
    expectRefused(
      () => new Authorization('Bearer', 'a, b=c'),
      () => new Authorization('Bearer a'),
    );
  });
});

describe('challenges', () => {
  it('are told from their parameters', () => {
    const value = 'Basic realm="a, B c", Newauth realm=apps, type=1,Negotiate, NTLM abc==';
    expect(WWWAuthenticate.fromValue(value).getChallenges()).toEqual([
      { scheme: 'Basic', token: undefined, parameters: { realm: 'a, B c' } },
      { scheme: 'Newauth', token: undefined, parameters: { realm: 'apps', type: '1' } },
      { scheme: 'Negotiate', token: undefined, parameters: {} },
      { scheme: 'NTLM', token: 'abc==', parameters: {} },
    ]);
  });

  it('are written in one line or several', () => {
    const header = new ProxyAuthenticate('Digest', { realm: 'r', qop: 'auth', stale: 'true' });
    expect(
      header.addChallenge('NTLM').toStringMultipleHeaders([new ProxyAuthenticate('A', 'b')]),
    ).toBe(
      'Proxy-Authenticate: Digest realm="r", qop="auth", stale=true, NTLM\r\nProxy-Authenticate: A b',
    );
  });
});

describe('AuthenticationInfo', () => {
  it('quotes what Digest wants quoted', () => {
    expect(new AuthenticationInfo({ nextnonce: 'a', qop: 'auth' }).getFieldValue()).toBe(
      'nextnonce="a", qop=auth',
    );
  });
});
