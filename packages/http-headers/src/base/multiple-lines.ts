import { refuse } from '../errors.ts';
import type { Header } from '../header.ts';

/** A header and others of its field, a line each, with CRLF between the lines. */
export function toLines(first: Header, others: readonly Header[]): string {
  const isOfField = (other: Header): boolean => other?.getFieldName?.() === first.getFieldName();
  if (!others.every(isOfField)) refuse(first, 'headers of the same field');
  return [first, ...others].join('\r\n');
}
