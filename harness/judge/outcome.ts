/** Puts what a step did to the checks. */
import { circumstancesOf, kindOfDescriptor } from '../cases/describe.js';
import type { Outcome, WaitStep } from '../cases/model.js';
import type { Breach, Check, Seen, SeenCall, Setting } from '../checks/descriptor.js';
import { EXPECTED_CHECKS, INVARIANT_CHECKS, type Named } from '../checks/index.js';
import { MOST_PARTS, type Part, plainParts } from '../checks/observed.js';
import { ENDINGS, expectedResult } from '../checks/result.js';
import { isOptional, watchedIn } from '../language/events.js';
import type { Member } from '../language/values.js';
import { SETS } from '../language/vocabulary.js';
import { lateness, longestTimer, stretched } from '../plan/timing.js';
import { gather, isOneOf, unique } from '../support/collections.js';
import type { Context, Mismatch } from './context.js';

export function settingOf({ subject, entry, tick, pace }: Context): Setting {
  return {
    subject,
    entry,
    tick,
    timeScale: pace.scale,
    lateness: lateness(pace),
    stretched: (duration) => stretched(duration, pace),
    longestTimer: (step) => longestTimer(step, subject.steps),
    kindOf: (name) => kindOfDescriptor(subject, name),
    circumstance: () => circumstancesOf(subject)[0],
  };
}

/** Nothing if any outcome fits; otherwise how the nearest one does not. */
export function nearestMisfit(outcomes: readonly Outcome[], compare: (outcome: Outcome) => Mismatch[]): Mismatch[] {
  const misfits = outcomes.map(compare);
  if (misfits.length < 2) return misfits[0] ?? [];
  if (misfits.some(({ length }) => length === 0)) return [];
  const weight = (misfit: Mismatch[]): number =>
    misfit.reduce((total, { doubt, aspect }) => total + (doubt ? 1 : aspect === 'result' ? 1000 : 100), 0);
  const nearest = misfits.reduce((best, misfit) => (weight(misfit) < weight(best) ? misfit : best));
  return nearest.map((mismatch) => {
    const allowed = misfits.flat().filter(({ aspect }) => aspect === mismatch.aspect);
    return { ...mismatch, expected: unique(allowed.map(({ expected }) => expected)).join(' or ') };
  });
}

type Found = Mismatch & Pick<Breach, 'isCause' | 'linuxOnly'>;

function breachesOf<Kind extends Check>(
  checks: readonly Named<Kind>[],
  judge: (check: Named<Kind>) => Breach | false | undefined,
): Found[] {
  // A plain loop, since this runs some thirty times for each call.
  const found: Found[] = [];
  for (const check of checks) {
    const breach = judge(check);
    if (!breach) continue;
    const { isCertain, ...rest } = breach;
    found.push({ aspect: check.aspect, ...rest, ...(check.doubt && !isCertain && { doubt: check.doubt }) });
  }
  return found;
}

/** Leaves out what only follows from something else. */
function telling(found: Found[]): Mismatch[] {
  if (found.length === 0) return found;
  const isSet = ({ aspect }: Found): boolean => isOneOf(SETS, aspect);
  // The likeliest cause first.
  const rank = ({ aspect, stray = [] }: Found): number => (aspect === 'except' ? 0 : stray.length > 0 ? 1 : 2);
  const sets = found.filter(isSet).sort((a, b) => rank(a) - rank(b));
  const cause = found.find(({ isCause }) => isCause);
  // A wrong set accounts for a wrong count.
  const others = found.filter((each) => !isSet(each) && !(sets.length > 0 && each.aspect === 'result'));
  const kept = !cause ? [...sets, ...others] : isSet(cause) ? sets.filter(({ isCause }) => isCause) : [cause];
  return kept.map((each) => {
    delete each.isCause;
    return each;
  });
}

/** For every step but a wait. */
export function compareStep(outcome: Outcome, seen: Seen): Mismatch[] {
  return telling(breachesOf(EXPECTED_CHECKS, (check) => check.of === 'any' && check.judge(outcome, seen)));
}

const CHECKS_OF_A_CALL = EXPECTED_CHECKS.filter((check) => check.of === 'any' || check.of === 'call');

export function compareReturn(outcome: Outcome, seen: SeenCall): Mismatch[] {
  return telling(breachesOf(CHECKS_OF_A_CALL, (check) => check.judge(outcome, seen)));
}

export function compareAll(of: 'samples' | 'sleepers', outcome: Outcome, calls: readonly SeenCall[]): Mismatch[] {
  return telling(breachesOf(EXPECTED_CHECKS, (check) => check.of === of && check.judge(outcome, calls)));
}

function isSpared({ unchecked }: SeenCall['step'], aspect: string): boolean {
  return Boolean(unchecked?.some((name) => name === aspect));
}

export function checkInvariants(seen: SeenCall): Found[] {
  return breachesOf(INVARIANT_CHECKS, (check) => !isSpared(seen.step, check.aspect) && check.judge(seen));
}

/** What the invariants ask of a wait's samples together. */
export function checkSamples(step: WaitStep, calls: readonly SeenCall[]): Mismatch[] {
  if (calls.length !== step.args.samples) return [];
  return breachesOf(INVARIANT_CHECKS, ({ aspect, samples }) => !isSpared(step, aspect) && samples?.judge(calls));
}

/** What a call that never came back owed. */
function partsOwed(outcome: Outcome): Part[] {
  const owed = (value: string, member: Member): Part => ({ value, descriptor: String(member) });
  return [
    ...plainParts(outcome.errno, outcome.cancelled && 'cancelled'),
    ...gather(SETS, (set) => outcome[set]?.slice(0, MOST_PARTS).map((member) => owed(set, member))),
    ...gather(watchedIn(outcome.events ?? []).slice(0, MOST_PARTS), ({ member, events }) =>
      gather(events, (event) => (isOptional(event) ? [] : owed(`POLL${event}`, member))),
    ),
  ];
}

/** The call never came back. `how` is "hang", or how its process died. */
export function compareDeath(outcome: Outcome, how: string, signal: string | undefined): Mismatch[] {
  if (signal !== undefined && outcome.crash === signal) return [];
  const mismatch = {
    aspect: how === 'hang' ? 'hang' : 'crash',
    expected: expectedResult(outcome),
    got: how === 'hang' ? 'no return' : how,
  };
  // No call ends in SIGKILL by itself, but a machine that is out of memory sends it.
  if (signal === 'SIGKILL') return [{ ...mismatch, doubt: 'the machine may have run short' }];
  return [how === 'hang' ? { ...mismatch, missing: partsOwed(outcome), doubt: ENDINGS.hang.doubt } : mismatch];
}
