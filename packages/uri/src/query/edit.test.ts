import fc from 'fast-check';
import { Uri } from '../index.ts';
import { joined } from '../test-support/arbitraries.ts';
import { errorOf } from '../test-support/errors.ts';

const QUERY = '?a=1&b=%7e&a=2&c&d=x%20y';

describe('the query parameters of a Uri', () => {
  it('are read by their exact decoded name', () => {
    const uri = new Uri(`${QUERY}&e%5B%5D=p+q`);
    const values = ['a', 'b', 'c', 'e[]', 'e', 'A', ''].map((name) => uri.getQueryParam(name));
    expect(values).toEqual(['1', '~', '', 'p q', null, null, null]);
    expect(new Uri().getQueryParam('a')).toBeNull();
  });

  it.each<[string, (uri: Uri) => Uri, string]>([
    [QUERY, (uri) => uri.addQueryParam('z', 1), `${QUERY}&z=1`],
    [QUERY, (uri) => uri.setQueryParam('z', false), `${QUERY}&z=0`],
    [QUERY, (uri) => uri.setQueryParam('a', 'x&y'), '?a=x%26y&b=%7e&c&d=x%20y'],
    [QUERY, (uri) => uri.removeQueryParam('a'), '?b=%7e&c&d=x%20y'],
    ['/#f', (uri) => uri.addQueryParam('a', ''), '/?a=#f'],
    ['?', (uri) => uri.setQueryParam('a', 1), '?a=1'],
    ['?a&', (uri) => uri.addQueryParam('b', 1), '?a&b=1'],
    ['?a&&%62', (uri) => uri.setQueryParam('b', 1), '?a&&b=1'],
    ['/?a=1&a', (uri) => uri.removeQueryParam('a'), '/'],
    ['/?', (uri) => uri.removeQueryParam(''), '/?'],
    ['/', (uri) => uri.removeQueryParam('a'), '/'],
  ])('change in %j by %s to %j', (text, change, expected) => {
    expect(change(new Uri(text)).toString()).toBe(expected);
  });

  it('take only single values', () => {
    const uri = new Uri(QUERY);
    expect(errorOf(() => uri.setQueryParam('a', [1] as never)).code).toBe('INVALID_VALUE');
    expect(uri.toString()).toBe(QUERY);
  });

  it('leave the bytes and the order of every other pair', () => {
    const query = joined(['a', 'b', '&', '&', '=', '%7e', '+', '%', '|'], 12);
    const others = (uri: Uri) =>
      (uri.getQuery() ?? '').split('&').filter((p) => !/^(a=|a$|$)/.test(p));
    fc.assert(
      fc.property(query, fc.string({ unit: 'binary' }), (text, value) => {
        const uri = new Uri(`?${text}`);
        const before = others(uri);
        expect(others(uri.addQueryParam('a', value))).toEqual(before);
        expect(others(uri.setQueryParam('a', value))).toEqual(before);
        expect(uri.getQueryParam('a')).toBe(value);
        expect(others(uri.removeQueryParam('a'))).toEqual(before);
        expect(uri.getQueryParam('a')).toBeNull();
      }),
    );
  });
});
