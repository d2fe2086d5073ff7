// Start reading here: this file puts the contacts service together.
import type { EventManager } from '@mortise/event-manager';
import { Application, HttpError } from '@mortise/framework';
import { adminGuard, createAdmin } from './admin.ts';
import { ContactBook } from './contact-book.ts';
import { ContactController } from './contact-controller.ts';
import { ContactCache } from './modules/contact-cache.ts';
import { ContactRules } from './modules/contact-rules.ts';
import { csvLists } from './modules/csv-lists.ts';
import { entityTags } from './modules/entity-tags.ts';

/** The objects that have an event manager, from the outermost to the innermost. */
export const OWNERS = ['app', 'admin', 'controller', 'book'] as const;

/** Is shown each event manager, so that the tour can trace it. */
export type Watch = (owner: (typeof OWNERS)[number], events: EventManager) => void;

export function createApp(adminToken: string, watch?: Watch): Application {
  const book = new ContactBook();
  book.create({ name: 'Example Press', cities: ['London', 'Oslo'] });
  book.create({ name: 'Sample Books', cities: ['Lisbon'] });
  book.getEventManager().attachAggregate(ContactCache);

  const app = new Application({
    modules: [csvLists, entityTags, adminGuard(adminToken)],
    limits: { maxBodyBytes: 1_000_000 },
    createController() {
      const controller = new ContactController(book);
      watch?.('controller', controller.getEventManager());
      return controller;
    },
  });
  const rules = app.getSharedManager().attachAggregate(ContactRules);
  app.getSharedManager().inject(book);

  app.route('*', '/contacts/:id?', ContactController);
  app.route('DELETE', '/contacts/:id/addresses/:address', (e) =>
    book.deleteAddress(Number(e.getRouteParam('id')), Number(e.getRouteParam('address'))),
  );
  app.route('PUT', '/contacts/:id/photo', (e) => {
    const photo = e.getRequest().getFiles('photo');
    if (!photo) throw new HttpError(422, 'Expected a file named photo.');
    return book.setPhoto(Number(e.getRouteParam('id')), photo.filename, photo.size);
  });

  const admin = createAdmin(rules.log);
  app.mount('/admin', admin, { area: 'admin' });

  watch?.('app', app.getEventManager());
  watch?.('admin', admin.getEventManager());
  watch?.('book', book.getEventManager());
  return app;
}
