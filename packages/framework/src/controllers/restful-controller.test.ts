import { Application, MvcEvent, RestfulController } from '../index.ts';
import { serve } from '../test-support/serve.ts';

class Full extends RestfulController {}
for (const name of ['getList', 'get', 'create', 'update', 'patch', 'delete']) {
  Full.prototype[name] = function (...args) {
    return [this instanceof Full && args.pop() instanceof MvcEvent && name, ...args];
  };
}
class ReadOnly extends RestfulController {
  get(id) {
    return id;
  }
}
const serveRest = (Class) => serve(new Application().route('*', '/r/:id?', Class));
const typed = (type, body) => ({ headers: { 'content-type': type }, body });
const json = typed('application/json', '{"a":1}');

describe('RestfulController', () => {
  it.each([
    ['GET /r', undefined, ['getList']],
    ['GET /r/0', undefined, ['get', '0']],
    ['POST /r', json, ['create', { a: 1 }]],
    ['PUT /r/1', json, ['update', '1', { a: 1 }]],
    ['PATCH /r/1', typed('application/merge-patch+json', '[]'), ['patch', '1', []]],
    ['DELETE /r/1', undefined, ['delete', '1']],
    ['POST /r', { body: new URLSearchParams('a[b]=1') }, ['create', { a: { b: '1' } }]],
    ['POST /r', typed('text/plain', '{"a":1}'), ['create', null]],
  ])('answers %s (%j) with %j', async (line, init, call) => {
    expect((await (await serveRest(Full)).send(line, init)).body).toEqual(call);
  });

  it('takes the fields of a multipart form', async () => {
    const body = new FormData();
    body.set('a[]', 'é');
    expect((await (await serveRest(Full)).send('POST /r', { body })).body).toEqual([
      'create',
      { a: ['é'] },
    ]);
  });

  it('answers HEAD from get', async () => {
    const { status, headers } = await (await serveRest(ReadOnly)).send('HEAD /r/abc');
    expect([status, headers.get('content-length')]).toEqual([200, '3']);
  });

  it.each([
    [Full, 'DELETE /r', 'GET, HEAD, POST'],
    [Full, 'POST /r/1', 'GET, HEAD, PUT, PATCH, DELETE'],
    [ReadOnly, 'PUT /r/1', 'GET, HEAD'],
    [ReadOnly, 'GET /r', ''],
  ])('gives 405 where %p cannot %s', async (Class, line, allow) => {
    const { status, headers } = await (await serveRest(Class)).send(line);
    expect([status, headers.get('allow')]).toEqual([405, allow]);
  });

  it('gives 400 for bad JSON, and serves the next request', async () => {
    const { send } = await serveRest(Full);
    const { status, body } = await send('POST /r', typed('application/json', '{"a":'));
    expect([status, body.detail]).toEqual([400, expect.stringContaining('JSON')]);
    expect((await send('POST /r', json)).status).toBe(200);
  });
});
