import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Case, Suite } from './suite.ts';

const MISSES_SHOWN = 10;

const all = readdirSync(new URL('suites', import.meta.url)).map((file) => basename(file, '.ts'));
const [folder, ...asked] = process.argv.slice(2);
const hasData = folder !== undefined && existsSync(join(folder, 'conformance'));
if (!hasData || asked.some((name) => !all.includes(name))) {
  console.error('Usage: npm run conformance -- <folder> [suite…]');
  console.error(`The folder holds conformance/ and corpora/. The suites: ${all.join(', ')}.`);
  process.exit(2);
}

function missOf({ label, check }: Case): string[] {
  try {
    check();
    return [];
  } catch (error) {
    return [`${label}: ${error instanceof Error ? error.message : String(error)}`];
  }
}

for (const name of asked.length > 0 ? asked : all) {
  const { default: suite } = (await import(`./suites/${name}.ts`)) as { default: Suite };
  const cases = suite(folder);
  const misses = cases.flatMap(missOf);
  console.log(`${name.padEnd(24)}${cases.length - misses.length}/${cases.length}`);
  for (const miss of misses.slice(0, MISSES_SHOWN)) console.log(`  missed ${miss}`);
  if (misses.length > 0 || cases.length === 0) process.exitCode = 1;
}
