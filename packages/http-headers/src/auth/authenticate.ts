import { DirectiveList } from '../base/directive-list.ts';
import { TypedHeader, type Grammar } from '../base/typed-header.ts';
import type { RepeatRule } from '../header.ts';
import { formatChallenge, parseChallenges, type Challenge } from './challenge.ts';

/** The ways in which a client may authenticate. */
export abstract class ChallengeList extends TypedHeader<Challenge[]> {
  /** The lines of this field make one list. */
  static readonly repeats: RepeatRule = 'list';
  /** @internal */
  static override readonly grammar: Grammar<Challenge[]> = {
    expected: 'a list of challenges',
    empty: [],
    parse: parseChallenges,
  };

  /** Takes the first challenge. */
  constructor(scheme?: string, tokenOrParameters?: string | Readonly<Record<string, string>>) {
    super();
    if (scheme !== undefined) this.addChallenge(scheme, tokenOrParameters);
  }

  /** The challenges, in order. */
  getChallenges(): Challenge[] {
    return this.copy();
  }

  /** Appends a challenge. */
  addChallenge(
    scheme: string,
    tokenOrParameters: string | Readonly<Record<string, string>> = {},
  ): this {
    const text = formatChallenge(
      this,
      scheme,
      tokenOrParameters,
      /^(?!(?:algorithm|userhash|stale)$)/,
    );
    return this.append(text);
  }

  /** This header and others of its field, a line each, with CRLF between the lines. */
  toStringMultipleHeaders(headers: readonly this[]): string {
    return [this, ...headers].join('\r\n');
  }
}

/** A server's challenges. [RFC 9110 11.6.1](https://www.rfc-editor.org/rfc/rfc9110#section-11.6.1) */
export class WWWAuthenticate extends ChallengeList {
  static override readonly fieldName = 'WWW-Authenticate';
}

/** A proxy's challenges. [RFC 9110 11.7.1](https://www.rfc-editor.org/rfc/rfc9110#section-11.7.1) */
export class ProxyAuthenticate extends ChallengeList {
  static override readonly fieldName = 'Proxy-Authenticate';
}

/**
 * What a server adds once it has accepted credentials.
 * [RFC 9110 11.6.3](https://www.rfc-editor.org/rfc/rfc9110#section-11.6.3)
 */
export class AuthenticationInfo extends DirectiveList {
  static override readonly fieldName = 'Authentication-Info';
}
