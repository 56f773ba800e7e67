/** Expectations as C conditions, for the descriptors of steps to use. */
import type { AnyStep, Outcome } from '../cases/model.js';
import type { Some } from '../steps/descriptor.js';
import { block } from './c-text.js';
import type { Scene } from './scene.js';

/** All that must hold for an outcome to be the one observed. */
export type Conditions = (outcome: Outcome) => Some<string>;

export function anyOf(alternatives: readonly Some<string>[]): string {
  const terms = alternatives.map((conditions) => conditions.filter(Boolean).join(' && ') || '1');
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

/** `statements` do the step and print what was observed. */
export function checkStep(
  step: AnyStep,
  scene: Scene,
  statements: readonly string[],
  conditions: Conditions,
): string[] {
  const verdict = `check(${anyOf(scene.outcomes(step).map(conditions))});`;
  return [scene.announce(step), ...block('', [...statements, scene.print(': '), verdict])];
}

/** `statements` leave the step's result in `n`, and its errno in `error`. */
export function checkResult(step: AnyStep, scene: Scene, statements: readonly string[], more?: Conditions): string[] {
  return checkStep(
    step,
    scene,
    ['long n = 0;', 'int error = 0;', ...statements, 'show_result(n, error);'],
    (outcome) => {
      const result = resultConditions(outcome);
      return [...(result.length > 0 ? result : ['n >= 0']), ...(more?.(outcome) ?? [])];
    },
  );
}

export const TRANSFER_KEYS = ['returns', 'errno', 'blocks'] as const;

/** A call on `fd` that must not block. It is checked if the step expects something, and otherwise must succeed. */
export function transfer(
  step: AnyStep,
  scene: Scene,
  { fd, call, mayBlock }: { fd: string; call: string; mayBlock?: boolean },
  more?: Conditions,
): string[] {
  const attempt = `WITHOUT_BLOCKING(${fd}, ${call});`;
  if (step.expect) return checkResult(step, scene, [attempt], more);
  return [mayBlock ? `{ long n; int error; ${attempt} errno = error; must(n); }` : `must(${call});`];
}
