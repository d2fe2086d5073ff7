import { refuse } from '../errors.ts';
import type { RepeatRule } from '../header.ts';
import { parseList } from '../syntax/list.ts';
import { equalsIgnoreCase, toList } from '../syntax/text.ts';
import { TOKEN } from '../syntax/token.ts';
import { TypedHeader, type Grammar } from './typed-header.ts';

/** A comma-separated list of tokens, which compare without case. */
export abstract class TokenList extends TypedHeader<readonly string[]> {
  /** The lines of this field make one list. */
  static readonly repeats: RepeatRule = 'list';
  /** @internal */
  static override readonly grammar: Grammar<readonly string[]> = {
    expected: 'a list of tokens',
    empty: [],
    parse: (text) => parseList(text, (member) => (TOKEN.test(member) ? member : undefined)),
  };

  constructor(values?: string | readonly string[]) {
    super();
    if (values !== undefined) this.add(values);
  }

  /** The members, in order and in the case that they were written. */
  getValues(): string[] {
    return [...this.value];
  }

  /** Whether the list has this member. */
  has(value: string): boolean {
    return this.value.some((member) => equalsIgnoreCase(member, value));
  }

  /** Appends each member that the list does not have yet. */
  add(values: string | readonly string[]): this {
    const seen = new Set(this.value.map((member) => member.toLowerCase()));
    const isNew = (member: string): boolean => seen.size < seen.add(member.toLowerCase()).size;
    return this.append(this.checkMembers(values).filter(isNew).join(', '));
  }

  /** Removes each of these members. */
  remove(values: string | readonly string[]): this {
    const kept = this.value.filter(
      (member) => !toList(values).some((value) => equalsIgnoreCase(member, value)),
    );
    return kept.length < this.value.length ? this.write(kept.join(', ')) : this;
  }

  /** @internal */
  protected checkMembers(values: string | readonly string[]): string[] {
    const { grammar } = this.constructor as typeof TokenList;
    return toList(values).map((value) =>
      typeof value === 'string' && grammar.parse(value)?.[0] === value
        ? value
        : refuse(this, 'one token in each item'),
    );
  }
}

/** A list of codings in the order that they were applied, where one may stand twice. */
export abstract class CodingList extends TokenList {
  /** Appends each coding, as applied after those before it. */
  override add(codings: string | readonly string[]): this {
    return this.append(this.checkMembers(codings).join(', '));
  }
}
