import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { check } from '../errors.ts';
import type { RepeatRule } from '../header.ts';
import { formatHttpDate, parseHttpDate } from '../syntax/http-date.ts';
import { append, parseEach, split } from '../syntax/list.ts';
import { checkText, quote, unquote } from '../syntax/quoted-string.ts';
import { checkDate } from '../syntax/time-string.ts';

/** One warning. */
export interface WarningValue {
  /** Three digits, such as 110 for a stale response. */
  code: number;
  /** The host or pseudonym of its author, or `-`. */
  agent: string;
  text: string;
  date?: Date;
}

const GRAMMAR: Grammar<readonly WarningValue[]> = {
  expected: 'a list of code, agent, "text" and an optional "date"',
  empty: [],
  parse: (text) => parseEach(split(text), parseWarning),
};

function parseWarning(member: string): WarningValue | undefined {
  const [code = '', agent = '', quoted = '', date, extra] = split(member, ' \t');
  const text = unquote(quoted);
  if (!/^\d{3}$/.test(code) || text === undefined || extra) return undefined;
  if (!date) return { code: +code, agent, text };
  const time = parseHttpDate(unquote(date) ?? '');
  return time === undefined ? undefined : { code: +code, agent, text, date: new Date(time * 1000) };
}

/** Obsolete notes on a message. [RFC 7234 5.5](https://www.rfc-editor.org/rfc/rfc7234#section-5.5) */
export class Warning extends TypedHeader<readonly WarningValue[]> {
  static override readonly fieldName = 'Warning';
  /** The lines of this field make one list. */
  static readonly repeats: RepeatRule = 'list';

  constructor(warnings: readonly WarningValue[] = []) {
    super(GRAMMAR);
    for (const warning of warnings) this.addWarning(warning);
  }

  /** The warnings, in order. */
  getWarnings(): WarningValue[] {
    return this.value.map((item) => ({ ...item, ...(item.date && { date: new Date(item.date) }) }));
  }

  /** Appends a warning. */
  addWarning({ code, agent, text, date }: WarningValue): this {
    const words = [
      check(this, String(code), /^\d{3}$/, 'three digits as the code'),
      check(this, agent, /^[\w.:[\]-]+$/, 'a host or a pseudonym as the agent'),
      quote(checkText(this, text, 'text')),
    ];
    if (date !== undefined) words.push(quote(formatHttpDate(checkDate(this, date))));
    return this.write(append(this.getFieldValue(), words.join(' ')));
  }
}
