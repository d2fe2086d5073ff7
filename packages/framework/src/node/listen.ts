import { once } from 'node:events';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { fromNodeRequest, sendResponse } from '@mortise/http-request/node';
import type { Application } from '../application.ts';
import { problemFor, report } from '../problem.ts';
import { GracefulServer } from './graceful-server.ts';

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
  if (typeof options !== 'object') throw new TypeError('Expected { port, host } as the options.');
  await application.bootstrap();
  const maxHeaderSize = Math.min(
    application['~limits']?.maxHeadBytes ?? HEAD_BYTES,
    MOST_HEAD_BYTES,
  );
  const server = new GracefulServer({ maxHeaderSize });
  const onRequest = (incoming: IncomingMessage, outgoing: ServerResponse): void => {
    serve(application, server, incoming, outgoing).catch((error: unknown) => {
      report(error);
      outgoing.destroy();
    });
  };
  server.on('request', onRequest).on('checkContinue', (incoming, outgoing) => {
    // The client is asked for its body only once that is being read, and so not past the limit.
    incoming.once('resume', () => outgoing.headersSent || outgoing.writeContinue());
    server.emit('request', incoming, outgoing);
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
  server: GracefulServer,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  server.begin(incoming, outgoing);
  const response = await application['~receive'](fromNodeRequest(incoming, application['~limits']));
  if (server.endsWith(outgoing)) outgoing.shouldKeepAlive = false;
  try {
    await sendResponse(outgoing, response);
  } catch (error) {
    if (outgoing.headersSent) throw error;
    await sendResponse(outgoing, problemFor(error));
  }
}
