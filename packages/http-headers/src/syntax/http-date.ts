// https://www.rfc-editor.org/rfc/rfc9110#section-5.6.7
// Times are whole seconds since 1970.

/** The three forms of an HTTP date. */
export type DateFormat = 'RFC1123' | 'RFC1036' | 'ANSIC';

/**
 * Finds a clock, a day, a month and a year in any text, as browsers do in a cookie's Expires. A year
 * below 100 is the last one up to `latest` that ends so.
 * [RFC 6265 5.1.1](https://www.rfc-editor.org/rfc/rfc6265#section-5.1.1)
 */
export function parseLooseDate(text: string, latest = 2069): number | undefined {
  const months = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
  let clock: string | undefined;
  let day: string | undefined;
  let month = 0;
  let year: string | undefined;
  for (const token of text.split(/[\t -/;-@[-`{-~]+/)) {
    if (!clock && (clock = /^\d\d?:\d\d?:\d\d?(?!\d)/.exec(token)?.[0])) continue;
    if (!day && (day = /^\d\d?(?!\d)/.exec(token)?.[0])) continue;
    if (!month && (month = months.indexOf(token.slice(0, 3).toLowerCase()) + 1)) continue;
    year ??= /^\d{2,4}(?!\d)/.exec(token)?.[0];
  }
  if (!clock || !day || !year) return undefined;
  return toTime(+year < 100 ? latest - ((latest - +year) % 100) : +year, month, +day, clock);
}

/** The time of a date from 1601 and an `h:m:s` clock in GMT, or `undefined` if there is none such. */
export function toTime(
  year: number,
  month: number,
  day: number,
  clock: string,
): number | undefined {
  const [hour = 0, minute = 0, second = 0] = clock.split(':').map(Number);
  const date = new Date(Date.UTC(year, month - 1, day, hour, minute, second));
  const exists = date.getUTCMonth() === month - 1 && hour < 24 && minute < 60 && second < 60;
  return exists && year > 1600 ? +date / 1000 : undefined;
}

/**
 * A time that was read as GMT, moved by the zone that followed it. Named zones are ambiguous, but
 * for the comment that `Date.toString` puts after an offset.
 */
export function applyZone(time: number | undefined, zone: string): number | undefined {
  const [match, sign = '', hours = 0, minutes = 0] =
    /^ *(?:GMT|UTC?|Z)?(?:([+-])([01]\d):?([0-5]\d)(?: \([^)]*\))?)?$/i.exec(zone) ?? [];
  if (match === undefined || time === undefined) return undefined;
  return time - +`${sign}60` * (+hours * 60 + +minutes);
}

/** Reads the three forms and their near misses. The weekday is not checked. */
export function parseHttpDate(text: string): number | undefined {
  // The weekday is cut off, as one in another language (`mar.`) may look like a month.
  // One clock, which only a year and a zone may follow; old browsers add `; length=…`.
  const [, date = '', zone = ''] =
    /^(?!.*\b00\d\d )(?:[^\d,]*,)?([^:]*:\d\d:\d\d(?: +[1-9]\d{3})?)([^;]*)(?:; *length=\d+)?$/.exec(
      text,
    ) ?? [];
  // The grammar allows a leap second, which `Date` cannot hold.
  const time = parseLooseDate(date.replace('59:60', '59:59'), new Date().getUTCFullYear() + 50);
  return applyZone(time, zone);
}

/** Writes a time in one of the three forms. */
export function formatHttpDate(time: number, format: DateFormat = 'RFC1123'): string {
  const date = new Date(time * 1000);
  const text = date.toUTCString();
  if (format === 'RFC1123') return text;
  const [weekday, day = '', month, year = '', clock] = text.split(/,? /);
  if (format === 'ANSIC') return `${weekday} ${month} ${day.replace(/^0/, ' ')} ${clock} ${year}`;
  const start = `${date.toLocaleString('en', { weekday: 'long', timeZone: 'UTC' })}, ${day}-${month}-`;
  const short = `${start}${year.slice(2)} ${clock} GMT`;
  // Two digits are written only where they read back as the same year.
  return parseHttpDate(short) === time ? short : `${start}${year} ${clock} GMT`;
}
