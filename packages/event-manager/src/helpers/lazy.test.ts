import { EventManager, lazy } from '../index.ts';

describe('lazy', () => {
  it('builds its listener on the first call, and only then', () => {
    const events = new EventManager();
    const factory = jest.fn(() => (e) => e.params);
    events.attach('x', lazy(factory));
    events.explain('x');
    events.trigger('y');
    expect(factory).not.toHaveBeenCalled();
    expect([1, 2].map((params) => events.trigger('x', null, params).last())).toEqual([1, 2]);
    expect(factory).toHaveBeenCalledTimes(1);
  });

  it('tries a factory again that failed', () => {
    const listener = lazy(
      jest
        .fn()
        .mockReturnValueOnce({})
        .mockReturnValue(() => 'built'),
    );
    expect(() => listener()).toThrow('Expected a function from the factory, got object');
    expect(listener()).toBe('built');
  });

  it('refuses a factory that is no function', () => {
    expect(() => lazy(null)).toThrow('Expected a function as factory, got null');
  });
});
