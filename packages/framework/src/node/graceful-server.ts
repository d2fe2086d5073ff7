import { Server, type IncomingMessage, type ServerOptions, type ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

/**
 * A server whose `close()` waits for every response to be sent, and for nothing else. Node's own
 * cuts a response that has ended but is still being written, and waits for a silent connection.
 */
export class GracefulServer extends Server {
  /** Each open connection, with the response to its latest request. */
  readonly #latest = new Map<Socket, ServerResponse | undefined>();

  constructor(options: ServerOptions) {
    super(options);
    this.on('connection', (socket: Socket) => {
      this.#latest.set(socket, undefined);
      socket.once('close', () => this.#latest.delete(socket));
    });
  }

  /** Notes that a connection is busy until this response has been sent. */
  begin({ socket }: IncomingMessage, outgoing: ServerResponse): void {
    if (this.#latest.has(socket)) this.#latest.set(socket, outgoing);
  }

  /** Whether the server is closing, and no request waits behind this response. */
  endsWith(outgoing: ServerResponse): boolean {
    return !this.listening && this.#latest.get(outgoing.req.socket) === outgoing;
  }

  /** `close()` calls this. */
  override closeIdleConnections(): void {
    for (const [socket, outgoing] of this.#latest) {
      if (!outgoing || outgoing.writableFinished) socket.destroy();
      else outgoing.once('finish', () => this.endsWith(outgoing) && socket.destroySoon());
    }
  }
}
