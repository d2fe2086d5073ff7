import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runChecks, type Check } from '../checks.ts';
import { PACKAGES, ROOT } from '../workspace.ts';
import { compileAndRun, GLOBAL_TYPES, MODULE_SYSTEMS, type Consumer } from './consumer.ts';
import { installedIn, projectWith, tarballOf } from './install.ts';
import { checkBreakingRelease, checkLoneRelease } from './release.ts';
import { BUDGETS, checkSize } from './size.ts';
import { checkContents, checkPublint, checkTypes } from './tarball.ts';

const checks: Check[] = [];
const check = (...args: Check): void => void checks.push(args);

function checkConsumer(label: string, consumer: () => Consumer): void {
  for (const [system, modules] of Object.entries(MODULE_SYSTEMS)) {
    for (const [types, globals] of Object.entries(GLOBAL_TYPES)) {
      check(`${label} (${system}, ${types})`, () => compileAndRun(consumer(), modules, globals));
    }
  }
}

check('the lockfile holds no download address', () => {
  const lines = readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8').split('\n');
  // A maintainer's notice of deprecation may link to a page.
  const addresses = lines.filter((line) => line.includes('://') && !/^ *deprecated:/.test(line));
  assert.deepEqual(addresses, []);
});

for (const name of PACKAGES) {
  check(`tarball contents of ${name}`, () => checkContents(name));
  check(`publint on ${name}`, () => checkPublint(name));
  check(`are-the-types-wrong on ${name}`, () => checkTypes(name));
}

for (const name of ['event-manager', 'uri']) {
  const project = (): string => projectWith(tarballOf(name));
  check(`${name} alone brings no other package`, () => {
    assert.deepEqual(installedIn(project()), [`@mortise/${name}`]);
  });
  checkConsumer(`${name} alone`, () => ({ project: project(), programs: [name] }));
}

const programs = [...PACKAGES, 'node'];
const together = (): string => projectWith(...PACKAGES.map(tarballOf));
checkConsumer('all six together', () => ({ project: together(), programs }));
for (const budget of BUDGETS) check(`size of ${budget.name}`, () => checkSize(together(), budget));

checkConsumer('git install of the last commit', () => ({
  project: projectWith(`git+${pathToFileURL(ROOT).href}`),
  programs,
  prefix: 'mortise/',
}));

check('release of a compatible change', checkLoneRelease);
check('release of a breaking change', checkBreakingRelease);

await runChecks(checks);
