import { EventManager, withEvents } from '../index.ts';

describe('withEvents', () => {
  class Model {
    static table = 'models';
    constructor(public id) {}
  }
  class Contact extends withEvents()(Model) {}

  it('keeps the base class', () => {
    expect([new Contact(7).id, Contact.table, new Contact(7) instanceof Model]).toEqual([
      7,
      'models',
      true,
    ]);
    expect(Object.keys(new Contact(7))).toEqual(['id']);
  });

  it("gives each object one manager, known by the object's class", () => {
    class Bare extends withEvents()() {}
    const object = new Bare();
    expect(object.getEventManager()).toBe(object.getEventManager());
    expect(object.getEventManager()).not.toBe(new Bare().getEventManager());
    expect(object.getEventManager().getIdentifiers()).toEqual([Bare]);
  });

  it('adds the class to the identifiers of a manager that it is given', () => {
    const events = new EventManager('Given');
    expect(new Contact(1).setEventManager(events).getEventManager()).toBe(events);
    expect(events.getIdentifiers()).toEqual(['Given', Contact]);
  });

  it('makes the manager on first use, through the setter, whose listeners no aggregate owns', () => {
    class Guarded extends Contact {
      setEventManager(events) {
        events.attach('own', () => {});
        return super.setEventManager(events);
      }
    }
    const object = new Guarded(1);
    const host = new EventManager();
    host.detachAggregate(
      host.attachAggregate({ attach: () => object.getEventManager().attach('guest', () => {}) }),
    );
    expect(object.getEventManager().getEvents()).toEqual(['own']);
  });

  it('refuses what is no class or no manager', () => {
    expect(() => withEvents()({})).toThrow('Expected a base class');
    expect(() => new Contact(1).setEventManager({})).toThrow('Expected an EventManager');
  });

  it("keeps a manager that is asked for while the base's constructor runs", () => {
    class Model {
      constructor() {
        this.init();
      }
    }
    class Early extends withEvents()(Model) {
      init() {
        this.getEventManager().attach('save', () => 'early');
      }
    }
    const [one, other] = [new Early(), new Early()].map((object) => object.getEventManager());
    expect([...one.trigger('save')]).toEqual(['early']);
    expect(one.getIdentifiers()).toEqual([Early]);
    expect(one).not.toBe(other);
  });
});
