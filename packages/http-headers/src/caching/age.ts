import { CountHeader } from '../base/count-header.ts';
import { checkCount } from '../syntax/integer.ts';

/** How long a response has been cached. [RFC 9111 5.1](https://www.rfc-editor.org/rfc/rfc9111#section-5.1) */
export class Age extends CountHeader {
  static override readonly fieldName = 'Age';

  /** The age in seconds. */
  getDeltaSeconds(): number {
    return this.value;
  }

  /** Sets the age in seconds. */
  setDeltaSeconds(seconds: number): this {
    return this.write(checkCount(this, seconds, 'value'));
  }
}
