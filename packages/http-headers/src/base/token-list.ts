import { refuse } from '../errors.ts';
import type { RepeatRule } from '../header.ts';
import { parseEach, split } from '../syntax/list.ts';
import { equalsIgnoreCase, toList } from '../syntax/text.ts';
import { parseToken } from '../syntax/token.ts';
import { TypedHeader } from './typed-header.ts';

/** A comma-separated list of tokens, which compare without case. */
export abstract class TokenList extends TypedHeader<readonly string[]> {
  /** The lines of this field make one list. */
  static readonly repeats: RepeatRule = 'list';

  constructor(values?: string | readonly string[]) {
    super({
      expected: 'a list of tokens',
      empty: [],
      parse: (text) => parseEach(split(text), (member) => this.parseMember(member)),
    });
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
    const added = this.checkMembers(values).filter(isNew);
    return added.length > 0 ? this.writeMembers([...this.value, ...added]) : this;
  }

  /** Removes each of these members. */
  remove(values: string | readonly string[]): this {
    const kept = this.value.filter(
      (member) => !toList(values).some((value) => equalsIgnoreCase(member, value)),
    );
    return kept.length < this.value.length ? this.writeMembers(kept) : this;
  }

  /** @internal A well-formed member, or `undefined`. */
  protected parseMember(text: string): string | undefined {
    return parseToken(text);
  }

  /** @internal */
  protected checkMembers(values: string | readonly string[]): string[] {
    return toList(values).map(
      (value) =>
        (typeof value === 'string' && this.parseMember(value)) ||
        refuse(this, 'one token as each member'),
    );
  }

  /** @internal */
  protected writeMembers(members: readonly string[]): this {
    return this.write(members.join(', '), members);
  }
}

/** A list of codings in the order that they were applied, where one may stand twice. */
export abstract class CodingList extends TokenList {
  /** Appends each coding, as applied after those before it. */
  override add(codings: string | readonly string[]): this {
    return this.writeMembers([...this.value, ...this.checkMembers(codings)]);
  }
}
