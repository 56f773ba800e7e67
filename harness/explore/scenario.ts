/** A random scenario as fast-check makes it: small, independent choices, so that each shrinks by itself. */
import fc from 'fast-check';
import type { Entry } from '../cases/vocabulary.js';
import { STEPS } from '../steps/index.js';

/** The descriptors that scenarios are made of. The plainest come first, since shrinking moves towards them. */
export const KINDS = Object.values(STEPS).flatMap(({ explore = [] }) => explore);

/** Indices wrap around what is there, so every combination is valid. */
export interface Resource {
  kind: number;
  actions: number[];
  /** Bit 0: read, bit 1: write, bit 2: except. */
  sets: number;
  /** 0: leave it where it is; otherwise an index into the boundary numbers. */
  number: number;
  closed: boolean;
}

export interface Scenario {
  resources: Resource[];
  entry: Entry;
  timeout: number;
  nfds: number;
  /** Whether sets with no member are empty, and not null. */
  emptySets: boolean;
  /** 0: none; otherwise an index into the ways of placing the sets in memory. */
  memory: number;
  signals: { blocked: number; raised: number; mask: number };
  /** 0: nothing; otherwise what happens during the call. */
  meanwhile: number;
}

/** Mostly 0, which every choice takes to mean "nothing special", and towards which it shrinks. */
function seldom(percent: number, most: number): fc.Arbitrary<number> {
  return fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.constant(0), weight: 100 - percent },
    { arbitrary: fc.integer({ min: 1, max: most }), weight: percent },
  );
}

export function scenarios(entries: readonly Entry[]): fc.Arbitrary<Scenario> {
  const resource = fc.record({
    kind: fc.nat(KINDS.length - 1),
    actions: fc.array(fc.nat(23), { maxLength: 4 }),
    sets: fc.integer({ min: 1, max: 7 }),
    number: seldom(12, 23),
    closed: seldom(4, 1).map(Boolean),
  });
  return fc.record({
    resources: fc.array(resource, { maxLength: 3 }),
    entry: fc.constantFrom(...entries),
    timeout: seldom(45, 47),
    nfds: seldom(15, 23),
    emptySets: fc.boolean(),
    memory: seldom(6, 23),
    signals: fc.record({ blocked: seldom(12, 7), raised: seldom(12, 7), mask: seldom(25, 9) }),
    meanwhile: seldom(10, 23),
  });
}
