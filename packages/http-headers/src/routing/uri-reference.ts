import { Uri } from '@mortise/uri';
import { refuse } from '../errors.ts';
import type { Header } from '../header.ts';
import { checkValue } from '../syntax/field.ts';

/** A URI reference, as text or as an object. */
export type UriInit = string | Uri | URL;

/** A URI reference, or `undefined` if its parts cannot be told. */
export function parseUri(text: string): Uri | undefined {
  try {
    return new Uri(text);
  } catch {
    return undefined;
  }
}

/** A copy of a reference that the program gives. It prints with unsafe characters escaped. */
export function checkUri(header: Header, uri: UriInit): Uri {
  const text = checkValue(
    header.getFieldName(),
    typeof uri === 'object' && uri ? String(uri) : uri,
  );
  return parseUri(text) ?? refuse(header, 'a URI reference');
}
