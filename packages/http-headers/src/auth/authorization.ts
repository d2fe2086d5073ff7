import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import { attempt } from '../errors.ts';
import type { RepeatRule } from '../header.ts';
import { decode, encodeUtf8 } from '../syntax/bytes.ts';
import { equalsIgnoreCase } from '../syntax/text.ts';
import { formatChallenge, parseChallenges, type Challenge } from './challenge.ts';

/** A scheme with its token or parameters. [RFC 9110 11.4](https://www.rfc-editor.org/rfc/rfc9110#section-11.4) */
export abstract class Credentials extends TypedHeader<Challenge> {
  /** Several lines must agree. */
  static readonly repeats: RepeatRule = 'same';
  /** @internal */
  static override readonly grammar: Grammar<Challenge> = {
    expected: 'a scheme and credentials',
    empty: { scheme: '', token: undefined, parameters: {} },
    parse(text) {
      const all = parseChallenges(text);
      return all?.length === 1 ? all[0] : undefined;
    },
  };

  constructor(scheme?: string, tokenOrParameters: string | Readonly<Record<string, string>> = {}) {
    super();
    if (scheme === undefined) return;
    this.write(
      formatChallenge(this, scheme, tokenOrParameters, /^(?!(?:algorithm|userhash|nc|qop)$)/),
    );
  }

  /** The scheme as it was written. */
  getScheme(): string {
    return this.value.scheme;
  }

  /** Whether this is the scheme, in any case. */
  hasScheme(scheme: string): boolean {
    return equalsIgnoreCase(this.value.scheme, scheme);
  }

  /** The token that follows the scheme, as for Bearer. */
  getToken(): string | undefined {
    return this.value.token;
  }

  /** The parameters that follow the scheme, as for Digest, by lower-case name. */
  getParameters(): Record<string, string> {
    return this.copy().parameters;
  }

  /**
   * The user and password of well-formed Basic credentials, read as UTF-8 or else as Latin-1.
   * [RFC 7617](https://www.rfc-editor.org/rfc/rfc7617)
   */
  getBasic(): { user: string; password: string } | undefined {
    const bytes = (this.hasScheme('Basic') && attempt(() => atob(this.value.token ?? ''))) || '';
    const text = encodeUtf8(decode(bytes)) === bytes ? decode(bytes) : bytes;
    const [, user, password = ''] = /^([^:]*):(.*)$/s.exec(text) ?? [];
    return user === undefined ? undefined : { user, password };
  }
}

/** Credentials for the server. [RFC 9110 11.6.2](https://www.rfc-editor.org/rfc/rfc9110#section-11.6.2) */
export class Authorization extends Credentials {
  static override readonly fieldName = 'Authorization';
}

/** Credentials for a proxy. [RFC 9110 11.7.2](https://www.rfc-editor.org/rfc/rfc9110#section-11.7.2) */
export class ProxyAuthorization extends Credentials {
  static override readonly fieldName = 'Proxy-Authorization';
}
