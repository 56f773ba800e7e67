/** Puts the parts of the page together, and keeps them in step with the address. */
import { familiesIn } from '../../results/families.js';
import type { Results } from '../../results/schema.js';
import { controls } from './controls.js';
import { coverage, targetFacts } from './coverage.js';
import { cellDetail } from './detail.js';
import { h } from './dom.js';
import { findings } from './findings.js';
import { matrix } from './matrix.js';
import { oversleep } from './oversleep.js';
import { overview } from './overview.js';
import { sideBySide } from './side-by-side.js';
import { addressOf, readState, type State } from './state.js';
import { rowsOf, type View } from './view.js';

export function show(results: Results): void {
  const dialog = h('dialog', { 'aria-labelledby': 'cell-title' });
  const findingsSection = h('section');
  const matrixSection = h('section');
  const statesSection = h('section');

  function remember(changes: Partial<State>): void {
    view.state = { ...view.state, ...changes };
    history.replaceState(null, '', addressOf(view.state));
  }

  const view: View = {
    results,
    families: familiesIn(results.runs),
    rows: rowsOf(results),
    state: readState(results.profile),
    change(changes) {
      remember(changes);
      redraw();
    },
    openCell(caseId, run) {
      const row = view.rows.get(caseId);
      if (!row) return;
      remember({ case: caseId, on: run.target.name });
      dialog.replaceChildren(
        h('button', { class: 'close', onclick: () => dialog.close() }, 'Close'),
        ...cellDetail(row, run, view),
      );
      if (!dialog.open) dialog.showModal();
      dialog.scrollTop = 0;
    },
  };

  const [form, refreshForm] = controls(view);

  function redraw(): void {
    refreshForm();
    findingsSection.replaceChildren(...findings(view));
    matrixSection.replaceChildren(...matrix(view));
    statesSection.replaceChildren(...sideBySide(view));
  }

  function followAddress(): void {
    view.state = readState(results.profile);
    redraw();
    const link = document.querySelector<HTMLElement>('.linked a');
    link?.scrollIntoView({ block: 'center' });
    link?.focus({ preventScroll: true });
    const run = results.runs.find(({ target }) => target.name === view.state.on);
    if (run) view.openCell(view.state.case, run);
    else dialog.close();
  }

  dialog.addEventListener('close', () => dialog.open || remember({ on: '' }));
  dialog.addEventListener('click', ({ target, clientX, clientY }) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    if (target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom)) dialog.close();
  });
  addEventListener('hashchange', followAddress);

  document.body.append(
    overview(view),
    h(
      'main',
      {},
      form,
      findingsSection,
      matrixSection,
      statesSection,
      oversleep(view),
      coverage(view),
      targetFacts(view),
    ),
    dialog,
  );
  followAddress();
}
