/**
 * The checks on every call, as C. harness/judge/invariants.ts has the same table: both must name
 * every invariant to compile, and `npm run mutants` holds them to the same answers.
 */
import { type Invariant, INVARIANTS } from '../../cases/vocabulary.js';
import { milliseconds } from '../../repro/c-text.js';
import type { Scene } from '../../repro/scene.js';
import { entryOf } from '../entries.js';
import { hasTimeout, type Wait } from './arguments.js';
import type { CallArguments } from './c-arguments.js';

export interface Call {
  step: Wait;
  scene: Scene;
  given: CallArguments;
}

/** Conditions that hold after a sound call. Load alone can break one that is `doubtful`. */
export interface Rule {
  certain?: string | false;
  doubtful?: string | false;
}

export const EXPIRED = 'slept + tick() >= asked';

function mayBeInvalid({ args: { timeout, memory } }: Wait): boolean {
  return typeof timeout === 'object' || memory?.timeout === 'reused';
}

function isNormal(time: string, { fraction }: CallArguments): string {
  return `${time}tv_sec >= 0 && ${time}${fraction} >= 0 && ${time}${fraction} < ${fraction === 'tv_usec' ? '1000000' : '1000000000'}`;
}

/** The variables that conditions may use, besides those of the call itself. Times are in nanoseconds. */
export function derivedVariables({ step, given }: Call): [name: string, declaration: string][] {
  const { fraction, seesTimeout } = given;
  const unit = fraction === 'tv_usec' ? ' * 1e3' : '';
  const length = (time: string): string => `${time}tv_sec * 1e9 + ${time}${fraction}${unit}`;
  // Linux carries excess microseconds into the seconds, but refuses excess nanoseconds.
  const isValid = unit ? `${length('given.')} >= 0` : isNormal('given.', given);
  const asked = mayBeInvalid(step) ? `${isValid} ? ${length('given.')} : FOREVER` : length('given.');
  return [
    ['asked', `double asked = ${seesTimeout ? asked : given.isTimed ? `${given.milliseconds}e6` : 'FOREVER'};`],
    ['left', `double left = ${length('timeout->')};`],
    ['unchanged', `int unchanged = timeout->tv_sec == given.tv_sec && timeout->${fraction} == given.${fraction};`],
    [
      'spent',
      `double spent = (given.tv_sec - timeout->tv_sec) * 1e9 + ((double)given.${fraction} - timeout->${fraction})${unit};`,
    ],
  ];
}

function timeLeft({ step, scene, given }: Call): Rule {
  if (!given.seesTimeout) return {};
  if (entryOf(scene.entry).constTimeout) return { certain: 'unchanged' };
  if (scene.profile !== 'linux') return {};
  if (step.args.timeout === 0 && !mayBeInvalid(step)) return { certain: 'unchanged' };
  const normal = isNormal('timeout->', given);
  const excused = mayBeInvalid(step)
    ? `unchanged || asked == FOREVER || !((${normal}) || (${isNormal('given.', given)}))`
    : 'unchanged';
  // Past 2^33 seconds the kernel's arithmetic saturates. A timeval may be cut to microseconds twice.
  const saturates =
    mayBeInvalid(step) || scene.timeout(step, step.args.timeout as string) > 8e18 ? 'asked > 0x1p33 * 1e9 || ' : '';
  return {
    certain: `${excused} || (${normal}\n    && spent >= 0 && !(n == 0 && left > 0 && ${EXPIRED}) && (${saturates}spent <= slept + tick() + 2000))`,
    doubtful: `${excused} || ${saturates}left == 0 || spent >= 0.95 * slept - ${milliseconds(scene.paced('10ms'))} - 2 * tick()`,
  };
}

const RULES: Record<Invariant, (call: Call) => Rule> = {
  count: ({ given }) => ({ certain: given.rules.count }),
  subset: ({ given }) => ({ certain: given.rules.subset }),
  'sets-on-error': ({ given }) => ({ certain: given.rules['sets-on-error'] }),
  memory: ({ given }) => ({ certain: given.undamaged.join(' && ') }),
  mask: () => ({ certain: 'mask_after == mask_before' }),
  cancellation: ({ step: { args } }) => ({
    certain:
      args.cancellation &&
      `state == PTHREAD_CANCEL_${args.cancellation === 'disabled' ? 'DISABLE' : 'ENABLE'} && type == PTHREAD_CANCEL_DEFERRED`,
  }),
  errno: () => ({ certain: 'error != 0 && !(n == -1 && error == EDOM)' }),
  early({ step, given }) {
    if (!hasTimeout(step.args) || (given.milliseconds ?? 0) < 0) return { certain: 'n != 0' };
    if (given.milliseconds !== undefined) return { certain: given.milliseconds > 0 && `n != 0 || ${EXPIRED}` };
    if (mayBeInvalid(step)) return { certain: given.seesTimeout && `n != 0 || asked == FOREVER || ${EXPIRED}` };
    return { certain: given.seesTimeout && step.args.timeout !== 0 && `n != 0 || ${EXPIRED}` };
  },
  late({ step, scene }) {
    // POSIX sets no bound on lateness.
    if (scene.profile !== 'linux') return {};
    const limit = milliseconds(scene.lateness);
    const allowed = milliseconds(scene.lateness + scene.longestTimer(step));
    return { doubtful: `slept <= asked + ${limit} && (n == 0 || ${sinceCause(step)} <= ${allowed})` };
  },
  blocks({ step, scene }) {
    const waited = step.body && `n == 0 || start + slept >= at_${step.number}->acting || ${EXPIRED}`;
    return scene.mayHaveDrained(step) ? { doubtful: waited } : { certain: waited };
  },
  'time-left': timeLeft,
};

/** From the end of the `meanwhile` steps, or else from the start of the call, to its return. */
export function sinceCause({ body, number }: Wait): string {
  return body ? `start + slept - at_${number}->acted` : 'slept';
}

/** Statements that clear `ok`: those for what is certain, and those for what load could explain. */
export function invariantChecks(call: Call, inRounds = false): { certain: string[]; doubtful: string[] } {
  const rules = INVARIANTS.filter((name) => !call.step.unchecked?.includes(name)).map((name) => ({
    name,
    ...RULES[name](call),
  }));
  const wants = (name: Invariant): boolean => call.scene.focus.wants(call.step, name);
  return {
    certain: rules.flatMap(({ name, certain }) =>
      certain && wants(name) ? `ok &= holds("${name}", ${certain});`.split('\n') : [],
    ),
    doubtful: rules.flatMap(({ name, doubtful }) =>
      // Among thousands of calls, a busy machine is sure to hold one up.
      doubtful && !(inRounds && name === 'time-left') && wants(name)
        ? `if (ok) ok = holds("${name}", or_again(${doubtful}));`
        : [],
    ),
  };
}
