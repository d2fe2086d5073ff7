import assert from 'node:assert/strict';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { runChecks, type Check } from '../checks.ts';
import { projectWith, tarballOf } from '../packaging/install.ts';
import { assertRan, writePrograms } from '../packaging/programs.ts';
import { run } from '../packaging/shell.ts';
import { PACKAGES } from '../workspace.ts';
import { runInChromium } from './chromium.ts';

/** A runtime that npx fetches, as the npm package of its name carries its binary. */
interface Runtime {
  name: string;
  version: string;
  args: string[];
  /** The programs that serve real requests on it. */
  servers: string[];
}

const RUNTIMES: Runtime[] = [
  { name: 'node', version: '20.19.0', args: [], servers: ['node'] },
  { name: 'node', version: '24.21.0', args: [], servers: ['node'] },
  { name: 'bun', version: '1.5.0', args: ['--no-install'], servers: ['bun', 'node'] },
  {
    name: 'deno',
    version: '2.9.6',
    args: ['run', '--allow-net=127.0.0.1'],
    servers: ['deno', 'node'],
  },
];

const project = projectWith(...PACKAGES.map(tarballOf));

/** Writes the smoke script. But for the browser, a runtime finds the packages by itself. */
function smokeScript(programs: string[], packages: 'external' | 'bundle'): string {
  const outfile = join(project, 'smoke.mjs');
  const main = writePrograms(join(project, 'src'), programs);
  buildSync({ entryPoints: [main], bundle: true, packages, format: 'esm', outfile });
  return outfile;
}

function checkRuntime({ name, version, args, servers }: Runtime): void {
  const start = (...rest: string[]): string =>
    run(project, 'npx', '--yes', '--', `${name}@${version}`, ...rest);
  assert(start('--version').includes(version), `npx started another ${name} than ${version}.`);
  const programs = [...PACKAGES, ...servers];
  assertRan(start(...args, smokeScript(programs, 'external')), programs);
}

async function checkChromium(): Promise<string> {
  const programs = [...PACKAGES];
  const { output, version } = await runInChromium(smokeScript(programs, 'bundle'), programs.length);
  assertRan(output, programs);
  return version;
}

await runChecks([
  ...RUNTIMES.map((runtime): Check => [
    `${runtime.name} ${runtime.version}`,
    () => checkRuntime(runtime),
  ]),
  ['chromium', checkChromium],
]);
