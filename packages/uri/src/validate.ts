import { toProblem, type UriProblem } from './errors.ts';
import { expectedIn, findFault } from './grammar.ts';
import { maskIriCharacters } from './iri.ts';
import { MAX_LENGTH, WITHIN_MAX_LENGTH } from './limits.ts';
import { offsetOf, PART_NAMES, split, type UriPart } from './parts.ts';

/** Which rule {@link findUriError} judges by. */
export interface UriCheckOptions {
  /** Requires a scheme, as `isUri` and `isIri` do. */
  absolute?: boolean;
  /** Allows the characters of an IRI, as `isIri` and `isIriReference` do. */
  iri?: boolean;
}

/** Whether a value is a URI, which has a scheme. https://www.rfc-editor.org/rfc/rfc3986#section-3 */
export function isUri(text: unknown): boolean {
  return !findProblem(text, true, findFault);
}

/** Whether a value is a URI or a relative reference. https://www.rfc-editor.org/rfc/rfc3986#section-4.1 */
export function isUriReference(text: unknown): boolean {
  return !findProblem(text, false, findFault);
}

/** Whether a value is an IRI, which has a scheme. https://www.rfc-editor.org/rfc/rfc3987#section-2.2 */
export function isIri(text: unknown): boolean {
  return !findProblem(text, true, findIriFault);
}

/** Whether a value is an IRI or a relative one. https://www.rfc-editor.org/rfc/rfc3987#section-2.2 */
export function isIriReference(text: unknown): boolean {
  return !findProblem(text, false, findIriFault);
}

/** The first place where a value is not a URI reference, or `undefined` where it is one. */
export function findUriError(text: unknown, options?: UriCheckOptions): UriProblem | undefined {
  return findProblem(text, options?.absolute ?? false, options?.iri ? findIriFault : findFault);
}

function findProblem(
  text: unknown,
  absolute: boolean,
  find: typeof findFault,
): UriProblem | undefined {
  if (typeof text !== 'string') return toProblem('reference', 0, 'a string');
  if (text.length > MAX_LENGTH) return toProblem('reference', MAX_LENGTH, WITHIN_MAX_LENGTH);
  const parts = split(text);
  if (absolute) parts.scheme ??= '';
  for (const part of PART_NAMES) {
    const value = parts[part];
    const index = value === null ? -1 : find(part, value);
    if (index >= 0) return toProblem(part, offsetOf(parts, part) + index, expectedIn(part));
  }
  return undefined;
}

function findIriFault(part: UriPart, text: string): number {
  const isIpLiteral = part === 'host' && text[0] === '[';
  return findFault(part, isIpLiteral ? text : maskIriCharacters(text, part === 'query'));
}
