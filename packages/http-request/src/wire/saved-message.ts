import { asBytes, lengthWithoutBlankLines } from '../bytes/bytes.ts';
import { decodeExactly, decodeLatin1, decodeUtf8, encodeUtf8 } from '../bytes/text.ts';
import { checkOptions, HttpMessageError, invalidArgument } from '../errors.ts';
import { resolveLimits, type Limits, type MessageLimits } from '../limits.ts';
import type { Body } from './body-reader.ts';
import { FieldReader } from './field-reader.ts';
import type { Head, HttpVersion } from './head.ts';
import { Input } from './input.ts';
import { readSavedBody } from './saved-body.ts';

/** The options of `fromString`. */
export interface FromStringOptions extends MessageLimits {
  /** Takes the rest as the body where Content-Length disagrees with it, and corrects the header. */
  fixContentLength?: boolean | undefined;
}

/** Reads one message as people save, paste and type it. */
export function readSavedMessage<Line extends { version: HttpVersion }>(
  source: string | Uint8Array,
  options: FromStringOptions | undefined,
  parseStartLine: (line: string, input: Input) => Line,
  canHaveBody: (line: Line) => boolean = () => true,
): { head: Head & Line; body: Body; limits: Limits } {
  checkOptions(options);
  const limits = resolveLimits({ ...options, maxBodyBytes: options?.maxBodyBytes ?? Infinity });
  const isText = typeof source === 'string';
  const input = new Input(limits, isText ? 'saved text' : 'saved bytes');
  const bytes = isText ? encodeUtf8(source) : requireBytes(source);
  const transcoded = isText ? undefined : fromUtf16(bytes);
  input.feed(transcoded ?? bytes);
  if (decodeUtf8(input.bytes.subarray(0, 3)) === '\ufeff') input.index = 3;

  let text: string | undefined;
  do text = input.readLine('start line', 0);
  while (text !== undefined && /^[ \t]*$/.test(text));
  if (text === undefined) {
    throw new HttpMessageError('INCOMPLETE_MESSAGE', 'Expected a message, but found no text', 0);
  }
  const line = parseStartLine(text, input);
  const headers = new FieldReader(input, 'head', 0);
  headers.read();

  const head = headers.toHead(line);
  const body = canHaveBody(line)
    ? readSavedBody(input, head, options?.fixContentLength ?? false)
    : { content: new Uint8Array(0) };
  const rest = input.read(Infinity);
  if (lengthWithoutBlankLines(rest) > 0) {
    const problem = `Expected the message to end, but ${rest.length} more bytes follow`;
    throw new HttpMessageError('CONTENT_LENGTH_MISMATCH', problem, input.offset - rest.length);
  }
  // Text stays text, whatever charset the head declares, unless a size has cut a character.
  const content = isText || transcoded ? decodeWhole(body.content) : body.content;
  return { head, body: { ...body, content }, limits };
}

function decodeWhole(bytes: Uint8Array): string | Uint8Array {
  const text = decodeUtf8(bytes);
  return text.includes('\ufffd') && decodeExactly(bytes, 'utf-8') === undefined ? bytes : text;
}

function requireBytes(source: unknown): Uint8Array {
  const bytes = asBytes(source);
  if (!bytes) throw invalidArgument('text or bytes', source);
  return bytes;
}

/** UTF-16 becomes UTF-8, so that both files of one text give one message. Other bytes give nothing. */
function fromUtf16(bytes: Uint8Array): Uint8Array | undefined {
  const mark = decodeLatin1(bytes.subarray(0, 2));
  const charset = mark === '\xff\xfe' ? 'utf-16le' : mark === '\xfe\xff' ? 'utf-16be' : undefined;
  if (charset === undefined && !mark.includes('\0')) return undefined;
  const text = charset && decodeExactly(bytes, charset);
  if (text !== undefined && !text.startsWith('\0')) return encodeUtf8(text);
  const problem = 'Expected UTF-8, or well-formed UTF-16 with a byte-order mark';
  throw new HttpMessageError('INVALID_TEXT', problem, 0);
}
