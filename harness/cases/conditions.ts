/**
 * What can be special about a call. A fault shows under some of these conditions and not under others, which is how
 * failures are told apart, and what a heading ends with. Results store the names; a condition with no `words` is never said.
 */
import { allSteps, type Outcome, type Step } from './model.js';
import { watchedIn } from '../language/events.js';
import { allowsExpiry } from '../language/step.js';
import { type Duration, type Member, MS, nanoseconds, parseNumber, parseRange, SECOND } from '../language/values.js';
import { type SetName, SETS, SOCKET_KINDS } from '../language/vocabulary.js';
import { isWait, timeoutFields, type WaitArguments } from '../language/wait.js';
import { gather, unique } from '../support/collections.js';

interface Call {
  args: WaitArguments;
  members: Member[];
  /** In nanoseconds, if it is written as a duration. */
  timeout?: number;
  outcomes: readonly Outcome[];
  meanwhile: readonly Step[];
}

interface Condition<Of> {
  words?: string;
  /** It can be why a descriptor is wrongly ready or not. */
  bearsOnDescriptors?: true;
  /** Without it, a heading would claim far more than was seen. */
  isAlwaysSaid?: true;
  holds: (of: Of) => unknown;
}

/** The usual FD_SETSIZE. A condition that is said in a heading must not rest on it. */
const SET_SIZE = 1024;
const DAY = 86_400 * SECOND;

/** A name stands for a low number. */
function numberOf(member: Member): number {
  const { base, offset } = parseNumber(member);
  return parseRange(member)?.[1] ?? Number(offset) + (base === 'FD_SETSIZE' ? SET_SIZE : base ? 3 : 0);
}

function fieldsOf({ args }: Call): number[] {
  return Object.values(timeoutFields(args)).map((field) =>
    field === 'max' ? Infinity : field === 'min' ? -Infinity : Number(field),
  );
}

function placing(...places: string[]): (call: Call) => boolean {
  return ({ args }) => args.memory !== undefined && Object.values(args.memory).some((place) => places.includes(place));
}

function owing(errno: string): (call: Call) => boolean {
  return ({ outcomes }) => outcomes.some((outcome) => outcome.errno === errno);
}

function conditionsOnSet(set: SetName): [string, Condition<Call>][] {
  return [
    [`in-${set}`, { holds: ({ args }) => args[set]?.length }],
    [`due-${set}`, { holds: ({ outcomes }) => outcomes.some((outcome) => outcome[set]?.length) }],
  ];
}

/** Of two that narrow a fault down as well, the earlier is said. */
const OF_THE_CALL: Record<string, Condition<Call>> = {
  'no-descriptors': {
    words: 'when it has nothing to watch',
    holds: ({ args, members }) => (members.length === 0 && args.epoll === undefined) || args.count === 0,
  },
  'negative-nfds': {
    words: 'when its count is negative',
    holds: ({ args }) => numberOf(args.nfds ?? args.count ?? 0) < 0,
  },
  'huge-nfds': {
    words: 'when nfds is above 1024',
    holds: ({ args, members }) =>
      numberOf(args.nfds ?? 0) > SET_SIZE || (!args.watch && members.some((each) => numberOf(each) >= SET_SIZE)),
  },
  'high-descriptor': {
    words: 'with a high descriptor number',
    bearsOnDescriptors: true,
    holds: ({ members }) => members.some((each) => numberOf(each) >= 31),
  },
  'many-descriptors': {
    words: 'with a range of descriptors',
    bearsOnDescriptors: true,
    holds: ({ members }) => members.some(parseRange),
  },
  'negative-descriptor': {
    words: 'with a negative descriptor',
    bearsOnDescriptors: true,
    holds: ({ members }) => members.some((each) => numberOf(each) < 0),
  },
  'closed-descriptor': {
    words: 'with a descriptor that is not open',
    holds: (call) =>
      owing('EBADF')(call) ||
      call.outcomes.some(({ events }) => events && watchedIn(events).some((each) => each.events.includes('NVAL'))),
  },
  'bad-pointer': { words: 'when it is given a bad pointer', holds: placing('unmapped', 'straddling', 'none') },
  'read-only': { words: 'when an argument is read-only', holds: placing('read-only') },
  'short-sets': { words: 'with sets of an unusual size', holds: ({ args }) => args.size !== undefined },
  'negative-timeout': {
    words: 'when its timeout is negative',
    holds: (call) => fieldsOf(call).some((field) => field < 0),
  },
  'long-timeout': {
    words: 'when its timeout is very long',
    holds: (call) =>
      (call.timeout ?? 0) >= DAY ||
      Number(timeoutFields(call.args).sec) * SECOND >= DAY ||
      timeoutFields(call.args).sec === 'max',
  },
  'timeout-fields': { holds: (call) => fieldsOf(call).length > 0 },
  'zero-timeout': { words: 'when its timeout is zero', holds: ({ timeout }) => timeout === 0 },
  'tiny-timeout': { words: 'when its timeout is under 1 ms', holds: ({ timeout = 0 }) => timeout > 0 && timeout < MS },
  'seconds-timeout': { words: 'when its timeout is 1 s or more', holds: ({ timeout = 0 }) => timeout >= SECOND },
  'no-timeout': { words: 'when it has no timeout', holds: ({ args: { timeout } }) => (timeout ?? 'none') === 'none' },
  mask: { words: 'when it is given a mask', holds: ({ args }) => args.mask },
  cancellation: { words: 'in a thread that may be cancelled', holds: ({ args }) => args.cancellation },
  waiters: {
    words: 'beside other waiters',
    bearsOnDescriptors: true,
    holds: ({ args, meanwhile }) => args.sleepers ?? meanwhile.some(isWait),
  },
  interrupted: { words: 'when a signal should interrupt it', holds: owing('EINTR') },
  invalid: { words: 'when an argument is invalid', holds: owing('EINVAL') },
  failing: {
    words: 'when it should fail',
    holds: ({ outcomes }) => outcomes.length > 0 && outcomes.every(({ errno }) => errno),
  },
  expiring: {
    words: 'when it should time out',
    holds: ({ timeout, outcomes }) => timeout && outcomes.length > 0 && outcomes.every(allowsExpiry),
  },
  meanwhile: { holds: ({ meanwhile }) => meanwhile.length > 0 },
  blocking: { holds: ({ timeout }) => timeout !== 0 },
  instance: { holds: ({ args }) => args.epoll !== undefined },
  nfds: { holds: ({ args }) => args.nfds ?? args.count },
  timed: { holds: ({ outcomes }) => outcomes.some(({ within }) => within !== undefined) },
  ...Object.fromEntries(SETS.flatMap(conditionsOnSet)),
};

