/** All that one failure tells of its cause. */
import { familyOf } from '../../calls/entries.js';
import type { Profile } from '../../cases/vocabulary.js';
import type { CaseSummary, Finding } from '../../results/schema.js';
import type { Failure } from '../failures.js';
import { mainFinding, severityOf } from '../symptoms.js';
import { type Fault, faultOf, readinessFault } from './faults.js';
import { type Moment, momentOf, type Readiness, readinessIn, stepsUpTo } from './readiness.js';

export interface Sign extends Failure {
  summary?: CaseSummary;
  step: number;
  severity: number;
  fault: Fault;
  /** The requirements of the profile that the case covers, apart from those of other families. */
  rules: string[];
  /** For a wrong answer about a descriptor: that answer, then any other that the same call gave. */
  answers: Readiness[];
  moment: Moment;
  /** What had been done to the descriptors, such as "urgent data". */
  circumstance?: string;
}

const UNEXPLAINED: Fault = { text: 'a case fails', about: 'unexplained', isVague: true, needsRule: true };

function circumstanceOf({ step, circumstance }: Finding, summary: CaseSummary | undefined): string | undefined {
  // A file that does not describe the case's descriptors has no circumstances on its steps either.
  if (!summary?.descriptors) return circumstance;
  const sofar = stepsUpTo(step, summary).flatMap((each) => each.circumstance ?? []);
  return sofar.sort((a, b) => a.rank - b.rank)[0]?.text;
}

/** For an aspect, the checks on every call that account for it when both fail. */
const ACCOUNTED_FOR_BY = new Map([
  ['read', ['sets-on-error', 'early']],
  ['write', ['sets-on-error', 'early']],
  ['except', ['sets-on-error', 'early']],
  ['timeout', ['time-left']],
  ['result', ['count']],
]);

function mostTelling(first: Finding, findings: readonly Finding[]): Finding {
  // A second opinion from poll that is wrong too says less than the wrong set that follows it.
  if (first.aspect === 'poll') return findings.find(({ symptom }) => symptom) ?? first;
  return (
    findings.find(({ step, aspect }) => step === first.step && ACCOUNTED_FOR_BY.get(first.aspect)?.includes(aspect)) ??
    first
  );
}

/** `owners` gives the family of each requirement that is not select's. */
export function signOf(
  failure: Failure,
  summary: CaseSummary | undefined,
  profile: Profile,
  owners: ReadonlyMap<string, string | undefined>,
): Sign {
  const { result } = failure;
  const rules = result.covers.filter(
    (id) =>
      id.startsWith('posix.') === (profile === 'posix') &&
      (!owners.get(id) || owners.get(id) === familyOf(result.entry)),
  );
  const common = { ...failure, summary, rules };
  const findings = result[profile].findings ?? [];
  const first = mainFinding(result, profile);
  if (!first) return { ...common, step: 0, severity: 1, fault: UNEXPLAINED, answers: [], moment: 'at once' };
  const main = mostTelling(first, findings);
  const answers = readinessIn(main, result, summary);
  const [answer] = answers;
  const beside = findings.filter((each) => answer && each !== main && each.step === main.step && each.symptom);
  return {
    ...common,
    step: main.step,
    severity: severityOf(main),
    fault: answer ? readinessFault(answer) : faultOf(main, result),
    answers: [...answers, ...beside.flatMap((each) => readinessIn(each, result, summary))],
    moment: answer?.isMissing ? momentOf(main, result, summary, profile) : 'at once',
    circumstance: circumstanceOf(main, summary),
  };
}
