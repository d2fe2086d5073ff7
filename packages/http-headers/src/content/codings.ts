import { CodingList } from '../base/token-list.ts';
import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { TOKEN } from '../syntax/token.ts';

/** The codings applied to the content. [RFC 9110 8.4](https://www.rfc-editor.org/rfc/rfc9110#section-8.4) */
export class ContentEncoding extends CodingList {
  static override readonly fieldName = 'Content-Encoding';
}

/** How a MIME part is encoded. [RFC 2045 6](https://www.rfc-editor.org/rfc/rfc2045#section-6) */
export class ContentTransferEncoding extends TypedHeader<string> {
  static override readonly fieldName = 'Content-Transfer-Encoding';
  /** @internal */
  static override readonly grammar: Grammar<string> = {
    expected: 'a token',
    empty: '',
    parse: (text) => (TOKEN.test(text) ? text : undefined),
  };

  constructor(mechanism?: string) {
    super();
    if (mechanism !== undefined) this.write(mechanism);
  }

  /** `base64`, `binary` or another mechanism, in lower case. */
  getMechanism(): string {
    return this.value.toLowerCase();
  }
}
