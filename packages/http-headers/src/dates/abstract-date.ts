import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { refuse } from '../errors.ts';
import { formatHttpDate, parseHttpDate, type DateFormat } from '../syntax/http-date.ts';
import { checkDate } from '../syntax/time-string.ts';

/** Seconds since 1970, or `null` until a date is set. */
export type Time = number | null;

let dateFormat: DateFormat = 'RFC1123';

/**
 * A header whose value is a date, to the second. One that is given no date takes the time at which
 * it is first read. [RFC 9110 5.6.7](https://www.rfc-editor.org/rfc/rfc9110#section-5.6.7)
 */
export abstract class AbstractDate extends TypedHeader<Time> {
  /** `Sun, 06 Nov 1994 08:49:37 GMT`: the default, and the only form that HTTP lets senders use. */
  static readonly DATE_RFC1123 = 'RFC1123';
  /** `Sunday, 06-Nov-94 08:49:37 GMT` */
  static readonly DATE_RFC1036 = 'RFC1036';
  /** `Sun Nov  6 08:49:37 1994` */
  static readonly DATE_ANSIC = 'ANSIC';
  /** @internal */
  static override readonly grammar: Grammar<Time> = {
    expected: 'an HTTP date',
    empty: null,
    parse: parseHttpDate,
  };

  #format: DateFormat | undefined;

  constructor(date?: Date | string) {
    super();
    if (date !== undefined) this.setDate(date);
  }

  /** The header for a time in seconds since 1970. */
  static fromTimestamp<H extends AbstractDate>(this: new () => H, seconds: number): H {
    return new this().setDate(new Date(seconds * 1000));
  }

  /**
   * The header for an HTTP date, ISO 8601, `now`, `today`, `tomorrow`, `yesterday`, or offsets such
   * as `+2 days`. Text without a zone is in GMT.
   */
  static fromTimeString<H extends AbstractDate>(this: new () => H, time: string): H {
    return new this().setDate(time);
  }

  /** The form in which dates that the program sets are written. */
  static getDateFormat(): DateFormat {
    return dateFormat;
  }

  /** Chooses the form of the dates that the program sets from now on, in every date header. */
  static setDateFormat(format: DateFormat): void {
    if (!/^(?:RFC1123|RFC1036|ANSIC)$/.test(format)) refuse('date', 'a DATE_ format');
    dateFormat = format;
  }

  /** The value as it is sent: what was received, until the program changes it. */
  override getFieldValue(): string {
    this.#time();
    return super.getFieldValue();
  }

  /** The date as text: in the default form or, if the program set it, as it was then written. */
  getDate(): string {
    return formatHttpDate(this.#time(), this.#format);
  }

  /** Sets the date, from a `Date` or from any text that `fromTimeString` takes. */
  setDate(date: Date | string): this {
    const time = checkDate(this, date);
    this.#format = dateFormat;
    return this.write(formatHttpDate(time, dateFormat), time);
  }

  /** The date, as a new `Date`. */
  date(): Date {
    return new Date(this.#time() * 1000);
  }

  /** -1, 0 or 1, as this date is before, in the same second as, or after the given one. */
  compareTo(date: Date | string): number {
    return Math.sign(this.#time() - checkDate(this, date));
  }

  #time(): number {
    return this.value ?? this.setDate('now').#time();
  }
}
