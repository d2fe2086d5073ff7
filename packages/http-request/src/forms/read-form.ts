import type { Headers } from '@mortise/http-headers';
import { decodeExactly, decodeLatin1, decoderFor, encodeUtf8 } from '../bytes/text.ts';
import type { Limits } from '../limits.ts';
import { checkUncompressed } from '../read-content.ts';
import { UploadedFile } from '../uploaded-file.ts';
import { emptyForm, type Form } from './form.ts';
import { boundaryOf, charsetOf, isTextType, URL_ENCODED } from './media-types.ts';
import { parsePartHead, type PartHead } from './part-head.ts';
import { readUrlEncoded } from './read-url-encoded.ts';
import { invalidMultipart, splitMultipart, type RawPart } from './split-multipart.ts';

/** Reads content whose Content-Type is that of a form. */
export function readForm(content: string | Uint8Array, headers: Headers, limits: Limits): Form {
  checkUncompressed(headers);
  const type = headers.getOne('content-type');
  if (type?.getMediaType() === URL_ENCODED) {
    const form = emptyForm(limits);
    form.post['~adopt'](readUrlEncoded(content, charsetOf(type), limits));
    return form;
  }
  const boundary = boundaryOf(type);
  if (boundary === undefined) {
    throw invalidMultipart('Expected a boundary of 1 to 70 characters in Content-Type');
  }
  return readMultipart(content, boundary, charsetOf(type), limits);
}

/** https://www.rfc-editor.org/rfc/rfc7578 */
function readMultipart(
  content: string | Uint8Array,
  boundary: string,
  declared: string | undefined,
  limits: Limits,
): Form {
  const parts = splitMultipart(encodeUtf8(content), boundary, limits);
  // A browser names the charset of the form in a field, if the page has one for it (section 4.6).
  const charsetPart = parts.find(({ head }) =>
    /; *name="_charset_"(?:\r\n|$)/.test(decodeLatin1(head)),
  );
  const charset = (charsetPart && decodeLatin1(charsetPart.content)) || declared;
  const headOf = (part: RawPart, setName?: string): PartHead => {
    const text = decodeExactly(part.head, 'utf-8') ?? decoderFor(charset)(part.head);
    return parsePartHead(text, part.offset, setName);
  };

  const form = emptyForm(limits);
  let partsLeft = limits.maxParts - parts.length;
  for (const part of parts) {
    const head = headOf(part);
    const { type } = head;
    const setBoundary = boundaryOf(type, 'multipart/mixed');
    if (head.filename === undefined && setBoundary !== undefined) {
      // The older way to send several files under one name, which curl has (section 4.3).
      const start = part.offset + part.head.length + '\r\n\r\n'.length;
      const set = splitMultipart(part.content, setBoundary, limits, start, partsLeft);
      partsLeft -= set.length;
      for (const file of set) form.files.append(head.name, toFile(file, headOf(file, head.name)));
    } else if (head.filename === undefined && isTextType(type)) {
      // Content that was given as text has no other charset left to undo.
      const decode = decoderFor(
        typeof content === 'string' ? undefined : (charsetOf(type) ?? charset),
      );
      form.post.append(head.name, decode(part.content));
    } else form.files.append(head.name, toFile(part, head));
  }
  return form;
}

/** A file need not have a name (section 4.2), and without a type it is plain text (section 4.4). */
function toFile({ content }: RawPart, { filename, contentType, type }: PartHead): UploadedFile {
  const mediaType = contentType === undefined ? 'text/plain' : type && contentType;
  return new UploadedFile(new Uint8Array(content), { filename, mediaType });
}
