/** The checks on when a call returns, and on what it does with the time until then. docs/timing.md gives the reasons. */
import type { CallSite } from '../c/scene.js';
import { allOf, anyOf } from '../c/text.js';
import { duration } from '../language/arguments.js';
import { allowsExpiry } from '../language/step.js';
import { type Duration, MS, nanoseconds, showDuration } from '../language/values.js';
import { isLeftAsleep } from '../language/wait.js';
import { sum } from '../support/collections.js';
import type { Expected, Invariant } from './descriptor.js';
import { partsReported } from './items.js';
import { elapsed, hasExpired } from './observed.js';

/** The condition that the call has slept out its timeout. */
export function expired({ timeout: { asked } }: CallSite): string {
  if (asked === undefined) return '0';
  return asked === '0' ? '1' : `slept + tick_ms() >= ${asked}`;
}

/** From the end of the `meanwhile` steps, or else from the start of the call, to its return. */
function sinceCause({ helper }: CallSite): string {
  return helper ? `start + slept - ${helper.acted}` : 'slept';
}

/** Counts the samples for which a condition holds. */
function samplesWith(site: CallSite, name: string, condition: string, format: string): string {
  return site.read({ name, once: [`int ${name} = 0;`], later: [`${name} += ${condition};`], shown: [format, name] });
}

const EARLY = { expected: 'no return of 0 before the timeout', got: 'early' };

export const early: Invariant = {
  doc: 'The call does not return 0 before its timeout.',
  gravity: 'effect',
  doubt: false,
  isPunctual: false,
  isHarmless: true,
  report: { severity: 'answer', does: 'returns 0 before its timeout', isVague: true, implies: ['expiring'] },
  restsOnMeanwhile: false,
  judge(seen) {
    const { call, after, step } = seen;
    const isUnknown = call.timeout ? call.timeout.length === undefined : step.args.memory?.timeout !== undefined;
    if (after.value !== 0 || hasExpired(seen) || isUnknown) return undefined;
    const detail = `after ${showDuration(elapsed(seen))}`;
    return { ...EARLY, detail };
  },
  c(site) {
    const { asked, isAbsent } = site.timeout;
    if (isAbsent) return [{ says: 'no return of 0', holds: 'n != 0' }];
    return [asked && { says: EARLY.expected, holds: anyOf(['n != 0', expired(site)]) }];
  },
  // On a tick clock one sleep may read a tick too short. Sleeps in a row may do so only once between them all.
  samples: {
    judge(calls) {
      const [first, last] = [calls[0], calls.at(-1)];
      if (!first || !last || first.context.tick <= 1 || calls.some(({ after }) => after.value !== 0)) return undefined;
      const wanted = sum(calls.map(({ call }) => Number(call.timeout?.length ?? 0)));
      const slept = last.after.to - first.after.from;
      const detail = `after ${showDuration(slept)} for ${calls.length} calls`;
      return slept + first.context.tick < wanted && { ...EARLY, detail };
    },
    c(site) {
      const [{ asked = '0' }, { samples = 1 }] = [site.timeout, site.step.args];
      if (asked === '0' || !site.scene.outcomes(site.step).some(allowsExpiry)) return [];
      const due = site.read({ name: 'due', once: ['double due = now_ms();'], later: [`if (n == 0) due += ${asked};`] });
      return [samples > 1 && { says: 'all the timeouts slept in full', holds: `now_ms() + tick_ms() >= ${due}` }];
    },
  },
};

export const late: Invariant = {
  doc: 'It returns [promptly](timing.md#clocks-and-slow-events) once it has reason to.',
  gravity: 'timing',
  doubt: 'it returned late',
  isPunctual: false,
  isHarmless: true,
  report: { severity: 'timing', does: 'returns late', isVague: true },
  restsOnMeanwhile: true,
  judge(seen) {
    const { step, call, after, context } = seen;
    if (elapsed(seen) <= context.lateness) return undefined;
    const expiry = after.from + Number(call.timeout?.length ?? Infinity);
    const cause = (call.acted?.to ?? after.from) + context.longestTimer(step);
    const due = after.value === 0 || isLeftAsleep(step) ? expiry : Math.min(expiry, cause);
    if (after.to - due <= context.lateness) return undefined;
    const lasted = after.to - due;
    // POSIX sets no bound on lateness.
    return { expected: 'a prompt return', got: 'late', detail: `by ${showDuration(lasted)}`, lasted, linuxOnly: true };
  },
  c(site) {
    const { step, scene, timeout, hasResult, inRounds } = site;
    if (scene.profile !== 'linux') return [];
    const says = `a return at most ${scene.lateness} ms late`;
    const afterCause = `${sinceCause(site)} <= ${scene.lateness + scene.longestTimer(step)}`;
    if (!hasResult) return [{ says, holds: afterCause }];
    // Among thousands of calls, a busy machine is sure to hold one up. There only a lost wake-up counts.
    if (inRounds && !step.body) {
      const isAwake = timeout.asked ? `slept < ${timeout.asked}` : '1';
      return [{ says, holds: anyOf(['n == 0', isAwake, afterCause]) }];
    }
    // A call that only looks is over too soon for load to hold it up that long.
    if (timeout.asked === '0') return [{ says, holds: `slept <= ${scene.lateness}`, isCertain: !step.body }];
    const afterExpiry = timeout.asked && `slept <= ${timeout.asked} + ${scene.lateness}`;
    return [{ says, holds: allOf([afterExpiry, !isLeftAsleep(step) && anyOf(['n == 0', afterCause])]) }];
  },
};

