/** Every step of the case language, with its arguments. docs/steps.md describes them. */
import { z } from 'zod';
import { closedMap } from '../input/validate.js';
import { LIMITS } from '../support/limits.js';
import { DURATION, NAME, nanoseconds, RANGE, RELATIVE, SECOND } from './values.js';
import { keysOf, POLL_EVENTS, SETS, SIGNALS, SOCKET_KINDS, SYSTEM_PATHS } from './vocabulary.js';

const DURATION_HELP = 'expected 0 or a number with a unit (ns, us, ms, s, d), such as 20ms';
const anyDuration = z.union([z.literal(0), z.string().regex(DURATION, DURATION_HELP)], DURATION_HELP);
export const duration = anyDuration.refine(
  (value) => nanoseconds(value) <= LIMITS.waitSeconds * SECOND,
  `longer than the limit of ${LIMITS.waitSeconds}s`,
);

const name = z.string().regex(NAME, 'a name is a letter, then letters, digits, "_" or "-"');
const fd = name;
const ends = z.tuple([name, name], 'expected two names, such as [r, w]');
const descriptorNumber = z.int().min(0).max(LIMITS.descriptorNumber);
const NUMBER_HELP = `expected a number up to ${LIMITS.descriptorNumber}, a name, name+1 or FD_SETSIZE-1`;
const relative = z.string().regex(RELATIVE, NUMBER_HELP);
const number = z.union([descriptorNumber, relative], NUMBER_HELP);
const MEMBER_HELP = `expected a name, a number up to ${LIMITS.descriptorNumber} or a range such as 10..70`;
export const members = z
  .array(z.union([descriptorNumber, z.string().regex(RANGE, MEMBER_HELP), relative], MEMBER_HELP))
  .max(LIMITS.setMembers);
export const signal = z.enum(SIGNALS);
const signals = z.union([z.array(signal), signal, z.literal('all')], 'expected a signal, a list of signals or "all"');
const kind = z.enum(keysOf(SOCKET_KINDS));
const flag = z.boolean().optional();
const size = z.union(
  [z.int().min(0).max(LIMITS.transferBytes), z.literal('page')],
  `expected "page" or up to ${LIMITS.transferBytes} bytes`,
);
const text = z.string().refine((value) => Buffer.byteLength(value) <= 256, 'longer than the limit of 256 bytes');

const WIDE_HELP = 'expected a 64-bit integer';
const wide = z.union(
  [
    z.int(),
    z
      .string()
      .refine(
        (digits) => /^-?\d{1,19}$/.test(digits) && BigInt.asIntN(64, BigInt(digits)) === BigInt(digits),
        WIDE_HELP,
      ),
  ],
  WIDE_HELP,
);
const field = z.union([wide, z.enum(['max', 'min'])], `${WIDE_HELP}, "max" or "min"`).optional();
const timeout = z.union(
  [anyDuration, z.literal('none'), z.null(), closedMap({ sec: field, usec: field, nsec: field, fraction: field })],
  `${DURATION_HELP}, "none", or { sec, usec | nsec | fraction }`,
);

const protection = ['before-guard', 'read-only', 'unmapped', 'straddling'] as const;
const wait = closedMap({
  read: members.nullish(),
  write: members.nullish(),
  except: members.nullish(),
  nfds: z.union([wide, relative], 'expected an integer, a name, name+1 or FD_SETSIZE+1').optional(),
  timeout: timeout.optional(),
  mask: signals.nullish(),
  'sigset-size': z.int().min(0).optional(),
  size: z
    .int()
    .min(0)
    .max(2 ** 20)
    .optional(),
  memory: closedMap({
    read: z.enum([...protection, 'reused']).optional(),
    write: z.enum([...protection, 'reused', 'as-read']).optional(),
    except: z.enum([...protection, 'reused', 'as-read', 'as-write']).optional(),
    timeout: z.enum([...protection, 'reused']).optional(),
    mask: z.enum(protection).optional(),
    'mask-argument': z.enum(protection).optional(),
  }).optional(),
  samples: z.int().min(1).max(LIMITS.samples).optional(),
  cancellation: z.enum(['enabled', 'disabled', 'pending']).optional(),
  helper: z.enum(['thread', 'process']).optional(),
});

// These reach a C compiler, so they admit nothing that could end a declaration or start a directive.
const cName = z.string().regex(/^(struct )?[A-Za-z_]\w{0,62}$/, 'expected a C identifier');
const cType = z.string().regex(/^[\w *]{1,80}$/, 'expected a C type made of words and "*"');
const declares = closedMap({
  name: cName,
  as: z.enum(['type', 'structure', 'integer-type', 'signed-type', 'member', 'constant', 'function', 'macro']),
  of: cName.optional(),
  type: cType.optional(),
  parameters: z.array(cType).optional(),
  header: z.enum(['sys/select.h', 'sys/time.h']).optional(),
  defines: z
    .string()
    .regex(/^_[A-Z_]{1,40}=\w{1,20}$/, 'expected a feature test macro, such as _POSIX_C_SOURCE=200809L')
    .optional(),
});

