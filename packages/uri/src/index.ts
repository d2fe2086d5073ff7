export { InvalidUriError, type InvalidUriErrorCode, type UriProblem } from './errors.ts';
export type { UriPart } from './parts.ts';
export { buildQuery } from './query/build.ts';
export type { QueryLimits } from './query/limits.ts';
export { parseQuery, type QueryObject, type QueryValue } from './query/nested.ts';
export { parseQueryPairs } from './query/pairs.ts';
export { createUri } from './schemes/create-uri.ts';
export { FileUri } from './schemes/file-uri.ts';
export { HttpUri } from './schemes/http-uri.ts';
export { MailtoUri } from './schemes/mailto-uri.ts';
export { UriTemplate } from './template/uri-template.ts';
export { Uri, type UriInput } from './uri.ts';
export {
  findUriError,
  isIri,
  isIriReference,
  isUri,
  isUriReference,
  type UriCheckOptions,
} from './validate.ts';
export type { ScalarValue } from './values.ts';
