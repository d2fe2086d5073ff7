import { fail, type UriProblem } from './errors.ts';

/** 16 Mi characters. */
export const MAX_LENGTH = 16_777_216;
export const WITHIN_MAX_LENGTH = 'at most 16 Mi characters';

/** Refuses what is not a string, as JavaScript callers can pass anything, or is too long. */
export function requireText(part: UriProblem['part'], text: unknown): string {
  if (typeof text !== 'string') fail(part, 0, 'a string', 'INVALID_VALUE');
  if (text.length > MAX_LENGTH) fail(part, MAX_LENGTH, WITHIN_MAX_LENGTH, 'URI_TOO_LONG');
  return text;
}
