/** Every delay and bound, in nanoseconds. docs/timing.md gives the reasons. */
import { allSteps, type Case, type WaitStep } from '../cases/model.js';
import { allowsExpiry, type AnyStep } from '../language/step.js';
import { exactNanoseconds, MS, nanoseconds, SECOND } from '../language/values.js';
import { isWait } from '../language/wait.js';
import { factOf } from '../steps/index.js';
import { sum } from '../support/collections.js';
import { LIMITS } from '../support/limits.js';

export interface Pace {
  /** The user's `--time-scale`, times the target's. */
  scale: number;
  /** How much longer this attempt's delays are than the first attempt's. */
  stretch: number;
}

export const MOST_STRETCH = 8;
/** Of the first attempt, and of those after one and two void ones. */
export const STRETCHES = [1, 3, MOST_STRETCH] as const;

/** A bundle gets one attempt, so it starts out slower. */
export function unattendedPace(timeScale: number): Pace {
  return { scale: timeScale * 3, stretch: 2 };
}

export function stretched(duration: number, { scale, stretch }: Pace): number {
  return Math.ceil(duration * scale * stretch);
}

/** How long a waiter may be held up before its call, and still be inside it when the helper acts. */
export function raceMargin(pace: Pace): number {
  return stretched(2 * MS * pace.stretch, pace);
}

/**
 * From the handshake to the first `meanwhile` step. Where a prompt wake-up is timed, it is the same in every attempt:
 * each other delay would give a select that looks every so often another chance to be lucky.
 */
export function helperDelay({ expect }: AnyStep, pace: Pace): number {
  const isTimed = expect?.linux.some((outcome) => outcome.within !== undefined && !allowsExpiry(outcome));
  return isTimed ? Math.ceil(2 * MS * pace.scale) : raceMargin(pace);
}

export function settlePatience(pace: Pace): number {
  return stretched(100 * MS, pace);
}

/** How late a call may return. It does not stretch, or a select that is always late would pass in the end. */
export function lateness({ scale }: Pace): number {
  return 250 * MS * scale;
}

/** How long the supervisor lets its workers' lines gather. On a slow target each of its turns is dear. */
export function gathering({ scale }: Pace): number {
  return Math.ceil(Math.min(3 * MS * scale * scale, 30 * MS));
}

/** When repeating attempts one at a time, how long each has the machine to itself. */
export function stagger({ scale }: Pace): number {
  return Math.ceil(40 * MS * scale);
}

function pausesIn(steps: readonly AnyStep[], pace: Pace): number {
  return sum(
    allSteps(steps).map((step) => {
      if (isWait(step)) return step.body ? helperDelay(step, pace) * (step.args.samples ?? 1) : 0;
      return stretched(nanoseconds(factOf(step, 'time')?.pause ?? 0), pace);
    }),
  );
}

/** A wait's sleepers start one after another, while the timeout of the first already runs. */
function startOfSleepers(step: AnyStep, pace: Pace): number {
  return isWait(step) ? (step.args.sleepers ?? 0) * stretched(5 * MS, pace) : 0;
}

/** A timeout that races with `meanwhile` steps grows with them. Any other is passed as written. */
export function pacedTimeout(step: AnyStep, written: string | 0, pace: Pace): bigint {
  const exact = exactNanoseconds(written);
  if (!step.body || (pace.scale <= 1 && pace.stretch === 1)) return exact;
  const grown =
    exact < SECOND
      ? stretched(Number(exact), pace)
      : Math.ceil(SECOND * pace.scale) + pausesIn([step], pace) + startOfSleepers(step, pace);
  return grown > exact ? BigInt(grown) : exact;
}

function timeoutLength(step: WaitStep, pace: Pace): number {
  const { timeout = 'none', samples = 1 } = step.args;
  if (timeout === null || timeout === 'none') return 0;
  if (typeof timeout !== 'object') return Number(pacedTimeout(step, timeout, pace)) * samples;
  const length =
    Number(timeout.sec ?? 0) * SECOND +
    Number(timeout.usec ?? timeout.fraction ?? 0) * 1000 +
    Number(timeout.nsec ?? 0) +
    (timeout.ms ?? 0) * MS;
  return length > 0 ? length * samples : 0;
}

function isMeantToExpire(step: WaitStep): boolean {
  return step.expect?.linux.some(allowsExpiry) ?? !step.body;
}

export function timerLength(step: AnyStep): number {
  return nanoseconds(factOf(step, 'time')?.timer ?? 0);
}

/** The longest of the timers that may be running during a call. They end a wait with no `meanwhile` step to say when. */
export function longestTimer(call: AnyStep, steps: readonly AnyStep[]): number {
  const end = call.number + allSteps([call]).length;
  return Math.max(0, ...allSteps(steps).map((step) => (step.number < end ? timerLength(step) : 0)));
}

function sleepInSteps(subject: Case, pace: Pace): number {
  const expiring = allSteps(subject.steps)
    .filter((step) => step.op === 'wait')
    .filter(isMeantToExpire);
  return (
    pausesIn(subject.steps, pace) +
    sum(expiring.map((step) => Math.min(timeoutLength(step, pace), LIMITS.waitSeconds * SECOND)))
  );
}

/** How long the case sleeps when all goes well. A short timer is taken to be waited for, a long one to be left running. */
export function expectedSleep(subject: Case, pace: Pace): number {
  const timers = allSteps(subject.steps).map(timerLength);
  return sleepInSteps(subject, pace) + sum(timers.filter((length) => length < SECOND));
}

/** A job that takes longer than this ends its chain, so that those behind it need not wait in line. */
export function briefLimit(subject: Case, pace: Pace): number {
  return Math.ceil(expectedSleep(subject, pace) + lateness(pace));
}

/** What the watchdog allows a round that cannot be left out. On an emulator, hundreds of system calls take that long. */
const SLOW_ROUND = 50 * MS;

/** When the watchdog ends a case. A wait that should be cut short gets the time to expire instead, within reason. */
export function deadline(subject: Case, pace: Pace): number {
  const allowances = allSteps(subject.steps).map((step) => {
    const { settles, quiet, fewestRounds } = factOf(step, 'time') ?? {};
    if (fewestRounds) return fewestRounds * stretched(SLOW_ROUND, pace);
    if (settles) return settlePatience(pace);
    if (quiet) return stretched(10 * nanoseconds(quiet), pace) + settlePatience(pace);
    const starting = startOfSleepers(step, pace);
    if (step.op !== 'wait' || isMeantToExpire(step)) return starting + timerLength(step);
    const length = timeoutLength(step, pace) / (step.args.samples ?? 1);
    return starting + (length <= 5 * SECOND * pace.scale + starting ? length : 0);
  });
  return Math.ceil(sleepInSteps(subject, pace) + sum(allowances) + SECOND * pace.scale * (1 + pace.stretch / 4));
}
