/**
 * TAP: one test point for each result, and one for each objection to a run as a whole.
 * Perl's prove 3.44 refuses version 14 and reads only a subset of YAML, so this keeps to 13 and to that subset.
 */
import type { Profile } from '../language/vocabulary.js';
import { excludedFrom, NO_RUNS, objectionsTo } from '../results/gate.js';
import type { CaseSummary, Result, Results, Run } from '../results/schema.js';
import { systemOf } from '../results/system.js';
import { printable } from '../support/text.js';
import { explainResult, isUnsteady, placeOf, summariesOf } from './explanation.js';

/** Even when escaped, this stays below the 65,534 repeats at which prove's patterns give up. */
const MOST_CHARACTERS = 8000;

function oneLine(text: string): string {
  return printable(text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text);
}

/** A "#" would start a directive, and a closing "{" a subtest. */
function escapeTap(text: string): string {
  return oneLine(text)
    .replace(/[\\#]/g, '\\$&')
    .replace(/\{\s*$/, '{.');
}

function directive(result: Result, profile: Profile): string {
  const { verdict, reason } = result[profile];
  if (verdict === 'skip') return ` # SKIP ${escapeTap(reason ?? '')}`;
  if (verdict === 'unspecified') return ' # SKIP unspecified by POSIX';
  if (verdict !== 'fail' || result.baseline?.status !== 'known') return '';
  return ` # TODO ${escapeTap(result.baseline.reason ?? 'known failure')}`;
}

/** JSON strings are YAML too, and stay on their line. */
function quoted(text: string): string {
  return JSON.stringify(oneLine(text));
}

/** prove takes an item whose first word ends in a colon for a map, quoted or not. */
function listItem(text: string): string {
  return `  - ${quoted(text).replace(/^[^ ]+\s*:?/, (start) => start.replaceAll(':', '\\x3a'))}`;
}

function diagnostics(result: Result, summary: CaseSummary | undefined, profile: Profile): string[] {
  const fields = {
    verdict: result[profile].verdict,
    title: summary?.title,
    layer: result.layer,
    at: placeOf(result, summary, profile),
  };
  const details = explainResult(result, summary, profile);
  return [
    '---',
    ...Object.entries(fields).flatMap(([key, value]) => (value ? `${key}: ${quoted(value)}` : [])),
    ...(details.length > 0 ? ['details:', ...details.map(listItem)] : ['details: []']),
    '...',
  ].map((line) => `  ${line}`);
}

/** "Bail out!" alone is not enough for an incomplete run: after a plan of no tests, tap-parser ignores it. */
function objectionLines(run: Run, profile: Profile): string[] {
  const cutShort = run.incomplete ? [{ label: 'incomplete', text: run.incomplete.cause }] : [];
  return [...objectionsTo(run, profile), ...cutShort].map(
    ({ label, text }) => `${label} on ${run.target.name}: ${text}`,
  );
}

export function renderTap(results: Results): string {
  const { profile, runs } = results;
  const summaries = summariesOf(results);
  const points = runs.flatMap(({ target, results: own }) => own.map((result) => ({ target, result })));
  const lines = points.flatMap(({ target, result }, index) => {
    const isBad = ['fail', 'error'].includes(result[profile].verdict);
    const point = `${isBad ? 'not ok' : 'ok'} ${index + 1} - ${escapeTap(`${result.case} ${result.entry} on ${target.name}`)}${directive(result, profile)}`;
    return isBad || isUnsteady(result, profile)
      ? [point, ...diagnostics(result, summaries.get(result.case), profile)]
      : point;
  });
  const objections =
    runs.length === 0 ? [`${NO_RUNS.label}: ${NO_RUNS.text}`] : runs.flatMap((run) => objectionLines(run, profile));
  lines.push(...objections.map((text, index) => `not ok ${points.length + index + 1} - ${escapeTap(text)}`));
  const cutShort = runs.find(({ incomplete }) => incomplete);
  const bailOut = cutShort
    ? [`Bail out! ${escapeTap(`${cutShort.target.name} is incomplete: ${cutShort.incomplete?.cause}`)}`]
    : [];
  const versions = runs.flatMap((run) =>
    [systemOf(run.target), ...excludedFrom(run)].map((text) => `# ${escapeTap(`${run.target.name}: ${text}`)}`),
  );
  return ['TAP version 13', `1..${points.length + objections.length}`, ...versions, ...lines, ...bailOut, ''].join(
    '\n',
  );
}
