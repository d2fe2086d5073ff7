import { formatDirective } from '../base/directive-list.ts';
import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { checkCount, parseDigits } from '../syntax/integer.ts';
import { parseEach, replace, split } from '../syntax/list.ts';
import { isUnique, parseDirective, valueOf, type Directive } from '../syntax/parameters.ts';

const GRAMMAR: Grammar<readonly Directive[]> = {
  expected: 'max-age=seconds, among directives that do not repeat',
  empty: [],
  parse(text) {
    const directives = parseEach(split(text, ';'), parseDirective) ?? [];
    const hasMaxAge = parseDigits(valueOf(directives, 'max-age')) !== undefined;
    return hasMaxAge && isUnique(directives) ? directives : undefined;
  },
};

/** Has browsers use only HTTPS. [RFC 6797 6.1](https://www.rfc-editor.org/rfc/rfc6797#section-6.1) */
export class StrictTransportSecurity extends TypedHeader<readonly Directive[]> {
  static override readonly fieldName = 'Strict-Transport-Security';

  constructor(maxAge?: number, options?: { includeSubDomains?: boolean; preload?: boolean }) {
    super(GRAMMAR);
    if (maxAge === undefined) return;
    this.setMaxAge(maxAge);
    if (options?.includeSubDomains) this.write(`${this.getFieldValue()}; includeSubDomains`);
    if (options?.preload) this.write(`${this.getFieldValue()}; preload`);
  }

  /** The seconds for which the rule holds. Zero lifts it. */
  getMaxAge(): number {
    return parseDigits(valueOf(this.value, 'max-age')) ?? 0;
  }

  /** Sets the seconds for which the rule holds, and keeps the other directives. */
  setMaxAge(seconds: number): this {
    const maxAge: Directive = ['max-age', `${checkCount(this, seconds, 'max-age')}`];
    const directives = replace(this.value, ([name]) => name === 'max-age', maxAge);
    return this.write(directives.map(formatDirective).join('; '));
  }

  /** Whether the rule covers the hosts under this one. */
  includesSubDomains(): boolean {
    return valueOf(this.value, 'includesubdomains') !== undefined;
  }

  /** Whether the host agrees to be on browsers' preload lists. */
  isPreload(): boolean {
    return valueOf(this.value, 'preload') !== undefined;
  }
}
