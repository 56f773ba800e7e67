/** Joins results files: shards of one target become one run, and other targets stand beside it. */
import { checkArguments, checkOptions } from '../api-arguments.js';
import type { Profile } from '../language/vocabulary.js';
import { groupBy, unique } from '../support/collections.js';
import { count } from '../support/text.js';
import { familiesIn } from './families.js';
import { joinParts } from './named.js';
import type { CaseSummary, Results, Run } from './schema.js';
import { MISSING_SHARDS, shardProblems } from './shards.js';
import { worstOf } from './worst.js';

function firstOfEach<Item extends { id: string }>(items: readonly Item[]): Item[] {
  return [...groupBy(items, ({ id }) => id).values()].map(([first]) => first);
}

/** A file says what is expected of the families that it ran, and no more. */
function withAllExpectations(summary: CaseSummary, same: readonly CaseSummary[]): CaseSummary {
  const steps = summary.steps.map((step, at) => {
    const twins = same.flatMap(({ steps: others }) => (others[at]?.text === step.text ? others[at] : []));
    const joined = (standard: Profile | 'manual'): string | undefined => {
      const texts = unique(twins.flatMap((twin) => twin[standard] ?? []));
      const fullest = texts.filter((text) => !texts.some((other) => other !== text && other.includes(text)));
      return fullest.join('; through other calls, ') || undefined;
    };
    if (
      twins.every(({ linux, posix, manual }) => linux === step.linux && posix === step.posix && manual === step.manual)
    )
      return step;
    return { ...step, linux: joined('linux'), posix: joined('posix'), manual: joined('manual') };
  });
  return { ...summary, steps };
}

/** More is recorded of a case where it failed. */
function fullestOfEach(cases: readonly CaseSummary[]): CaseSummary[] {
  return [...groupBy(cases, ({ id }) => id).values()].map((same) =>
    withAllExpectations(same.find(({ descriptors }) => descriptors) ?? same[0], same),
  );
}

function joinRuns(runs: readonly [Run, ...Run[]], profile: Profile): Run {
  const gathered = (textsOf: (run: Run) => string[] | undefined, more: string[] = []): string[] | undefined => {
    const texts = unique([...runs.flatMap((run) => textsOf(run) ?? []), ...more]);
    return texts.length > 0 ? texts : undefined;
  };
  const versions = gathered(({ target }) => target.version?.split(' or '));
  const shards = runs.flatMap((run) => run.shards ?? []);
  const { missing, doubled } = shardProblems(shards, runs[0].target.name);
  const copies = [
    ...groupBy(
      runs.flatMap((run) => run.results),
      (result) => `${result.case} ${result.entry}`,
    ).values(),
  ];
  const repeated = copies.filter(({ length }) => length > 1).length;
  if (repeated > 0) doubled.push(`${count(repeated, 'result')} came more than once; of each, the worst copy is kept`);
  // What an earlier merge found missing is worked out afresh.
  const causes = gathered(
    (run) => run.incomplete?.cause.split('; ').filter((cause) => !MISSING_SHARDS.test(cause)),
    missing,
  );
  const [entries, lacks] = [gathered(({ target }) => target.entries), gathered(({ target }) => target.lacks)];
  const whole = runs.filter(({ everyCase }) => everyCase);
  return {
    target: {
      ...runs[0].target,
      // Shards may have run on machines with different versions.
      ...(versions && { version: versions.join(' or ') }),
      // Each run speaks only of the families that it was asked for.
      ...(entries && { entries }),
      ...(lacks && { lacks }),
    },
    shards: shards.length > 0 ? shards : undefined,
    everyCase: (whole.length > 0 && familiesIn(whole).length === familiesIn(runs).length) || undefined,
    named: joinParts(runs.flatMap(({ named = [] }) => named)),
    excluded: runs.reduce((most, { excluded = 0 }) => Math.max(most, excluded), 0) || undefined,
    leftOut: runs.reduce((most, { leftOut = 0 }) => Math.max(most, leftOut), 0) || undefined,
    repeats: runs.reduce((most, { repeats = 0 }) => Math.max(most, repeats), 0) || undefined,
    strict: runs.some(({ strict }) => strict) || undefined,
    incomplete: causes && { cause: causes.join('; '), missing: gathered((run) => run.incomplete?.missing) ?? [] },
    notes: gathered((run) => run.notes, doubled),
    baseline: runs.some(({ baseline }) => baseline)
      ? {
          lostEntries: gathered((run) => run.baseline?.lostEntries),
          lostCases: gathered((run) => run.baseline?.lostCases),
          absentEntries: gathered((run) => run.baseline?.absentEntries),
          remarks: gathered((run) => run.baseline?.remarks),
        }
      : undefined,
    results: copies.map((same) => worstOf(same, profile)),
  };
}

/** Two targets may bear one name, as two `--cc` runs do. What they were built and launched with tells them apart. */
function identityOf({ target }: Run): string {
  const { name, flags, kernel, libc, architecture, compiler, launcher } = target;
  // The flags name a file of targets, but not what it held.
  const defined = flags?.includes('--targets') && [compiler?.replace(/ \(.*/, ''), launcher];
  return JSON.stringify([name, flags, kernel?.split(' ')[0], libc, architecture, defined]);
}

/** A known failure, and the forms of a failure, belong to the profile that the run was gated on. */
function runsUnder(file: Results, profile: Profile): Run[] {
  if (file.profile === profile) return file.runs;
  return file.runs.map((run) => ({
    ...run,
    results: run.results.map((result) => ({
      ...result,
      baseline: undefined,
      forms: undefined,
      intermittent: undefined,
    })),
  }));
}

/** The profile is by default the one that the files share, or else linux. */
export function mergeResults(files: readonly Results[], chosenProfile?: Profile): Results {
  checkArguments({ files });
  checkOptions({ profile: chosenProfile });
  const shared = files.every((file) => file.profile === files[0]?.profile) ? files[0]?.profile : undefined;
  const profile = chosenProfile ?? shared ?? 'linux';
  const joined = [
    ...groupBy(
      files.flatMap((file) => runsUnder(file, profile)),
      identityOf,
    ).values(),
  ].map((same) => joinRuns(same, profile));
  const runs = joined.map((run, at) => {
    const namesakes = joined.slice(0, at).filter(({ target }) => target.name === run.target.name).length;
    return namesakes > 0 ? { ...run, target: { ...run.target, name: `${run.target.name} (${namesakes + 1})` } } : run;
  });
  const reproducers = groupBy(
    files.flatMap((file) => file.reproducers ?? []),
    ({ command }) => command,
  );
  return {
    format: 1,
    profile,
    runs,
    cases: fullestOfEach(files.flatMap(({ cases }) => cases)),
    requirements: firstOfEach(files.flatMap(({ requirements }) => requirements)),
    ...(reproducers.size > 0 && { reproducers: [...reproducers.values()].map(([first]) => first) }),
  };
}
