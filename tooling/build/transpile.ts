import type { Plugin } from 'rollup';
import ts from 'typescript';
import { compilerOptionsOf } from '../compiler-options.ts';

/** Strips types file by file. Checking them is the job of `npm run typecheck`. */
export function transpile(): Plugin {
  const compilerOptions = { ...compilerOptionsOf('tsconfig.base.json'), sourceMap: true };
  return {
    name: 'transpile',
    transform(source, fileName) {
      if (!fileName.endsWith('.ts')) return null;
      const output = ts.transpileModule(source, { fileName, compilerOptions });
      return { code: output.outputText, map: output.sourceMapText };
    },
  };
}
