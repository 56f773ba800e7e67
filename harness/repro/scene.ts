/** What the steps of one reproducer share: its names, its expectations and its extra definitions. */
import type { AroundCalls, Deed, Scene } from '../c/scene.js';
import { cInteger, cString, lines } from '../c/text.js';
import type { Entry } from '../calls/entries.js';
import { allSteps, type Case, heldOn, type Outcome, outcomesOn } from '../cases/model.js';
import { helperKind, isRepeated } from '../cases/rules.js';
import { bare, UNMASKABLE, watchedIn } from '../language/events.js';
import type { AnyStep } from '../language/step.js';
import {
  type Duration,
  exactNanoseconds,
  type Member,
  MS,
  nanoseconds,
  parseNumber,
  SECOND,
} from '../language/values.js';
import { type Profile, SIGNALS } from '../language/vocabulary.js';
import { isWait, type Wait, type WaitArguments } from '../language/wait.js';
import { lateness, longestTimer, type Pace, pacedTimeout, stretched } from '../plan/timing.js';
import { descriptorOf, factOf, namesMadeBy } from '../steps/index.js';
import { sum } from '../support/collections.js';
import type { Focus } from './focus.js';

type Part = Parameters<Scene['add']>[0];

export interface Choices {
  entry: Entry;
  profile: Profile;
  timeScale: number;
  isPortable: boolean;
}

export abstract class Writer implements Scene {
  readonly steps: readonly AnyStep[];
  readonly entry: Entry;
  readonly profile: Profile;
  readonly timeScale: number;
  readonly isPortable: boolean;
  readonly isWhole: boolean;
  readonly signals: string[];
  readonly lateness: number;
  /** The program's attempts are all alike, so its pauses leave more room than the suite's first attempt does. */
  readonly pace: Pace;
  /** From the start of a call to its first `meanwhile` step, in milliseconds. */
  readonly helperDelay: number;

  readonly parts: Record<Part, Set<string>> = {
    beforeHeaders: new Set(),
    declarations: new Set(),
    start: new Set(),
    end: new Set(),
    cleanUp: new Set(),
  };
  readonly definitions: string[] = [];
  readonly files = new Set<string>();
  aroundCalls: AroundCalls | undefined;
  private readonly owners = new Map<string, AnyStep>();
  /** The step whose C is being written, after those that it is nested in. */
  private readonly path: AnyStep[] = [];

  constructor(
    readonly subject: Case,
    readonly focus: Focus,
    choices: Choices,
  ) {
    ({ entry: this.entry, profile: this.profile, timeScale: this.timeScale, isPortable: this.isPortable } = choices);
    this.steps = allSteps(subject.steps);
    this.isWhole = !focus.only;
    this.pace = { scale: this.timeScale, stretch: 3 };
    this.helperDelay = 10 * this.timeScale;
    this.lateness = lateness(this.pace) / MS;
    const text = JSON.stringify(subject.steps);
    this.signals = SIGNALS.filter((name) => text.includes(`"${name}"`) && name !== 'SIGKILL' && name !== 'SIGSTOP');
  }

  translate(steps: readonly AnyStep[], aroundCalls = this.aroundCalls): string[] {
    const outer = this.aroundCalls;
    this.aroundCalls = aroundCalls;
    const statements = steps.flatMap((step) => {
      const { c } = descriptorOf(step);
      if (!c) throw new Error(`no C for the step "${step.op}"`);
      this.path.push(step);
      const own = c(step.args, this, step);
      this.path.pop();
      return typeof own === 'string' ? own : lines(...own);
    });
    this.aroundCalls = outer;
    return statements;
  }

  abstract observe(step: AnyStep, deed: Deed): string[];
  abstract wait(step: Wait): string[];
  abstract unreportedCall(args: WaitArguments): string[];

  add(part: Part, line: string): void {
    this.parts[part].add(line);
  }

  define(definition: readonly string[]): void {
    this.definitions.push(definition.join('\n'));
  }

  named(base: string, step: AnyStep): string {
    if (!this.owners.has(base)) this.owners.set(base, step);
    return this.owners.get(base) === step ? base : `${base}_${step.number}`;
  }

  file(name: string): string {
    this.files.add(name);
    return cString(name);
  }

