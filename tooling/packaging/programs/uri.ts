import { HttpUri, isUri, parseQueryPairs, Uri, UriTemplate } from '@mortise/uri';
import { expectSame } from './expect.ts';

/** Resolving, lossless edits and strict checks, and the parts that lean on the platform. */
export default function references(): void {
  expectSame(Uri.merge('http://a/b/c?q', '../d#s').toString(), 'http://a/d#s');
  expectSame(new Uri('?b=%7e&c').addQueryParam('z', '1').toString(), '?b=%7e&c&z=1');
  expectSame([isUri('tag:example'), isUri('not a uri')], [true, false]);
  expectSame(new UriTemplate('/find{?q}').expand({ q: 'a b' }), '/find?q=a%20b');

  expectSame(
    new HttpUri('http://bücher.example/é').toString(),
    'http://xn--bcher-kva.example/%C3%A9',
  );
  expectSame(parseQueryPairs('a=%C3%A9+%FF'), [['a', 'é \uFFFD']]);
}
