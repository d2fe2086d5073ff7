import {
  ContentType,
  Expires,
  HeaderRegistry,
  Headers,
  SetCookie,
  type Accept,
  type DateHeader,
  type Header,
  type Host,
} from '../index.ts';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>(true)` compiles only where the value's type is exactly `T`. */
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(same: Same<Actual, Expected>): void;
};

declare class RequestId implements Header {
  static fromValue(value: string): RequestId;
  readonly id: number;
  getFieldName(): string;
  getFieldValue(): string;
}

declare module '../index.ts' {
  interface HeaderTypes {
    'x-typed-id': RequestId;
  }
}

const headers = new Headers();
declare const name: string;
declare const either: 'host' | 'Accept';
declare const accept: Accept;

typeOf(headers.getOne('content-type')).is<ContentType | undefined>(true);
typeOf(headers.getOne('Content-TYPE')).is<ContentType | undefined>(true);
typeOf(headers.getOne('date')).is<DateHeader | undefined>(true);
typeOf(headers.getOne(either)).is<Host | Accept | undefined>(true);
typeOf(headers.getAll('set-cookie')).is<SetCookie[]>(true);
typeOf(headers.getOne('x-unknown')).is<Header | undefined>(true);
typeOf(headers.getOne(name)).is<Header | undefined>(true);
typeOf(headers.getOne('X-Typed-Id')).is<RequestId | undefined>(true);
// @ts-expect-error: the check itself can fail.
typeOf(headers.getOne('host')).is<ContentType | undefined>(true);

typeOf(ContentType.fromValue('a/b')).is<ContentType>(true);
typeOf(SetCookie.fromString('Set-Cookie: a=1', 'http://a/')).is<SetCookie>(true);
typeOf(Expires.fromTimeString('now')).is<Expires>(true);
const best = accept.negotiate(['a/b', 'c/d']);
typeOf<typeof best>(best).is<'a/b' | 'c/d' | undefined>(true);

new HeaderRegistry().register('x-typed-id', RequestId).register('x-other', ContentType);
// @ts-expect-error: a name's class must give the type that `getOne` promises.
new HeaderRegistry().register('x-typed-id', ContentType);

new Headers(new globalThis.Headers()).addHeaders(headers).addHeaders(new Map([['a', 'b']]));
// @ts-expect-error: a value is text or a number.
new Headers({ a: true });

// A pair may hold several values, as an object's entry may.
new Headers(Object.entries({ Vary: ['Accept', 'Cookie'] }));
