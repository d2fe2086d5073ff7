import type { Binding, Table } from '../protocol.ts';
import { Attachment } from './attachment.ts';
import { isPattern, matches } from './names.ts';

/** A binding that a table holds, and so one whose listener is still attached. */
export interface NamedBinding extends Binding {
  record: Attachment | undefined;
  readonly name: string;
  readonly table: ListenerTable;
}

/** Patterns share one bucket, which keeps them in attach order. */
function bucketOf(name: string): string {
  return isPattern(name) ? '*' : name;
}

/** The listeners of one manager, or of one identifier in a shared manager, by name. */
export class ListenerTable implements Table {
  /** Whether a listener here has ever had `before` or `after`. Until then there is no cycle. */
  constrained = false;
  readonly #buckets = new Map<string, Set<NamedBinding>>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  add(binding: NamedBinding): void {
    const key = bucketOf(binding.name);
    this.#buckets.set(key, (this.#buckets.get(key) ?? new Set<NamedBinding>()).add(binding));
    this.#onChange();
  }

  delete(binding: NamedBinding): void {
    const key = bucketOf(binding.name);
    const bucket = this.#buckets.get(key);
    bucket?.delete(binding);
    if (!bucket?.size) this.#buckets.delete(key);
    this.#onChange();
  }

  isEmpty(): boolean {
    return !this.#buckets.size;
  }

  names(): string[] {
    const bindings = [...this.#buckets.values()].flatMap((bucket) => [...bucket]);
    return [...new Set(bindings.map((binding) => binding.name))];
  }

  /** What was attached with this very name or pattern. */
  named(name: string): NamedBinding[] {
    return this.#bucket(bucketOf(name)).filter((binding) => binding.name === name);
  }

  match(name: string): NamedBinding[] {
    const byPattern = this.#bucket('*').filter((binding) => matches(binding.name, name));
    return [...this.#bucket(name), ...byPattern];
  }

  detach(handle: unknown): boolean {
    return handle instanceof Attachment && handle.unbind(this);
  }

  clear(name: string): boolean {
    return this.named(name).filter(({ record }) => record?.unbind(this, name)).length > 0;
  }

  #bucket(key: string): NamedBinding[] {
    return [...(this.#buckets.get(key) ?? [])];
  }
}
