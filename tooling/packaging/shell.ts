import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const TIMEOUT = 10 * 60_000;

let scratch: string | undefined;

/** Runs a command in a folder and gives what it printed. If it fails, the error holds that. */
export function run(folder: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: folder,
    encoding: 'utf8',
    timeout: TIMEOUT,
  });
  if (status === 0) return stdout;
  const output = [error?.message, stdout, stderr].filter(Boolean).join('\n');
  throw new Error(`${[command, ...args].join(' ')} failed:\n${output}`);
}

/** Runs the pinned pnpm in the repository, or in a copy of it. */
export function pnpm(workspace: string, ...args: string[]): string {
  return run(workspace, 'npm', 'run', '--silent', 'pnpm', '--', '--reporter=default', ...args);
}

/** A new folder outside the repository, which is removed when the process ends. */
export function temporaryFolder(): string {
  if (scratch === undefined) {
    const folder = (scratch = realpathSync(mkdtempSync(join(tmpdir(), 'mortise-'))));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  }
  return mkdtempSync(join(scratch, 'check-'));
}

/** Writes a file, and the folders that lead to it. */
export function write(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
