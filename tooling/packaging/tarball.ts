import assert from 'node:assert/strict';
import { join } from 'node:path';
import { entriesOf, ROOT } from '../workspace.ts';
import { tarballOf } from './install.ts';
import { run } from './shell.ts';

const BUILT = ['js', 'js.map', 'cjs', 'cjs.map', 'd.ts', 'd.cts'];
const TOOLS = join(ROOT, 'tooling/packaging/node_modules/.bin');

/** A tarball holds its build, manifest, README and licence, and nothing else. */
export function checkContents(name: string): void {
  const files = run(ROOT, 'tar', '-tzf', tarballOf(name)).trim().split('\n');
  const built = Object.keys(entriesOf(name)).flatMap((entry) =>
    BUILT.map((extension) => `dist/${entry}.${extension}`),
  );
  assert.deepEqual(
    // Where there are two entries, the build puts what both use in a file of its own.
    files.filter((file) => !file.startsWith('package/dist/shared.')).sort(),
    ['package.json', 'README.md', 'LICENSE', ...built].map((file) => `package/${file}`).sort(),
  );
}

/** publint has no error and no warning. */
export function checkPublint(name: string): void {
  run(ROOT, join(TOOLS, 'publint'), 'run', tarballOf(name), '--strict');
}

/** are-the-types-wrong finds no problem, under any module resolution. */
export function checkTypes(name: string): void {
  run(ROOT, join(TOOLS, 'attw'), tarballOf(name), '--no-definitely-typed', '--format=ascii');
}
