import type { HeaderClass } from '../header.ts';
import { From } from '../agents/from.ts';
import { Server, UserAgent } from '../agents/products.ts';
import { AuthenticationInfo, ProxyAuthenticate, WWWAuthenticate } from '../auth/authenticate.ts';
import { Authorization, ProxyAuthorization } from '../auth/authorization.ts';
import { Age } from '../caching/age.ts';
import { CacheControl, Pragma } from '../caching/cache-control.ts';
import { Warning } from '../caching/warning.ts';
import { Etag } from '../conditional/etag.ts';
import { IfRange } from '../conditional/if-range.ts';
import { IfMatch, IfNoneMatch } from '../conditional/tag-lists.ts';
import { Connection, KeepAlive } from '../connection/connection.ts';
import { Expect } from '../connection/expect.ts';
import { Trailer, TransferEncoding } from '../connection/transfer.ts';
import { Upgrade } from '../connection/upgrade.ts';
import { ContentEncoding, ContentTransferEncoding } from '../content/codings.ts';
import { ContentDisposition } from '../content/content-disposition.ts';
import { ContentLanguage } from '../content/content-language.ts';
import { ContentLength } from '../content/content-length.ts';
import { ContentMD5 } from '../content/content-md5.ts';
import { ContentType } from '../content/content-type.ts';
import { Cookie } from '../cookies/cookie.ts';
import { SetCookie } from '../cookies/set-cookie.ts';
import {
  DateHeader,
  Expires,
  IfModifiedSince,
  IfUnmodifiedSince,
  LastModified,
} from '../dates/date-headers.ts';
import { RetryAfter } from '../dates/retry-after.ts';
import { AcceptCharset } from '../negotiation/accept-charset.ts';
import { AcceptEncoding, TE } from '../negotiation/accept-encoding.ts';
import { AcceptLanguage } from '../negotiation/accept-language.ts';
import { Accept } from '../negotiation/accept.ts';
import { Vary } from '../negotiation/vary.ts';
import { AcceptRanges } from '../ranges/accept-ranges.ts';
import { ContentRange } from '../ranges/content-range.ts';
import { Range } from '../ranges/range.ts';
import { Allow } from '../routing/allow.ts';
import { Forwarded } from '../routing/forwarded.ts';
import { Host } from '../routing/host.ts';
import { Link } from '../routing/link.ts';
import { ContentLocation, Location, Referer } from '../routing/location.ts';
import { MaxForwards } from '../routing/max-forwards.ts';
import { Origin } from '../routing/origin.ts';
import { Refresh } from '../routing/refresh.ts';
import { Via } from '../routing/via.ts';
import {
  ContentSecurityPolicy,
  ContentSecurityPolicyReportOnly,
} from '../security/content-security-policy.ts';
import { StrictTransportSecurity } from '../security/strict-transport-security.ts';

const CLASSES = [
  Accept,
  AcceptCharset,
  AcceptEncoding,
  AcceptLanguage,
  AcceptRanges,
  Age,
  Allow,
  AuthenticationInfo,
  Authorization,
  CacheControl,
  Connection,
  ContentDisposition,
  ContentEncoding,
  ContentLanguage,
  ContentLength,
  ContentLocation,
  ContentMD5,
  ContentRange,
  ContentSecurityPolicy,
  ContentSecurityPolicyReportOnly,
  ContentTransferEncoding,
  ContentType,
  Cookie,
  DateHeader,
  Etag,
  Expect,
  Expires,
  Forwarded,
  From,
  Host,
  IfMatch,
  IfModifiedSince,
  IfNoneMatch,
  IfRange,
  IfUnmodifiedSince,
  KeepAlive,
  LastModified,
  Link,
  Location,
  MaxForwards,
  Origin,
  Pragma,
  ProxyAuthenticate,
  ProxyAuthorization,
  Range,
  Referer,
  Refresh,
  RetryAfter,
  Server,
  SetCookie,
  StrictTransportSecurity,
  TE,
  Trailer,
  TransferEncoding,
  Upgrade,
  UserAgent,
  Vary,
  Via,
  Warning,
  WWWAuthenticate,
] as const;

/** The type of each built-in header, by lower-case name. */
export type BuiltInHeaders = {
  [Class in (typeof CLASSES)[number] as Lowercase<Class['fieldName']>]: InstanceType<Class>;
};

let byName: ReadonlyMap<string, HeaderClass> | undefined;

/** The built-in classes, by lower-case name. */
export function builtInClasses(): ReadonlyMap<string, HeaderClass> {
  return (byName ??= new Map<string, HeaderClass>(
    CLASSES.map((type) => [type.fieldName.toLowerCase(), type]),
  ));
}
