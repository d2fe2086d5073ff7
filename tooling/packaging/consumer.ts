import assert from 'node:assert/strict';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../workspace.ts';
import { assertRan, writePrograms } from './programs.ts';
import { run, write } from './shell.ts';

/** A user's project, and the programs that its packages can run. */
export interface Consumer {
  project: string;
  programs: string[];
  prefix?: string;
}

/** How users' projects load modules: the `type` of package.json, and the compiler's options. */
export const MODULE_SYSTEMS = {
  'ESM, node16': { type: 'module', module: 'node16', moduleResolution: 'node16' },
  'CommonJS, node16': { type: 'commonjs', module: 'node16', moduleResolution: 'node16' },
  'ESM, bundler': { type: 'module', module: 'esnext', moduleResolution: 'bundler' },
};

/** The global types that users have. Declarations must need no more than either. */
export const GLOBAL_TYPES = {
  'DOM types': { lib: ['es2022', 'dom'], types: [] },
  '@types/node': {
    lib: ['es2022'],
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
  },
};

// Without the second flag, Node would let a CommonJS build get away with requiring an ES module.
const NODE_FLAGS = ['--disallow-code-generation-from-strings', '--no-experimental-require-module'];

/** Compiles the programs under `strict`, the installed declarations too, and runs the result. */
export function compileAndRun(
  { project, programs, prefix }: Consumer,
  { type, ...moduleOptions }: (typeof MODULE_SYSTEMS)[keyof typeof MODULE_SYSTEMS],
  globalTypes: (typeof GLOBAL_TYPES)[keyof typeof GLOBAL_TYPES],
): void {
  const folder = join(project, 'src');
  const names = programs.filter((name) => name !== 'node' || globalTypes.types.length > 0);
  write(join(folder, 'package.json'), JSON.stringify({ type }));
  const main = writePrograms(folder, names, prefix);

  const { options, errors } = ts.convertCompilerOptionsFromJson(
    {
      ...moduleOptions,
      ...globalTypes,
      strict: true,
      target: 'es2022',
      declaration: true,
      rewriteRelativeImportExtensions: true,
    },
    folder,
  );
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram([main], options, host);
  const diagnostics = program
    .getSourceFiles()
    .filter(({ fileName }) => resolve(fileName).startsWith(project))
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file));
  const report = ts.formatDiagnostics(
    ts.sortAndDeduplicateDiagnostics([...errors, ...diagnostics]),
    host,
  );
  assert(report === '', report);

  program.emit();
  assertRan(run(folder, process.execPath, ...NODE_FLAGS, 'main.js'), names);
}
