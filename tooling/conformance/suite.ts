import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** One case of a public suite. */
export interface Case {
  /** Names the case in the report of a miss. */
  label: string;
  /** Throws, with `node:assert`, where Mortise does not do what the suite expects. */
  check(): void;
}

/** The default export of each file in `suites/`: reads its cases from the data folder. */
export type Suite = (folder: string) => Case[];

/** Reads a JSON file of the data folder. */
export function readJson<T>(folder: string, path: string): T {
  return JSON.parse(readFileSync(join(folder, path), 'utf8')) as T;
}
