import { sharedProtocol } from '@mortise/event-manager';
import { RELEASE } from './protocol.ts';
import { SharedEventManager } from './shared-event-manager.ts';

/**
 * The one shared manager that needs no injection. While its instance exists, it serves each manager
 * that was neither given a shared manager nor told `unsetSharedManager()`, those inside other
 * people's packages too. Prefer a `SharedEventManager` that you inject.
 */
export class StaticEventManager extends SharedEventManager {
  private constructor() {
    super();
  }

  /** The instance, made on first use. All copies of this package have the same one. */
  static getInstance(): StaticEventManager {
    const realm = sharedProtocol.realm();
    if (realm.view && !realm.staticManager) {
      realm.view.stale = true;
      realm.view = undefined;
    }
    return (realm.staticManager ??= new StaticEventManager()) as StaticEventManager;
  }

  /** Whether the instance exists. */
  static hasInstance(): boolean {
    return sharedProtocol.realm().staticManager !== undefined;
  }

  /** Drops the instance. Managers no longer see its listeners, from their next trigger on. */
  static resetInstance(): void {
    const realm = sharedProtocol.realm();
    (realm.staticManager as StaticEventManager | undefined)?.[RELEASE]();
    realm.staticManager = undefined;
  }
}
