import { Params, Request, RequestParser, Response, UploadedFile } from './index.ts';
import { fromNodeRequest, sendResponse } from './node/index.ts';
import { faultOf, text, usage } from './test-support/messages.ts';

const wrong = (value: unknown) => value as never;

describe('an argument of the wrong kind', () => {
  it.each([
    () => new Response('', wrong(404)),
    () => Response.json({}, wrong(201)),
    () => new Response().toBytes(wrong('HEAD')),
    () => new Response().toFetch(wrong('HEAD')),
    () => new Request().toBytes(wrong(true)),
    () => Request.fromString('GET /', wrong(true)),
    () => new RequestParser(wrong(1000)),
    () => new UploadedFile('', wrong('a.txt')),
    () => new Params(wrong(['ab', 'cd'])),
    () => new Params(wrong([['a', '1', '2']])),
    () => new Params(wrong([1])),
    () => Request.fromFetch(wrong(new Request())),
    () => Request.fromFetch(wrong({ url: '/', headers: {} })),
    () => Response.fromFetch(wrong(undefined)),
    () => fromNodeRequest(wrong({ raw: {} })),
    () => sendResponse(wrong({ raw: {} }), new Response()),
    () => sendResponse(wrong(undefined), new Response()),
    () => sendResponse(wrong({}), wrong(new globalThis.Response())),
  ])('is refused, and neither ignored nor met later, case %#', async (action) => {
    await expect(async () => action()).rejects.toThrow(usage('INVALID_ARGUMENT'));
  });

  it.each([new UploadedFile('bytes', { filename: 'f' }), ['a'], { a: 1 }])(
    'is refused among the post parameters in both encodings, case %#',
    (value) => {
      const request = new Request();
      request.getPost().set('a', wrong(value));
      expect(() => request.toBytes()).toThrow(usage('INVALID_ARGUMENT'));
      request.getFiles().set('f', new UploadedFile(''));
      expect(() => request.toBytes()).toThrow(usage('INVALID_ARGUMENT'));
    },
  );
});

describe('a static method that is passed as a callback', () => {
  it('makes its own class', async () => {
    const call = <T, R>(value: T, factory: (value: T) => R) => Promise.resolve(value).then(factory);
    const made = await Promise.all([
      call('GET /a', Request.fromString),
      call(new globalThis.Request('http://a/b'), Request.fromFetch),
      call('HTTP/1.1 404', Response.fromString),
      call(new globalThis.Response(null, { status: 204 }), Response.fromFetch),
      call(1, Response.json),
      call('/a', Response.redirect),
    ]);
    expect(made.map((message) => String(message).split('\r')[0])).toEqual([
      'GET /a HTTP/1.1',
      'GET http://a/b HTTP/1.1',
      'HTTP/1.1 404 Not Found',
      'HTTP/1.1 204 No Content',
      'HTTP/1.1 200 OK',
      'HTTP/1.1 302 Found',
    ]);
  });
});

describe('a subclass', () => {
  it('is what the static methods make', () => {
    class Own extends Request {}
    class Page extends Response {}
    expect(Own.fromString('GET /')).toBeInstanceOf(Own);
    expect(Page.json(1)).toBeInstanceOf(Page);
  });

  it('may use any name that the declarations leave free', () => {
    class Own extends Request {
      getLimits = () => ({ perMinute: 60 });
      receiveBody = () => this;
    }
    class Page extends Response {
      copyFields = () => ['id'];
    }
    class Bindable extends Params {
      bind = () => this;
    }
    const form = 'POST /\nContent-Type: application/x-www-form-urlencoded\n\na=1&b=2';
    expect(faultOf(() => Own.fromString(form, { maxPairs: 1 }).getPost()).status).toBe(413);
    expect(text(new Page('x').toBytes())).toBe('HTTP/1.1 200 OK\r\nContent-Length: 1\r\n\r\nx');
    const request = new Request().setQuery(new Bindable());
    request.getQuery().set('a', '1');
    expect(request.getTarget()).toBe('/?a=1');
  });
});
