import { rankMediaType } from '../syntax/media-type.ts';
import { valueOf } from '../syntax/parameters.ts';
import { equalsIgnoreCase } from '../syntax/text.ts';
import { AbstractAccept, type AcceptInit, type Dialect } from './abstract-accept.ts';
import { parseRanges, type WeightedRange } from './weighted-range.ts';

/** Java's HTTP client sends a lone `*` by default. */
const MEDIA_RANGE = /^(?:[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+|\*)$/;

const DIALECT: Dialect = {
  expected: 'a list of type/subtype, with weights from 0 to 1',
  empty: [],
  pattern: MEDIA_RANGE,
  parse: (text) => parseRanges(text, MEDIA_RANGE),
  rank(range, offer) {
    const rank = rankMediaType(range.key, offer.key);
    const count = range.parameters.length;
    if (rank < 0 || count === 0) return rank;
    // Each parameter makes a range more specific, but never as much as the next rank is.
    return hasParameters(offer, range) ? rank + count / (count + 1) : -1;
  },
};

function hasParameters(offer: WeightedRange, range: WeightedRange): boolean {
  return range.parameters.every(([name, value]) => {
    const offered = valueOf(offer.parameters, name);
    return offered === value || (name === 'charset' && equalsIgnoreCase(offered ?? '', value));
  });
}

/**
 * The media types that a client accepts. A range with parameters covers only offers that have them.
 * [RFC 9110 12.5.1](https://www.rfc-editor.org/rfc/rfc9110#section-12.5.1)
 */
export class Accept extends AbstractAccept {
  static override readonly fieldName = 'Accept';

  constructor(mediaTypes?: AcceptInit) {
    super(DIALECT, mediaTypes);
  }

  /** Adds a media range, with a weight from 0 to 1. */
  addMediaType(type: string, priority?: number, parameters?: Record<string, string>): this {
    return this.addRange(type, priority, parameters);
  }

  /** Whether the media type is acceptable, by name or by a wildcard. */
  hasMediaType(type: string): boolean {
    return this.accepts(type);
  }
}
