import { withAncestors, type Identifier } from '../identifiers.ts';
import { checkName } from '../listeners/names.ts';
import { order } from '../listeners/order.ts';
import { VIEW, type Binding, type Table, type View, type Viewable } from '../protocol.ts';

/** How many plans are kept for names that no listener is attached to by name. */
const SPARE_PLANS = 256;

const NO_VIEW: View = { stale: false, match: () => [] };

/** Where a view holds this copy's planner for the managers that have no listeners of their own. */
const COMMON = /* @__PURE__ */ Symbol();

/** Works out each event's call order once, and keeps it until listeners change. */
export class Planner {
  declare readonly shared: Viewable | undefined;
  declare readonly view: View;
  readonly #table: Table | undefined;
  readonly #plans = new Map<string, Binding[]>();
  #spare = 0;

  constructor(shared: Viewable | undefined, view: View, table: Table | undefined) {
    this.shared = shared;
    this.view = view;
    this.#table = table;
  }

  /** The listeners that an event of this name reaches, in call order. */
  plan(name: string): Binding[] {
    return this.#plans.get(name) ?? this.#remember(name);
  }

  /** The same, worked out anew, and for a pattern too. */
  order(name: string): Binding[] {
    return order([...(this.#table?.match(name) ?? []), ...this.view.match(name)]);
  }

  #remember(name: string): Binding[] {
    checkName(name, false);
    const plan = this.order(name);
    // Listeners bound the number of names that they are attached to. Nothing bounds the others.
    if (!plan.some(({ rank }) => rank < 2) && ++this.#spare % SPARE_PLANS === 0) {
      this.#plans.clear();
    }
    this.#plans.set(name, plan);
    return plan;
  }
}

/** A planner for a manager as it is now. Managers with only shared listeners have one in common. */
export function plannerFor(
  shared: Viewable | undefined,
  identifiers: readonly Identifier[],
  table: Table | undefined,
): Planner {
  const view: View & { [COMMON]?: Planner } = shared
    ? viewOf(shared, withAncestors(identifiers))
    : NO_VIEW;
  return table
    ? new Planner(shared, view, table)
    : (view[COMMON] ??= new Planner(shared, view, table));
}

/** A hand-made collection cannot say when it changes, so its view is stale from the start. */
function viewOf(shared: Viewable, identifiers: Identifier[]): View {
  return (
    shared[VIEW]?.(identifiers) ?? {
      stale: true,
      match: (name) =>
        [...new Set([...identifiers, '*'])]
          .flatMap((identifier) => [...shared.getListeners(identifier, name)])
          .map((record) => ({ record, rank: 1 })),
    }
  );
}
