/** Half a surrogate pair has no UTF-8 form. It becomes U+FFFD, as in browsers. */
export function toWellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, '\ufffd');
}

/** Percent-encodes plain text: all but the unreserved characters, so `%` too. */
export function encodeText(text: string): string {
  if (!/[^\w.~-]/.test(text)) return text;
  return encodeURIComponent(toWellFormed(text)).replace(
    /[!'()*]/g,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/**
 * Percent-encodes what may not stand in a part, given its rule from the grammar. Escapes stay.
 * `encodeURI` does the bulk in one call, which was measured against a call for each match, and
 * leaves only delimiters for the rule to find.
 */
export function encodePart(text: string, illegal: RegExp): string {
  if (text.search(illegal) < 0) return text;
  return encodeURI(toWellFormed(text))
    .replace(/%25(?=[\dA-Fa-f]{2})/g, '%')
    .replace(illegal, encodeURIComponent);
}

/**
 * Decodes escapes as UTF-8. A stray `%` stays, and bytes that are not UTF-8 become U+FFFD.
 * `decodeURIComponent` throws on both, and it and `TextDecoder` were measured to be slower on
 * short values. https://encoding.spec.whatwg.org/#utf-8-decoder
 */
export function decodeText(text: string): string {
  let decoded = '';
  let end = 0;
  for (let at = text.indexOf('%'); at >= 0; at = text.indexOf('%', Math.max(at + 1, end))) {
    let code = byteAt(text, at);
    if (code < 0) continue;
    decoded += text.slice(end, at);
    end = at + 3;
    if (code > 0x7f) {
      let missing = code < 0xc2 || code > 0xf4 ? -1 : code < 0xe0 ? 1 : code < 0xf0 ? 2 : 3;
      // The second byte rules out overlong forms, surrogates and what lies past U+10FFFF.
      let low = code === 0xe0 ? 0xa0 : code === 0xf0 ? 0x90 : 0x80;
      let high = code === 0xed ? 0x9f : code === 0xf4 ? 0x8f : 0xbf;
      for (code &= 0x3f >> missing; missing > 0; missing--, end += 3, low = 0x80, high = 0xbf) {
        const byte = byteAt(text, end);
        if (byte < low || byte > high) break;
        code = (code << 6) | (byte & 0x3f);
      }
      if (missing !== 0) code = 0xfffd;
    }
    decoded += code > 0xffff ? String.fromCodePoint(code) : String.fromCharCode(code);
  }
  return end === 0 ? text : decoded + text.slice(end);
}

/** The byte of the escape at an index, or a negative number where there is none. */
function byteAt(text: string, index: number): number {
  if (index + 2 >= text.length || text[index] !== '%') return -1;
  return (hexDigit(text.charCodeAt(index + 1)) << 4) | hexDigit(text.charCodeAt(index + 2));
}

function hexDigit(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  const lower = code | 32;
  return lower >= 97 && lower <= 102 ? lower - 87 : -1;
}

/**
 * Decodes escapes of unreserved characters, and writes the others in upper case. The text has no
 * stray `%`. Only escapes that change are matched, since each match costs a call.
 */
export function normalizeEscapes(text: string): string {
  if (!text.includes('%')) return text;
  return text
    .replace(/%(?:2[de]|3\d|[46][^0]|[57][\da]|5f|7e)/gi, decodeText)
    .replace(/%(?:[a-f].|.[a-f])/g, (escape) => escape.toUpperCase());
}
