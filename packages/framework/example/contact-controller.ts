import { HttpError, RestfulController, type MvcEvent } from '@mortise/framework';
import { Location, SetCookie } from '@mortise/http-headers';
import type { Contact, ContactBook } from './contact-book.ts';

/** `/contacts` and `/contacts/:id`. The methods that it lacks are answered with 405. */
export class ContactController extends RestfulController {
  readonly #book: ContactBook;

  constructor(book: ContactBook) {
    super();
    this.#book = book;
  }

  /** Takes a nested query: `?filter[name]=ada&filter[city]=London`. */
  override getList(e: MvcEvent): Contact[] {
    const { filter } = e.getRequest().getQuery().toArray();
    const [name, city] = [textIn(filter, 'name'), textIn(filter, 'city')];
    return this.#book
      .list()
      .filter((contact) => !name || contact.name.toLowerCase().includes(name.toLowerCase()))
      .filter((contact) => !city || contact.addresses.some((address) => address.city === city));
  }

  override get(id: string, e: MvcEvent): Contact {
    const contact = this.#book.get(toId(id));
    const cookie = new SetCookie('last_viewed', id, { path: '/', httpOnly: true, sameSite: 'Lax' });
    e.getResponse().getHeaders().addHeader(cookie);
    return contact;
  }

  /** `data` comes from a form or from JSON alike. */
  override create(data: unknown, e: MvcEvent): Contact {
    const [name, city] = [textIn(data, 'name'), textIn(data, 'city')];
    if (!name || !city) throw new HttpError(422, 'Expected a name and a city.');
    const contact = this.#book.create({ name, cities: [city], birthday: textIn(data, 'birthday') });
    e.getResponse()
      .setStatusCode(201)
      .getHeaders()
      .setHeader(new Location(`/contacts/${contact.id}`));
    return contact;
  }
}

/** An id from the path. */
export function toId(text = ''): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new HttpError(404);
}

/** A client may send a list or an object where text is expected. */
function textIn(fields: unknown, name: string): string | undefined {
  const value = (fields as Record<string, unknown> | null | undefined)?.[name];
  if (value === undefined || typeof value === 'string') return value || undefined;
  throw new HttpError(422, `Expected text as the ${name}.`);
}
