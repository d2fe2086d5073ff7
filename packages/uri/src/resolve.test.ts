import { HttpUri, Uri } from './index.ts';

describe('Uri.merge', () => {
  it.each([
    ['tag:example', 'a', 'tag:a'],
    ['http://h/', '..', 'http://h/'],
    ['http://h/p?q', '?', 'http://h/p?'],
    ['http://h/p?q#f', '', 'http://h/p?q'],
    ['http://h/a/../p', '#', 'http://h/a/../p#'],
    ['http://h', 'a', 'http://h/a'],
    ['http://u@h:1/a/b?q', 'c', 'http://u@h:1/a/c'],
    ['http://u@h:1/a/b?q', '/./c', 'http://u@h:1/c'],
    ['http://u@h:1/a/b?q', '//g/x/..', 'http://g/'],
    ['http://h/a//b', '../c?x/../y', 'http://h/a/c?x/../y'],
    ['http://h/a', 'http:g', 'http:g'],
    ['http://h/a', 's:/x/../y', 's:/y'],
    ['HTTP://H/%7e/', '%2e%2e/a', 'HTTP://H/%7e/%2e%2e/a'],
    ['tag:a/b', '../c', 'tag:/c'],
    ['s:/', './/a', 's:/.//a'],
    ['/a/b', '../../c', '/c'],
    ['../a/b', '../../c', '../../c'],
  ])('takes %j and %j to %j', (base, reference, target) => {
    expect(Uri.merge(base, reference).toString()).toBe(target);
  });

  it('makes a new object of its class, and changes neither argument', () => {
    const [base, reference] = [new Uri('http://a/b/c?q'), new Uri('#s')];
    const target = HttpUri.merge(base, reference);
    expect(target).toBeInstanceOf(HttpUri);
    expect([target, base, reference].map(String)).toEqual([
      'http://a/b/c?q#s',
      'http://a/b/c?q',
      '#s',
    ]);
    expect(HttpUri.merge('http://a/b/c?q', '#s').toString()).toBe('http://a/b/c?q#s');
  });

  it('reads a path that was set without its slash as it prints', () => {
    expect(Uri.merge(new Uri('s://h').setPath('a/b'), '../c').toString()).toBe('s://h/c');
  });
});

describe('resolve', () => {
  it('changes the object', () => {
    const uri = new Uri('b');
    expect(uri.resolve(new URL('http://h/a/'))).toBe(uri);
    expect(uri.toString()).toBe('http://h/a/b');
  });
});
