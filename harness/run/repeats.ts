import type { Profile } from '../cases/vocabulary.js';
import type { Result } from '../results/schema.js';
import { formsOf } from '../results/tally.js';
import { worstOf } from '../results/worst.js';
import { groupBy, unique } from '../support/collections.js';

/** One result for each entry from the rounds of `--repeat`: the worst, with a note of what varied. */
export function acrossRepeats(rounds: readonly Result[][], profile: Profile): Result[] {
  if (rounds.length < 2) return rounds[0] ?? [];
  return [...groupBy(rounds.flat(), ({ entry }) => entry).values()].map((repeats) => {
    const worst = worstOf(repeats, profile);
    const varying = ([profile, 'linux', 'posix'] as const).find(
      (each) => unique(repeats.map((result) => result[each].verdict)).length > 1,
    );
    const forms = unique(repeats.flatMap((result) => formsOf(result, profile))).sort();
    return {
      ...worst,
      ...(varying && { varies: repeats.map((result) => result[varying].verdict) }),
      ...(forms.length > formsOf(worst, profile).length && { forms }),
      ...(forms.length > 0 && repeats.some((result) => result[profile].verdict === 'pass') && { intermittent: true }),
    };
  });
}
