import type { Listener, OneOrMany } from '../types.ts';

/** How a listener is attached. */
export interface ListenerOptions {
  /** Any finite number. Higher runs first, and the default is 1. */
  priority?: number | undefined;
  /** Detaches the listener just before its first call. */
  once?: boolean | undefined;
  /** Detaches the listener when it aborts. */
  signal?: AbortSignal | undefined;
  /** What others call this listener in `before` and `after`. Several may have the same. */
  id?: string | undefined;
  /** The ids of listeners that must run later, whatever their priority. */
  before?: OneOrMany<string> | undefined;
  /** The ids of listeners that must run earlier, whatever their priority. */
  after?: OneOrMany<string> | undefined;
}

/** Something that can be switched off, by a call or at the end of a `using` block. */
export interface Detachable {
  /** Switches it off, and says whether it was on. */
  detach(): boolean;
  /** Detaches it at the end of a `using` block. */
  [Symbol.dispose](): void;
}

/** What one `attach` call gives back, however many names and identifiers it had. */
export interface ListenerHandle<Callback = Listener> extends Detachable {
  /** The function as it was given. */
  readonly listener: Callback;
  /** The priority that it runs at. */
  readonly priority: number;
  /** The id, if it was given one. */
  readonly id: string | undefined;
}
