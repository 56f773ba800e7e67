/** The table of checks. A new one goes into one of its first two parts, and nowhere else. */
import type { z } from 'zod';
import type { AnyStep } from '../language/step.js';
import { keysOf } from '../language/vocabulary.js';
import { unique } from '../support/collections.js';
import { count, events, except, read, setsOnError, subset, write } from './answer.js';
import type { Check, Expected, Invariant, Key } from './descriptor.js';
import { ENDINGS, errno, result, woken } from './result.js';
import { altered, blocked, cancellation, handled, mask, memory, pending } from './state.js';
import { data, member, members, nonblocking, poll } from './steps.js';
import { asleep, blocks, early, late, within } from './time.js';
import { timeLeft, timeout } from './timeout.js';

/** Those that a case asks for under `expect`, in the order in which a failure lists them. */
const EXPECTED = {
  result,
  events,
  read,
  write,
  except,
  woken,
  timeout,
  within,
  asleep,
  data,
  nonblocking,
  poll,
  member,
  members,
  handled,
  pending,
  blocked,
  altered,
};

/** Those on every call. */
const ON_EVERY_CALL = {
  count,
  subset,
  'sets-on-error': setsOnError,
  memory,
  mask,
  cancellation,
  errno,
  early,
  late,
  blocks,
  'time-left': timeLeft,
};

type Merged<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
type Keys = Merged<(typeof EXPECTED)[keyof typeof EXPECTED]['keys']>;

/** What an outcome can say: each key of `expect`, with the type of its value. */
export type ExpectedValues = {
  [Name in keyof Keys]?: Keys[Name] extends { schema: (zod: never) => z.ZodType<infer Value> } ? Value : never;
};
export type InvariantName = keyof typeof ON_EVERY_CALL;

export type Named<Kind> = Kind & { aspect: string };

function rowsOf<Kind extends Check>(part: Record<string, Kind>): readonly Named<Kind>[] {
  return Object.entries(part).map(([name, check]) => ({ ...check, aspect: check.aspect ?? name }));
}

export const EXPECTED_CHECKS = rowsOf<Expected<Record<never, never>>>(EXPECTED);
export const INVARIANT_CHECKS = rowsOf<Invariant>(ON_EVERY_CALL);
export const INVARIANTS = keysOf(ON_EVERY_CALL);

const CHECKS = [...EXPECTED_CHECKS, ...INVARIANT_CHECKS, ...rowsOf<Check>(ENDINGS)];
const BY_ASPECT = new Map(CHECKS.map((check) => [check.aspect, check]));

/** All that the judge can put in a failure's left column. */
export const ASPECTS = unique(CHECKS.map(({ aspect }) => aspect));

export const EXPECT_KEYS: Record<string, Key<unknown>> = Object.fromEntries(
  EXPECTED_CHECKS.flatMap(({ keys }) => Object.entries<Key<unknown>>(keys)),
);

function keysJudgedOf(scope: string): string[] {
  return EXPECTED_CHECKS.flatMap(({ of, keys }) => (of === scope ? Object.keys(keys) : []));
}

const KEYS_OF_ALL = { samples: keysJudgedOf('samples'), sleepers: keysJudgedOf('sleepers') };

/** Whether a wait expects anything of all its samples, or of all its sleepers, under Linux. */
export function isExpected(of: 'samples' | 'sleepers', { expect }: AnyStep): boolean {
  return Boolean(expect?.linux.some((outcome) => KEYS_OF_ALL[of].some((key) => key in outcome)));
}

/** Results may name an aspect of a later release, which has no check here. */
export function checkOf(aspect: string): Check | undefined {
  return BY_ASPECT.get(aspect);
}

/** Whether a breach of it is a wrong answer, from which the call's other faults may follow. */
export function isAnswer(aspect: string): boolean {
  return checkOf(aspect)?.gravity === 'answer';
}

/** Whether it says that a call woke for the right reason. */
export function isAboutWaking(aspect: string): boolean {
  return isAnswer(aspect) && aspect !== 'result';
}

/** Whether it rests on when the `meanwhile` steps came. */
export function restsOnMeanwhile(aspect: string): boolean {
  return INVARIANT_CHECKS.some((check) => check.aspect === aspect && check.restsOnMeanwhile);
}
