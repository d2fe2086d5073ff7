import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { fromNodeRequest, sendResponse } from '@mortise/http-request/node';
import type { Application } from '../application.ts';
import { problemFor, report } from '../problem.ts';

/** The default of `maxHeadBytes`. Node's own is lower, and would refuse first. */
const HEAD_BYTES = 65_536;
/** The most that Node takes for that option on every platform. */
const MOST_HEAD_BYTES = 2 ** 31 - 1;

/** Where a server listens. */
export interface ListenOptions {
  /** By default a free port, which `server.address()` tells. */
  port?: number | undefined;
  /** By default `127.0.0.1`, so that only this machine can connect. */
  host?: string | undefined;
}

/**
 * Bootstraps an application and serves it on `node:http`. `server.close()` lets the requests in
 * flight finish. It rejects where `bootstrap` fails or the address cannot be bound.
 */
export async function listen(
  application: Application,
  options: ListenOptions = {},
): Promise<Server> {
  await application.bootstrap();
  const maxHeaderSize = Math.min(application.limits?.maxHeadBytes ?? HEAD_BYTES, MOST_HEAD_BYTES);
  const server = createServer({ maxHeaderSize }, (incoming, outgoing) => {
    serve(application, server, incoming, outgoing).catch((error: unknown) => {
      report(error);
      outgoing.destroy();
    });
  });
  // Node drops the lines past its own count in silence, whereas `maxHeaders` refuses the request.
  server.maxHeadersCount = 0;
  // To Node an empty host is every address.
  server.listen({ port: options.port ?? 0, host: options.host || '127.0.0.1' });
  await once(server, 'listening');
  // A failed accept, as when file descriptors run out, would otherwise end the process.
  return server.on('error', report);
}

async function serve(
  application: Application,
  server: Server,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  const response = await application.receive(fromNodeRequest(incoming, application.limits));
  if (!server.listening) outgoing.shouldKeepAlive = false;
  try {
    await sendResponse(outgoing, response);
  } catch (error) {
    if (outgoing.headersSent) throw error;
    await sendResponse(outgoing, problemFor(error));
  }
  // A connection that promised to stay open before `close()` would hold the server up.
  if (!server.listening) outgoing.once('close', () => server.closeIdleConnections());
}
