import { CountHeader } from '../base/count-header.ts';
import { checkCount } from '../syntax/integer.ts';

/** Bounds TRACE and OPTIONS. [RFC 9110 7.6.2](https://www.rfc-editor.org/rfc/rfc9110#section-7.6.2) */
export class MaxForwards extends CountHeader {
  static override readonly fieldName = 'Max-Forwards';

  /** How many more times the request may be forwarded. */
  getCount(): number {
    return this.value;
  }

  /** Sets how many more times the request may be forwarded. */
  setCount(count: number): this {
    return this.write(checkCount(this, count, 'value'));
  }
}
