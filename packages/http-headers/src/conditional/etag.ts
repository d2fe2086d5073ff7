import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { checkObject } from '../errors.ts';
import {
  checkEntityTag,
  isWeak,
  matchesStrong,
  matchesWeak,
  parseEntityTag,
} from '../syntax/entity-tag.ts';

/**
 * The entity tag of a representation. Wherever a tag is asked for, it may be an `Etag`, a written
 * tag (`"v1"`, `W/"v1"`) or a strong tag's content (`v1`).
 * [RFC 9110 8.8.3](https://www.rfc-editor.org/rfc/rfc9110#section-8.8.3)
 */
export class Etag extends TypedHeader<string> {
  static override readonly fieldName = 'ETag';
  /** @internal */
  static override readonly grammar: Grammar<string> = {
    expected: '"tag" or W/"tag"',
    empty: '',
    parse: parseEntityTag,
  };

  constructor(tag?: string, options: { weak?: boolean } = {}) {
    super();
    if (tag === undefined) return;
    const written = checkEntityTag(this, tag);
    this.write(checkObject(this, options).weak && !isWeak(written) ? `W/${written}` : written);
  }

  /** What stands between the quotes. */
  getTag(): string {
    return this.value.slice(this.isWeak() ? 3 : 1, -1);
  }

  /** Whether the tag stands for the same meaning only, and not for the same bytes. */
  isWeak(): boolean {
    return isWeak(this.value);
  }

  /** Strong comparison: the tags are the same, and neither is weak. */
  matchesStrong(tag: Etag | string): boolean {
    return matchesStrong(this.value, checkEntityTag(this, tag));
  }

  /** Weak comparison: the tags are the same but for their weakness. */
  matchesWeak(tag: Etag | string): boolean {
    return matchesWeak(this.value, checkEntityTag(this, tag));
  }
}
