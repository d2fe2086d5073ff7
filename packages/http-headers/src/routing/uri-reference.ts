import { Uri, type UriInput } from '@mortise/uri';
import { attempt, refuse } from '../errors.ts';
import type { Header } from '../header.ts';
import { checkValue } from '../syntax/field.ts';

/** A URI reference, or `undefined` if its parts cannot be told. */
export function parseUri(text: string): Uri | undefined {
  return attempt(() => new Uri(text));
}

/** A copy of a reference that the program gives. It prints with unsafe characters escaped. */
export function checkUri(header: Header, uri: UriInput): Uri {
  const text = checkValue(header.getFieldName(), typeof uri === 'object' ? uri?.toString() : uri);
  return parseUri(text) ?? refuse(header, 'a URI reference');
}
