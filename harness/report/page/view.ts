/** The results arranged for the page, and what its parts share. */
import { familyOf } from '../../calls/entries.js';
import type { CallFamily } from '../../calls/entry.js';
import type { Cause } from '../../findings/causes.js';
import { causesOn, type Finding, findingsFrom } from '../../findings/findings.js';
import type { Profile } from '../../language/vocabulary.js';
import type { CaseSummary, Result, Results, Run, Verdict } from '../../results/schema.js';
import { groupBy, unique } from '../../support/collections.js';
import { h } from './dom.js';
import type { State } from './state.js';

export interface Row {
  id: string;
  summary?: CaseSummary;
  /** Lower case, for searching. */
  text: string;
  cells: Map<Run, Result[]>;
}

export interface View {
  results: Results;
  families: CallFamily[];
  rows: Map<string, Row>;
  state: State;
  change: (changes: Partial<State>) => void;
  openCell: (caseId: string, run: Run) => void;
}

export function rowsOf({ runs, cases }: Results): Map<string, Row> {
  const summaries = new Map(cases.map((summary) => [summary.id, summary]));
  const byRun = runs.map((run) => ({ run, byCase: groupBy(run.results, (result) => result.case) }));
  const ran = new Set(byRun.flatMap(({ byCase }) => [...byCase.keys()]));
  const ids = unique([...summaries.keys(), ...ran]).filter((id) => ran.has(id));
  return new Map(
    ids.map((id) => {
      const summary = summaries.get(id);
      const text = [id, summary?.title, ...(summary?.covers ?? [])].join(' ').toLowerCase();
      return [id, { id, summary, text, cells: new Map(byRun.map(({ run, byCase }) => [run, byCase.get(id) ?? []])) }];
    }),
  );
}

export function isOfChosenCalls({ entry }: Result, { calls }: State): boolean {
  return !calls || familyOf(entry) === calls;
}

export function cellOf(row: Row, run: Run, state: State): Result[] {
  const results = row.cells.get(run) ?? [];
  return state.calls ? results.filter((result) => isOfChosenCalls(result, state)) : results;
}

const WORST_FIRST: Verdict[] = ['fail', 'error', 'pass', 'skip', 'unspecified'];

/** A cell holds every entry of a case, and shows the worst. */
export function cellVerdict(results: readonly Result[], profile: Profile): Verdict | undefined {
  return WORST_FIRST.find((verdict) => results.some((result) => result[profile].verdict === verdict));
}

export const MARKS: Record<Verdict, string> = { pass: '✓', fail: '✗', error: '!', skip: '○', unspecified: '–' };

export function badge(verdict: Verdict, text: string = verdict): HTMLElement {
  return h('span', { class: `badge ${verdict}` }, h('span', { 'aria-hidden': 'true' }, `${MARKS[verdict]} `), text);
}

export function shownRuns({ results, state }: View): Run[] {
  const chosen = results.runs.filter(({ target }) => target.name === state.target);
  return chosen.length > 0 ? chosen : results.runs;
}

const causes = { linux: new Map<Run, Cause[]>(), posix: new Map<Run, Cause[]>() };

/** Kept, since the overview counts them and every list of findings starts from them. */
export function causesOf(run: Run, profile: Profile, { results }: View): Cause[] {
  const own = causes[profile].get(run) ?? causesOn(run, results, profile);
  causes[profile].set(run, own);
  return own;
}

const folded = new Map<string, Finding[]>();

/** Kept, since every key typed in the search box draws the findings again. */
export function findingsOn(runs: Run[], profile: Profile, view: View): Finding[] {
  const { results } = view;
  const key = `${profile} ${runs.map((run) => results.runs.indexOf(run)).join()}`;
  const findings =
    folded.get(key) ??
    findingsFrom(
      runs.flatMap((run) => causesOf(run, profile, view)),
      results,
      profile,
    );
  folded.set(key, findings);
  return findings;
}

export function matchesSearch(text: string, { search }: State): boolean {
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}
