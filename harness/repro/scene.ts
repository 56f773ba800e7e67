/** What the steps of one reproducer share: its names, its expectations and its extra definitions. */
import type { Entry } from '../calls/entries.js';
import { describeOutcomes, describeStep } from '../cases/describe.js';
import { allSteps, type AnyStep, heldOn, type Outcome, outcomesOn } from '../cases/model.js';
import { helperKind, isCall, isObserved } from '../cases/rules.js';
import { type Duration, exactNanoseconds, type Member, MS, nanoseconds, parseNumber, SECOND } from '../cases/values.js';
import { type Profile, SIGNALS } from '../cases/vocabulary.js';
import { lateness, type Pace, pacedTimeout, stretched, timerLength } from '../plan/timing.js';
import { descriptorOf, factOf, namesMadeBy } from '../steps/index.js';
import { sum } from '../support/collections.js';
import { cInteger, cString } from './c-text.js';
import type { Focus } from './focus.js';

const LARGEST_PAGE = 65536;

export class Scene {
  /** All the steps, nested ones included. */
  readonly steps: readonly AnyStep[];
  readonly beforeHeaders = new Set<string>();
  readonly declarations = new Set<string>();
  /** Functions that come before the scenario, each after those that it uses. */
  readonly definitions: string[] = [];
  readonly firstStatements = new Set<string>();
  readonly lastStatements = new Set<string>();
  /** Where the program prints: a case may take descriptor 1 for itself. */
  readonly out: string;
  /** The signals that the case mentions anywhere. */
  readonly signals: string[];
  /** From the start of a call to its first `meanwhile` step, in nanoseconds. */
  readonly helperDelay: number;
  /** The program's attempts are all alike, so its pauses leave more room than the suite's first attempt does. */
  readonly pace: Pace;
  /** How late a call may return: the suite's own bound. */
  readonly lateness: number;
  readonly placesDescriptors: boolean;
  /** Whether another thread or process runs the steps now being translated. */
  inHelper = false;
  makesFiles = false;
  /** The files that a short program makes, and removes by name. */
  readonly files = new Set<string>();
  bufferBytes = LARGEST_PAGE;

  constructor(
    steps: readonly AnyStep[],
    private readonly names: readonly string[],
    readonly entry: Entry,
    readonly profile: Profile,
    readonly timeScale: number,
    readonly focus: Focus,
    /** In a short program, the one step that is checked. The program ends with it. */
    private readonly last?: AnyStep,
  ) {
    this.steps = allSteps(steps);
    this.helperDelay = 10 * MS * timeScale;
    this.pace = { scale: timeScale, stretch: 3 };
    this.lateness = lateness(this.pace);
    this.placesDescriptors = this.steps.some((step) => descriptorOf(step).places);
    const takesStdout = this.steps.some((step) => {
      const { from, to } = factOf(step, 'places') ?? {};
      return Number(from) <= 1 && to !== 0;
    });
    this.out = takesStdout ? 'stderr' : 'stdout';
    const text = JSON.stringify(steps);
    this.signals = SIGNALS.filter((name) => text.includes(`"${name}"`) && name !== 'SIGKILL' && name !== 'SIGSTOP');
  }

  get isShort(): boolean {
    return this.last !== undefined;
  }

  isLast(step: AnyStep): boolean {
    return step === this.last;
  }

  /** What the helpers' placeholders stand for. */
  get constants(): Record<string, string> {
    return { OUT: this.out, BUFFER_BYTES: String(this.bufferBytes) };
  }

  translate(steps: readonly AnyStep[], inHelper = false): string[] {
    const outer = this.inHelper;
    this.inHelper = inHelper;
    const statements = steps.flatMap((step) => {
      const { c, short } = descriptorOf(step);
      if (!c) throw new Error(`no C for the step "${step.op}"`);
      // The full program always runs under a parent that sees these.
      if (!this.isShort && isObserved(step))
        for (const death of ['crash', 'hang'] as const) this.focus.wants(step, death);
      return (this.isShort ? short?.(step.args, this, step) : undefined) ?? c(step.args, this, step);
    });
    this.inHelper = outer;
    return statements;
  }

  /** A variable or type at file scope. Asking twice gives one. */
  declare(declaration: string): void {
    this.declarations.add(declaration);
  }

  define(lines: readonly string[]): void {
    this.definitions.push(lines.join('\n'));
  }

  /** A statement before the first step. Asking twice gives one. */
  atStart(statement: string): void {
    this.firstStatements.add(statement);
  }

  fd(name: string): string {
    const plain = (each: string): string => each.replaceAll('-', '_');
    const isAmbiguous = this.names.some((other) => other !== name && plain(other) === plain(name));
    return `${plain(name)}${isAmbiguous ? this.names.indexOf(name) : ''}_fd`;
  }

  /** `call` fills the array `ends`. */
  pair(call: string, ends: readonly string[]): string | string[] {
    const [first, second] = ends.map((name) => this.fd(name));
    if (this.isShort) return [`must(${call});`, `${first} = ends[0], ${second} = ends[1];`];
    return `{ int ends[2]; must(${call}); ${first} = ends[0]; ${second} = ends[1]; }`;
  }

