/** A case once it is loaded: tables expanded, shorthands spelt out, steps numbered. Plain data. */
import { entryOf } from '../calls/entries.js';
import type { ExpectedValues, InvariantName } from '../checks/index.js';
import type { AnyStep, Expecting, StepWith } from '../language/step.js';
import { type CallFamily, ENTRIES, type Entry, familyOf, SETS } from '../language/vocabulary.js';
import type { ArgumentsOf, StepName } from '../steps/index.js';

export { allSteps } from '../language/step.js';

/** One allowed outcome. With `on`, it is allowed on those entries only. */
export type Outcome = ExpectedValues & { on?: Entry[] };

export type Expectation = Expecting<Outcome>;

/** `readiness` is written as one step and loaded as the waits that it stands for. */
export type OpName = Exclude<StepName, 'readiness'>;

export interface StepOf<Name extends StepName> extends StepWith<ArgumentsOf<Name>> {
  op: Name;
  expect?: Expectation;
  unchecked?: InvariantName[];
  body?: Step[];
}
export type Step = { [Name in OpName]: StepOf<Name> }[OpName];
export type WaitStep = StepOf<'wait'>;

export interface Case {
  id: string;
  title: string;
  file: string;
  line: number;
  covers: string[];
  /** Why the expectation is what it is, or who relies on it. */
  note?: string;
  references: string[];
  /** Those that it runs on. Until a selection asks for other calls, a built-in case has only select's here, or none. */
  entries: Entry[];
  /** Those that it can run on too, when their calls are asked for. */
  optionalEntries?: Entry[];
  /** Set where only the libc is involved, so that no raw entry can bear witness. */
  layer?: 'libc';
  /** It is slow, and runs only when thorough cases are asked for. */
  thorough?: true;
  /** Descriptor names, in the order of their slots. */
  names: string[];
  steps: Step[];
}

export interface Requirement {
  id: string;
  source: 'linux' | 'posix';
  /** The family that it is about, if that is not select. */
  calls?: CallFamily;
  section: string;
  text: string;
  level?: 'shall' | 'may' | 'unspecified' | 'undefined' | 'implementation-defined';
  /** Why no case can observe it. */
  untestable?: string;
}

/** The compiler answers these, and the probe never sees them. */
export function isHeaderCase(subject: Case): boolean {
  return subject.steps[0]?.op === 'declares';
}

export function allEntries({ entries, optionalEntries }: Case): Entry[] {
  return optionalEntries
    ? ENTRIES.filter((entry) => entries.includes(entry) || optionalEntries.includes(entry))
    : entries;
}

/** POSIX.1-2017 has select, pselect and poll. What it says of one family is no rule for another. */
export function coversPosix({ covers }: Pick<Case, 'covers'>, entry: Entry): boolean {
  const { family, libc } = entryOf(entry);
  if (family !== 'select' && libc !== 'poll') return false;
  return covers.some((id) => id.startsWith('posix.') && id.startsWith('posix.poll.') === (family === 'poll'));
}

export function outcomesOn(entry: Entry, outcomes: Outcome[]): Outcome[] {
  return outcomes.some(({ on }) => on) ? outcomes.filter(({ on }) => on?.includes(entry) ?? true) : outcomes;
}

/** An outcome with `events` has two halves: those for poll and epoll, and the sets with their count for select. */
export function heldOn(entry: Entry, { args }: AnyStep, outcome: Outcome): Outcome {
  if (!outcome.events) return outcome;
  if (familyOf(entry) === 'select') return { ...outcome, events: undefined };
  const returns = SETS.some((set) => set in args) ? undefined : outcome.returns;
  return { ...outcome, returns, read: undefined, write: undefined, except: undefined, maybe: undefined };
}
