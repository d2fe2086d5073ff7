import { trace } from '@mortise/event-manager';
import fc from 'fast-check';
import { SharedEventManager } from './index.ts';
import { Model } from './test-support/model.ts';

const MANAGERS = ['one', 'two'];
const IDS = ['p', 'q', 'r', 's'];

const manager = fc.constantFrom(...MANAGERS);
const name = fc.constantFrom('a', 'a.b');
const nameOrPattern = fc.oneof(name, fc.constantFrom('*', 'a*', '*.b'));
const identifier = fc.constantFrom('A', 'B', '*');
const some = (item) => fc.array(item, { minLength: 1, maxLength: 2 });
const rarely = fc.constantFrom(false, false, false, true);
const of = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });

// Constraints keep to the order of IDS, so that they form no cycle.
const constraints = fc.nat(IDS.length - 1).chain((index) =>
  fc.record({
    id: fc.constantFrom(IDS[index], undefined),
    before: fc.oneof(fc.constant([]), fc.subarray(IDS.slice(index + 1))),
    after: fc.oneof(fc.constant([]), fc.subarray(IDS.slice(0, index))),
  }),
);

/** A step, where an attached listener takes steps of its own when it is called. */
function step(depth) {
  const attach = of('attach', {
    manager,
    identifiers: fc.option(some(identifier), { nil: undefined, freq: 2 }),
    names: some(nameOrPattern),
    priority: fc.constantFrom(0, 1, 1, 2),
    once: rarely,
    constraints,
    stops: fc.nat(9).map((value) => value === 9),
    steps: depth > 0 ? fc.array(step(depth - 1), { maxLength: 2 }) : fc.constant([]),
  });
  return fc.oneof(
    { weight: 8, arbitrary: attach },
    { weight: 6, arbitrary: of('trigger', { manager, name, vetoes: rarely }) },
    of('detach', {
      handle: fc.nat(20),
      owner: fc.oneof(fc.constant(undefined), manager, identifier),
    }),
    of('clear', { owner: fc.oneof(manager, identifier), name: nameOrPattern }),
    of('identify', { manager, identifiers: fc.shuffledSubarray(['A', 'B']) }),
  );
}

function real(traced) {
  const shared = new SharedEventManager();
  const managers = Object.fromEntries(MANAGERS.map((key) => [key, shared.createEventManager('A')]));
  if (traced) for (const events of Object.values(managers)) trace(events, () => {});
  return {
    attach: (key, { identifiers, names, ...options }, listener) =>
      identifiers
        ? shared.attach(identifiers, names, listener, options)
        : managers[key].attach(names, listener, options),
    detach: (handle, owner) =>
      owner ? (managers[owner]?.detach(handle) ?? shared.detach(owner, handle)) : handle.detach(),
    clear: (owner, name) =>
      managers[owner]?.clearListeners(name) ?? shared.clearListeners(owner, name),
    identify: (key, identifiers) => void managers[key].setIdentifiers(identifiers),
    trigger(key, name, until) {
      const responses = managers[key].trigger(name, null, {}, until);
      return { results: [...responses], stopped: responses.stopped() };
    },
  };
}

function modelled() {
  const model = new Model();
  const identifiers = { one: ['A'], two: ['A'] };
  return {
    attach: (key, spec, listener) => model.attach(key, spec, listener),
    detach: (handle, owner) => model.remove({ handle, owner }),
    clear: (owner, name) => model.remove({ owner, name }),
    identify: (key, list) => void (identifiers[key] = list),
    trigger: (key, name, until) => model.trigger(key, identifiers[key], name, until),
  };
}

/** Takes the steps, and gives all that could be seen. */
function play(system, steps) {
  const log = [];
  const handles = [];
  let fuel = 60;
  const actions = {
    attach({ manager, constraints, stops, steps, ...spec }) {
      const label = handles.length;
      const listener = (event) => {
        log.push(`call ${label}`);
        if (stops) event.stopPropagation();
        if (fuel-- > 0) steps.forEach(take);
        return label;
      };
      handles.push(system.attach(manager, { ...spec, ...constraints }, listener));
    },
    trigger: ({ manager, name, vetoes }) =>
      system.trigger(manager, name, (label) => vetoes && label % 3 === 0),
    detach: ({ handle, owner }) =>
      handles.length > 0 && system.detach(handles[handle % handles.length], owner),
    clear: ({ owner, name }) => system.clear(owner, name),
    identify: ({ manager, identifiers }) => system.identify(manager, identifiers),
  };
  const take = (each) => log.push(actions[each.kind](each));
  steps.forEach(take);
  return log;
}

describe('random sequences of attach, detach and trigger, re-entrant and shared ones too', () => {
  it('do what a plain model of the rules does, traced or not', () => {
    fc.assert(
      fc.property(
        fc.array(step(2), { maxLength: 40, size: 'max' }),
        fc.boolean(),
        (steps, traced) => {
          expect(play(real(traced), steps)).toEqual(play(modelled(), steps));
        },
      ),
    );
  });

  it('keep every before and after', () => {
    fc.assert(
      fc.property(fc.array(constraints, { maxLength: 12, size: 'max' }), (all) => {
        const events = new SharedEventManager().createEventManager();
        for (const options of all) events.attach('a', () => options, options);
        const ran = [...events.trigger('a')];
        expect(ran).toHaveLength(all.length);
        ran.forEach(({ before, after }, index) => {
          expect(ran.slice(0, index).filter(({ id }) => before.includes(id))).toEqual([]);
          expect(ran.slice(index).filter(({ id }) => after.includes(id))).toEqual([]);
        });
      }),
    );
  });
});