/** What a wait takes for granted. The probe looks, and where it does not hold the case is skipped. */
export const givenSchema = closedMap({ unopened: number, table: z.enum(['past']).optional() });

const none = closedMap({});
const justFd = closedMap({ fd });
const justAs = closedMap({ as: name });
const macro = closedMap({
  fd: z.union([z.int().min(-1).max(LIMITS.descriptorNumber), relative], NUMBER_HELP),
  fortified: flag,
});

/** The first key of each is its shorthand: `close: r` stands for `close: { fd: r }`. */
export const STEP_ARGUMENTS = {
  wait,
  readiness: justFd,
  pipe: closedMap({ ends }),
  channel: closedMap({ ends }),
  open: closedMap({
    as: name,
    file: name.optional(),
    fifo: name.optional(),
    path: z.enum(SYSTEM_PATHS).optional(),
    mode: z.enum(['read', 'write', 'read-write', 'append', 'path']).optional(),
  }),
  unlink: closedMap({ file: name }),
  close: justFd,
  dup: closedMap({ fd, as: name }),
  move: closedMap({ fd, to: number }),
  copies: closedMap({ fd, from: number, to: number }),
  nonblocking: closedMap({
    fd,
    on: z.union([z.boolean(), z.literal('toggle')], 'expected true, false or "toggle"').optional(),
  }),
  flags: justFd,
  lock: justFd,
  locked: justFd,
  'count-descriptors': none,
  limit: closedMap({ descriptors: descriptorNumber }),
  pause: closedMap({ for: duration }),
  write: closedMap({
    fd,
    data: text.optional(),
    size: size.optional(),
    counter: z.union([z.int().min(0), z.literal('max')], 'expected a count or "max"').optional(),
    urgent: flag,
    to: fd.optional(),
    passing: fd.optional(),
  }),
  read: closedMap({ fd, size: size.optional(), urgent: flag }),
  fill: closedMap({ fd, quiet: duration.optional() }),
  drain: closedMap({ fd, quiet: duration.optional() }),
  settle: closedMap({ fd, until: z.enum(keysOf(POLL_EVENTS)) }),
  poll: closedMap({ fd, with: z.enum(['poll', 'epoll']).optional() }),
  splice: closedMap({ from: fd, to: fd, size: z.int().min(1).max(LIMITS.transferBytes) }),
  sockets: closedMap({ ends, kind }),
  socket: closedMap({ as: name, kind }),
  bind: justFd,
  listen: closedMap({ fd, backlog: z.int().min(0).max(128).optional() }),
  connect: closedMap({ fd, to: fd }),
  accept: closedMap({ fd, as: name }),
  shutdown: closedMap({ fd, how: z.enum(['read', 'write', 'both']) }),
  reset: justFd,
  option: closedMap({
    fd,
    name: z.enum(['SO_OOBINLINE', 'SO_RCVLOWAT', 'SO_SNDLOWAT', 'SO_SNDBUF', 'SO_RCVBUF']),
    value: z
      .int()
      .min(0)
      .max(2 ** 30),
  }),
  'socket-error': justFd,
  'private-network': none,
  'corrupt-datagram': closedMap({ to: fd }),
  pty: closedMap({ ends }),
  terminal: closedMap({
    fd,
    set: z.enum(['raw', 'echo', 'packet', 'stop', 'start', 'flush']),
    min: z.int().min(0).max(255).optional(),
  }),
  eventfd: closedMap({
    as: name,
    value: z
      .int()
      .min(0)
      .max(2 ** 31)
      .optional(),
    semaphore: flag,
  }),
  timerfd: justAs,
  arm: closedMap({ fd, after: duration }),
  signalfd: closedMap({ as: name, signals }),
  inotify: closedMap({ as: name, file: name }),
  epoll: closedMap({ as: name, watch: fd, for: z.enum(SETS).exclude(['except']).optional() }),
  memfd: justAs,
  pidfd: justAs,
  'end-child': closedMap({ fd, reap: flag }),
  'sticky-timeouts': none,
  handle: closedMap({ signal, restart: flag }),
  ignore: closedMap({ signal }),
  block: closedMap({ signals }),
  unblock: closedMap({ signals }),
  signal: closedMap({ signal, to: z.enum(['process', 'thread']).optional() }),
  signals: none,
  timer: closedMap({ after: duration, with: z.enum(['setitimer', 'alarm']).optional() }),
  'timer-left': none,
  cancel: none,
  'fd-set': closedMap({ start: z.enum(['empty', 'full']) }),
  FD_ZERO: none,
  FD_SET: macro,
  FD_CLR: macro,
  FD_ISSET: macro,
  declares,
};

export type StepName = keyof typeof STEP_ARGUMENTS;
export type ArgumentsOf<Name extends StepName> = z.output<(typeof STEP_ARGUMENTS)[Name]>;

/** The key that a bare value stands for, where the step needs no other. */
export function shorthandKey(step: StepName): string | undefined {
  const [first, ...others] = Object.entries<z.ZodType>(STEP_ARGUMENTS[step].shape);
  const needsOthers = others.some(([, schema]) => !schema.isOptional());
  return step === 'wait' || needsOthers ? undefined : first?.[0];
}
