import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { check } from '../errors.ts';
import { checkText, quote, unquote } from '../syntax/quoted-string.ts';
import { trim } from '../syntax/text.ts';

const ADDRESS = /^[^\s<>,@]+@[^\s<>,@]+$/;

type Mailbox = readonly [address: string, name?: string];

/** Who runs the client. [RFC 9110 10.1.2](https://www.rfc-editor.org/rfc/rfc9110#section-10.1.2) */
export class From extends TypedHeader<Mailbox> {
  static override readonly fieldName = 'From';
  /** @internal */
  static override readonly grammar: Grammar<Mailbox> = {
    expected: 'user@host',
    empty: [''],
    parse(text) {
      const [, before = '', address = text] = /^(.*)<([^<]*)>$/s.exec(text) ?? [];
      const name = trim(before);
      return ADDRESS.test(address) ? [address, unquote(name) ?? name] : undefined;
    },
  };

  constructor(address?: string, name?: string) {
    super();
    if (address === undefined) return;
    check(this, address, ADDRESS, 'user@host');
    this.write(name ? `${quote(checkText(this, name, 'name'))} <${address}>` : address);
  }

  /** The e-mail address. */
  getAddress(): string {
    return this.value[0];
  }

  /** The name that is written before the address. */
  getName(): string | undefined {
    return this.value[1] || undefined;
  }
}
