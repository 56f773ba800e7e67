/** Joins results files: shards of one target become one run, and other targets stand beside it. */
import { numbersFrom } from '../cases/values.js';
import { groupBy, unique } from '../support/collections.js';
import { count, inWords } from '../support/text.js';
import type { Result, Results, Run } from './schema.js';

function firstOfEach<Item extends { id: string }>(items: readonly Item[]): Item[] {
  return [...groupBy(items, ({ id }) => id).values()].map(([first]) => first);
}

function shardProblems(shards: NonNullable<Run['shards']>): { missing: string[]; doubled: string[] } {
  const splits = groupBy(shards, ({ total }) => total);
  const missing: string[] = [];
  const doubled =
    splits.size > 1 ? [`the shards come from different splits, of ${inWords([...splits.keys()].map(String))}`] : [];
  for (const [total, present] of splits) {
    const copies = groupBy(present, ({ index }) => index);
    const absent = numbersFrom(1, total)
      .filter((index) => !copies.has(index))
      .map((index) => `${index}/${total}`);
    if (absent.length > 0)
      missing.push(absent.length > 1 ? `shards ${inWords(absent, 20)} are missing` : `shard ${absent[0]} is missing`);
    for (const [index, { length }] of copies) if (length > 1) doubled.push(`shard ${index}/${total} is doubled`);
  }
  return { missing, doubled };
}

const MISSING_SHARDS = /^shards? .* (is|are) missing$/;

function joinRuns(runs: readonly [Run, ...Run[]]): Run {
  const shards = runs.flatMap((run) => run.shards ?? []);
  const { missing, doubled } = shardProblems(shards);
  const copies = [
    ...groupBy(
      runs.flatMap((run) => run.results),
      (result) => `${result.case} ${result.entry}`,
    ).values(),
  ];
  const repeated = copies.filter(({ length }) => length > 1).length;
  const fails = (result: Result): boolean => result.linux.verdict === 'fail';
  const notes = [...runs.flatMap((run) => run.notes ?? []), ...doubled];
  if (repeated > 0)
    notes.push(`${count(repeated, 'result')} came more than once; of each, a failing copy is kept if there is one`);
  // What an earlier merge found missing is worked out afresh.
  const earlierCauses = runs
    .flatMap((run) => run.incomplete?.cause.split('; ') ?? [])
    .filter((cause) => !MISSING_SHARDS.test(cause));
  const causes = unique([...earlierCauses, ...missing]);
  return {
    target: runs[0].target,
    shards: shards.length > 0 ? shards : undefined,
    incomplete:
      causes.length > 0
        ? { cause: causes.join('; '), missing: runs.flatMap((run) => run.incomplete?.missing ?? []) }
        : undefined,
    notes: notes.length > 0 ? unique(notes) : undefined,
    results: copies.map(
      (same) => same.find(fails) ?? same.find((result) => result.posix.verdict === 'fail') ?? same[0],
    ),
  };
}

/** Two targets may bear one name, as two `--cc` runs do. What they were built and launched with tells them apart. */
function identityOf({ target }: Run): string {
  return JSON.stringify([target.name, target.flags, target.libc, target.architecture]);
}

export function mergeResults(files: readonly Results[]): Results {
  const joined = [
    ...groupBy(
      files.flatMap(({ runs }) => runs),
      identityOf,
    ).values(),
  ].map(joinRuns);
  const runs = joined.map((run, at) => {
    const namesakes = joined.slice(0, at).filter(({ target }) => target.name === run.target.name).length;
    return namesakes > 0 ? { ...run, target: { ...run.target, name: `${run.target.name} (${namesakes + 1})` } } : run;
  });
  return {
    format: 1,
    profile: files[0]?.profile ?? 'linux',
    runs,
    cases: firstOfEach(files.flatMap(({ cases }) => cases)),
    requirements: firstOfEach(files.flatMap(({ requirements }) => requirements)),
  };
}
