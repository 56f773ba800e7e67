/** Each descriptor state through select, poll and epoll. A target's table is built when it is opened. */
import type { Run } from '../../results/schema.js';
import { summariesOf } from '../explanation.js';
import { type Answer, answerText, linuxText } from '../side-by-side/agreement.js';
import { type StateAnswers, statesOf } from '../side-by-side/states.js';
import { agreementText } from '../side-by-side/text.js';
import { h, lazyDetails, table } from './dom.js';
import { badge, MARKS, matchesSearch, shownRuns, type View } from './view.js';

const known = new Map<Run, StateAnswers[]>();

function statesOn(run: Run, { results }: View): StateAnswers[] {
  const states = known.get(run) ?? statesOf(run, summariesOf(results));
  known.set(run, states);
  return states;
}

function answerCell(answer: Answer | undefined): HTMLElement {
  if (!answer) return h('td', { class: 'quiet' }, 'not judged');
  const linux = linuxText(answer);
  // A long list of events may break after any of them.
  const breakable = (text: string): HTMLElement =>
    h(
      'code',
      {},
      text.split(/(?<=\|)/).map((part) => [part, h('wbr')]),
    );
  return h(
    'td',
    { class: linux !== undefined && 'fail', title: answer.observed.call },
    linux !== undefined && `${MARKS.fail} `,
    breakable(answerText(answer)),
    linux !== undefined && h('div', { class: 'quiet' }, 'Linux: ', breakable(linux)),
  );
}

function stateRow({ case: id, answers, disagrees }: StateAnswers, run: Run, view: View): HTMLElement {
  const isRight = answers.every(({ wrong }) => wrong.length === 0);
  const open = h('button', { class: 'link', onclick: () => view.openCell(id, run) }, id);
  return h(
    'tr',
    {},
    h('th', { scope: 'row' }, h('div', {}, view.rows.get(id)?.summary?.title), open),
    view.families.map((name) => answerCell(answers.find(({ family }) => family === name))),
    h(
      'td',
      {},
      disagrees ? badge('error', 'disagree') : h('span', { class: 'quiet' }, isRight ? 'as on Linux' : 'agree'),
    ),
  );
}

function targetStates(run: Run, isAlone: boolean, view: View): HTMLElement {
  const states = statesOn(run, view);
  const content = (): HTMLElement => {
    const rows = states
      .filter(({ disagrees }) => disagrees || !view.state.disagree)
      .filter((each) => matchesSearch(view.rows.get(each.case)?.text ?? '', view.state))
      .map((each) => stateRow(each, run, view));
    return rows.length > 0
      ? table({ class: 'states' }, ['State', ...view.families, 'Together'], rows)
      : h('p', { class: 'quiet' }, 'None.');
  };
  const heading = [h('strong', {}, run.target.name), `: ${agreementText(states)}`];
  return lazyDetails({ open: isAlone }, heading, content);
}

export function sideBySide(view: View): HTMLElement[] {
  const runs = view.families.length > 1 ? shownRuns(view).filter((run) => statesOn(run, view).length > 0) : [];
  if (runs.length === 0) return [];
  const isOn = view.state.disagree !== '';
  const toggle = (): void => {
    view.change({ disagree: isOn ? '' : '1' });
    document.getElementById('choose-disagree')?.focus();
  };
  const shown = runs.filter((run) => !isOn || statesOn(run, view).some(({ disagrees }) => disagrees));
  return [
    h('h2', { id: 'side-by-side' }, 'Side by side'),
    h(
      'p',
      { class: 'quiet' },
      `One descriptor state through each family of calls. ${MARKS.fail} marks an answer that is not Linux's. The families disagree where their answers contradict each other and Linux's do not.`,
    ),
    h(
      'label',
      {},
      h('input', { type: 'checkbox', id: 'choose-disagree', checked: isOn, onchange: toggle }),
      ' Only disagreements',
    ),
    ...(shown.length > 0
      ? shown.map((run) => targetStates(run, shown.length === 1, view))
      : [h('p', { class: 'quiet' }, 'None.')]),
  ];
}
