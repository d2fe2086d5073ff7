/** Tells one kind of {@link EventError} from another. */
export type EventErrorCode =
  'INVALID_ARGUMENT' | 'ORDER_CYCLE' | 'ASYNC_LISTENER' | 'STREAM_OVERFLOW';

/** A misuse of the event packages. A listener's own error is never wrapped in one. */
export class EventError extends Error {
  override readonly name = 'EventError';
  /** The kind of misuse. It is stable, where the message may be reworded. */
  declare readonly code: EventErrorCode;

  constructor(code: EventErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Refuses an argument. Only short text and numbers are quoted: the rest is named by its type. */
export function refuse(value: unknown, expected: string): never {
  const given =
    typeof value === 'string'
      ? `"${value.slice(0, 60)}"`
      : value && typeof value !== 'number'
        ? typeof value
        : value;
  throw new EventError('INVALID_ARGUMENT', `Expected ${expected}, got ${given}`);
}
