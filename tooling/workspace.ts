import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The root of the repository. It is searched for, as Jest's CommonJS has no `import.meta`. */
export const ROOT: string = workspaceAround(process.cwd());

/** The packages, each after those that it depends on. */
export const PACKAGES: readonly string[] = [
  'event-manager',
  'shared-events',
  'uri',
  'http-headers',
  'http-request',
  'framework',
];

/** The part of a package.json that the tooling reads. */
export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, unknown>;
  dependencies?: Record<string, string>;
}

/** A path inside one of the packages. */
export function packagePath(name: string, ...segments: string[]): string {
  return join(ROOT, 'packages', name, ...segments);
}

/** The package.json in a folder. */
export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

/** A package's entries: the name of each built file, and its source. */
export function entriesOf(name: string): Record<string, string> {
  const entries: Record<string, string> = { index: packagePath(name, 'src/index.ts') };
  if ('./node' in readManifest(packagePath(name)).exports) {
    entries['node'] = packagePath(name, 'src/node/index.ts');
  }
  return entries;
}

function workspaceAround(folder: string): string {
  if (existsSync(join(folder, 'pnpm-workspace.yaml'))) return folder;
  if (dirname(folder) === folder) throw new Error('Run this inside the Mortise repository.');
  return workspaceAround(dirname(folder));
}
