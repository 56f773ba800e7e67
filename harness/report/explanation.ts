/** A result in a few lines of plain text, which need no look at the case. All text reports share it. */
import { mainMismatch } from '../findings/mismatches.js';
import { reproCommand } from '../findings/next.js';
import { showDuration } from '../language/values.js';
import { type Profile, PROFILE_NAMES } from '../language/vocabulary.js';
import type { CaseSummary, Finding as Mismatch, Judgement, Observed, Result, Results } from '../results/schema.js';
import { groupBy, unique } from '../support/collections.js';
import { count, inWords, printable } from '../support/text.js';

const MOST_STEPS = 2;
const MOST_OUTPUT_LINES = 4;

export function summariesOf({ cases }: Results): Map<string, CaseSummary> {
  return new Map(cases.map((summary) => [summary.id, summary]));
}

export function topicOf(caseId: string): string {
  return caseId.split('.')[0] ?? caseId;
}

export function traceLine({ call, outcome, ns }: Observed): string {
  return `${call} = ${outcome}${ns === undefined ? '' : ` after ${showDuration(ns)}`}`;
}

export function gotText({ got, returned = got, detail }: Mismatch): string {
  return detail ? `${returned} ${detail}` : returned;
}

export function placeOf(result: Result, summary: CaseSummary | undefined, profile: Profile): string {
  return summary ? `${summary.file}:${mainMismatch(result, profile)?.line ?? summary.line}` : '';
}

const MOST_COMPANY = 8;

/** For a result that failed in a shared process and was then run alone. The nearest jobs are the likeliest cause. */
export function companyText({ company = [], voided }: Result): string {
  const others = company.length > MOST_COMPANY ? [`${company.length - MOST_COMPANY} other jobs`] : [];
  const after = company.length > 0 ? ` after ${inWords([...others, ...company.slice(-MOST_COMPANY)])}` : '';
  return `it failed in a shared process${after}${voided ? `: ${voided.join('; ')}` : ''}`;
}

export function frequencyText({ frequency }: Judgement): string | undefined {
  return frequency && `${frequency.seen} of ${count(frequency.attempts, 'attempt')}`;
}

export function unconfirmedText({ unconfirmed = [] }: Judgement): string | undefined {
  const seen = unconfirmed.map((each) => `${each.aspect} at step ${each.step}: ${gotText(each)}`);
  return seen.length > 0 ? `once, and never again: ${seen.join('; ')}` : undefined;
}

/** Worth a look, whatever its verdict. */
export function isUnsteady(result: Result, profile: Profile): boolean {
  return (result.varies ?? result.forms ?? result.company ?? unconfirmedText(result[profile])) !== undefined;
}

function labelled(label: string, text: string): string {
  return `${label.padEnd(9)} ${text}`;
}

function mismatchLines(result: Result, profile: Profile): string[] {
  const other = profile === 'linux' ? 'posix' : 'linux';
  const main = mainMismatch(result, profile)?.step;
  // The step that the failure is known by comes first, and so is never among those left out.
  const steps = [...groupBy(result[profile].findings ?? [], ({ step }) => step)].sort(
    ([a], [b]) => Number(b === main) - Number(a === main),
  );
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
  const seen = [frequencyText(result[profile]), unconfirmedText(result[profile])];
  const lines = [
    ...mismatchLines(result, profile),
    ...seen.map((text) => text && labelled('seen', text)),
    reason && labelled('reason', reason),
    verdict === 'fail' && layer && labelled('layer', layerEvidence ? `${layer}: ${layerEvidence}` : layer),
    ...unique(output?.split('\n') ?? [])
      .slice(0, MOST_OUTPUT_LINES)
      .map((line) => labelled('printed', line.slice(0, 200))),
    company && labelled('company', companyText(result)),
    voided &&
      !company &&
      !result[profile].frequency &&
      labelled('attempts', `${voided.length + 1}; earlier ones were void: ${voided[0]}`),
    varies && labelled('varies', varies.join(', ')),
    ...forms.map((form) => labelled('form', form)),
    baseline?.status === 'changed' && labelled('baseline', `it used to fail with ${baseline.observed}`),
    baseline?.status === 'known' &&
      labelled('baseline', ['known', baseline.reason, baseline.link].filter(Boolean).join(': ')),
    verdict === 'fail' && labelled('next', reproCommand(result, summary, profile)),
  ];
  return lines.filter((line) => typeof line === 'string').map(printable);
}
