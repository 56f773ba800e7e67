/** From results to the exit status, and the reasons for it that no single failure gives. The page uses this too. */
import { inGroup, type Profile, PROFILE_NAMES } from '../language/vocabulary.js';
import { groupBy, unique } from '../support/collections.js';
import { count, inWords } from '../support/text.js';
import { resultsByPart } from './named.js';
import type { NamedPart, Result, Results, Run } from './schema.js';
import { EXIT, failureSignature, isFixed, isJudged, isRegression, lackOf } from './tally.js';

/** Why a run is not green, though no result need have failed. */
export interface Objection {
  label: 'nothing judged' | 'coverage lost' | 'errors' | 'strict';
  text: string;
  status: number;
}

export const NO_RUNS: Objection = {
  label: 'nothing judged',
  text: 'the results hold no run',
  status: EXIT.targetTrouble,
};

function lacksIn(skips: readonly Result[], profile: Profile): string[] {
  return [...groupBy(skips, (result) => lackOf(result[profile]))].map(
    ([lack, { length }]) => `${lack} (${length} skipped)`,
  );
}

function isPartOfSplit({ shards = [] }: Run): boolean {
  return shards.some(({ total }) => unique(shards.map(({ index }) => index)).length < total);
}

function whyNoneIsJudged(results: readonly Result[], profile: Profile): string | undefined {
  if (results.some((result) => isJudged(result[profile].verdict))) return undefined;
  if (results.length === 0) return 'there are no results';
  const byVerdict = groupBy(results, (result) => result[profile].verdict);
  const [skips, open, errors] = (['skip', 'unspecified', 'error'] as const).map((verdict) => byVerdict.get(verdict));
  if (skips?.every(({ coverage }) => coverage === 'accepted')) return undefined;
  return [
    skips && `the target lacks ${inWords(lacksIn(skips, profile), 5)}`,
    open && `${PROFILE_NAMES[profile]} leaves ${count(open.length, 'result')} unspecified`,
    errors && `${count(errors.length, 'result')} ended in an error`,
  ]
    .filter(Boolean)
    .join('; ');
}

function whyPartIsNotJudged(part: NamedPart, own: readonly Result[], run: Run, profile: Profile): string | undefined {
  const { entries, cases } = part;
  // POSIX has no word on a raw entry, which is named there to tell the libc's faults from the kernel's.
  const isWitness = entries.every((entry) => inGroup('raw', entry));
  // A filter may name one case, and a case may rightly be skipped. Its results show that, so it is not dropped.
  if (own.length > 0) return cases ? undefined : whyNoneIsJudged(own, isWitness ? 'linux' : profile);
  const absent = entries.filter((entry) => !run.baseline?.absentEntries?.includes(entry));
  return absent.length > 0 ? `the target lacks ${inWords(absent.map((entry) => `the entry ${entry}`))}` : undefined;
}

/** A shard need not hold its share of anything, so the merged run answers for it. */
function whyNothingIsJudged(run: Run, profile: Profile): string[] {
  if (run.incomplete || isPartOfSplit(run)) return [];
  const ofWhole = whyNoneIsJudged(run.results, profile);
  if (ofWhole) return [ofWhole];
  const resultsOf = resultsByPart(run.results);
  const byReason = groupBy(run.named ?? [], (part) => whyPartIsNotJudged(part, resultsOf(part), run, profile));
  return [...byReason].flatMap(([why, parts]) => {
    const names = parts.map(({ name }) => name);
    return why ? `for ${inWords(names, 5)}, ${why}` : [];
  });
}

/** The hangs, lost wake-ups and lateness that load does not explain, and that did not recur. */
function unconfirmedIn({ results }: Run, profile: Profile): string | undefined {
  const named = results.flatMap(({ case: id, entry, [profile]: { unconfirmed } }) =>
    unconfirmed ? `${id} ${entry} (${failureSignature({ verdict: 'fail', findings: unconfirmed })})` : [],
  );
  return named.length > 0 ? `seen once on a quiet machine, and not again: ${inWords(named, 5)}` : undefined;
}

