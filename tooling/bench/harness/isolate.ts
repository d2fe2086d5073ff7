import { execFileSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { ROOT } from '../../workspace.ts';
import type { Context } from './benchmark.ts';

const BENCH = join(ROOT, 'tooling/bench');

/**
 * Compiles a file of the benchmark to plain JavaScript and gives its URL, so that no TypeScript
 * loader takes part in a measurement. Packages stay imports, and so resolve to their builds.
 */
export function compile(file: string): string {
  const outfile = join(BENCH, '.cache', `${basename(file, '.ts')}.js`);
  buildSync({
    entryPoints: [join(BENCH, file)],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    tsconfigRaw: {},
  });
  return pathToFileURL(outfile).href;
}

/** Runs one contender or probe of a compiled benchmark in a new process. */
export function isolate<T>(benchmark: string, name: string, { corpora }: Context): T {
  const worker = join(BENCH, '.cache/worker.js');
  const args = ['--expose-gc', worker, benchmark, name, ...(corpora ? [corpora] : [])];
  const output = execFileSync(process.execPath, args, {
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return JSON.parse(output) as T;
}
