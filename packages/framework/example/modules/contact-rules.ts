import { HttpError } from '@mortise/framework';
import type { SharedEventManager } from '@mortise/shared-events';
import { ContactBook } from '../contact-book.ts';

/** Listens by class, so it reaches every ContactBook, also one that is made later. */
export class ContactRules {
  /** What the two listeners of `create.post` did, in order. The admin application shows it. */
  readonly log: string[] = [];

  attachShared(shared: SharedEventManager): void {
    shared.attach(
      ContactBook,
      'deleteAddress.pre',
      ({ params }) =>
        params.address === params.contact.defaultAddress
          ? 'The default address cannot be deleted.'
          : undefined,
      { id: 'keep-default-address' },
    );

    // The params are the caller's own object, so the book sees the change.
    shared.attach(
      ContactBook,
      'create.pre',
      ({ params }) => {
        if (typeof params.birthday === 'string') params.birthday = toDate(params.birthday);
      },
      { id: 'parse-birthday' },
    );

    // The welcome is attached first, but the audit has the higher priority, and runs first.
    shared.attach(
      ContactBook,
      'create.post',
      (e) => this.log.push(`welcomed ${e.params.contact.name}`),
      { id: 'welcome', priority: 1 },
    );
    shared.attach(
      ContactBook,
      'create.post',
      (e) => this.log.push(`created ${e.params.contact.name}`),
      { id: 'audit', priority: 100 },
    );
  }
}

function toDate(text: string): Date {
  const date = new Date(text);
  if (date.toJSON()?.slice(0, 10) === text) return date;
  throw new HttpError(422, 'Expected a birthday such as 1990-12-31.');
}
