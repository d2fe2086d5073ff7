import { ContentSecurityPolicy, Headers, StrictTransportSecurity } from '../index.ts';
import { expectMalformed, expectRefused } from '../test-support/faults.ts';

describe('ContentSecurityPolicy', () => {
  it("writes the reference's policy", () => {
    const csp = new ContentSecurityPolicy()
      .setDirective('default-src', [])
      .setDirective('img-src', ['*'])
      .setDirective('object-src', ['media1.example.com', 'media2.example.com', '*.cdn.example.com'])
      .setDirective('script-src', ['trustedscripts.example.com']);
    expect(csp.toString()).toBe(
      "Content-Security-Policy: default-src 'none'; img-src *; " +
        'object-src media1.example.com media2.example.com *.cdn.example.com; ' +
        'script-src trustedscripts.example.com',
    );
  });

  it('keeps directives that it does not know, and takes the first of a name', () => {
    const csp = ContentSecurityPolicy.fromValue(
      "sandbox; webrtc 'block';; IMG-SRC a \t b; img-src c",
    );
    expect(csp.getDirectives()).toEqual({
      sandbox: [],
      webrtc: ["'block'"],
      'img-src': ['a', 'b'],
    });
    expect(csp.removeDirective('Img-Src').getFieldValue()).toBe("sandbox; webrtc 'block'");
  });

  it("writes 'none' only where sources are expected", () => {
    const csp = new ContentSecurityPolicy({
      sandbox: [],
      'frame-ancestors': [],
      'script-src-elem': [],
    });
    expect(csp.getFieldValue()).toBe("sandbox; frame-ancestors 'none'; script-src-elem 'none'");
  });

  it('keeps the policies of several lines apart', () => {
    const headers = new Headers({ 'Content-Security-Policy': ['img-src a', 'img-src b'] });
    const csp = headers.getOne('content-security-policy')!.setDirective('img-src', ['c']);
    expect(csp.getPolicies()).toEqual([{ 'img-src': ['c'] }, { 'img-src': ['b'] }]);
    expect(headers.toString()).toBe('Content-Security-Policy: img-src c, img-src b\r\n');
  });

  it('refuses a source or a name that would start another', () => {
    const csp = new ContentSecurityPolicy();
    expectRefused(
      ...['a; script-src *', 'a,b', 'a *', ''].map(
        (source) => () => csp.setDirective('img-src', [source]),
      ),
      () => csp.setDirective('a;b', []),
    );
  });
});

describe('StrictTransportSecurity', () => {
  it('reads and writes its directives', () => {
    const header = StrictTransportSecurity.fromValue('INCLUDESUBDOMAINS; max-age="0"; x=1');
    expect([header.getMaxAge(), header.includesSubDomains(), header.isPreload()]).toEqual([
      0,
      true,
      false,
    ]);
    const options = { includeSubDomains: true, preload: true };
    expect(new StrictTransportSecurity(60, options).getFieldValue()).toBe(
      'max-age=60; includeSubDomains; preload',
    );
    expectMalformed(StrictTransportSecurity, ['', 'preload', 'max-age=x', 'max-age=1; max-age=2']);
  });
});
