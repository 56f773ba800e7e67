/** Whether a `meanwhile` step may have fallen outside the call, which would make the attempt void. */
import { allSteps } from '../cases/model.js';
import type { SeenCall } from '../checks/descriptor.js';
import { hasExpired } from '../checks/observed.js';
import { descriptorOf } from '../steps/index.js';

export const STARVED = 'the meanwhile steps never got to run';

/** The probe's own records prove it: whatever the outcome, the attempt did not test what the case describes. */
export function provenMiss(returned: SeenCall, isStarved: boolean): string | undefined {
  const { call, after } = returned;
  if (after.fields.room) return 'the buffer did not stay full';
  if (!call.acted) return isStarved && returned.step.body && hasExpired(returned) ? STARVED : undefined;
  const isSwept = returned.step.args.sweep !== undefined;
  // A sweep aims before the call too, and only an expiry can come of steps that were late.
  if (isSwept && after.value !== 0) return undefined;
  if (!isSwept && call.acted.from < after.from) return 'the meanwhile steps came before the call';
  const expiry = after.from + Number(call.timeout?.length ?? Infinity);
  return hasExpired(returned) && call.acted.to > expiry
    ? 'the timeout expired before the meanwhile steps were done'
    : undefined;
}

/**
 * The waiter can be held up between reading the clock and entering the call. Most steps have the
 * same effect either way. A signal and a close do not, and the outcome then looks like this.
 */
export function possibleMiss(returned: SeenCall): string | undefined {
  const { step, call, after, context } = returned;
  if (step.args.sweep !== undefined) return undefined;
  if (step.body && !call.acted && hasExpired(returned)) return 'the meanwhile steps were not done in time';
  if (!step.body && after.fields.handled === undefined) return undefined;
  const actions = allSteps(step.body ?? []).map((action) => descriptorOf(action).races);
  const timerRuns = allSteps(context.subject.steps).some((each) => descriptorOf(each).races === 'timer');
  if (after.errno === 'EBADF' && actions.includes('close')) return 'the close may have come before the call';
  const signalled = timerRuns || (actions.includes('signal') && Boolean(after.fields.handled));
  return signalled && after.errno !== 'EINTR' ? 'the signal may have come before the call' : undefined;
}

/**
 * Among thousands of calls, a busy machine is sure to hold one up. Lateness there counts only where it may be a lost
 * wake-up: in a race, or where the call slept out its timeout and then had something to report.
 */
export function isHeldUpInRounds(aspect: string, returned: SeenCall): boolean {
  const mayHaveSleptOn = Boolean(returned.step.body) || (returned.after.value !== 0 && hasExpired(returned));
  return aspect === 'time-left' || (aspect === 'late' && !mayHaveSleptOn);
}