  fd(name: string): string {
    const { names } = this.subject;
    const plain = (each: string): string => each.replaceAll('-', '_');
    const isAmbiguous = names.some((other) => other !== name && plain(other) === plain(name));
    return `${plain(name)}${isAmbiguous ? names.indexOf(name) : ''}_fd`;
  }

  number(member: Member): string {
    const { base, offset } = parseNumber(member);
    if (base === undefined) return cInteger(offset);
    return (base === 'FD_SETSIZE' ? base : this.fd(base)) + offset.replace(/^([+-])0*(?=\d)/, ' $1 ');
  }

  waitingThread(): string {
    const parent = this.path.slice(0, -1).findLast((step) => descriptorOf(step).body !== 'each');
    if (parent?.op !== 'wait') return 'pthread_self()';
    const name = this.named('waiter', parent);
    this.add('declarations', `static pthread_t ${name};`);
    return name;
  }

  firstProcess(): string {
    const mayFork = (step: AnyStep): boolean =>
      Boolean(descriptorOf(step).forks) ||
      (isWait(step) && Boolean(step.body) && kindOfHelper(step, this) !== 'thread');
    if (!this.steps.some(mayFork)) return 'getpid()';
    this.add('declarations', 'static pid_t test_pid;');
    this.add('start', 'test_pid = getpid();');
    return 'test_pid';
  }

  isNested(step: AnyStep): boolean {
    return !this.subject.steps.some((each) => each === step);
  }

  /** Where the profile leaves a step unspecified, the program only shows what it did. */
  isJudged({ expect }: AnyStep): boolean {
    return !expect || expect[this.profile] !== undefined;
  }

  outcomes(step: AnyStep): Outcome[] {
    const allowed = step.expect?.[this.profile];
    // A wait of a `readiness` expects only the events that it asks for.
    const isAsked = (event: string): boolean => !step.asks || [...step.asks, ...UNMASKABLE].includes(bare(event));
    return outcomesOn(this.entry, allowed ?? [{}]).map((written) => {
      const outcome = heldOn(this.entry, step, written);
      const events =
        outcome.events && watchedIn(outcome.events).map((each) => ({ [each.member]: each.events.filter(isAsked) }));
      return { ...outcome, events, on: undefined };
    });
  }

  makerOf(name: string): AnyStep | undefined {
    return this.steps.find((step) => namesMadeBy(step).includes(name));
  }

  namesBefore({ number }: AnyStep): string[] {
    return this.steps.flatMap((step) => (step.number < number ? namesMadeBy(step) : []));
  }

  paced(duration: Duration): number {
    return stretched(nanoseconds(duration), this.pace) / MS;
  }

  /** In nanoseconds. A fault can depend on the very value, so it grows only if the helper needs the time. */
  timeout(call: AnyStep, written: Duration): bigint {
    const isAmple = nanoseconds(written) >= Math.max(SECOND, 2 * MS * this.actedBy(call));
    // A sweep may well miss its moment.
    const pace = 'sweep' in call.args ? { ...this.pace, stretch: 1 } : this.pace;
    return isAmple ? exactNanoseconds(written) : pacedTimeout(call, written, pace);
  }

  /** How many milliseconds after the start of a call its `meanwhile` steps should be done. */
  actedBy(call: AnyStep): number {
    const delay = (step: AnyStep): number =>
      step.body && step.op === 'wait' ? this.helperDelay : this.paced(factOf(step, 'time')?.pause ?? 0);
    return sum(allSteps([call]).map(delay));
  }

  longestTimer(call: AnyStep): number {
    return longestTimer(call, this.subject.steps) / MS;
  }

  upToEndOf(call: AnyStep): AnyStep[] {
    return this.steps.filter(({ number }) => number < call.number + allSteps([call]).length);
  }

  mayHaveDrained(call: AnyStep): boolean {
    return this.upToEndOf(call).some((step) => factOf(step, 'mayDrain'));
  }
}

/** Where the case lets `either` a thread or a process help, only a portable program is ready to fork. */
export function kindOfHelper(step: Wait, scene: Writer): 'thread' | 'process' | 'either' {
  const { sleepers, cancellation } = step.args;
  const mayFork = scene.isPortable && !sleepers && !cancellation && !isRepeated(step, scene.steps);
  const kind = helperKind(step);
  return kind === 'either' && !mayFork ? 'thread' : kind;
}
