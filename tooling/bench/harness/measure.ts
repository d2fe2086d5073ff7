import type { Sample } from './benchmark.ts';

const WARM_UP_MS = 300;
const WINDOW_MS = 25;
const WINDOWS = 24;

async function batchesPerSecond(batch: () => unknown, milliseconds: number): Promise<number> {
  const start = performance.now();
  let batches = 0;
  let elapsed: number;
  do {
    await batch();
    batches++;
    elapsed = performance.now() - start;
  } while (elapsed < milliseconds);
  return (batches * 1000) / elapsed;
}

/**
 * Each batch's rate in its fastest window, since whatever else the machine does can only slow a
 * window down. The batches take turns, so that a slow spell hits them all.
 */
async function bestRates(...batches: (() => unknown)[]): Promise<number[]> {
  for (const batch of batches) await batchesPerSecond(batch, WARM_UP_MS);
  const rates: number[] = [];
  for (let window = 0; window < WINDOWS; window++) {
    for (const [index, batch] of batches.entries()) {
      rates[index] = Math.max(rates[index] ?? 0, await batchesPerSecond(batch, WINDOW_MS));
    }
  }
  return rates;
}

/**
 * Times a batch of `operations`, which should last about a millisecond or more. What its first run
 * returns is the result that contenders are compared on, unless `result` is given.
 */
export async function sample(
  operations: number,
  batch: () => unknown,
  result: () => unknown = batch,
): Promise<Sample> {
  return { result: await result(), rate: operations * (await bestRates(batch))[0]! };
}

/** Times work at a size and at ten times that size. `prepare` builds the input, untimed. */
export async function growth(
  size: number,
  prepare: (size: number) => () => unknown,
): Promise<string> {
  const rates = await bestRates(prepare(size), prepare(size * 10));
  const [small = NaN, large = NaN] = rates.map((rate) => 1000 / rate);
  const at = (count: number, ms: number): string =>
    `${ms.toPrecision(3)} ms at ${count.toLocaleString('en')}`;
  return `${(large / small).toFixed(1)} × the time (${at(size, small)}, ${at(size * 10, large)})`;
}

/** The live heap in bytes, after collecting garbage. */
export function liveHeap(): number {
  if (!globalThis.gc) throw new Error('Expected Node to run with --expose-gc.');
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Bytes as megabytes, for a probe's line. */
export function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(2)} MB`;
}
