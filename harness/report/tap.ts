/** TAP version 14: one test point for each result, and one for each objection to a run as a whole. */
import type { Profile } from '../cases/vocabulary.js';
import { NO_RUNS, objectionsTo } from '../results/gate.js';
import type { CaseSummary, Result, Results } from '../results/schema.js';
import { printable } from '../support/text.js';
import { explainResult, isUnsteady, placeOf, summariesOf } from './explanation.js';

/** A "#" would start a directive, and a closing "{" a subtest. */
function escapeTap(text: string): string {
  return printable(text)
    .replace(/[\\#]/g, '\\$&')
    .replace(/\{\s*$/, '{.');
}

function directive(result: Result, profile: Profile): string {
  const { verdict, reason } = result[profile];
  if (verdict === 'skip') return ` # SKIP ${escapeTap(reason ?? '')}`;
  if (verdict === 'unspecified') return ' # SKIP unspecified by POSIX';
  return result.baseline?.status === 'known' ? ` # TODO ${escapeTap(result.baseline.reason ?? 'known failure')}` : '';
}

/** JSON strings are YAML too, and stay on their line. */
function diagnostics(result: Result, summary: CaseSummary | undefined, profile: Profile): string[] {
  const fields = {
    verdict: result[profile].verdict,
    title: summary?.title,
    layer: result.layer,
    at: placeOf(result, summary, profile),
  };
  return [
    '---',
    ...Object.entries(fields).flatMap(([key, value]) => (value ? `${key}: ${JSON.stringify(printable(value))}` : [])),
    `details: ${JSON.stringify(explainResult(result, summary, profile), null, 2).replaceAll('\n', '\n    ')}`,
    '...',
  ].map((line) => `  ${line}`);
}

export function renderTap(results: Results): string {
  const { profile, runs } = results;
  const summaries = summariesOf(results);
  const points = runs.flatMap(({ target, results: own }) => own.map((result) => ({ target, result })));
  const lines = points.flatMap(({ target, result }, index) => {
    const isBad = ['fail', 'error'].includes(result[profile].verdict);
    const point = `${isBad ? 'not ok' : 'ok'} ${index + 1} - ${escapeTap(`${result.case} ${result.entry} on ${target.name}`)}${directive(result, profile)}`;
    return isBad || isUnsteady(result) ? [point, ...diagnostics(result, summaries.get(result.case), profile)] : point;
  });
  const objections =
    runs.length === 0
      ? [`${NO_RUNS.label}: ${NO_RUNS.text}`]
      : runs.flatMap((run) =>
          objectionsTo(run, profile).map(({ label, text }) => `${label} on ${run.target.name}: ${text}`),
        );
  lines.push(...objections.map((text, index) => `not ok ${points.length + index + 1} - ${escapeTap(text)}`));
  const cutShort = runs.find(({ incomplete }) => incomplete);
  const bailOut = cutShort
    ? [`Bail out! ${escapeTap(`${cutShort.target.name} is incomplete: ${cutShort.incomplete?.cause}`)}`]
    : [];
  return ['TAP version 14', `1..${points.length + objections.length}`, ...lines, ...bailOut, ''].join('\n');
}
