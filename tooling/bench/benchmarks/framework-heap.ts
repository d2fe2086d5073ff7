import { Application, RestfulController } from '@mortise/framework';
import { listen } from '@mortise/framework/node';
import type { Gauge } from '../harness/benchmark.ts';
import { load } from '../harness/load.ts';
import { liveHeap, megabytes } from '../harness/measure.ts';

const WARM_UP = 50_000;
const QUARTER = 250_000;

class Users extends RestfulController {
  override get(id: string): object {
    return { id };
  }
}

export default {
  title: 'a million requests on loopback, each with a controller and a shared listener',
  probes: {
    async 'live heap at the start and after each 250,000'() {
      let heard = 0;
      const app = new Application().route('*', '/users/:id', Users);
      app.getSharedManager().attach(Users, 'dispatch', () => void heard++);
      const server = await listen(app);
      const heaps: string[] = [];
      let rate = 0;
      for (const requests of [WARM_UP, QUARTER, QUARTER, QUARTER, QUARTER]) {
        rate = await load(server, '/users/42', requests);
        heaps.push(megabytes(liveHeap()));
      }
      server.close();
      if (heard !== WARM_UP + 4 * QUARTER) throw new Error(`Expected a call a request: ${heard}.`);
      return `${heaps.join(', ')} (${Math.round(rate).toLocaleString('en')} requests /s)`;
    },
  },
} satisfies Gauge;
