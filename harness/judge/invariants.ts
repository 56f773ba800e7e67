/** What is checked on every call without being written. */
import { entryOf } from '../calls/entries.js';
import { braces } from '../cases/describe.js';
import { allSteps, type WaitStep } from '../cases/model.js';
import { MS, showDuration } from '../cases/values.js';
import { type Invariant, INVARIANTS, SETS } from '../cases/vocabulary.js';
import { listOf } from '../plan/protocol.js';
import { lateness, stretched, timerLength } from '../plan/timing.js';
import { gather, sum } from '../support/collections.js';
import { type Call, type Descriptors, type Return, sameMembers, sameTimeout, showTimeout } from './call.js';
import type { Context, Mismatch } from './context.js';
import { partsReported, showItems, unaskedIn } from './events.js';

export interface Returned {
  step: WaitStep;
  call: Call;
  after: Return;
  descriptors: Descriptors;
  context: Context;
}

type Breach = Omit<Mismatch, 'aspect'> & { linuxOnly?: boolean };

/** Past this the kernel's own clock arithmetic saturates, and the time left no longer adds up. */
const LONGEST_EXACT_TIMEOUT = 2n ** 33n * 1_000_000_000n;

const EARLY = { expected: 'no return of 0 before the timeout', got: 'early' };

function elapsed({ after }: Returned): number {
  return after.to - after.from;
}

/** A reading of a coarse clock can be a whole tick behind. */
function clockError({ context: { tick } }: Returned): number {
  return tick > 1 ? tick : 0;
}

export function hasExpired(returned: Returned): boolean {
  const length = returned.call.timeout?.length;
  return length !== undefined && elapsed(returned) + clockError(returned) >= length;
}

/** The longest of the case's timers, which end a wait with no `meanwhile` step to say when. */
function longestTimer({ step, context }: Returned): number {
  const earlier = allSteps(context.subject.steps).filter(
    ({ number }) => number < step.number + 1 + allSteps(step.body ?? []).length,
  );
  return Math.max(0, ...earlier.map(timerLength));
}

/** Closing a descriptor wakes nobody who waits on that very descriptor. */
function isLeftAsleep({ step: { body }, call, descriptors }: Returned): boolean {
  if (!body?.every(({ op }) => op === 'close' || op === 'pause')) return false;
  const closed = descriptors.numbers(gather(body, (each) => (each.op === 'close' ? each.args.fd : undefined)));
  const watched = gather(SETS, (set) => call.before[set]);
  return watched.length > 0 && watched.every((fd) => closed.includes(fd));
}

/** On a tick clock one sleep may read a tick too short. Sleeps in a row may do so only once between them all. */
export function sleptTooLittle(step: WaitStep, calls: readonly Call[], { tick }: Context): Mismatch[] {
  const [first, last] = [calls[0]?.after, calls.at(-1)?.after];
  const areSleeps = calls.length === step.args.samples && calls.every(({ after }) => after?.value === 0);
  if (tick <= 1 || !first || !last || !areSleeps || step.unchecked?.includes('early')) return [];
  const [wanted, slept] = [sum(calls.map(({ timeout }) => Number(timeout?.length ?? 0))), last.to - first.from];
  const detail = `after ${showDuration(slept)} for ${calls.length} calls`;
  return slept + tick < wanted ? [{ aspect: 'early', ...EARLY, detail }] : [];
}

function checkTimeLeft(returned: Returned): Breach | undefined {
  const { call, after, context } = returned;
  if (sameTimeout(call.timeout, after.timeout)) return undefined;
  const detail = `${showTimeout(after.timeout)} of ${showTimeout(call.timeout)} after ${showDuration(elapsed(returned))}`;
  if (entryOf(context.entry).constTimeout) return { expected: 'a const timeout', got: 'written to', detail };
  const [given, left] = [call.timeout?.length, after.timeout?.normal ? after.timeout.length : undefined];
  if (given === undefined || after.value === undefined) return undefined;
  const breach = (got: string): Breach => ({ expected: 'the time not slept', got, detail, linuxOnly: true });
  if (left === undefined) return call.timeout?.normal ? breach('not a valid time') : undefined;
  if (left > given) return breach('more than was given');
  if (after.value === 0 && left > 0n && hasExpired(returned)) return breach('time left after expiry');
  if (given > LONGEST_EXACT_TIMEOUT) return undefined;
  const counted = Number(given - left);
  // A timeval is cut to whole microseconds, perhaps once by the kernel and once by the libc.
  if (counted > elapsed(returned) + clockError(returned) + 2000) return breach('too little left');
  const tolerance = stretched(10 * MS, context.pace) + 2 * clockError(returned) + elapsed(returned) / 20;
  if (left > 0n && counted < elapsed(returned) - tolerance)
    return { ...breach('too much left'), doubt: 'it was held up around the call' };
  return undefined;
}

