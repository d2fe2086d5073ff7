import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { check } from '../errors.ts';
import type { RepeatRule } from '../header.ts';
import { formatComment, parseComment, skipComment } from '../syntax/comment.ts';
import { append, parseEach, split } from '../syntax/list.ts';
import { checkToken, TOKEN } from '../syntax/token.ts';

/** One intermediary that passed a message on. */
export interface ViaHop {
  /** The protocol by which it received the message. Where none is written, it is `HTTP`. */
  protocol: string;
  version: string;
  /** Its host and port, or a pseudonym. */
  receivedBy: string;
  comment?: string;
}

const RECEIVED_BY = /^[\w!#$%&'*+.^`|~:[\]-]+$/;

const GRAMMAR: Grammar<readonly ViaHop[]> = {
  expected: 'a list of version, host and an optional (comment)',
  empty: [],
  parse: (text) => parseEach(split(text, ',', skipComment), parseHop),
};

function parseHop(member: string): ViaHop | undefined {
  const [received = '', receivedBy = '', written, extra] = split(member, ' \t', skipComment);
  const slash = received.indexOf('/');
  const protocol = slash < 0 ? 'HTTP' : received.slice(0, slash);
  const version = received.slice(slash + 1);
  const comment = written && parseComment(written);
  const isValid = TOKEN.test(protocol) && TOKEN.test(version) && RECEIVED_BY.test(receivedBy);
  if (!isValid || extra || (written && comment === undefined)) return undefined;
  return { protocol, version, receivedBy, ...(written && { comment }) };
}

/** The intermediaries on the way. [RFC 9110 7.6.3](https://www.rfc-editor.org/rfc/rfc9110#section-7.6.3) */
export class Via extends TypedHeader<readonly ViaHop[]> {
  static override readonly fieldName = 'Via';
  /** The lines of this field make one list. */
  static readonly repeats: RepeatRule = 'list';

  constructor(hops: readonly (Omit<ViaHop, 'protocol'> & Partial<ViaHop>)[] = []) {
    super(GRAMMAR);
    for (const hop of hops) this.addHop(hop);
  }

  /** The hops, from the sender's end. */
  getHops(): ViaHop[] {
    return this.value.map((hop) => ({ ...hop }));
  }

  /** Appends a hop. */
  addHop(hop: Omit<ViaHop, 'protocol'> & Partial<ViaHop>): this {
    const { protocol = 'HTTP', version, receivedBy, comment } = hop;
    const prefix = protocol === 'HTTP' ? '' : `${checkToken(this, protocol, 'protocol')}/`;
    const words = [
      prefix + checkToken(this, version, 'version'),
      check(this, receivedBy, RECEIVED_BY, 'a host or a pseudonym'),
    ];
    if (comment !== undefined) words.push(formatComment(this, comment));
    return this.write(append(this.getFieldValue(), words.join(' ')));
  }
}
