import { TokenList } from '../base/token-list.ts';
import { checkToken } from '../syntax/token.ts';

/** The range units that a server knows. [RFC 9110 14.3](https://www.rfc-editor.org/rfc/rfc9110#section-14.3) */
export class AcceptRanges extends TokenList {
  static override readonly fieldName = 'Accept-Ranges';

  /** The first unit, such as `bytes` or `none`. */
  getRangeUnit(): string | undefined {
    return this.value[0];
  }

  /** Makes this the only unit. */
  setRangeUnit(unit: string): this {
    return this.write(checkToken(this, unit, 'unit'));
  }
}
