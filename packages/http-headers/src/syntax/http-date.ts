// https://www.rfc-editor.org/rfc/rfc9110#section-5.6.7
// Times are whole seconds since 1970.

/** The three forms of an HTTP date. */
export type DateFormat = 'RFC1123' | 'RFC1036' | 'ANSIC';

const MONTHS = 'janfebmaraprmayjunjulaugsepoctnovdec';

/** `06 Nov 1994 08:49:37` and `06-Nov-94 08:49:37`, after any weekday and before any zone. */
const DAY_FIRST =
  /^(?:[a-z]{3,9}(?:, *| +))?(\d\d?)[ -]([a-z]{3,9})[ -](\d{4}|\d\d) +(\d\d?:\d\d(?::\d\d)?)(.*)$/is;
/** `Nov  6 08:49:37 1994`, likewise. */
const MONTH_FIRST = /^(?:[a-z]{3,9},? +)?([a-z]{3}) +(\d\d?) +(\d\d?:\d\d:\d\d) +(\d{4})(.*)$/is;
/** Old browsers add `; length=…` to the date that they send back. */
const ZONE = /^ *(?:GMT|UTC?|Z)?(?:([+-])([01]\d|2[0-3]):?([0-5]\d))?(?:; *length=\d+)?$/i;

/** The month, from 1, whose name the text starts with; 0 for none. */
export function parseMonth(text: string): number {
  const index = text.length < 3 ? -1 : MONTHS.indexOf(text.slice(0, 3).toLowerCase());
  return index % 3 === 0 ? index / 3 + 1 : 0;
}

/** The time of a calendar date and an `h:m:s` clock in GMT, or `undefined` if there is none such. */
export function toTime(
  year: number,
  month: number,
  day: number,
  clock: string,
): number | undefined {
  const [hour = 0, minute = 0, second = 0] = clock.split(':').map(Number);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  const exists = date.getUTCMonth() === month - 1 && hour < 24 && minute < 60 && second < 60;
  return exists ? date.setUTCHours(hour, minute, second) / 1000 : undefined;
}

/** A time that was read as GMT, moved by the zone that followed it. Named zones are ambiguous. */
export function applyZone(time: number | undefined, zone: string): number | undefined {
  const match = ZONE.exec(zone);
  if (!match || time === undefined) return undefined;
  const [, sign, hours = 0, minutes = 0] = match;
  return time + (sign === '-' ? 60 : -60) * (+hours * 60 + +minutes);
}

/** Reads the three forms and their common near misses. The weekday is not checked. */
export function parseHttpDate(text: string): number | undefined {
  let [, day, month, year, clock, zone] = DAY_FIRST.exec(text) ?? [];
  if (!day) [, month, day, clock, year, zone] = MONTH_FIRST.exec(text) ?? [];
  if (!day || !month || !year || !clock) return undefined;
  const fullYear = year.length === 2 ? widenYear(+year) : +year;
  // The grammar allows a leap second, which `Date` cannot hold.
  const time = toTime(fullYear, parseMonth(month), +day, clock.replace('59:60', '59:59'));
  return applyZone(time, zone ?? '');
}

/** The latest year with these last two digits that is at most 50 years ahead. */
function widenYear(digits: number): number {
  const latest = new Date().getUTCFullYear() + 50;
  return latest - ((latest - digits) % 100);
}

/** Writes a time in one of the three forms. */
export function formatHttpDate(time: number, format: DateFormat = 'RFC1123'): string {
  const date = new Date(time * 1000);
  const text = date.toUTCString();
  if (format === 'RFC1123') return text;
  const [weekday, day = '', month, year = '', clock] = text.split(/,? /);
  if (format === 'ANSIC') return `${weekday} ${month} ${day.replace(/^0/, ' ')} ${clock} ${year}`;
  const longWeekday = date.toLocaleDateString('en', { weekday: 'long', timeZone: 'UTC' });
  // Two digits are written only where they read back as the same year.
  const shortYear = widenYear(+year % 100) === +year ? year.slice(2) : year;
  return `${longWeekday}, ${day}-${month}-${shortYear} ${clock} GMT`;
}
