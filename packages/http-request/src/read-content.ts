import type { Headers } from '@mortise/http-headers';
import { decodeExactly, decoderFor, encodeUtf8, isUtf8Label } from './bytes/text.ts';
import { HttpMessageError, quote } from './errors.ts';
import { charsetOf } from './forms/media-types.ts';
import { splitList } from './wire/grammar.ts';

/** Content as text, in the declared charset. */
export function readText(content: string | Uint8Array, headers: Headers): string {
  if (typeof content === 'string') return content;
  return decoderFor(charsetOf(headers.getOne('content-type')))(content);
}

/** Content as JSON: RFC 8259. */
export function readJson(content: string | Uint8Array, headers: Headers): unknown {
  checkUncompressed(headers);
  const charset = charsetOf(headers.getOne('content-type')) ?? 'utf-8';
  const text =
    typeof content === 'string' ? content.replace(/^\ufeff/, '') : decodeExactly(content, charset);
  if (text === undefined) {
    const problem = `Expected JSON, but the body is no text in the charset ${quote(charset)}`;
    throw new HttpMessageError('INVALID_JSON', problem);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const problem =
      text === '' ? 'Expected JSON, but the body is empty' : 'The body is not valid JSON';
    // The engine's message quotes the body, which may hold a password, so only its place is kept.
    const index = faultIndex(error as Error, text);
    const isUtf8 = typeof content === 'string' || isUtf8Label(charset);
    const offset =
      index !== undefined && isUtf8
        ? encodeUtf8(content).length - encodeUtf8(text.slice(index)).length
        : index;
    throw new HttpMessageError('INVALID_JSON', problem, offset);
  }
}

/** The character at which `JSON.parse` failed, where the engine tells. */
function faultIndex({ message }: Error, text: string): number | undefined {
  if (message.startsWith('Unexpected end')) return text.length;
  const position = /^[^"]* at position (\d+)/.exec(message)?.[1];
  return position === undefined ? undefined : Number(position);
}

/** Compressed bytes would be read as a form of nonsense: RFC 9110 section 8.4. */
export function checkUncompressed(headers: Headers): void {
  if (splitList(headers.getLine('content-encoding') ?? '').every((coding) => coding === 'identity'))
    return;
  throw new HttpMessageError(
    'UNSUPPORTED_ENCODING',
    'The body has a Content-Encoding, which is not decoded',
  );
}
