/** The checks on what a call leaves in its timeout. */
import type { CallSite, Shown } from '../c/scene.js';
import { allOf, anyOf } from '../c/text.js';
import { entryOf } from '../calls/entries.js';
import { MS, showDuration } from '../language/values.js';
import type { Breach, Expected, Invariant, Rule, SeenCall } from './descriptor.js';
import { clockError, elapsed, hasExpired, sameTimeout, showTimeout } from './observed.js';

/** Past this the kernel's own clock arithmetic saturates, and the time left no longer adds up. */
const LONGEST_EXACT_TIMEOUT = 2n ** 33n * 1_000_000_000n;
/** A timeval is cut to whole microseconds, perhaps once by the kernel and once by the libc. */
const ROUNDING = 2000;
/** How long a call may be held up outside the kernel's own count, besides a twentieth of its time. */
const HELD_UP = 10 * MS;

/** The variables that tell what became of the timeout, if it can be read. `left` and `spent` are in milliseconds. */
function readings(site: CallSite): Record<'unchanged' | 'left' | 'spent' | 'valid', string> | undefined {
  if (!site.timeout.fields) return undefined;
  const { asked = '' } = site.timeout;
  const { given, after, perMillisecond } = site.timeout.fields;
  const shown: Shown = ['timeout {%lld, %lld}', `(long long)${after.seconds}`, `(long long)${after.fraction}`];
  const read = (type: string, name: string, value: string): string =>
    site.read({ name, later: [`${type} ${name} = ${value};`], shown });
  const unit = perMillisecond === 1000 ? '1e3' : '1e6';
  const inRange = `${after.fraction} >= 0 && ${after.fraction} < ${1000 * perMillisecond}`;
  const spent = `(${given.seconds} - ${after.seconds}) * 1e3 + (${given.fraction} - (double)${after.fraction}) / ${unit}`;
  return {
    unchanged: read(
      'int',
      'unchanged',
      `${after.seconds} == ${given.seconds} && ${after.fraction} == ${given.fraction}`,
    ),
    valid: read('int', 'valid', `${after.seconds} >= 0 && ${inRange}`),
    left: read('double', 'left', `${after.seconds} * 1e3 + ${after.fraction} / ${unit}`),
    // Of a huge timeout, a double would lose the fraction.
    spent: read('double', 'spent', /^\d{1,9}(\.\d+)?$/.test(asked) ? `${asked} - left` : spent),
  };
}

export const timeout: Expected<{ timeout: 'unchanged' | 'reduced' | 'zero' }> = {
  keys: {
    timeout: {
      schema: ({ z }) => z.enum(['unchanged', 'reduced', 'zero']),
      steps: ['wait'],
      doc: 'What became of the timeout: `unchanged`, `reduced` or `zero`.',
    },
  },
  gravity: 'effect',
  doubt: false,
  isPunctual: true,
  isHarmless: true,
  report: { severity: 'side-effect', does: 'writes back a wrong time' },
  of: 'call',
  judge({ timeout: expected }, seen) {
    const { call, after, context } = seen;
    if (!expected || !call.timeout) return undefined;
    const [given, left] = [call.timeout.length, after.timeout?.length];
    const unchanged = sameTimeout(call.timeout, after.timeout);
    const lower = given !== undefined && left !== undefined && left < given;
    // On a coarse clock, a brief call takes no time at all.
    const fits = { unchanged, zero: left === 0n, reduced: lower || (unchanged && elapsed(seen) < context.tick) };
    const got = unchanged ? 'unchanged' : lower ? (expected === 'zero' ? 'above zero' : 'reduced') : 'changed';
    return !fits[expected] && { expected, got, detail: showTimeout(after.timeout) };
  },
  c({ timeout: expected }, site) {
    const now = expected && readings(site);
    if (!now) return [];
    // A call that had to wait for its helper was not brief.
    const mayBeBrief = !site.step.body && `${now.unchanged} && slept < tick_ms()`;
    const reduced = anyOf([`${now.left} >= 0 && ${now.spent} > 0`, mayBeBrief]);
    return [{ unchanged: now.unchanged, zero: `${now.left} == 0`, reduced }[expected]];
  },
};

function judgeTimeLeft(seen: SeenCall): Breach | undefined {
  const { call, after, context } = seen;
  if (sameTimeout(call.timeout, after.timeout)) return undefined;
  const detail = `${showTimeout(after.timeout)} of ${showTimeout(call.timeout)} after ${showDuration(elapsed(seen))}`;
  if (entryOf(context.entry).constTimeout)
    return { expected: 'a const timeout', got: 'written to', detail, isCertain: true };
  const [given, left] = [call.timeout?.length, after.timeout?.normal ? after.timeout.length : undefined];
  if (given === undefined || after.value === undefined) return undefined;
  const breach = (got: string): Breach => ({
    expected: 'the time not slept',
    got,
    detail,
    linuxOnly: true,
    isCertain: true,
  });
  if (left === undefined) return call.timeout?.normal ? breach('not a valid time') : undefined;
  if (left > given) return breach('more than was given');
  if (after.value === 0 && left > 0n && hasExpired(seen)) return breach('time left after expiry');
  if (given > LONGEST_EXACT_TIMEOUT) return undefined;
  const counted = Number(given - left);
  if (counted > elapsed(seen) + clockError(seen) + ROUNDING) return breach('too little left');
  const tolerance = context.stretched(HELD_UP) + 2 * clockError(seen) + elapsed(seen) / 20;
  return left > 0n && counted < elapsed(seen) - tolerance
    ? { ...breach('too much left'), isCertain: false }
    : undefined;
}

function timeLeftInC(site: CallSite): Rule[] {
  const { scene, timeout, inRounds } = site;
  const now = readings(site);
  if (!now) return [];
  const { unchanged, valid, left, spent } = now;
  const untouched = { says: 'the timeout untouched', holds: unchanged, isCertain: true };
  if (entryOf(scene.entry).constTimeout) return [untouched];
  if (scene.profile !== 'linux' || timeout.asked === undefined) return [];
  if (timeout.asked === '0') return [untouched];
  const rule = (says: string, ...alternatives: string[]): Rule => ({
    says,
    holds: anyOf([unchanged, !timeout.fields?.isNormal && `!${valid}`, ...alternatives]),
    isCertain: true,
  });
  const rules = [
    rule('a valid time left, and no more than was given', allOf([valid, `${spent} >= 0`])),
    rule('no time left after expiry', 'n != 0', `${left} == 0`, `slept + tick_ms() < ${timeout.asked}`),
  ];
  if (Number(timeout.asked) * MS > LONGEST_EXACT_TIMEOUT) return rules;
  rules.push(rule('no more time taken off than was slept', `${spent} <= slept + tick_ms() + ${ROUNDING / MS}`));
  const least = `0.95 * slept - ${scene.paced(`${HELD_UP}ns`)} - 2 * tick_ms()`;
  const tooMuch = { ...rule('the time slept taken off', `${left} == 0`, `${spent} >= ${least}`), isCertain: false };
  // Among thousands of calls, a busy machine is sure to hold one up.
  return inRounds ? rules : [...rules, tooMuch];
}

export const timeLeft: Invariant = {
  doc: 'A `const` timeout is untouched. Under Linux, one that is written agrees with the time slept.',
  gravity: 'timing',
  doubt: 'it was held up around the call',
  isPunctual: true,
  isHarmless: true,
  report: { severity: 'side-effect', does: 'writes back a wrong time' },
  restsOnMeanwhile: false,
  judge: judgeTimeLeft,
  c: timeLeftInC,
};
