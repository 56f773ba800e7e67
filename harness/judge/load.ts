/** Weighs a doubtful finding against what the timekeeper measured. */
import { allSteps } from '../cases/model.js';
import { SECOND } from '../language/values.js';
import { expectedSleep, lateness, MOST_STRETCH, raceMargin, settlePatience, timerLength } from '../plan/timing.js';
import { isCertain } from './aspects.js';
import type { Suspicion } from './context.js';
import { UNSETTLED } from './premises.js';
import type { Recorded } from './record.js';

/**
 * What else may account for a finding. A `stall` was as long as the finding needs. `load` held the timekeeper up
 * for less, and may have held the job up for longer. `haste` is an attempt whose pauses a slow target may outlast.
 */
export type Excuse = 'stall' | 'load' | 'haste' | 'none';

export interface Sighting {
  attempt: Recorded;
  suspicion: Suspicion;
  /** The same for one fault, whichever case it strikes. */
  symptom: string;
  excuse: Excuse;
}

/** A job is taken to have been held up for at most this many times as long as the timekeeper. */
const UNEVENNESS = 8;
/** The timekeeper reports whole milliseconds. */
const UNREPORTED = 1_000_000;

function isLasting({ aspect }: Suspicion): boolean {
  return aspect === 'hang' || aspect === 'late';
}

/** How long a job must be held up to lose a race with its own steps. */
function marginOf({ subject, pace }: Recorded, doubt: string | undefined): number {
  if (doubt === UNSETTLED) return settlePatience(pace);
  const timers = allSteps(subject.steps).map(timerLength);
  return Math.min(raceMargin(pace), ...timers.filter((length) => length > 0));
}

/** For what a hold-up of that length would cause. One brief stall cannot spoil every sample of a call. */
function excuseFor(holdUp: number, { machine: { stall }, pace }: Recorded): Excuse {
  if (stall >= 0.8 * Math.max(holdUp, lateness(pace))) return 'stall';
  return Math.max(stall, UNREPORTED) * UNEVENNESS >= holdUp ? 'load' : 'none';
}

/** Whether the machine may be why an attempt did not test what its case describes. */
export function mayHaveBeenCrowded(attempt: Recorded): boolean {
  return excuseFor(marginOf(attempt, attempt.obstacle?.doubt), attempt) !== 'none';
}

function tookLong({ subject, pace, machine: { span } }: Recorded): boolean {
  return span !== undefined && span.to - span.from - expectedSleep(subject, pace) > lateness(pace);
}

/** The least stretch at which haste does not account for it. The bound on lateness is the same at any. */
export function stretchToShow({ aspect }: Suspicion, attempts: readonly Recorded[]): number {
  const hasEnded = ({ linux, obstacle }: Recorded): boolean => !obstacle && linux.every(isCertain);
  const isSlowCase = (): boolean => attempts.filter(hasEnded).every(tookLong);
  return aspect === 'late' || (aspect === 'hang' && !isSlowCase()) ? 1 : MOST_STRETCH;
}

export function sightingsIn(attempts: readonly Recorded[]): Sighting[] {
  return attempts.flatMap((attempt) =>
    attempt.doubts.map((suspicion) => {
      const { aspect, got, doubt = '', lasted = SECOND * attempt.pace.scale } = suspicion;
      const measured = excuseFor(isLasting(suspicion) ? lasted : marginOf(attempt, doubt), attempt);
      const isHasty = measured === 'none' && attempt.pace.stretch < stretchToShow(suspicion, attempts);
      const symptom = isLasting(suspicion) ? `${aspect}: ${got}` : doubt;
      return { attempt, suspicion, symptom, excuse: isHasty ? 'haste' : measured };
    }),
  );
}

/** One stall that the timekeeper missed can hit all the jobs that are running. It cannot hit two that never met. */
export function areApart(attempts: readonly Recorded[]): boolean {
  const spans = attempts.flatMap(({ machine }) => machine.span ?? []);
  const firstEnd = spans.reduce((least, { to }) => Math.min(least, to), Infinity);
  return spans.some(({ from }) => from >= firstEnd);
}
