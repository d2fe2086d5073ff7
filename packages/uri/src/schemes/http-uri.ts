import { requireText } from '../limits.ts';
import { indexFrom } from '../parts.ts';
import { decodeText, encodeText } from '../percent.ts';
import { defaultPortOf, rulesOf } from '../rules.ts';
import { MAX_TCP_PORT } from '../uri-syntax.ts';
import { Uri } from '../uri.ts';

/** An `http` or `https` URI, or a relative reference. https://www.rfc-editor.org/rfc/rfc9110#section-4.2 */
export class HttpUri extends Uri {
  protected static override validSchemes: readonly string[] = ['http', 'https'];
  protected static override defaultPorts: Readonly<Record<string, number>> = {
    http: 80,
    https: 443,
  };
  /** `HOST_DNS_OR_IPV4_OR_IPV6_OR_REGNAME`: names such as `db_1` are common on private networks. */
  protected static override validHostTypes: number = 27;
  /** @internal */
  static override maxPort = MAX_TCP_PORT;

  /** Whether a host is a DNS name or an IP address, or else of the types that are given. */
  static override validateHost(
    host: string,
    allowed: number = Uri.HOST_DNS_OR_IPV4_OR_IPV6,
  ): boolean {
    return super.validateHost(host, allowed);
  }

  /** The user name, decoded, or `null` where there is no user info. */
  getUser(): string | null {
    const [user] = this.#credentials();
    return user && decodeText(user);
  }

  /** Sets or removes the user name, from plain text. The password stays. */
  setUser(user: string | null): this {
    return this.#setCredentials(encodeCredential(user), this.#credentials()[1]);
  }

  /** The password, decoded, or `null`. */
  getPassword(): string | null {
    const [, password] = this.#credentials();
    return password && decodeText(password);
  }

  /** Sets or removes the password, from plain text. The user name stays. */
  setPassword(password: string | null): this {
    const [user, old] = this.#credentials();
    // An empty name that only stood before a password goes with it.
    return this.#setCredentials(old === null ? user : user || null, encodeCredential(password));
  }

  #credentials(): [user: string | null, password: string | null] {
    const userInfo = this.getUserInfo();
    if (userInfo === null) return [null, null];
    const colon = indexFrom(userInfo, ':', 0);
    return [userInfo.slice(0, colon), colon < userInfo.length ? userInfo.slice(colon + 1) : null];
  }

  #setCredentials(user: string | null, password: string | null): this {
    return this.setUserInfo(password === null ? user : `${user ?? ''}:${password}`);
  }

  /** The port, or else the scheme's default, which is not printed. */
  override getPort(): number | null {
    return super.getPort() ?? defaultPortOf(this.getScheme(), rulesOf(this));
  }

  /** Also requires a host wherever there is a scheme, and never an empty one. */
  override isValid(): boolean {
    const host = this.getHost();
    return (host === null ? !this.isAbsolute() : host !== '') && super.isValid();
  }

  /** Also drops a default port, and makes an empty path `/`. https://www.rfc-editor.org/rfc/rfc9110#section-4.2.3 */
  override normalize(): this {
    super.normalize();
    return this.getHost() !== null && this.getPath() === '' ? this.setPath('/') : this;
  }
}

function encodeCredential(text: string | null): string | null {
  return text === null ? null : encodeText(requireText('userInfo', text));
}
