/** What the descriptors of steps and checks may ask of the reproducer that is being written. */
import type { Entry } from '../calls/entries.js';
import type { EventList } from '../language/events.js';
import type { AnyStep, Outcome, Some } from '../language/step.js';
import type { Duration, Member } from '../language/values.js';
import type { Profile, SetName } from '../language/vocabulary.js';
import type { Wait, WaitArguments } from '../language/wait.js';

export type Lines = Some<string | readonly string[]>;

/** How a step that is no wait is carried out. */
export interface Deed {
  before?: Lines;
  /** An expression for its result, which is negative if it fails. */
  result?: string;
  after?: Lines;
  /** Conditions that hold if nothing was written around its arguments. */
  intact?: string[];
}

/** Statements for each wait to have directly around its call. */
export type AroundCalls = Record<'before' | 'after', string>;

export interface Scene {
  /** All the steps, nested ones included. */
  readonly steps: readonly AnyStep[];
  readonly entry: Entry;
  readonly profile: Profile;
  readonly timeScale: number;
  /** Whether it makes every check, and not only those of `--only`. */
  readonly isWhole: boolean;
  /** Whether it is to run where there are no pipes, threads or clock_gettime too. */
  readonly isPortable: boolean;
  /** The signals that the case mentions anywhere. */
  readonly signals: readonly string[];
  /** How late a call may return, in milliseconds. */
  readonly lateness: number;
  /** An expression for the thread whose `meanwhile` steps these are, or else for the one that runs them. */
  waitingThread(): string;
  /** An expression for the id of the case's first process. */
  firstProcess(): string;

  /** The statements of nested steps. */
  translate(steps: readonly AnyStep[], aroundCalls?: AroundCalls): string[];
  /** A step that the probe reports on, with the checks on it. */
  observe(step: AnyStep, deed: Deed): string[];
  wait(step: Wait): string[];
  /** A call that is not meant to return, so that there is nothing to check. */
  unreportedCall(args: WaitArguments): string[];

  /** Adds a line to that part of the program. Asking twice gives one. */
  add(part: 'beforeHeaders' | 'declarations' | 'start' | 'end' | 'cleanUp', line: string): void;
  /** A function. It comes after those that were defined before it. */
  define(lines: readonly string[]): void;
  /** A name that no other step has. The first to ask gets `base` itself. */
  named(base: string, step: AnyStep): string;
  /** A file of the scratch folder, as a C string. */
  file(name: string): string;
  /** The variable that holds a descriptor. */
  fd(name: string): string;
  number(member: Member): string;

  outcomes(step: AnyStep): Outcome[];
  makerOf(name: string): AnyStep | undefined;
  /** The names of the descriptors that the steps before this one make. */
  namesBefore(step: AnyStep): string[];
  /** A delay as it grows with the pace, in milliseconds. */
  paced(duration: Duration): number;
  /** The longest timer that may be running during a call, in milliseconds. */
  longestTimer(call: AnyStep): number;
  mayHaveDrained(call: AnyStep): boolean;
}

/** A part of the "observed" line: a format and its values. */
export type Shown = readonly [format: string, ...values: string[]];

/** The sum of `term` over a loop, which it shares with any others that have the same. */
export type Sum = Record<'loop' | 'term', string>;

/** Statements that find out one thing about a step. A program has them only if a check in it mentions `name`. */
export interface Reading {
  name: string;
  /** Before the first sample. */
  once?: string[];
  before?: string[];
  /** As soon as the step has returned. */
  after?: string[];
  /** Once its `meanwhile` steps are done too. */
  later?: string[];
  sum?: Sum;
  /** After the sums. */
  last?: string[];
  shown?: Shown;
}

/** A step in a reproducer, as a check sees it. Its result is in the variable `n`, and its errno in `error`. */
export interface Site {
  readonly scene: Scene;
  readonly step: AnyStep;
  /** Without one, there is no `n`. */
  readonly hasResult: boolean;
  /** Conditions that hold if nothing was written around the arguments. */
  readonly intact: readonly string[];
  /** Returns its name. */
  read(reading: Reading): string;
  /** Reads a sum under a name like `base`, which it returns. Asking twice for one sum gives one. */
  tally(base: string, sum: Sum, format?: string): string;
}

/** What a family of calls can say of its answer. Each list holds conditions that must all be true. */
export interface Answer {
  /** The result as select would count it. */
  count(): string;
  /** What the result should be, going by what was reported. */
  reported(): string;
  setHolds(set: SetName, members: readonly Member[], optional: readonly Member[]): string[];
  hasEvents(expected: EventList): string[];
  allInSets(): string[];
  onlyAsked(): string[];
  setsUnchanged(): string[];
}

/** The two fields of a time, as expressions. */
export type TimeFields = Record<'seconds' | 'fraction', string>;

export interface TimeoutInC {
  /** Its length in milliseconds. There is none if it is absent, invalid or unreadable. */
  asked?: string;
  isAbsent?: boolean;
  /** If it is a structure that can be read. `isNormal` says whether the fields were given within their ranges. */
  fields?: { given: TimeFields; after: TimeFields; perMillisecond: number; isNormal: boolean };
}

/** A wait. It began at `start` and took `slept`. All times are in milliseconds. */
export interface CallSite extends Site {
  readonly step: Wait;
  readonly answer: Answer;
  readonly timeout: TimeoutInC;
  readonly inRounds: boolean;
  /** When the `meanwhile` steps began and ended. */
  readonly helper?: Record<'acting' | 'acted', string>;
}
