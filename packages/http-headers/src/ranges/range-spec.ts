// https://www.rfc-editor.org/rfc/rfc9110#section-14.1.1

/** From `start` to `end` (inclusive, or the end of the content), or the last `suffix` units. */
export type RangeSpec =
  | { start: number; end?: number; suffix?: undefined }
  | { suffix: number; start?: undefined; end?: undefined };

/** Positions in the content, both inclusive. */
export interface ResolvedRange {
  start: number;
  end: number;
}

/** The ranges that lie, at least in part, in content of this size, cut to fit it. */
export function resolveSpecs(specs: readonly RangeSpec[], size: number): ResolvedRange[] {
  return specs
    .map(({ suffix = 0, start = Math.max(size - suffix, 0), end = size }) => ({
      start,
      end: Math.min(end, size - 1),
    }))
    .filter(({ start, end }) => start <= end);
}
