import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './workspace.ts';

/** The compiler options of a tsconfig file at the root, with those that it extends. */
export function compilerOptionsOf(fileName: string): ts.CompilerOptions {
  const path = join(ROOT, fileName);
  const { config } = ts.readConfigFile(path, ts.sys.readFile);
  const withoutFiles = { ...ts.sys, readDirectory: () => [] };
  return ts.parseJsonConfigFileContent(config, withoutFiles, ROOT, undefined, path).options;
}
