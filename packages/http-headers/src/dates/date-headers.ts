import type { Grammar } from '../base/typed-header.ts';
import { parseHttpDate } from '../syntax/http-date.ts';
import { AbstractDate, type Time } from './abstract-date.ts';

/** When a message was made. [RFC 9110 6.6.1](https://www.rfc-editor.org/rfc/rfc9110#section-6.6.1) */
export class DateHeader extends AbstractDate {
  static override readonly fieldName = 'Date';
}

/**
 * When a response goes stale. It is never malformed: what is no date, such as `0`, reads as 1970.
 * [RFC 9111 5.3](https://www.rfc-editor.org/rfc/rfc9111#section-5.3)
 */
export class Expires extends AbstractDate {
  static override readonly fieldName = 'Expires';
  /** @internal */
  static override readonly grammar: Grammar<Time> = {
    empty: null,
    parse: (text) => parseHttpDate(text) ?? 0,
  };
}

/** When the content last changed. [RFC 9110 8.8.2](https://www.rfc-editor.org/rfc/rfc9110#section-8.8.2) */
export class LastModified extends AbstractDate {
  static override readonly fieldName = 'Last-Modified';
}

/** Asks only for newer content. [RFC 9110 13.1.3](https://www.rfc-editor.org/rfc/rfc9110#section-13.1.3) */
export class IfModifiedSince extends AbstractDate {
  static override readonly fieldName = 'If-Modified-Since';
}

/** Acts only on content no newer. [RFC 9110 13.1.4](https://www.rfc-editor.org/rfc/rfc9110#section-13.1.4) */
export class IfUnmodifiedSince extends AbstractDate {
  static override readonly fieldName = 'If-Unmodified-Since';
}
