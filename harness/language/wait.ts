/** The arguments of a `wait`. */
import type { z } from 'zod';
import { groupBy } from '../support/collections.js';
import { LIMITS } from '../support/limits.js';
import {
  anyDuration,
  argument,
  duration,
  DURATION_HELP,
  flag,
  integer,
  members,
  numberFrom,
  oneOf,
  optional,
  type PlanFields,
  type Planner,
  relative,
  signals,
  type ValuesOf,
} from './arguments.js';
import { eventList, EVENTS_FOR_SET, type Watched, watchedIn } from './events.js';
import type { AnyStep, StepWith } from './step.js';
import { SECOND } from './values.js';
import { SETS } from './vocabulary.js';
import type { Zod } from './zod.js';

const MOST_SLEEPERS = 128;
const WIDE_HELP = 'expected a 64-bit integer';

export function wide({ z }: Zod): z.ZodType<number | string> {
  const fits = (digits: string): boolean =>
    /^-?\d{1,19}$/.test(digits) && BigInt.asIntN(64, BigInt(digits)) === BigInt(digits);
  return z.union([z.int(), z.string().refine(fits, WIDE_HELP)], WIDE_HELP);
}

const set = argument((zod) => members.schema(zod).nullable(), { role: 'members' });

const nfds = argument(
  (zod) => zod.z.union([wide(zod), relative(zod)], 'expected an integer, a name, name+1 or FD_SETSIZE+1'),
  {
    role: 'number',
  },
);

const timeout = argument((zod) => {
  const { z, closedMap } = zod;
  const field = z.union([wide(zod), z.enum(['max', 'min'])], `${WIDE_HELP}, "max" or "min"`).optional();
  return z.union(
    [
      anyDuration(zod),
      z.literal('none'),
      z.null(),
      closedMap({ sec: field, usec: field, nsec: field, fraction: field, ms: z.int32().optional() }),
    ],
    `${DURATION_HELP}, "none", { sec, usec | nsec | fraction } or { ms }`,
  );
});

const PLACES = [
  'before-guard',
  'read-only',
  'unmapped',
  'straddling',
  'across-pages',
  'shared',
  'in-file',
  'unaligned',
] as const;
const memory = argument(({ z, closedMap }) =>
  closedMap({
    read: z.enum([...PLACES, 'reused']).optional(),
    write: z.enum([...PLACES, 'reused', 'as-read']).optional(),
    except: z.enum([...PLACES, 'reused', 'as-read', 'as-write']).optional(),
    events: z.enum([...PLACES, 'none']).optional(),
    timeout: z.enum([...PLACES, 'reused']).optional(),
    mask: z.enum(PLACES).optional(),
    'mask-argument': z.enum(PLACES).optional(),
  }),
);

