import { AbstractAccept } from './abstract-accept.ts';
import type { WeightedRange } from './weighted-range.ts';

/**
 * The languages that a client prefers. A range covers longer tags, and falls back to shorter ones.
 * [RFC 9110 12.5.4](https://www.rfc-editor.org/rfc/rfc9110#section-12.5.4)
 */
export class AcceptLanguage extends AbstractAccept {
  static override readonly fieldName = 'Accept-Language';

  /** Adds a language range, with a weight from 0 to 1. */
  addLanguage(language: string, priority?: number): this {
    return this.addRange(language, priority);
  }

  /** Whether the language is acceptable. */
  hasLanguage(language: string): boolean {
    return !!this.match(language);
  }

  /**
   * @internal The tag itself is closest. Then come the ranges that cover it (RFC 4647 3.3.1), the
   * longest first, then those that fall back to it (3.4), then `*`. A refusal does not fall back.
   */
  protected override rank(range: WeightedRange, offer: WeightedRange): number {
    if (offer.key.startsWith(`${range.key}-`)) return 2 - 0.5 / range.key.length;
    if (range.key.startsWith(`${offer.key}-`) && range.priority) return 1 - 0.5 / offer.key.length;
    return super.rank(range, offer);
  }
}
