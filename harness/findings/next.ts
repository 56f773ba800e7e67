/** The commands that take a failure further. */
import type { Profile } from '../language/vocabulary.js';
import type { CaseSummary, Result } from '../results/schema.js';
import { unique } from '../support/collections.js';
import { shellLine } from '../support/shell.js';
import type { Failure } from './failures.js';
import { mainMismatch } from './mismatches.js';

/** The step that a reproducer ends at, and all that was wrong there. */
export function focusOf(result: Result, profile: Profile): { step: number; only: string[] } | undefined {
  const step = mainMismatch(result, profile)?.step;
  const there = result[profile].findings?.filter((finding) => finding.step === step) ?? [];
  return step === undefined ? undefined : { step, only: unique(there.map(({ aspect }) => aspect)) };
}

function reproWords(result: Result, summary: CaseSummary | undefined, profile: Profile): string[] {
  const focus = focusOf(result, profile);
  return [
    'selectcheck',
    'repro',
    result.case,
    ...(summary && !summary.builtIn ? [summary.file] : []),
    ...(result.entry === 'select' ? [] : ['--entry', result.entry]),
    ...(focus ? ['--step', String(focus.step), '--only', focus.only.join(',')] : []),
    ...(result.portable ? ['--portable'] : []),
    ...(profile === 'linux' ? [] : ['--profile', profile]),
  ];
}

/** Prints this result's reproducer. */
export function reproCommand(result: Result, summary: CaseSummary | undefined, profile: Profile): string {
  return shellLine(reproWords(result, summary, profile));
}

/** Builds the reproducer and runs it on the target. */
export function reproOnTarget(
  { run, result }: Failure,
  summary: CaseSummary | undefined,
  profile: Profile,
): string | undefined {
  return run.target.flags && shellLine([...reproWords(result, summary, profile), '--run', ...run.target.flags]);
}
