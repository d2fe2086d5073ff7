import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { check } from '../errors.ts';
import type { RepeatRule } from '../header.ts';
import { formatHttpDate, parseHttpDate } from '../syntax/http-date.ts';
import { parseList, split } from '../syntax/list.ts';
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

/** Obsolete notes on a message. [RFC 7234 5.5](https://www.rfc-editor.org/rfc/rfc7234#section-5.5) */
export class Warning extends TypedHeader<WarningValue[]> {
  static override readonly fieldName = 'Warning';
  /** The lines of this field make one list. */
  static readonly repeats: RepeatRule = 'list';
  /** @internal */
  static override readonly grammar: Grammar<WarningValue[]> = {
    expected: 'a list of code host "text"',
    empty: [],
    parse: (text) =>
      parseList(text, (member) => {
        const [code = '', agent = '', quoted = '', date, extra] = split(member, ' ');
        const text = unquote(quoted);
        if (!/^\d{3}$/.test(code) || text === undefined || extra) return undefined;
        if (!date) return { code: +code, agent, text };
        const time = parseHttpDate(unquote(date) ?? '');
        return time === undefined
          ? undefined
          : { code: +code, agent, text, date: new Date(time * 1000) };
      }),
  };

  constructor(warnings: readonly WarningValue[] = []) {
    super();
    for (const warning of warnings) this.addWarning(warning);
  }

  /** The warnings, in order. */
  getWarnings(): WarningValue[] {
    return this.copy();
  }

  /** Appends a warning. */
  addWarning({ code, agent, text, date }: WarningValue): this {
    const words = [
      check(this, String(code), /^\d{3}$/, 'three digits'),
      check(this, agent, /^[\w.:[\]-]+$/, 'a host'),
      quote(checkText(this, text, 'text')),
    ];
    if (date !== undefined) words.push(quote(formatHttpDate(checkDate(this, date))));
    return this.append(words.join(' '));
  }
}
