import { ActionController, Application } from '../index.ts';
import { serve } from '../test-support/serve.ts';

class Pages extends ActionController {
  countAction = 5;
  indexAction() {
    return 'index';
  }
  async showAction(e) {
    return `show ${e.getRequest().getQuery('id')}`;
  }
  secret() {
    return 'secret';
  }
}
const servePages = (Class = Pages) => serve(new Application().route('GET', '/:action?', Class));

describe('ActionController', () => {
  it('calls the action of the route, and index by default', async () => {
    const { send } = await servePages();
    expect([(await send('/')).body, (await send('/show?id=1')).body]).toEqual(['index', 'show 1']);
  });

  it.each([
    'secret',
    'constructor',
    '__proto__',
    'dispatch',
    'toString',
    'showAction',
    'Show',
    'count',
  ])('reaches no other member: /%s is not found', async (action) => {
    expect((await (await servePages()).send(`/${action}`)).status).toBe(404);
  });

  it('lets a subclass answer what is not found', async () => {
    class Friendly extends Pages {
      notFoundAction(e) {
        return `no ${e.getRouteParam('action')}`;
      }
    }
    expect((await (await servePages(Friendly)).send('/such')).body).toBe('no such');
  });
});
