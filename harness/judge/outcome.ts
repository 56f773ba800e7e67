/** Compares what a step did with the outcomes that it was allowed. */
import { isOptional, watchedIn } from '../calls/poll/events.js';
import { isOnSets } from '../calls/wait/arguments.js';
import { braces, circumstancesOf, describeReturns, kindOfDescriptor } from '../cases/describe.js';
import { type Case, impliesSuccess, type Outcome, type WaitStep } from '../cases/model.js';
import { type Member, nanoseconds, showDuration } from '../cases/values.js';
import { SETS, setsOfEvents } from '../cases/vocabulary.js';
import { type Fields, listOf } from '../plan/protocol.js';
import type { Part } from '../results/schema.js';
import { gather, sum, unique } from '../support/collections.js';
import { type Call, decodeSet, type Descriptors, type Return, sameMembers, sameTimeout, showTimeout } from './call.js';
import type { Context, Mismatch } from './context.js';
import { compareEvents, compareOutsideSets, MOST_PARTS, partsReported } from './events.js';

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

function expectedResult({ crash, cancelled, errno, returns, blocks }: Outcome): string {
  if (crash) return `killed by ${crash}`;
  if (cancelled) return 'cancelled';
  if (errno) return `-1 ${errno}`;
  if (returns !== undefined) return describeReturns(returns);
  return blocks === undefined ? 'success' : blocks ? 'would block' : 'no blocking';
}

function plain(...values: (string | false | undefined)[]): Part[] {
  return gather(values, (value) => (value ? { value } : []));
}

/** What a call that never came back owed. */
function partsOwed(outcome: Outcome): Part[] {
  const owed = (value: string, member: Member): Part => ({ value, descriptor: String(member) });
  return [
    ...plain(outcome.errno, outcome.cancelled && 'cancelled'),
    ...gather(SETS, (set) => outcome[set]?.slice(0, MOST_PARTS).map((member) => owed(set, member))),
    ...gather(watchedIn(outcome.events ?? []).slice(0, MOST_PARTS), ({ member, events }) =>
      gather(events, (event) => (isOptional(event) ? [] : owed(`POLL${event}`, member))),
    ),
  ];
}

export function showResult(value: number | undefined, errno: string | undefined): string {
  if (value === undefined) return 'cancelled';
  return value < 0 ? `${value} ${errno ?? ''}` : String(value);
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
  return [how === 'hang' ? { ...mismatch, missing: partsOwed(outcome), doubt: 'the watchdog ended it' } : mismatch];
}

function compareResult(
  outcome: Outcome,
  value: number | undefined,
  errno: string | undefined,
  mustSucceed: boolean,
): Mismatch[] {
  const { returns, blocks } = outcome;
  const failed = value !== undefined && value < 0;
  const { min = 0, max = Infinity } = typeof returns === 'object' ? returns : { min: returns, max: returns };
  const fits =
    !outcome.crash &&
    (value === undefined) === Boolean(outcome.cancelled) &&
    (outcome.errno === undefined || (failed && errno === outcome.errno)) &&
    (blocks === undefined || blocks === (failed && errno === 'EAGAIN')) &&
    (returns === undefined
      ? !(mustSucceed && failed && !outcome.errno)
      : value !== undefined && value >= min && value <= max);
  if (fits) return [];
  // A count that only had to be in a range, such as a time, differs from run to run.
  const varies = typeof returns === 'object' && value !== undefined && !failed;
  const got = showResult(value, errno);
  const isCount = value !== undefined && !failed && !outcome.errno && !outcome.cancelled;
  return [
    {
      aspect: 'result',
      expected: expectedResult(outcome),
      ...(varies ? { got: value < min ? 'less' : 'more', detail: got } : { got }),
      missing: plain(
        outcome.errno,
        outcome.crash,
        outcome.cancelled && 'cancelled',
        blocks && 'blocking',
        isCount && value < min && 'count',
      ),
      stray: plain(failed && errno, value === undefined && 'cancelled', isCount && value > max && 'count'),
    },
  ];
}

const SIGNAL_LISTS = ['handled', 'pending', 'blocked', 'altered'] as const;

function compareSignals(outcome: Outcome, fields: Fields): Mismatch[] {
  if (!(outcome.handled ?? outcome.pending ?? outcome.blocked ?? outcome.altered)) return [];
  return gather(SIGNAL_LISTS, (aspect) => {
    const expected = outcome[aspect]?.toSorted();
    const got = expected && listOf(fields[aspect]).sort();
    if (!expected || !got || sameMembers(expected, got)) return [];
    const beyond = (some: string[], others: string[]): Part[] =>
      plain(...some.filter((each) => !others.includes(each)).slice(0, MOST_PARTS));
    return {
      aspect,
      expected: braces(expected),
      got: braces(got),
      missing: beyond(expected, got),
      stray: beyond(got, expected),
    };
  });
}

