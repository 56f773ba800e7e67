/** What a case takes for granted. Where that was not seen to hold, select is not to blame. */
import { describeStep } from '../cases/describe.js';
import type { Step, WaitStep } from '../cases/model.js';
import type { Fields, Message } from '../plan/protocol.js';
import { descriptorOf, factOf } from '../steps/index.js';

/** Why a case did not run to its end. With a `doubt`, another attempt may do better. */
export interface Obstacle {
  verdict: 'skip' | 'error';
  reason: string;
  doubt?: string;
}

/** A step that fails like this is one that the target does not offer. */
const UNSUPPORTED = ['ENOSYS', 'EOPNOTSUPP', 'EAFNOSUPPORT', 'EPROTONOSUPPORT', 'ENOPROTOOPT', 'ENOTTY', 'ENODEV'];

export const UNSETTLED = 'set-up had not settled';

export function lacking(what: string): Obstacle {
  return { verdict: 'skip', reason: `lacks ${what}` };
}

export function voiding(reason: string): Obstacle {
  return { verdict: 'error', reason, doubt: reason };
}

export function setUpFailure(step: Step, { errno = '', unknown, short }: Fields, doubt?: string): Obstacle {
  if (unknown) return { verdict: 'error', reason: `the probe does not know the step "${step.op}"` };
  if (UNSUPPORTED.includes(errno) || factOf(step, 'unsupported')?.includes(errno))
    return lacking(`${[step.op, factOf(step, 'variant')].filter(Boolean).join(' ')} (${errno})`);
  if (short)
    return voiding(`step ${step.number} could not start a thread or process (${errno}); raise the process limit`);
  return { verdict: 'error', reason: `step ${step.number}, "${describeStep(step)}", failed with ${errno}`, doubt };
}

/** Whether a watched step failed for a reason of its own, so that what it was to show is unknown. */
export function failedItself(step: Step, { value, errno = '' }: Fields): boolean {
  if (!(Number(value) < 0) || step.expect?.linux.some((outcome) => outcome.errno === errno)) return false;
  return errno === 'ENOSYS' || Boolean(descriptorOf(step).onlyLooks);
}

/** A log from before the probe looked has neither field, and is taken at its word. */
export function unmetGiven(
  { given }: WaitStep,
  { unopened, table }: Fields,
  number: (member: string | number) => number,
): { obstacle: Obstacle; linuxOnly: boolean } | undefined {
  if (!given) return undefined;
  if (unopened === '0') return { obstacle: lacking('an unopened descriptor number'), linuxOnly: false };
  if (!given.table || table === undefined || (table !== '0' && Number(table) <= number(given.unopened)))
    return undefined;
  return { obstacle: lacking('a descriptor table that is seen to be small'), linuxOnly: true };
}

/** Whether the helper of a wait was still in its delay or in a pause when the job ended. */
export function wasStarved(events: readonly Message[]): boolean {
  const last = events.findLast(({ kind }) => ['call', 'acting', 'pausing', 'acted'].includes(kind));
  return last?.kind === 'call' || last?.kind === 'pausing';
}
