import { fail } from '../errors.ts';

/** Bounds on a query. Past one comes an `InvalidUriError` that names it. */
export interface QueryLimits {
  /** The most pairs. 10,000 by default. */
  maxPairs?: number | undefined;
  /** The most levels of brackets in a name. 32 by default. */
  maxDepth?: number | undefined;
}

// Both compare so that a limit of NaN refuses everything, and not nothing.

export function checkPairs(count: number, offset: number, limits: QueryLimits | undefined): void {
  const max = limits?.maxPairs ?? 10_000;
  if (!(count <= max)) fail('query', offset, `at most ${max} pairs (maxPairs)`, 'TOO_MANY_PAIRS');
}

export function checkDepth(depth: number, offset: number, limits: QueryLimits | undefined): void {
  const max = limits?.maxDepth ?? 32;
  if (!(depth <= max)) fail('query', offset, `at most ${max} levels (maxDepth)`, 'QUERY_TOO_DEEP');
}
