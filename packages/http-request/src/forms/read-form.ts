import type { Headers } from '@mortise/http-headers';
import { decodeExactly, decodeLatin1, decoderFor, encodeUtf8 } from '../bytes/text.ts';
import type { Limits } from '../limits.ts';
import { checkUncompressed } from '../read-content.ts';
import { UploadedFile } from '../uploaded-file.ts';
import { emptyForm, type Form } from './form.ts';
import { boundaryOf, charsetOf, parseContentType, URL_ENCODED } from './media-types.ts';
import { parsePartHead } from './part-head.ts';
import { readUrlEncoded } from './read-url-encoded.ts';
import { invalidMultipart, splitMultipart } from './split-multipart.ts';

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

  const form = emptyForm(limits);
  for (const part of parts) {
    const head = decodeExactly(part.head, 'utf-8') ?? decoderFor(charset)(part.head);
    const { name, filename, contentType } = parsePartHead(head, part.offset);
    const type = parseContentType(contentType);
    if (filename === undefined) {
      // Content that was given as text has no other charset left to undo.
      const decode = decoderFor(
        typeof content === 'string' ? undefined : (charsetOf(type) ?? charset),
      );
      form.post.append(name, decode(part.content));
    } else {
      const mediaType = contentType === undefined ? 'text/plain' : type && contentType;
      form.files.append(
        name,
        new UploadedFile(new Uint8Array(part.content), { filename, mediaType }),
      );
    }
  }
  return form;
}
