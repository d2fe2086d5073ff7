import { AbstractAccept, type AcceptInit, type Dialect } from './abstract-accept.ts';
import { TOKENS } from './token-dialect.ts';

/** `x-gzip` and `x-compress` are old names of the same codings (RFC 9110 8.4.1). */
function canonical(coding: string): string {
  return coding === 'x-gzip' || coding === 'x-compress' ? coding.slice(2) : coding;
}

const rank: Dialect['rank'] = (range, offer) =>
  canonical(range.key) === canonical(offer.key) ? 1 : TOKENS.rank(range, offer);

/** A list of acceptable codings, one of which needs no mention. */
export abstract class AcceptCodings extends AbstractAccept {
  /** @internal */
  constructor(implied: string, codings?: AcceptInit) {
    super({ ...TOKENS, rank, implied }, codings);
  }

  /** Adds a coding, with a weight from 0 to 1. */
  addEncoding(coding: string, priority?: number): this {
    return this.addRange(coding, priority);
  }

  /** Whether the coding is acceptable. */
  hasEncoding(coding: string): boolean {
    return this.accepts(coding);
  }
}

/**
 * The content codings that a client accepts. `identity` is a last resort unless it is refused.
 * [RFC 9110 12.5.3](https://www.rfc-editor.org/rfc/rfc9110#section-12.5.3)
 */
export class AcceptEncoding extends AcceptCodings {
  static override readonly fieldName = 'Accept-Encoding';

  constructor(codings?: AcceptInit) {
    super('identity', codings);
  }
}

/**
 * The transfer codings that a client accepts. `chunked` needs no mention.
 * [RFC 9110 10.1.4](https://www.rfc-editor.org/rfc/rfc9110#section-10.1.4)
 */
export class TE extends AcceptCodings {
  static override readonly fieldName = 'TE';

  constructor(codings?: AcceptInit) {
    super('chunked', codings);
  }

  /** Whether the client keeps trailer fields. */
  acceptsTrailers(): boolean {
    return this.value.some(({ key, priority }) => key === 'trailers' && priority > 0);
  }
}
