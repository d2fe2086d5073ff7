import type { Untyped } from '../types.ts';

/** What the listeners of one trigger returned, in call order, and whether it was stopped. */
export class ResponseCollection<Result = Untyped> implements Iterable<Result> {
  // Most listeners return nothing, so the array is sparse, and absent until one returns something.
  readonly #results: readonly Result[] | undefined;
  readonly #count: number;
  readonly #stopped: boolean;

  /** @internal */
  constructor(results?: readonly Result[], count = 0, stopped = false) {
    this.#results = results;
    this.#count = count;
    this.#stopped = stopped;
  }

  /** The result of the first listener, or `undefined` if none ran. */
  first(): Result | undefined {
    return this.#results?.[0];
  }

  /** The result of the last listener to run: after a stop, the one that stopped the trigger. */
  last(): Result | undefined {
    return this.#results?.[this.#count - 1];
  }

  /** Whether `stopPropagation()` or `until` ended the trigger, also at its last listener. */
  stopped(): boolean {
    return this.#stopped;
  }

  /** Whether a listener returned this very value. */
  contains(value: Result): boolean {
    return [...this].includes(value);
  }

  /** How many listeners ran. */
  count(): number {
    return this.#count;
  }

  /** Gives one result for each listener that ran, `undefined` included. */
  [Symbol.iterator](): Iterator<Result> {
    return (this.#results ?? Array<Result>(this.#count)).slice(0, this.#count).values();
  }
}
