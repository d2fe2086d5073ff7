import { once } from 'node:events';
import type { Server } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

const CONNECTIONS = 32;
/** How many answers are timed together. */
const WINDOW = 5000;

interface Load {
  port: number;
  target: string;
  requests: number;
}

/**
 * Sends GET requests to a server of this process, from a thread of its own, and gives how many were
 * answered a second in the fastest window. Each answer must be a 200 that ends in `}`.
 */
export async function load(server: Server, target: string, requests: number): Promise<number> {
  const { port } = server.address() as AddressInfo;
  const worker = new Worker(new URL(import.meta.url), { workerData: { port, target, requests } });
  const [[rate]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')]);
  return rate as number;
}

/** Raw sockets, one request in flight on each: an HTTP client would be slower than the servers. */
function generate({ port, target, requests }: Load): void {
  const headers = `Host: 127.0.0.1:${port}\r\nUser-Agent: bench\r\nAccept: */*\r\n`;
  const request = Buffer.from(`GET ${target} HTTP/1.1\r\n${headers}\r\n`);
  const buffer = Buffer.alloc(65_536);
  let start = performance.now();
  let rate = 0;
  let sent = 0;
  let answered = 0;
  for (let index = 0; index < CONNECTIONS; index++) {
    let isAtStart = true;
    const next = (): unknown => (sent++ < requests ? socket.write(request) : socket.end());
    const callback = (length: number): boolean => {
      if (isAtStart && buffer.toString('latin1', 9, 12) !== '200') throw new Error('Expected 200.');
      isAtStart = buffer[length - 1] === 0x7d;
      if (!isAtStart) return true;
      if (++answered % WINDOW === 0) {
        rate = Math.max(rate, (WINDOW * 1000) / (performance.now() - start));
        start = performance.now();
      }
      if (answered === requests) parentPort?.postMessage(rate);
      next();
      return true;
    };
    const options = { port, host: '127.0.0.1', noDelay: true, onread: { buffer, callback } };
    const socket = connect(options, next);
  }
}

if (!isMainThread) generate(workerData as Load);
