/** The first screen: how each target does against Linux and against POSIX. */
import { type Profile, PROFILE_NAMES, PROFILES } from '../../language/vocabulary.js';
import { titleOf } from '../../results/families.js';
import { leftOutOf, NO_RUNS, objectionsTo, warningsAbout } from '../../results/gate.js';
import type { Run } from '../../results/schema.js';
import { systemOf } from '../../results/system.js';
import { tally } from '../../results/tally.js';
import { count } from '../../support/text.js';
import { companyText } from '../explanation.js';
import { h, table } from './dom.js';
import { addressOf } from './state.js';
import { badge, causesOf, type View } from './view.js';

const MOST_IN_COMPANY = 5;

function standing(run: Run, profile: Profile, view: View): HTMLElement {
  const { pass, fail, error, skip } = tally(run.results, profile);
  const counts = [`${pass} pass`, fail > 0 && `${fail} fail`, error > 0 && `${error} error`, skip > 0 && `${skip} skip`]
    .filter(Boolean)
    .join(' · ');
  const failing = (): HTMLElement =>
    h('a', link(run, profile, view), badge('fail', count(causesOf(run, profile, view).length, 'finding')));
  const [objection] = profile === view.results.profile ? objectionsTo(run, profile) : [];
  const settled = pass > 0 ? badge('pass', 'no failure') : badge('skip', 'nothing judged');
  const doubt = objection?.label ?? (error > 0 || run.incomplete ? 'not all judged' : undefined);
  const clean = doubt ? badge('error', doubt) : settled;
  return h(
    'td',
    { 'data-label': PROFILE_NAMES[profile] },
    fail > 0 ? failing() : clean,
    h('span', { class: 'counts' }, counts),
  );
}

function link({ target }: Run, profile: Profile, view: View): Parameters<typeof h>[1] {
  const chosen = { profile, target: target.name };
  const onclick = (event: Event): void => {
    event.preventDefault();
    view.change({ ...chosen, search: '', layer: '', verdict: '', calls: '', differ: '', case: '' });
    document.getElementById('findings')?.focus();
    document.getElementById('findings')?.scrollIntoView();
  };
  return { href: addressOf(chosen), onclick };
}

function warning(about: string, text: string): HTMLElement {
  return h('p', { class: 'warning' }, h('strong', {}, `${about}: `), text);
}

/** Folded, so that on many targets they do not push the table off the first screen. */
function companyNotes(runs: readonly Run[]): HTMLElement | false {
  const notes = runs.map(({ target, results }) =>
    results
      .filter(({ company }) => company)
      .map((result) => warning(target.name, `${result.case} ${result.entry}: ${companyText(result)}`)),
  );
  const total = notes.flat().length;
  const shown = notes.flatMap((own) => own.slice(0, MOST_IN_COMPANY));
  return (
    total > 0 &&
    h(
      'details',
      {},
      h('summary', {}, `${count(total, 'result')} failed in a shared process, and not alone`),
      shown,
      total > shown.length && h('p', { class: 'quiet' }, `${total - shown.length} more did so too.`),
    )
  );
}

export function overview(view: View): HTMLElement {
  const { runs, profile } = view.results;
  const rows = runs.map((run) => {
    const { name } = run.target;
    const system = h('td', { class: 'quiet' }, systemOf(run.target));
    return h(
      'tr',
      {},
      h('th', { scope: 'row' }, h('a', link(run, profile, view), name)),
      PROFILES.map((each) => standing(run, each, view)),
      system,
    );
  });
  return h(
    'header',
    {},
    h('h1', {}, titleOf(view.families)),
    h(
      'p',
      { class: 'quiet' },
      `${count(view.rows.size, 'case')} on ${count(runs.length, 'target')}, each through every entry that the target has. Choose a target to see what it gets wrong. Linux itself departs from POSIX in a few places.`,
    ),
    runs.length === 0 && warning(NO_RUNS.label, NO_RUNS.text),
    runs.flatMap((run) => warningsAbout(run, profile).map((text) => warning(run.target.name, text))),
    companyNotes(runs),
    leftOutOf(runs).map((sentence) => h('p', { class: 'quiet' }, `${sentence}.`)),
    table({ class: 'overview' }, ['Target', 'Against Linux', 'Against POSIX', 'System'], rows),
  );
}
