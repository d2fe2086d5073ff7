// Challenges and credentials share one grammar: https://www.rfc-editor.org/rfc/rfc9110#section-11
import { check } from '../errors.ts';
import type { Header } from '../header.ts';
import { split } from '../syntax/list.ts';
import { checkParameters, formatPairs, parseParameter } from '../syntax/parameters.ts';
import { splitPair, toRecord, trim } from '../syntax/text.ts';
import { checkToken, TOKEN } from '../syntax/token.ts';

/** An authentication scheme, with either a token or parameters. */
export interface Challenge {
  /** As it was written. Schemes compare without case. */
  scheme: string;
  token: string | undefined;
  /** By lower-case name. */
  parameters: Record<string, string>;
}

/** Wider than token68, as API keys hold `:` and `|`, but never to be taken for a parameter. */
const OPAQUE = /^[!#-+\--<>-~]+=*$/;

/** Reads a list in which commas part both the challenges and their parameters. */
export function parseChallenges(text: string): Challenge[] | undefined {
  const challenges: Challenge[] = [];
  for (const member of split(text)) {
    let parameter = parseParameter(member);
    if (!parameter) {
      const [scheme, rest = ''] = splitPair(member, ' ');
      const token = OPAQUE.test(rest) ? rest : undefined;
      if (!TOKEN.test(scheme)) return undefined;
      challenges.push({ scheme, token, parameters: toRecord([]) });
      if (rest === '' || token) continue;
      parameter = parseParameter(rest);
    }
    const last = challenges.at(-1);
    if (!parameter || !last || last.token || parameter[0] in last.parameters) return undefined;
    last.parameters[parameter[0]] = parameter[1];
  }
  return challenges;
}

/**
 * Checks and writes a scheme with its token or parameters. `quoted` matches the names whose
 * values are always quoted: all but those that Digest (RFC 7616) wants as tokens.
 */
export function formatChallenge(
  header: Header,
  scheme: string,
  data: string | Readonly<Record<string, string>>,
  quoted: RegExp,
): string {
  checkToken(header, scheme, 'scheme');
  if (typeof data === 'string') {
    return `${scheme} ${check(header, data, OPAQUE, 'one token')}`;
  }
  return trim(`${scheme} ${formatPairs(checkParameters(header, data), quoted).join(', ')}`);
}
