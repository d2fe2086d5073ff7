import { Application } from '@mortise/framework';
import { Response } from '@mortise/http-request';
import { expectSame } from './expect.ts';

/** An application with a route, a form and a guard. */
export function createApplication(): Application {
  const app = new Application();
  app.route('GET', '/users/:id', (e) => ({ id: e.getRouteParam('id') }));
  app.route('POST', '/users', (e) => `Hello, ${e.getRequest().getPost('name')}`);
  app
    .getEventManager()
    .attach('dispatch', (e) =>
      e.getRequest().getQuery().has('guest') ? new Response('', { status: 403 }) : undefined,
    );
  return app;
}

/** Sends that application requests, through a server or straight to its `fetch`. */
export async function visit(
  origin: string,
  send: (request: Request) => Promise<globalThis.Response> = fetch,
): Promise<void> {
  const ask = async (path: string, init?: RequestInit): Promise<[number, string]> => {
    const response = await send(new Request(origin + path, init));
    return [response.status, await response.text()];
  };
  const form = new FormData();
  form.set('name', 'Zoë');

  expectSame(await ask('/users/a%20b'), [200, '{"id":"a b"}']);
  expectSame(await ask('/users', { method: 'POST', body: form }), [200, 'Hello, Zoë']);
  expectSame(await ask('/users/1?guest'), [403, '']);
  expectSame((await ask('/nowhere'))[0], 404);
}

/** The application as a Fetch handler, with no server. */
export default async function fetchHandler(): Promise<void> {
  await visit('http://app.example', createApplication().fetch);
}
