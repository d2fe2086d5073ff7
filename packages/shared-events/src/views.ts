import { sharedProtocol, type Identifier } from '@mortise/event-manager';
import type { Table, View } from './protocol.ts';

/** How many views are kept besides one for each identifier. Their combinations have no bound. */
const SPARE_VIEWS = 1024;

/** A longer list of identifiers gets a view of its own, as each step to a branch copies the list. */
const MANY_IDENTIFIERS = 64;

/** A view, and the way to the views with one identifier more. */
interface Branch extends View {
  tables: Table[];
  byValue: Map<Identifier, Branch>;
  /** Also for classes that only inherit their listeners, so it must not keep a class alive. */
  byClass: WeakMap<object, Branch>;
}

/**
 * Gives managers with the same identifiers the same view, and so the same plans. An identifier
 * without listeners leaves no trace, so a manager may have one of its own at no lasting cost.
 */
export class Views {
  readonly #tables: ReadonlyMap<Identifier, Table>;
  #given: Branch[] = [];

  constructor(tables: ReadonlyMap<Identifier, Table>) {
    this.#tables = tables;
  }

  /** The view for a manager's identifiers. */
  find(identifiers: readonly Identifier[]): View {
    let branch = this.#given[0] ?? this.#create([]);
    if (identifiers.length > MANY_IDENTIFIERS) return this.#createApart(identifiers, branch);
    for (let index = 0; index < identifiers.length; index++) {
      const identifier = identifiers[index]!;
      branch =
        typeof identifier === 'function'
          ? (branch.byClass.get(identifier) ?? this.#addClass(branch, identifier))
          : (branch.byValue.get(identifier) ?? this.#add(branch, identifier));
    }
    return branch;
  }

  /** Tells every manager, without knowing any, to ask again at its next trigger. */
  expire(): void {
    for (const branch of this.#given) branch.stale = true;
    this.#given = [];
  }

  /** A view that is not kept here, and goes stale with the root. */
  #createApart(identifiers: readonly Identifier[], root: View): View {
    const all = new Set(identifiers.flatMap(sharedProtocol.lineage));
    all.delete('*');
    const reached = [...all, '*'].map((identifier) => this.#tables.get(identifier));
    return {
      get stale() {
        return root.stale;
      },
      match: (name) => sharedProtocol.match(reached, name),
    };
  }

  #addClass(branch: Branch, identifier: Identifier & object): Branch {
    const longer = sharedProtocol
      .lineage(identifier)
      .reduce((shorter, each) => shorter.byValue.get(each) ?? this.#add(shorter, each), branch);
    branch.byClass.set(identifier, longer);
    return longer;
  }

  #add(branch: Branch, identifier: Identifier): Branch {
    const table = this.#tables.get(identifier);
    if (!table || identifier === '*') return branch;
    const longer = branch.tables.includes(table) ? branch : this.#create([...branch.tables, table]);
    branch.byValue.set(identifier, longer);
    return longer;
  }

  #create(tables: Table[]): Branch {
    if (this.#given.length > this.#tables.size + SPARE_VIEWS) {
      this.expire();
      // The first view is always that of no identifier.
      this.#create([]);
    }
    const reached = [...tables, this.#tables.get('*')];
    const branch: Branch = {
      stale: false,
      match: (name) => sharedProtocol.match(reached, name),
      tables,
      byValue: new Map(),
      byClass: new WeakMap(),
    };
    this.#given.push(branch);
    return branch;
  }
}
