import { randomUUID } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import { listen } from '@mortise/framework/node';
import { createApp } from './app.ts';
import { curlCommands } from './tour/curl.ts';
import { Narrator } from './tour/narrator.ts';
import { takeTour } from './tour/tour.ts';

const [flag, ...others] = process.argv.slice(2);
if ((flag !== undefined && flag !== '--serve') || others.length > 0) {
  console.error('Usage: npm start [-- --serve]');
  process.exit(2);
}

const token = randomUUID();
const narrator = flag === '--serve' ? undefined : new Narrator();
const server = await listen(createApp(token, narrator?.watch));
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
console.log(`The contacts service is at ${origin}`);

if (narrator) await takeTour(origin, token, narrator).finally(() => server.close());
else console.log(`Try these, and stop it with Ctrl+C.\n\n${curlCommands(origin, token)}`);
