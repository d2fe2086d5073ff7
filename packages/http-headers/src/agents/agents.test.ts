import { From, Server, UserAgent } from '../index.ts';
import { expectMalformed } from '../test-support/faults.ts';

describe('UserAgent and Server', () => {
  it('give each product with its comments', () => {
    expect(new UserAgent('Mozilla/5.0 (X11; (a) \\)) (b) Safari').getProducts()).toEqual([
      { name: 'Mozilla', version: '5.0', comments: ['X11; (a) )', 'b'] },
      { name: 'Safari', version: undefined, comments: [] },
    ]);
  });

  it('part comments and products that have no space, or a tab, between them', () => {
    expect(Server.fromValue('a/1(x)(y)b/2\tc').getProducts()).toEqual([
      { name: 'a', version: '1', comments: ['x', 'y'] },
      { name: 'b', version: '2', comments: [] },
      { name: 'c', version: undefined, comments: [] },
    ]);
  });

  it('read what strays from the grammar', () => {
    expect(Server.fromValue('(a) Jetty(6.1) b/1 (open').getProducts()).toEqual([
      { name: '', version: undefined, comments: ['a'] },
      { name: 'Jetty', version: undefined, comments: ['6.1'] },
      { name: 'b', version: '1', comments: ['open'] },
    ]);
  });
});

describe('From', () => {
  it.each([
    ['a@example.com', undefined],
    ['A B <a@example.com>', 'A B'],
    ['"B, <A>" <a@example.com>', 'B, <A>'],
  ])('reads %j', (value, name) => {
    const header = From.fromValue(value);
    expect([header.getAddress(), header.getName()]).toEqual(['a@example.com', name]);
  });

  it('needs one address', () => {
    expectMalformed(From, ['', 'a', 'a@b, c@d', 'A <a>']);
  });
});
