import { buildQuery, HttpUri, parseQuery, Uri, UriTemplate, type QueryValue } from './index.ts';

// Chains, `clone` and `merge` keep the subclass.
export const chained: HttpUri = new HttpUri().setHost('h').normalize().clone().setUser('u');
export const merged: HttpUri = HttpUri.merge(new URL('http://h/'), new Uri('a'));
// @ts-expect-error A plain `Uri` has no user.
Uri.merge('http://h/', 'a').getUser();

// @ts-expect-error A part may be absent.
export const host: string = new Uri().getHost();
export const path: string = new Uri().getPath();

export const value: QueryValue | undefined = parseQuery('a=1')['a'];
// @ts-expect-error A client decides whether a value is text.
export const text: string | undefined = parseQuery('a=1')['a'];

// An interface has no index signature, and must be taken all the same.
interface Search {
  page: number;
}
declare const search: Search;
buildQuery(search);
new UriTemplate('{?page}').expand(search);
new Uri().setQuery(search).setQueryParam('since', new Date());
// @ts-expect-error One pair holds one value.
new Uri().setQueryParam('a', [1, 2]);

// @ts-expect-error The hooks are for subclasses.
Uri.validSchemes = [];
