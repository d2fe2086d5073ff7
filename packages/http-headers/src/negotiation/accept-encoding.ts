import { AbstractAccept } from './abstract-accept.ts';
import type { WeightedRange } from './weighted-range.ts';

/** A list of acceptable codings. */
export abstract class AcceptCodings extends AbstractAccept {
  /** Adds a coding, with a weight from 0 to 1. */
  addEncoding(coding: string, priority?: number): this {
    return this.addRange(coding, priority);
  }

  /** Whether the coding is acceptable. */
  hasEncoding(coding: string): boolean {
    return !!this.match(coding);
  }

  /** @internal `x-gzip` and `x-compress` are old names of those codings (RFC 9110 8.4.1). */
  protected override rank(range: WeightedRange, offer: WeightedRange): number {
    return range.key === `x-${offer.key}` ? 1 : super.rank(range, offer);
  }
}

/**
 * The content codings that a client accepts. `identity` is a last resort unless it is refused.
 * [RFC 9110 12.5.3](https://www.rfc-editor.org/rfc/rfc9110#section-12.5.3)
 */
export class AcceptEncoding extends AcceptCodings {
  static override readonly fieldName = 'Accept-Encoding';
  /** @internal */
  protected override readonly implied = 'identity';
}

/**
 * The transfer codings that a client accepts. `chunked` needs no mention.
 * [RFC 9110 10.1.4](https://www.rfc-editor.org/rfc/rfc9110#section-10.1.4)
 */
export class TE extends AcceptCodings {
  static override readonly fieldName = 'TE';
  /** @internal */
  protected override readonly implied = 'chunked';

  /** Whether the client keeps trailer fields. */
  acceptsTrailers(): boolean {
    return !!this.match('trailers');
  }
}
