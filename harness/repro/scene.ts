/** What the steps of one reproducer share: its names, its expectations and its extra definitions. */
import type { Entry } from '../calls/entries.js';
import { describeOutcomes, describeStep } from '../cases/describe.js';
import { allSteps, type AnyStep, type Outcome, outcomesOn } from '../cases/model.js';
import { helperKind, isCall } from '../cases/rules.js';
import { type Duration, type Member, MS, nanoseconds, parseNumber } from '../cases/values.js';
import { type Profile, SIGNALS } from '../cases/vocabulary.js';
import { type Pace, pacedTimeout, stretched } from '../plan/timing.js';
import { descriptorOf, factOf, namesMadeBy } from '../steps/index.js';
import { sum } from '../support/collections.js';
import { cInteger, cString } from './c-text.js';

/** A reproducer has no handshake and no second attempt, so it leaves more room. */
export const PACE: Pace = { scale: 2, stretch: 1 };
const LARGEST_PAGE = 65536;

export class Scene {
  /** All the steps, nested ones included. */
  readonly steps: readonly AnyStep[];
  readonly beforeHeaders = new Set<string>();
  readonly declarations = new Set<string>();
  /** Functions that come before the scenario, each after those that it uses. */
  readonly definitions: string[] = [];
  readonly firstStatements = new Set<string>();
  /** Where the program prints: a case may take descriptor 1 for itself. */
  readonly out: string;
  /** The signals that the case mentions anywhere. */
  readonly signals: string[];
  /** From the start of a call to its first `meanwhile` step, in nanoseconds. */
  readonly helperDelay = 40 * MS;
  /** Whether another thread or process runs the steps now being translated. */
  inHelper = false;
  makesFiles = false;
  bufferBytes = LARGEST_PAGE;

  constructor(
    steps: readonly AnyStep[],
    private readonly names: readonly string[],
    readonly entry: Entry,
    readonly profile: Profile,
  ) {
    this.steps = allSteps(steps);
    const takesStdout = this.steps.some((step) => {
      const { from, to } = factOf(step, 'places') ?? {};
      return Number(from) <= 1 && to !== 0;
    });
    this.out = takesStdout ? 'stderr' : 'stdout';
    const text = JSON.stringify(steps);
    this.signals = SIGNALS.filter((name) => text.includes(`"${name}"`) && name !== 'SIGKILL' && name !== 'SIGSTOP');
  }

  translate(steps: readonly AnyStep[], inHelper = false): string[] {
    const outer = this.inHelper;
    this.inHelper = inHelper;
    const statements = steps.flatMap((step) => {
      const { c } = descriptorOf(step);
      if (!c) throw new Error(`no C for the step "${step.op}"`);
      return c(step.args, this, step);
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
  pair(call: string, ends: readonly string[]): string {
    const [first, second] = ends.map((name) => this.fd(name));
    return `{ int ends[2]; must(${call}); ${first} = ends[0]; ${second} = ends[1]; }`;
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
    return stretched(nanoseconds(duration), PACE);
  }

  microseconds(duration: Duration): number {
    return Math.ceil(this.paced(duration) / 1000);
  }

  timeout(call: AnyStep, written: Duration): bigint {
    return pacedTimeout(call, written, PACE);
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

  outcomes({ expect }: AnyStep): Outcome[] {
    const allowed = expect?.[this.profile];
    return allowed ? outcomesOn(this.entry, allowed).map((outcome) => ({ ...outcome, on: undefined })) : [{}];
  }

  print(format: string, ...values: string[]): string {
    return `fprintf(${[this.out, `"${format}"`, ...values].join(', ')});`;
  }

  /** Printed before the step, so that it shows even if the step never returns. */
  announce(step: AnyStep): string {
    const what = describeStep(step).replace(step.op, isCall(step) ? this.entry : step.op);
    return `fputs(${cString(`\n${what}\nexpected: ${describeOutcomes(this.outcomes(step))}\n`)}, ${this.out});`;
  }

  signalSet(signals: string | string[]): string {
    return `SIGNALS(${[...(signals === 'all' ? ['-1 /* all */'] : [signals].flat()), 0].join(', ')})`;
  }
}
