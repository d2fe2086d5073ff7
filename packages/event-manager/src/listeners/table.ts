import type { Binding, BoundRecord } from '../protocol.ts';
import { matches } from './names.ts';

/** A listener that was attached through this package. */
export interface Attachment extends BoundRecord {
  /** Where it is still attached. */
  readonly entries: Set<Entry>;
  /** Called when its last entry has gone. */
  release(): void;
}

/** A binding in a table. It has its record for as long as it is there. */
export interface Entry extends Binding {
  call: Binding['call'];
  record: Attachment | undefined;
  readonly name: string;
  readonly table: Table;
}

/** The listeners of one manager, or of one identifier in a shared manager. */
export interface Table {
  /** By the name or pattern that they were attached with, in attach order. */
  readonly names: Map<string, Set<Entry>>;
  /** Those with a pattern once more, in one attach order. */
  readonly patterns: Set<Entry>;
  /** Called after each entry that comes or goes. */
  readonly changed: () => void;
}

/** An empty table. */
export function createTable(changed: () => void): Table {
  return { names: new Map(), patterns: new Set(), changed };
}

/** Takes entries out of their tables, and says whether there were any. */
export function remove(entries: Entry[]): boolean {
  for (const entry of entries) {
    const { name, table, record } = entry;
    // A trigger under way, or an old plan, may still hold the entry.
    entry.record = entry.call = undefined;
    table.names.get(name)!.delete(entry);
    if (!table.names.get(name)!.size) table.names.delete(name);
    record!.entries.delete(entry);
    if (!record!.entries.size) record!.release();
    table.patterns.delete(entry);
    table.changed();
  }
  return entries.length > 0;
}

/** What was attached with this very name or pattern. */
export function byName(table: Table | undefined, name: string): Entry[] {
  return [...(table?.names.get(name) ?? [])];
}

/** What was attached with a pattern that covers the name. */
export function byPattern(table: Table | undefined, name: string): Entry[] {
  return [...(table?.patterns ?? [])].filter((entry) => matches(entry.name, name));
}

/** Removes a listener from this table only, and says whether it was there. */
export function detach(table: Table | undefined, handle: unknown): boolean {
  return remove(
    [...((handle as Attachment | undefined)?.entries ?? [])].filter(
      (entry) => entry.table === table,
    ),
  );
}
