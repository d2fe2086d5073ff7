/** The ordering rules of docs/event-ordering.md, written as plainly as they can be, with no cache. */

export interface Spec {
  /** The identifiers of a shared listener. A local one has none. */
  identifiers?: string[];
  names: string[];
  priority: number;
  once: boolean;
  id?: string;
  before: string[];
  after: string[];
}

interface Attached extends Spec {
  listener: (event: { stopPropagation(): void }) => unknown;
  /** Each pair of owner and name that the listener is still under. */
  places: [owner: string, name: string][];
}

const covers = (pattern: string, name: string) =>
  new RegExp(`^${pattern.replaceAll('.', '\\.').replaceAll('*', '.*')}$`).test(name);

const asksBefore = (one: Spec, other: Spec) => one.before.includes(other.id!);
const asksAfter = (one: Spec, other: Spec) => one.after.includes(other.id!);

/** The first listener that waits for none of the rest runs, led by those that asked to be. */
function constrain(waiting: Attached[]): Attached[] {
  for (const first of waiting) {
    const leads = (one: Attached): boolean =>
      waiting.some((other) => asksBefore(one, other) && (other === first || leads(other)));
    const leaders = waiting.filter(leads);
    const rest = waiting.filter((one) => one !== first && !leads(one));
    if (![first, ...leaders].some((one) => rest.some((other) => asksAfter(one, other)))) {
      const next = leaders.length > 0 ? constrain(leaders) : [first];
      return [...next, ...constrain(waiting.filter((one) => !next.includes(one)))];
    }
  }
  return [];
}

export class Model {
  #all: Attached[] = [];

  attach(manager: string, spec: Spec, listener: Attached['listener']) {
    const owners = spec.identifiers ?? [manager];
    const places = owners.flatMap((owner) => spec.names.map((name) => [owner, name]));
    const attached = { ...spec, listener, places } as Attached;
    this.#all.push(attached);
    return attached;
  }

  /** Takes listeners from the places that fit, and says whether there were any. */
  remove(which: { handle?: Attached; owner?: string; name?: string }) {
    let found = false;
    for (const one of which.handle ? [which.handle] : this.#all) {
      const kept = one.places.filter(
        ([owner, name]) => owner !== (which.owner ?? owner) || name !== (which.name ?? name),
      );
      found ||= kept.length < one.places.length;
      one.places = kept;
    }
    return found;
  }

  trigger(
    manager: string,
    identifiers: string[],
    name: string,
    until: (result: unknown) => boolean,
  ) {
    const shared = [...identifiers, '*'];
    const kinds = [
      [manager, false],
      ...shared.map((owner) => [owner, false]),
      ...shared.map((owner) => [owner, true]),
      [manager, true],
    ];
    const kindOf = ({ places }: Attached) =>
      kinds.findIndex(([owner, byPattern]) =>
        places.some(
          (place) =>
            place[0] === owner && place[1].includes('*') === byPattern && covers(place[1], name),
        ),
      );
    const sorted = this.#all
      .filter((one) => kindOf(one) >= 0)
      .sort((a, b) => b.priority - a.priority || kindOf(a) - kindOf(b));

    const results = [];
    let stopped = false;
    for (const one of constrain(sorted)) {
      if (stopped || kindOf(one) < 0) continue;
      if (one.once) this.remove({ handle: one });
      results.push(one.listener({ stopPropagation: () => (stopped = true) }));
      stopped ||= until(results.at(-1));
    }
    return { results, stopped };
  }
}
