import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** What a bundle that imports one name may weigh, minified and gzipped. */
export interface Budget {
  name: string;
  from: string;
  bytes: number;
}

export const BUDGETS: Budget[] = [
  { name: 'EventManager', from: '@mortise/event-manager', bytes: 3500 },
  { name: 'Uri', from: '@mortise/uri', bytes: 6000 },
  { name: 'isUri', from: '@mortise/uri', bytes: 1500 },
  { name: 'ContentType', from: '@mortise/http-headers', bytes: 2500 },
  { name: 'Headers', from: '@mortise/http-headers', bytes: 20_000 },
];

/** Bundles the name from a project's installed packages, and gives its size. */
export function checkSize(project: string, { name, from, bytes }: Budget): string {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${name} } from '${from}';`, resolveDir: project },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
  });
  const size = gzipSync(outputFiles[0]!.contents, { level: 9 }).length;
  const report = `${size} of ${bytes} bytes`;
  assert(size <= bytes, report);
  return report;
}
