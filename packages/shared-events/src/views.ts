import type { Identifier } from '@mortise/event-manager';
import type { Table, View } from './protocol.ts';

/** How many views are kept besides one for each identifier. Their combinations have no bound. */
const SPARE_VIEWS = 1024;

/** A view, and the views with one identifier more. */
interface Branch extends View {
  tables: Table[];
  longer: Map<Identifier, Branch>;
}

/**
 * Gives managers that reach the same tables the same view, and so the same plans. Identifiers
 * without listeners leave no trace, so a manager may have one of its own at no lasting cost.
 */
export class Views {
  readonly #tables: ReadonlyMap<Identifier, Table>;
  #given: Branch[] = [];

  constructor(tables: ReadonlyMap<Identifier, Table>) {
    this.#tables = tables;
  }

  /** The view for a manager's identifiers, ancestors included. */
  find(identifiers: readonly Identifier[]): View {
    if (this.#given.length > this.#tables.size + SPARE_VIEWS) this.expire();
    let branch = this.#given[0] ?? this.#create([]);
    for (const identifier of identifiers) {
      branch = branch.longer.get(identifier) ?? this.#extend(branch, identifier);
    }
    return branch;
  }

  /** Tells every manager, without knowing any, to ask again at its next trigger. */
  expire(): void {
    for (const branch of this.#given) {
      branch.stale = true;
      // An idle manager keeps its old view, which must not keep the others.
      branch.longer.clear();
    }
    this.#given = [];
  }

  #extend(branch: Branch, identifier: Identifier): Branch {
    const table = this.#tables.get(identifier);
    if (!table || identifier === '*') return branch;
    const longer = branch.tables.includes(table) ? branch : this.#create([...branch.tables, table]);
    branch.longer.set(identifier, longer);
    return longer;
  }

  #create(tables: Table[]): Branch {
    const everyone = this.#tables.get('*');
    const reached = everyone ? [...tables, everyone] : tables;
    const branch: Branch = {
      stale: false,
      match: (name) => reached.flatMap((table) => table.match(name)),
      tables,
      longer: new Map(),
    };
    this.#given.push(branch);
    return branch;
  }
}
