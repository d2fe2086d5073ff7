import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { bytes, drain } from './messages.ts';

const cleanUps: (() => void)[] = [];

afterEach(() => cleanUps.splice(0).forEach((cleanUp) => cleanUp()));

/** Starts a server on loopback for the length of a test, and gives its port. */
export async function listen(server: net.Server) {
  server.on('connection', (socket) => cleanUps.push(() => socket.destroy()));
  cleanUps.push(() => server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as net.AddressInfo).port;
}

type Handler<T> = (incoming: http.IncomingMessage, outgoing: http.ServerResponse) => Promise<T>;

/** A `node:http` server. `outcome` is what the handler gave or threw for the first request. */
export async function serve<T>(handler: Handler<T>) {
  let settle: (outcome: Promise<T>) => void;
  const outcome = new Promise<T>((resolve) => (settle = resolve));
  outcome.catch(() => undefined);
  const server = http.createServer((incoming, outgoing) => settle(handler(incoming, outgoing)));
  const port = await listen(server);
  return { port, url: `http://127.0.0.1:${port}`, outcome };
}

export function connect(port: number) {
  const socket = net.connect(port, '127.0.0.1');
  cleanUps.push(() => socket.destroy());
  return socket;
}

/** Sends raw bytes, and gives all that comes back until the server closes, without its Date lines. */
export async function exchange(port: number, wire: string | Uint8Array) {
  const socket = connect(port);
  socket.write(typeof wire === 'string' ? bytes(wire) : wire);
  return (await drain(socket)).replace(/^Date: .*\r\n/gm, '');
}

/** A promise, and the function that fulfils it. */
export function signal<T = void>() {
  let fire!: (value: T) => void;
  const fired = new Promise<T>((resolve) => (fire = resolve));
  return { fire, fired };
}
