import { CountHeader } from '../base/count-header.ts';
import type { Grammar } from '../base/typed-header.ts';
import type { RepeatRule } from '../header.ts';
import { checkCount, parseDigits } from '../syntax/integer.ts';

/** The size of the content. [RFC 9110 8.6](https://www.rfc-editor.org/rfc/rfc9110#section-8.6) */
export class ContentLength extends CountHeader {
  static override readonly fieldName = 'Content-Length';
  /** Several lines must agree. */
  static readonly repeats: RepeatRule = 'same';
  /** @internal */
  static override readonly grammar: Grammar<number> = {
    expected: 'digits',
    empty: 0,
    // A length that frames a message must be exact.
    parse: (text) => (+text < 2 ** 53 ? parseDigits(text) : undefined),
  };

  /** The number of bytes. */
  getLength(): number {
    return this.value;
  }

  /** Sets the number of bytes. */
  setLength(length: number): this {
    return this.write(checkCount(this, length, 'value'));
  }
}
