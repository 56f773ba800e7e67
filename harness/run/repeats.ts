import type { Profile } from '../cases/vocabulary.js';
import type { Result } from '../results/schema.js';
import { isRegression } from '../results/tally.js';
import { groupBy, unique } from '../support/collections.js';

/** One result for each entry from the rounds of `--repeat`: the worst, with a note if the verdicts varied. */
export function acrossRepeats(rounds: readonly Result[][], profile: Profile): Result[] {
  if (rounds.length < 2) return rounds[0] ?? [];
  return [...groupBy(rounds.flat(), ({ entry }) => entry).values()].map((repeats) => {
    const worst =
      repeats.find((result) => isRegression(result, profile)) ??
      repeats.find((result) => result[profile].verdict === 'fail') ??
      repeats.find(({ linux }) => linux.verdict === 'fail' || linux.verdict === 'error') ??
      repeats[0];
    const varying = ([profile, 'linux', 'posix'] as const).find(
      (each) => unique(repeats.map((result) => result[each].verdict)).length > 1,
    );
    return varying ? { ...worst, varies: repeats.map((result) => result[varying].verdict) } : worst;
  });
}
