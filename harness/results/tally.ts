/** Counting, and what a result amounts to. The report page uses this too, so it imports nothing of Node's. */
import type { Profile } from '../language/vocabulary.js';
import type { Judgement, Result, Verdict } from './schema.js';

export const VERDICTS = ['pass', 'fail', 'error', 'skip', 'unspecified'] as const satisfies Verdict[];

export function tally(results: readonly Result[], profile: Profile): Record<Verdict, number> {
  const counts = { pass: 0, fail: 0, error: 0, skip: 0, unspecified: 0 };
  for (const result of results) counts[result[profile].verdict]++;
  return counts;
}

export function showTally(counts: Record<Verdict, number>): string {
  return VERDICTS.filter((verdict) => counts[verdict] > 0 || verdict === 'pass' || verdict === 'fail')
    .map((verdict) => `${counts[verdict]} ${verdict}`)
    .join(', ');
}

/** How a failure looks, in words that stay the same from run to run. A baseline stores this. */
export function failureSignature({ findings = [] }: Judgement): string {
  const steps = new Map<string, number[]>();
  for (const { step, aspect, got } of findings)
    steps.set(`${aspect}: ${got}`, [...(steps.get(`${aspect}: ${got}`) ?? []), step]);
  return [...steps].map(([what, where]) => `${what} at step ${where.join(', ')}`).join('; ');
}

/** Every form in which a result failed: none, one, or under --repeat several. */
export function formsOf(result: Result, profile: Profile): string[] {
  return result.forms ?? (result[profile].verdict === 'fail' ? [failureSignature(result[profile])] : []);
}

export function isJudged(verdict: Verdict | undefined): boolean {
  return verdict === 'pass' || verdict === 'fail';
}

/** What a skip was for want of. */
export function lackOf({ reason = 'something unnamed' }: Judgement): string {
  return reason.replace(/^lacks /, '').trim();
}

/** It passes, though the baseline says that it always fails. */
export function isFixed({ baseline }: Result): boolean {
  return baseline?.status === 'fixed' && !baseline.intermittent;
}

/** A failure that no baseline accounts for. */
export function isRegression(result: Result, profile: Profile): boolean {
  return result[profile].verdict === 'fail' && result.baseline?.status !== 'known';
}

export const EXIT = { conforms: 0, diverges: 1, badInput: 2, targetTrouble: 3 } as const;
