/** One case on one target: the trace, expected beside observed, and how to reproduce it. */
import type { Failure } from '../../findings/failures.js';
import { mainMismatch, type Standard } from '../../findings/mismatches.js';
import { reproCommand, reproOnTarget } from '../../findings/next.js';
import type { Profile } from '../../language/vocabulary.js';
import { requirementsFor } from '../../results/families.js';
import type { CaseSummary, Observed, Result, Run } from '../../results/schema.js';
import { systemOf } from '../../results/system.js';
import { frequencyText, gotText, traceLine, unconfirmedText } from '../explanation.js';
import { copyButton } from './copy.js';
import { h, lazyDetails, linkOrText, table } from './dom.js';
import { badge, cellOf, type Row, type View } from './view.js';

const STANDARDS: Record<Standard, string> = { linux: 'Linux', posix: 'POSIX', manual: 'The manual' };

function stepTable(result: Result, observed: Observed, summary: CaseSummary | undefined): HTMLElement {
  const expected = summary?.steps.find(({ step }) => step === observed.step);
  const seen = [observed.outcome, observed.effects].filter(Boolean).join(', ');
  const rows = (Object.keys(STANDARDS) as Standard[]).flatMap((standard) => {
    const judgement = result[standard];
    const findings = judgement?.findings?.filter(({ step }) => step === observed.step) ?? [];
    if (standard === 'manual' && !(judgement && expected?.manual)) return [];
    const isOpen =
      findings.length === 0 && (judgement?.verdict === 'unspecified' || (expected?.linux && !expected[standard]));
    const wanted = findings.map(({ aspect, expected: value }) => h('div', {}, `${aspect}: ${value}`));
    const got = findings.map((finding) => h('div', {}, `${finding.aspect}: ${gotText(finding)}`));
    return h(
      'tr',
      {},
      h('th', { scope: 'row' }, STANDARDS[standard]),
      h(
        'td',
        {},
        findings.length > 0 ? wanted : isOpen ? 'no rule' : (expected?.[standard] ?? 'the checks on every call'),
      ),
      h('td', {}, findings.length > 0 ? got : seen),
      h('td', {}, badge(findings.length > 0 ? 'fail' : isOpen ? 'unspecified' : 'pass')),
    );
  });
  return h(
    'div',
    { class: 'step' },
    h('pre', {}, traceLine(observed)),
    table({ class: 'compare' }, [`Step ${observed.step}`, 'Expected', 'Observed', 'Verdict'], rows),
  );
}

export function failingSteps(result: Result, summary: CaseSummary | undefined, profile: Profile): HTMLElement {
  const main = mainMismatch(result, profile);
  const failing = result.observed?.find(({ step }) => step === main?.step);
  return h('div', {}, failing && stepTable(result, failing, summary), remarks(result));
}

function remarks({
  linux,
  posix,
  layer,
  layerEvidence,
  baseline,
  voided,
  fewRounds,
  varies,
  forms,
  company,
  output,
}: Result): HTMLElement {
  const items: [string, Node | string | undefined][] = [
    ['Reason', linux.reason ?? posix.reason],
    ['Seen in', frequencyText(linux) ?? frequencyText(posix)],
    ['Seen', unconfirmedText(linux) ?? unconfirmedText(posix)],
    ['Layer', layer && (layerEvidence ? `${layer}: ${layerEvidence}` : layer)],
    ['Baseline', baseline && [baseline.status, baseline.reason].filter(Boolean).join(': ')],
    ['Link', baseline?.link && linkOrText(baseline.link)],
    ['Void attempts', voided?.join('; ')],
    ['Rounds that there was time for', fewRounds],
    ['Verdicts over repeats', varies?.join(', ')],
    ['Forms over repeats', forms?.join(' or ')],
    ['Failed in a shared process after', company?.join(', ')],
    ['The target printed', output && h('pre', {}, output)],
  ];
  return h(
    'dl',
    {},
    items.map(([term, value]) => value && [h('dt', {}, term), h('dd', {}, value)]),
  );
}

