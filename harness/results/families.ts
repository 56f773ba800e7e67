/** Which families of calls some results speak of. The report page uses this too. */
import { familiesOf, familyOf } from '../calls/entries.js';
import type { CallFamily } from '../calls/entry.js';
import type { Profile } from '../language/vocabulary.js';
import { inWords } from '../support/text.js';
import type { Result, Results, Run } from './schema.js';

type Requirement = Results['requirements'][number];

export function familiesIn(runs: readonly Run[]): CallFamily[] {
  const entries = new Set<string>();
  for (const { results } of runs) for (const { entry } of results) entries.add(entry);
  return familiesOf([...entries]);
}

export function titleOf(families: readonly CallFamily[]): string {
  // epoll is no one function.
  const names = families.map((family) => (family === 'epoll' ? family : `${family}()`));
  return `${inWords(names) || 'select()'} conformance`;
}

export function callsOf({ calls = 'select' }: Requirement): string {
  return calls;
}

/** Those of the result's own family. Failing that, select's, which also say what descriptors and signals do. */
export function requirementsFor(result: Result, all: readonly Requirement[], profile?: Profile): Requirement[] {
  const covered = result.covers.flatMap((id) => all.find((each) => each.id === id) ?? []);
  const under = (standard: Profile): Requirement[] => {
    const listed = covered.filter(({ id }) => id.startsWith('posix.') === (standard === 'posix'));
    const own = listed.filter((each) => callsOf(each) === familyOf(result.entry));
    return own.length > 0 || standard === 'posix' ? own : listed.filter((each) => callsOf(each) === 'select');
  };
  return profile ? under(profile) : [...under('linux'), ...under('posix')];
}
