/** Expectations as C conditions, for the descriptors of steps to use. */
import type { AnyStep, Outcome } from '../cases/model.js';
import { block, cString } from './c-text.js';
import type { Terms } from './focus.js';
import type { Scene } from './scene.js';
import { expectedOf, NotShort, report, type Shown, SHOWN_RESULT } from './short-text.js';

/** All that must hold for an outcome to be the one observed. */
export type Conditions = (outcome: Outcome) => Terms;

/** Over the variables `n` and `error`. `returns` speaks of `counted`. */
export function resultConditions({ errno, returns, blocks }: Outcome, counted = 'n'): string[] {
  const { min, max } = typeof returns === 'object' ? returns : { min: undefined, max: undefined };
  return [
    errno && `n == -1 && error == ${errno}`,
    typeof returns === 'number' && `${counted} == ${returns}`,
    typeof returns === 'object' && `${counted} >= ${min ?? 0}`,
    max !== undefined && `${counted} <= ${max}`,
    blocks !== undefined && `${blocks ? '' : '!'}(n == -1 && error == EAGAIN)`,
  ].filter((condition) => typeof condition === 'string');
}

const SIGNAL_STATES = ['handled', 'pending', 'blocked'] as const;
const UNBLOCKABLE = ['SIGKILL', 'SIGSTOP'];

interface SignalChecks {
  /** Before a call, where only the handlers that run during it count. */
  before: string[];
  look: string[];
  show: string[];
  conditions: Conditions;
}

/** The statements that look at the signal state, and the conditions over what they find. */
export function signalChecks(outcomes: readonly Outcome[], scene: Scene, duringCall: boolean): SignalChecks {
  const keys = SIGNAL_STATES.filter((key) => scene.signals.length > 0 && outcomes.some((outcome) => outcome[key]));
  const variable = (name: string, key: string): string =>
    `${name.toLowerCase().replace('+', '_plus_').replace('-', '_less_')}_${key}`;
  const state = {
    handled: (name: string): string => `handled[${name}]${duringCall ? ` - ${variable(name, 'before')}` : ''}`,
    pending: (name: string): string => `sigismember(&pending, ${name})`,
    blocked: (name: string): string => `sigismember(&blocked, ${name})`,
  };
  const forEach = (some: typeof keys, line: (name: string, key: (typeof keys)[number]) => string): string[] =>
    some.flatMap((key) => [...scene.signals, ...(key === 'blocked' ? UNBLOCKABLE : [])].map((name) => line(name, key)));
  return {
    before: forEach(
      keys.filter((key) => key === 'handled'),
      (name) => `int ${variable(name, 'before')} = handled[${name}];`,
    ),
    look: [
      ...(keys.includes('pending') ? ['sigset_t pending;', 'must(sigpending(&pending));'] : []),
      ...(keys.includes('blocked') ? ['sigset_t blocked;', 'must(sigprocmask(SIG_BLOCK, NULL, &blocked));'] : []),
      ...forEach(keys, (name, key) => `int ${variable(name, key)} = ${state[key](name)};`),
    ],
    show: forEach(keys, (name, key) => scene.print(`, ${name} ${key} %d`, variable(name, key))),
    conditions: (outcome) =>
      Object.fromEntries(
        keys
          .filter((key) => outcome[key])
          .map((key) => [
            key,
            forEach(
              [key],
              (name) => `${variable(name, key)} == ${outcome[key]?.filter((each) => each === name).length}`,
            ),
          ]),
      ),
  };
}

