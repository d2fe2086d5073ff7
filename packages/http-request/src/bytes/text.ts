import { HttpMessageError, quote } from '../errors.ts';
import type { Bytes } from './bytes.ts';

/** Turns bytes into text. */
type Decode = (bytes: Uint8Array) => string;

// Engines limit the number of arguments of a call.
const ARGUMENTS_AT_ONCE = 8192;

let utf8Encoder: InstanceType<typeof TextEncoder> | undefined;
let utf8Decoder: InstanceType<typeof TextDecoder> | undefined;

/** Text as UTF-8. Bytes are given back as they are. */
export function encodeUtf8(content: string | Uint8Array): Uint8Array {
  return typeof content === 'string'
    ? (utf8Encoder ??= new TextEncoder()).encode(content)
    : content;
}

/** Keeps a byte-order mark, and gives U+FFFD for what is not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string {
  return (utf8Decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })).decode(bytes);
}

/** Gives `undefined` where the bytes are not text in that charset. Drops a byte-order mark. */
export function decodeExactly(bytes: Uint8Array, charset: string): string | undefined {
  const decode = decoderFor(charset, { fatal: true });
  try {
    return decode(bytes);
  } catch {
    return undefined;
  }
}

/** Whether a declared charset is UTF-8, as an absent one is. */
export function isUtf8Label(charset: string | undefined): boolean {
  return charset === undefined || /^utf-?8$/i.test(charset);
}

/** The decoder of a declared charset, or of UTF-8 where there is none. */
export function decoderFor(
  charset: string | undefined,
  options: { fatal: true } | { ignoreBOM: true } = { ignoreBOM: true },
): Decode {
  if (!charset) return decodeUtf8;
  try {
    const decoder = new TextDecoder(charset, options);
    if (decoder.encoding === 'utf-8') return (bytes) => decoder.decode(bytes);
    // Node 20 takes windows-1252 for ISO 8859-1, and so loses "€", unless it is streaming.
    return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    const problem = `The charset ${quote(charset)} is not supported`;
    throw new HttpMessageError('UNSUPPORTED_CHARSET', problem, undefined, { cause });
  }
}

/** One character a byte. `TextDecoder` has no such charset: its "latin1" is windows-1252. */
export function decodeLatin1(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += ARGUMENTS_AT_ONCE) {
    const piece =
      bytes.length > ARGUMENTS_AT_ONCE ? bytes.subarray(start, start + ARGUMENTS_AT_ONCE) : bytes;
    text += String.fromCharCode.apply(null, piece as unknown as number[]);
  }
  return text;
}

/** One byte a character, of text that has none above U+00FF. */
export function encodeLatin1(text: string): Bytes {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** Header text as it travels: as it is, or as its UTF-8 bytes where it goes above U+00FF. */
export function toByteString(text: string): string {
  return /[^\0-\xff]/.test(text) ? decodeLatin1(encodeUtf8(text)) : text;
}
