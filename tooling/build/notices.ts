import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RenderedChunk } from 'rollup';
import { readManifest } from '../workspace.ts';

const INSTALLED_PACKAGE = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** The licence of each outside package that a chunk inlines, as comments that minifiers keep. */
export function licenceNotices(chunk: RenderedChunk): string {
  const folders = new Set(chunk.moduleIds.flatMap((id) => INSTALLED_PACKAGE.exec(id) ?? []));
  return [...folders]
    .map((folder) => {
      const { name, version } = readManifest(folder);
      const licence = readFileSync(join(folder, 'LICENSE'), 'utf8').trim();
      return `/*! This file includes ${name} ${version}.\n\n${licence}\n*/`;
    })
    .join('\n');
}
