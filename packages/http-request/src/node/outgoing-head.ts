// Ways around what `writeHead` does to header lines, as of Node 20.
import type { ServerResponse } from 'node:http';
import { MessageUsageError } from '../errors.ts';
import { fieldValues, isNamed, pairsOf, setField, type Fields } from '../wire/fields.ts';

/** Arranges the lines so that Node writes them as they are. It changes and returns `fields`. */
export function fitForNode(fields: Fields, canChunk: boolean): Fields {
  const [length] = fieldValues(fields, 'content-length');
  if (length !== undefined && !/^\d+$/.test(length)) {
    throw new MessageUsageError('NOT_WRITABLE', 'Expected only digits in Content-Length');
  }
  // Node throws where trailers are announced for a body that is not chunked.
  if (length !== undefined || !canChunk) setField(fields, 'Trailer', undefined);
  // Node re-encodes a Content-Disposition that comes after Content-Length.
  if (length !== undefined && fieldValues(fields, 'content-disposition').length > 0) {
    setField(fields, 'Content-Length', undefined);
    fields.push('Content-Length', length);
  }
  return fields;
}

/**
 * Once any header has been set on `outgoing`, as middleware does, `writeHead` keeps only the last
 * line of each name. The lines are then set here, and none is left to pass.
 */
export function mergeHeaders(outgoing: ServerResponse, fields: Fields): Fields | undefined {
  if (outgoing.getHeaderNames().length === 0 && !repeatsName(fields)) return fields;
  // Framing is this response's alone. Removing a header that is absent would stop Node's chunking.
  for (const name of ['content-length', 'transfer-encoding']) {
    if (outgoing.hasHeader(name)) outgoing.removeHeader(name);
  }
  const seen = new Set(['set-cookie']);
  for (const [name, value] of pairsOf(fields)) {
    if (seen.has(name.toLowerCase())) outgoing.appendHeader(name, value);
    else outgoing.setHeader(name, value);
    seen.add(name.toLowerCase());
  }
  return undefined;
}

/** A header that was set and removed again leaves no name, yet has the same effect. */
function repeatsName(fields: Fields): boolean {
  for (let index = 2; index < fields.length; index += 2) {
    for (let other = 0; other < index; other += 2) {
      if (isNamed(fields[index] as string, fields[other] as string)) return true;
    }
  }
  return false;
}
