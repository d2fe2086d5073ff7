import { refuse } from '../errors.ts';
import type { Header } from '../header.ts';
import { applyZone, parseHttpDate, toTime } from './http-date.ts';

/** The first second of the year 1601, and the last of 9999. */
const FIRST_TIME = -11_644_473_600;
export const LAST_TIME = 253_402_300_799;

const SECONDS: Record<string, number> = { sec: 1, min: 60, hour: 3600, day: 86_400, week: 604_800 };

/** The present, in whole seconds since 1970. */
export function now(): number {
  return Math.floor(Date.now() / 1000);
}

/** The time, in whole seconds, of a date that the program gives. */
export function checkDate(header: Header | string, date: Date | string): number {
  const time =
    typeof date === 'string'
      ? (parseHttpDate(date.trim()) ?? parseTimeString(date.trim().toLowerCase()) ?? NaN)
      : Math.floor(date?.getTime?.() / 1000);
  return time >= FIRST_TIME && time <= LAST_TIME
    ? time
    : refuse(header, 'a date from 1601 to 9999');
}

/** Reads ISO 8601, or a named day and offsets from it. No zone means GMT. */
function parseTimeString(text: string): number | undefined {
  const [, year, month = '', day = '', clock = '', zone = ''] =
    /^(\d{4})-(\d\d)-(\d\d)(?:[t ](\d\d:\d\d(?::\d\d)?)(?:\.\d+)?(.*))?$/s.exec(text) ?? [];
  if (year) return applyZone(toTime(+year, +month, +day, clock), zone);

  const date = new Date(now() * 1000);
  const rest = text
    .replace(/^(?:now|(yesterday)|(today)|(tomorrow))/, (_, ...days: unknown[]) => {
      const index = days.slice(0, 3).findIndex(Boolean);
      if (index >= 0) date.setUTCHours((index - 1) * 24, 0, 0);
      return '';
    })
    .replace(
      / *([+-]?\d+) *(sec|min|hour|day|week|month|year)(?:ond|ute)?s?( ago)?/gy,
      (_, digits: string, unit: string, ago?: string) => {
        const count = ago ? -digits : +digits;
        const seconds = SECONDS[unit];
        if (seconds) date.setTime(+date + count * seconds * 1000);
        else date.setUTCMonth(date.getUTCMonth() + count * (unit === 'year' ? 12 : 1));
        return '';
      },
    );
  return text && !rest ? +date / 1000 : undefined;
}
