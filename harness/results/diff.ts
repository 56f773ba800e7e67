/** What changed between two runs: verdicts, and observations apart from their timing. */
import { checkArguments } from '../api-arguments.js';
import type { Profile } from '../language/vocabulary.js';
import { unique } from '../support/collections.js';
import type { Observed, Result, Run, Verdict } from './schema.js';
import { failureSignature, isJudged } from './tally.js';

export interface Change {
  case: string;
  entry: string;
  kind: 'regressed' | 'fails-differently' | 'fixed' | 'verdict' | 'observation' | 'added' | 'removed';
  before?: Verdict;
  after?: Verdict;
  steps: { step: number; call: string; before?: string; after?: string }[];
}

function stableText(observed: Observed | undefined): string | undefined {
  return observed && [observed.outcome, observed.effects].filter(Boolean).join(', ');
}

export function changedSteps(before: readonly Observed[], after: readonly Observed[]): Change['steps'] {
  return unique([...before, ...after].map(({ step }) => step)).flatMap((step) => {
    const [old, current] = [before, after].map((list) => list.find((observed) => observed.step === step));
    const change = { step, call: (current ?? old)?.call ?? '', before: stableText(old), after: stableText(current) };
    return change.before === change.after ? [] : change;
  });
}

function kindOf(before: Result, after: Result, profile: Profile): Change['kind'] | undefined {
  const [old, current] = [before[profile], after[profile]];
  if (old.verdict === current.verdict) {
    if (failureSignature(old) !== failureSignature(current)) return 'fails-differently';
    return before.linux.verdict === after.linux.verdict && before.posix.verdict === after.posix.verdict
      ? undefined
      : 'verdict';
  }
  if (current.verdict === 'fail' || (isJudged(old.verdict) && !isJudged(current.verdict))) return 'regressed';
  return old.verdict === 'fail' && current.verdict === 'pass' ? 'fixed' : 'verdict';
}

export function diffRuns(before: Run, after: Run, profile: Profile): Change[] {
  checkArguments({ runs: [before, after], profile });
  const byName = (run: Run): Map<string, Result> =>
    new Map(run.results.map((result) => [`${result.case} ${result.entry}`, result]));
  const [olds, currents] = [byName(before), byName(after)];
  return [...new Map([...olds, ...currents])].flatMap(([name, result]): Change[] => {
    const [old, current] = [olds.get(name), currents.get(name)];
    const change = {
      case: result.case,
      entry: result.entry,
      before: old?.[profile].verdict,
      after: current?.[profile].verdict,
    };
    if (!old || !current) return [{ ...change, kind: old ? 'removed' : 'added', steps: [] }];
    const ran = [old, current].every((each) => each.linux.verdict !== 'skip' || isJudged(each.posix.verdict));
    const steps = ran ? changedSteps(old.observed ?? [], current.observed ?? []) : [];
    const kind = kindOf(old, current, profile) ?? (steps.length > 0 ? 'observation' : undefined);
    return kind ? [{ ...change, kind, steps }] : [];
  });
}

/** As under a baseline, a failure that has changed its form counts as a new one, and so does lost coverage. */
export function isWorse({ kind, before }: Change): boolean {
  return kind === 'regressed' || kind === 'fails-differently' || (kind === 'removed' && isJudged(before));
}