function doing(...ops: Step['op'][]): (step: Step) => boolean {
  return ({ op }) => ops.includes(op);
}

function arming(flag: string): (step: Step) => boolean | undefined {
  return (step) => step.op === 'epoll-ctl' && step.args.events?.includes(flag);
}

/** These hold from the step that brings them about. */
const OF_THE_PAST: Record<string, Condition<Step>> = {
  'urgent-read': {
    words: 'once the urgent byte is read',
    isAlwaysSaid: true,
    holds: (step) => step.op === 'read' && step.args.urgent,
  },
  datagrams: {
    holds: (step) =>
      (step.op === 'socket' || step.op === 'sockets') && SOCKET_KINDS[step.args.kind].type === 'SOCK_DGRAM',
  },
  exclusive: { words: 'with EPOLLEXCLUSIVE', bearsOnDescriptors: true, holds: arming('EXCLUSIVE') },
  'one-shot': { words: 'with EPOLLONESHOT', bearsOnDescriptors: true, holds: arming('ONESHOT') },
  edge: { words: 'with EPOLLET', bearsOnDescriptors: true, holds: arming('ET') },
  'after-failure': {
    words: 'after a call that failed',
    holds: ({ op, expect }) => op === 'wait' && expect?.linux.every(({ errno }) => errno),
  },
  jump: { words: 'after a jump out of a handler', bearsOnDescriptors: true, holds: doing('jump-out-of-call') },
  'handler-steps': {
    words: 'where a handler does work of its own',
    holds: (step) => step.op === 'handle' && step.body,
  },
  signals: { holds: doing('signal', 'timer') },
  timer: { words: 'with an interval timer', holds: doing('timer') },
  fork: { words: 'after a fork', bearsOnDescriptors: true, holds: doing('fork') },
  limit: { words: 'under a changed limit on descriptors', holds: doing('limit') },
  renumbered: { holds: doing('move', 'copies') },
};

export const IN_COMPANY = 'company';

export const CONDITIONS: Record<string, Omit<Condition<never>, 'holds'>> = {
  [IN_COMPANY]: { words: 'only after other cases in the same process', isAlwaysSaid: true },
  ...OF_THE_CALL,
  ...OF_THE_PAST,
};

function holding<Of>(table: Record<string, Condition<Of>>): (of: Of) => string[] {
  const rows = Object.entries(table);
  return (of) => gather(rows, ([name, { holds }]) => (holds(of) ? name : undefined));
}

const ofTheCall = holding(OF_THE_CALL);
export const conditionsLeftBy = holding(OF_THE_PAST);

export function membersOf(step: Step): Member[] {
  if (step.op !== 'wait') return [];
  const { args } = step;
  return unique(
    args.watch ? watchedIn(args.watch).map(({ member }) => member) : gather(SETS, (set) => args[set] ?? []),
  );
}

export function conditionsOf(step: Step): string[] {
  if (step.op !== 'wait') return [];
  const { args, expect, body = [] } = step;
  const isDuration = args.timeout === 0 || (typeof args.timeout === 'string' && args.timeout !== 'none');
  const timeout = isDuration ? nanoseconds(args.timeout as Duration) : undefined;
  return ofTheCall({
    args,
    members: membersOf(step),
    timeout,
    outcomes: expect?.linux ?? [],
    meanwhile: allSteps(body),
  });
}
