import { withEvents } from '@mortise/event-manager';
import { SharedEventManager } from '@mortise/shared-events';
import { expectSame } from './expect.ts';

export interface ContactEvents {
  save(params: { name: string }): string;
}

// Exported, so that a user's own declarations are seen to compile with the mixin in them.
export class Contact extends withEvents<ContactEvents>()() {}

/** A listener for an object that does not exist yet. */
export default function sharedListener(): void {
  const sharedManager = new SharedEventManager();
  sharedManager.attach(Contact, 'save', (e) => e.params.name.toUpperCase(), 100);

  const contact = sharedManager.inject(new Contact());
  const events = contact.getEventManager();
  events.attach('save', (e) => e.params.name);
  expectSame([...events.trigger('save', contact, { name: 'Ada' })], ['ADA', 'Ada']);
}
