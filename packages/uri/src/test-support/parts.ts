import type { Uri } from '../index.ts';

/** What the getters give, in the order of the parts. */
export function partsOf(uri: Uri) {
  return [
    uri.getScheme(),
    uri.getUserInfo(),
    uri.getHost(),
    uri.getPort(),
    uri.getPath(),
    uri.getQuery(),
    uri.getFragment(),
  ];
}
