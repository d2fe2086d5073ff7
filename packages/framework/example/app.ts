// Start reading here: this file puts the contacts service together.
import { Application, HttpError } from '@mortise/framework';
import { adminGuard, createAdmin } from './admin.ts';
import { ContactBook } from './contact-book.ts';
import { ContactController, toId } from './contact-controller.ts';
import { ContactCache } from './modules/contact-cache.ts';
import { ContactRules } from './modules/contact-rules.ts';
import { csvLists } from './modules/csv-lists.ts';
import { entityTags } from './modules/entity-tags.ts';
import type { Watch } from './tour/narrator.ts';

/** `watch` is only for the tour, which traces each event manager. */
export function createApp(adminToken: string, watch?: Watch): Application {
  const book = new ContactBook();
  book.create({ name: 'Example Press', cities: ['London', 'Oslo'] });
  book.create({ name: 'Sample Books', cities: ['Lisbon'] });
  book.getEventManager().attachAggregate(ContactCache);

  const rules = new ContactRules();
  const app = new Application({
    modules: [rules, csvLists, entityTags, adminGuard(adminToken)],
    limits: { maxBodyBytes: 1_000_000 },
    createController(Class) {
      const controller = Class === ContactController ? new ContactController(book) : new Class();
      watch?.('controller', controller.getEventManager());
      return controller;
    },
  });
  // This is what lets shared listeners, such as the rules, reach the book.
  app.getSharedManager().inject(book);

  app.route('*', '/contacts/:id?', ContactController);
  app.route('DELETE', '/contacts/:id/addresses/:address', (e) =>
    book.deleteAddress(toId(e.getRouteParam('id')), toId(e.getRouteParam('address'))),
  );
  app.route('PUT', '/contacts/:id/photo', (e) => {
    const photo = e.getRequest().getFiles('photo');
    if (!photo) throw new HttpError(422, 'Expected a file named photo.');
    return book.setPhoto(toId(e.getRouteParam('id')), photo.filename, photo.size);
  });

  const admin = createAdmin(rules.log);
  app.mount('/admin', admin, { area: 'admin' });

  watch?.('app', app.getEventManager());
  watch?.('admin', admin.getEventManager());
  watch?.('book', book.getEventManager());
  return app;
}