export const WAIT_ARGUMENTS = {
  read: optional(set, 'Names, numbers, and ranges such as `10..70`. An absent set is a null pointer.'),
  write: optional(set, 'As `read`.'),
  except: optional(set, 'As `read`.'),
  nfds: optional(nfds, 'The default is the highest member plus one.'),
  watch: optional(
    argument((zod) => eventList(zod, 'asked'), { role: 'events' }),
    'For poll and epoll, in place of the sets: descriptors with their events, as in `[r: [IN, RDHUP], w: [], -1: [IN]]`.',
  ),
  epoll: optional(numberFrom(-1), 'The epoll instance to wait on. Without it, the call gets a new one.'),
  count: optional(
    integer(-(2 ** 31), 2 ** 31 - 1),
    "poll's nfds, which by default is the length of `watch`, or epoll's maxevents, which with `epoll` is 8.",
  ),
  strict: optional(
    flag,
    'Fail poll for adding POLLERR, POLLHUP or POLLNVAL to `events`. Other waits let that pass, or one such fault would fail them all.',
  ),
  timeout: optional(
    timeout,
    `A duration, \`none\` (the default: a null pointer), or fields \`{ sec, usec }\`, \`{ sec, nsec }\`, or
    \`{ sec, fraction }\` for either. A field may be \`max\` or \`min\`. An entry that counts in milliseconds rounds
    a duration up, and takes \`{ ms }\` as it is.`,
  ),
  mask: optional(
    argument((zod) => signals.schema(zod).nullable()),
    'Signals, or `all`. Absent, it is a null pointer.',
  ),
  'sigset-size': optional(
    argument(({ z }) => z.int().min(0)),
    'The size of the mask, as a raw entry is given it.',
  ),
  size: optional(integer(0, 2 ** 20), 'The bits in each set, if not FD_SETSIZE.'),
  memory: optional(
    memory,
    `Where \`read\`, \`write\`, \`except\`, \`events\` (the array of poll or epoll), \`timeout\`, \`mask\` or \`mask-argument\` lies: \`before-guard\`, \`read-only\`,
    \`unmapped\` or \`straddling\`. A set may be \`as-read\` or \`as-write\`, the same memory. A set or timeout may be
    \`reused\`, as the last wait left it. Odd but sound places are \`across-pages\`, \`shared\` (a shared mapping),
    \`in-file\` (a mapped file) and, for the raw entries, \`unaligned\`. The \`events\` may be \`none\`, a null pointer.`,
  ),
  garbage: optional(
    oneOf(['padding', 'reserved-signals']),
    `Sets bits that a libc would not: in the padding of a 32-bit process's 64-bit timespec, or those of the libc's own
    signals in a mask of \`all\`.`,
  ),
  samples: optional(integer(1, LIMITS.samples), 'Make the call this many times.'),
  sleepers: optional(integer(2, MOST_SLEEPERS), 'Make the call from this many threads at once.'),
  apart: optional(flag, 'Each of the `sleepers` watches one number of `read`, which is a range of as many.'),
  sweep: optional(
    duration,
    'In a `repeat`, start `meanwhile` at another moment each round, up to this long before or after.',
  ),
  around: optional(oneOf(['entry', 'expiry']), 'The middle of the `sweep`, by default the entry into the call.'),
  cancellation: optional(
    oneOf(['enabled', 'disabled', 'pending']),
    'Call from a new thread, in this state of cancellation.',
  ),
  helper: optional(oneOf(['thread', 'process']), 'Who runs `meanwhile`. The default is whichever the target has.'),
};

export type WaitArguments = ValuesOf<typeof WAIT_ARGUMENTS>;
export type Wait = StepWith<WaitArguments>;

export function isWait(step: AnyStep): step is Wait {
  return step.op === 'wait';
}

/** Whether it is written in select's terms, which poll and epoll are then made to speak. */
export function isOnSets({ watch, epoll, count, memory }: WaitArguments): boolean {
  return (watch ?? epoll ?? count ?? memory?.events) === undefined;
}

/** What poll or epoll is asked to watch. */
export function watchOf({ args, asks }: Pick<Wait, 'args' | 'asks'>): Watched[] {
  if (args.watch) return watchedIn(args.watch);
  const asked = SETS.flatMap((set) => (args[set] ?? []).map((member) => ({ member, event: EVENTS_FOR_SET[set].asks })));
  return [...groupBy(asked, ({ member }) => String(member)).values()].map((own) => ({
    member: own[0].member,
    events: asks ?? own.map(({ event }) => event),
  }));
}

/** Whether its `meanwhile` steps only close all that it watches. Closing a descriptor wakes nobody who waits on it. */
export function isLeftAsleep(wait: Wait): boolean {
  if (!wait.body?.every(({ op }) => op === 'close' || op === 'pause')) return false;
  const closed = wait.body.map(({ args }) => (args as { fd?: string }).fd);
  const watched = watchOf(wait);
  return watched.length > 0 && watched.every(({ member }) => closed.includes(String(member)));
}

export function hasTimeout({ timeout }: WaitArguments): boolean {
  return timeout !== undefined && timeout !== null && timeout !== 'none';
}

/** Whether a wait takes its arguments as an earlier one left them, which must then outlive their step. */
export function reusesMemory(steps: readonly AnyStep[]): boolean {
  return steps.some((step) => isWait(step) && step.args.memory && Object.values(step.args.memory).includes('reused'));
}

export function timeoutFields({ timeout }: WaitArguments): Extract<WaitArguments['timeout'], object> {
  return timeout && typeof timeout === 'object' ? timeout : {};
}

export function plannedWatch(wait: Pick<Wait, 'args' | 'asks'>, planner: Planner): string {
  return watchOf(wait)
    .map(({ member, events }) => `${planner.number(member)}/${events.join('+')}`)
    .join(',');
}

export function plannedLength(length: bigint): PlanFields {
  return { seconds: length / BigInt(SECOND), nanoseconds: length % BigInt(SECOND) || undefined };
}
