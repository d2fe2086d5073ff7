import { asBytes, type Bytes } from './bytes/bytes.ts';
import { decoderFor, encodeUtf8 } from './bytes/text.ts';
import { checkOptions, invalidArgument } from './errors.ts';
import { charsetOf, parseContentType } from './forms/media-types.ts';

/** What is known of a file besides its bytes. */
export interface UploadedFileInit {
  /** Any directory part is dropped. It is empty by default. */
  filename?: string | undefined;
  /** It may have parameters, such as a charset. It is `application/octet-stream` by default. */
  mediaType?: string | undefined;
}

/** A file in a [multipart form](https://www.rfc-editor.org/rfc/rfc7578), held in memory. */
export class UploadedFile {
  /** The sender's name for it, without a directory part. It is no safe name to store it under. */
  readonly filename: string;
  /** The type that the sender claims, in lower case and without parameters. */
  readonly mediaType: string;
  /** The media type with its parameters. */
  readonly contentType: string;
  /** The exact content. */
  readonly bytes: Bytes;
  /** The number of bytes. */
  readonly size: number;

  /** Text is taken as UTF-8. */
  constructor(content: Uint8Array | string, init?: UploadedFileInit) {
    checkOptions(init);
    const { filename = '', mediaType = 'application/octet-stream' } = init ?? {};
    const bytes = typeof content === 'string' ? encodeUtf8(content) : asBytes(content);
    if (!bytes) throw invalidArgument('bytes or text as the content of a file', content);
    if (typeof filename !== 'string') throw invalidArgument('a string as the file name', filename);
    const type = parseContentType(mediaType);
    if (!type) throw invalidArgument('a media type such as "image/png"', mediaType, true);
    this.filename = baseName(filename);
    this.mediaType = type.getMediaType();
    this.contentType = type.getFieldValue();
    this.bytes = bytes as Bytes;
    this.size = bytes.length;
  }

  /** The content as text, in the charset of `contentType`, or else UTF-8. */
  text(): string {
    return decoderFor(charsetOf(parseContentType(this.contentType)))(this.bytes);
  }
}

/** Whether a value is an `UploadedFile`, of either copy of this package. */
export function isUploadedFile(value: unknown): value is UploadedFile {
  const file = value as UploadedFile | null | undefined;
  return typeof file?.contentType === 'string' && ArrayBuffer.isView(file.bytes);
}

/** https://www.rfc-editor.org/rfc/rfc7578#section-4.2 */
function baseName(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return name === '.' || name === '..' ? '' : name;
}
