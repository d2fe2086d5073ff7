import { existsSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Benchmark, Sample } from './harness/benchmark.ts';
import { compile, isolate } from './harness/isolate.ts';
import { runRace } from './harness/race.ts';

const all = readdirSync(new URL('benchmarks', import.meta.url)).map((file) =>
  basename(file, '.ts'),
);

function fail(problem: string): never {
  console.error(`${problem}\nUsage: npm run bench -- [name…] [corpora folder] [--rounds 7]`);
  console.error(`A name is the start of one of: ${all.join(', ')}.`);
  process.exit(2);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '7' } },
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) fail('--rounds takes a whole number from 1.');

const folder = positionals.find((argument) => existsSync(join(argument, 'urls')));
const prefixes = positionals.filter((argument) => argument !== folder);
for (const prefix of prefixes) {
  if (!all.some((name) => name.startsWith(prefix))) {
    fail(`"${prefix}" is neither a benchmark nor a folder that holds urls/ and headers/.`);
  }
}

const context = { corpora: folder && resolve(folder) };
const machine = `${cpus().length} × ${cpus()[0]?.model ?? 'unknown processor'}`;
console.log(`Node ${process.version}, ${machine}, ${folder ? 'corpora' : 'generated input'}`);

compile('harness/worker.ts');
for (const name of all) {
  if (prefixes.length > 0 && !prefixes.some((prefix) => name.startsWith(prefix))) continue;
  const url = compile(`benchmarks/${name}.ts`);
  const { default: benchmark } = (await import(url)) as { default: Benchmark };
  console.log(`\n${name}: ${benchmark.title}`);
  const lines =
    'probes' in benchmark
      ? Object.keys(benchmark.probes).map((probe) => `${probe}: ${isolate(url, probe, context)}`)
      : runRace(benchmark, rounds, (contender) => isolate<Sample>(url, contender, context));
  for (const line of lines) console.log(`  ${line}`);
}
