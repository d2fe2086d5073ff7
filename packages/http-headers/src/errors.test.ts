import * as http from './index.ts';
import { expectRefused, faultOf } from './test-support/faults.ts';

describe('an argument of the wrong shape', () => {
  const takers: ((object: never) => unknown)[] = [
    (object) => new http.CacheControl(object),
    (object) => new http.ContentSecurityPolicy(object),
    (object) => new http.ContentType('a/b', object),
    (object) => new http.ContentDisposition('inline').setParameters(object),
    (object) => new http.Accept().addMediaType('a/b', 1, object),
    (object) => new http.Link().addLink('/a', object),
    (object) => new http.Forwarded([object]),
    (object) => new http.SetCookie('a', 'b', object),
    (object) => new http.Etag('a', object),
    (object) => new http.StrictTransportSecurity(1, object),
  ];

  it.each([['no-store'], [['a']], [new Map([['a', 'b']])], [new Date(0)], [3600], [true], [null]])(
    'is refused where an object is expected: %p',
    (wrong) => {
      for (const take of takers) {
        expect(faultOf(() => take(wrong as never)).message).toContain('expected an object');
      }
    },
  );

  it('is not an object without a prototype', () => {
    const directives = http.CacheControl.fromValue('no-store').getDirectives();
    expect(new http.CacheControl(directives).getFieldValue()).toBe('no-store');
  });

  it('is refused where ranges, cookie pairs or a header object are expected', () => {
    expectRefused(
      () => new http.Accept(new Set(['a/b']) as never),
      () => new http.Cookie(['a=1'] as never),
    );
    expect(faultOf(() => new http.Headers().addHeader('A: 1' as never)).code).toBe('INVALID_NAME');
  });
});
