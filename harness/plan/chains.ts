/** Which jobs share a worker. On an emulator a fork costs a hundred times what a brief case does. */
import { allSteps, type Case } from '../cases/model.js';
import { MS } from '../language/values.js';
import type { Entry } from '../language/vocabulary.js';
import { factOf } from '../steps/index.js';
import { groupBy, sum } from '../support/collections.js';
import { leftBehind } from './needs.js';
import { expectedSleep, type Pace } from './timing.js';

/** A case, the entries to run it on, and the number by which the probe calls it. */
export interface Work {
  number: number;
  subject: Case;
  entries: readonly Entry[];
  /** Repeated by the probe as each job begins, so that any part of a log can be read. */
  label?: string;
  /** Neighbours with the same one share a worker. */
  chain?: number;
}

const JOB_OVERHEAD = 1 * MS;
/** A shorter chain would not repay its fork, and a longer one would hold up the end of the run. */
const [SHORTEST_CHAIN, LONGEST_CHAIN] = [30 * MS, 350 * MS];
/** Some chains take much longer than planned. With more chains than workers, the others make up for those. */
const CHAINS_PER_WORKER = 1.2;

/** If the event never comes, its second attempt sleeps for long. That is best begun early. */
function awaitsEvent({ subject }: Work): boolean {
  return allSteps(subject.steps).some((step) => factOf(step, 'time')?.settles);
}

/**
 * The work in the order in which it is to start, with the chain of each case that has one. The long sleepers come
 * first, and sleep while the chains run. Those are all about as long.
 */
export function inChains(work: readonly Work[], pace: Pace, jobs: number): Work[] {
  const sized = work.map((each) => ({
    work: each,
    length: (expectedSleep(each.subject, pace) + JOB_OVERHEAD * pace.scale) * each.entries.length,
    canShare: leftBehind(each.subject).length === 0,
  }));
  const total = sum(sized.map(({ length, canShare }) => (canShare ? length : 0)));
  const evenShare = total / Math.ceil(jobs * CHAINS_PER_WORKER);
  const chainLength = Math.min(Math.max(evenShare, SHORTEST_CHAIN * pace.scale), LONGEST_CHAIN * pace.scale);
  const [long, chained, apart]: [Work[], Work[], Work[]] = [[], [], []];
  let soFar = 0;
  for (const { work: each, length, canShare } of sized) {
    // The entries of a case that would outlast two chains are quicker side by side.
    if (length > 2 * chainLength || (!canShare && awaitsEvent(each))) long.push(each);
    else if (canShare) chained.push({ ...each, chain: Math.ceil((soFar += length) / chainLength) });
    else apart.push(each);
  }
  // The chains of the briefest cases keep a processor busy, which is best done while the others sleep.
  return [...long, ...[...groupBy(chained, ({ chain }) => chain).values()].reverse().flat(), ...apart];
}
