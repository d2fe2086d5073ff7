import type { EventManager } from '@mortise/event-manager';
import type { BookEvents, Contact } from '../contact-book.ts';

/** An aggregate: three listeners that are attached, and detached, as one. */
export class ContactCache {
  readonly #contacts = new Map<number, Contact>();

  attach(events: EventManager<BookEvents>): void {
    events.attach('get.pre', (e) => this.#contacts.get(e.params.id), { id: 'cache-read' });
    events.attach(
      'get.post',
      ({ params }) => this.#contacts.set(params.contact.id, params.contact),
      {
        id: 'cache-fill',
      },
    );
    events.attach('update.post', ({ params }) => this.#contacts.delete(params.contact.id), {
      id: 'cache-clear',
    });
  }
}
