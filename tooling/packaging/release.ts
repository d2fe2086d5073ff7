import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES, readManifest, ROOT, type Manifest } from '../workspace.ts';
import { pnpm, run, temporaryFolder, write } from './shell.ts';

const SETTINGS = ['package.json', 'pnpm-workspace.yaml', '.changeset/config.json'];
const CHANGESET = join(ROOT, 'node_modules/.bin/changeset');

/** A change that its dependants' ranges allow releases one package alone. */
export function checkLoneRelease(): void {
  assert.deepEqual(rehearse('uri', 'minor').versions, { uri: '1.1.0' });
}

/** A breaking change also releases the dependants, with ranges that ask for it, and no others. */
export function checkBreakingRelease(): void {
  const { copy, versions } = rehearse('event-manager', 'major');
  assert.deepEqual(versions, {
    'event-manager': '2.0.0',
    'shared-events': '1.0.1',
    framework: '1.0.1',
  });

  // The ranges are written when pnpm packs, from the siblings that it has linked.
  cpSync(join(ROOT, 'pnpm-lock.yaml'), join(copy, 'pnpm-lock.yaml'));
  pnpm(copy, 'install', '--frozen-lockfile', '--ignore-scripts', '--prod');
  pnpm(copy, '--filter=@mortise/framework', 'pack', '--out', join(copy, 'packed.tgz'));
  const packed = JSON.parse(run(copy, 'tar', '-xzOf', 'packed.tgz', 'package/package.json'));
  const { dependencies = {} } = packed as Manifest;
  assert.equal(dependencies['@mortise/event-manager'], '^2.0.0');
  assert.equal(dependencies['@mortise/shared-events'], '^1.0.1');
  assert.equal(dependencies['@mortise/uri'], '^1.0.0');
}

/**
 * Runs `changeset version` on one change, in a copy of the manifests where every package is at
 * 1.0.0 and no other change is waiting. Gives the versions that moved.
 */
function rehearse(
  changed: string,
  bump: string,
): { copy: string; versions: Record<string, string> } {
  const copy = temporaryFolder();
  const folderOf = (name: string, root = copy): string => join(root, 'packages', name);
  for (const file of SETTINGS) cpSync(join(ROOT, file), join(copy, file));
  for (const name of PACKAGES) {
    const manifest = { ...readManifest(folderOf(name, ROOT)), version: '1.0.0' };
    write(join(folderOf(name), 'package.json'), JSON.stringify(manifest));
  }
  write(join(copy, '.changeset/a.md'), `---\n'@mortise/${changed}': ${bump}\n---\n\nThe change.\n`);
  run(copy, CHANGESET, 'version');

  const changelogOf = (name: string): string => join(folderOf(name), 'CHANGELOG.md');
  const versions = PACKAGES.map((name) => [name, readManifest(folderOf(name)).version] as const);
  const moved = Object.fromEntries(versions.filter(([, version]) => version !== '1.0.0'));
  assert.match(readFileSync(changelogOf(changed), 'utf8'), /The change\./);
  assert.deepEqual(
    PACKAGES.filter((name) => existsSync(changelogOf(name))),
    Object.keys(moved),
  );
  return { copy, versions: moved };
}
