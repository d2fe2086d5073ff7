import type { Headers } from '@mortise/http-headers';
import { decodeExactly, decoderFor } from './bytes/text.ts';
import { HttpMessageError } from './errors.ts';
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
    throw new HttpMessageError(
      'INVALID_JSON',
      'The body is not JSON: it is no text in its charset',
    );
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    // The engine's message quotes the body, which may hold a password, so only its place is kept.
    const { message } = error as Error;
    const position = /^[^"]* at position (\d+)/.exec(message)?.[1];
    const offset = /^Unexpected end/.test(message) ? text.length : position && Number(position);
    const problem =
      text === '' ? 'Expected JSON, but the body is empty' : 'The body is not valid JSON';
    throw new HttpMessageError(
      'INVALID_JSON',
      problem,
      typeof offset === 'number' ? offset : undefined,
    );
  }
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
