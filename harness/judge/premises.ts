/** What a case takes for granted. Where that was not seen to hold, select is not to blame. */
import { describeStep } from '../cases/describe.js';
import type { Step, WaitStep } from '../cases/model.js';
import type { Fields, Message } from '../plan/protocol.js';
import type { Hello } from '../plan/transcript.js';
import type { Judgement } from '../results/schema.js';
import { descriptorOf, factOf } from '../steps/index.js';

/** Why a case did not run to its end. With a `doubt`, another attempt may do better. */
export interface Obstacle {
  verdict: 'skip' | 'error';
  reason: string;
  doubt?: string;
  /** The step that an error came of. */
  broke?: Judgement['broke'];
}

/** A step that fails like this is one that the target does not offer. */
const UNSUPPORTED = ['ENOSYS', 'EOPNOTSUPP', 'EAFNOSUPPORT', 'EPROTONOSUPPORT', 'ENOPROTOOPT', 'ENOTTY', 'ENODEV'];

/**
 * An errno that tells what state a descriptor is in, which a call under test may have changed or misreported.
 * Any other is a refusal of the step itself. One without a name may be either.
 */
const STATES = /^(EAGAIN|EBADF|EPIPE|ECONN\w+|ENOTCONN|EISCONN|EINPROGRESS|EALREADY|ETIMEDOUT|errno-\d+)$/;

export const UNSETTLED = 'set-up had not settled';

export function lacking(what: string): Obstacle {
  return { verdict: 'skip', reason: `lacks ${what}` };
}

/** A capability whose trial hung or crashed is broken, and not absent. */
export function lackIn({ lacks = '', trial }: Fields): Obstacle {
  if (!trial) return lacking(lacks);
  const broke = { op: 'trial', variant: lacks, death: describeTrialDeath(trial) };
  return { verdict: 'error', reason: describeBrokenTrial(lacks, trial), broke };
}

/** `how` is the probe's word: `hung`, `exit`, or a signal. */
function describeTrialDeath(how: string): string {
  if (how === 'hung') return 'hang';
  return how === 'exit' ? how : `killed by ${how}`;
}

function describeBrokenTrial(capability: string, how: string): string {
  return `the start-up trial of ${capability} broke each time that it was tried (${describeTrialDeath(how)})`;
}

/** For the summary, even if no chosen case needs what is broken. */
export function brokenTrialsIn(hello: Hello | undefined): string[] {
  return [...(hello?.brokenTrials ?? [])].map(([capability, how]) => describeBrokenTrial(capability, how));
}

export function voiding(reason: string): Obstacle {
  return { verdict: 'error', reason, doubt: reason };
}

export function brokenStep(step: Step): NonNullable<Obstacle['broke']> {
  return { op: step.op, variant: factOf(step, 'variant') || undefined };
}

export function setUpFailure(step: Step, fields: Fields, doubt?: string): Obstacle {
  const { errno = '', unknown, short, function: name } = fields;
  if (unknown) return { verdict: 'error', reason: `the probe does not know the step "${step.op}"` };
  if (UNSUPPORTED.includes(errno) || factOf(step, 'unsupported')?.includes(errno))
    return lacking(`${[step.op, factOf(step, 'variant')].filter(Boolean).join(' ')} (${errno})`);
  if (short)
    return voiding(`step ${step.number} could not start a thread or process (${errno}); raise the process limit`);
  const reason = `step ${step.number}, "${describeStep(step)}", failed with ${errno}${name ? ` from ${name}` : ''}`;
  return { verdict: 'error', reason, doubt, broke: { ...brokenStep(step), function: name, errno } };
}

/** A function that the probe relies on around the steps. With no errno, it claimed to have succeeded. */
export function functionFailure({ function: name = 'a function', errno }: Fields): Obstacle {
  if (errno && UNSUPPORTED.includes(errno)) return lacking(`${name} (${errno})`);
  const reason = errno ? `${name} failed with ${errno}` : `${name} did not do what it was asked`;
  return { verdict: 'error', reason, broke: { op: name, function: name, errno } };
}

/** Whether a watched step failed for a reason of its own, so that what it was to show is unknown. */
export function failedItself(step: Step, { value, errno = '' }: Fields, followsACall: boolean): boolean {
  if (!(Number(value) < 0)) return false;
  const { linux = [], posix = [] } = step.expect ?? {};
  if ([...linux, ...posix].some((outcome) => outcome.errno === errno)) return false;
  const { tests, onlyLooks } = descriptorOf(step);
  if (errno === 'ENOSYS' || onlyLooks) return true;
  const onlyMustNotBlock = linux.some(({ blocks, data }) => blocks === false && data === undefined);
  if (tests || onlyMustNotBlock) return false;
  const mustSucceed = linux.every((outcome) => !outcome.errno && !outcome.blocks);
  return !STATES.test(errno) || (mustSucceed && !followsACall);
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
