import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import type { RepeatRule } from '../header.ts';
import {
  checkEntityTag,
  matchesStrong,
  matchesWeak,
  parseEntityTag,
  skipEntityTag,
} from '../syntax/entity-tag.ts';
import { parseList } from '../syntax/list.ts';
import { toList } from '../syntax/text.ts';
import type { Etag } from './etag.ts';

/** `*`, or a list of entity tags. */
export abstract class TagList extends TypedHeader<string[]> {
  /** The lines of this field make one list. */
  static readonly repeats: RepeatRule = 'list';
  /** @internal */
  static override readonly grammar: Grammar<string[]> = {
    expected: '* or a list of "tag"',
    empty: [],
    parse: (text) => (text === '*' ? [text] : parseList(text, parseEntityTag, ',', skipEntityTag)),
  };

  constructor(tags?: Etag | string | readonly (Etag | string)[]) {
    super();
    if (tags === undefined) return;
    const written = toList(tags).map((tag) => (tag === '*' ? tag : checkEntityTag(this, tag)));
    this.write(written.join(', '));
  }

  /** Whether the value is `*`, which any current representation matches. */
  isWildcard(): boolean {
    return this.value[0] === '*';
  }

  /** The tags as they are written, quotes and all. There are none for `*`. */
  getTags(): string[] {
    return this.isWildcard() ? [] : this.copy();
  }

  /** @internal */
  protected matchesBy(compare: typeof matchesWeak, tag: Etag | string | undefined): boolean {
    const current = tag === undefined ? '' : checkEntityTag(this, tag);
    return this.value.some((other) => other === '*' || compare(other, current));
  }
}

/** Acts only on a known version. [RFC 9110 13.1.1](https://www.rfc-editor.org/rfc/rfc9110#section-13.1.1) */
export class IfMatch extends TagList {
  static override readonly fieldName = 'If-Match';

  /** Whether a representation with this tag is listed, by strong comparison. */
  matches(tag: Etag | string | undefined): boolean {
    return this.matchesBy(matchesStrong, tag);
  }
}

/** Acts only on another version. [RFC 9110 13.1.2](https://www.rfc-editor.org/rfc/rfc9110#section-13.1.2) */
export class IfNoneMatch extends TagList {
  static override readonly fieldName = 'If-None-Match';

  /** Whether a representation with this tag is listed, by weak comparison: the client has it. */
  matches(tag: Etag | string | undefined): boolean {
    return this.matchesBy(matchesWeak, tag);
  }
}
