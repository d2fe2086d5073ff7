import { lineage, type Identifier } from '../identifiers.ts';
import { realm, VIEW, type BoundRecord, type View, type Viewable } from '../protocol.ts';

/** The shared listeners that a manager reaches. */
export function viewOf(shared: Viewable | undefined, identifiers: readonly Identifier[]): View {
  if (!shared) return (realm().view ??= { stale: false, match: () => [] });
  // A hand-made collection cannot say when it changes, so its view is stale from the start.
  return (
    shared[VIEW]?.(identifiers) ?? {
      stale: true,
      match: (name) =>
        [...new Set([...identifiers, '*'].flatMap(lineage))]
          .flatMap((identifier) => [...shared.getListeners(identifier, name)])
          .map((record: BoundRecord) => ({
            record,
            // It may pass on the handles of a shared manager, whose `call` goes when they do.
            get call() {
              return 'call' in record ? record.call : record.listener;
            },
          })),
    }
  );
}