export const blocks: Invariant = {
  doc: 'It does not report a descriptor before its `meanwhile` steps begin.',
  gravity: 'answer',
  doubt: false,
  isPunctual: false,
  isHarmless: false,
  report: { severity: 'answer', does: 'returns without waiting', isVague: true },
  restsOnMeanwhile: true,
  judge(seen) {
    const { call, after, descriptors } = seen;
    if (!call.acted || after.to >= call.acted.from || !after.value || hasExpired(seen)) return undefined;
    return {
      expected: 'a wait for the meanwhile steps',
      got: 'a return before them',
      stray: after.value > 0 ? partsReported(after, descriptors) : [{ value: after.errno ?? '' }],
      detail: `after ${showDuration(elapsed(seen))}`,
    };
  },
  c: (site) => [
    site.helper && {
      says: 'a wait for the helper',
      holds: anyOf(['n == 0', `start + slept >= ${site.helper.acting}`, expired(site)]),
    },
  ],
};

/**
 * Load can only add time, so the best sample is judged. Of wake-ups it is the middle one, since a
 * select that looks every so often is prompt whenever the event happens to come just before it looks.
 */
export const within: Expected<{ within: Duration }> = {
  keys: {
    within: {
      schema: duration.schema,
      steps: ['wait'],
      doc: 'How [late](timing.md#clocks-and-slow-events) the call may be, after its timeout or its `meanwhile` steps.',
    },
  },
  aspect: 'late',
  gravity: late.gravity,
  doubt: late.doubt,
  isPunctual: late.isPunctual,
  isHarmless: late.isHarmless,
  report: late.report,
  of: 'samples',
  judge({ within }, calls) {
    const context = calls[0]?.context;
    if (within === undefined || !context) return undefined;
    const delays = calls.map(
      ({ after, call: { acted, timeout } }) =>
        after.to - (after.value === 0 ? after.from + Number(timeout?.length ?? 0) : (acted?.to ?? after.from)),
    );
    const areWoken = calls.every(({ call, after }) => call.acted && after.value !== 0);
    const delay = delays.sort((a, b) => a - b)[areWoken ? (delays.length - 1) >> 1 : 0] ?? 0;
    if (delay <= nanoseconds(within) * context.timeScale + 2 * context.tick) return undefined;
    const detail = `by ${showDuration(delay)} ${areWoken ? 'in the middle sample' : 'at best'}`;
    // Load would have had to hit every sample.
    return { expected: `within ${within}`, got: 'later', detail, lasted: delay * Math.min(calls.length, 4) };
  },
  c(outcome, site) {
    if (outcome.within === undefined) return [];
    const { step, scene, timeout } = site;
    const overslept = `slept - ${timeout.asked ?? 0}`;
    const delay = outcome.returns === 0 ? overslept : `(n == 0 ? ${overslept} : ${sinceCause(site)})`;
    const isPrompt = `${delay} <= ${(nanoseconds(outcome.within) * scene.timeScale) / MS} + 2 * tick_ms()`;
    const name = `within_${String(outcome.within).replace('.', '_')}`;
    const needed = step.body && !allowsExpiry(outcome) ? ((step.args.samples ?? 1) - 1) >> 1 : 0;
    return [`${samplesWith(site, name, isPrompt, `%d within ${outcome.within}`)} > ${needed}`];
  },
};

export const asleep: Expected<{ asleep: true }> = {
  keys: {
    asleep: {
      schema: ({ z }) => z.literal(true),
      steps: ['wait'],
      doc: 'With `true`, the call sleeps, and uses the processor for under half of its time.',
    },
  },
  gravity: 'timing',
  doubt: 'it used processor time',
  isPunctual: false,
  isHarmless: true,
  report: { severity: 'timing', does: 'keeps the processor busy as it waits' },
  of: 'samples',
  judge({ asleep }, calls) {
    if (!asleep || calls.length === 0) return undefined;
    const busyShare = Math.min(...calls.map((seen) => Number(seen.fields.cpu) / elapsed(seen)));
    // On a busy machine a call that spins gets a small share of the processor, but it still never gives it up.
    const isSleepless = calls.every(({ fields }) => fields.sleepless);
    const detail = `for ${Math.round(busyShare * 100)}% of the wait${isSleepless ? ', and never asleep' : ''}`;
    return (busyShare > 0.5 || isSleepless) && { expected: 'asleep', got: 'busy', detail };
  },
  c({ asleep }, site) {
    if (!asleep) return [];
    const busy = site.read({
      name: 'busy',
      before: ['clock_t used = clock();'],
      after: ['double busy = (clock() - used) * 1e3 / CLOCKS_PER_SEC;'],
    });
    const sleepless = site.read({
      name: 'sleepless',
      before: ['struct rusage from, to;', 'must(getrusage(RUSAGE_SELF, &from));'],
      after: [
        'must(getrusage(RUSAGE_SELF, &to));',
        'int sleepless = to.ru_nvcsw == from.ru_nvcsw && to.ru_nivcsw > from.ru_nivcsw;',
      ],
    });
    return [
      `${samplesWith(site, 'mostly_idle', `${busy} <= slept / 2`, '%d mostly idle')} > 0`,
      `${samplesWith(site, 'gave_way', `!${sleepless}`, '%d gave up the processor')} > 0`,
    ];
  },
};
