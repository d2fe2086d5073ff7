// https://www.rfc-editor.org/rfc/rfc9110#section-8.8.3
// An entity tag is held as it is written: `"x"` or `W/"x"`. A backslash in it escapes nothing.
import { refuse } from '../errors.ts';
import type { Header } from '../header.ts';
import { indexOrEnd } from './text.ts';

/** An entity tag, or `undefined`. Spaces are read, as RFC 2616 allowed them. */
export function parseEntityTag(text: string): string | undefined {
  return /^(?:W\/)?"[^"]*"$/.test(text) ? text : undefined;
}

/** If a tag's quotes open at `index`, the index where they close. Otherwise `index`. */
export function skipEntityTag(text: string, index: number): number {
  return text[index] === '"' ? indexOrEnd(text, '"', index + 1) : index;
}

/** The entity tag that the program means by an `Etag`, by a written tag or by its bare content. */
export function checkEntityTag(header: Header | string, tag: Header | string): string {
  const text = typeof tag === 'object' ? tag.getFieldValue() : tag;
  if (typeof text === 'string' && /^[!#-~\x80-\xff]*$/.test(text)) return `"${text}"`;
  return parseEntityTag(text) ?? refuse(header, '"tag" or W/"tag"');
}

/** Whether a tag is marked as weak. */
export function isWeak(tag: string): boolean {
  return tag.startsWith('W/');
}

/** Both tags are strong, and the same. */
export function matchesStrong(a: string, b: string): boolean {
  return a === b && !isWeak(a);
}

/** The tags are the same but for their weakness. */
export function matchesWeak(a: string, b: string): boolean {
  return a === b || a === `W/${b}` || b === `W/${a}`;
}
