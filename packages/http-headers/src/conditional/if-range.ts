import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { refuse } from '../errors.ts';
import { checkEntityTag, isWeak, matchesStrong, parseEntityTag } from '../syntax/entity-tag.ts';
import { formatHttpDate, parseHttpDate } from '../syntax/http-date.ts';
import { checkDate } from '../syntax/time-string.ts';
import type { Etag } from './etag.ts';
import type { Validators } from './preconditions.ts';

/** A written tag, a time in seconds, or `false` for neither. */
type Validator = string | number | false;

/**
 * Asks for a range only of a known version. A value that is neither a tag nor a date never matches.
 * [RFC 9110 13.1.5](https://www.rfc-editor.org/rfc/rfc9110#section-13.1.5)
 */
export class IfRange extends TypedHeader<Validator> {
  static override readonly fieldName = 'If-Range';
  /**
   * @internal Any text is read. Were a malformed value to look absent, a server would send a part of the new
   * content to a client that holds the old.
   */
  static override readonly grammar: Grammar<Validator> = {
    empty: false,
    parse: (text) => parseEntityTag(text) ?? parseHttpDate(text) ?? false,
  };

  /** Takes a strong tag, or a `Date`. */
  constructor(validator?: Etag | string | Date) {
    super();
    if (validator === undefined) return;
    const isDate = typeof validator === 'object' && 'getTime' in validator;
    const text = isDate
      ? formatHttpDate(checkDate(this, validator))
      : checkEntityTag(this, validator);
    this.write(isWeak(text) ? refuse(this, 'a strong tag') : text);
  }

  /** The tag as it is written, if the value is one. */
  getTag(): string | undefined {
    return typeof this.value === 'string' ? this.value : undefined;
  }

  /** The date, if the value is one. */
  date(): Date | undefined {
    return typeof this.value === 'number' ? new Date(this.value * 1000) : undefined;
  }

  /** Whether the range may be sent: the tag matches strongly, or the date to the second. */
  matches({ etag = null, lastModified }: Validators): boolean {
    const { value } = this;
    if (typeof value !== 'string') return !!lastModified && checkDate(this, lastModified) === value;
    return etag !== null && matchesStrong(value, checkEntityTag(this, etag));
  }
}
