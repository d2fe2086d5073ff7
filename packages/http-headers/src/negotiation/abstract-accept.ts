import { TypedHeader, valueOfLine, type Grammar } from '../base/typed-header.ts';
import { check, refuse } from '../errors.ts';
import type { RepeatRule } from '../header.ts';
import { replace, split } from '../syntax/list.ts';
import { checkParameters, valueOf } from '../syntax/parameters.ts';
import { toRecord } from '../syntax/text.ts';
import { formatRange, parseRange, roundWeight, type WeightedRange } from './weighted-range.ts';

/** One thing, or a class of things, that a client accepts. */
export interface AcceptRange {
  /** Such as `text/*` or `en-GB`, as it was written. */
  value: string;
  /** The weight, from 0 (refused) to 1. */
  priority: number;
  /** By lower-case name, without the weight. */
  parameters: Record<string, string>;
}

/** One value, several, or values with their weights. */
export type AcceptInit = string | readonly string[] | Readonly<Record<string, number>>;

/** What sets one Accept-like field apart from the others. */
export interface Dialect extends Grammar<readonly WeightedRange[]> {
  /** What the value of a range or an offer looks like. */
  readonly pattern: RegExp;
  /** How specifically a range covers an offer, from 0; negative if it does not cover it. */
  rank(range: WeightedRange, offer: WeightedRange): number;
  /** A value that is acceptable, as a last resort, where no range covers it. */
  readonly implied?: string;
}

function toAcceptRange({ value, priority, parameters }: WeightedRange): AcceptRange {
  return { value, priority, parameters: toRecord(parameters) };
}

/** A list of weighted preferences. [RFC 9110 12.5](https://www.rfc-editor.org/rfc/rfc9110#section-12.5) */
export abstract class AbstractAccept extends TypedHeader<readonly WeightedRange[]> {
  /** The lines of this field make one list. */
  static readonly repeats: RepeatRule = 'list';

  readonly #dialect: Dialect;

  /** @internal */
  constructor(dialect: Dialect, init?: AcceptInit) {
    super(dialect);
    this.#dialect = dialect;
    if (typeof init === 'string') this.addRange(init);
    else if (Array.isArray(init)) for (const value of init) this.addRange(value);
    else if (init) for (const entry of Object.entries(init)) this.addRange(...entry);
  }

  /**
   * The best of the offers, or `undefined` if none is acceptable. An offer weighs what its most
   * specific range does. Ties go to the more specific range, then to the earlier offer.
   */
  negotiate<Offer extends string>(offers: readonly Offer[]): Offer | undefined {
    return this.#choose(offers)?.[0];
  }

  /** The range by which the best of the offers won. Text is read as a list of offers. */
  match(offers: string | readonly string[]): AcceptRange | undefined {
    const range = this.#choose(typeof offers === 'string' ? split(offers) : offers)?.[1];
    return range && toAcceptRange(range);
  }

  /** Every range: by weight, then the more specific first, then in the order written. */
  getPrioritized(): AcceptRange[] {
    const stars = (range: WeightedRange): number => range.key.split('*').length;
    return this.value
      .toSorted(
        (a, b) =>
          b.priority - a.priority ||
          stars(a) - stars(b) ||
          b.parameters.length - a.parameters.length,
      )
      .map(toAcceptRange);
  }

  /** The value as it is sent or, given some ranges, the value that they would make. */
  override getFieldValue(ranges?: readonly AcceptRange[]): string {
    if (!ranges) return super.getFieldValue();
    return ranges.map((range) => formatRange(this.#check(range))).join(', ');
  }

  /** Adds the ranges of `Name: value`. */
  parseHeaderLine(line: string): this {
    return this.#update([...this.value, ...this.#parseLine(line)]);
  }

  /** The ranges of `Name: value`, in the order written. This header stays as it is. */
  getFieldValuePartsFromHeaderLine(line: string): AcceptRange[] {
    return this.#parseLine(line).map(toAcceptRange);
  }

  /** @internal Adds a range, in place of one that differs from it only in weight. */
  protected addRange(value: string, priority = 1, parameters: Record<string, string> = {}): this {
    const range = this.#check({ value, priority, parameters });
    const identity = (of: WeightedRange): string => formatRange({ ...of, value: of.key, priority });
    return this.#update(replace(this.value, (other) => identity(other) === identity(range), range));
  }

  /** @internal */
  protected accepts(offer: string): boolean {
    return this.#choose([offer]) !== undefined;
  }

  #choose<Offer extends string>(offers: readonly Offer[]): [Offer, WeightedRange] | undefined {
    const { pattern, rank, implied } = this.#dialect;
    let best: [Offer, WeightedRange] | undefined;
    let bestPriority = 0;
    let bestRank = Infinity;
    for (const text of offers) {
      const offer = parseRange(text, pattern) ?? refuse(this, 'well-formed offers');
      let closest: WeightedRange | undefined;
      let closestRank = -1;
      for (const range of this.value) {
        const ranked = rank(range, offer);
        const isHeavier = ranked === closestRank && closest && range.priority > closest.priority;
        if (ranked > closestRank || isHeavier) {
          closest = range;
          closestRank = ranked;
        }
      }
      if (!closest && offer.key === implied) closest = { ...offer, priority: 0.001 };
      if (!closest || closest.priority < bestPriority) continue;
      if (closest.priority > bestPriority || closestRank > bestRank) {
        best = [text, closest];
        bestPriority = closest.priority;
        bestRank = closestRank;
      }
    }
    return best;
  }

  #check({ value, priority, parameters: given }: AcceptRange): WeightedRange {
    check(this, value, this.#dialect.pattern, 'one range, without parameters');
    const parameters = checkParameters(this, given);
    const isWeight = typeof priority === 'number' && priority >= 0 && priority <= 1;
    if (!isWeight || valueOf(parameters, 'q') !== undefined)
      refuse(this, 'one weight, from 0 to 1');
    return { value, key: value.toLowerCase(), priority: roundWeight(priority), parameters };
  }

  #parseLine(line: string): readonly WeightedRange[] {
    const ranges = this.#dialect.parse(valueOfLine(this.getFieldName(), line));
    return ranges ?? refuse(this, this.#dialect.expected);
  }

  #update(ranges: readonly WeightedRange[]): this {
    return this.write(ranges.map(formatRange).join(', '));
  }
}
