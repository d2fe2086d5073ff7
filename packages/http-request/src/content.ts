import { asBytes, type Bytes } from './bytes/bytes.ts';
import { invalidArgument, MessageUsageError } from './errors.ts';

/** What a message's body can be. Text travels as UTF-8. */
export type MessageContent = string | Uint8Array | ReadableStream<Uint8Array>;

/** Whether content is a stream, and so not in memory. */
export function isStream(
  content: MessageContent | undefined,
): content is ReadableStream<Uint8Array> {
  return typeof content === 'object' && !ArrayBuffer.isView(content);
}

/** Checks what the program gives as content. */
export function toContent(value: unknown): MessageContent | undefined {
  if (typeof value === 'string') return value;
  if (value == null) return undefined;
  if (typeof (value as ReadableStream).getReader === 'function')
    return value as ReadableStream<Uint8Array>;
  const bytes = asBytes(value);
  if (!bytes) throw invalidArgument('text, bytes or a ReadableStream as the content', value);
  return bytes;
}

/** The content for a reader that cannot wait. Unset content is empty. */
export function inMemory(content: MessageContent | undefined): string | Uint8Array {
  if (!isStream(content)) return content ?? '';
  throw new MessageUsageError(
    'CONTENT_IS_STREAM',
    'The content is a stream: read it with getStream()',
  );
}

/** A stream of the bytes. */
export function streamOf(bytes: Bytes): ReadableStream<Bytes> {
  return new ReadableStream({
    start(controller) {
      if (bytes.length > 0) controller.enqueue(bytes);
      controller.close();
    },
  });
}

/** Lets the source of a stream that will not be read release what it holds. */
export function discard(source: { cancel(): Promise<void> }): void {
  // Nobody is left to tell where cancelling fails.
  source.cancel().catch(() => undefined);
}
