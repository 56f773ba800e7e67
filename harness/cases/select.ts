import { checkArguments, checkOptions } from '../api-arguments.js';
import { type CallFamily, CALLS, type Entry, familiesOf, familyOf } from '../language/vocabulary.js';
import { unique } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { digest } from '../support/files.js';
import { suggestion } from '../support/suggestion.js';
import { count, inWords } from '../support/text.js';
import { allEntries, type Case } from './model.js';
import { type EarlierResults, failedCases, isNegative, matcherOf, refuseIdleExcludes, without } from './narrow.js';

export interface Shard {
  /** Counts from 1. */
  index: number;
  total: number;
}

export interface Selection {
  /** Globs over case ids; a case is chosen if any of them matches. One that starts with "!" excludes instead. */
  filters?: readonly string[];
  /** Globs over the ids of cases to leave out. */
  excludes?: readonly string[];
  /** Only what failed or ended in an error in these results. */
  failedIn?: EarlierResults;
  /** By default select, and whatever a case of the user's own is written for. */
  calls?: readonly CallFamily[];
  /** With every family in `calls`, one may yield nothing, as under `--calls all`. This demands each of them too. */
  eachFamily?: boolean;
  /** Naming an entry of poll or epoll asks for its family. */
  entries?: readonly Entry[];
  shard?: Shard;
  /** Adds the slow cases. In a run it implies `isolate`. */
  thorough?: boolean;
}

/** An entry, a family or a filter that the user named, and what it came to among the chosen cases. */
export interface Named {
  /** As on the command line. */
  name: string;
  entries: Entry[];
  /** For a filter. */
  cases?: string[];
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

function filtersOf({ filters = [] }: Selection): string[] {
  return filters.filter((filter) => !isNegative(filter));
}

function excludesOf({ filters = [], excludes = [] }: Selection): string[] {
  return [...excludes, ...filters.filter(isNegative).map((filter) => filter.slice(1))];
}

/** A misspelt filter beside a good one would leave its cases out unnoticed, so each must match. */
function matching(cases: readonly Case[], filter: string, thorough: boolean): Case[] {
  if (filter === '') throw new InputError('a filter cannot be empty');
  const named = cases.filter(matcherOf(filter));
  const found = named.length > 0 ? runnable(named, `that match ${filter}`) : [];
  if (found.length > 0) return thorough ? found : withoutThorough(found, `match ${filter}`);
  const ids = cases.map(({ id }) => id);
  throw new InputError(`no case matches ${filter}${suggestion(filter, ids)}`);
}

export function familiesNamed({ calls = [], eachFamily }: Pick<Selection, 'calls' | 'eachFamily'>): CallFamily[] {
  const named = CALLS.filter((family) => calls.includes(family));
  return eachFamily || named.length < CALLS.length ? named : [];
}

export function refuseEntriesOfOtherCalls({ calls, entries = [] }: Pick<Selection, 'calls' | 'entries'>): void {
  const stray = calls && entries.find((entry) => !calls.some((family) => family === familyOf(entry)));
  if (stray) throw new InputError(`--entry ${stray} is of the family ${familyOf(stray)}, which --calls leaves out`);
}

/** `chosen` is what `selectCases` gave for the selection, so in a shard a part may be empty. */
export function namedParts(chosen: readonly Case[], selection: Selection): Named[] | undefined {
  const entriesOf = (cases: readonly Case[]): Entry[] => unique(cases.flatMap(({ entries }) => entries));
  const [running, byId] = [entriesOf(chosen), new Map(chosen.map((subject) => [subject.id, [subject]]))];
  const parts = [
    ...unique(selection.entries ?? []).map((entry) => ({
      name: `--entry ${entry}`,
      entries: running.filter((each) => each === entry),
    })),
    ...familiesNamed(selection).map((family) => ({
      name: `--calls ${family}`,
      entries: running.filter((each) => familyOf(each) === family),
    })),
    ...unique(filtersOf(selection)).map((filter) => {
      const cases = byId.get(filter) ?? chosen.filter(matcherOf(filter));
      return { name: `--filter ${filter}`, entries: entriesOf(cases), cases: cases.map(({ id }) => id) };
    }),
  ];
  return parts.length > 0 ? parts : undefined;
}

/** Beside parts that yield something, one that yields nothing would be dropped unnoticed. */
function refuseEmptyParts(chosen: readonly Case[], selection: Selection): void {
  const empty = namedParts(chosen, selection)?.find(({ entries }) => entries.length === 0);
  if (!empty) return;
  const { entries = [], thorough, failedIn } = selection;
  const isExcluding = excludesOf(selection).length > 0;
  if (empty.cases && !isExcluding)
    throw new InputError(`none of the cases of ${empty.name} runs on ${entries.join(' or ')}`);
  const given = {
    '--entry': entries.length,
    '--filter': filtersOf(selection).length,
    '--exclude': isExcluding,
    '--failed-in': failedIn,
  };
  const others = Object.entries(given).flatMap(([option, value]) => (value ? option : []));
  const narrowing = others.filter((option) => !empty.name.startsWith(option));
  throw new InputError(
    `no case is left for ${empty.name}${narrowing.length > 0 ? ` under ${inWords(narrowing)}` : ''}; leave it out, or choose more cases${thorough ? '' : ' (some need --thorough)'}`,
  );
}

/** The same for every shard of one selection, whatever options chose it, and for no other. */
export function nameSelection(cases: readonly Case[], selection: Selection): string {
  const whole = selectCases(cases, { ...selection, shard: undefined });
  const print = digest(...whole.map(({ id, entries }) => `${id} ${entries.join()}`));
  return `${count(whole.length, 'case')} from ${whole[0]?.id} (${print.slice(0, 8)})`;
}

function candidatesOf(loaded: readonly Case[], selection: Selection): readonly Case[] {
  if (!selection.failedIn) return loaded;
  const [filters, excludes] = [filtersOf(selection).map(matcherOf), excludesOf(selection)];
  const isWanted = (id: string): boolean =>
    without([{ id }], excludes).length > 0 && (filters.length === 0 || filters.some((matches) => matches({ id })));
  return failedCases(loaded, selection.failedIn, isWanted);
}

/** Before anything is excluded, and before it is split into shards. */
function askedFor(loaded: readonly Case[], selection: Selection): Case[] {
  const { entries, thorough = false } = selection;
  const filters = filtersOf(selection);
  if (loaded.length === 0) throw new InputError('there are no cases in the files named');
  refuseEntriesOfOtherCalls(selection);
  const cases = candidatesOf(loaded, selection).map((subject) => onCalls(subject, selection));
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
  return chosen;
}

/** A shard holds whole cases, because naming the layer takes all the entries of one. */
export function selectCases(loaded: readonly Case[], selection: Selection = {}): Case[] {
  checkArguments({ cases: loaded });
  checkOptions(selection);
  const { excludes = [], shard } = selection;
  const chosen = without(askedFor(loaded, selection), excludesOf(selection));
  refuseIdleExcludes(loaded, excludes);
  if (chosen.length === 0) throw new InputError('every one of the chosen cases is excluded');
  refuseEmptyParts(chosen, selection);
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

/** How many cases the selection, with all its shards, loses to its own exclusions and to these further ones. */
export function countExcluded(cases: readonly Case[], selection: Selection, further: readonly string[] = []): number {
  const globs = [...excludesOf(selection), ...further];
  if (globs.length === 0) return 0;
  const asked = askedFor(cases, selection);
  return asked.length - without(asked, globs).length;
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
