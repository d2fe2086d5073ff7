import { InvalidUriError } from '@mortise/uri';
import { HttpMessageError } from './errors.ts';
import type { Limits } from './limits.ts';

/** Runs a query parser of the URI package, and reports a limit that it meets as the sender's fault. */
export function withinQueryLimits<T>(
  parse: () => T,
  limits: Limits,
  tooMany: 'TOO_MANY_PAIRS' | 'TOO_MANY_FIELDS' = 'TOO_MANY_PAIRS',
): T {
  try {
    return parse();
  } catch (cause) {
    if (!(cause instanceof InvalidUriError)) throw cause;
    const [code, problem] =
      cause.code === 'QUERY_TOO_DEEP'
        ? [cause.code, `A name has more levels than the limit of ${limits.maxDepth}, maxDepth`]
        : [tooMany, `There are more pairs than the limit of ${limits.maxPairs}, maxPairs`];
    throw new HttpMessageError(code, problem, cause.offset, { cause });
  }
}
