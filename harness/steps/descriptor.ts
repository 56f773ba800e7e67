/**
 * A step descriptor holds all that the harness knows of a step. Every run loads the descriptors,
 * so they import neither zod nor the table of steps: what they need of those is handed to them.
 */
import type { Lines, Scene } from '../c/scene.js';
import type { EntryGroup } from '../calls/entries.js';
import type { Arguments, PlanFields, Planner, ValuesOf } from '../language/arguments.js';
import type { Fields } from '../language/fields.js';
import type { AnyStep, Outcome, Some, StepWith } from '../language/step.js';
import type { Duration, Member } from '../language/values.js';

/** A fact that may depend on the arguments. */
export type Fact<Args, Value> = Value | ((args: Args, step: StepWith<Args>) => Value);

/** What a case can leave in its process that cannot be undone. */
export type Residue =
  'limit' | 'jump' | 'personality' | 'namespace' | 'thread-stacks' | 'ring' | 'standard-descriptors' | 'table' | 'stop';

export interface StepTime {
  /** It sleeps this long, times the pace. */
  pause?: Duration;
  /** It starts a timer, which does not grow with the pace. */
  timer?: Duration;
  /** It goes on until nothing has moved for this long. */
  quiet?: Duration;
  /** It waits for something that arrives in its own time, as long as its patience lasts. */
  settles?: boolean;
  /** It runs its body at least this often, even once its time is up. */
  fewestRounds?: number;
}

/** A step as a case file has it. */
export type WrittenStep = Record<string, unknown>;

/** A descriptor for `explore` to make, and what can be done to it. `it` is the one watched. */
export interface Explorable {
  make: (it: string, peer: string) => WrittenStep[];
  /** What makes a new one ready, and what undoes that. With these, calls can be made to sleep on it and be woken. */
  toggle?: (it: string, peer: string) => [ready: WrittenStep, idle: WrittenStep];
  /** Whether it is the write set that `toggle` is about, and not the read set. */
  togglesWriting?: boolean;
  /** What else can be done to it. A list is one action of several steps. */
  actions: (it: string, peer: string) => (WrittenStep | WrittenStep[])[];
  /** Whether its effects can arrive after the step that causes them has returned. */
  isAsynchronous?: boolean;
}

interface Language<Args> {
  /** Its sentence in docs/steps.md. */
  doc: string;
  /** A `call` waits through the entry, a `control` goes through the entry's layer, a `macro` is the libc's, and a `declaration` goes to the compiler. */
  tests?: 'call' | 'control' | 'macro' | 'declaration';
  /** The keys of its `expect`, besides those whose checks name the step. A step with none is set-up, and must succeed. */
  expects?: readonly string[];
  /** One that every outcome on Linux must have. */
  mustExpect?: keyof Outcome;
  /** It changes nothing, so it needs an `expect`. */
  onlyLooks?: boolean;
  /** The key that holds nested steps. `meanwhile` steps are run by a helper, and `does` steps by a signal handler. */
  body?: 'each' | 'meanwhile' | 'does';
  /** Its nested steps run in a child, which has a descriptor table of its own. */
  forks?: boolean;
  /** A step that must come somewhere before it. */
  after?: string;
  /** What is wrong with the step, if anything. `parent` is the step that it is nested in. */
  problem?: (args: Args, step: StepWith<Args>, parent: AnyStep | undefined) => string | false | undefined;
  outcomeProblem?: (args: Args, outcome: Outcome) => string | false | undefined;
  /** The groups that an entry must be in to run it. */
  entries?: Fact<Args, Some<EntryGroup>>;
  /** It is loaded as these steps, and so has no plan and no C. */
  spellOut?: (step: StepWith<Args>) => AnyStep[];
}

interface Planning<Args> {
  /** The capabilities that the target must have. */
  needs?: Fact<Args, Some<string>>;
  leaves?: Fact<Args, Some<Residue>>;
  /** The numbers that it puts a descriptor at, and the name that goes there with it. */
  places?: (args: Args) => { from: Member; to: Member; name?: string };
  /** Whether a forked helper can do it for its parent, with which it shares open files but no descriptor table. */
  fromProcess?: Fact<Args, boolean | 'only'>;
  time?: Fact<Args, StepTime>;
  /** Its line in the plan has a field for each argument. These replace or follow them. A call gives all of its own. */
  plan?: (args: Args, planner: Planner, step: StepWith<Args>) => PlanFields;
}

interface Judging<Args> {
  /** Errnos that mean that the target does not offer it, besides ENOSYS and the like. */
  unsupported?: Fact<Args, Some<string>>;
  /** Which of its forms a skip names: "lacks terminal packet". */
  variant?: (args: Args) => string | false | undefined;
  /** What it does that has another effect just before a call than during it. */
  races?: 'close' | 'signal' | 'timer';
  /** The buffer that it filled can make room again. */
  mayDrain?: Fact<Args, boolean>;
  /** What it saw, for the trace. The default is its result. */
  trace?: (fields: Fields) => string;
  /** What it makes, as a report says it. The default is its name: "a pipe". */
  makes?: Fact<Args, string | { like: string }>;
  /** What it makes is not the same kind of thing on every target. */
  kindVaries?: boolean;
  /** The state that it puts a descriptor in, as a report says it. A lower rank tells more. */
  circumstance?: Fact<Args, { text: string; rank: number } | false | undefined>;
  explore?: readonly Explorable[];
  /** What `explore` does with it between calls, to a descriptor of any kind. If that makes `copy`, later calls watch it. */
  exploreChanges?: readonly ((fd: string, copy: string) => WrittenStep[])[];
  /** The optional arguments that `explore` tries, where a scenario has this step. */
  exploreOptions?: readonly WrittenStep[];
}

interface Reproducing<Args> {
  /** Its statements in a reproducer. */
  c?: (args: Args, scene: Scene, step: StepWith<Args>) => string | Lines;
  /** C definitions by name. A reproducer holds those that it mentions. */
  helpers?: Record<string, string>;
  /** A reproducer includes each of these headers whose pattern its code matches. */
  headers?: Record<string, RegExp>;
}

export interface StepDescriptor<Args> extends Language<Args>, Planning<Args>, Judging<Args>, Reproducing<Args> {
  /** Where the others are optional, the first may be written bare: `close: r` is `close: { fd: r }`. */
  args: Arguments;
}

/** Gives each function of the descriptor the types of the arguments. */
export function step<Shape extends Arguments>(
  descriptor: { args: Shape } & NoInfer<Omit<StepDescriptor<ValuesOf<Shape>>, 'args'>>,
): StepDescriptor<ValuesOf<Shape>> {
  return descriptor;
}

/** One file of steps, and one section of docs/steps.md. */
export interface Family {
  title: string;
  doc?: string;
  steps: Record<string, unknown>;
}
