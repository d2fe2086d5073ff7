// This package's end of the protocol in docs/shared-protocol.md.
import type { sharedProtocol } from '@mortise/event-manager';

/** The key of the method that managers ask for a view. */
export const VIEW = /* @__PURE__ */ Symbol.for('mortise.events.view');
/** The key under which a `withEvents` object shows a manager that it made for itself. */
export const OWN_MANAGER = /* @__PURE__ */ Symbol.for('mortise.events.ownManager');
/** The key of the method by which one copy of this package retires another's static manager. */
export const RELEASE = /* @__PURE__ */ Symbol.for('mortise.events.release');

/** The listeners of one identifier. */
export type Table = ReturnType<typeof sharedProtocol.createTable>;

/** The shared listeners that a list of identifiers reaches. */
export type View = NonNullable<ReturnType<typeof sharedProtocol.realm>['view']>;
