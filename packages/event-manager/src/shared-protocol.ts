import { attachAggregate, detachAggregate, type AggregateHost } from './listeners/aggregates.ts';
import { attach } from './listeners/attach.ts';
import type { ListenerHandle, ListenerOptions } from './listeners/attachment.ts';
import { ListenerTable } from './listeners/listener-table.ts';
import { checkName } from './listeners/names.ts';
import { order } from './listeners/order.ts';
import { realm, type Binding, type Realm, type Table } from './protocol.ts';
import type { Listener, OneOrMany, Untyped } from './types.ts';

/** What this package lends to `@mortise/shared-events`, so that both follow one set of rules. */
export interface SharedProtocol {
  /** An empty table, which calls `onChange` after each binding that comes or goes. */
  createTable(onChange: () => void): Table;
  /** Attaches a shared listener to all the tables. `beside` widens the search for a cycle. */
  attach(
    tables: readonly Table[],
    names: OneOrMany<string>,
    listener: Listener,
    options: number | ListenerOptions | undefined,
    beside: (name: string) => Binding[],
  ): ListenerHandle;
  /** The handles in a table that match a name, in call order. */
  list(table: Table | undefined, name: string): ListenerHandle[];
  /** Calls the aggregate's `method` with the host, and notes what it attaches. */
  attachAggregate(host: AggregateHost, given: object, method: string, priority?: number): Untyped;
  /** Removes what the aggregate attached, and calls its `method` if it has one. */
  detachAggregate(host: AggregateHost, aggregate: object, method: string): boolean;
  /** The state that all copies of the two packages have in common. */
  realm(): Realm;
}

/** For `@mortise/shared-events`. An application has no use for it. */
export const sharedProtocol: SharedProtocol = {
  createTable: (onChange) => new ListenerTable(onChange),
  attach: (tables, ...rest) => attach(tables as ListenerTable[], true, ...rest),
  list(table, name) {
    checkName(name, true);
    return order(table?.match(name) ?? []).map(({ record }) => record as ListenerHandle);
  },
  attachAggregate,
  detachAggregate,
  realm,
};
