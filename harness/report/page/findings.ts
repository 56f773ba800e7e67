/** Failures that share a cause, each with an example, the command that reproduces it, and a bug report. */
import { familiesOf } from '../../calls/entries.js';
import type { Finding } from '../../findings/findings.js';
import { SEVERITIES } from '../../findings/mismatches.js';
import { PROFILE_NAMES } from '../../language/vocabulary.js';
import { groupBy, unique } from '../../support/collections.js';
import { count, inWords } from '../../support/text.js';
import { bugReport } from '../bug-report.js';
import { copyButton } from './copy.js';
import { failingSteps, reproduction } from './detail.js';
import { h, lazyDetails } from './dom.js';
import { findingsOn, isOfChosenCalls, matchesSearch, shownRuns, type View } from './view.js';

const SHOWN_AT_FIRST = 8;

function content(finding: Finding, view: View): HTMLElement[] {
  const { members, rule, verdict } = finding;
  const { profile } = view.state;
  const [example] = members;
  const summary = view.rows.get(example.result.case)?.summary;
  const cases = [...groupBy(members, ({ result }) => result.case)].map(([id, [{ run }]]) =>
    h('li', {}, h('button', { class: 'link', onclick: () => view.openCell(id, run) }, id)),
  );
  const toReport = (): HTMLElement[] => {
    const report = h('pre', { class: 'bug-report', tabindex: 0 }, bugReport(finding, view.results, profile).join('\n'));
    return [
      reproduction(example, summary, profile),
      h('h3', {}, 'Report it'),
      copyButton(report, 'Copy the bug report'),
      report,
    ];
  };
  return [
    ...(rule ? [h('p', {}, h('strong', {}, `${PROFILE_NAMES[profile]}: `), rule)] : []),
    h('p', {}, `As in ${example.result.case} (${example.result.entry} on ${example.run.target.name}):`),
    failingSteps(example.result, summary, profile),
    ...(verdict === 'fail' ? toReport() : []),
    h('h3', {}, 'Cases that show it'),
    h('ul', { class: 'cases' }, cases),
  ];
}

function item(finding: Finding, view: View): HTMLElement {
  const { heading, severity, layer, targets, cases, members } = finding;
  const isKnown = members.every(({ result }) => result.baseline?.status === 'known');
  const calls = view.families.length > 1 && familiesOf(unique(members.map(({ result }) => result.entry))).join(', ');
  const facts = [inWords(targets, 4), calls, layer, count(cases.length, 'case'), isKnown && 'in the baseline']
    .filter(Boolean)
    .join(' · ');
  const summary = [
    h('span', { class: `severity s${severity}` }, SEVERITIES[severity]),
    h('span', { class: 'heading' }, heading),
    h('span', { class: 'quiet' }, facts),
  ];
  return lazyDetails({ class: 'finding' }, summary, () => content(finding, view));
}

export function findings(view: View): HTMLElement[] {
  const { state } = view;
  const runs = shownRuns(view);
  const isWanted = ({ layer, heading, cases, members }: Finding): boolean =>
    members.some(({ result }) => isOfChosenCalls(result, state)) &&
    (!state.layer || layer === state.layer) &&
    cases.some((id) => matchesSearch(`${heading.toLowerCase()} ${view.rows.get(id)?.text}`, state));
  const wanted = findingsOn(runs, state.profile, view).filter(isWanted);
  const shown = runs.length === 1 ? wanted.length : SHOWN_AT_FIRST;
  const who = runs.length === 1 ? `${runs[0]?.target.name} differs` : 'targets differ';
  const rest = wanted.slice(shown);
  return [
    h('h2', { id: 'findings', tabindex: -1 }, `Findings: where ${who} from ${PROFILE_NAMES[state.profile]}`),
    ...(wanted.length > 0
      ? wanted.slice(0, shown).map((each) => item(each, view))
      : [h('p', { class: 'quiet' }, 'None.')]),
    ...(rest.length > 0
      ? [
          lazyDetails({ class: 'more' }, `${count(rest.length, 'more finding')}`, () =>
            rest.map((each) => item(each, view)),
          ),
        ]
      : []),
  ];
}
