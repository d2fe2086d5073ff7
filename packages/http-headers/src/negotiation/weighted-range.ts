// https://www.rfc-editor.org/rfc/rfc9110#section-12.4.2
import { parseEach, split } from '../syntax/list.ts';
import { formatParameter, parseParameter, type Parameter } from '../syntax/parameters.ts';

/** One member of an Accept-like list, or one offer. */
export interface WeightedRange {
  /** As it was written. */
  readonly value: string;
  /** In lower case. */
  readonly key: string;
  readonly priority: number;
  /** Without the weight. */
  readonly parameters: readonly Parameter[];
}

/** Clients also write `.2`, and more than three decimals. */
const WEIGHT = /^(?:[01](?:\.\d*)?|\.\d+)$/;

/** Reads a comma-separated list of ranges whose values match the pattern. */
export function parseRanges(text: string, pattern: RegExp): WeightedRange[] | undefined {
  return parseEach(split(text), (member) => parseRange(member, pattern));
}

/** Reads `value;name=value;q=0.5`. */
export function parseRange(text: string, pattern: RegExp): WeightedRange | undefined {
  const [value = '', ...pieces] = split(text, ';');
  const all = parseEach(pieces, parseParameter);
  const weight = all?.find(([name]) => name === 'q')?.[1] ?? '1';
  if (!all || !pattern.test(value) || !WEIGHT.test(weight) || +weight > 1) return undefined;
  const parameters = all.filter(([name]) => name !== 'q');
  return { value, key: value.toLowerCase(), priority: +weight, parameters };
}

/** Writes a range, with its weight unless that is 1. */
export function formatRange({ value, priority, parameters }: WeightedRange): string {
  const weight = priority < 1 ? [`q=${roundWeight(priority)}`] : [];
  return [value, ...parameters.map(formatParameter), ...weight].join(';');
}

/** A weight has three decimals, and a small one must not become a refusal. */
export function roundWeight(priority: number): number {
  return priority && Math.max(Math.round(priority * 1000), 1) / 1000;
}
