/** What the parts of one reproducer share: its names, its expectations and its extra functions. */
import { describeOutcomes } from '../cases/describe.js';
import { allSteps, type Case, type Outcome, outcomesOn, type Step } from '../cases/model.js';
import { type Member, MS, parseNumber } from '../cases/values.js';
import { type Entry, type Profile, SIGNALS } from '../cases/vocabulary.js';
import type { Pace } from '../plan/timing.js';
import { cInteger, cString } from './c-text.js';

/** A reproducer has no handshake and no second attempt, so it leaves more room. */
export const PACE: Pace = { scale: 2, stretch: 1 };
export const HELPER_DELAY = 40 * MS;

export class Scene {
  /** Definitions that must come before the scenario, each after those that it uses. */
  readonly definitions: string[] = [];
  /** Where the program prints: a case may take descriptor 1 for itself. */
  readonly out: string;
  /** The signals that the case mentions anywhere. */
  readonly signals: string[];

  constructor(
    readonly subject: Case,
    readonly entry: Entry,
    private readonly profile: Profile,
    /** The C for a list of steps; `inHelper` when another thread or process runs them. */
    readonly translate: (steps: readonly Step[], scene: Scene, inHelper: boolean) => string[],
  ) {
    const takesStdout = allSteps(subject.steps).some(
      (step) => (step.op === 'move' && step.args.to === 1) || (step.op === 'copies' && Number(step.args.from) <= 1),
    );
    this.out = takesStdout ? 'stderr' : 'stdout';
    const text = JSON.stringify(subject.steps);
    this.signals = SIGNALS.filter((name) => text.includes(`"${name}"`) && name !== 'SIGKILL' && name !== 'SIGSTOP');
  }

  fd(name: string): string {
    const plain = (each: string): string => each.replaceAll('-', '_');
    const isAmbiguous = this.subject.names.some((other) => other !== name && plain(other) === plain(name));
    return `${plain(name)}${isAmbiguous ? this.subject.names.indexOf(name) : ''}_fd`;
  }

  number(member: Member): string {
    const { base, offset } = parseNumber(member);
    if (base === undefined) return cInteger(offset);
    return (base === 'FD_SETSIZE' ? base : this.fd(base)) + offset.replace(/^([+-])0*(?=\d)/, ' $1 ');
  }

  outcomes({ expect }: Step): Outcome[] {
    const allowed = expect?.[this.profile];
    return allowed ? outcomesOn(this.entry, allowed).map((outcome) => ({ ...outcome, on: undefined })) : [{}];
  }

  print(format: string, ...values: string[]): string {
    return `fprintf(${[this.out, `"${format}"`, ...values].join(', ')});`;
  }

  /** Printed before the step, so that it shows even if the step never returns. */
  announce(step: Step, what: string): string {
    return `fputs(${cString(`\n${what}\nexpected: ${describeOutcomes(this.outcomes(step))}\n`)}, ${this.out});`;
  }

  signalSet(signals: string | string[]): string {
    return `SIGNALS(${[...(signals === 'all' ? ['-1 /* all */'] : [signals].flat()), 0].join(', ')})`;
  }
}

export function anyOf(alternatives: readonly string[][]): string {
  const terms = alternatives.map((conditions) => conditions.join(' && ') || '1');
  return terms.length === 1 ? terms.join('') : terms.map((term) => `(${term})`).join(' || ');
}

/** Over the variables `n` and `error`. */
export function resultConditions({ errno, returns, blocks }: Outcome): string[] {
  const { min, max } = typeof returns === 'object' ? returns : { min: undefined, max: undefined };
  return [
    errno && `n == -1 && error == ${errno}`,
    typeof returns === 'number' && `n == ${returns}`,
    typeof returns === 'object' && `n >= ${min ?? 0}`,
    max !== undefined && `n <= ${max}`,
    blocks !== undefined && `${blocks ? '' : '!'}(n == -1 && error == EAGAIN)`,
  ].filter((condition) => typeof condition === 'string');
}

/** The statements that look at the signal state, and the conditions over what they find. */
export function signalChecks(
  outcomes: readonly Outcome[],
  scene: Scene,
  handledBefore: (name: string) => string,
): { look: string[]; conditions: (outcome: Outcome) => string[] } {
  const wanted = (key: 'handled' | 'pending' | 'blocked'): boolean =>
    outcomes.some((outcome) => outcome[key]) && scene.signals.length > 0;
  const state = {
    handled: (name: string): string => `handled[${name}]${handledBefore(name)}`,
    pending: (name: string): string => `sigismember(&pending, ${name})`,
    blocked: (name: string): string => `sigismember(&blocked, ${name})`,
  };
  const keys = (['handled', 'pending', 'blocked'] as const).filter(wanted);
  return {
    look: [
      ...(wanted('pending') ? ['sigset_t pending;', 'sigpending(&pending);'] : []),
      ...(wanted('blocked') ? ['sigset_t blocked;', 'sigprocmask(SIG_BLOCK, NULL, &blocked);'] : []),
      ...keys.flatMap((key) => scene.signals.map((name) => scene.print(`, ${name} ${key} %d`, state[key](name)))),
    ],
    conditions: (outcome) =>
      keys.flatMap((key) =>
        outcome[key]
          ? scene.signals.map(
              (name) => `${state[key](name)} == ${outcome[key]?.filter((each) => each === name).length}`,
            )
          : [],
      ),
  };
}
