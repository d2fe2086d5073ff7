import { TokenList } from '../base/token-list.ts';

/**
 * The request fields that a response depends on.
 * [RFC 9110 12.5.5](https://www.rfc-editor.org/rfc/rfc9110#section-12.5.5)
 */
export class Vary extends TokenList {
  static override readonly fieldName = 'Vary';

  /** Whether the response may depend on that field: it is listed, or `*` is. */
  variesOn(name: string): boolean {
    return this.has(name) || this.has('*');
  }
}
