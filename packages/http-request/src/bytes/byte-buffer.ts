import type { Bytes } from './bytes.ts';

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/**
 * Collects pieces by copying them, so that a million pieces of one byte cost linear time and about
 * two bytes each, and so that the sender may reuse its buffer.
 */
export class ByteBuffer {
  #bytes = NO_BYTES;
  #length = 0;
  readonly #ceiling: number;

  /** It never grows past `ceiling` ahead of need. A size that is only declared reserves nothing. */
  constructor(ceiling = Infinity) {
    this.#ceiling = ceiling;
  }

  get length(): number {
    return this.#length;
  }

  append(piece: Uint8Array): void {
    const length = this.#length + piece.length;
    if (length > this.#bytes.length) {
      const grown = new Uint8Array(Math.max(length, Math.min(this.#length * 2, this.#ceiling)));
      grown.set(this.#bytes);
      this.#bytes = grown;
    }
    this.#bytes.set(piece, this.#length);
    this.#length = length;
  }

  /** Gives what was collected, in a buffer of just that size, and starts again. */
  take(): Bytes {
    const bytes = this.#bytes;
    const length = this.#length;
    this.#bytes = NO_BYTES;
    this.#length = 0;
    return length === bytes.length ? bytes : bytes.slice(0, length);
  }
}
