import { normalize } from './report.ts';

const API = `
  import 'other';
  /** Parses. */
  declare function parse(text: string): Box;
  declare function parse(text: unknown): undefined;
  declare class Box { get(key?: string): number; }
  declare const LIMIT = 1;
  export { parse, Box, LIMIT };
`;

describe('an API report', () => {
  it('lists each export and declaration, by name', () => {
    expect(normalize(API).split(/\n+/)).toEqual([
      'export { Box };',
      'export { LIMIT };',
      'export { parse };',
      'declare class Box {',
      '    get(key?: string): number;',
      '}',
      'declare const LIMIT = 1;',
      'declare function parse(text: string): Box;',
      'declare function parse(text: unknown): undefined;',
    ]);
  });

  it('stays the same when comments are reworded and declarations move', () => {
    const limit = 'declare const LIMIT = 1;';
    const moved = limit + API.replace(limit, '').replace('Parses', 'Reads');
    expect(normalize(moved)).toBe(normalize(API));
  });

  it('changes when overloads change places', () => {
    const swapped = API.replace(/(declare function.*)\n(.*)/, '$2\n$1');
    expect(normalize(swapped)).not.toBe(normalize(API));
  });
});
