import { Event, EventManager } from './index.ts';

describe('Event', () => {
  it('has a name, a target and params, as fields and through accessors', () => {
    const [target, params] = [{}, { a: 1 }];
    const event = new Event('x').setName('y').setTarget(target).setParams(params);
    expect([event.name, event.getName()]).toEqual(['y', 'y']);
    expect([event.target, event.getTarget()].every((each) => each === target)).toBe(true);
    expect([event.params, event.getParams()].every((each) => each === params)).toBe(true);
  });

  it('has empty params of its own where none are given', () => {
    expect(new Event('x').setParam('a', 1).params).toEqual({ a: 1 });
    expect(new Event('x').params).toEqual({});
  });

  it('falls back only for a param that is undefined', () => {
    const event = new Event('x', null, { a: 0, b: '', c: null, d: false, e: undefined });
    expect([...'abcdef'].map((name) => event.getParam(name, 9))).toEqual([
      0,
      '',
      null,
      false,
      9,
      9,
    ]);
  });

  it('reads a param through a getter of its class', () => {
    expect(new Event('x', null, new Map([[1, 2]])).getParam('size')).toBe(1);
  });

  it.each(['__proto__', 'constructor', 'toString'])('treats the param %s as any other', (name) => {
    const event = new Event('x', null, {});
    expect(event.getParam(name, 'none')).toBe('none');
    event.setParam(name, { a: 1 }).setParam(name, { a: 2 });
    expect(event.getParam(name)).toEqual({ a: 2 });
    expect([Object.keys(event.params), event.params.a]).toEqual([[name], undefined]);
  });

  it('is stopped, and let go again', () => {
    const event = new Event('x');
    expect(event.propagationIsStopped()).toBe(false);
    event.stopPropagation();
    expect(event.propagationIsStopped()).toBe(true);
    event.stopPropagation(false);
    expect(event.propagationIsStopped()).toBe(false);
  });

  it('is not the result of a listener that only stops it', () => {
    const events = new EventManager();
    events.attach('x', (e) => e.stopPropagation());
    expect([...events.trigger('x')]).toEqual([undefined]);
  });

  it('knows the manager that is triggering it, also after a nested trigger on another', () => {
    const [outer, inner] = [new EventManager('outer'), new EventManager('inner')];
    const seen = [];
    const look = (e) => seen.push(...e.getEventManager().getIdentifiers());
    outer.attach('x', (e) => [look(e), inner.triggerEvent(e), look(e)]);
    inner.attach('x', look);
    const event = new Event('x');
    expect(event.getEventManager()).toBeUndefined();
    outer.triggerEvent(event);
    expect(seen).toEqual(['outer', 'inner', 'outer']);
    expect(event.getEventManager()).toBe(outer);
  });
});
