import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { check } from '../errors.ts';
import type { RepeatRule } from '../header.ts';
import { parseComment, skipComment } from '../syntax/comment.ts';
import { parseList } from '../syntax/list.ts';
import { checkText } from '../syntax/quoted-string.ts';
import { checkToken } from '../syntax/token.ts';

/** One intermediary that passed a message on. */
export interface ViaHop {
  /** The protocol by which it received the message. Where none is written, it is `HTTP`. */
  protocol: string;
  version: string;
  /** Its host and port, or a pseudonym. */
  receivedBy: string;
  comment?: string | undefined;
}

/** The intermediaries on the way. [RFC 9110 7.6.3](https://www.rfc-editor.org/rfc/rfc9110#section-7.6.3) */
export class Via extends TypedHeader<ViaHop[]> {
  static override readonly fieldName = 'Via';
  /** The lines of this field make one list. */
  static readonly repeats: RepeatRule = 'list';
  /** @internal */
  static override readonly grammar: Grammar<ViaHop[]> = {
    expected: 'a list of version host (comment)',
    empty: [],
    parse: (text) =>
      parseList(
        text,
        (member) => {
          const [, protocol = 'HTTP', version, receivedBy = '', written] =
            /^(?:([^\s/]+)\/)?([^\s/]+)\s+([^\s(]+)\s*(\(.*)?$/s.exec(member) ?? [];
          const comment = written && parseComment(written);
          if (!version || (written && comment === undefined)) return undefined;
          return { protocol, version, receivedBy, comment };
        },
        ',',
        skipComment,
      ),
  };

  constructor(hops: readonly (Omit<ViaHop, 'protocol'> & Partial<ViaHop>)[] = []) {
    super();
    for (const hop of hops) this.addHop(hop);
  }

  /** The hops, from the sender's end. */
  getHops(): ViaHop[] {
    return this.copy();
  }

  /** Appends a hop. */
  addHop(hop: Omit<ViaHop, 'protocol'> & Partial<ViaHop>): this {
    const { protocol = 'HTTP', version, receivedBy, comment } = hop;
    const prefix = protocol === 'HTTP' ? '' : `${checkToken(this, protocol, 'protocol')}/`;
    const host = check(this, receivedBy, /^[\w.:[\]-]+$/, 'a host');
    const note = comment && ` (${checkText(this, comment, 'comment').replace(/[()\\]/g, '\\$&')})`;
    return this.append(`${prefix}${checkToken(this, version, 'version')} ${host}${note ?? ''}`);
  }
}
