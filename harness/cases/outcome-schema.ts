/** What a step can be expected to do. */
import { z } from 'zod';
import { closedMap } from '../input/validate.js';
import { duration, members, signal, type StepName } from './step-schema.js';
import { ENTRIES, ENTRY_GROUPS, ERRNOS, keysOf, SETS } from './vocabulary.js';

export const entryNames = z.array(z.enum([...ENTRIES, ...keysOf(ENTRY_GROUPS)])).min(1);
const sets = z.array(z.enum(SETS));

export const outcomeSchema = closedMap({
  on: entryNames,
  returns: z.union(
    [z.int(), closedMap({ min: z.int(), max: z.int() }).partial()],
    'expected a number, or { min, max }',
  ),
  errno: z.enum(ERRNOS),
  read: members,
  write: members,
  except: members,
  maybe: closedMap({ read: members, write: members, except: members }).partial(),
  timeout: z.enum(['unchanged', 'reduced', 'zero']),
  within: duration,
  asleep: z.literal(true),
  cancelled: z.boolean(),
  crash: signal,
  handled: z.array(signal),
  pending: z.array(signal),
  blocked: z.array(signal),
  altered: z.array(signal),
  blocks: z.boolean(),
  data: z.string(),
  nonblocking: z.boolean(),
  ready: sets,
  either: sets,
  member: z.boolean(),
  members,
}).partial();

export type WrittenOutcome = z.output<typeof outcomeSchema>;
type Key = keyof WrittenOutcome;

const TRANSFER: Key[] = ['returns', 'errno', 'blocks'];
const MACRO: Key[] = ['members', 'crash'];

/** The steps that take an `expect`, and its keys. Any other step is set-up, and must succeed. */
export const EXPECTABLE: Partial<Record<StepName, Key[]>> = {
  wait: [
    'returns',
    'errno',
    ...SETS,
    'maybe',
    'timeout',
    'within',
    'asleep',
    'cancelled',
    'crash',
    'handled',
    'pending',
    'blocked',
  ],
  readiness: ['ready', 'either'],
  poll: ['ready'],
  read: [...TRANSFER, 'data'],
  write: TRANSFER,
  accept: TRANSFER,
  connect: TRANSFER,
  'socket-error': ['returns', 'errno'],
  flags: ['nonblocking', 'errno'],
  locked: ['returns'],
  'count-descriptors': ['returns'],
  'timer-left': ['returns'],
  signals: ['handled', 'pending', 'blocked', 'altered'],
  FD_ZERO: MACRO,
  FD_SET: MACRO,
  FD_CLR: MACRO,
  FD_ISSET: [...MACRO, 'member'],
};

/** Steps that only look, and so mean nothing without an `expect`. */
export const ONLY_LOOK: readonly StepName[] = [
  'readiness',
  'poll',
  'flags',
  'locked',
  'count-descriptors',
  'timer-left',
  'signals',
  'FD_ISSET',
];
