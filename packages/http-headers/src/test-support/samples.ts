import * as http from '../index.ts';

const DATE = 'Sun, 06 Nov 1994 08:49:37 GMT';

/**
 * Builds a header with the program's text in one slot, and reads that slot back. Tokens and hosts
 * are compared without case, as some are held in lower or upper case.
 */
export type Slot = [
  write: (text: string) => http.Header,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each slot knows its own class.
  read: (header: any) => unknown,
];

/** A well-formed value of each built-in field, and the slots where the program's text can go. */
type Sample = [value: string, ...slots: Slot[]];

const only = <T>(items: T[]) => (items.length === 1 ? items[0] : items);
const sole = (record: object) => only(Object.values(record));
const soleKey = (record: object) => only(Object.keys(record));

const tokens = (type: new (text: string) => http.Header, value: string): Sample => [
  value,
  [(text) => new type(text), (header) => only(header.getValues())],
];
const ranges = (type: new (text: string) => http.Header, value: string): Sample => [
  value,
  [(text) => new type(text), (header) => header.getPrioritized()[0].value.replace(/^\*\/\*$/, '*')],
];
const directives = (type: new (init: Record<string, string | true>) => http.Header): Sample => [
  'a, b=1, c="x, y"',
  [(text) => new type({ [text]: true }), (header) => soleKey(header.getDirectives())],
  [(text) => new type({ a: text }), (header) => sole(header.getDirectives())],
];
const credentials = (type: typeof http.Authorization | typeof http.ProxyAuthorization): Sample => [
  'Digest username="a", nc=00000001',
  [(text) => new type(text, 'token'), (header) => header.getScheme()],
  [(text) => new type('Bearer', text), (header) => header.getToken()],
  [(text) => new type('Digest', { a: text }), (header) => sole(header.getParameters())],
];
const challenges = (type: typeof http.WWWAuthenticate | typeof http.ProxyAuthenticate): Sample => [
  'Basic realm="a, b", Negotiate abc==',
  [(text) => new type(text), (header) => only(header.getChallenges())?.scheme],
  [(text) => new type('A', text), (header) => only(header.getChallenges())?.token],
  [
    (text) => new type('A', { stale: text }),
    (header) => sole(header.getChallenges()[0].parameters),
  ],
];
const policy = (type: new (init: Record<string, string[]>) => http.Header): Sample => [
  "default-src 'self' a.example; sandbox, img-src *",
  [(text) => new type({ [text]: ['a'] }), (header) => soleKey(only(header.getPolicies()))],
  [(text) => new type({ a: [text] }), (header) => only(sole(only(header.getPolicies())))],
];
const tag = (text: string) => text.replace(/^"(.*)"$/, '$1');
const tags = (type: new (tags: string[]) => http.Header): Sample => [
  '"a,b", W/"c"',
  [(text) => new type([`x${text}`]), (header) => tag(only(header.getTags())).slice(1)],
];
const query = (uri: string) => decodeURIComponent(uri.slice(2));
const escaped = (text: string) => `/?${text.replace(/[%#]/g, encodeURIComponent)}.`;
const reference = (type: new (uri: string) => http.Header): Sample => [
  'http://u@example.com/a?b#c',
  [(text) => new type(escaped(text)), (header) => query(header.getUri()).slice(0, -1)],
];

