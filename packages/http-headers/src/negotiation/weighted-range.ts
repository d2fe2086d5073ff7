// https://www.rfc-editor.org/rfc/rfc9110#section-12.4.2
import { parseList } from '../syntax/list.ts';
import { formatPairs, parseParameter, valueOf, type Parameter } from '../syntax/parameters.ts';
import { splitPair } from '../syntax/text.ts';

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

/** Reads `value;name=value;q=0.5`, whose value must match the pattern. */
export function parseRange(text: string, pattern: RegExp): WeightedRange | undefined {
  const [value, rest = ''] = splitPair(text, ';');
  const all = parseList(rest, parseParameter, ';');
  if (!all || !pattern.test(value)) return undefined;
  // Clients also write `.2`, and more than three decimals.
  const weight = valueOf(all, 'q') ?? '1';
  if (!/^[\d.]+$/.test(weight) || !(+weight <= 1)) return undefined;
  const parameters = all.filter(([name]) => name !== 'q');
  return { value, key: value.toLowerCase(), priority: +weight, parameters };
}

/** Writes a range, with its weight unless that is 1. */
export function formatRange({ value, priority, parameters }: WeightedRange): string {
  // A weight has three decimals, and a small one must not become a refusal.
  const weight = priority && Math.max(Math.round(priority * 1000), 1) / 1000;
  return [value, ...formatPairs(parameters)].join(';') + (weight < 1 ? `;q=${weight}` : '');
}
