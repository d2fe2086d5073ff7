import fc from 'fast-check';
import { HttpUri, Uri } from './index.ts';
import { anyText, validReference } from './test-support/arbitraries.ts';
import { attempt } from './test-support/errors.ts';

const normal = (text: string) => new Uri(text).normalize().toString();

describe('normalize', () => {
  it.each([
    'http://h/a%2Fb%2541?x=1%262',
    '../a',
    './a:b',
    './/a',
    '/.//a',
    'http://h:80',
    'http://U@h/A//b?#',
    'data:text/plain,a/../b',
  ])('leaves %j', (text) => {
    expect(normal(text)).toBe(text);
  });

  it.each([
    ['HTTP://H/a/%2E%2E/%7eb', 'http://h/~b'],
    ['s://%41%3a@%41%c3%A9/%2f?%7e%3d#%7e%3d', 's://A%3A@a%C3%A9/%2F?~%3D#~%3D'],
    ['s://[FE80::A%25Eth0]', 's://[fe80::a%25Eth0]'],
    ['s://Bücher.example/é', 's://xn--bcher-kva.example/%C3%A9'],
    ['s://h:/', 's://h/'],
    ['s://h:0080', 's://h:80'],
    ['s://h:00', 's://h:0'],
    ['constructor://h:1', 'constructor://h:1'],
    ['/%%34%31', '/%2541'],
    ['./a/./b/../c', 'a/c'],
    ['a/../../b', '../b'],
    ['a/..', './'],
    ['/a/../../b', '/b'],
  ])('writes %j as %j', (text, expected) => {
    expect(normal(text)).toBe(expected);
  });

  it('is idempotent, on the object and through its text', () => {
    fc.assert(
      fc.property(anyText, fc.constantFrom(Uri, HttpUri), (text, Class) => {
        const uri = attempt(() => new Class(text));
        fc.pre(uri instanceof Uri);
        const once = uri.normalize().toString();
        expect(uri.normalize().toString()).toBe(once);
        expect(new Class(once).normalize().toString()).toBe(once);
      }),
      { numRuns: 1000 },
    );
  });

  it('does not change where a reference leads', () => {
    const base = 's://h/a/b/c/d?q';
    // The RFC resolves `%2E` as a name but normalizes it as a dot, and takes `s:a/../b` to `s:/b`.
    const reference = validReference.filter((text) => !/%2E|^[^/?#]*:[^/]/.test(text));
    fc.assert(
      fc.property(reference, (text) => {
        expect(normal(`${Uri.merge(base, normal(text))}`)).toBe(normal(`${Uri.merge(base, text)}`));
      }),
      { numRuns: 1000 },
    );
  });
});

describe('equals', () => {
  it('compares normal forms, and changes neither side', () => {
    const [one, other] = [new Uri('HTTP://H/%7e'), new Uri('http://h/a/../~')];
    expect(one.equals(other)).toBe(true);
    expect([one, other].map(String)).toEqual(['HTTP://H/%7e', 'http://h/a/../~']);
  });

  it.each([
    'http://h/a/b',
    'http://h/A%2Fb',
    'http://h/a%2Fb?',
    'http://h/a%2Fb#',
    'ftp://h/a%2Fb',
  ])('tells %j from http://h/a%%2Fb', (other) => {
    expect(new HttpUri('http://h/a%2Fb').equals(other)).toBe(false);
  });

  it('knows the defaults of a scheme where either side does', () => {
    const [generic, http] = [new Uri('http://h:80'), new HttpUri('http://h/')];
    expect([generic.equals(http), http.equals(generic)]).toEqual([true, true]);
    expect(generic.equals('http://h/')).toBe(false);
  });
});