const CHECKS: Record<Invariant, (returned: Returned) => Breach | undefined> = {
  count({ call, after: { value, sets, events } }) {
    if (value === undefined || value === -1) return undefined;
    if (events) {
      const { length } = events.filter((each) => each.events.length > 0);
      return length === value
        ? undefined
        : { expected: `${length}, the number of entries with events`, got: String(value) };
    }
    const bits = sum(SETS.map((set) => sets[set]?.filter((fd) => fd < call.nfds).length ?? 0));
    return bits === value ? undefined : { expected: `${bits}, the number of bits set`, got: String(value) };
  },
  subset({ call, after, descriptors }) {
    if (after.events) {
      const unasked = call.asked && (after.value ?? -1) >= 0 && unaskedIn(call.asked, after.events);
      return unasked
        ? { expected: 'only events that were asked for', got: showItems([unasked], descriptors) }
        : undefined;
    }
    for (const set of SETS) {
      if (!after.sets[set]?.length) continue;
      if (call.before[set] === after.sets[set]) continue;
      const asked = new Set(call.before[set]);
      const added = after.sets[set].filter((fd) => !asked.has(fd));
      if (added.length > 0)
        return {
          expected: 'only bits that were asked for',
          got: `${descriptors.show(added)} added to ${set}`,
          stray: descriptors.parts(set, added),
        };
    }
    return undefined;
  },
  'sets-on-error'({ call, after, descriptors }) {
    const changed =
      after.value === -1 && SETS.find((set) => !sameMembers(call.before[set] ?? [], after.sets[set] ?? []));
    return changed
      ? { expected: 'sets unchanged on error', got: `${changed} ${descriptors.show(after.sets[changed] ?? [])}` }
      : undefined;
  },
  memory({ after: { fields } }) {
    return fields.damaged
      ? {
          expected: 'memory intact',
          got: `written in or around ${braces(listOf(fields.damaged))}`,
          stray: listOf(fields.damaged).map((value) => ({ value })),
        }
      : undefined;
  },
  mask({ after: { value, fields } }) {
    if (fields['was-blocked'] === undefined || value === undefined) return undefined;
    return {
      expected: `the mask restored to ${braces(listOf(fields['was-blocked']))}`,
      // A mask restored from an unset variable differs in every run, and a baseline stores `got`.
      got: 'not restored',
      detail: braces(listOf(fields.blocked).slice(0, 8)),
    };
  },
  cancellation({ after: { fields } }) {
    return fields.cancellation
      ? { expected: 'the state and type of cancellation restored', got: 'changed' }
      : undefined;
  },
  errno({ after: { value, errno } }) {
    if (errno === 'errno-0') return { expected: 'errno never set to 0', got: 'set to 0' };
    return value === -1 && errno === 'EDOM' ? { expected: 'errno set on failure', got: 'left as it was' } : undefined;
  },
  early(returned) {
    const { call, after, step } = returned;
    const isUnreadable = !call.timeout && step.args.memory?.timeout !== undefined;
    if (
      after.value !== 0 ||
      hasExpired(returned) ||
      isUnreadable ||
      (call.timeout && call.timeout.length === undefined)
    )
      return undefined;
    return { ...EARLY, detail: `after ${showDuration(elapsed(returned))}` };
  },
  late(returned) {
    const { call, after, context } = returned;
    const expiry = after.from + Number(call.timeout?.length ?? Infinity);
    const limit = lateness(context.pace);
    if (elapsed(returned) <= limit) return undefined;
    const woken = (call.acted?.to ?? after.from) + longestTimer(returned);
    const due = after.value === 0 || isLeftAsleep(returned) ? expiry : Math.min(expiry, woken);
    if (after.to - due <= limit) return undefined;
    return {
      expected: 'a prompt return',
      got: 'late',
      detail: `by ${showDuration(after.to - due)}`,
      doubt: 'it returned late',
      lasted: after.to - due,
      // POSIX sets no bound on lateness.
      linuxOnly: true,
    };
  },
  blocks(returned) {
    const { call, after, descriptors } = returned;
    if (!call.acted || after.to >= call.acted.from || !after.value || hasExpired(returned)) return undefined;
    return {
      expected: 'a wait for the meanwhile steps',
      got: 'a return before them',
      stray: after.value > 0 ? partsReported(after, descriptors) : [{ value: after.errno ?? '' }],
      detail: `after ${showDuration(elapsed(returned))}`,
    };
  },
  'time-left': checkTimeLeft,
};

export function checkInvariants(returned: Returned): (Mismatch & { linuxOnly?: boolean })[] {
  return gather(INVARIANTS, (aspect) => {
    const breach = returned.step.unchecked?.includes(aspect) ? undefined : CHECKS[aspect](returned);
    return breach && { aspect, ...breach };
  });
}