function compareTimeout({ timeout: expected }: Outcome, call: Call, after: Return, tick: number): Mismatch[] {
  if (!expected || !call.timeout) return [];
  const [given, left] = [call.timeout.length, after.timeout?.length];
  const unchanged = sameTimeout(call.timeout, after.timeout);
  const lower = given !== undefined && left !== undefined && left < given;
  const fits = {
    unchanged,
    zero: left === 0n,
    // On a coarse clock, a brief call takes no time at all.
    reduced: lower || (unchanged && after.to - after.from < tick),
  }[expected];
  const got = unchanged ? 'unchanged' : lower ? (expected === 'zero' ? 'above zero' : 'reduced') : 'changed';
  return fits ? [] : [{ aspect: 'timeout', expected, got, detail: showTimeout(after.timeout) }];
}

interface SetMismatch {
  mismatch: Mismatch;
  /** The bits that are set and should not be. */
  stray: number[];
}

function compareSets(
  outcome: Outcome,
  nfds: number,
  after: Return,
  descriptors: Descriptors,
  subject: Case,
): SetMismatch[] {
  const mismatches = gather(SETS, (set) => {
    const members = outcome[set];
    const got = after.sets[set];
    if (!members || !got) return undefined;
    const expected = descriptors.numbers(members);
    if (sameMembers(expected, got)) return undefined;
    const optional = outcome.maybe?.[set] ? descriptors.numbers(outcome.maybe[set]) : [];
    const required = (numbers: readonly number[]): readonly number[] =>
      optional.length > 0 ? numbers.filter((fd) => !optional.includes(fd)) : numbers;
    if (sameMembers(required(expected), required(got))) return undefined;
    const allowed = new Set([...expected, ...optional]);
    const stray = got.filter((fd) => !allowed.has(fd));
    const held = new Set(got);
    const missing = required(expected).filter((fd) => !held.has(fd));
    const wrong = stray[0] ?? missing[0] ?? -1;
    const kind = kindOfDescriptor(subject, descriptors.show([wrong]).slice(1, -1));
    // poll's nfds counts entries, and bounds no descriptor.
    const isPastNfds = (fd: number): boolean => fd >= nfds && !after.events;
    const partsOf = (numbers: number[]): Part[] =>
      numbers.some(isPastNfds) ? plain('past-nfds') : descriptors.parts(set, numbers);
    const cause = isPastNfds(wrong)
      ? { symptom: `a bit at or above nfds is ${stray.length > 0 ? 'left set' : 'cleared'}` }
      : {
          symptom: `${kind} is ${stray.length > 0 ? 'wrongly in' : 'missing from'} the ${set} set`,
          circumstance: circumstancesOf(subject)[0],
        };
    const mismatch = {
      aspect: set,
      expected: descriptors.show(expected),
      got: descriptors.show(got),
      missing: partsOf(missing),
      stray: partsOf(stray),
      ...cause,
    };
    return { mismatch, stray };
  });
  // The likeliest cause first.
  const rank = ({ mismatch, stray }: SetMismatch): number =>
    mismatch.aspect === 'except' ? 0 : stray.length > 0 ? 1 : 2;
  return mismatches.sort((a, b) => rank(a) - rank(b));
}

/** A call that a wrong bit wakes races with its remaining `meanwhile` steps. Only that bit is the same each time. */
function wrongWakeUps(sets: readonly SetMismatch[], descriptors: Descriptors): Mismatch[] {
  return sets
    .filter(({ stray }) => stray.length > 0)
    .map(({ mismatch, stray }) => ({
      ...mismatch,
      got: descriptors.show(stray),
      returned: mismatch.got,
    }));
}

/** select counts bits, and poll and epoll count descriptors. A wait on sets expects select's count. */
function countOf({ args }: WaitStep, { value, events, sets }: Return): number | undefined {
  return events && value && value > 0 && isOnSets(args) ? sum(SETS.map((set) => sets[set]?.length ?? 0)) : value;
}

function wrongEvents(
  step: WaitStep,
  outcome: Outcome,
  call: Call,
  after: Return,
  descriptors: Descriptors,
  subject: Case,
): Mismatch[] {
  const { events: answers, sets, value = -1 } = after;
  if (!answers) return [];
  if (outcome.events)
    return compareEvents(
      outcome.events,
      { asked: call.asked, answers, isRacing: Boolean(call.acted) },
      descriptors,
      subject,
    );
  const isJudgedAsSets = value > 0 && step.expect && isOnSets(step.args) && !step.mayHangUp;
  return isJudgedAsSets ? compareOutsideSets(answers, sets, descriptors, subject) : [];
}

