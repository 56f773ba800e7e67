/** What a short program checks of a wait, besides the family's answer. Times are in milliseconds. */
import type { Outcome } from '../../cases/model.js';
import { MS, nanoseconds } from '../../cases/values.js';
import type { Aspect, Terms } from '../../repro/focus.js';
import type { Scene } from '../../repro/scene.js';
import type { Shown } from '../../repro/short-text.js';
import { entryOf } from '../entries.js';
import type { Wait } from './arguments.js';
import type { ShortArguments } from './c-short-arguments.js';

export interface ShortCall {
  step: Wait;
  scene: Scene;
  given: ShortArguments;
  /** How long the helper sleeps before its steps. */
  delay: number;
}

/** `says` is for the "expected" line. */
export interface Check {
  says: string;
  holds: string | false | undefined;
}

const SIGNAL_STATES = {
  handled: (name: string): string => `handled[${name}]`,
  pending: (name: string): string => `sigismember(&pending, ${name})`,
  blocked: (name: string): string => `sigismember(&blocked, ${name})`,
};
const STATES = ['handled', 'pending', 'blocked'] as const;

function unchanged({ timeout }: ShortArguments): string | undefined {
  return timeout && [timeout.seconds, timeout.fraction].map(({ now, given }) => `${now} == ${given}`).join(' && ');
}

export function effectTerms({ scene, given }: ShortCall, outcome: Outcome): Terms {
  const { timeout, asked } = given;
  const conditions = {
    unchanged: unchanged(given),
    zero: timeout && `${timeout.seconds.now} == 0 && ${timeout.fraction.now} == 0`,
    reduced:
      timeout &&
      (asked === undefined ? `${timeout.seconds.now} >= 0 && !(${unchanged(given)})` : `left >= 0 && left < ${asked}`),
  };
  const terms: Terms = { timeout: [outcome.timeout && conditions[outcome.timeout]] };
  for (const state of STATES) {
    const names = outcome[state];
    const times = (name: string): number | undefined => names?.filter((each) => each === name).length;
    if (names) terms[state] = scene.signals.map((name) => `${SIGNAL_STATES[state](name)} == ${times(name)}`);
  }
  return terms;
}

function timeLeft({ scene, given }: ShortCall): Check {
  const { timeout, asked } = given;
  if (entryOf(scene.entry).constTimeout || asked === 0)
    return { says: 'the timeout untouched', holds: unchanged(given) };
  const slack = scene.paced('10ms') / MS;
  return {
    says: 'the time not slept in the timeout',
    holds:
      timeout &&
      asked !== undefined &&
      `left == ${asked} || (${timeout.fraction.now} >= 0 && ${timeout.fraction.now} < 1000 * ${timeout.perMillisecond} && left < ${asked} && ` +
        `(n != 0 || left == 0) && left >= ${asked} - slept - 0.002 && (left == 0 || left <= ${asked + slack} - 0.95 * slept))`,
  };
}

function late({ step, scene, given: { asked }, delay }: ShortCall): Check {
  const bounds = scene.outcomes(step).map(({ within }) => (within === undefined ? Infinity : nanoseconds(within)));
  const limit = Math.min(Math.max(...bounds) * scene.timeScale, scene.lateness) / MS;
  const cause = (scene.longestTimer(step) + scene.actedBy(step)) / MS + delay;
  const [expired, woken] = [asked ?? Infinity, Math.min(asked ?? Infinity, cause)].map((due) => due + limit);
  const bound = expired === Infinity || expired === woken ? woken : `(n == 0 ? ${expired} : ${woken})`;
  // The end of the helper's steps is only guessed here, which is too rough for a tight bound.
  const isTooTight = Boolean(step.body) && bounds.every(Number.isFinite);
  return {
    says: `a return at most ${limit} ms late`,
    holds: !isTooTight && asked !== undefined && `slept <= ${bound}`,
  };
}

/** c-invariants.ts has these for the full program, which takes over wherever one `holds` nothing here. */
export function checksOn(call: ShortCall): Partial<Record<Aspect, Check>> {
  const { step, given, delay } = call;
  const { rules, asked } = given;
  return {
    entry: { says: 'anything but ENOSYS', holds: 'n != -1 || error != ENOSYS' },
    count: { says: 'a result that counts what is reported', holds: rules.count },
    subset: { says: 'nothing that was not asked for', holds: rules.subset },
    'sets-on-error': { says: 'the sets unchanged on failure', holds: rules['sets-on-error'] },
    memory: { says: 'no write around the arguments', holds: rules.memory },
    mask: { says: 'the signal mask restored', holds: 'mask_changed == 0' },
    errno: { says: 'errno set on failure, and never to 0', holds: 'error != 0 && !(n == -1 && error == EDOM)' },
    early: {
      says: `no return of 0${asked === Infinity ? '' : ` before ${asked} ms`}`,
      holds: asked !== undefined && (asked === Infinity ? 'n != 0' : `n != 0 || slept >= ${asked}`),
    },
    late: late(call),
    blocks: { says: `a wait of at least ${delay} ms`, holds: step.body && `n == 0 || slept >= ${delay}` },
    'time-left': timeLeft(call),
    asleep: { says: 'a sleep', holds: 'busy <= slept / 2' },
  };
}

export function shownEffects({ scene, given: { timeout } }: ShortCall, aspects: readonly Aspect[]): Shown[] {
  const shown = STATES.filter((state) => aspects.includes(state)).flatMap((state) =>
    scene.signals.map((name): Shown => [`${name} ${state} %d`, SIGNAL_STATES[state](name)]),
  );
  if (timeout && (aspects.includes('timeout') || aspects.includes('time-left')))
    shown.unshift(['timeout {%lld, %ld}', `(long long)${timeout.seconds.now}`, `(long)${timeout.fraction.now}`]);
  return shown;
}
