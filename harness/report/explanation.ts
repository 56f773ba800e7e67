/** A result in a few lines of plain text, which need no look at the case. All text reports share it. */
import { showDuration } from '../cases/values.js';
import { type Profile, PROFILE_NAMES } from '../cases/vocabulary.js';
import type { CaseSummary, Finding, Observed, Result, Results } from '../results/schema.js';
import { groupBy, unique } from '../support/collections.js';
import { inWords, printable } from '../support/text.js';
import { reproCommand } from './next.js';
import { mainFinding } from './symptoms.js';

const MOST_STEPS = 2;
const MOST_OUTPUT_LINES = 4;

export function summariesOf({ cases }: Results): Map<string, CaseSummary> {
  return new Map(cases.map((summary) => [summary.id, summary]));
}

export function traceLine({ call, outcome, ns }: Observed): string {
  return `${call} = ${outcome}${ns === undefined ? '' : ` after ${showDuration(ns)}`}`;
}

export function gotText({ got, returned = got, detail }: Finding): string {
  return detail ? `${returned} ${detail}` : returned;
}

export function placeOf(result: Result, summary: CaseSummary | undefined, profile: Profile): string {
  return summary ? `${summary.file}:${mainFinding(result, profile)?.line ?? summary.line}` : '';
}

const MOST_COMPANY = 8;

/** For a result that failed in a shared process and was then run alone. The nearest jobs are the likeliest cause. */
export function companyText({ company = [], voided }: Result): string {
  const others = company.length > MOST_COMPANY ? [`${company.length - MOST_COMPANY} other jobs`] : [];
  const after = company.length > 0 ? ` after ${inWords([...others, ...company.slice(-MOST_COMPANY)])}` : '';
  return `it failed in a shared process${after}${voided ? `: ${voided.join('; ')}` : ''}`;
}

/** Worth a look, whatever its verdict. */
export function isUnsteady({ varies, forms, company }: Result): boolean {
  return (varies ?? forms ?? company) !== undefined;
}

function labelled(label: string, text: string): string {
  return `${label.padEnd(9)} ${text}`;
}

function findingLines(result: Result, profile: Profile): string[] {
  const other = profile === 'linux' ? 'posix' : 'linux';
  const steps = [...groupBy(result[profile].findings ?? [], ({ step }) => step)];
  const lines = steps.slice(0, MOST_STEPS).flatMap(([step, findings]) => {
    const observed = result.observed?.find((each) => each.step === step);
    const rows = findings.map((finding) =>
      labelled(
        finding.aspect,
        `${PROFILE_NAMES[profile]}: ${finding.expected}   got: ${gotText(finding)}   ${PROFILE_NAMES[other]}: ${result[other].verdict}`,
      ),
    );
    return [...(observed ? [traceLine(observed)] : []), ...rows];
  });
  return steps.length > MOST_STEPS
    ? [
        ...lines,
        labelled(
          'also',
          `steps ${steps
            .slice(MOST_STEPS)
            .map(([step]) => step)
            .join(', ')}`,
        ),
      ]
    : lines;
}

/** Every line is printable, and holds no line break. */
export function explainResult(result: Result, summary: CaseSummary | undefined, profile: Profile): string[] {
  const { verdict, reason } = result[profile];
  const { layer, layerEvidence, output, voided, varies, forms = [], company, baseline } = result;
  const lines = [
    ...findingLines(result, profile),
    reason && labelled('reason', reason),
    verdict === 'fail' && layer && labelled('layer', layerEvidence ? `${layer}: ${layerEvidence}` : layer),
    ...unique(output?.split('\n') ?? [])
      .slice(0, MOST_OUTPUT_LINES)
      .map((line) => labelled('printed', line.slice(0, 200))),
    company && labelled('company', companyText(result)),
    voided && !company && labelled('attempts', `${voided.length + 1}; earlier ones were void: ${voided[0]}`),
    varies && labelled('varies', varies.join(', ')),
    ...forms.map((form) => labelled('form', form)),
    baseline?.status === 'changed' && labelled('baseline', `it used to fail with ${baseline.observed}`),
    baseline?.status === 'known' &&
      labelled('baseline', ['known', baseline.reason, baseline.link].filter(Boolean).join(': ')),
    verdict === 'fail' && labelled('next', reproCommand(result, summary, profile)),
  ];
  return lines.filter((line) => typeof line === 'string').map(printable);
}
