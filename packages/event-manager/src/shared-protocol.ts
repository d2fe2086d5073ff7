import { lineage, toIdentifiers } from './identifiers.ts';
import { attachAggregate, detachAggregate } from './listeners/aggregates.ts';
import { attach } from './listeners/attach.ts';
import { link } from './listeners/constraints.ts';
import { order } from './listeners/order.ts';
import { byName, byPattern, createTable, detach, remove } from './listeners/table.ts';
import { realm } from './protocol.ts';

/**
 * What this package lends to `@mortise/shared-events`, so that local and shared listeners follow
 * one set of rules. An application has no use for it.
 */
export const sharedProtocol = {
  createTable,
  attach,
  detach,
  remove,
  byName,
  byPattern,
  link,
  order,
  attachAggregate,
  detachAggregate,
  toIdentifiers,
  lineage,
  realm,
} as const;
