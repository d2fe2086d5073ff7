import { refuse } from '../errors.ts';
import type { Header } from '../header.ts';
import { applyZone, parseHttpDate, toTime } from './http-date.ts';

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
  const year = new Date(time * 1000).getUTCFullYear();
  return year > 1600 && year < 10_000 ? time : refuse(header, 'a date from 1601 to 9999');
}

/** Reads ISO 8601, or a named day and offsets from it. No zone means GMT. */
function parseTimeString(text: string): number | undefined {
  const [, year, month = '', day = '', clock = '', zone = ''] =
    /^(\d{4})-(\d\d)-(\d\d)(?:[t ](\d\d:\d\d(?::\d\d)?)(?:\.\d+)?(.*))?$/s.exec(text) ?? [];
  if (year) return applyZone(toTime(+year, +month, +day, clock), zone);

  const date = new Date(now() * 1000);
  const rest = text
    .replace(/^(?:yesterday|today|tomorrow|now)/, (name) => {
      const days = name === 'yesterday' ? -1 : name === 'today' ? 0 : 1;
      if (name !== 'now') date.setUTCHours(days * 24, 0, 0);
      return '';
    })
    .replace(
      / *([+-]?\d+) *(sec|min|hour|day|week|month|year)(?:ond|ute)?s?( ago)?/gy,
      (_, digits: string, unit: string, ago?: string) => {
        const count = ago ? -digits : +digits;
        const seconds = { sec: 1, min: 60, hour: 3600, day: 86_400, week: 604_800 }[unit];
        if (seconds) date.setTime(+date + count * seconds * 1000);
        else date.setUTCMonth(date.getUTCMonth() + count * (unit === 'year' ? 12 : 1));
        return '';
      },
    );
  return text && !rest ? +date / 1000 : undefined;
}
