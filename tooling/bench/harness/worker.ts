// The process of one contender or probe: `worker <benchmark URL> <name> [corpora]`.
import type { Benchmark } from './benchmark.ts';

const [url = '', name = '', corpora] = process.argv.slice(2);
const { default: benchmark } = (await import(url)) as { default: Benchmark };
const measure = ('probes' in benchmark ? benchmark.probes : benchmark.contenders)[name];
if (!measure) throw new Error(`"${benchmark.title}" has no "${name}".`);
process.stdout.write(JSON.stringify(await measure({ corpora })));
