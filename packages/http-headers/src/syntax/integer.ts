import { refuse } from '../errors.ts';
import type { Header } from '../header.ts';

/** Digits as a number, or `undefined`. What a number cannot hold exactly is the largest it can. */
export function parseDigits(text: unknown): number | undefined {
  const isDigits = typeof text === 'string' && /^\d+$/.test(text);
  return isDigits ? Math.min(+text, 2 ** 53 - 1) : undefined;
}

/** The digits of a whole number from zero up. Anything else is refused. */
export function checkCount(header: Header, count: unknown, part: string): string {
  const isCount = Number.isSafeInteger(count) && (count as number) >= 0;
  return isCount ? `${count}` : refuse(header, `a whole number from 0 as the ${part}`);
}