export function compareReturn(
  outcome: Outcome,
  call: Call,
  after: Return,
  descriptors: Descriptors,
  { tick, subject }: Context,
  step: WaitStep,
): Mismatch[] {
  const count = countOf(step, after);
  const result = compareResult(outcome, count, after.errno, !step.expect || impliesSuccess(outcome)).map((each) => ({
    ...each,
    ...(count !== after.value && { returned: `${after.value}, which select would count as ${count}` }),
    // Where nothing was due, what was reported says why there is a count.
    ...(outcome.returns === 0 && (count ?? 0) > 0 && { stray: partsReported(after, descriptors) }),
    ...(after.fields.refused && { call: 'epoll-ctl', detail: 'from epoll_ctl' }),
    ...(after.fields.uncreated && { call: 'epoll-create', detail: 'from epoll_create1' }),
  }));
  const succeeded = after.value !== undefined && after.value >= 0;
  const wrongKind = result.length > 0 && (!succeeded || Boolean(outcome.errno ?? outcome.cancelled ?? outcome.crash));
  // When the call failed and should not have, or the reverse, the other differences follow from that.
  if (wrongKind) return result;
  const events = wrongEvents(step, outcome, call, after, descriptors, subject);
  if (events.length > 0) return events;
  const sets = compareSets(outcome, call.nfds, after, descriptors, subject);
  const wakeUps = call.acted ? wrongWakeUps(sets, descriptors) : [];
  if (wakeUps.length > 0) return wakeUps;
  return [
    ...(sets.length > 0 ? sets.map(({ mismatch }) => mismatch) : result),
    ...compareTimeout(outcome, call, after, tick),
    ...compareSignals(outcome, after.fields),
  ];
}

/** How many of a wait's sleepers got an event. */
export function compareWoken({ woken }: Outcome, calls: readonly Call[]): Mismatch[] {
  if (woken === undefined) return [];
  const { length } = calls.filter(({ after }) => (after?.value ?? 0) > 0);
  return compareResult({ returns: woken }, length, undefined, true).map((each) => ({ ...each, aspect: 'woken' }));
}

/**
 * Load can only add time, so the best sample is judged. Of wake-ups it is the middle one, since a
 * select that looks every so often is prompt whenever the event happens to come just before it looks.
 */
export function compareSamples(
  { within, asleep }: Outcome,
  calls: readonly Call[],
  { pace, tick }: Context,
): Mismatch[] {
  if (within === undefined && !asleep) return [];
  const returned = gather(calls, (call) => (call.after ? { ...call, after: call.after } : []));
  if (returned.length === 0) return [];
  const delays = returned.map(
    ({ after, acted, timeout }) =>
      after.to - (after.value === 0 ? after.from + Number(timeout?.length ?? 0) : (acted?.to ?? after.from)),
  );
  const areWoken = returned.every(({ acted, after }) => acted && after.value !== 0);
  const delay = delays.sort((a, b) => a - b)[areWoken ? (delays.length - 1) >> 1 : 0] ?? 0;
  const busyShare = Math.min(...returned.map(({ after }) => Number(after.fields.cpu) / (after.to - after.from)));
  const mismatches: Mismatch[] = [];
  if (within !== undefined && delay > nanoseconds(within) * pace.scale + 2 * tick) {
    mismatches.push({
      aspect: 'late',
      expected: `within ${within}`,
      got: 'later',
      detail: `by ${showDuration(delay)} ${areWoken ? 'in the middle sample' : 'at best'}`,
      doubt: 'it returned late',
      lasted: delay,
    });
  }
  const isSleepless = returned.every(({ after }) => after.fields.sleepless);
  if (asleep && (busyShare > 0.5 || isSleepless)) {
    mismatches.push({
      aspect: 'asleep',
      expected: 'asleep',
      got: 'busy',
      detail: `for ${Math.round(busyShare * 100)}% of the wait${isSleepless ? ', and never asleep' : ''}`,
      doubt: 'it used processor time',
    });
  }
  return mismatches;
}

/** For every step but a wait. */
export function compareStep(outcome: Outcome, fields: Fields, descriptors: Descriptors): Mismatch[] {
  const { data, nonblocking, ready, member, members } = outcome;
  const result = compareResult(
    outcome,
    Number(fields.value),
    fields.errno,
    outcome.blocks === undefined || data !== undefined,
  );
  if (result.length > 0) return result;
  const pairs: [aspect: string, expected: string | undefined, got: () => string][] = [
    [
      'data',
      data === undefined ? undefined : JSON.stringify(data),
      (): string => JSON.stringify(fields.data ?? '(more than 256 bytes)'),
    ],
    ['nonblocking', nonblocking?.toString(), (): string => String(fields.nonblocking === '1')],
    [
      'poll',
      ready && braces(SETS.filter((set) => ready.includes(set))),
      (): string => braces(setsOfEvents(listOf(fields.events))),
    ],
    ['member', member?.toString(), (): string => String(fields.member === '1')],
  ];
  const mismatches = gather(pairs, ([aspect, expected, got]) =>
    expected === undefined || expected === got() ? [] : { aspect, expected, got: got() },
  );
  const [wanted, held] = members ? [descriptors.numbers(members), decodeSet(fields.members ?? '')] : [[], []];
  if (!sameMembers(wanted, held))
    mismatches.push({ aspect: 'members', expected: descriptors.show(wanted), got: descriptors.show(held) });
  return [...mismatches, ...compareSignals(outcome, fields)];
}
