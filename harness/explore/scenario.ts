/**
 * A random scenario: small, independent choices. Indices wrap around what is there, so every combination is valid.
 * 0 and null always mean "nothing special", which is all that shrinking needs to know.
 */
import fc from 'fast-check';
import type { Entry } from '../language/vocabulary.js';
import { STEPS } from '../steps/index.js';

/** The descriptors that scenarios are made of. The plainest come first, since shrinking moves towards them. */
export const KINDS = Object.values(STEPS).flatMap(({ explore = [] }) => explore);

const TOGGLED_KINDS = KINDS.flatMap(({ toggle }, index) => (toggle ? index : []));
/** The actions of a kind that has a toggle begin with these. */
const [MAKE_READY, MAKE_IDLE] = [1, 2];

export interface Resource {
  kind: number;
  actions: number[];
  /** An index into the boundary numbers. */
  number: number;
}

/** One of the things that can be done to a resource of its kind. */
export interface Action {
  resource: number;
  action: number;
}

/** What happens to a resource between calls: the action, or else `how` it is moved, replaced or shared. */
export interface Change extends Action {
  how: number;
  /** The kind that replaces it; 0 is its own. */
  kind: number;
}

export interface Waiter {
  /** For each resource, bit 0: read, bit 1: write, bit 2: except. A kind that toggles writing swaps the first two. */
  sets: number[];
  timeout: number;
}

export interface SecondWaiter extends Waiter {
  /** How its call overlaps with the first. */
  overlap: number;
}

/** What happens while a call sleeps. */
export interface Sleep {
  action: Action | null;
  signal: number;
  second: SecondWaiter | null;
  inProcess: number;
}

export interface Call extends Waiter {
  nfds: number;
  /** Whether sets with no member are empty, and not null. */
  emptySets: number;
  /** An index into the ways of placing the sets in memory. */
  memory: number;
  mask: number;
  /** The resource that is closed just before it. */
  closed: number;
  sleep: Sleep | null;
}

export interface Scenario {
  resources: (Resource | null)[];
  stages: ({ changes: (Change | null)[]; call: Call | null } | null)[];
  entry: Entry;
  signals: { blocked: number; raised: number; handler: number } | null;
}

/** Large enough for every list that it is an index into. */
const MOST = 839;
const choice = fc.integer({ min: 1, max: MOST });

function sometimes<Value, None>(
  percent: number,
  arbitrary: fc.Arbitrary<Value>,
  none: None,
): fc.Arbitrary<Value | None> {
  return fc.oneof({ arbitrary: fc.constant(none), weight: 100 - percent }, { arbitrary, weight: percent });
}

function seldom(percent: number, most = MOST): fc.Arbitrary<number> {
  return sometimes(percent, fc.integer({ min: 1, max: most }), 0);
}

function exactly<Item>(length: number, item: fc.Arbitrary<Item>): fc.Arbitrary<Item[]> {
  return fc.array(item, { minLength: length, maxLength: length });
}

/** Left to chance, most calls find something ready. A calm scenario keeps its descriptors idle until a call sleeps. */
function scenariosWith(resources: number, isCalm: boolean, entries: readonly Entry[]): fc.Arbitrary<Scenario> {
  const actionLike = (usual: number): { resource: fc.Arbitrary<number>; action: fc.Arbitrary<number> } => ({
    resource: fc.nat(Math.max(resources - 1, 0)),
    action: isCalm ? sometimes(35, choice, usual) : choice,
  });
  const anySets = exactly(resources, seldom(90, 7));
  // Most descriptors are writable, and a call that asks about that does not sleep.
  const sleepySets = exactly(resources, sometimes(isCalm ? 20 : 50, fc.constantFrom(0, 0, 4, 5, 5, 2, 7), 1));
  const second = fc.record({ sets: sleepySets, timeout: seldom(50), overlap: fc.nat(MOST) });
  const sleep = fc.record({
    action: sometimes(isCalm ? 85 : 60, fc.record(actionLike(MAKE_READY)), null),
    signal: seldom(20),
    second: sometimes(35, second, null),
    inProcess: seldom(25, 1),
  });
  const oddities = { emptySets: fc.nat(1), memory: seldom(6), mask: seldom(25, 9), closed: seldom(5) };
  const brief = fc.record({
    ...oddities,
    sets: anySets,
    timeout: seldom(45),
    nfds: seldom(15),
    sleep: fc.constant(null),
  });
  const sleeping = fc.record({ ...oddities, sets: sleepySets, timeout: seldom(45), nfds: fc.constant(0), sleep });
  const change = fc.record({ ...actionLike(MAKE_IDLE), how: seldom(45), kind: seldom(isCalm ? 15 : 40) });
  const stage = (mostChanges: number, percentSleeping: number): fc.Arbitrary<Scenario['stages'][number]> =>
    fc.record({
      changes: fc.array(change, { maxLength: mostChanges }),
      call: fc.oneof<fc.MaybeWeightedArbitrary<Call>[]>(
        { arbitrary: brief, weight: 100 - percentSleeping },
        { arbitrary: sleeping, weight: percentSleeping },
      ),
    });
  const resource = fc.record({
    kind: sometimes(85, isCalm ? fc.constantFrom(...TOGGLED_KINDS) : fc.nat(KINDS.length - 1), 0),
    actions: fc.array(isCalm ? seldom(30) : choice, { maxLength: isCalm ? 1 : 4 }),
    number: seldom(10),
  });
  return fc.record({
    resources: exactly(resources, resource),
    stages: isCalm
      ? fc.oneof(
          fc.tuple(stage(0, 100)),
          fc.tuple(stage(0, 50), stage(3, 100)),
          fc.tuple(stage(0, 50), stage(2, 50), stage(2, 100)),
        )
      : fc.oneof(fc.tuple(stage(0, 15)), fc.tuple(stage(0, 25), stage(3, 40))),
    entry: fc.constantFrom(...entries),
    signals: fc.record({ blocked: seldom(12, 7), raised: seldom(12, 7), handler: seldom(40) }),
  });
}

export function scenarios(entries: readonly Entry[]): fc.Arbitrary<Scenario> {
  const family = (isCalm: boolean, weights: number[]): fc.WeightedArbitrary<Scenario>[] =>
    weights.map((weight, resources) => ({ weight, arbitrary: scenariosWith(resources, isCalm, entries) }));
  return fc.oneof(...family(false, [1, 3, 4, 4]), ...family(true, [1, 6, 3, 1]));
}

export function pick<Item>(items: readonly Item[], index: number): Item | undefined {
  return items[index % items.length];
}

/** For a choice whose 0 means none. */
export function pickAny<Item>(items: readonly Item[], choice: number): Item | undefined {
  return choice === 0 ? undefined : pick(items, choice - 1);
}
