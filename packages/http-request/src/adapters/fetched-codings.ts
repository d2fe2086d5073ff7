// `fetch()` decompresses a body, and leaves the headers of the compressed one.
import { decodeLatin1 } from '../bytes/text.ts';
import { discard } from '../content.ts';
import { fieldValues, setField, type Fields } from '../wire/fields.ts';
import { splitList } from '../wire/grammar.ts';

type Stream = ReadableStream<Uint8Array>;

const ALWAYS_UNDONE = /^(?:(?:x-)?gzip|deflate|br)$/;
// The start of a frame, or of a skippable one: RFC 8878 section 3.1.
const ZSTD_MAGIC = /^(?:\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18)/;
const MAGIC_LENGTH = 4;

/** Removes the lines that decompression has made untrue, and gives the stream to read from then on. */
export async function dropUndoneCodings(fields: Fields, body: Stream): Promise<Stream> {
  const codings = splitList(fieldValues(fields, 'content-encoding').join());
  if (codings.length === 0) return body;
  const isZstd = codings.at(-1) === 'zstd';
  if (isZstd) codings.pop();
  if (!codings.every((coding) => ALWAYS_UNDONE.test(coding))) return body;

  // Node 24 undoes zstd and Node 20 does not, and only the bytes tell which.
  const [kept, probe] = isZstd ? body.tee() : [body];
  if (probe && ZSTD_MAGIC.test(await readStart(probe))) return kept;
  setField(fields, 'Content-Encoding', undefined);
  setField(fields, 'Content-Length', undefined);
  return kept;
}

async function readStart(probe: Stream): Promise<string> {
  const reader = probe.getReader();
  let start = '';
  while (start.length < MAGIC_LENGTH) {
    // A failure reaches the other branch too, whose reader reports it.
    const piece = await reader.read().catch(() => undefined);
    if (!piece?.value) break;
    start += decodeLatin1(piece.value.subarray(0, MAGIC_LENGTH));
  }
  discard(reader);
  return start;
}
