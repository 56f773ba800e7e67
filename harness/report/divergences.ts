/** Folds failures that share a cause into one divergence. The report page uses this too. */
import type { Profile } from '../cases/vocabulary.js';
import type { CaseSummary, Finding, Layer, Result, Run } from '../results/schema.js';
import { groupBy, unique } from '../support/collections.js';
import { shellLine } from '../support/shell.js';

export type Standard = Profile | 'manual';

export interface Failure {
  run: Run;
  result: Result;
}

export interface Divergence {
  headline: string;
  /** 0: crash or hang. 1: a wrong answer. 2: a wrong side effect. 3: wrong timing. */
  severity: number;
  layer: Layer;
  targets: string[];
  cases: string[];
  /** The first is the clearest example. */
  failures: [Failure, ...Failure[]];
}

export const SEVERITIES = ['Crash or hang', 'Wrong answer', 'Wrong side effect', 'Timing'];
const SEVERITY_OF: Record<string, number> = {
  crash: 0,
  hang: 0,
  timeout: 2,
  'time-left': 2,
  errno: 2,
  late: 3,
  asleep: 3,
};

export function topicOf(caseId: string): string {
  return caseId.split('.')[0] ?? caseId;
}

function severityOf({ aspect }: Finding): number {
  return Object.hasOwn(SEVERITY_OF, aspect) ? (SEVERITY_OF[aspect] ?? 1) : 1;
}

/** The gravest finding; of equals, the first, since later ones often follow from it. */
export function mainFinding(result: Result, standard: Standard): Finding | undefined {
  return result[standard]?.findings?.reduce<Finding | undefined>(
    (main, finding) => (main && severityOf(main) <= severityOf(finding) ? main : finding),
    undefined,
  );
}

function describeResult({ expected, got }: Finding, actor: string): string {
  const vaguely = (text: string): string => (/^\d+( or \d+)*$/.test(text) ? 'success' : text.replaceAll('-1 ', ''));
  const [was, wanted] =
    vaguely(got) === vaguely(expected) ? ['the wrong count', undefined] : [vaguely(got), vaguely(expected)];
  return `${actor} gives ${was}${wanted ? ` in place of ${wanted}` : ''}`;
}

const CAUSES: Record<string, string> = {
  hang: 'the call never returns',
  early: 'the call returns 0 before its timeout',
  late: 'the call returns late',
  blocks: 'the call returns without waiting',
  count: 'the return value is not the number of bits set',
  subset: 'a bit is set that was not asked for',
  'sets-on-error': 'a failure changes the sets',
  memory: 'memory around an argument is overwritten',
  cancellation: "the thread's cancellation state is not restored",
  mask: 'the signal mask is not restored',
  handled: 'the wrong signal handlers run',
  pending: 'the wrong signals are left pending',
  blocked: 'the wrong signals are blocked',
  poll: 'poll does not give the events of the table in select(2)',
};

/** What a dying target prints usually names its reason. Addresses and pids vary. */
function lastWords({ output }: Result): string | undefined {
  const lines = output?.split('\n') ?? [];
  const reason = lines.find((line) => /assertion|terminated|fatal|panic/i.test(line)) ?? lines[0];
  return reason
    ?.replace(/^\w*Error: /, '')
    .replace(/0x[\da-f]+|\d{5,}/gi, 'N')
    .slice(0, 100);
}

/** A finding in words that leave out the particulars of its case. */
export function causeOf(result: Result, finding: Finding): string {
  const { aspect, expected, got, symptom, step } = finding;
  const observed = result.observed?.find((each) => each.step === step);
  if (symptom) return symptom;
  if (Object.hasOwn(CAUSES, aspect)) return CAUSES[aspect] ?? aspect;
  if (aspect === 'crash') return `the call crashes: ${lastWords(result) ?? got}`;
  if (got === '-1 ENOSYS') return 'the call gives ENOSYS';
  if (aspect === 'result') return describeResult(finding, /^([\w-]+):/.exec(observed?.call ?? '')?.[1] ?? 'the call');
  if (aspect !== 'timeout') return `${aspect}: ${got}`;
  const when = observed?.outcome.startsWith('-1') ? ' when the call fails' : '';
  return `${got === 'unchanged' ? 'the time left is not written back' : `the timeout is ${got}, not ${expected}`}${when}`;
}

