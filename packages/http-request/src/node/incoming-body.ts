import type { IncomingMessage } from 'node:http';
import { bodyAlreadyRead, bodyCutShort } from '../adapters/adapter.ts';
import { ByteBuffer } from '../bytes/byte-buffer.ts';
import { checkBodySize, type Limits } from '../limits.ts';

interface BodyListener {
  data(piece: Uint8Array): void;
  end(): void;
  fail(error: unknown): void;
}

/** Refuses a body whose bytes have gone elsewhere, or would come as text. */
export function checkUnread(incoming: IncomingMessage): void {
  // Once the answer has been sent, Node lets an unread body flow to nowhere.
  const isDiscarded = incoming.readableFlowing && incoming.listenerCount('data') === 0;
  const isRead = incoming.readableDidRead || incoming.readableEnded;
  if (isDiscarded || isRead || incoming.readableEncoding) throw bodyAlreadyRead();
}

/** Reads the body into memory. `ceiling` is the most that is expected. */
export function readBody(
  incoming: IncomingMessage,
  limits: Limits,
  ceiling: number,
): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const content = new ByteBuffer(ceiling);
    listen(incoming, {
      data(piece) {
        checkBodySize(content.length + piece.length, limits, limits.maxBodyBytes);
        content.append(piece);
      },
      end: () => resolve(content.take()),
      fail: reject,
    });
  });
}

/** The body as a stream that takes from the socket only what its reader asks for. */
export function streamBody(
  incoming: IncomingMessage,
  onEnd: () => void,
): ReadableStream<Uint8Array> {
  let stop: (() => void) | undefined;
  const source = {
    // Listening starts with the first read, so that Node itself discards a body that nobody wants.
    pull(controller: ReadableStreamDefaultController<Uint8Array>): void {
      if (stop) return void incoming.resume();
      checkUnread(incoming);
      stop = listen(incoming, {
        data(piece) {
          incoming.pause();
          controller.enqueue(piece);
        },
        end() {
          onEnd();
          controller.close();
        },
        fail: (error) => controller.error(error),
      });
    },
    cancel: (): void => stop?.(),
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}

/**
 * Hands the body to a listener until it ends, or until `data` throws or the returned function is
 * called. The rest is then discarded: destroying the request would destroy the socket.
 */
function listen(incoming: IncomingMessage, listener: BodyListener): () => void {
  let received = 0;
  const stop = (): void => {
    incoming
      .off('data', onData)
      .off('end', onEnd)
      .off('error', onLeave)
      .off('close', onLeave)
      .resume();
  };
  const onData = (piece: Uint8Array): void => {
    received += piece.length;
    try {
      listener.data(piece);
    } catch (error) {
      stop();
      listener.fail(error);
    }
  };
  const onEnd = (): void => {
    stop();
    try {
      listener.end();
    } catch (error) {
      listener.fail(error);
    }
  };
  const onLeave = (cause?: unknown): void => {
    stop();
    listener.fail(bodyCutShort(received, cause));
  };
  if (incoming.destroyed) onLeave();
  else
    incoming.on('data', onData).on('end', onEnd).on('error', onLeave).on('close', onLeave).resume();
  return stop;
}
