import type { ServerResponse } from 'node:http';
import { discard } from '../content.ts';

/** Writes a stream as fast as the client takes it. Says whether all was written, or the client left. */
export async function pipeBody(
  stream: ReadableStream<Uint8Array>,
  outgoing: ServerResponse,
): Promise<boolean> {
  const reader = stream.getReader();
  // A response that waits behind another on its connection hears nothing of the socket itself.
  const { socket } = outgoing.req;
  let hasLeft = false;
  let wake: (() => void) | undefined;
  const onDrain = (): void => wake?.();
  const onLeave = (): void => {
    hasLeft = true;
    // This also ends a read that is waiting for the source.
    discard(reader);
    wake?.();
  };
  outgoing.on('drain', onDrain).on('close', onLeave);
  socket.on('close', onLeave);
  try {
    if (socket.destroyed || outgoing.destroyed) onLeave();
    // A stream that is longer or shorter than its Content-Length would corrupt the next response.
    outgoing.strictContentLength = true;
    // This sends the head now, and one byte a character, which `flushHeaders` does not.
    if (!hasLeft) outgoing.write('', 'latin1');
    while (!hasLeft) {
      const { done, value } = await reader.read();
      if (done) break;
      if (!outgoing.write(value) && !hasLeft)
        await new Promise<void>((resolve) => (wake = resolve));
    }
    return !hasLeft;
  } finally {
    outgoing.off('drain', onDrain).off('close', onLeave);
    socket.off('close', onLeave);
    reader.releaseLock();
  }
}
