import fc from 'fast-check';
import { Uri } from './index.ts';
import { ending, joined, validUri } from './test-support/arbitraries.ts';

describe('makeRelative', () => {
  it.each([
    ['http://h/a', 'http://h/b/c', '../a'],
    ['http://h/a/', 'http://h/a/b', './'],
    ['http://h/a/b/c?q#f', 'http://h/a/x', 'b/c?q#f'],
    ['http://h/a', 'http://h/a/', '../a'],
    ['http://h/a?q', 'http://h/a?q#f', ''],
    ['http://h/a?q#f', 'http://h/a?q', '#f'],
    ['http://h/a?r', 'http://h/a?q', '?r'],
    ['http://h/a', 'http://h/a?q', 'a'],
    ['http://h/a:b', 'http://h/c', './a:b'],
    ['http://h//a', 'http://h/b', './/a'],
    ['http://h/a', 'http://h', 'a'],
    ['http://h', 'http://h/a', '//h'],
    ['http://h/a/../b', 'http://h/c', 'b'],
    ['/a/b', '/a/c/d', '../b'],
    ['https://h/a', 'http://h/a', 'https://h/a'],
    ['http://g/a', 'http://h/a', 'http://g/a'],
    ['http://u@h/a', 'http://h/a', 'http://u@h/a'],
    ['http://h:1/a', 'http://h/a', 'http://h:1/a'],
    ['s:a', 's:/b', 's:a'],
  ])('writes %j, seen from %j, as %j', (target, base, relative) => {
    expect(new Uri(target).makeRelative(base).toString()).toBe(relative);
  });

  const resolvesBack = (target: string, base: string) => {
    const relative = new Uri(target).makeRelative(base).toString();
    // Where the target has dot segments, resolving even the target itself removes them.
    const goals = [target, Uri.merge(base, target).toString()];
    expect(goals).toContain(Uri.merge(base, relative).toString());
    return relative;
  };

  it('resolves back, for any two URIs', () => {
    fc.assert(fc.property(validUri, validUri, (target, base) => void resolvesBack(target, base)));
  });

  it('resolves back by a path alone, for any two paths of one host', () => {
    const uri = fc
      .tuple(joined(['a', 'b', ':', '/', '/', '.', '..']), ending)
      .map((pieces) => `s://h/${pieces.join('')}`);
    fc.assert(
      fc.property(uri, uri, (target, base) => {
        expect(resolvesBack(target, base)).not.toMatch(/^(s:|\/)/);
      }),
      { numRuns: 2000 },
    );
  });
});
