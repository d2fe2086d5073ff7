// Bundles follow this order of subjects, which compresses better than the alphabet's.
export type { Header, HeaderClass, RepeatRule } from './header.ts';
export { InvalidHeaderError, type InvalidHeaderErrorCode } from './errors.ts';
export { GenericHeader } from './generic-header.ts';
export { AbstractDate } from './dates/abstract-date.ts';
export {
  DateHeader,
  Expires,
  IfModifiedSince,
  IfUnmodifiedSince,
  LastModified,
} from './dates/date-headers.ts';
export { RetryAfter } from './dates/retry-after.ts';
export type { DateFormat } from './syntax/http-date.ts';
export { AcceptRanges } from './ranges/accept-ranges.ts';
export { ContentRange } from './ranges/content-range.ts';
export type { RangeSpec, ResolvedRange } from './ranges/range-spec.ts';
export { Range } from './ranges/range.ts';
export { Etag } from './conditional/etag.ts';
export { IfRange } from './conditional/if-range.ts';
export { evaluatePreconditions, type Validators } from './conditional/preconditions.ts';
export { IfMatch, IfNoneMatch } from './conditional/tag-lists.ts';
export type { SameSite } from './cookies/cookie-attributes.ts';
export { Cookie } from './cookies/cookie.ts';
export { SetCookie, type SetCookieOptions } from './cookies/set-cookie.ts';
export { Allow } from './routing/allow.ts';
export { Forwarded, type ForwardedHop } from './routing/forwarded.ts';
export { Host } from './routing/host.ts';
export { Link, type LinkValue } from './routing/link.ts';
export { AbstractLocation, ContentLocation, Location, Referer } from './routing/location.ts';
export { MaxForwards } from './routing/max-forwards.ts';
export { Origin } from './routing/origin.ts';
export { Refresh } from './routing/refresh.ts';
export { Via, type ViaHop } from './routing/via.ts';
export { Age } from './caching/age.ts';
export { CacheControl, Pragma } from './caching/cache-control.ts';
export { Warning, type WarningValue } from './caching/warning.ts';
export { AuthenticationInfo, ProxyAuthenticate, WWWAuthenticate } from './auth/authenticate.ts';
export { Authorization, ProxyAuthorization } from './auth/authorization.ts';
export type { Challenge } from './auth/challenge.ts';
export { ContentEncoding, ContentTransferEncoding } from './content/codings.ts';
export { ContentDisposition } from './content/content-disposition.ts';
export { ContentLanguage } from './content/content-language.ts';
export { ContentLength } from './content/content-length.ts';
export { ContentMD5 } from './content/content-md5.ts';
export { ContentType } from './content/content-type.ts';
export { Connection, KeepAlive } from './connection/connection.ts';
export { Expect } from './connection/expect.ts';
export { Trailer, TransferEncoding } from './connection/transfer.ts';
export { Upgrade } from './connection/upgrade.ts';
export { From } from './agents/from.ts';
export { Server, UserAgent, type Product } from './agents/products.ts';
export { AbstractAccept, type AcceptRange } from './negotiation/abstract-accept.ts';
export { AcceptCharset } from './negotiation/accept-charset.ts';
export { AcceptEncoding, TE } from './negotiation/accept-encoding.ts';
export { AcceptLanguage } from './negotiation/accept-language.ts';
export { Accept } from './negotiation/accept.ts';
export { Vary } from './negotiation/vary.ts';
export {
  ContentSecurityPolicy,
  ContentSecurityPolicyReportOnly,
} from './security/content-security-policy.ts';
export { StrictTransportSecurity } from './security/strict-transport-security.ts';
export { Headers, type HeaderProblem } from './container/headers.ts';
export type { HeadersInit } from './container/init.ts';
export type { HeaderLimits } from './container/parse-block.ts';
export { HeaderRegistry, type HeaderOf, type HeaderTypes } from './container/registry.ts';
