import { fail } from '../errors.ts';
import { decodeText, encodeText } from '../percent.ts';
import type { QueryLimits } from '../query/limits.ts';
import type { QueryObject } from '../query/nested.ts';
import { Uri } from '../uri.ts';

/** All that RFC 6068, section 2, reserves in an address, and each `@` but the one before the domain. */
const RESERVED_IN_ADDRESS = /[^\w.~!$'()*+@-]+|@(?=[^@]*@)/g;

/** A `mailto` URI. Its query holds fields such as `subject`. https://www.rfc-editor.org/rfc/rfc6068 */
export class MailtoUri extends Uri {
  protected static override validSchemes: readonly string[] = ['mailto'];

  /** The addresses before the `?`, decoded. A `to` field of the query is not among them. */
  getEmails(): string[] {
    return this.getPath()
      .split(',')
      .map((address) => decodeText(address).trim())
      .filter((address) => address !== '');
  }

  /** Sets the addresses, from plain text, and the scheme where there is none yet. */
  setEmails(emails: readonly string[]): this {
    if (!Array.isArray(emails) || !emails.every(isAddress)) {
      fail('path', 0, 'a list of addresses of the form name@domain', 'INVALID_VALUE');
    }
    const path = emails.map((email) => email.replace(RESERVED_IN_ADDRESS, encodeText)).join(',');
    return this.setPath(path).setScheme(this.getScheme() ?? 'mailto');
  }

  /** The fields. A `+` is not a space here. https://www.rfc-editor.org/rfc/rfc6068#section-5 */
  override getQueryAsArray(limits?: QueryLimits): QueryObject {
    return this.#withPlusEncoded().getQueryAsArray(limits);
  }

  /** The first field of that name. A `+` is not a space here. */
  override getQueryParam(name: string): string | null {
    return this.#withPlusEncoded().getQueryParam(name);
  }

  #withPlusEncoded(): Uri {
    return new Uri().setQuery(this.getQuery()?.replaceAll('+', '%2B') ?? null);
  }

  /** Also requires that there is no host, and that each address has a name and a domain. */
  override isValid(): boolean {
    return this.getHost() === null && this.getEmails().every(isAddress) && super.isValid();
  }
}

/** Only the outline is judged. A line break would start another field of the message. */
function isAddress(email: unknown): boolean {
  return typeof email === 'string' && /[^@]@[^@\s]+$/.test(email) && !/^\s|\p{Cc}/u.test(email);
}