export function objectionsTo(run: Run, profile: Profile): Objection[] {
  const objections: Objection[] = [];
  const object = (label: Objection['label'], text: string): void =>
    void objections.push({ label, text, status: label === 'strict' ? EXIT.diverges : EXIT.targetTrouble });
  const skips = run.results.filter((result) => result[profile].verdict === 'skip' && result.coverage !== 'accepted');

  for (const why of whyNothingIsJudged(run, profile)) object('nothing judged', why);

  const lost = [
    ...lacksIn(
      skips.filter(({ coverage }) => coverage === 'lost'),
      profile,
    ),
    ...(run.baseline?.lostEntries ?? []).map((entry) => `the entry ${entry}`),
    ...(run.baseline?.lostCases ?? []).map((id) => `the case ${id}`),
  ];
  if (lost.length > 0)
    object(
      'coverage lost',
      `newly missing since the baseline: ${inWords(lost, 20)}; to accept that, run with --update-baseline`,
    );

  const alsoBroken = run.results
    .filter(({ baseline, varies }) => baseline?.status === 'known' && varies?.includes('error'))
    .map((result) => `${result.case} ${result.entry}`);
  if (alsoBroken.length > 0)
    object('errors', `known to fail, but some repeats ended in an error: ${inWords(alsoBroken, 5)}`);

  if (!run.strict) return objections;
  const unconfirmed = unconfirmedIn(run, profile);
  if (unconfirmed) object('strict', unconfirmed);
  const fixed = run.results.filter(isFixed).map((result) => `${result.case} ${result.entry}`);
  if (skips.length > 0) object('strict', `no baseline accepts the lack of ${inWords(lacksIn(skips, profile), 20)}`);
  if (fixed.length > 0) object('strict', `listed in the baseline, but now passing: ${inWords(fixed, 5)}`);
  return objections;
}

export function excludedFrom({ excluded }: Run): string[] {
  return excluded ? [`${count(excluded, 'case')} left out by --exclude or the baseline`] : [];
}

/** What a reader should know of a run, though it does not gate. */
export function notesOn(run: Run, profile: Profile): string[] {
  const unconfirmed = !run.strict && unconfirmedIn(run, profile);
  return [
    ...(unconfirmed ? [`${unconfirmed}; --strict fails on that`] : []),
    ...excludedFrom(run),
    ...(run.notes ?? []),
    ...(run.baseline?.remarks ?? []),
  ];
}

export function leftOutOf(runs: readonly Run[]): string[] {
  const most = Math.max(0, ...runs.map(({ leftOut = 0 }) => leftOut));
  return most > 0 ? [`${count(most, 'slow case')} left out; --thorough adds them`] : [];
}

/** All that a summary has to say of a run beside its counts, the gravest first. */
export function warningsAbout(run: Run, profile: Profile): string[] {
  const { incomplete } = run;
  const missing = incomplete?.missing.length ? `; missing: ${inWords(incomplete.missing, 5)}` : '';
  return [
    ...(incomplete ? [`incomplete: ${incomplete.cause}${missing}`] : []),
    ...objectionsTo(run, profile).map(({ label, text }) => `${label}: ${text}`),
    ...notesOn(run, profile),
  ];
}

export function strictly(results: Results): Results {
  return { ...results, runs: results.runs.map((run) => ({ ...run, strict: true })) };
}

export function exitStatus({ runs, profile }: Results): number {
  const results = runs.flatMap((run) => run.results);
  const objections = runs.length > 0 ? runs.flatMap((run) => objectionsTo(run, profile)) : [NO_RUNS];
  if (results.some((result) => isRegression(result, profile))) return EXIT.diverges;
  if (objections.some(({ status }) => status === EXIT.diverges)) return EXIT.diverges;
  const troubled = runs.some((run) => run.incomplete) || results.some((result) => result[profile].verdict === 'error');
  return troubled || objections.length > 0 ? EXIT.targetTrouble : EXIT.conforms;
}