/** The end of a short program. With nothing to be `shown`, the statements have printed what was observed. */
function conclude(
  step: AnyStep,
  scene: Scene,
  statements: readonly string[],
  conditions: Conditions,
  shown?: Shown,
): string[] {
  if (!scene.isLast(step)) throw new NotShort();
  const outcomes = scene.outcomes(step);
  const terms = outcomes.filter(({ crash }) => !crash).map(conditions);
  const expected = expectedOf(outcomes, [
    ...scene.focus.deciding(step, terms),
    ...(outcomes.length > terms.length ? (['result'] as const) : []),
  ]);
  const printed = shown ? report(expected, [shown]) : `puts(${cString(`\nexpected: ${expected}`)});`;
  return [...statements, printed, `return ${scene.focus.fits(step, terms)} ? 0 : 1;`];
}

/** `statements` do the step and print what was observed. */
export function checkStep(
  step: AnyStep,
  scene: Scene,
  statements: readonly string[],
  conditions: Conditions,
): string[] {
  if (scene.isShort) return conclude(step, scene, statements, conditions);
  const fits = scene.isJudged(step) ? scene.focus.fits(step, scene.outcomes(step).map(conditions)) : '1';
  const verdict = `check(${scene.mayHaveDrained(step) ? `or_again(${fits})` : fits});`;
  return [scene.announce(step), ...block('', [...scene.mayCrash(step, statements), verdict])];
}

/** `statements` leave the step's result in `n`, and its errno in `error`. */
export function checkResult(step: AnyStep, scene: Scene, statements: readonly string[], more?: Conditions): string[] {
  const conditions: Conditions = (outcome) => {
    const result = resultConditions(outcome);
    return { result: result.length > 0 ? result : ['n >= 0'], ...more?.(outcome) };
  };
  if (!scene.isShort)
    return checkStep(
      step,
      scene,
      ['long n = 0;', 'int error = 0;', ...statements, 'show_result(n, error);'],
      conditions,
    );
  const [call = '', ...rest] = statements;
  const isPlain = call.startsWith('n = ') && rest.join() === 'error = errno;';
  const own = isPlain ? [`int ${call}`, 'int error = errno;'] : ['int n = 0, error = 0;', ...statements];
  return conclude(step, scene, own, conditions, SHOWN_RESULT);
}

/** In a short program, a step before the last is only made. One that is meant to succeed must. */
export function asSetUp(step: AnyStep, scene: Scene, call: string): string {
  const mayFail = scene.outcomes(step).some(({ errno, blocks }) => errno ?? blocks);
  return mayFail ? `(void)!(${call}); /* It is meant to fail. */` : `must(${call});`;
}

export const TRANSFER_KEYS = ['returns', 'errno', 'blocks'] as const;

/** A call on `fd` that must not block. It is checked if the step expects something, and otherwise must succeed. */
export function transfer(
  step: AnyStep,
  scene: Scene,
  { fd, call, mayBlock }: { fd: string; call: string; mayBlock?: boolean },
  more?: Conditions,
): string[] {
  if (scene.isShort) {
    const outcomes = scene.outcomes(step);
    if (outcomes.some(({ errno }) => errno === 'EPIPE')) scene.atStart('signal(SIGPIPE, SIG_IGN);');
    if (scene.isLast(step))
      return [
        `must(fcntl(${fd}, F_SETFL, O_NONBLOCK));`,
        ...checkResult(step, scene, [`n = ${call};`, 'error = errno;'], more),
      ];
    const couldBlock = mayBlock === true || outcomes.some(({ errno, blocks }) => errno === 'EAGAIN' || blocks);
    const made = asSetUp(step, scene, call);
    if (!couldBlock) return [made];
    const saved = `flags_${step.number}`;
    return [
      `int ${saved} = fcntl(${fd}, F_GETFL);`,
      `fcntl(${fd}, F_SETFL, ${saved} | O_NONBLOCK);`,
      made,
      `fcntl(${fd}, F_SETFL, ${saved});`,
    ];
  }
  const attempt = `WITHOUT_BLOCKING(${fd}, ${call});`;
  if (step.expect) return checkResult(step, scene, [attempt], more);
  return [mayBlock ? `{ long n; int error; ${attempt} errno = error; must(n); }` : `must(${call});`];
}
