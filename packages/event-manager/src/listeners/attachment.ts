import { refuse } from '../errors.ts';
import { toList } from '../identifiers.ts';
import { realm, type Rank } from '../protocol.ts';
import type { Listener, OneOrMany } from '../types.ts';
import type { ListenerTable, NamedBinding } from './listener-table.ts';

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

/** Where the symbol is missing, compilers that lower `using` look for this registered one. */
export const DISPOSE: typeof Symbol.dispose = /* @__PURE__ */ (() =>
  Symbol.dispose ?? Symbol.for('Symbol.dispose'))() as typeof Symbol.dispose;

/** One `attach` call: its checked options, and its places in tables. It is also the handle. */
export class Attachment implements ListenerHandle {
  declare readonly listener: Listener;
  declare readonly priority: number;
  declare readonly id: string | undefined;
  declare readonly once: boolean;
  declare readonly before: string[];
  declare readonly after: string[];
  readonly #signal: AbortSignal | undefined;
  readonly #bindings = new Set<NamedBinding>();
  readonly #group = realm().group;
  readonly #onAbort = (): boolean => this.detach();

  constructor(listener: Listener, options?: number | ListenerOptions) {
    const {
      priority = 1,
      once,
      signal,
      id,
      before = [],
      after = [],
    } = typeof options === 'object' && options ? options : { priority: options };
    this.listener = listener;
    this.priority = priority;
    this.id = id;
    this.once = !!once;
    this.before = toList(before);
    this.after = toList(after);
    this.#signal = signal;

    if (typeof listener !== 'function') {
      refuse(listener, 'a function as listener', 'INVALID_LISTENER');
    }
    if (!Number.isFinite(priority)) {
      refuse(priority, 'a finite number as priority', 'INVALID_PRIORITY');
    }
    for (const each of [id ?? '', ...this.before, ...this.after]) {
      if (typeof each !== 'string') refuse(each, 'a string as id');
    }
    if (signal && !signal.addEventListener) refuse(signal, 'an AbortSignal');
  }

  /** Puts the listener in a table, under one name or pattern. */
  bind(table: ListenerTable, name: string, rank: Rank): void {
    if (this.#signal?.aborted) return;
    const binding = { record: this, rank, name, table };
    this.#signal?.addEventListener('abort', this.#onAbort);
    this.#group?.add(this);
    this.#bindings.add(binding);
    table.add(binding);
  }

  /** Takes the listener from under one name in a table, from a whole table, or from all. */
  unbind(table?: ListenerTable, name?: string): boolean {
    const { size } = this.#bindings;
    for (const binding of this.#bindings) {
      if (binding.table === (table ?? binding.table) && binding.name === (name ?? binding.name)) {
        // A trigger under way, or a manager's old plan, may still hold the binding.
        binding.record = undefined;
        this.#bindings.delete(binding);
        binding.table.delete(binding);
      }
    }
    if (!this.#bindings.size) {
      this.#signal?.removeEventListener('abort', this.#onAbort);
      this.#group?.delete(this);
    }
    return this.#bindings.size < size;
  }

  detach(): boolean {
    return this.unbind();
  }

  [DISPOSE](): void {
    this.detach();
  }
}
