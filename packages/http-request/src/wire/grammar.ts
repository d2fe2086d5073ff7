// The rules that both readers and the writers share: RFC 9110 sections 5.5 and 5.6.

/** The first character that may not stand in a token, such as a method or a field name. */
export const NOT_TOKEN = /[^\w!#$%&'*+.^`|~-]/;

/** The first character that may not stand in a field value or a reason phrase. */
export const NOT_FIELD_TEXT = /[\0-\x08\n-\x1f\x7f]/;

/** Whether a value is a token. */
export function isToken(value: unknown): value is string {
  return typeof value === 'string' && value !== '' && !NOT_TOKEN.test(value);
}

/** Whether a character is a space or a tab. */
export function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x09;
}

/** A slice without the spaces and tabs around it. `trim()` would also take the byte 0xA0. */
export function sliceTrimmed(text: string, start: number, end: number): string {
  while (start < end && isBlank(text.charCodeAt(start))) start++;
  while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** The members of a list of tokens, in lower case and without the empty ones. */
export function splitList(value: string): string[] {
  return value
    .toLowerCase()
    .split(',')
    .map((member) => sliceTrimmed(member, 0, member.length))
    .filter((member) => member !== '');
}
