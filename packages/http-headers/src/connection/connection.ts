import { DirectiveList } from '../base/directive-list.ts';
import { TokenList } from '../base/token-list.ts';

/** Options for one connection. [RFC 9110 7.6.1](https://www.rfc-editor.org/rfc/rfc9110#section-7.6.1) */
export class Connection extends TokenList {
  static override readonly fieldName = 'Connection';

  /** Replaces the whole value with one option, or a list of them. */
  setValue(value: string): this {
    return this.write(value);
  }

  /** Whether `close` is absent. On HTTP/1.0, ask `has('keep-alive')` as well. */
  isPersistent(): boolean {
    return !this.has('close');
  }

  /** Lists `keep-alive` or `close` in place of the other, and keeps the other options. */
  setPersistent(persistent: boolean): this {
    return this.remove(persistent ? 'close' : 'keep-alive').add(
      persistent ? 'keep-alive' : 'close',
    );
  }
}

/** How long a connection stays open. [RFC 2068 19.7.1.1](https://www.rfc-editor.org/rfc/rfc2068#section-19.7.1.1) */
export class KeepAlive extends DirectiveList {
  static override readonly fieldName = 'Keep-Alive';

  /** The seconds for which it may be idle. */
  getTimeout(): number | undefined {
    return this.getNumber('timeout');
  }

  /** The number of requests that it may still carry. */
  getMax(): number | undefined {
    return this.getNumber('max');
  }
}
