import { AbstractAccept, type AcceptInit, type Dialect } from './abstract-accept.ts';
import { TOKENS } from './token-dialect.ts';

/**
 * The tag itself is closest. Then come the ranges that cover it (RFC 4647 3.3.1), the longest first,
 * then those that fall back to it (3.4), then `*`. A refusal of `en-US` says nothing of `en`.
 */
const rank: Dialect['rank'] = ({ key: range, priority }, { key: tag }) => {
  if (range === tag) return 2;
  if (tag[range.length] === '-' && tag.startsWith(range)) return 2 - 1 / (range.length + 1);
  if (range[tag.length] === '-' && range.startsWith(tag) && priority > 0) {
    return 1 - 1 / (tag.length + 1);
  }
  return range === '*' ? 0 : -1;
};

/**
 * The languages that a client prefers. A range covers longer tags, and falls back to shorter ones.
 * [RFC 9110 12.5.4](https://www.rfc-editor.org/rfc/rfc9110#section-12.5.4)
 */
export class AcceptLanguage extends AbstractAccept {
  static override readonly fieldName = 'Accept-Language';

  constructor(languages?: AcceptInit) {
    super({ ...TOKENS, rank }, languages);
  }

  /** Adds a language range, with a weight from 0 to 1. */
  addLanguage(language: string, priority?: number): this {
    return this.addRange(language, priority);
  }

  /** Whether the language is acceptable. */
  hasLanguage(language: string): boolean {
    return this.accepts(language);
  }
}
