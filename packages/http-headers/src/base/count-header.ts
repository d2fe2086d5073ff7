import { checkCount, parseDigits } from '../syntax/integer.ts';
import { TypedHeader, type Grammar } from './typed-header.ts';

const DIGITS: Grammar<number> = { expected: 'digits', empty: 0, parse: parseDigits };

/** A header whose value is one whole number from 0. */
export abstract class CountHeader extends TypedHeader<number> {
  /** @internal */
  constructor(count?: number, grammar = DIGITS) {
    super(grammar);
    if (count !== undefined) this.writeCount(count);
  }

  /** @internal */
  protected writeCount(count: number): this {
    return this.write(`${checkCount(this, count, 'value')}`);
  }
}
