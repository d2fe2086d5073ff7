import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup, type OutputOptions, type RollupBuild, type RollupOptions } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { compilerOptionsOf } from '../compiler-options.ts';
import { entriesOf, packagePath, readManifest, ROOT } from '../workspace.ts';
import { licenceNotices } from './notices.ts';
import { transpile } from './transpile.ts';

const DISPOSABLE_LIB = '/// <reference lib="esnext.disposable" />';

/** Builds ESM, CommonJS and the declarations of both, for the package and for the umbrella. */
export async function buildPackage(name: string): Promise<void> {
  const dependencies = Object.keys(readManifest(packagePath(name)).dependencies ?? {});
  const isSiblingOrNode = (id: string): boolean => /^(@mortise\/|node:)/.test(id);
  const isDependency = (id: string): boolean => isSiblingOrNode(id) || dependencies.includes(id);
  const bundle = (options: RollupOptions): Promise<RollupBuild> =>
    rollup({ input: entriesOf(name), ...options });

  const esm = await bundle({ external: isDependency, plugins: [transpile()] });
  // The outside dependencies are ESM only, so the CommonJS build inlines them.
  const commonJs = await bundle({
    external: isSiblingOrNode,
    plugins: [nodeResolve(), transpile()],
  });
  const types = await bundle({
    external: isDependency,
    plugins: [
      dts({
        tsconfig: join(ROOT, 'tsconfig.json'),
        compilerOptions: { ...compilerOptionsOf('tsconfig.base.json'), noEmit: false },
      }),
    ],
  });

  const declarations: OutputOptions = {
    banner: (chunk) => (mentionsDisposal(chunk.modules) ? DISPOSABLE_LIB : ''),
  };
  for (const umbrella of [false, true]) {
    const dir = umbrella ? join(ROOT, 'dist', name) : packagePath(name, 'dist');
    const output = (extension: string, imported: string): OutputOptions => ({
      dir,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared.${extension}`,
      minifyInternalExports: false,
      generatedCode: 'es2015',
      ...(umbrella && { paths: (id: string) => umbrellaPath(id, imported) }),
    });
    await rm(dir, { recursive: true, force: true });
    await esm.write({ ...output('js', 'js'), sourcemap: true });
    await commonJs.write({
      ...output('cjs', 'cjs'),
      format: 'cjs',
      sourcemap: true,
      banner: licenceNotices,
    });
    await types.write({ ...output('d.ts', 'js'), ...declarations });
    await types.write({ ...output('d.cts', 'cjs'), ...declarations });
  }
}

function mentionsDisposal(modules: Record<string, { code: string | null }>): boolean {
  return Object.values(modules).some(({ code }) => /Symbol\.dispose|Disposable/.test(code ?? ''));
}

/** In the umbrella package, which a git install gets, siblings are neighbouring folders. */
function umbrellaPath(id: string, extension: string): string {
  const [scope, name, entry = 'index'] = id.split('/');
  return scope === '@mortise' ? `../${name}/${entry}.${extension}` : id;
}
