/** Half a surrogate pair has no UTF-8 form. It becomes U+FFFD, as in browsers. */
export function toWellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, '\ufffd');
}

/** Percent-encodes plain text: all but the unreserved characters, so `%` too. */
export function encodeText(text: string): string {
  return encodeURIComponent(toWellFormed(text)).replace(
    /[!'()*]/g,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** Percent-encodes what a global expression matches. */
export function encodeMatches(text: string, illegal: RegExp): string {
  return text.search(illegal) < 0 ? text : text.replace(illegal, encodeText);
}

/** Decodes escapes as UTF-8. A stray `%` stays, and bytes that are not UTF-8 become U+FFFD. */
export function decodeText(text: string): string {
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return decodeLoosely(text);
  }
}

function decodeLoosely(text: string): string {
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    let byte = bytes[index]!;
    const escaped = byte === 37 ? hexByte(bytes[index + 1]!, bytes[index + 2]!) : -1;
    if (escaped >= 0) {
      byte = escaped;
      index += 2;
    }
    bytes[length++] = byte;
  }
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes.subarray(0, length));
}

/** The byte that two character codes spell, or a negative number. */
function hexByte(high: number, low: number): number {
  return (hexDigit(high) << 4) | hexDigit(low);
}

function hexDigit(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  const lower = code | 32;
  return lower >= 97 && lower <= 102 ? lower - 87 : -1;
}

/** Decodes escapes of unreserved characters, and writes the others in upper case. */
export function normalizeEscapes(text: string): string {
  return text.replace(/%[\da-f]{2}/gi, (escape) => {
    const char = String.fromCharCode(parseInt(escape.slice(1), 16));
    return /[\w.~-]/.test(char) ? char : escape.toUpperCase();
  });
}
