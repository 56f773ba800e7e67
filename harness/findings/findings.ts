/** Folds the failures and errors that share a cause into one finding, over all targets. The report page uses this too. */
import { familyOf } from '../calls/entries.js';
import { INVARIANTS } from '../checks/index.js';
import type { Profile } from '../language/vocabulary.js';
import { requirementsFor } from '../results/families.js';
import type { Layer, Result, Results, Run } from '../results/schema.js';
import { groupBy, isOneOf, unique } from '../support/collections.js';
import { type Cause, causesIn, joined } from './causes.js';
import { type Failure, failuresWhere } from './failures.js';
import { headingOf, LONGEST_HEADING, shortened } from './heading.js';
import { mainMismatch } from './mismatches.js';
import { commonest, stepsUpTo, type Symptom, symptomOf } from './symptoms.js';
import { Witnesses } from './witnesses.js';

export interface Finding {
  heading: string;
  /** What the profile asks for instead. */
  rule?: string;
  /** Its members all failed, or all ended in an error. */
  verdict: 'fail' | 'error';
  /** An index into SEVERITIES. */
  severity: number;
  layer: Layer;
  targets: string[];
  cases: string[];
  /** The first is the example: the simplest whose case fails on every one of the targets. */
  members: [Failure, ...Failure[]];
}

type Known = Pick<Results, 'cases' | 'requirements'>;

/** The causes that one run shows, before they are joined with those of other runs. */
export function causesOn(
  run: Run,
  known: Known,
  profile: Profile,
  isWanted: (result: Result) => boolean = () => true,
): Cause[] {
  const failures = failuresWhere(
    [run],
    (result) => ['fail', 'error'].includes(result[profile].verdict) && isWanted(result),
  );
  if (failures.length === 0) return [];
  const summaries = new Map(known.cases.map((summary) => [summary.id, summary]));
  const symptoms = failures.map((failure) => symptomOf(failure, summaries.get(failure.result.case), profile));
  return causesIn(symptoms, new Witnesses(run, summaries, profile));
}

/** The cases that fail in every run that has this cause. */
function sharedCases({ symptoms }: Cause): string[] {
  const runsOf = (some: readonly Symptom[]): number => unique(some.map(({ run }) => run)).length;
  const all = runsOf(symptoms);
  return [...groupBy(symptoms, ({ result }) => result.case)].flatMap(([id, own]) => (runsOf(own) === all ? id : []));
}

/** Two targets have the same fault if each fails, in the same way, most of those of the other's cases that it ran. */
function acrossRuns(causes: readonly Cause[], profile: Profile): Cause[] {
  const tried = new Map(
    unique(causes.map(({ symptoms }) => symptoms[0].run)).map((run) => [
      run,
      new Set(
        run.results.filter((each) => !['skip', 'unspecified'].includes(each[profile].verdict)).map((each) => each.case),
      ),
    ]),
  );
  const covers = ({ cases, symptoms: [{ run }] }: Cause, other: Cause): boolean => {
    const ran = other.cases.filter((id) => tried.get(run)?.has(id));
    return 2 * ran.filter((id) => cases.includes(id)).length > ran.length;
  };
  const fits = (cause: Cause, others: readonly Cause[]): boolean => {
    if (
      !others.every(
        (other) => other.symptoms[0].run !== cause.symptoms[0].run && covers(cause, other) && covers(other, cause),
      )
    )
      return false;
    const all = others.reduce(joined, cause);
    const isAlike =
      all.deeds.some(({ isBroad }) => !isBroad) ||
      others.every((other) => other.deeds.length === cause.deeds.length && other.cases.length === all.cases.length);
    return isAlike && all.layers.length < 2 && sharedCases(all).length > 0;
  };
  const groups: Cause[][] = [];
  for (const cause of causes) {
    const group = groups.find((others) => fits(cause, others));
    if (group) group.push(cause);
    else groups.push([cause]);
  }
  return groups.map((group) => group.reduce(joined));
}

