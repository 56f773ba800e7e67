/** A step and its outcomes as the descriptors see them. The types in cases/model.ts are derived from the descriptors. */
import type { Entry } from '../calls/entries.js';
import { gather } from '../support/collections.js';
import { type EventList, isOptional, watchedIn } from './events.js';
import type { Amount, Duration, Member } from './values.js';
import { type SetName, SETS } from './vocabulary.js';

/** A list in which a false condition stands for nothing: `[mask && 'signals']`. */
export type Some<Item> = readonly (Item | false | undefined | null | '')[];

/** The keys of `expect` that more than one descriptor reads. A check is handed its own keys besides. */
export interface Outcome extends Partial<Record<SetName, Member[]>> {
  on?: Entry[];
  returns?: Amount;
  errno?: string;
  blocks?: boolean;
  cancelled?: boolean;
  crash?: string;
  maybe?: Partial<Record<SetName, Member[]>>;
  events?: EventList;
  woken?: Amount;
  timeout?: 'unchanged' | 'reduced' | 'zero';
  within?: Duration;
  asleep?: true;
  handled?: string[];
  pending?: string[];
  blocked?: string[];
  altered?: string[];
  data?: string;
  ready?: SetName[];
  either?: SetName[];
  revents?: string[];
  epoll?: 'refuses';
}

export interface Expecting<Allowed> {
  linux: Allowed[];
  /** Absent where the standard leaves this step unspecified. */
  posix?: Allowed[];
  manual?: Allowed[];
}

export interface StepWith<Args> {
  op: string;
  args: Args;
  /** Counts from 1 through the case, nested steps included. */
  number: number;
  line: number;
  expect?: Expecting<Outcome>;
  unchecked?: string[];
  given?: { unopened: string | number; table?: 'past' };
  /** In a wait of a `readiness`: the events that poll and epoll are asked for, or else that they may report a hang-up. */
  asks?: readonly string[];
  mayHangUp?: true;
  /** A wait's `meanwhile`, or a handler's `does`. */
  body?: AnyStep[];
}

/** A step as the descriptors see it. They cannot use `Step`, which is derived from them. */
export type AnyStep = StepWith<object>;

const flattened = new WeakMap<readonly AnyStep[], readonly AnyStep[]>();

/** In the order of their numbers, nested steps included. */
export function allSteps<Each extends AnyStep & { body?: Each[] }>(steps: readonly Each[]): readonly Each[] {
  let flat = flattened.get(steps);
  if (!flat)
    flattened.set(steps, (flat = gather(steps, (step) => (step.body ? [step, ...allSteps<Each>(step.body)] : step))));
  return flat as readonly Each[];
}

/** Whether this outcome of a wait leaves room for the timeout to expire. */
export function allowsExpiry({ returns, errno, crash, cancelled, read, write, except, events }: Outcome): boolean {
  const least = typeof returns === 'object' ? (returns.min ?? 0) : (returns ?? 0);
  if (least !== 0 || errno || crash || cancelled || read?.length || write?.length || except?.length) return false;
  const speaksForSelect = (returns ?? read ?? write ?? except) !== undefined;
  return speaksForSelect || watchedIn(events ?? []).every((each) => each.events.every(isOptional));
}

/** A time left or a handler can go with a failure. A set cannot, and nor can a bound on time that stands alone. */
export function impliesSuccess(outcome: Outcome): boolean {
  if (SETS.some((set) => outcome[set]) || outcome.maybe || outcome.events) return true;
  const mayFail = outcome.timeout ?? outcome.handled ?? outcome.pending ?? outcome.blocked;
  return !mayFail && Boolean(outcome.within !== undefined || outcome.asleep);
}
