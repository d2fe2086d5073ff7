import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../workspace.ts';
import { compile } from './compile.ts';
import { findBlocks, findPages, findSkipped } from './markdown.ts';
import { run } from './run.ts';

const pages = findPages().map((path) => {
  const blocks = findBlocks(path, readFileSync(join(ROOT, path), 'utf8'));
  return { path, blocks, examples: blocks.filter(({ language }) => language === 'ts') };
});

let typeErrorsOf;
beforeAll(() => {
  typeErrorsOf = compile(pages.flatMap(({ examples }) => examples));
});

for (const { path, blocks, examples } of pages) {
  describe(path, () => {
    it('has no code block that would be skipped', () => {
      expect(findSkipped(blocks)).toEqual([]);
    });

    for (const example of examples) {
      it(`compiles and runs the block at line ${example.line}`, () => {
        expect(typeErrorsOf(example)).toEqual([]);
        run(example);
      });
    }
  });
}