/** The failure that shows a cause most simply. */
function exampleOf(cause: Cause): Symptom {
  const { symptoms } = cause;
  const shared = new Set(sharedCases(cause));
  const [deed] = commonest(symptoms, ({ deeds }) => [deeds[0].words]);
  const [theme] = commonest(symptoms, ({ result }) => [result.covers.join()]);
  // In order of weight; less is better.
  const costsOf = ({ result, deeds, step, summary }: Symptom): number[] => [
    Number(!shared.has(result.case)),
    Number(deeds[0].words !== deed),
    // A set shows one wrong bit, where a list of events may show other faults beside it.
    Number(familyOf(result.entry) !== 'select'),
    // A case from outside the theme shows the fault by the way, and its title is about something else.
    Number(result.covers.join() !== theme),
    // Steps that run during the call need a second process or thread.
    Number(stepsUpTo(step, summary).some(({ depth }) => depth)),
    step + (summary?.descriptors?.length ?? 0),
    Number(result.entry.startsWith('sys_')),
  ];
  const costed = symptoms.map((symptom) => ({ symptom, costs: costsOf(symptom) }));
  return costed.reduce((best, each) => {
    const difference = each.costs.map((cost, at) => cost - (best.costs[at] ?? 0)).find((by) => by !== 0) ?? 0;
    return difference < 0 ? each : best;
  }).symptom;
}

/** A title says what Linux does, so it is no rule of POSIX's. Nor does it speak of the checks that every call gets. */
function ruleFor({ result, summary }: Symptom, { requirements }: Known, profile: Profile): string | undefined {
  const main = mainMismatch(result, profile);
  if (!main) return undefined;
  if (isOneOf(INVARIANTS, main.aspect) && main.aspect !== 'blocks')
    return `Every call is held to this: ${main.expected}.`;
  if (profile === 'linux') return summary && `${summary.title}.`;
  return requirementsFor(result, requirements, profile).at(-1)?.text;
}

/** Where two causes read alike, each heading gains the first of these that tells them apart. */
const DISTINCTIONS: ((finding: Finding, at: number) => string)[] = [
  ({ layer }) => `layer: ${layer}`,
  ({ cases }) => `as in ${shortened(cases[0] ?? '', LONGEST_HEADING / 2)}`,
  (_finding, at) => String(at + 1),
];

function withDistinctHeadings(findings: readonly Finding[]): Finding[] {
  const namesakes = groupBy(findings, ({ heading }) => heading);
  return findings.map((finding) => {
    const same: Finding[] = namesakes.get(finding.heading) ?? [];
    if (same.length < 2) return finding;
    const suffixes = DISTINCTIONS.map((tell) => same.map((each, at) => ` (${tell(each, at)})`)).filter(
      (own) => unique(own).length === same.length,
    );
    const fitting = suffixes.find((own) =>
      own.every(({ length }) => finding.heading.length + length <= LONGEST_HEADING),
    );
    const suffix = (fitting ?? suffixes.at(-1))?.[same.indexOf(finding)] ?? '';
    return { ...finding, heading: shortened(finding.heading, LONGEST_HEADING - suffix.length) + suffix };
  });
}

/** Worst first. */
export function findingsFrom(causes: readonly Cause[], known: Known, profile: Profile): Finding[] {
  const findings = acrossRuns(causes, profile).map((cause): Finding => {
    const { symptoms, layers } = cause;
    const example = exampleOf(cause);
    return {
      heading: headingOf(cause),
      rule: ruleFor(example, known, profile),
      verdict: example.result[profile].verdict === 'error' ? 'error' : 'fail',
      severity: symptoms.reduce((gravest, { severity }) => Math.min(gravest, severity), Infinity),
      layer: layers[0] ?? 'unknown',
      targets: unique(symptoms.map(({ run }) => run.target.name)),
      cases: unique([example.result.case, ...cause.cases]),
      members: [example, ...symptoms.filter((symptom) => symptom !== example)],
    };
  });
  return withDistinctHeadings(findings.sort((a, b) => a.severity - b.severity || b.cases.length - a.cases.length));
}

/** Worst first. `isWanted` narrows the members, as to those outside a baseline. */
export function findingsIn(
  results: Known & Pick<Results, 'runs'>,
  profile: Profile,
  isWanted?: (result: Result) => boolean,
): Finding[] {
  return findingsFrom(
    results.runs.flatMap((run) => causesOn(run, results, profile, isWanted)),
    results,
    profile,
  );
}

export function isNew({ baseline }: Result): boolean {
  return baseline?.status !== 'known';
}
