import { checkCount, parseDigits } from '../syntax/integer.ts';
import { TypedHeader, type Grammar } from './typed-header.ts';

/** A header whose value is one whole number from 0. */
export abstract class CountHeader extends TypedHeader<number> {
  /** @internal */
  static override readonly grammar: Grammar<number> = {
    expected: 'digits',
    empty: 0,
    parse: parseDigits,
  };

  constructor(value?: number) {
    super();
    if (value !== undefined) this.write(checkCount(this, value, 'value'));
  }
}
