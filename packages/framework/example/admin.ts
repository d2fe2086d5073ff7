import { createHash, timingSafeEqual } from 'node:crypto';
import { Application, type Module } from '@mortise/framework';
import { Response } from '@mortise/http-request';

/** An application of its own, with its own listeners. It does not know where it is mounted. */
export function createAdmin(log: readonly string[]): Application {
  return new Application().route('GET', '/log', () => ({ log }));
}

/** Guards, from the outer application, every route whose `area` is `admin`. */
export function adminGuard(token: string): Module {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return {
    attach: (events) =>
      events.attach(
        'dispatch',
        (e) => {
          if (e.getRouteParam('area') !== 'admin') return;
          const given = e.getRequest().getHeaders().getOne('authorization')?.getToken() ?? '';
          if (timingSafeEqual(digest(given), digest(token))) return;
          // A returned Response stops the event, so the dispatcher never runs.
          return new Response(null, { status: 401, headers: { 'WWW-Authenticate': 'Bearer' } });
        },
        { id: 'admin-guard' },
      ),
  };
}
