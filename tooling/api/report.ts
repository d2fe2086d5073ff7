import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** The declarations in a build folder, in a form that changes only when the API does. */
export function reportOf(dist: string): string {
  return readdirSync(dist)
    .filter((file) => file.endsWith('.d.ts'))
    .sort()
    .map((file) => `// ${file}\n\n${normalize(readFileSync(join(dist, file), 'utf8'))}\n`)
    .join('\n');
}

/** Drops comments, gives each imported and exported name a line, and sorts by name. */
export function normalize(declarations: string): string {
  const file = ts.createSourceFile('api.d.ts', declarations, ts.ScriptTarget.Latest, true);
  const print = (node: ts.Node): string => printer.printNode(ts.EmitHint.Unspecified, node, file);

  const lists = file.statements.filter(isList).flatMap((list) => splitList(print(list)));
  // The sort is stable, so overloads keep their order, which is part of their meaning.
  const declared = file.statements
    .filter((statement) => !isList(statement))
    .sort((a, b) => nameOf(a).localeCompare(nameOf(b), 'en'));
  return [lists.sort().join('\n'), ...declared.map(print)].join('\n\n');
}

function isList(statement: ts.Statement): boolean {
  return ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
}

function splitList(statement: string): string[] {
  // The bundler leaves imports of nothing, which say nothing of the API.
  if (statement.startsWith("import '")) return [];
  const [before, names, after] = statement.split(/\{ | \}/);
  return names?.split(', ').map((name) => `${before}{ ${name} }${after}`) ?? [statement];
}

function nameOf(statement: ts.Node): string {
  const [named = statement] = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [];
  return ts.getNameOfDeclaration(named as ts.Declaration)?.getText() ?? '';
}
