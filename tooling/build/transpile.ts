import { join } from 'node:path';
import type { Plugin } from 'rollup';
import ts from 'typescript';
import { ROOT } from '../workspace.ts';

/** The compiler options of tsconfig.base.json. */
export function baseCompilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
  return ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options;
}

/** Strips types file by file. Checking them is the job of `npm run typecheck`. */
export function transpile(): Plugin {
  const compilerOptions = { ...baseCompilerOptions(), sourceMap: true };
  return {
    name: 'transpile',
    transform(source, fileName) {
      if (!fileName.endsWith('.ts')) return null;
      const output = ts.transpileModule(source, { fileName, compilerOptions });
      return { code: output.outputText, map: output.sourceMapText };
    },
  };
}
