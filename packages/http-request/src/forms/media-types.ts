import { ContentType, type Headers } from '@mortise/http-headers';
import { HttpMessageError } from '../errors.ts';

export const URL_ENCODED = 'application/x-www-form-urlencoded';
export const MULTIPART = 'multipart/form-data';

/** Gives `undefined` for a value that is absent or malformed, as `Headers.getOne` does. */
export function parseContentType(value: string | undefined): ContentType | undefined {
  try {
    return value === undefined ? undefined : ContentType.fromValue(value);
  } catch {
    return undefined;
  }
}

/** Whether a Content-Type is that of a form. */
export function isFormType(type: ContentType | undefined): boolean {
  const mediaType = type?.getMediaType();
  return mediaType === URL_ENCODED || mediaType === MULTIPART;
}

/** Refuses a Content-Type that names a form and is malformed, under which it would read as empty. */
export function checkFormType(headers: Headers): void {
  if (headers.getOne('content-type')) return;
  const named = headers
    .getLine('content-type')
    ?.toLowerCase()
    .split(/[ \t,]/, 1)[0];
  if (named !== URL_ENCODED && named !== MULTIPART) return;
  throw new HttpMessageError('INVALID_HEADER', `Expected ";" after ${named} in Content-Type`);
}

/** Whether a part of that type is text, as one without a type is: RFC 7578 section 4.4. */
export function isTextType(type: ContentType | undefined): boolean {
  if (!type || charsetOf(type) !== undefined) return true;
  return /^text\/|[/+-](?:json|xml|urlencoded)$/.test(type.getMediaType());
}

/** The boundary of a multipart body, where it has 1 to 70 characters: RFC 2046 section 5.1.1. */
export function boundaryOf(
  type: ContentType | undefined,
  mediaType = MULTIPART,
): string | undefined {
  const boundary =
    type?.getMediaType() === mediaType ? type.getParameters()['boundary'] : undefined;
  return boundary && boundary.length <= 70 ? boundary : undefined;
}

/** The charset that a Content-Type declares. */
export function charsetOf(type: ContentType | undefined): string | undefined {
  return type?.getParameters()['charset'] || undefined;
}
