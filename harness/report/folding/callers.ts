/** Which calls a heading should name. */
import { familiesOf, familyOf } from '../../calls/entries.js';
import type { CallFamily } from '../../calls/entry.js';
import { familiesIn } from '../../results/families.js';
import type { Result, Run } from '../../results/schema.js';
import { groupBy, unique } from '../../support/collections.js';
import type { Cause } from './causes.js';
import { casesOf } from './example.js';

const indexes = new WeakMap<Run, { byCase: Map<string, Result[]>; families: CallFamily[] }>();

/** Kept, since a run has thousands of results and every finding asks. */
function indexOf(run: Run): NonNullable<ReturnType<typeof indexes.get>> {
  const index = indexes.get(run) ?? {
    byCase: groupBy(run.results, (result) => result.case),
    families: familiesIn([run]),
  };
  indexes.set(run, index);
  return index;
}

/** All that the first run has for the cause's cases, through any entry. */
function siblingsOf(cause: Cause): Result[] {
  const { byCase } = indexOf(cause[0].run);
  return casesOf(cause).flatMap((id) => byCase.get(id) ?? []);
}

function entriesOf(cause: Cause): string[] {
  return unique(cause.map(({ result }) => result.entry));
}

/** The one function that fails, where the same cases pass or fail otherwise through another of its family. */
export function functionOf(cause: Cause): string | undefined {
  const entries = entriesOf(cause);
  const functions = entries.filter((each) => !each.startsWith('sys_'));
  const [entry = '', ...others] = functions.length > 0 ? functions : entries;
  if (others.length > 0 || familiesOf(entries).length > 1) return undefined;
  const isSibling = (each: Result): boolean =>
    !entries.includes(each.entry) && familyOf(each.entry) === familyOf(entry) && each.linux.verdict !== 'skip';
  return siblingsOf(cause).some(isSibling) ? entry : undefined;
}

/** The families that have the fault, if that tells the reader anything. */
export function familiesToName(cause: Cause): CallFamily[] {
  const own = familiesOf(entriesOf(cause));
  const ran = unique(unique(cause.map(({ run }) => run)).flatMap((run) => indexOf(run).families));
  if (own.length === 1) return ran.join() === 'select' ? [] : own;
  const others = siblingsOf(cause).filter(({ entry }) => !own.some((family) => family === familyOf(entry)));
  // The third family may have the fault too, behind another one.
  return others.length > 0 && others.every(({ linux }) => linux.verdict === 'pass') ? own : [];
}
