import type { Binding, BoundRecord } from '../protocol.ts';
import { arrange, link } from './constraints.ts';

/** Puts matching listeners in call order, each once. docs/event-ordering.md has the rules. */
export function order(bindings: Binding[]): Binding[] {
  // They come fresh from their tables, so each still has its record.
  bindings.sort((a, b) => b.record!.priority - a.record!.priority || a.rank - b.rank);

  const unique = new Map<BoundRecord | undefined, Binding>();
  for (const binding of bindings) {
    const first = unique.get(binding.record);
    unique.set(binding.record, first ? either(first, binding) : binding);
  }
  const sorted = [...unique.values()];
  const constrained = sorted.some(({ record }) => record?.before?.length || record?.after?.length);
  return constrained ? arrange(link(sorted)) : sorted;
}

/** A listener that matches twice runs in the earlier place, as long as either match holds. */
function either(first: Binding, second: Binding): Binding {
  return {
    rank: first.rank,
    get record() {
      return first.record ?? second.record;
    },
  };
}
