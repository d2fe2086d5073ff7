import { join, resolve } from 'node:path';
import ts from 'typescript';
import { compilerOptionsOf } from '../compiler-options.ts';
import { ROOT } from '../workspace.ts';
import type { Block } from './markdown.ts';

/** Blocks count as files of this folder, so they can import what its package.json lists. */
export const BLOCK_FOLDER: string = join(ROOT, 'tooling/docs');

/**
 * Makes one compiler program of all the blocks, against the packages' source, and returns a
 * function that gives the type errors of one of them.
 */
export function compile(blocks: Block[]): (block: Block) => string[] {
  const fileOf = (block: Block): string => join(BLOCK_FOLDER, `block-${blocks.indexOf(block)}.ts`);
  const sources = new Map(blocks.map((block) => [fileOf(block), block.code]));
  const options = {
    ...compilerOptionsOf('tsconfig.json'),
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => sources.get(resolve(file)) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...sources.keys()], options, host);

  return (block) => {
    const file = program.getSourceFile(fileOf(block))!;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start = 0, messageText }) => {
        const line = file.getLineAndCharacterOfPosition(start).line + 1;
        return `${block.path}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
      },
    );
  };
}
