/** Behaviours by targets, grouped by topic. A topic's rows are built only while it is open. */
import { familiesOf } from '../../calls/entries.js';
import type { Result, Run } from '../../results/schema.js';
import { systemOf } from '../../results/system.js';
import { VERDICTS } from '../../results/tally.js';
import { groupBy } from '../../support/collections.js';
import { count } from '../../support/text.js';
import { topicOf } from '../explanation.js';
import { h } from './dom.js';
import { addressOf } from './state.js';
import { badge, cellOf, cellVerdict, MARKS, matchesSearch, type Row, shownRuns, type View } from './view.js';

/** When a filter leaves no more cells than this, every topic starts open. */
const MOST_CELLS_OPENED = 2500;

function isWanted(row: Row, runs: readonly Run[], { state, results }: View): boolean {
  const { profile, verdict, layer, differ } = state;
  const hasAny = (test: (result: Result) => boolean): boolean => runs.some((run) => cellOf(row, run, state).some(test));
  if (!matchesSearch(row.text, state) || (state.calls && !hasAny(() => true))) return false;
  if (verdict && !hasAny((result) => result[profile].verdict === verdict)) return false;
  if (layer && !hasAny((result) => result[profile].verdict === 'fail' && result.layer === layer)) return false;
  return !differ || new Set(results.runs.map((run) => cellVerdict(cellOf(row, run, state), profile))).size > 1;
}

/** Beside a score, so that it does not read as complete. */
function skipMark(skips: number): HTMLElement | false {
  return skips > 0 && h('small', { class: 'skips' }, `${skips} skip`);
}

function cell(row: Row, run: Run, view: View): HTMLElement {
  const { profile } = view.state;
  const results = cellOf(row, run, view.state);
  const verdict = cellVerdict(results, profile);
  if (!verdict) return h('td', { class: 'absent', title: 'not run' });
  const failures = results.filter((result) => result[profile].verdict === 'fail');
  const layer = failures[0]?.layer;
  const [failing = [], all = []] = [failures, results].map((some) => familiesOf(some.map(({ entry }) => entry)));
  const only = failing.length > 0 && failing.length < all.length && failing.join(', ');
  const skips = verdict === 'skip' ? 0 : results.filter((result) => result[profile].verdict === 'skip').length;
  const remarks = [
    verdict,
    only && `only in ${only}`,
    layer && `layer ${layer}`,
    skips > 0 && `skipped on ${skips} of ${results.length} entries`,
  ];
  const label = `${row.id} on ${run.target.name}: ${remarks.filter(Boolean).join(', ')}`;
  const button = h(
    'button',
    { tabindex: -1, 'aria-label': label, title: label, onclick: () => view.openCell(row.id, run) },
    MARKS[verdict],
    only && h('small', {}, only),
    layer && h('small', {}, layer),
    skipMark(skips),
  );
  return h('td', { class: verdict }, button);
}

function caseRow(row: Row, runs: readonly Run[], view: View): HTMLElement {
  const link = h('a', { href: addressOf({ profile: view.state.profile, case: row.id }) }, row.id);
  const cells = runs.map((run) => cell(row, run, view));
  // Tab reaches one cell a row, and the arrow keys the others.
  cells.find((each) => each.firstChild)?.firstElementChild?.setAttribute('tabindex', '0');
  const heading = h('th', { scope: 'row' }, h('div', {}, row.summary?.title), link);
  return h('tr', { class: row.id === view.state.case ? 'case linked' : 'case' }, heading, cells);
}

function topicScore(rows: readonly Row[], run: Run, view: View): HTMLElement {
  const verdicts = rows.map((row) => cellVerdict(cellOf(row, run, view.state), view.state.profile));
  const [pass = 0, fail = 0, error = 0] = (['pass', 'fail', 'error'] as const).map(
    (verdict) => verdicts.filter((each) => each === verdict).length,
  );
  const judged = pass + fail + error;
  const skips = rows.filter((row) =>
    cellOf(row, run, view.state).some((result) => result[view.state.profile].verdict === 'skip'),
  ).length;
  const overall =
    fail > 0 ? 'fail' : error > 0 ? 'error' : judged > 0 ? 'pass' : verdicts.includes('skip') ? 'skip' : 'unspecified';
  return h(
    'td',
    {
      class: overall,
      title: `${pass} of ${judged} judged cases pass${skips > 0 ? `; ${skips} skipped, on some entries or all` : ''}`,
    },
    MARKS[overall],
    judged > 0 && h('small', {}, `${pass}/${judged}`),
    skipMark(skips),
  );
}

function topicGroup(
  topic: string,
  rows: readonly Row[],
  runs: readonly Run[],
  view: View,
  startsOpen: boolean,
): HTMLElement {
  const toggle = h(
    'button',
    { 'aria-expanded': 'false' },
    topic,
    h('span', { class: 'quiet' }, ` ${count(rows.length, 'case')}`),
  );
  const heading = h(
    'tr',
    { class: 'topic' },
    h('th', { scope: 'rowgroup' }, toggle),
    runs.map((run) => topicScore(rows, run, view)),
  );
  const group = h('tbody', {}, heading);
  const setOpen = (open: boolean): void => {
    toggle.setAttribute('aria-expanded', String(open));
    while (heading.nextSibling) heading.nextSibling.remove();
    if (open) group.append(...rows.map((row) => caseRow(row, runs, view)));
  };
  toggle.addEventListener('click', () => setOpen(!heading.nextSibling));
  setOpen(startsOpen || rows.some(({ id }) => id === view.state.case));
  return group;
}

const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function moveFocus(event: Event): void {
  const move = event instanceof KeyboardEvent && MOVES[event.key];
  const from = event.target instanceof Element && event.target.closest<HTMLTableCellElement>('td, th');
  const rows = from ? from.closest('table')?.rows : undefined;
  if (!move || !from || !rows) return;
  let [row, column] = [from.closest('tr')?.rowIndex ?? 0, from.cellIndex];
  for (;;) {
    const next = rows[(row += move[0])]?.cells[(column += move[1])];
    const control = next?.querySelector<HTMLElement>('button, a');
    if (!next) return;
    if (!control) continue;
    event.preventDefault();
    return control.focus();
  }
}

export function matrix(view: View): HTMLElement[] {
  const { search, verdict, layer, differ } = view.state;
  const runs = shownRuns(view);
  const rows = [...view.rows.values()].filter((row) => isWanted(row, runs, view));
  const startsOpen =
    (Boolean(search || verdict || layer || differ) && rows.length * runs.length <= MOST_CELLS_OPENED) ||
    rows.length <= 30;
  const head = h(
    'thead',
    {},
    h(
      'tr',
      {},
      h('th', { scope: 'col' }, 'Behaviour'),
      runs.map(({ target }) => h('th', { scope: 'col', title: systemOf(target) }, target.name)),
    ),
  );
  const groups = [...groupBy(rows, ({ id }) => topicOf(id))].map(([topic, own]) =>
    topicGroup(topic, own, runs, view, startsOpen),
  );
  return [
    h('h2', { id: 'matrix' }, 'Matrix'),
    h(
      'p',
      { class: 'legend' },
      h('span', { role: 'status', class: 'quiet' }, `${rows.length} of ${count(view.rows.size, 'case')}`),
      VERDICTS.map((each) => badge(each)),
    ),
    h(
      'div',
      { class: 'scroll tall' },
      h('table', { class: 'matrix', 'aria-labelledby': 'matrix', onkeydown: moveFocus }, head, groups),
    ),
  ];
}
