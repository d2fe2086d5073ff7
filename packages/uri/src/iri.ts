// The characters that RFC 3987 (section 2.2) adds, less the bidirectional formatting characters,
// which its section 4.1 forbids.
const NOT_UCSCHAR =
  /[\p{Cc}\p{Cs}\p{NChar}\u200e\u200f\u202a-\u202e\ufff0-\uffff\u{e0000}-\u{e0fff}]/u;
const PRIVATE_USE = /\p{Co}/u;

/**
 * Puts `~` in place of each character that only an IRI may hold, so that the rules of a URI can
 * judge the rest. Offsets stay as they were.
 */
export function maskIriCharacters(text: string, allowPrivateUse: boolean): string {
  return text.replace(/[^\0-\x7f]/gu, (char) =>
    NOT_UCSCHAR.test(char) || (!allowPrivateUse && PRIVATE_USE.test(char))
      ? char
      : '~'.repeat(char.length),
  );
}
