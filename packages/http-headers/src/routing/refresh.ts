import type { UriInput } from '@mortise/uri';
import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { checkCount, parseDigits } from '../syntax/integer.ts';
import { checkUri } from './uri-reference.ts';

type Reload = readonly [seconds: number, uri?: string];

/**
 * Reloads or redirects after a delay.
 * [HTML](https://html.spec.whatwg.org/multipage/semantics.html#shared-declarative-refresh-steps)
 */
export class Refresh extends TypedHeader<Reload> {
  static override readonly fieldName = 'Refresh';
  /** @internal */
  static override readonly grammar: Grammar<Reload> = {
    expected: 'seconds; url=uri',
    empty: [0],
    parse(text) {
      const [, digits, target = ''] =
        /^(\d+)(?:\.\d*)?(?:[\s;,]+(?:url\s*=\s*)?(.*))?$/is.exec(text) ?? [];
      const uri = /^["']/.test(target) ? target.split(target[0]!)[1] : target;
      return digits ? [parseDigits(digits)!, uri || undefined] : undefined;
    },
  };

  constructor(seconds?: number, uri?: UriInput) {
    super();
    if (seconds === undefined) return;
    // A quote at the start would be read as enclosing the reference.
    const target = uri === undefined ? '' : String(checkUri(this, uri)).replace(/^'/, '%27');
    this.write(`${checkCount(this, seconds, 'delay')}${target && `; url=${target}`}`);
  }

  /** The delay in whole seconds. */
  getDeltaSeconds(): number {
    return this.value[0];
  }

  /** Where to go, or `undefined` for the same page. */
  getUri(): string | undefined {
    return this.value[1];
  }
}
