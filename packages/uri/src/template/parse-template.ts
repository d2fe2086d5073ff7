import { fail } from '../errors.ts';
import { maskIriCharacters } from '../iri.ts';
import { indexFrom } from '../parts.ts';
import { OPERATORS, SIMPLE, type Operator } from './operators.ts';
import { encodeKeepingReserved, NOT_URI } from './reserved.ts';

export interface Variable {
  name: string;
  offset: number;
  maxLength: number | undefined;
  explode: boolean;
}

export interface Expression {
  operator: Operator;
  variables: Variable[];
}

const VARIABLE = /^([\w.%]*)(?:(\*)|:([1-9]\d{0,3}))?/;
const NAME_FAULT = /^(?![\w%])|\.(?![\w%])|%(?![\dA-Fa-f]{2})/;

/** The literals, ready to print, and the expressions of a template (RFC 6570, section 2). */
export function parseTemplate(text: string): (string | Expression)[] {
  const pieces: (string | Expression)[] = [];
  for (let start = 0; start < text.length;) {
    const open = indexFrom(text, '{', start);
    pieces.push(parseLiteral(text.slice(start, open), start));
    if (open === text.length) break;
    const close = text.indexOf('}', open);
    if (close < 0) refuse(open, 'a "}" to close this expression');
    pieces.push(parseExpression(text.slice(open + 1, close), open + 1));
    start = close + 1;
  }
  return pieces;
}

function parseLiteral(text: string, offset: number): string {
  const index = maskIriCharacters(text, true).search(NOT_URI);
  if (index >= 0) refuse(offset + index, 'this character to be percent-encoded');
  return encodeKeepingReserved(text);
}

function parseExpression(text: string, offset: number): Expression {
  const operator = OPERATORS[text.charAt(0)] ?? SIMPLE;
  let start = operator === SIMPLE ? 0 : 1;
  const variables: Variable[] = [];
  for (const spec of text.slice(start).split(',')) {
    variables.push(parseVariable(spec, offset + start));
    start += spec.length + 1;
  }
  return { operator, variables };
}

function parseVariable(text: string, offset: number): Variable {
  const [read = '', name = '', star, maxLength] = VARIABLE.exec(text) ?? [];
  const index = name.search(NAME_FAULT);
  if (index >= 0) refuse(offset + index, 'a name of letters, digits, "_", escapes and single dots');
  if (read !== text) {
    refuse(offset + read.length, '"," or "}", after at most one of "*" and ":1" to ":9999"');
  }
  return { name, offset, maxLength: maxLength ? Number(maxLength) : undefined, explode: !!star };
}

function refuse(offset: number, expected: string): never {
  return fail('template', offset, expected, 'INVALID_TEMPLATE');
}
