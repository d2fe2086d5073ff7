import type { Cookie, Header, Headers } from '@mortise/http-headers';
import {
  HttpMessageError,
  Params,
  Request,
  RequestParser,
  Response,
  UploadedFile,
  type HttpMessageErrorCode,
  type MessageContent,
  type ParamsObject,
} from './index.ts';

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? 1 : 0;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...differs: Equal<Actual, Expected> extends 1 ? [] : [never]): void;
};

const request = new Request();
const file = new UploadedFile('');

export function overloads() {
  typeOf(request.getHeaders()).is<Headers>();
  typeOf(request.getHeaders('a')).is<Header | Header[] | undefined>();
  typeOf(request.getHeaders('a', null)).is<Header | Header[] | null>();
  typeOf(request.getCookie()).is<Cookie | undefined>();
  typeOf(request.getQuery()).is<Params>();
  typeOf(request.getQuery(null)).is<Params>();
  typeOf(request.getQuery('a')).is<string | null>();
  typeOf(request.getQuery('a', '')).is<string>();
  typeOf(request.getQuery('a', undefined)).is<string | undefined>();
  typeOf(request.getPost()).is<Params>();
  typeOf(request.getPost('a')).is<string | null>();
  typeOf(request.getFiles()).is<Params<UploadedFile>>();
  typeOf(request.getFiles('a')).is<UploadedFile | null>();
  typeOf(request.getFiles('a', file)).is<UploadedFile>();
  typeOf(request.getFiles().toArray()).is<ParamsObject<UploadedFile>>();
  typeOf(request.getMetadata()).is<Record<string, unknown>>();
  typeOf(request.getMetadata('a')).is<unknown>();
  typeOf(request.getJson()).is<unknown>();
  typeOf(new Response().getRawContent()).is<MessageContent | undefined>();
}

export function bytes() {
  typeOf(request.getBytes()).is<Uint8Array<ArrayBuffer>>();
  typeOf(request.toBytes()).is<Uint8Array<ArrayBuffer>>();
  typeOf(new Response().toBytes()).is<Uint8Array<ArrayBuffer>>();
  typeOf(new RequestParser().takeRest()).is<Uint8Array<ArrayBuffer>>();
  typeOf(file.bytes).is<Uint8Array<ArrayBuffer>>();
  typeOf(request.getStream()).is<ReadableStream<Uint8Array<ArrayBuffer>>>();
  request.setContent(request.getStream()).setContent(new globalThis.Response().body);
}

export function params() {
  typeOf(new Params()).is<Params>();
  typeOf(new Params('a=1')).is<Params>();
  typeOf(new Params({ a: 1, b: { c: [true] } })).is<Params>();
  typeOf(new Params({ a: 1 })).is<Params>();
  typeOf(new Params([['a', '1']])).is<Params>();
  typeOf(new Params(new URLSearchParams())).is<Params>();
  typeOf(new Params([['a', file]])).is<Params<UploadedFile>>();
  typeOf(new Params({ a: file })).is<Params<UploadedFile>>();
  request.setFiles(new Params({ a: file, b: [file] })).setFiles(new Params());
  request.setQuery(new Params({ page: 2 }));
  // @ts-expect-error Text is no file.
  request.getFiles().set('a', 'text');
  // @ts-expect-error Files are not parsed from text.
  return new Params<UploadedFile>('a=1');
}

export function chaining() {
  class Own extends Request {
    own = true;
  }
  typeOf(
    new Own().setMethod(Request.METHOD_PUT).setVersion(Request.VERSION_2).setContent('').clone(),
  ).is<Own>();
  // @ts-expect-error There is no such version.
  request.setVersion('1.2');
}

export function narrowing(error: unknown) {
  if (error instanceof HttpMessageError) typeOf(error.code).is<HttpMessageErrorCode>();
  if (error instanceof Response) typeOf(error).is<Response>();
}
