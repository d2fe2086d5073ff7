import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ROOT } from '../workspace.ts';

/** A fenced code block. */
export interface Block {
  /** The Markdown file, from the root of the repository. */
  path: string;
  /** The line of the opening fence. */
  line: number;
  language: string;
  /** The code, after as many empty lines as make its line numbers those of the Markdown file. */
  code: string;
}

const LANGUAGES = ['ts', 'sh', 'text', 'http', 'mermaid', 'json'];
const NOT_THE_MANUAL = /^(\..*|node_modules|dist|coverage|CHANGELOG\.md)$/;
const FENCE = /^(?<margin>(?:[ >]|[-*] |\d+\. )*)(?<marks>`{3,}|~{3,})(?<info>[^`]*)$/;

/** Every Markdown file of the manual, from the root of the repository. */
export function findPages(folder = ''): string[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (NOT_THE_MANUAL.test(entry.name)) return [];
    if (entry.isDirectory()) return findPages(path);
    return path.endsWith('.md') ? [path] : [];
  });
}

/** The fenced blocks of a page, also those inside lists and quotations. */
export function findBlocks(path: string, markdown: string): Block[] {
  const blocks: Block[] = [];
  let open: { block: Block; margin: number; marks: string } | undefined;
  for (const [index, text] of markdown.split(/\r?\n/).entries()) {
    const { margin = '', marks = '', info = '' } = FENCE.exec(text)?.groups ?? {};
    if (open) {
      if (marks.startsWith(open.marks) && info.trim() === '') open = undefined;
      else open.block.code += `${text.slice(open.margin)}\n`;
    } else if (marks) {
      const line = index + 1;
      const block = { path, line, language: info.trim(), code: '\n'.repeat(line) };
      blocks.push(block);
      open = { block, margin: margin.length, marks };
    }
  }
  return blocks;
}

/** A complaint for each block that may be code, and yet would not be run. */
export function findSkipped(blocks: Block[]): string[] {
  return blocks
    .filter(({ language }) => !LANGUAGES.includes(language))
    .map(
      ({ path, line, language }) =>
        `${path}:${line}: the fence says "${language}". Expected one of: ${LANGUAGES.join(', ')}.`,
    );
}
