import { FilterChain } from '../index.ts';

const wrap = (label) => (_target, _params, next) => `${label}(${next() ?? ''})`;

describe('FilterChain', () => {
  it('gives undefined when it is empty', () => {
    expect(new FilterChain().run(null, {})).toBeUndefined();
  });

  it('wraps by priority, then in attach order', () => {
    const chain = new FilterChain();
    chain.attach(wrap('b'));
    chain.attach(wrap('c'));
    chain.attach(wrap('a'), 2);
    expect(chain.run(null, {})).toBe('a(b(c()))');
  });

  it('lets a filter skip the rest', () => {
    const chain = new FilterChain();
    const rest = jest.fn();
    chain.attach(() => 'cached');
    chain.attach(rest);
    expect([chain.run(null, {}), rest.mock.calls]).toEqual(['cached', []]);
  });

  it('lets a filter run the rest again, with other params or another target too', () => {
    const chain = new FilterChain();
    chain.attach((_target, _params, next) => [next(), next(2), next('u', 3), next(undefined)]);
    chain.attach((target, params) => `${target} ${params}`);
    expect(chain.run('t', 1)).toEqual(['t 1', 't 2', 'u 3', 't undefined']);
  });

  it('keeps async runs apart', async () => {
    const chain = new FilterChain();
    chain.attach(async (_target, params, next) => next(await params));
    chain.attach((_target, params) => params * 2);
    expect(await Promise.all([chain.run(null, 1), chain.run(null, 2)])).toEqual([2, 4]);
  });

  it('skips a filter detached during a run, and makes a new one wait', () => {
    const chain = new FilterChain();
    const first = chain.attach((_target, _params, next) => {
      first.detach();
      second.detach();
      chain.attach(wrap('new'));
      return next();
    });
    const second = chain.attach(wrap('second'));
    chain.attach(wrap('third'));
    expect([chain.run(null, {}), chain.run(null, {})]).toEqual(['third()', 'third(new())']);
  });

  it('refuses a bad filter or priority', () => {
    expect(() => new FilterChain().attach(1)).toThrow('Expected a function');
    expect(() => new FilterChain().attach(wrap('a'), NaN)).toThrow('Expected a finite number');
  });
});