/** A crash or a wrong result has many possible causes, so those are folded only within a topic. */
function headlineOf(result: Result, finding: Finding | undefined): string {
  const topic = topicOf(result.case);
  if (!finding) return `a failure (${topic})`;
  const { aspect, got } = finding;
  const isVague =
    aspect === 'hang' || (aspect === 'crash' && !result.output) || (aspect === 'result' && got !== '-1 ENOSYS');
  return causeOf(result, finding) + (isVague ? ` (${topic})` : '');
}

function circumstancesIn(failures: readonly Failure[], standard: Standard): string {
  const all = failures.flatMap(({ result }) => mainFinding(result, standard)?.circumstance ?? []);
  const commonest = [...groupBy(all, (each) => each)].sort(([, a], [, b]) => b.length - a.length).map(([name]) => name);
  return commonest.length > 0 ? ` (${commonest.slice(0, 3).join(', ')})` : '';
}

export function foldFailures(failures: readonly Failure[], standard: Standard): Divergence[] {
  const described = failures.map((failure) => {
    const finding = mainFinding(failure.result, standard);
    return {
      failure,
      severity: finding ? severityOf(finding) : 1,
      headline: headlineOf(failure.result, finding),
      layer: failure.result.layer ?? 'unknown',
    };
  });
  const divergences = [...groupBy(described, ({ headline, layer }) => `${layer} ${headline}`).values()].map(
    (group): Divergence => {
      const [{ headline, severity, layer, failure: first }] = group;
      const all = group.map(({ failure }) => failure);
      const length = ({ result }: Failure): number => result.observed?.at(-1)?.step ?? 0;
      const example = all.reduce(
        (shortest, failure) => (length(failure) < length(shortest) ? failure : shortest),
        first,
      );
      return {
        headline: headline.charAt(0).toUpperCase() + headline.slice(1) + circumstancesIn(all, standard),
        severity,
        layer,
        targets: unique(all.map(({ run }) => run.target.name)),
        cases: unique([example, ...all].map(({ result }) => result.case)),
        failures: [example, ...all.filter((failure) => failure !== example)],
      };
    },
  );
  return divergences.sort((a, b) => a.severity - b.severity || b.cases.length - a.cases.length);
}

export function failuresWhere(runs: readonly Run[], test: (result: Result) => boolean): Failure[] {
  return runs.flatMap((run) => run.results.filter(test).map((result) => ({ run, result })));
}

export function divergencesOf(runs: readonly Run[], profile: Profile): Divergence[] {
  return foldFailures(
    failuresWhere(runs, (result) => result[profile].verdict === 'fail'),
    profile,
  );
}

/** Where a target does just what Linux does, and so departs from the standard or the manual. */
export function linuxDepartures(runs: readonly Run[], from: 'posix' | 'manual'): Failure[] {
  return failuresWhere(runs, (result) => result.linux.verdict === 'pass' && result[from]?.verdict === 'fail');
}

/** A case with more watched steps than this is cut down to the one that failed. */
const MOST_STEPS_REPRODUCED = 3;

/** The words after `selectcheck` that print this result's reproducer. */
export function reproWords(result: Result, summary: CaseSummary | undefined, profile: Profile): string[] {
  const step = (result.observed?.length ?? 0) > MOST_STEPS_REPRODUCED ? mainFinding(result, profile)?.step : undefined;
  return [
    'repro',
    result.case,
    ...(summary && !summary.builtIn ? [summary.file] : []),
    ...(result.entry === 'select' ? [] : ['--entry', result.entry]),
    ...(step === undefined ? [] : ['--step', String(step)]),
    ...(profile === 'linux' ? [] : ['--profile', profile]),
  ];
}

export function reproCommand(result: Result, summary: CaseSummary | undefined, profile: Profile): string {
  return shellLine(['selectcheck', ...reproWords(result, summary, profile)]);
}

/** Builds the reproducer and runs it on the target. */
export function reproOnTarget(
  { run, result }: Failure,
  summary: CaseSummary | undefined,
  profile: Profile,
): string | undefined {
  return (
    run.target.flags &&
    shellLine(['selectcheck', ...reproWords(result, summary, profile), '--run', ...run.target.flags])
  );
}
