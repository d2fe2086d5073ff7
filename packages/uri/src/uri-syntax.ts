import { removeDotSegments } from './dot-segments.ts';
import { isValidPart, NOT_PATH, NOT_QUERY, NOT_USER_INFO } from './grammar.ts';
import { isHostOfType } from './host.ts';
import { requireText } from './limits.ts';
import { allowsScheme } from './rules.ts';
import { split } from './parts.ts';
import { encodePart } from './percent.ts';

export const MAX_TCP_PORT = 65_535;

/** The constants and static helpers of `Uri`: all that needs no instance. */
export abstract class UriSyntax {
  /** The unreserved characters, as the body of a regular-expression class. */
  static readonly CHAR_UNRESERVED = 'a-zA-Z0-9_\\-.~';
  /** The delimiters between parts, as the body of a regular-expression class. */
  static readonly CHAR_GEN_DELIMS = ':\\/?#\\[\\]@';
  /** The delimiters within a part, as the body of a regular-expression class. */
  static readonly CHAR_SUB_DELIMS = "!$&'\\(\\)*+,;=";
  /** Both kinds of delimiter, as the body of a regular-expression class. */
  static readonly CHAR_RESERVED = ":\\/?#\\[\\]@!$&'\\(\\)*+,;=";
  /** The sub-delimiters that mean nothing in a form, as the body of a regular-expression class. */
  static readonly CHAR_QUERY_DELIMS = "!$'\\(\\)*,";

  /** Host mask: four decimal numbers. */
  static readonly HOST_IPV4 = 1;
  /** Host mask: an IPv6 address in brackets, with or without a zone. */
  static readonly HOST_IPV6 = 2;
  /** Host mask: a literal such as `[v7.a]`. */
  static readonly HOST_IPVFUTURE = 4;
  /** Host mask: any IP address. */
  static readonly HOST_IPVANY = 7;
  /** Host mask: a DNS host name, which may be international. */
  static readonly HOST_DNS = 8;
  /** Host mask: `HOST_DNS | HOST_IPV4`. */
  static readonly HOST_DNS_OR_IPV4 = 9;
  /** Host mask: `HOST_DNS | HOST_IPV6`. */
  static readonly HOST_DNS_OR_IPV6 = 10;
  /** Host mask: `HOST_DNS | HOST_IPV4 | HOST_IPV6`. */
  static readonly HOST_DNS_OR_IPV4_OR_IPV6 = 11;
  /** Host mask: `HOST_DNS | HOST_IPVANY`. */
  static readonly HOST_DNS_OR_IPVANY = 15;
  /** Host mask: any registered name, such as `db_1` or the empty one. */
  static readonly HOST_REGNAME = 16;
  /** Host mask: all but `HOST_IPVFUTURE`. */
  static readonly HOST_DNS_OR_IPV4_OR_IPV6_OR_REGNAME = 27;
  /** Host mask: any host. */
  static readonly HOST_ALL = 31;

  /** The schemes that the class takes, in lower case. An empty list allows any. */
  protected static validSchemes: readonly string[] = [];
  /** The port that `normalize` drops, for each scheme in lower case. */
  protected static defaultPorts: Readonly<Record<string, number>> = {};
  /** The hosts that the class takes, as a union of the `HOST_` masks. */
  protected static validHostTypes: number = 31;
  /** @internal */
  static maxPort: number | undefined;

  /** The scheme that a text starts with, or `null`. The rest of the text is not judged. */
  static parseScheme(text: string): string | null {
    const { scheme } = split(requireText('reference', text).trim());
    return isValidPart('scheme', scheme) ? scheme : null;
  }

  /** Removes `.` and `..` segments. https://www.rfc-editor.org/rfc/rfc3986#section-5.2.4 */
  static removePathDotSegments(path: string): string {
    return removeDotSegments(requireText('path', path));
  }

  /** Percent-encodes what may not stand in user info. Colons and escapes stay. */
  static encodeUserInfo(userInfo: string): string {
    return encodePart(requireText('userInfo', userInfo), NOT_USER_INFO);
  }

  /** Percent-encodes what may not stand in a path. Slashes and escapes stay. */
  static encodePath(path: string): string {
    return encodePart(requireText('path', path), NOT_PATH);
  }

  /** Percent-encodes what may not stand in a query or a fragment. `&`, `=` and escapes stay. */
  static encodeQueryFragment(text: string): string {
    return encodePart(requireText('query', text), NOT_QUERY);
  }

  /** Whether a scheme is well formed, and one that this class takes. */
  static validateScheme(scheme: string): boolean {
    return isValidPart('scheme', scheme) && allowsScheme(scheme, this.validSchemes);
  }

  /** Whether user info needs no encoding. https://www.rfc-editor.org/rfc/rfc3986#section-3.2.1 */
  static validateUserInfo(userInfo: string): boolean {
    return isValidPart('userInfo', userInfo);
  }

  /** Whether a host is of a type in a union of `HOST_` masks. Unicode is judged as its punycode. */
  static validateHost(host: string, allowed: number = this.validHostTypes): boolean {
    return typeof host === 'string' && isHostOfType(host, allowed);
  }

  /** Whether a port is from 1 to 65535, or is empty. */
  static validatePort(port: number | string | null | undefined): boolean {
    const text = String(port ?? '');
    return text === '' || (isValidPart('port', text) && +text > 0 && +text <= MAX_TCP_PORT);
  }

  /** Whether a path needs no encoding. https://www.rfc-editor.org/rfc/rfc3986#section-3.3 */
  static validatePath(path: string): boolean {
    return isValidPart('path', path);
  }

  /** Whether a query or a fragment needs no encoding. https://www.rfc-editor.org/rfc/rfc3986#section-3.4 */
  static validateQueryFragment(text: string): boolean {
    return isValidPart('query', text);
  }
}
