import picomatch from 'picomatch';
import { checkArguments, checkOptions } from '../support/arguments.js';
import { InputError } from '../support/errors.js';
import { digest } from '../support/files.js';
import { suggestion } from '../support/suggestion.js';
import { count } from '../support/text.js';
import { allEntries, type Case } from './model.js';
import { type CallFamily, type Entry, familiesOf, familyOf } from './vocabulary.js';

export interface Shard {
  /** Counts from 1. */
  index: number;
  total: number;
}

export interface Selection {
  /** Globs over case ids; a case is chosen if any of them matches. */
  filters?: readonly string[];
  /** By default select, and whatever a case of the user's own is written for. */
  calls?: readonly CallFamily[];
  /** Naming an entry of poll or epoll asks for its family. */
  entries?: readonly Entry[];
  shard?: Shard;
  /** Adds the slow cases. In a run it implies `isolate`. */
  thorough?: boolean;
}

function withoutThorough(cases: readonly Case[], which: string): Case[] {
  const quick = cases.filter(({ thorough }) => !thorough);
  if (quick.length > 0) return quick;
  throw new InputError(`only thorough cases ${which}; add --thorough`);
}

/** The case with the entries of the calls that are asked for, which may be none. */
function onCalls(subject: Case, { calls, entries }: Selection): Case {
  if (!calls && !entries) return subject;
  const isAsked = (entry: Entry): boolean =>
    calls
      ? calls.some((family) => family === familyOf(entry))
      : subject.entries.includes(entry) || Boolean(entries?.includes(entry));
  const all = allEntries(subject);
  return { ...subject, entries: all.filter(isAsked), optionalEntries: all.filter((entry) => !isAsked(entry)) };
}

function forOtherCalls(cases: readonly Case[], which: string): InputError {
  const families = familiesOf(cases.flatMap(allEntries));
  return new InputError(`the cases ${which} are for ${families.join(' and ')}; add --calls ${families.join(',')}`);
}

function runnable(cases: readonly Case[], which: string): Case[] {
  const withEntries = cases.filter(({ entries }) => entries.length > 0);
  if (withEntries.length === 0) throw forOtherCalls(cases, which);
  return withEntries;
}

/** A misspelt filter beside a good one would leave its cases out unnoticed, so each must match. */
function matching(cases: readonly Case[], filter: string, thorough: boolean): Case[] {
  if (filter === '') throw new InputError('a filter cannot be empty');
  const matches = picomatch(filter, { dot: true });
  const named = cases.filter(({ id }) => id === filter || matches(id));
  const found = named.length > 0 ? runnable(named, `that match ${filter}`) : [];
  if (found.length > 0) return thorough ? found : withoutThorough(found, `match ${filter}`);
  const ids = cases.map(({ id }) => id);
  throw new InputError(`no case matches ${filter}${suggestion(filter, ids)}`);
}

/** The same for every shard of one selection, whatever options chose it, and for no other. */
export function nameSelection(cases: readonly Case[], selection: Selection): string {
  const whole = selectCases(cases, { ...selection, shard: undefined });
  const print = digest(...whole.map(({ id, entries }) => `${id} ${entries.join()}`));
  return `${count(whole.length, 'case')} from ${whole[0]?.id} (${print.slice(0, 8)})`;
}

/** A shard holds whole cases, because naming the layer takes all the entries of one. */
export function selectCases(loaded: readonly Case[], selection: Selection = {}): Case[] {
  checkArguments({ cases: loaded });
  checkOptions(selection);
  const { filters = [], entries, shard, thorough = false } = selection;
  if (loaded.length === 0) throw new InputError('there are no cases in the files named');
  const cases = loaded.map((subject) => onCalls(subject, selection));
  const usable = runnable(cases, 'in the files named');
  // A script may name hundreds of cases one by one.
  const byId = new Map(usable.filter((each) => thorough || !each.thorough).map((each) => [each.id, each]));
  const matched = new Set(filters.flatMap((filter) => byId.get(filter) ?? matching(cases, filter, thorough)));
  const offered = thorough ? usable : withoutThorough(usable, 'are in the files named');
  const filtered = filters.length > 0 ? offered.filter((subject) => matched.has(subject)) : offered;
  const chosen = filtered
    .map((subject) =>
      entries ? { ...subject, entries: subject.entries.filter((entry) => entries.includes(entry)) } : subject,
    )
    .filter((subject) => subject.entries.length > 0);
  if (chosen.length === 0) throw new InputError(`none of the chosen cases runs on ${entries?.join(' or ')}`);
  if (!shard) return chosen;
  if (shard.index > chosen.length)
    throw new InputError(`shard ${shard.index}/${shard.total} matches nothing: only ${chosen.length} chosen`);
  return chosen.filter((_subject, index) => index % shard.total === shard.index - 1);
}

/** How many more cases the selection, with all its shards, would hold if it were thorough. */
export function countLeftOut(cases: readonly Case[], selection: Selection): number {
  if (selection.thorough) return 0;
  return selectCases(cases, { ...selection, shard: undefined, thorough: true }).filter(({ thorough }) => thorough)
    .length;
}

export function findCase(cases: readonly Case[], id: string): Case {
  const found = cases.find((subject) => subject.id === id);
  if (!found)
    throw new InputError(
      `no case is named "${id}"${suggestion(
        id,
        cases.map((subject) => subject.id),
      )}`,
    );
  return found;
}
