import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { check } from '../errors.ts';
import { checkText, quote, unquote } from '../syntax/quoted-string.ts';
import { trim } from '../syntax/text.ts';

type Mailbox = readonly [address: string, name?: string];

const ADDRESS = /^(?:[^\0- "(),:;<>@\x7f]+|"[^\0-\x1f"<>\\]*")@[^\0- "(),;<>@\x7f]+$/;

const GRAMMAR: Grammar<Mailbox> = {
  expected: 'user@host, or a name and <user@host>',
  empty: [''],
  parse(text) {
    // Crawlers also write the older form, `user@host (name)`.
    const [, bare, comment] = /^([^ (]+) *\(([^()]*)\)$/.exec(text) ?? [];
    const open = text.endsWith('>') ? text.lastIndexOf('<') : -1;
    const address = open < 0 ? (bare ?? text) : text.slice(open + 1, -1);
    const name = open < 0 ? (comment ?? '') : trim(text, 0, open);
    return ADDRESS.test(address) ? [address, (unquote(name) ?? name) || undefined] : undefined;
  },
};

/** Who runs the client. [RFC 9110 10.1.2](https://www.rfc-editor.org/rfc/rfc9110#section-10.1.2) */
export class From extends TypedHeader<Mailbox> {
  static override readonly fieldName = 'From';

  constructor(address?: string, name?: string) {
    super(GRAMMAR);
    if (address === undefined) return;
    check(this, address, ADDRESS, 'user@host as the address');
    this.write(name ? `${quote(checkText(this, name, 'name'))} <${address}>` : address);
  }

  /** The e-mail address. */
  getAddress(): string {
    return this.value[0];
  }

  /** The name that is written with the address. */
  getName(): string | undefined {
    return this.value[1];
  }
}
