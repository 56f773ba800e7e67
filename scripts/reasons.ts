/** Gives the new items of a baseline the reason that their like already have. */
import { BaselineFile } from '../harness/baseline/file.js';
import type { Results } from '../harness/index.js';
import { readText } from '../harness/input/yaml.js';
import { divergencesOf } from '../harness/report/divergences.js';
import { unique } from '../harness/support/collections.js';
import { replaceFile } from '../harness/support/files.js';

/**
 * Items are alike if their failures fold into one finding, and a reason spreads only if it is the one that they give.
 * Returns the items that still have none.
 */
export function spreadReasons(path: string, results: Results): string[] {
  const { runs, profile } = results;
  const file = new BaselineFile(readText(path), path);
  for (const { failures } of runs.flatMap((run) => divergencesOf({ ...results, runs: [run] }, profile))) {
    const items = failures.flatMap(
      ({ run, result }) => file.find(result.case, result.entry, profile, run.target.name) ?? [],
    );
    const reasons = unique(items.flatMap(({ reason }) => reason || []));
    if (reasons.length !== 1) continue;
    for (const item of items.filter(({ reason }) => !reason)) {
      item.reason = reasons[0];
      file.set(item, 'reason', item.reason);
    }
  }
  replaceFile(path, file.print());
  return itemsWithoutReason(file);
}

function itemsWithoutReason({ items }: BaselineFile): string[] {
  return [...items.values()]
    .filter(({ reason }) => !reason)
    .map((item) => `${item.case} on ${item.entry}: ${item.observed.join(' or ')}`);
}
