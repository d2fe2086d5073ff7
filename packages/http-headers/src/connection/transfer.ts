import { CodingList, TokenList } from '../base/token-list.ts';
import { equalsIgnoreCase } from '../syntax/text.ts';

/** The codings applied for one hop. [RFC 9112 6.1](https://www.rfc-editor.org/rfc/rfc9112#section-6.1) */
export class TransferEncoding extends CodingList {
  static override readonly fieldName = 'Transfer-Encoding';

  /** Whether the last coding is `chunked`, which then frames the message. */
  isChunked(): boolean {
    return equalsIgnoreCase(this.value.at(-1) ?? '', 'chunked');
  }
}

/** The fields that will follow the content. [RFC 9110 6.6.2](https://www.rfc-editor.org/rfc/rfc9110#section-6.6.2) */
export class Trailer extends TokenList {
  static override readonly fieldName = 'Trailer';
}
