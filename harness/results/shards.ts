/** Whether the shards of a run add up to the whole. */
import { numbersFrom } from '../language/values.js';
import { groupBy, unique } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { inWords } from '../support/text.js';
import type { Run } from './schema.js';

type Shards = NonNullable<Run['shards']>;

interface ShardProblems {
  missing: string[];
  doubled: string[];
}

export const MISSING_SHARDS = /^shards? .* (is|are) missing$/;

function problemsOfSelection(shards: Shards): ShardProblems {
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

/** Several selections may be joined if each is whole. A shard that names none is taken to be of the only one. */
export function shardProblems(shards: Shards, target: string): ShardProblems {
  if (unique(shards.flatMap(({ selection }) => selection ?? [])).length < 2) return problemsOfSelection(shards);
  const selections = [...groupBy(shards, ({ selection }) => selection).values()];
  const problems = selections.map(problemsOfSelection);
  if (problems.every(({ missing }) => missing.length === 0))
    return { missing: [], doubled: problems.flatMap(({ doubled }) => doubled) };
  const parts = selections.map(
    (own) => `${inWords(own.map(({ index, total }) => `${index}/${total}`))} of ${own[0].selection ?? 'unnamed cases'}`,
  );
  throw new InputError(
    `the shards of ${target} come from different selections: ${parts.join('; ')}. Give every shard the same cases, --filter and --entry`,
  );
}
