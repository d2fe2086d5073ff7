import type { Grammar } from '../base/typed-header.ts';
import { parseList } from '../syntax/list.ts';
import { MEDIA_TYPE, rankMediaType } from '../syntax/media-type.ts';
import { valueOf, type Parameter } from '../syntax/parameters.ts';
import { equalsIgnoreCase } from '../syntax/text.ts';
import { AbstractAccept } from './abstract-accept.ts';
import { parseRange, type WeightedRange } from './weighted-range.ts';

const NO_PARAMETERS: readonly Parameter[] = [];

/** A range in lower case with at most a one-digit weight, as nearly every range and offer is. */
const PLAIN = /[a-z\d*+.-]+\/[a-z\d*+.-]+(?:;q=0\.\d)?(?=,|$)/y;

/** Reads a plain range by position, several times as fast as the full grammar does. */
function readPlain(text: string, start: number): WeightedRange | undefined {
  PLAIN.lastIndex = start;
  if (!PLAIN.test(text)) return undefined;
  const end = PLAIN.lastIndex;
  const hasWeight = end - 6 > start && text[end - 6] === ';';
  const value = text.slice(start, hasWeight ? end - 6 : end);
  const priority = hasWeight ? (text.charCodeAt(end - 1) - 0x30) / 10 : 1;
  return { value, key: value, priority, parameters: NO_PARAMETERS };
}

function parseMediaRange(text: string): WeightedRange | undefined {
  const plain = readPlain(text, 0);
  if (plain && PLAIN.lastIndex === text.length) return plain;
  // Java's HTTP client sends a lone `*` by default.
  return parseRange(text.replace(/^\*(?!\/)/, '*/*'), MEDIA_TYPE);
}

/**
 * The media types that a client accepts. A range with parameters covers only offers that have them.
 * [RFC 9110 12.5.1](https://www.rfc-editor.org/rfc/rfc9110#section-12.5.1)
 */
export class Accept extends AbstractAccept {
  static override readonly fieldName = 'Accept';
  /** @internal */
  static override readonly grammar: Grammar<readonly WeightedRange[]> = {
    expected: 'a list of type/subtype, with q from 0 to 1',
    empty: [],
    parse(text) {
      const ranges: WeightedRange[] = [];
      for (let start = 0; start < text.length; start = PLAIN.lastIndex + 1) {
        const range = readPlain(text, start);
        if (!range) {
          const rest = parseList(text.slice(start), parseMediaRange);
          return rest && ranges.concat(rest);
        }
        ranges.push(range);
      }
      return ranges;
    },
  };

  /** Adds a media range, with a weight from 0 to 1. */
  addMediaType(type: string, priority?: number, parameters?: Record<string, string>): this {
    return this.addRange(type, priority, parameters);
  }

  /** Whether the media type is acceptable, by name or by a wildcard. */
  hasMediaType(type: string): boolean {
    return !!this.match(type);
  }

  /** @internal */
  protected override parseRange(text: string): WeightedRange | undefined {
    return parseMediaRange(text);
  }

  /** @internal */
  protected override rank({ key, parameters }: WeightedRange, offer: WeightedRange): number {
    const rank = rankMediaType(key, offer.key);
    if (rank < 0 || parameters.length === 0) return rank;
    const isOffered = parameters.every(([name, value]) => {
      const offered = valueOf(offer.parameters, name);
      return offered === value || (name === 'charset' && equalsIgnoreCase(offered ?? '', value));
    });
    // Each parameter makes a range more specific, but never as much as the next rank is.
    return isOffered ? rank + 1 - 0.5 / parameters.length : -1;
  }
}
