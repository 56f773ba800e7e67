/** Takes cases out of a selection: those that are excluded, and those that did not fail in an earlier run. */
import picomatch from 'picomatch';
import type { Profile } from '../language/vocabulary.js';
import { groupBy } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { suggestion } from '../support/suggestion.js';
import { inWords } from '../support/text.js';
import { allEntries, type Case } from './model.js';

/** As much of a results file as says what failed. */
export interface EarlierResults {
  profile: Profile;
  runs: { results: ({ case: string; entry: string } & Record<Profile, { verdict: string }>)[] }[];
}

export function matcherOf(glob: string): (subject: { id: string }) => boolean {
  const matches = picomatch(glob, { dot: true });
  return ({ id }) => id === glob || matches(id);
}

/** "!(a|b)" is a pattern of its own, and "!!a" is "a". */
export function isNegative(filter: string): boolean {
  return /^![^!(]/.test(filter);
}

export function without<Item extends { id: string }>(cases: readonly Item[], globs: readonly string[]): Item[] {
  const matchers = globs.filter(Boolean).map(matcherOf);
  return cases.filter((subject) => !matchers.some((matches) => matches(subject)));
}

/** A misspelt one would let the case run that it was meant to keep from the target. */
export function refuseIdleExcludes(loaded: readonly Case[], excludes: readonly string[]): void {
  const idle = excludes.find((glob) => glob === '' || !loaded.some(matcherOf(glob)));
  if (idle === undefined) return;
  const ids = loaded.map(({ id }) => id);
  throw new InputError(`no case matches --exclude ${idle || "''"}${suggestion(idle, ids)}`);
}

/**
 * The cases that failed or ended in an error on any target, each on just the entries where it did. One that is not
 * loaded is refused, unless `isWanted` says that the user has left it out anyway.
 */
export function failedCases(
  loaded: readonly Case[],
  earlier: EarlierResults,
  isWanted: (id: string) => boolean,
): Case[] {
  const { runs, profile } = earlier;
  const failed = groupBy(
    runs.flatMap(({ results }) => results.filter((result) => ['fail', 'error'].includes(result[profile].verdict))),
    (result) => result.case,
  );
  if (failed.size === 0) throw new InputError('--failed-in: nothing failed or ended in an error in those results');
  const ids = new Set(loaded.map(({ id }) => id));
  const absent = [...failed.keys()].filter((id) => !ids.has(id) && isWanted(id));
  if (absent.length > 0)
    throw new InputError(`--failed-in: the cases given lack ${inWords(absent, 3)}; name the files of that run`);
  return loaded.flatMap((subject) => {
    const entries = allEntries(subject).filter((entry) => failed.get(subject.id)?.some((each) => each.entry === entry));
    // It was run before, so it needs neither --calls nor --thorough.
    return entries.length > 0 ? { ...subject, entries, optionalEntries: undefined, thorough: undefined } : [];
  });
}
