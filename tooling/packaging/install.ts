import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath, readManifest, ROOT } from '../workspace.ts';
import { pnpm, run, temporaryFolder, write } from './shell.ts';

let tarballs: string | undefined;
const projects = new Map<string, string>();

/** The tarball of a built package, as it would be published. */
export function tarballOf(name: string): string {
  if (tarballs === undefined) {
    const folder = temporaryFolder();
    pnpm(ROOT, '--filter=./packages/*', 'pack', '--pack-destination', folder);
    tarballs = folder;
  }
  return join(tarballs, `mortise-${name}-${readManifest(packagePath(name)).version}.tgz`);
}

/** The folder of an empty project in which npm has installed these tarballs or URLs. */
export function projectWith(...specifiers: string[]): string {
  const key = specifiers.join(' ');
  let project = projects.get(key);
  if (project === undefined) {
    project = temporaryFolder();
    write(join(project, 'package.json'), '{ "private": true }');
    run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers);
    projects.set(key, project);
  }
  return project;
}

/** The names of the packages at the top of a project's node_modules. */
export function installedIn(project: string): string[] {
  const list = (folder: string): string[] => readdirSync(join(project, 'node_modules', folder));
  return list('')
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) => (name.startsWith('@') ? list(name).map((rest) => `${name}/${rest}`) : name));
}
