import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../workspace.ts';
import { write } from './shell.ts';

/**
 * Copies some of `programs/` into a folder of a user's project, with a `main.ts` that runs each in
 * turn and then prints its name. Gives the path of `main.ts`.
 *
 * @param prefix What the user writes before a package's name in an import.
 */
export function writePrograms(folder: string, names: string[], prefix = '@mortise/'): string {
  for (const name of [...names, 'expect']) {
    const source = readFileSync(join(ROOT, 'tooling/packaging/programs', `${name}.ts`), 'utf8');
    write(join(folder, `${name}.ts`), source.replaceAll("from '@mortise/", `from '${prefix}`));
  }
  const main = join(folder, 'main.ts');
  const lines = [
    ...names.map((name, index) => `import program${index} from './${name}.ts';`),
    // CommonJS has no top-level await.
    'void (async () => {',
    ...names.map((name, index) => `  await program${index}(); console.log('${name}');`),
    '})();',
  ];
  write(main, lines.join('\n'));
  return main;
}

/** Throws unless the output of `main.ts` shows that every program ran to its end. */
export function assertRan(output: string, names: string[]): void {
  assert.deepEqual(output.trim().split('\n'), names);
}
