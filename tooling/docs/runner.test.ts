import { compile } from './compile.ts';
import { findBlocks, findPages, findSkipped } from './markdown.ts';
import { run } from './run.ts';

const page = (...lines) => findBlocks('page.md', lines.join('\n'));
const block = (code) => page('```ts', code, '```')[0];

describe('reading Markdown', () => {
  it('finds the pages at the root and in the packages, and none that is installed', () => {
    expect(findPages()).toEqual(
      expect.arrayContaining(['CONTRIBUTING.md', 'packages/uri/README.md']),
    );
    expect(findPages().filter((path) => path.includes('node_modules'))).toEqual([]);
  });

  it.each([
    ['a plain fence', ['```ts', 'a;', '```']],
    ['tildes', ['~~~ts', 'a;', '~~~']],
    ['a list', ['- ```ts', '  a;', '  ```']],
    ['an indented fence', ['   ```ts', '   a;', '   ```']],
    ['a quotation', ['> ```ts', '> a;', '> ```']],
    ['CRLF', ['```ts\r', 'a;\r', '```\r']],
  ])('finds a block in %s, and keeps its line numbers', (_, lines) => {
    expect(page('# Title', ...lines, 'Prose.')).toEqual([
      { path: 'page.md', line: 2, language: 'ts', code: '\n\na;\n' },
    ]);
  });

  it('takes a shorter fence inside a longer one as text', () => {
    expect(page('````text', '```js', '```', '````')).toMatchObject([{ language: 'text' }]);
  });

  it.each(['js', 'typescript', 'tsx', 'TS', 'ts ignore', ''])('refuses the fence "%s"', (info) => {
    expect(findSkipped(page('```sh', '```', '```' + info, 'a;', '```'))).toEqual([
      expect.stringContaining(`page.md:3: the fence says "${info}"`),
    ]);
  });
});

describe('compiling blocks', () => {
  it('checks each as a strict module of its own, and names the line of an error', () => {
    const blocks = [
      'const a: number = await Promise.resolve(1);',
      'const a = 1;\nconst f = (untyped) => a;',
      'a;',
      "import { nothing } from '@mortise/uri';",
      'const = 1;',
    ].map(block);
    const errors = blocks.map(compile(blocks)).map((found) => found[0]);
    expect(errors).toEqual([
      undefined,
      expect.stringMatching(/^page.md:3: .*implicitly has an 'any' type/),
      "page.md:2: Cannot find name 'a'.",
      expect.stringContaining("has no exported member 'nothing'"),
      expect.stringMatching(/^page.md:2: /),
    ]);
  });
});

describe('running a block', () => {
  describe.each([
    ['on the same line', '1 + 1; // => ?', '2', "'2'"],
    ['on the next line', '[1, 2];\n// => ?\n// Prose.', '[1, 2]', '[2, 1]'],
    ['on several lines', '[1, 2];\n// => [\n//   1,\n//   ?,\n// ]', '2', '3'],
    ['after await', 'await Promise.resolve(1); // => ?', '1', '2'],
    ['after a long statement', '[1]\n  .map((n) => n + 1)\n  .join(); // => ?', "'2'", "'1'"],
    ['on a declaration', 'const a = 1; // => ?\na; // => 1', '1', '2'],
    ['in a nested block', 'for (const n of [1]) {\n  if (n) n; // => ?\n}', '1', '2'],
    ['in a claimed statement', '[1].map((n) => {\n  n; // => ?\n}).length; // => 1', '1', '2'],
    ['in a callback that runs late', 'setTimeout(() => {\n  1; // => ?\n});', '1', '2'],
    ['under a catch', 'try {\n  1; // => ?\n} catch {}', '1', '2'],
    ['on a bare object', '[{ __proto__: null, a: 1 }]; // => ?', '[{ a: 1 }]', '[{ a: 2 }]'],
    ['on an instance', 'class A { #a = {}; }\nconst a = new A(); a; // => ?', 'a', 'new A()'],
    ['of an error', "JSON.parse('{'); // throws ?", 'JSON', 'YAML'],
    ['of a rejection', "await Promise.reject(new Error('no way')); // throws ?", 'way', 'yes'],
  ])('with a claim %s', (_, code, right, wrong) => {
    it('passes when it is true, and fails when it is false', () => {
      expect(() => run(block(code.replace('?', right)))).not.toThrow();
      expect(() => run(block(code.replace('?', wrong)))).toThrow(/page.md:\d: expected/);
    });
  });

  it.each([
    ['throws', "throw new Error('broken');", 'broken'],
    ['leaves a rejection', "Promise.reject(new Error('broken'));", 'broken'],
    ['waits for ever', 'await new Promise(() => {});', 'ended with status'],
    ['does not throw as claimed', '1; // throws nothing', 'page.md:2: expected an error'],
    ['claims an error without its text', '1; // throws', 'page.md:2: say what'],
    ['never reaches a claim', 'if (false) {\n  1; // => 1\n}', 'page.md:3: this never ran'],
    ['has a claim inside a statement', '[\n  1, // => 1\n];', 'page.md:3: this comment follows no'],
    ['has prose for a value', '1; // => the number one', 'page.md:2: what follows'],
  ])('fails when it %s', (_, code, message) => {
    expect(() => run(block(code))).toThrow(message);
  });

  it('fails when it does not end by itself', () => {
    expect(() => run(block('setInterval(() => {}, 1000);'), 300)).toThrow('did not end');
  });

  it('takes no text in a string for a claim', () => {
    expect(() => run(block("'// => 1'; `${1} // throws x`;"))).not.toThrow();
  });
});
