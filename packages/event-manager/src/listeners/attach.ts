import { refuse } from '../errors.ts';
import { toList } from '../identifiers.ts';
import { realm, type Source } from '../protocol.ts';
import type { Listener, OneOrMany } from '../types.ts';
import type { ListenerHandle, ListenerOptions } from './handle.ts';
import { isPattern } from './names.ts';
import { remove, type Attachment, type Entry, type Table } from './table.ts';

/** Whether any listener has had `before` or `after`. Until then, an id cannot close a cycle. */
let constrained = false;

/**
 * Attaches one listener to each of the tables, or throws and leaves them as they were. `checkOrder`
 * is called, with the listener in place, for each name or pattern where it may close a cycle.
 */
export function attach(
  tables: readonly Table[],
  source: Source,
  names: OneOrMany<string>,
  listener: Listener,
  options: number | ListenerOptions | undefined,
  checkOrder: (name: string) => void,
): ListenerHandle {
  const {
    priority = 1,
    once,
    signal,
    id,
    before = [],
    after = [],
  } = options && typeof options === 'object' ? options : { priority: options };
  const { group } = realm();
  const entries = new Set<Entry>();

  const detach = (): boolean => remove([...entries]);
  const call: Listener = once ? (event) => detach() && listener(event) : listener;
  const record = {
    listener,
    id,
    priority,
    source,
    call,
    before: toList(before),
    after: toList(after),
    entries,
    release(this: Attachment) {
      this.call = undefined;
      signal?.removeEventListener('abort', detach);
      group?.delete(detach);
    },
    detach,
    [Symbol.dispose]: detach,
  };

  const ids = [...record.before, ...record.after];
  for (const name of toList(names))
    if (typeof name !== 'string' || !name) refuse(name, 'an event name');
  if (typeof listener !== 'function') refuse(listener, 'a function as listener');
  if (!Number.isFinite(priority)) refuse(priority, 'a finite number as priority');
  for (const each of [id ?? '', ...ids])
    if (typeof each !== 'string') refuse(each, 'a string as id');
  if (signal && !signal.addEventListener) refuse(signal, 'an AbortSignal');
  if (signal?.aborted) return record;

  constrained ||= ids.length > 0;
  try {
    for (const table of tables) {
      for (const name of toList(names)) {
        const entry = { call, record, name, table };
        signal?.addEventListener('abort', detach);
        group?.add(detach);
        entries.add(entry);
        table.names.set(name, (table.names.get(name) ?? new Set<Entry>()).add(entry));
        if (isPattern(name)) table.patterns.add(entry);
        table.changed();
        if (constrained && (ids.length || id !== undefined)) checkOrder(name);
      }
    }
  } catch (error) {
    detach();
    throw error;
  }
  return record;
}
