import { parseMonth, toTime } from '../syntax/http-date.ts';

/**
 * Reads a cookie's Expires as browsers do, in seconds since 1970.
 * [RFC 6265 5.1.1](https://www.rfc-editor.org/rfc/rfc6265#section-5.1.1)
 */
export function parseCookieDate(text: string): number | undefined {
  let clock: string | undefined;
  let day: string | undefined;
  let month = 0;
  let year: string | undefined;
  for (const token of text.split(/[\t -/;-@[-`{-~]+/)) {
    if (!clock && (clock = /^\d\d?:\d\d?:\d\d?(?!\d)/.exec(token)?.[0])) continue;
    if (!day && (day = /^\d\d?(?!\d)/.exec(token)?.[0])) continue;
    if (!month && (month = parseMonth(token))) continue;
    year ??= /^\d{2,4}(?!\d)/.exec(token)?.[0];
  }
  if (!clock || !day || !year) return undefined;
  const fullYear = +year + (+year < 70 ? 2000 : +year < 100 ? 1900 : 0);
  return fullYear < 1601 ? undefined : toTime(fullYear, month, +day, clock);
}
