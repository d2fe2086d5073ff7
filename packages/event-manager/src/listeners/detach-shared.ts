import { detach, remove, type Attachment, type Entry, type Table } from './table.ts';

/** This many entries are searched sooner than grouped. */
const FEW = 16;

/** A listener's entries by table. It gains none after `attach`, so they are grouped once. */
const grouped = /* @__PURE__ */ new WeakMap<Attachment, WeakMap<Table, Entry[]>>();

/**
 * Removes a shared listener from this table only, and says whether it was there. It may be in
 * thousands of tables, which must not be searched for each that it leaves.
 */
export function detachShared(table: Table | undefined, handle: unknown): boolean {
  const record = handle as Attachment | undefined;
  if (!table || !record?.entries) return false;
  if (record.entries.size <= FEW) return detach(table, record);
  if (!grouped.has(record)) grouped.set(record, groupByTable(record.entries));
  const entries = grouped.get(record)!.get(table) ?? [];
  return remove(entries.filter((entry) => entry.record));
}

function groupByTable(entries: Set<Entry>): WeakMap<Table, Entry[]> {
  const byTable = new WeakMap<Table, Entry[]>();
  for (const entry of entries) {
    if (!byTable.has(entry.table)) byTable.set(entry.table, []);
    byTable.get(entry.table)!.push(entry);
  }
  return byTable;
}
