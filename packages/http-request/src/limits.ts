import { checkOptions, HttpMessageError, invalidArgument } from './errors.ts';

/** How much a reader accepts. Each is a whole number or `Infinity`. */
export interface MessageLimits {
  /** Bytes of a head, of the trailers, of a chunk's size line or of a part's headers: 64 KiB. */
  maxHeadBytes?: number | undefined;
  /** Header lines, and likewise trailer lines: 1,000. */
  maxHeaders?: number | undefined;
  /** Bytes of a body that is read into memory: 16 MiB from the network, any for `fromString`. */
  maxBodyBytes?: number | undefined;
  /** Parts of a multipart form: 1,000. */
  maxParts?: number | undefined;
  /** Pairs of a query or a URL-encoded form: 10,000. */
  maxPairs?: number | undefined;
  /** Levels of brackets in a name, for `Params.toArray()`: 32. */
  maxDepth?: number | undefined;
}

/** Every limit, with its default where none was given. */
export type Limits = Readonly<Record<keyof MessageLimits, number>>;

export const DEFAULT_LIMITS: Limits = {
  maxHeadBytes: 65_536,
  maxHeaders: 1000,
  maxBodyBytes: 16_777_216,
  maxParts: 1000,
  maxPairs: 10_000,
  maxDepth: 32,
};

/** Fills in the defaults. A bad limit is refused, as `NaN` would silently switch its check off. */
export function resolveLimits(given: MessageLimits | undefined): Limits {
  if (given == null) return DEFAULT_LIMITS;
  checkOptions(given);
  return {
    maxHeadBytes: resolve('maxHeadBytes', given.maxHeadBytes),
    maxHeaders: resolve('maxHeaders', given.maxHeaders),
    maxBodyBytes: resolve('maxBodyBytes', given.maxBodyBytes),
    maxParts: resolve('maxParts', given.maxParts),
    maxPairs: resolve('maxPairs', given.maxPairs),
    maxDepth: resolve('maxDepth', given.maxDepth),
  };
}

function resolve(name: keyof Limits, value: number | undefined): number {
  if (value === undefined) return DEFAULT_LIMITS[name];
  if (value === Infinity || (Number.isInteger(value) && value >= 0)) return value;
  throw invalidArgument(`a whole number or Infinity for ${name}`, value);
}

/** Refuses a body of `size` bytes, declared or counted so far, that is over the limit. */
export function checkBodySize(size: number, limits: Limits, offset?: number): void {
  if (size <= limits.maxBodyBytes) return;
  const problem = `The body is larger than the limit of ${limits.maxBodyBytes} bytes, maxBodyBytes`;
  throw new HttpMessageError('BODY_TOO_LARGE', problem, offset);
}

/** Refuses more header or trailer lines than the limit. */
export function checkLineCount(count: number, limits: Limits, offset?: number): void {
  if (count <= limits.maxHeaders) return;
  const problem = `There are more header lines than the limit of ${limits.maxHeaders}, maxHeaders`;
  throw new HttpMessageError('TOO_MANY_HEADERS', problem, offset);
}

const SECTION_CODES = {
  'start line': 'TARGET_TOO_LONG',
  head: 'HEAD_TOO_LARGE',
  'trailer section': 'HEAD_TOO_LARGE',
  'chunk size line': 'BODY_TOO_LARGE',
  'head of a part': 'BODY_TOO_LARGE',
} as const;

/** A run of lines that `maxHeadBytes` bounds. */
export type Section = keyof typeof SECTION_CODES;

/** The error for a section that is longer than `maxHeadBytes`. */
export function sectionTooLarge(
  section: Section,
  limits: Limits,
  offset?: number,
): HttpMessageError {
  const problem = `The ${section} is larger than the limit of ${limits.maxHeadBytes} bytes, maxHeadBytes`;
  return new HttpMessageError(SECTION_CODES[section], problem, offset);
}
