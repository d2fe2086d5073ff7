import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { checkObject } from '../errors.ts';
import { checkCount, parseDigits } from '../syntax/integer.ts';
import { parseDirective, parseUnique, valueOf, type Directive } from '../syntax/parameters.ts';

/** Has browsers use only HTTPS. [RFC 6797 6.1](https://www.rfc-editor.org/rfc/rfc6797#section-6.1) */
export class StrictTransportSecurity extends TypedHeader<readonly Directive[]> {
  static override readonly fieldName = 'Strict-Transport-Security';
  /** @internal */
  static override readonly grammar: Grammar<readonly Directive[]> = {
    expected: 'max-age and distinct name=value',
    empty: [],
    parse(text) {
      const directives = parseUnique(text, parseDirective) ?? [];
      return parseDigits(valueOf(directives, 'max-age')) === undefined ? undefined : directives;
    },
  };

  constructor(maxAge?: number, options: { includeSubDomains?: boolean; preload?: boolean } = {}) {
    super();
    if (maxAge === undefined) return;
    const { includeSubDomains, preload } = checkObject(this, options);
    const flags = `${includeSubDomains ? '; includeSubDomains' : ''}${preload ? '; preload' : ''}`;
    this.write(`max-age=${checkCount(this, maxAge, 'max-age')}${flags}`);
  }

  /** The seconds for which the rule holds. Zero lifts it. */
  getMaxAge(): number {
    return parseDigits(valueOf(this.value, 'max-age')) ?? 0;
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
