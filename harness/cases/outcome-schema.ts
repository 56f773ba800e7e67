/** What steps can be expected to do. Each descriptor says which of these keys its step takes. */
import { z } from 'zod';
import { eventList, eventNames } from '../calls/poll/events.js';
import { closedMap } from '../input/validate.js';
import * as kinds from '../steps/arguments.js';
import { ENTRIES, ENTRY_GROUPS, ERRNOS, keysOf, SETS } from './vocabulary.js';

export const entryNames = z.array(z.enum([...ENTRIES, ...keysOf(ENTRY_GROUPS)])).min(1);
const zod = { z, closedMap };
const [duration, members, signal] = [kinds.duration.schema(zod), kinds.members.schema(zod), kinds.signal.schema(zod)];
const sets = z.array(z.enum(SETS));
const amount = z.union(
  [z.int(), closedMap({ min: z.int(), max: z.int() }).partial()],
  'expected a number, or { min, max }',
);

export const outcomeSchema = closedMap({
  on: entryNames,
  returns: amount,
  errno: z.enum(ERRNOS),
  read: members,
  write: members,
  except: members,
  maybe: closedMap({ read: members, write: members, except: members }).partial(),
  events: eventList(zod, 'expected'),
  woken: amount,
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
  revents: eventNames(zod, 'expected'),
  epoll: z.literal('refuses'),
  member: z.boolean(),
  members,
}).partial();

export type WrittenOutcome = z.output<typeof outcomeSchema>;
