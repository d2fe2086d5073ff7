import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { check, checkObject, refuse } from '../errors.ts';
import type { RepeatRule } from '../header.ts';
import { parseList, replace, split } from '../syntax/list.ts';
import { checkParameters } from '../syntax/parameters.ts';
import { toList, toRecord } from '../syntax/text.ts';
import { TOKEN } from '../syntax/token.ts';
import { formatRange, parseRange, type WeightedRange } from './weighted-range.ts';

/** One thing, or a class of things, that a client accepts. */
export interface AcceptRange {
  /** Such as `text/*` or `en-GB`, as it was written. */
  value: string;
  /** The weight, from 0 (refused) to 1. */
  priority: number;
  /** By lower-case name, without the weight. */
  parameters: Record<string, string>;
}

function toAcceptRange({ value, priority, parameters }: WeightedRange): AcceptRange {
  return { value, priority, parameters: toRecord(parameters) };
}

/** A list of weighted preferences. [RFC 9110 12.5](https://www.rfc-editor.org/rfc/rfc9110#section-12.5) */
export abstract class AbstractAccept extends TypedHeader<readonly WeightedRange[]> {
  /** The lines of this field make one list. */
  static readonly repeats: RepeatRule = 'list';
  /** @internal */
  static override readonly grammar: Grammar<readonly WeightedRange[]> = {
    expected: 'a list of tokens, with q from 0 to 1',
    empty: [],
    parse: (text) => parseList(text, (member) => parseRange(member, TOKEN)),
  };

  /** Takes one range, several, or ranges with their weights. */
  constructor(ranges?: string | readonly string[] | Readonly<Record<string, number>>) {
    super();
    if (ranges === undefined) return;
    for (const item of toList<string | Readonly<Record<string, number>>>(ranges)) {
      if (typeof item === 'string') this.addRange(item);
      else for (const entry of Object.entries(checkObject(this, item))) this.addRange(...entry);
    }
  }

  /**
   * The best of the offers, or `undefined` if none is acceptable. An offer weighs what its most
   * specific range does. Ties go to the more specific range, then to the earlier offer.
   */
  negotiate<Offer extends string>(offers: Offer | readonly Offer[]): Offer | undefined {
    return this.#choose(toList(offers))?.[0];
  }

  /** The range by which the best of the offers won. Text is read as a list of offers. */
  match(offers: string | readonly string[]): AcceptRange | undefined {
    const range = this.#choose(typeof offers === 'string' ? split(offers) : offers)?.[1];
    return range && toAcceptRange(range);
  }

  /** Every range: by weight, then the more specific first, then in the order written. */
  getPrioritized(): AcceptRange[] {
    return this.value
      .toSorted(
        (a, b) =>
          b.priority - a.priority ||
          a.key.split('*').length - b.key.split('*').length ||
          b.parameters.length - a.parameters.length,
      )
      .map(toAcceptRange);
  }

  /** The value as it is sent or, given some ranges, the value that they would make. */
  override getFieldValue(ranges?: readonly AcceptRange[]): string {
    return (
      ranges?.map((range) => formatRange(this.#check(range))).join(', ') ?? super.getFieldValue()
    );
  }

  /** Adds the ranges of `Name: value`. */
  parseHeaderLine(line: string): this {
    return this.append(this.getFieldValue(this.getFieldValuePartsFromHeaderLine(line)));
  }

  /** The ranges of `Name: value`, in the order written. This header stays as it is. */
  getFieldValuePartsFromHeaderLine(line: string): AcceptRange[] {
    const type = this.constructor as typeof AbstractAccept & (new () => this);
    return type.fromString<this>(line).value.map(toAcceptRange);
  }

  /** @internal Reads one range or offer. */
  protected parseRange(text: string): WeightedRange | undefined {
    return parseRange(text, TOKEN);
  }

  /** @internal How specifically a range covers an offer, from 0; -1 if it does not cover it. */
  protected rank(range: WeightedRange, offer: WeightedRange): number {
    return range.key === offer.key ? 2 : range.key === '*' ? 0 : -1;
  }

  /** @internal An offer that is acceptable, as a last resort, where no range covers it. */
  declare protected readonly implied?: string;

  /** @internal Adds a range, in place of one that differs from it only in weight. */
  protected addRange(value: string, priority = 1, parameters: Record<string, string> = {}): this {
    const range = this.#check({ value, priority, parameters });
    const isSame = (other: WeightedRange): boolean =>
      other.key === range.key && `${other.parameters}` === `${range.parameters}`;
    return this.write(replace(this.value, isSame, range).map(formatRange).join(', '));
  }

  #choose<Offer extends string>(offers: readonly Offer[]): [Offer, WeightedRange] | undefined {
    const ranges = this.value;
    let best: [Offer, WeightedRange] | undefined;
    let bestPriority = 0;
    let bestRank = Infinity;
    for (const text of offers) {
      const offer = this.parseRange(text) ?? refuse(this, 'one range in each item');
      let closest = offer.key === this.implied ? { ...offer, priority: 0.001 } : undefined;
      let closestRank = -0.5;
      for (const range of ranges) {
        const rank = this.rank(range, offer);
        if (rank > closestRank || (rank === closestRank && range.priority > closest!.priority)) {
          closest = range;
          closestRank = rank;
        }
      }
      if (closest && (closest.priority - bestPriority || closestRank - bestRank) > 0) {
        best = [text, closest];
        bestPriority = closest.priority;
        bestRank = closestRank;
      }
    }
    return best;
  }

  #check({ value, priority, parameters }: AcceptRange): WeightedRange {
    const range = this.parseRange(check(this, value, /^[^;]+$/, 'one range in each item'));
    const isWeight = typeof priority === 'number' && priority >= 0 && priority <= 1;
    const checked = checkParameters(this, parameters);
    return range && isWeight && checked.every(([name]) => name !== 'q')
      ? { ...range, priority, parameters: checked }
      : refuse(this, 'one range in each item, with q from 0 to 1');
  }
}
