import { AbstractAccept } from './abstract-accept.ts';

/** The charsets that a client accepts. [RFC 9110 12.5.2](https://www.rfc-editor.org/rfc/rfc9110#section-12.5.2) */
export class AcceptCharset extends AbstractAccept {
  static override readonly fieldName = 'Accept-Charset';

  /** Adds a charset, with a weight from 0 to 1. */
  addCharset(charset: string, priority?: number): this {
    return this.addRange(charset, priority);
  }

  /** Whether the charset is acceptable, by name or by a wildcard. */
  hasCharset(charset: string): boolean {
    return !!this.match(charset);
  }
}
