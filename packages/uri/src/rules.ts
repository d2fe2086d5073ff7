import { fail } from './errors.ts';
import { expectedIn, findFault } from './grammar.ts';
import { checkHost } from './host.ts';
import { offsetOf, type Parts } from './parts.ts';

/** What a class of URI allows. Its statics have this shape. */
export interface Rules {
  readonly validSchemes: readonly string[];
  readonly validHostTypes: number;
  readonly defaultPorts: Readonly<Record<string, number>>;
  /** Without one, a port may be any digits. */
  readonly maxPort?: number | undefined;
}

/** Throws where the scheme or the authority breaks the rules. `start` is added to offsets. */
export function checkParts(parts: Parts, rules: Rules, start = 0): void {
  const { scheme, userInfo, host, port } = parts;
  if (scheme !== null) checkScheme(scheme, rules, start);
  // Browsers end the authority at a backslash and drop some controls, and so see another host.
  const index = userInfo?.search(/[\\\p{Cc}]/u) ?? -1;
  if (index >= 0) {
    fail('userInfo', start + offsetOf(parts, 'userInfo') + index, expectedIn('userInfo'));
  }
  if (host !== null) checkHost(host, rules.validHostTypes, start + offsetOf(parts, 'host'));
  if (port !== null) checkPort(port, rules.maxPort ?? Infinity, start + offsetOf(parts, 'port'));
}

export function allowsScheme(scheme: string, validSchemes: readonly string[]): boolean {
  return validSchemes.length === 0 || validSchemes.includes(scheme.toLowerCase());
}

export function checkScheme(scheme: string, { validSchemes }: Rules, offset: number): void {
  checkSyntax('scheme', scheme, offset);
  if (!allowsScheme(scheme, validSchemes)) fail('scheme', offset, validSchemes.join(' or '));
}

export function checkPort(port: string, maxPort: number, offset: number): void {
  checkSyntax('port', port, offset);
  if (Number(port) > maxPort) fail('port', offset, `at most ${maxPort}`);
}

function checkSyntax(part: 'scheme' | 'port', text: string, offset: number): void {
  const index = findFault(part, text);
  if (index >= 0) fail(part, offset + index, expectedIn(part));
}

/** The port that a class implies for a scheme, if any. */
export function defaultPortOf(scheme: string | null, { defaultPorts }: Rules): number | null {
  const port = defaultPorts[scheme?.toLowerCase() ?? ''];
  // A scheme may be named `constructor`.
  return typeof port === 'number' ? port : null;
}

/** The statics of an instance's class, which are protected only from the compiler. */
export function rulesOf(uri: object): Rules {
  return uri.constructor as unknown as Rules;
}
