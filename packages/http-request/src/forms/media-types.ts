import { ContentType } from '@mortise/http-headers';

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

/** The boundary of a multipart form, where it has 1 to 70 characters: RFC 2046 section 5.1.1. */
export function boundaryOf(type: ContentType | undefined): string | undefined {
  const boundary =
    type?.getMediaType() === MULTIPART ? type.getParameters()['boundary'] : undefined;
  return boundary && boundary.length <= 70 ? boundary : undefined;
}

/** The charset that a Content-Type declares. */
export function charsetOf(type: ContentType | undefined): string | undefined {
  return type?.getParameters()['charset'] || undefined;
}
