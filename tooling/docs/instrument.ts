import ts from 'typescript';
import type { Block } from './markdown.ts';

/** A `// => expression` or `// throws text` comment. */
interface Claim {
  /** The Markdown file and line. */
  place: string;
  kind: string;
  /** The rest of its line, then the comment lines that follow it. */
  lines: string[];
  /** Where the code before it ends. */
  after: number;
}

type Insertion = [position: number, text: string];

const CLAIM = /\/\/ ?(=>|throws\b)(.*(?:\n *\/\/(?! ?(?:=>|throws\b)).*)*)/g;

/** A block's code, with each claim in its comments turned into a call to `claims.ts`. */
export function instrument(block: Block): string {
  const file = ts.createSourceFile('block.ts', block.code, ts.ScriptTarget.Latest, true);
  const nodes = descendantsOf(file);
  const claims = nodes.filter(ts.isToken).flatMap((token) => claimsBefore(token, block.path));
  const insertions = claims.flatMap((claim) => {
    const statement = nodes.findLast((node) => node.end === claim.after && isCheckable(node));
    if (!statement) throw new Error(`${claim.place}: this comment follows no statement to check.`);
    return claim.kind === '=>' ? checkValue(statement, claim) : checkThrow(statement, claim);
  });

  let code = block.code;
  for (const [position, text] of insertions.sort(([a], [b]) => a - b).reverse()) {
    code = code.slice(0, position) + text + code.slice(position);
  }
  const places = JSON.stringify(claims.map(({ place }) => place));
  return `import * as __claims from './claims.ts'; __claims.expectAll(${places});${code}`;
}

function descendantsOf(node: ts.Node): ts.Node[] {
  return ts.isJSDoc(node) ? [] : [node, ...node.getChildren().flatMap(descendantsOf)];
}

function isCheckable(node: ts.Node): boolean {
  return ts.isExpressionStatement(node) || ts.isVariableStatement(node);
}

/** Only the space between tokens is searched, so that text in a string is never a claim. */
function claimsBefore(token: ts.Node, path: string): Claim[] {
  const file = token.getSourceFile();
  const space = file.text.slice(token.pos, token.getStart());
  return [...space.matchAll(CLAIM)].map(({ 1: kind = '', 2: text = '', index }) => ({
    place: `${path}:${file.getLineAndCharacterOfPosition(token.pos + index).line + 1}`,
    kind,
    lines: text.split(/\n *\/\//),
    after: token.pos,
  }));
}

function checkValue(statement: ts.Node, claim: Claim): Insertion[] {
  const value = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations.at(-1)?.initializer
    : (statement as ts.ExpressionStatement).expression;
  if (!value) throw new Error(`${claim.place}: the statement has no value.`);
  return [
    [value.getStart(), `__claims.equal(${JSON.stringify(claim.place)}, (`],
    [value.end, `), (${expressionOf(claim)}\n))`],
  ];
}

function checkThrow(statement: ts.Node, { place, lines: [text = ''] }: Claim): Insertion[] {
  if (text.trim() === '') throw new Error(`${place}: say what the error's message holds.`);
  const claim = JSON.stringify([place, text.trim()]);
  return [
    [statement.getStart(), 'try { '],
    [statement.end, `; throw __claims.NOTHING; } catch (e) { __claims.threw(e, ...${claim}); }`],
  ];
}

/** The fewest lines of a claim that make a whole expression; any that remain are prose. */
function expressionOf({ place, lines }: Claim): string {
  const expression = lines
    .map((_, last) => lines.slice(0, last + 1).join('\n'))
    .find(
      (text) =>
        !ts.transpileModule(`[(${text}\n)]`, { reportDiagnostics: true }).diagnostics?.length,
    );
  if (expression === undefined) throw new Error(`${place}: what follows "=>" is no expression.`);
  return expression;
}
