import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { readManifest, ROOT } from '../workspace.ts';
import { BLOCK_FOLDER } from './compile.ts';
import { instrument } from './instrument.ts';
import type { Block } from './markdown.ts';

/**
 * Runs a block on the packages' source, and throws if it fails. It gets a process of its own, as
 * it would from a reader: it is a real ES module, shares no state, and is seen to end.
 */
export function run(block: Block, timeout = 30_000): void {
  const { outputFiles } = buildSync({
    stdin: { contents: instrument(block), loader: 'ts', resolveDir: BLOCK_FOLDER },
    tsconfig: join(ROOT, 'tsconfig.json'),
    external: Object.keys(readManifest(BLOCK_FOLDER).dependencies ?? {}),
    bundle: true,
    keepNames: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    write: false,
    logLevel: 'silent',
  });
  const { status, stderr, error } = spawnSync(process.execPath, ['--input-type=module'], {
    input: outputFiles[0]?.text,
    cwd: BLOCK_FOLDER,
    encoding: 'utf8',
    timeout,
  });
  const place = `${block.path}:${block.line}`;
  if (error)
    throw new Error(`${place}: the block did not end by itself.\n${stderr}`, { cause: error });
  if (status !== 0) throw new Error(`${place}: the block ended with status ${status}.\n${stderr}`);
}
