import { createApplication, visit } from './framework.ts';

declare const Bun: { serve(options: object): { port: number; stop(now: true): Promise<void> } };

/** Bun's own server, on loopback, with `app.fetch` as it is. */
export default async function serveOnBun(): Promise<void> {
  const server = Bun.serve({ hostname: '127.0.0.1', port: 0, fetch: createApplication().fetch });
  await visit(`http://127.0.0.1:${server.port}`);
  await server.stop(true);
}
