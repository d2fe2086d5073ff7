import type { ContentType } from '@mortise/http-headers';
import { concatBytes, indexOfBytes } from '../bytes/bytes.ts';
import { encodeLatin1, encodeUtf8, isUtf8Label, toByteString } from '../bytes/text.ts';
import { invalidArgument } from '../errors.ts';
import { isUploadedFile } from '../uploaded-file.ts';
import type { Form } from './form.ts';
import { boundaryOf, charsetOf, MULTIPART, URL_ENCODED } from './media-types.ts';
import { escapeName } from './part-head.ts';

/** A form as a body. */
export interface WrittenForm {
  content: string | Uint8Array;
  /** The Content-Type that it needs, or `undefined` where the declared one is right. */
  contentType: string | undefined;
}

/** Writes a form in UTF-8: as multipart where it has files or is declared so, else URL-encoded. */
export function writeForm(
  form: Form,
  declared: ContentType | undefined,
  ownBoundary: string,
): WrittenForm {
  checkValues(form);
  const mediaType = isUtf8Label(charsetOf(declared)) && declared?.getMediaType();
  if (form.files.count() === 0 && declared?.getMediaType() !== MULTIPART) {
    return {
      content: form.post.toString(),
      contentType: mediaType === URL_ENCODED ? undefined : URL_ENCODED,
    };
  }
  const parts = writeParts(form);
  const wanted = mediaType === MULTIPART ? boundaryOf(declared) : undefined;

  // A value that holds the boundary would end its part early, and could forge others.
  const isFree = (candidate: string): boolean => !parts.some(holds(candidate));
  let boundary = wanted !== undefined && isFree(wanted) ? wanted : ownBoundary;
  while (boundary !== wanted && !isFree(boundary)) boundary = randomBoundary();

  const delimiter = encodeLatin1(`--${boundary}`);
  const lineEnd = encodeLatin1('\r\n');
  const pieces = parts.flatMap((part) => [delimiter, lineEnd, ...part, lineEnd]);
  return {
    content: concatBytes([...pieces, delimiter, encodeLatin1('--\r\n')]),
    contentType: boundary === wanted ? undefined : `${MULTIPART}; boundary=${boundary}`,
  };
}

/** A boundary that nobody can foresee. */
export function randomBoundary(): string {
  const numbers = crypto.getRandomValues(new Uint32Array(4));
  return `mortise-${Array.from(numbers, (number) => number.toString(36).padStart(7, '0')).join('')}`;
}

/** Both encodings take the same values. URL-encoded, a file among the text would lose its bytes. */
function checkValues({ post, files }: Form): void {
  for (const [, value] of post) {
    if (typeof value === 'object') throw invalidArgument('text as a post parameter', value);
  }
  for (const [, file] of files) {
    if (!isUploadedFile(file)) throw invalidArgument('an UploadedFile as a file', file);
  }
}

function writeParts({ post, files }: Form): Uint8Array[][] {
  const head = (name: string, rest: string): Uint8Array =>
    encodeUtf8(`Content-Disposition: form-data; name="${escapeName(name)}"${rest}`);
  // That field would have a reader take the text for another charset.
  const textType = post.has('_charset_') ? '\r\nContent-Type: text/plain; charset=utf-8' : '';
  const texts = [...post].map(([name, value]) => {
    // JavaScript callers pass numbers and booleans, which are written as in a query.
    const text = String(typeof value === 'boolean' ? Number(value) : value);
    return [head(name, `${textType}\r\n\r\n`), encodeUtf8(text)];
  });
  const uploads = [...files].map(([name, file]) => {
    const type = encodeLatin1(`Content-Type: ${toByteString(file.contentType)}\r\n\r\n`);
    return [head(name, `; filename="${escapeName(file.filename)}"\r\n`), type, file.bytes];
  });
  return [...texts, ...uploads];
}

function holds(boundary: string): (part: Uint8Array[]) => boolean {
  const delimiter = encodeLatin1(`--${boundary}`);
  return (part) => part.some((piece) => indexOfBytes(piece, delimiter) >= 0);
}