function command(line: string): HTMLElement {
  const code = h('code', {}, line);
  return h('div', { class: 'command' }, code, copyButton(code, 'Copy', `Copy: ${line}`));
}

export function reproduction(failure: Failure, summary: CaseSummary | undefined, profile: Profile): HTMLElement {
  const onTarget = reproOnTarget(failure, summary, profile);
  return h(
    'div',
    {},
    h('h3', {}, 'Reproduce it'),
    h(
      'p',
      { class: 'quiet' },
      `Print a short C program${onTarget ? `, or build and run it on ${failure.run.target.name}` : ''}:`,
    ),
    command(reproCommand(failure.result, summary, profile)),
    onTarget && command(onTarget),
  );
}

function aboutCase(summary: CaseSummary, results: readonly Result[], view: View): HTMLElement {
  const known = view.results.requirements;
  const { profile } = view.state;
  // Where some families fail, theirs are the requirements that matter.
  const failures = results.filter((result) => result[profile].verdict === 'fail');
  const own = (failures.length > 0 ? failures : results).flatMap((result) => requirementsFor(result, known));
  const requirements = summary.covers.flatMap((id) => {
    const requirement = known.find((each) => each.id === id);
    if (requirement && !own.includes(requirement)) return [];
    return h('li', {}, h('code', {}, id), requirement && ` ${requirement.text} (${requirement.section})`);
  });
  const steps = summary.steps.map(
    ({ step, depth = 0, text }) => `${String(step).padStart(2)}  ${'    '.repeat(depth)}${text}`,
  );
  return h(
    'div',
    {},
    requirements.length > 0 && [h('h3', {}, 'Requirements'), h('ul', {}, requirements)],
    h('h3', {}, 'Steps'),
    h('p', { class: 'quiet' }, `${summary.file}:${summary.line}`),
    h('pre', {}, steps.join('\n')),
    summary.note && h('p', {}, summary.note),
    summary.references?.map((reference) => h('p', {}, linkOrText(reference))),
  );
}

export function cellDetail(row: Row, run: Run, view: View): HTMLElement[] {
  const { profile } = view.state;
  const chosen = cellOf(row, run, view.state);
  const results = chosen.length > 0 ? chosen : (row.cells.get(run) ?? []);
  const leading = results.find((result) => result[profile].verdict === 'fail') ?? results[0];
  const entries = results.map((result) => {
    const heading = [
      h('code', {}, result.entry),
      ' Linux ',
      badge(result.linux.verdict),
      ' POSIX ',
      badge(result.posix.verdict),
    ];
    const failed = new Set(result[profile].findings?.map(({ step }) => step));
    const [bad = [], good = []] = [true, false].map(
      (isBad) => result.observed?.filter(({ step }) => failed.has(step) === isBad) ?? [],
    );
    const shown = bad.length > 0 ? bad.slice(0, 1) : good.slice(0, 3);
    const others = result.observed?.filter((observed) => !shown.includes(observed)) ?? [];
    const tables = (list: Observed[]): HTMLElement[] =>
      list.map((observed) => stepTable(result, observed, row.summary));
    const content = (): (HTMLElement | false)[] => [
      ...tables(shown),
      others.length > 0 && lazyDetails({}, `The other ${others.length} watched steps`, () => tables(others)),
      remarks(result),
    ];
    return lazyDetails({ class: 'entry', open: result === leading }, heading, content);
  });
  return [
    h('h2', { id: 'cell-title' }, row.summary?.title ?? row.id),
    h('p', { class: 'quiet' }, `${row.id} on ${run.target.name}`),
    h('p', { class: 'quiet' }, systemOf(run.target)),
    ...entries,
    ...(leading ? [reproduction({ run, result: leading }, row.summary, profile)] : []),
    ...(row.summary ? [aboutCase(row.summary, results, view)] : []),
  ];
}
