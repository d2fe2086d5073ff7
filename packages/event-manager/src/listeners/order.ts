import type { Binding, BoundRecord } from '../protocol.ts';
import { arrange, link } from './constraints.ts';

/** Puts listeners in call order, each once. They come in the order that breaks a tie in priority. */
export function order(bindings: Binding[]): Binding[] {
  const unique = new Map<BoundRecord | undefined, Binding>();
  for (const binding of bindings) {
    const first = unique.get(binding.record);
    // A listener that matches twice runs in the earlier place, as long as either match holds.
    // The later match is asked first, as the earlier may stand for thousands more.
    unique.set(
      binding.record,
      first
        ? {
            get call() {
              return binding.call ?? first.call;
            },
            get record() {
              return binding.record ?? first.record;
            },
          }
        : binding,
    );
  }
  const sorted = [...unique.values()].sort((a, b) => b.record!.priority - a.record!.priority);
  return sorted.some(({ record }) => record!.before?.length || record!.after?.length)
    ? arrange(link(sorted))
    : sorted;
}
