/** A result's record: every attempt at one case on one entry, with its company and what the machine was doing. */
import { allSteps, type Case, coversPosix } from '../cases/model.js';
import { type Entry, inGroup } from '../language/vocabulary.js';
import type { Pace } from '../plan/timing.js';
import type { Machine } from '../plan/transcript.js';
import { withoutConsequences } from './aspects.js';
import { type Attempt, emptyAttempt } from './attempt.js';
import type { Suspicion } from './context.js';
import { voiding } from './premises.js';

export interface Job {
  subject: Case;
  entry: Entry;
}

/**
 * Why an attempt was made. A `replay` is behind the failing cases after which the job went wrong, and a `control`
 * behind as many copies of itself. A job that is only there to be `company` is judged all the same.
 */
export type Purpose = 'first' | 'again' | 'follow-up' | 'replay' | 'control' | 'layer' | 'company';

export interface Recorded extends Attempt, Job {
  purpose: Purpose;
  /** Which of the rounds of `--repeat` it belongs to, from 0. */
  repeat: number;
  pace: Pace;
  machine: Machine;
  /** The attempt that its worker made just before. */
  previous?: Recorded;
  /** Its findings that load could have caused, under a profile that judges it. */
  doubts: readonly Suspicion[];
}

export interface ResultRecord extends Job {
  attempts: Recorded[];
}

/** An attempt that a verdict still needs. */
export interface Need extends Job {
  purpose: Purpose;
  stretch: number;
  /** Whether it should have the machine to itself. */
  quiet: boolean;
  /** The jobs that are to run before it in its worker. */
  company?: readonly Job[];
}

export type Circumstances = Omit<Recorded, keyof Attempt | 'doubts'>;

export function isJudgedByPosix({ subject, entry }: Job): boolean {
  if (!inGroup('libc', entry) || !coversPosix(subject, entry)) return false;
  const expecting = allSteps(subject.steps).filter((step) => step.expect);
  return expecting.length === 0 || expecting.some((step) => step.expect?.posix);
}

/** Whether it ran to its end, and did all as Linux does. */
export function isFlawless({ linux, obstacle, skips }: Attempt): boolean {
  return linux.length === 0 && !obstacle && !skips.linux;
}

export function companyOf({ previous }: Recorded): Recorded[] {
  const company: Recorded[] = [];
  for (let each = previous; each; each = each.previous) company.push(each);
  return company.reverse();
}

/** A freezer stops a process with no signal, but it stops the timekeeper too. */
const FROZEN = 100_000_000;

/** A stop rightly ends an epoll wait with EINTR, and upsets the time left. */
function wasStoppedFromOutside({ linux }: Attempt, { subject, entry, machine }: Circumstances): boolean {
  const wasFrozen = machine.stall >= FROZEN && entry.includes('epoll') && linux.some(({ got }) => got === '-1 EINTR');
  const continuesItself = (): boolean =>
    allSteps(subject.steps).some((step) => step.op === 'signal' && step.args.signal === 'SIGCONT');
  return wasFrozen || (Boolean(machine.wasStopped) && !continuesItself());
}

const NO_DOUBTS: readonly Suspicion[] = [];

export function recorded(attempt: Attempt, circumstances: Circumstances): Recorded {
  if (attempt.linux.length + attempt.posix.length === 0 && !attempt.obstacle)
    return { ...attempt, ...circumstances, doubts: NO_DOUBTS };
  if (!isFlawless(attempt) && wasStoppedFromOutside(attempt, circumstances)) {
    const obstacle = voiding('its process was stopped and continued from outside');
    return { ...emptyAttempt(), observed: attempt.observed, obstacle, ...circumstances, doubts: NO_DOUBTS };
  }
  const [linux, posix] = [withoutConsequences(attempt.linux), withoutConsequences(attempt.posix)];
  const doubts = [...linux, ...(isJudgedByPosix(circumstances) ? posix : [])].filter(({ doubt }) => doubt);
  return { ...attempt, ...circumstances, linux: [...linux], posix: [...posix], doubts };
}