export const SAMPLES: Record<string, Sample> = {
  accept: [
    ...ranges(http.Accept, 'text/html;level=1, */*;q=0.5'),
    [
      (text) => new http.Accept().addMediaType('a/b', 0.5, { a: text }),
      (header) => sole(only(header.getPrioritized()).parameters),
    ],
  ],
  'accept-charset': ranges(http.AcceptCharset, 'utf-8, *;q=0.1'),
  'accept-encoding': ranges(http.AcceptEncoding, 'gzip, br;q=0.9'),
  'accept-language': ranges(http.AcceptLanguage, 'en-GB, en;q=0.5'),
  'accept-ranges': tokens(http.AcceptRanges, 'bytes'),
  age: ['60'],
  allow: tokens(http.Allow, 'GET, HEAD'),
  'authentication-info': directives(http.AuthenticationInfo),
  authorization: credentials(http.Authorization),
  'cache-control': directives(http.CacheControl),
  connection: tokens(http.Connection, 'keep-alive, Upgrade'),
  'content-disposition': [
    `attachment; filename="a"; filename*=UTF-8''%C3%A9`,
    [(text) => new http.ContentDisposition(text), (header) => header.getType()],
    [(text) => new http.ContentDisposition('inline', text), (header) => header.getFilename()],
    [
      (text) => new http.ContentDisposition('form-data').setParameters({ name: text }),
      (header) => sole(header.getParameters()),
    ],
  ],
  'content-encoding': tokens(http.ContentEncoding, 'gzip, br'),
  'content-language': tokens(http.ContentLanguage, 'en, de-CH'),
  'content-length': ['1337'],
  'content-location': reference(http.ContentLocation),
  'content-md5': ['Q2hlY2sgSW50ZWdyaXR5IQ=='],
  'content-range': [
    'bytes 0-4/10',
    [(text) => new http.ContentRange({ size: 1 }, text), (header) => header.getUnit()],
  ],
  'content-security-policy': policy(http.ContentSecurityPolicy),
  'content-security-policy-report-only': policy(http.ContentSecurityPolicyReportOnly),
  'content-transfer-encoding': ['base64'],
  'content-type': [
    'text/html; charset="utf-8"; a=b',
    [(text) => new http.ContentType(`a/${text}`), (header) => header.getMediaType().slice(2)],
    [(text) => new http.ContentType('a/b', { [text]: 'a' }), (h) => soleKey(h.getParameters())],
    [(text) => new http.ContentType('a/b').setCharset(text), (h) => sole(h.getParameters())],
  ],
  cookie: [
    'a=1; b="x%20y"',
    [(text) => new http.Cookie([[text, 'a']]), (header) => only([...header])[0]],
    [(text) => new http.Cookie({ a: text }), (header) => only([...header])[1]],
  ],
  date: [DATE],
  etag: ['W/"a"', [(text) => new http.Etag(`x${text}`), (header) => header.getTag().slice(1)]],
  expect: directives(http.Expect),
  expires: [DATE],
  forwarded: [
    'for="[::1]:80";proto=https, for=a',
    [(text) => new http.Forwarded([{ for: text }]), (header) => sole(only(header.getHops()))],
  ],
  from: [
    '"A, B" <a@example.com>',
    [(text) => new http.From(`${text}@b`), (header) => header.getAddress().slice(0, -2)],
    [(text) => new http.From('a@b', text), (header) => header.getName() ?? ''],
  ],
  host: ['[::1]:8080'],
  'if-match': tags(http.IfMatch),
  'if-modified-since': [DATE],
  'if-none-match': tags(http.IfNoneMatch),
  'if-range': ['"a"', [(text) => new http.IfRange(`x${text}`), (h) => tag(h.getTag()).slice(1)]],
  'if-unmodified-since': [DATE],
  'keep-alive': directives(http.KeepAlive),
  'last-modified': [DATE],
  link: [
    `</a,b>; rel="next last"; title*=UTF-8''%C3%A9, <c>; crossorigin`,
    [
      (text) => new http.Link().addLink(escaped(text)),
      (header) => query(only(header.getLinks()).uri).slice(0, -1),
    ],
    ...['title', 'title*', 'a'].map((name): Slot => [
      (text) => new http.Link().addLink('/', { [name]: text }),
      (header) => sole(only(header.getLinks()).parameters),
    ]),
  ],
  location: reference(http.Location),
  'max-forwards': ['10'],
  origin: ['https://example.com:8443'],
  pragma: directives(http.Pragma),
  'proxy-authenticate': challenges(http.ProxyAuthenticate),
  'proxy-authorization': credentials(http.ProxyAuthorization),
  range: [
    'bytes=0-4, 9-, -2',
    [(text) => new http.Range({ start: 0 }, text), (header) => header.getUnit()],
  ],
  referer: reference(http.Referer),
  refresh: [
    "5; url='/a'",
    [(text) => new http.Refresh(0, escaped(text)), (h) => query(h.getUri()).slice(0, -1)],
  ],
  'retry-after': ['120'],
  server: ['Apache/2.4 (Unix (x)) mod_ssl'],
  'set-cookie': [
    `a="b"; Expires=${DATE}; Max-Age=5; Domain=.a.example; Path=/; Secure; SameSite=lax; X`,
    [(text) => new http.SetCookie(text, 'a'), (header) => header.getName()],
    [(text) => new http.SetCookie('a', text), (header) => header.getValue()],
    [(text) => new http.SetCookie('a', '', { path: `/${text}` }), (h) => h.getPath().slice(1)],
    [(text) => new http.SetCookie('a', '', { domain: `a${text}` }), (h) => h.getDomain().slice(1)],
  ],
  'strict-transport-security': ['max-age="60"; includeSubDomains'],
  te: ranges(http.TE, 'trailers, gzip;q=0.5'),
  trailer: tokens(http.Trailer, 'Expires'),
  'transfer-encoding': tokens(http.TransferEncoding, 'gzip, chunked'),
  upgrade: tokens(http.Upgrade, 'HTTP/2.0, websocket'),
  'user-agent': ['Mozilla/5.0 (X11; Linux) Gecko/20100101'],
  vary: tokens(http.Vary, 'Accept, Cookie'),
  via: [
    '1.0 a (b, c), FTP/2 d:21',
    [
      (text) => new http.Via([{ version: '1.1', receivedBy: text }]),
      (header) => only(header.getHops()).receivedBy,
    ],
    [
      (text) => new http.Via([{ version: '1.1', receivedBy: 'a', comment: text }]),
      (header) => only(header.getHops()).comment ?? '',
    ],
  ],
  warning: [
    `110 - "a, b" "${DATE}"`,
    [
      (text) => new http.Warning([{ code: 199, agent: text, text: 'a' }]),
      (header) => only(header.getWarnings()).agent,
    ],
    [
      (text) => new http.Warning([{ code: 199, agent: '-', text }]),
      (header) => only(header.getWarnings()).text,
    ],
  ],
  'www-authenticate': challenges(http.WWWAuthenticate),
};
