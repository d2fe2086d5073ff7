// https://www.rfc-editor.org/rfc/rfc9110#section-5.6.5
import { unescape } from './quoted-string.ts';

/**
 * If a comment opens at `index`, the index of its closing parenthesis, which is past the text's end
 * where it is missing. Otherwise `index`.
 */
export function skipComment(text: string, index: number): number {
  if (text[index] !== '(') return index;
  for (let depth = 0; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === '(') depth++;
    else if (text[index] === ')' && --depth === 0) break;
  }
  return index;
}

/** The content of text that is exactly one comment, or `undefined`. */
export function parseComment(text: string): string | undefined {
  const isComment = text.length > 1 && skipComment(text, 0) === text.length - 1;
  return isComment ? unescape(text.slice(1, -1)) : undefined;
}
