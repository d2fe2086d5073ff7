import type { Grammar } from '../base/typed-header.ts';
import { parseHttpDate } from '../syntax/http-date.ts';
import { checkCount, parseDigits } from '../syntax/integer.ts';
import { trim } from '../syntax/text.ts';
import { now } from '../syntax/time-string.ts';
import { AbstractDate, type Time } from './abstract-date.ts';

/**
 * When to try again, as a date or a delay. A delay's date counts from when it was read or set.
 * [RFC 9110 10.2.3](https://www.rfc-editor.org/rfc/rfc9110#section-10.2.3)
 */
export class RetryAfter extends AbstractDate {
  static override readonly fieldName = 'Retry-After';
  /** @internal */
  static override readonly grammar: Grammar<Time> = {
    expected: 'an HTTP date or digits',
    empty: null,
    parse(text) {
      const delay = parseDigits(text);
      // Any delay must give a date that `Date` can hold.
      return delay === undefined ? parseHttpDate(text) : now() + Math.min(delay, 2 ** 31);
    },
  };

  /** Takes a delay in seconds, or a date. */
  constructor(when?: number | Date | string) {
    super(typeof when === 'number' ? undefined : when);
    if (typeof when === 'number') this.setDeltaSeconds(when);
  }

  /** The seconds to wait: the delay, or what is left until the date. */
  getDeltaSeconds(): number {
    return parseDigits(trim(this.getFieldValue())) ?? Math.max(+this.date() / 1000 - now(), 0);
  }

  /** Sets a delay in seconds, in place of any date. */
  setDeltaSeconds(seconds: number): this {
    return this.write(checkCount(this, seconds, 'delay'));
  }
}
