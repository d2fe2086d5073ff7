import { fail } from '../errors.ts';
import { encodeText } from '../percent.ts';
import { membersOf, scalarText } from '../values.ts';
import type { Operator } from './operators.ts';
import type { Expression, Variable } from './parse-template.ts';
import { encodeKeepingReserved } from './reserved.ts';

const CHARACTER = /./gsu;
/** Where escapes pass through, those of one character count as one (RFC 6570, section 3.2.1). */
const CHARACTER_OR_ESCAPE = /%[C-Fc-f][\dA-Fa-f](?:%[89ABab][\dA-Fa-f]){1,3}|%[\dA-Fa-f]{2}|./gsu;

/** RFC 6570, section 3.2. */
export function expand(
  { operator, variables }: Expression,
  values: ReadonlyMap<string, unknown>,
): string {
  const items: string[] = [];
  for (const variable of variables) {
    const value = values.get(variable.name);
    if (value === undefined) continue;
    for (const item of expandVariable(variable, value, operator)) items.push(item);
  }
  return items.length === 0 ? '' : operator.first + items.join(operator.separator);
}

/** The items that the operator's separator goes between. An empty list or object has none. */
function expandVariable(variable: Variable, value: unknown, operator: Operator): string[] {
  const { name, maxLength, explode } = variable;
  const { afterEmptyName, allowsReserved } = operator;
  const encode = allowsReserved ? encodeKeepingReserved : encodeText;
  const pair = (key: string, text: string): string =>
    key + (text === '' ? (afterEmptyName ?? '=') : `=${text}`);
  const item = (text: string): string => (afterEmptyName === undefined ? text : pair(name, text));

  const text = scalarText(value);
  if (text !== undefined) {
    const character = allowsReserved ? CHARACTER_OR_ESCAPE : CHARACTER;
    return [item(encode(maxLength ? prefixOf(text, maxLength, character) : text))];
  }

  const members = scalarMembers(variable, value).map((member) => member.map(encode));
  if (members.length === 0) return [];
  if (maxLength) refuse(variable, 'a single value, since it has a prefix length');
  if (Array.isArray(value)) {
    const texts = members.map(([, member = '']) => member);
    return explode ? texts.map(item) : [item(texts.join(','))];
  }
  return explode
    ? members.map(([key = '', member = '']) => pair(key, member))
    : [item(members.flat().join(','))];
}

function scalarMembers(variable: Variable, value: unknown): [key: string, text: string][] {
  const expected = 'a single value, or a list or an object of single values';
  return (membersOf(value) ?? refuse(variable, expected)).map(([key, member]) => [
    key,
    scalarText(member) ?? refuse(variable, expected),
  ]);
}

function prefixOf(text: string, length: number, character: RegExp): string {
  let prefix = '';
  for (const [match] of text.matchAll(character)) {
    if (length-- === 0) break;
    prefix += match;
  }
  return prefix;
}

function refuse({ name, offset }: Variable, expected: string): never {
  return fail('template', offset, `"${name.slice(0, 40)}" to be ${expected}`, 'INVALID_VALUE');
}
