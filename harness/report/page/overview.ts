/** The first screen: how each target does against Linux and against POSIX. */
import { type Profile, PROFILE_NAMES, PROFILES } from '../../cases/vocabulary.js';
import type { Run } from '../../results/schema.js';
import { tally } from '../../results/tally.js';
import { count, inWords } from '../../support/text.js';
import { divergencesOf } from '../divergences.js';
import { h, table } from './dom.js';
import { addressOf } from './state.js';
import { badge, type View } from './view.js';

function standing(run: Run, profile: Profile, view: View): HTMLElement {
  const { pass, fail, error, skip } = tally(run.results, profile);
  const counts = [`${pass} pass`, fail > 0 && `${fail} fail`, error > 0 && `${error} error`, skip > 0 && `${skip} skip`]
    .filter(Boolean)
    .join(' · ');
  const failing = (): HTMLElement =>
    h('a', link(run, profile, view), badge('fail', count(divergencesOf([run], profile).length, 'finding')));
  const clean =
    error > 0 || run.incomplete
      ? badge('error', 'not all judged')
      : pass > 0
        ? badge('pass', 'no failure')
        : badge('skip', 'nothing judged');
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
    view.change({ ...chosen, search: '', layer: '', verdict: '', differ: '', case: '' });
    document.getElementById('findings')?.focus();
    document.getElementById('findings')?.scrollIntoView();
  };
  return { href: addressOf(chosen), onclick };
}

function warnings({ target, incomplete, notes = [] }: Run): HTMLElement[] {
  const missing = incomplete?.missing.length ? ` Missing: ${inWords(incomplete.missing, 5)}.` : '';
  const texts = [...(incomplete ? [`incomplete: ${incomplete.cause}.${missing}`] : []), ...notes];
  return texts.map((text) => h('p', { class: 'warning' }, h('strong', {}, `${target.name}: `), text));
}

export function overview(view: View): HTMLElement {
  const { runs, profile } = view.results;
  const rows = runs.map((run) => {
    const { name, kernel, libc, architecture } = run.target;
    const system = h('td', { class: 'quiet' }, [kernel, libc, architecture].filter(Boolean).join(' · '));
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
    h('h1', {}, 'select() conformance'),
    h(
      'p',
      { class: 'quiet' },
      `${count(view.rows.size, 'case')} on ${count(runs.length, 'target')}, each through every entry that the target has. Choose a target to see what it gets wrong. Linux itself departs from POSIX in a few places.`,
    ),
    runs.flatMap(warnings),
    table({ class: 'overview' }, ['Target', 'Against Linux', 'Against POSIX', 'System'], rows),
  );
}
