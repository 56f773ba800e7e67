/**
 * A check descriptor holds all that the harness knows of a check. The report page loads the descriptors, so they import
 * neither zod, Node nor the table of steps: what they need of those is handed to them.
 */
import type { z } from 'zod';
import type { CallSite, Site } from '../c/scene.js';
import type { Entry } from '../calls/entries.js';
import type { Fields } from '../language/fields.js';
import type { AnyStep, Outcome, Some } from '../language/step.js';
import type { Wait } from '../language/wait.js';
import type { Zod } from '../language/zod.js';
import type { Call, Descriptors, Part, Return } from './observed.js';

/** What a check knows besides the observations. Times are in nanoseconds. */
export interface Setting {
  subject: { steps: readonly AnyStep[] };
  entry: Entry;
  /** The resolution of the target's clock. */
  tick: number;
  timeScale: number;
  /** How late a call may return. */
  lateness: number;
  /** A delay as it grows from one attempt to the next. */
  stretched: (duration: number) => number;
  /** The longest timer that may be running during a call. */
  longestTimer: (step: Wait) => number;
  /** "a pipe": what the case opened under this name. */
  kindOf: (name: string) => string;
  /** "urgent data": what the case does to its descriptors. */
  circumstance: () => string | undefined;
}

/** What the probe saw of a step. */
export interface Seen {
  fields: Fields;
  descriptors: Descriptors;
}

/** What the probe saw of one call that came back. */
export interface SeenCall extends Seen {
  step: Wait;
  call: Call;
  after: Return;
  context: Setting;
}

/** How a check was broken. results/schema.ts explains the fields that are stored. */
export interface Breach {
  expected: string;
  got: string;
  detail?: string;
  returned?: string;
  missing?: Part[];
  stray?: Part[];
  call?: string;
  symptom?: string;
  circumstance?: string;
  /** For lateness: how long the machine would have had to stall, in nanoseconds. */
  lasted?: number;
  /** Load cannot explain this one, though the check has a `doubt`. */
  isCertain?: boolean;
  /** The step's other differences follow from it. */
  isCause?: boolean;
  /** It breaks no rule of POSIX. */
  linuxOnly?: boolean;
}

/** A condition in a reproducer, and what it demands in words. */
export interface Rule {
  says: string;
  holds: string;
  isCertain?: boolean;
}

export interface Check {
  /** Its name in a failure's left column, if that is not its name in the table. */
  aspect?: string;
  /**
   * A `death` is a call that never came back. An `answer` is what it returned, or that it returned. `timing` is a fault
   * of its own even when it is in doubt, unless the answer was wrong too. An `effect` is whatever else the call left
   * behind. A `witness` is another call's opinion, which fails nothing alone.
   */
  gravity: 'death' | 'answer' | 'timing' | 'effect' | 'witness';
  /** How load could explain a breach, or false if it could not. */
  doubt: string | false;
  /** A call that breaks it still returned when it should, so the steps around it kept their order. */
  isPunctual: boolean;
  /** A breach leaves nothing behind that a later case in the process could stumble over. */
  isHarmless: boolean;
  report: {
    /** The part of a report that it stands in. */
    severity: 'fatal' | 'answer' | 'side-effect' | 'timing';
    /** It follows the name of the call: "returns late". */
    does: string;
    /** Many faults break this check, so two breaches need more in common before they are taken for one. */
    isVague?: true;
    /** The conditions that go without saying. */
    implies?: string[];
  };
}

/** A key of `expect`. */
export interface Key<Value> {
  schema: (zod: Zod) => z.ZodType<Value>;
  /** The steps that take it, besides any that list it under their own `expects`. */
  steps: readonly string[];
  /** Its line in the manual. */
  doc: string;
}

interface Judged<Values, Of, Observed, Where> {
  of: Of;
  /** Both are asked about every outcome, whether it has the keys or not. */
  judge: (outcome: Outcome & Partial<Values>, seen: Observed) => Breach | false | undefined;
  /** Conditions that must all hold. */
  c: (outcome: Outcome & Partial<Values>, site: Where) => Some<string>;
}

/** A check that a case asks for. It is made of `any` step, of each `call`, or of all a wait's `samples` or `sleepers`. */
export type Expected<Values> = Check & { keys: { [Name in keyof Values]: Key<Values[Name]> } } & (
    | Judged<Values, 'any', Seen | SeenCall, Site | CallSite>
    | Judged<Values, 'call', SeenCall, CallSite>
    | Judged<Values, 'samples' | 'sleepers', readonly SeenCall[], CallSite>
  );

/** A check that every call gets, unless its step lists it under `unchecked`. */
export interface Invariant extends Check {
  /** Its line in the manual. */
  doc: string;
  /** It says nothing of a call whose `meanwhile` steps missed their moment. */
  restsOnMeanwhile: boolean;
  judge: (seen: SeenCall) => Breach | false | undefined;
  c: (site: CallSite) => Some<Rule>;
  /** What it asks of all a wait's samples together, if anything. */
  samples?: { judge: (calls: readonly SeenCall[]) => Breach | false | undefined; c: (site: CallSite) => Some<Rule> };
}
