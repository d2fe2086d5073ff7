import { isDeepStrictEqual } from 'node:util';
import type { Race, Sample } from './benchmark.ts';

/** Runs a race in alternating rounds, checks that the contenders agree, and gives its table. */
export function runRace(race: Race, rounds: number, run: (name: string) => Sample): string[] {
  const names = Object.keys(race.contenders);
  const rates = new Map(names.map((name): [string, number[]] => [name, []]));
  let expected: Sample | undefined;
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 === 0 ? names : names.toReversed()) {
      const sample = run(name);
      expected ??= sample;
      if (sample.result === undefined || !isDeepStrictEqual(sample.result, expected.result)) {
        throw new Error(`${name} and ${names[0]} do not give the same result: ${race.title}`);
      }
      rates.get(name)?.push(sample.rate);
    }
  }

  const [ours = []] = rates.values();
  return [...rates].map(([name, theirs]) => {
    const rate = Math.round(Math.max(...theirs)).toLocaleString('en');
    const row = `${name.padEnd(28)}${rate.padStart(13)} /s`;
    return theirs === ours ? row : `${row}   ${compare(ours, theirs, race.targets[name])}`;
  });
}

/** Compares the best rounds, as a slow spell can outlast one. The spread is that of single rounds. */
function compare(ours: number[], theirs: number[], target: number | undefined): string {
  const ratios = ours.map((rate, round) => rate / (theirs[round] ?? NaN));
  const ratio = Math.max(...ours) / Math.max(...theirs);
  const spread = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;
  const verdict = target ? `, target ${target}: ${ratio >= target ? 'met' : 'MISSED'}` : '';
  return `Mortise is ${ratio.toFixed(2)} × (${spread})${verdict}`;
}
