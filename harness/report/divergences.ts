/** Folds the failures that share a cause into one finding, over all targets. The report page uses this too. */
import type { Profile } from '../cases/vocabulary.js';
import type { Layer, Result, Results, Run } from '../results/schema.js';
import { isJudged } from '../results/tally.js';
import { groupBy, unique } from '../support/collections.js';
import { type Failure, failuresWhere } from './failures.js';
import { type Cause, causesIn } from './folding/causes.js';
import { casesOf, commonest, exampleOf, sharedCases, typicalOf } from './folding/example.js';
import { headlineOf, type Known } from './folding/headline.js';
import { signOf } from './folding/signs.js';

export interface Divergence {
  headline: string;
  /** An index into SEVERITIES. */
  severity: number;
  layer: Layer;
  targets: string[];
  cases: string[];
  /** The first is the simplest example whose case fails on every one of the targets. */
  failures: [Failure, ...Failure[]];
}

function layerOf(cause: Cause): Layer {
  return commonest(cause, ({ result }) => result.layer ?? 'unknown').find((layer) => layer !== 'unknown') ?? 'unknown';
}

/** Two targets have the same fault if each fails most of those of the other's cases that it ran. */
function acrossRuns(causes: readonly Cause[], judged: ReadonlyMap<Run, Set<string>>): Cause[] {
  const covers = (cause: Cause, other: Cause): boolean => {
    const own = new Set(casesOf(cause));
    const tried = casesOf(other).filter((id) => judged.get(cause[0].run)?.has(id));
    return 2 * tried.filter((id) => own.has(id)).length > tried.length;
  };
  const fits = (cause: Cause, others: readonly Cause[]): boolean =>
    others.every((other) => other[0].run !== cause[0].run && covers(cause, other) && covers(other, cause)) &&
    sharedCases([...cause, ...others.flat()]).size > 0;
  const alike = groupBy(causes, (cause) => `${layerOf(cause)} ${typicalOf(cause)[0]?.fault.text}`);
  return [...alike.values()].flatMap((candidates) => {
    const groups: [Cause, ...Cause[]][] = [];
    for (const cause of candidates) {
      const group = groups.find((others) => fits(cause, others));
      if (group) group.push(cause);
      else groups.push([cause]);
    }
    return groups.map(([first, ...rest]): Cause => [...first, ...rest.flat()]);
  });
}

/** Where two causes read alike, each heading gains the first of these that tells them apart. */
const DISTINCTIONS: ((divergence: Divergence, at: number) => string)[] = [
  ({ layer }) => `layer: ${layer}`,
  ({ cases }) => `as in ${cases[0]}`,
  ({ layer, cases }) => `layer: ${layer}, as in ${cases[0]}`,
  (_divergence, at) => String(at + 1),
];

function withDistinctHeadlines(divergences: readonly Divergence[]): Divergence[] {
  const namesakes = groupBy(divergences, ({ headline }) => headline);
  return divergences.map((divergence) => {
    const same = namesakes.get(divergence.headline) ?? [divergence];
    const tell = same.length > 1 && DISTINCTIONS.find((each) => unique(same.map(each)).length === same.length);
    return tell
      ? { ...divergence, headline: `${divergence.headline} (${tell(divergence, same.indexOf(divergence))})` }
      : divergence;
  });
}

/** One run's findings, before they are joined with those of other runs and given headings. */
export function causesOn(
  run: Run,
  known: Known,
  profile: Profile,
  isWanted: (result: Result) => boolean = () => true,
): Cause[] {
  const failures = failuresWhere([run], (result) => result[profile].verdict === 'fail' && isWanted(result));
  if (failures.length === 0) return [];
  const summaries = new Map(known.cases.map((summary) => [summary.id, summary]));
  const owners = new Map(known.requirements.map(({ id, calls }) => [id, calls]));
  return causesIn(failures.map((failure) => signOf(failure, summaries.get(failure.result.case), profile, owners)));
}

/** Worst first. */
export function divergencesFrom(causes: readonly Cause[], known: Known, profile: Profile): Divergence[] {
  const judgedIn = (run: Run): Set<string> =>
    new Set(run.results.filter((result) => isJudged(result[profile].verdict)).map((result) => result.case));
  const failing = unique(causes.map(([{ run }]) => run));
  const joined = failing.length > 1 ? acrossRuns(causes, new Map(failing.map((run) => [run, judgedIn(run)]))) : causes;
  const divergences = joined.map((cause): Divergence => {
    const example = exampleOf(cause);
    return {
      headline: headlineOf(cause, example, known, profile),
      severity: typicalOf(cause)[0]?.severity ?? example.severity,
      layer: layerOf(cause),
      targets: unique(cause.map(({ run }) => run.target.name)),
      cases: casesOf([example, ...cause]),
      failures: [example, ...cause.filter((sign) => sign !== example)],
    };
  });
  return withDistinctHeadlines(divergences.sort((a, b) => a.severity - b.severity || b.cases.length - a.cases.length));
}

/** Worst first. `isWanted` narrows the failures, as to those outside a baseline. */
export function divergencesOf(
  results: Known & Pick<Results, 'runs'>,
  profile: Profile,
  isWanted?: (result: Result) => boolean,
): Divergence[] {
  return divergencesFrom(
    results.runs.flatMap((run) => causesOn(run, results, profile, isWanted)),
    results,
    profile,
  );
}
