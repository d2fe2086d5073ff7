import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { listen } from '@mortise/framework/node';
import { fromNodeRequest, sendResponse } from '@mortise/http-request/node';
import { createApplication, visit } from './framework.ts';

/** Both `/node` entries, each serving the application on loopback. */
export default async function nodeEntries(): Promise<void> {
  const app = createApplication();
  await visitAndClose(await listen(app, { port: 0 }));

  const server = createServer(async (incoming, outgoing) => {
    await sendResponse(outgoing, await app.handle(await fromNodeRequest(incoming)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await visitAndClose(server);
}

async function visitAndClose(server: Server): Promise<void> {
  await visit(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  server.close();
  server.closeAllConnections();
}
