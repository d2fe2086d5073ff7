import { once } from 'node:events';
import { createServer, get, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import type { Race, Sample } from '../harness/benchmark.ts';
import { load } from '../harness/load.ts';

const HOST = '127.0.0.1';
const TARGET = '/users/42';
const WARM_UP = 30_000;
const REQUESTS = 60_000;

/** The one listener, or hook, or middleware, counts requests. */
let heard = 0;

async function measure(server: Server): Promise<Sample> {
  if (!server.listening) await once(server, 'listening');
  await load(server, TARGET, WARM_UP);
  const rate = await load(server, TARGET, REQUESTS);
  const { port } = server.address() as AddressInfo;
  const request = get({ host: HOST, port, path: TARGET, agent: false });
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  const type = response.headers['content-type']?.split(';')[0];
  const result = [type, await json(response), heard];
  server.close();
  return { rate, result };
}

export default {
  title: 'requests on loopback: a route with a parameter, one listener, a JSON answer',
  contenders: {
    async Mortise() {
      const { Application } = await import('@mortise/framework');
      const { listen } = await import('@mortise/framework/node');
      const app = new Application();
      app.getEventManager().attach('dispatch', () => void heard++);
      app.route('GET', '/users/:id', (e) => ({ id: e.getRouteParam('id') }));
      return measure(await listen(app));
    },
    async Hono() {
      const { Hono } = await import('hono');
      const { serve } = await import('@hono/node-server');
      const app = new Hono();
      app.use((_, next) => (heard++, next()));
      app.get('/users/:id', (c) => c.json({ id: c.req.param('id') }));
      return measure(serve({ fetch: app.fetch, port: 0, hostname: HOST }) as Server);
    },
    async Fastify() {
      const app = (await import('fastify')).fastify();
      app.addHook('onRequest', (_request, _reply, done) => (heard++, done()));
      app.get<{ Params: { id: string } }>('/users/:id', ({ params }) => ({ id: params.id }));
      await app.listen({ port: 0, host: HOST });
      return measure(app.server);
    },
    async 'node:http'() {
      const server = createServer((request, response) => {
        heard++;
        const id = decodeURIComponent(request.url?.slice('/users/'.length) ?? '');
        const body = JSON.stringify({ id });
        const length = Buffer.byteLength(body);
        response.writeHead(200, { 'Content-Type': 'application/json', 'Content-Length': length });
        response.end(body);
      });
      return measure(server.listen(0, HOST));
    },
    async Express() {
      const app = (await import('express')).default();
      app.use((_request, _response, next) => (heard++, next()));
      app.get('/users/:id', ({ params }, response) => void response.json({ id: params.id }));
      return measure(app.listen(0, HOST));
    },
  },
  targets: { Hono: 1, Fastify: 0.9 },
} satisfies Race;
