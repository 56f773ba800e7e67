/** Which entries can make a wait. */
import type { EntryGroup } from '../calls/entries.js';
import { EPOLL_FLAGS } from '../language/events.js';
import type { Outcome, Some } from '../language/step.js';
import { MS, nanoseconds } from '../language/values.js';
import { isOnSets, timeoutFields, type Wait, type WaitArguments, watchOf } from '../language/wait.js';

const MOST_MILLISECONDS = 2 ** 31 - 1;

/** Only select refuses a descriptor that is not open. poll reports it, and epoll cannot have it as a member. */
function isSelectsAlone({ args, given, expect }: Wait): boolean {
  const { nfds, size, memory = {} } = args;
  const refusesMember = ({ errno, on }: Outcome): boolean => errno === 'EBADF' && !on;
  return (
    (nfds ?? size ?? given ?? memory.read ?? memory.write ?? memory.except ?? memory['mask-argument']) !== undefined ||
    (isOnSets(args) && Boolean(expect?.linux.some(refusesMember)))
  );
}

function timeoutGroups(args: WaitArguments, { expect }: Wait): Some<EntryGroup> {
  const { timeout, memory } = args;
  const { ms, usec, nsec } = timeoutFields(args);
  const isLong = typeof timeout === 'string' && nanoseconds(timeout) > MOST_MILLISECONDS * MS;
  const hasFields = Boolean(timeout) && typeof timeout === 'object' && ms === undefined;
  const isWritten = expect?.linux.some((outcome) => outcome.timeout && outcome.timeout !== 'unchanged');
  return [
    ms !== undefined && 'milliseconds',
    nsec !== undefined && 'timespec',
    usec !== undefined && 'timeval',
    (isLong || hasFields || isWritten === true || memory?.timeout !== undefined) && 'time-structure',
    args.garbage === 'padding' && 'raw-timespec',
  ];
}

export function groupsFor(args: WaitArguments, step: Wait): Some<EntryGroup> {
  const usesFlags = watchOf(step).some(({ events }) => EPOLL_FLAGS.some((flag) => events.includes(flag)));
  const isRawMask = (args['sigset-size'] ?? args.memory?.['mask-argument']) !== undefined;
  return [
    isSelectsAlone(step) && 'select-calls',
    !isOnSets(args) && 'event-calls',
    (args.epoll !== undefined || usesFlags) && 'epoll-calls',
    ...timeoutGroups(args, step),
    (Boolean(args.mask) || isRawMask) && 'masked',
    (isRawMask || Boolean(args.garbage) || Object.values(args.memory ?? {}).includes('unaligned')) && 'raw',
    args.cancellation && 'libc',
  ];
}
