import { createApplication, visit } from './framework.ts';

declare const Deno: {
  serve(options: object, handler: unknown): { addr: { port: number }; shutdown(): Promise<void> };
};

/** Deno's own server, on loopback, with `app.fetch` as it is. */
export default async function serveOnDeno(): Promise<void> {
  const options = { hostname: '127.0.0.1', port: 0, onListen: (): void => {} };
  const server = Deno.serve(options, createApplication().fetch);
  await visit(`http://127.0.0.1:${server.addr.port}`);
  await server.shutdown();
}