  namesMadeBy(step: AnyStep): string[] {
    return namesMadeBy(step);
  }

  makerOf(name: string): AnyStep | undefined {
    return this.steps.find((step) => namesMadeBy(step).includes(name));
  }

  number(member: Member): string {
    const { base, offset } = parseNumber(member);
    if (base === undefined) return cInteger(offset);
    return (base === 'FD_SETSIZE' ? base : this.fd(base)) + offset.replace(/^([+-])0*(?=\d)/, ' $1 ');
  }

  paced(duration: Duration): number {
    return stretched(nanoseconds(duration), this.pace);
  }

  microseconds(duration: Duration): number {
    return Math.ceil(this.paced(duration) / 1000);
  }

  timeout(call: AnyStep, written: Duration): bigint {
    // A fault can depend on the very value, so it grows only if the helper needs the time.
    const isAmple = nanoseconds(written) >= Math.max(SECOND, 2 * this.actedBy(call));
    return isAmple ? exactNanoseconds(written) : pacedTimeout(call, written, this.pace);
  }

  helperKind(call: AnyStep): ReturnType<typeof helperKind> {
    return helperKind(call);
  }

  /** How long after the start of a call its `meanwhile` steps should be done. */
  actedBy(call: AnyStep): number {
    const delay = (step: AnyStep): number =>
      step.body && descriptorOf(step).body === 'meanwhile'
        ? this.helperDelay
        : this.paced(factOf(step, 'time')?.pause ?? 0);
    return sum(allSteps([call]).map(delay));
  }

  get allHelperDelays(): number {
    return sum(
      this.steps.map(({ body, args }) => (body ? this.helperDelay * ((args as { samples?: number }).samples ?? 1) : 0)),
    );
  }

  private upToEndOf(call: AnyStep): AnyStep[] {
    return this.steps.filter(({ number }) => number < call.number + allSteps([call]).length);
  }

  /** The longest timer that may be running during a call, in nanoseconds. */
  longestTimer(call: AnyStep): number {
    return Math.max(0, ...this.upToEndOf(call).map(timerLength));
  }

  mayHaveDrained(call: AnyStep): boolean {
    return this.upToEndOf(call).some((step) => factOf(step, 'mayDrain'));
  }

  /** Whether load alone could give a call another outcome, as when a signal comes just before it. */
  mayRace(call: AnyStep): boolean {
    return (
      this.mayHaveDrained(call) ||
      this.upToEndOf(call).some((step) => {
        const { races } = descriptorOf(step);
        return races === 'timer' || (races && step.number > call.number);
      })
    );
  }

  /** Where the profile leaves a step unspecified, the program only shows what it did. */
  isJudged({ expect }: AnyStep): boolean {
    return !expect || expect[this.profile] !== undefined;
  }

  /** A crash that the step allows passes only while these statements run. */
  mayCrash(step: AnyStep, statements: readonly string[]): string[] {
    const allowed = this.outcomes(step).flatMap(({ crash }) => (crash ? `1U << ${crash}` : []));
    const isUnspecified = !this.isJudged(step) && step.expect?.linux.some(({ crash }) => crash);
    if (allowed.length === 0 && !isUnspecified) return [...statements];
    this.declare('static volatile unsigned *may_crash; /* a bit for each signal that may end the program now */');
    return [`if (!failed) *may_crash = ${allowed.join(' | ') || '~0U'};`, ...statements, '*may_crash = 0;'];
  }

  outcomes(step: AnyStep): Outcome[] {
    const allowed = step.expect?.[this.profile];
    return allowed
      ? outcomesOn(this.entry, allowed).map((outcome) => ({ ...heldOn(this.entry, step, outcome), on: undefined }))
      : [{}];
  }

  print(format: string, ...values: string[]): string {
    return `${this.isShort ? 'printf' : 'say'}(${[`"${format}"`, ...values].join(', ')});`;
  }

  /** Printed before the step, so that it shows even if the step never returns. */
  announce(step: AnyStep): string {
    const what = describeStep(step).replace(step.op, isCall(step) ? this.entry : step.op);
    const expected = step.expect ? describeOutcomes(this.outcomes(step)) : 'success';
    return `say(${cString(`\n${what}\nexpected: ${expected}\n`.replaceAll('%', '%%'))});`;
  }

  /** A statement that makes the sigset_t `variable` hold these signals. */
  fillSignals(variable: string, signals: string | string[]): string {
    if (signals === 'all') return `sigfillset(&${variable});`;
    const additions = [signals].flat().map((name) => ` sigaddset(&${variable}, ${name});`);
    return `sigemptyset(&${variable});${additions.join('')}`;
  }

  signalSet(signals: string | string[]): string {
    return `SIGNALS(${[...(signals === 'all' ? ['-1 /* all */'] : [signals].flat()), 0].join(', ')})`;
  }
}
