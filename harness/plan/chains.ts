/** Which jobs share a worker. On an emulator a fork costs a hundred times what a brief case does. */
import { MS } from '../cases/values.js';
import { sum } from '../support/collections.js';
import type { Work } from './encode.js';
import { leftBehind } from './needs.js';
import { expectedSleep, type Pace } from './timing.js';

const JOB_OVERHEAD = 1 * MS;
/** A shorter chain would not repay its fork, and a longer one would hold up the end of the run. */
const [SHORTEST_CHAIN, LONGEST_CHAIN] = [30 * MS, 500 * MS];

/** The chain of each case, if it has one: about as many chains as can run at once, all about as long. */
export function chainsFor(work: readonly Work[], pace: Pace, jobs: number): (number | undefined)[] {
  const lengths = work.map(({ subject, entries }) =>
    leftBehind(subject).length > 0 ? 0 : (expectedSleep(subject, pace) + JOB_OVERHEAD * pace.scale) * entries.length,
  );
  const evenShare = sum(lengths) / Math.ceil(jobs * 0.75);
  const chainLength = Math.min(Math.max(evenShare, SHORTEST_CHAIN * pace.scale), LONGEST_CHAIN * pace.scale);
  let soFar = 0;
  // The entries of a case that would outlast a chain are quicker side by side.
  return lengths.map((length) =>
    length && length <= chainLength ? Math.ceil((soFar += length) / chainLength) : undefined,
  );
}
