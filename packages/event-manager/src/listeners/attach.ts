import { toList } from '../identifiers.ts';
import type { Binding } from '../protocol.ts';
import type { Listener, OneOrMany } from '../types.ts';
import { Attachment, type ListenerHandle, type ListenerOptions } from './attachment.ts';
import { link } from './constraints.ts';
import type { ListenerTable } from './listener-table.ts';
import { checkName, isPattern, matches } from './names.ts';

/**
 * Attaches one listener to each of the tables, or throws and leaves them as they were. `beside`
 * gives the listeners from elsewhere that run with a table's own, to be searched for a cycle too.
 */
export function attach(
  tables: readonly ListenerTable[],
  shared: boolean,
  names: OneOrMany<string>,
  listener: Listener,
  options: number | ListenerOptions | undefined,
  beside: (name: string) => Binding[],
): ListenerHandle {
  const list = toList(names);
  // An empty list is refused as a missing name.
  for (const name of list.length ? list : [undefined]) checkName(name, true);
  const attachment = new Attachment(listener, options);
  const constrained = attachment.before.length + attachment.after.length > 0;

  try {
    for (const table of tables) {
      table.constrained ||= constrained;
      for (const name of list) {
        const pattern = isPattern(name);
        attachment.bind(table, name, shared ? (pattern ? 2 : 1) : pattern ? 3 : 0);
        if (constrained || (table.constrained && attachment.id !== undefined)) {
          const reached = pattern ? table.names().filter((each) => matches(name, each)) : [name];
          for (const each of reached) link([...table.match(each), ...beside(each)]);
        }
      }
    }
  } catch (error) {
    attachment.detach();
    throw error;
  }
  return attachment;
}
