import { once } from 'node:events';
import { connect } from 'node:net';
import { listen } from '../node/index.ts';

const servers = [];
afterEach(async () => {
  for (const server of servers.splice(0)) {
    server.closeAllConnections();
    await new Promise((resolve) => server.close(resolve));
  }
  jest.restoreAllMocks();
});

/** Serves an application on loopback until the test ends. */
export async function serve(app) {
  const server = await listen(app);
  servers.push(server);
  const { port } = server.address();
  const open = async () => {
    const socket = connect(port, '127.0.0.1');
    await once(socket, 'connect');
    return socket;
  };
  return {
    server,
    open,
    /** Sends `METHOD /target`, or `/target` for a GET, with fetch. */
    async send(line, init?) {
      const [target, method] = line.split(' ').reverse();
      const url = `http://127.0.0.1:${port}${target}`;
      const response = await fetch(url, { method, redirect: 'manual', ...init });
      const text = await response.text();
      const isJson = text !== '' && /json/.test(response.headers.get('content-type') ?? '');
      const { status, headers } = response;
      return { status, headers, body: isJson ? JSON.parse(text) : text };
    },
    /** Writes text to a socket, and gives all that comes back until the server closes it. */
    async raw(text) {
      const socket = await open();
      socket.write(text, 'latin1');
      return readAll(socket);
    },
  };
}

export async function readAll(socket) {
  let text = '';
  for await (const piece of socket) text += piece.toString('latin1');
  return text;
}

/** Keeps what is reported on the console out of the test's output, and gives the calls. */
export function watchConsole() {
  return jest.spyOn(console, 'error').mockImplementation(() => undefined);
}

/** A promise, with its `resolve` as `open`. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { opened, open };
}
