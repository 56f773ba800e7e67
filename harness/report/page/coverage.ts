import { familyOf } from '../../calls/entries.js';
import { coverageOf } from '../../cases/coverage.js';
import { callsOf } from '../../results/families.js';
import { groupBy } from '../../support/collections.js';
import { count } from '../../support/text.js';
import { h, lazyDetails, table } from './dom.js';
import { addressOf } from './state.js';
import { badge, type View } from './view.js';

const LINUX_PAGES = new Map([
  ['select', 'select(2)'],
  ['poll', 'poll(2)'],
  ['epoll', 'epoll(7)'],
]);

function listName(source: string, calls: string): string {
  return source === 'posix' ? `POSIX's ${calls}()` : `${LINUX_PAGES.get(calls) ?? calls} and Linux`;
}

export function coverage({ results, rows }: View): HTMLElement {
  // A requirement of one family is not covered by a case that ran only through another.
  const casesThrough = (calls: string): typeof results.cases =>
    results.cases.filter(({ id }) =>
      results.runs.some((run) =>
        rows
          .get(id)
          ?.cells.get(run)
          ?.some(({ entry }) => familyOf(entry) === calls),
      ),
    );
  const lists = [...groupBy(results.requirements, (each) => listName(each.source, callsOf(each)))].flatMap(
    ([name, listed]) => {
      const cases = casesThrough(callsOf(listed[0]));
      if (cases.length === 0) return [];
      const own = coverageOf(listed, cases);
      const amount = (status: string): number => own.filter((each) => each.status === status).length;
      const title = `${name}: ${amount('covered')} of ${own.length - amount('untestable')} testable requirements have a case here; ${amount('untestable')} cannot be observed`;
      const row = ({
        requirement: { id, section, text, untestable },
        cases,
        status,
      }: (typeof own)[number]): HTMLElement => {
        const link = h(
          'a',
          {
            href: addressOf({ search: id }),
            onclick: () => setTimeout(() => document.getElementById('matrix')?.scrollIntoView(), 0),
          },
          count(cases.length, 'case'),
        );
        const state =
          status === 'covered' ? link : status === 'missing' ? badge('skip', 'none in this run') : untestable;
        return h(
          'tr',
          {},
          h('th', { scope: 'row' }, h('code', {}, id)),
          h('td', {}, `${text} (${section})`),
          h('td', {}, state),
        );
      };
      return lazyDetails({}, title, () => table({ class: 'plain' }, ['Requirement', 'Claim', 'Cases'], own.map(row)));
    },
  );
  return h(
    'section',
    {},
    h('h2', { id: 'coverage' }, 'Requirement coverage'),
    lists.length > 0 ? lists : h('p', { class: 'quiet' }, 'These results list no requirements.'),
  );
}

export function targetFacts({ results }: View): HTMLElement {
  const items = results.runs.map(
    ({ target: { name, version, kernel, libc, architecture, compiler, launcher, entries, capabilities } }) => {
      const facts = Object.entries({
        version,
        kernel,
        libc,
        architecture,
        compiler,
        launcher,
        entries: entries?.join(', '),
        capabilities: capabilities?.join(', '),
      });
      return lazyDetails({}, name, () =>
        h(
          'dl',
          {},
          facts.map(([term, value]) => value && [h('dt', {}, term), h('dd', {}, value)]),
        ),
      );
    },
  );
  return h('section', {}, h('h2', { id: 'targets' }, 'Targets'), items);
}
