// Header text holds one byte a character, as in Node and Fetch.

/** Bytes as text of one character each. */
export function fromBytes(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}

/** Text of one byte a character as those bytes. */
export function toBytes(binary: string): Uint8Array {
  return Uint8Array.from(binary, (char) => char.charCodeAt(0));
}

/** The UTF-8 bytes of text, one a character. */
export function encodeUtf8(text: string): string {
  return fromBytes(new TextEncoder().encode(text));
}

/** Decodes text of one byte a character. It throws for an unknown charset. */
export function decode(binary: string, charset?: string): string {
  return new TextDecoder(charset).decode(toBytes(binary));
}
