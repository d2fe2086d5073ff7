import type { Headers } from '../container/headers.ts';
import { parseHttpDate } from '../syntax/http-date.ts';
import { trim } from '../syntax/text.ts';
import { checkDate } from '../syntax/time-string.ts';
import type { Etag } from './etag.ts';

/** What is known of a resource's current representation. A `null` validator is absent. */
export interface Validators {
  /** An `Etag`, a written tag (`"v1"`, `W/"v1"`) or a strong tag's content (`v1`). */
  etag?: Etag | string | null | undefined;
  lastModified?: Date | string | null | undefined;
  /** Whether there is one at all, for `*`. By default there is if either validator is given. */
  exists?: boolean | undefined;
}

/**
 * The status with which a request's preconditions end it, or `undefined` if it should go on.
 * [RFC 9110 13.2.2](https://www.rfc-editor.org/rfc/rfc9110#section-13.2.2)
 */
export function evaluatePreconditions(
  method: string,
  headers: Headers,
  { etag, lastModified = null, exists = (etag ?? lastModified) !== null }: Validators,
): 304 | 412 | undefined {
  if (/^(?:CONNECT|OPTIONS|TRACE)$/i.test(method)) return undefined;
  const isRead = /^(?:GET|HEAD)$/i.test(method);
  const isListed = (name: 'if-match' | 'if-none-match'): boolean =>
    exists && !!headers.getOne(name)?.matches(etag ?? undefined);
  /** Undefined where the field is to be ignored: a date is missing, malformed or repeated. */
  const isModified = (name: string): boolean | undefined => {
    const since = parseHttpDate(trim(headers.getLine(name) ?? ''));
    if (since === undefined || lastModified === null) return undefined;
    return checkDate('Last-Modified', lastModified) > since;
  };

  if (headers.has('if-match') ? !isListed('if-match') : isModified('if-unmodified-since'))
    return 412;
  if (!headers.has('if-none-match')) {
    return isRead && isModified('if-modified-since') === false ? 304 : undefined;
  }
  if (!isListed('if-none-match')) return undefined;
  return isRead ? 304 : 412;
}
