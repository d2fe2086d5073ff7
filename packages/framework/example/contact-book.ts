import { withEvents } from '@mortise/event-manager';
import { HttpError } from '@mortise/framework';

export interface Contact {
  id: number;
  name: string;
  birthday?: Date | undefined;
  addresses: { id: number; city: string }[];
  defaultAddress: number;
  photo?: { filename: string; size: number };
}

export interface NewContact {
  name: string;
  cities: string[];
  birthday?: string | Date | undefined;
}

/** An event's type is a signature: its params, and what a listener may answer. */
export interface BookEvents {
  'get.pre'(params: { id: number }): Contact | undefined;
  'get.post'(params: { contact: Contact }): void;
  'create.pre'(params: NewContact): void;
  'create.post'(params: { contact: Contact }): void;
  /** A listener vetoes by giving its reason. */
  'deleteAddress.pre'(params: { contact: Contact; address: number }): string | undefined;
  'update.post'(params: { contact: Contact }): void;
}

/**
 * The service. It holds no rule and no cache: listeners add those. A Map is its database.
 * `withEvents<Events>()(Base?)` gives a class its typed `getEventManager()`.
 */
export class ContactBook extends withEvents<BookEvents>()() {
  readonly #contacts = new Map<number, Contact>();

  list(): Contact[] {
    return structuredClone([...this.#contacts.values()]);
  }

  get(id: number): Contact {
    const events = this.getEventManager();
    const answer = events.triggerUntil('get.pre', this, { id }, Boolean).last();
    if (answer) return answer;
    const contact = this.#load(id);
    events.trigger('get.post', this, { contact });
    return contact;
  }

  create(fields: NewContact): Contact {
    const events = this.getEventManager();
    const args = events.prepareArgs(fields);
    events.trigger('create.pre', this, args);
    const contact: Contact = {
      id: this.#contacts.size + 1,
      name: args.name,
      birthday: args.birthday instanceof Date ? args.birthday : undefined,
      addresses: args.cities.map((city, index) => ({ id: index + 1, city })),
      defaultAddress: 1,
    };
    return this.#save('create.post', contact);
  }

  deleteAddress(id: number, address: number): void {
    const contact = this.#load(id);
    const addresses = contact.addresses.filter((each) => each.id !== address);
    if (addresses.length === contact.addresses.length) throw new HttpError(404, 'No such address.');
    const veto = this.getEventManager()
      .triggerUntil('deleteAddress.pre', this, { contact, address }, Boolean)
      .last();
    if (veto) throw new HttpError(409, veto);
    this.#save('update.post', { ...contact, addresses });
  }

  setPhoto(id: number, filename: string, size: number): Contact {
    return this.#save('update.post', { ...this.#load(id), photo: { filename, size } });
  }

  #load(id: number): Contact {
    const contact = this.#contacts.get(id);
    if (!contact) throw new HttpError(404, 'No such contact.');
    return structuredClone(contact);
  }

  #save(name: 'create.post' | 'update.post', contact: Contact): Contact {
    this.#contacts.set(contact.id, structuredClone(contact));
    this.getEventManager().trigger(name, this, { contact });
    return contact;
  }
}
