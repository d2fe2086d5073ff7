import { lineage, toIdentifiers, type Identifier } from './identifiers.ts';
import {
  attachAggregate,
  detachAggregate,
  type AggregateHost,
  type Undos,
} from './listeners/aggregates.ts';
import { attach } from './listeners/attach.ts';
import { link } from './listeners/constraints.ts';
import { detachShared } from './listeners/detach-shared.ts';
import type { ListenerHandle, ListenerOptions } from './listeners/handle.ts';
import { order } from './listeners/order.ts';
import { byName, byPattern, createTable, remove, type Table } from './listeners/table.ts';
import { realm, type Binding, type Realm } from './protocol.ts';
import type { Listener, OneOrMany, Untyped } from './types.ts';

/** The listeners of one identifier. Its names and patterns are all that it shows. */
export interface SharedTable {
  readonly names: ReadonlyMap<string, unknown>;
}

/** What this package lends to `@mortise/shared-events`, so that both follow one set of rules. */
export interface SharedProtocol {
  /** An empty table, which calls `changed` after each listener that comes or goes under a name. */
  createTable(changed: () => void): SharedTable;
  /** Attaches to all the tables, and calls `checkOrder` for each name that may now have a cycle. */
  attach(
    tables: readonly SharedTable[],
    names: OneOrMany<string>,
    listener: Listener,
    options: number | ListenerOptions | undefined,
    checkOrder: (name: string) => void,
  ): ListenerHandle;
  /** Removes a listener from this table only, and says whether it was there. */
  detach(table: SharedTable | undefined, handle: ListenerHandle): boolean;
  /** Removes all under these very names and patterns, and says whether there was any. */
  clear(table: SharedTable | undefined, names: readonly string[]): boolean;
  /** What a name reaches in the tables: all that is attached by name, then all by pattern. */
  match(tables: readonly (SharedTable | undefined)[], name: string): Binding[];
  /** The handles of a match, in call order. */
  list(bindings: Binding[]): ListenerHandle[];
  /** Throws if a match has a cycle. */
  checkOrder(bindings: Binding[]): void;
  /** Calls the aggregate's `method` with the host, and notes in `undos` what it attaches. */
  attachAggregate(
    host: AggregateHost,
    undos: Undos,
    aggregate: object,
    method: string,
    priority: number | undefined,
  ): Untyped;
  /** Removes what the aggregate attached, and calls its `method` if it has one. */
  detachAggregate(host: AggregateHost, undos: Undos, aggregate: object, method: string): boolean;
  /** Checks identifiers, and gives them as a new list. */
  toIdentifiers(identifiers: OneOrMany<Identifier>): Identifier[];
  /** The identifier and, if it is a class, its ancestors, nearest first. */
  lineage(identifier: Identifier): Identifier[];
  /** The state that all copies of the two packages have in common. */
  realm(): Realm;
}

/** For `@mortise/shared-events`. An application has no use for it. */
export const sharedProtocol: SharedProtocol = {
  createTable,
  attach: (tables: readonly Table[], ...rest) => attach(tables, 'shared', ...rest),
  detach: detachShared,
  clear: (table: Table | undefined, names) => remove(names.flatMap((name) => byName(table, name))),
  match: (tables: readonly (Table | undefined)[], name) => [
    ...tables.flatMap((table) => byName(table, name)),
    ...tables.flatMap((table) => byPattern(table, name)),
  ],
  list: (bindings) => order(bindings).map(({ record }) => record as ListenerHandle),
  checkOrder: link,
  attachAggregate,
  detachAggregate,
  toIdentifiers,
  lineage,
  realm,
};
