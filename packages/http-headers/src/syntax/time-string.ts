import { refuse } from '../errors.ts';
import type { Header } from '../header.ts';
import { applyZone, parseHttpDate, toTime } from './http-date.ts';

const DAY = 86_400;
const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[t ](\d\d:\d\d(?::\d\d)?)(?:\.\d+)?(.*))?$/s;
const NAMED_DAYS = ['yesterday', 'today', 'tomorrow'];
const SECONDS = { sec: 1, second: 1, min: 60, minute: 60, hour: 3600, day: DAY, week: 7 * DAY };
const OFFSET = / *([+-]?\d+) *(sec(?:ond)?|min(?:ute)?|hour|day|week|month|year)s?( ago)?/gy;

/** The present, in whole seconds since 1970. */
export function now(): number {
  return Math.floor(Date.now() / 1000);
}

/** The time, in whole seconds, of a date that the program gives. It needs a four-digit year. */
export function checkDate(header: Header | string, date: Date | string): number {
  const time = typeof date === 'string' ? parseTimeString(date) : Math.floor(+date / 1000);
  const year = new Date((time ?? NaN) * 1000).getUTCFullYear();
  if (time !== undefined && typeof date !== 'number' && year >= 0 && year <= 9999) return time;
  return refuse(header, 'a Date, an HTTP or ISO 8601 date, or an offset such as "+2 days"');
}

/** Reads an HTTP date, ISO 8601, or a named day and offsets from it. No zone means GMT. */
function parseTimeString(given: string): number | undefined {
  const text = given.trim().toLowerCase();
  const [, year, month = '', day = '', clock = '', zone = ''] = ISO.exec(text) ?? [];
  if (year) return applyZone(toTime(+year, +month, +day, clock), zone);
  return parseHttpDate(text) ?? parseRelative(text);
}

function parseRelative(text: string): number | undefined {
  const named = NAMED_DAYS.findIndex((name) => text.startsWith(name));
  const date = new Date((named < 0 ? now() : (Math.floor(now() / DAY) + named - 1) * DAY) * 1000);
  const offsets = text.replace(/^(?:now|yesterday|today|tomorrow)/, '');
  const rest = offsets.replace(OFFSET, (_, digits: string, unit: string, ago?: string) => {
    const count = ago ? -digits : +digits;
    if (unit in SECONDS) date.setTime(+date + count * SECONDS[unit as keyof typeof SECONDS] * 1000);
    else date.setUTCMonth(date.getUTCMonth() + count * (unit === 'year' ? 12 : 1));
    return '';
  });
  return text !== '' && rest === '' ? +date / 1000 : undefined;
}
