/** Turns the attempts that verdicts need into work for the probe. */
import type { Need, Purpose } from '../judge/record.js';
import type { Work } from '../plan/chains.js';
import { MOST_STRETCH } from '../plan/timing.js';
import { groupBy, unique } from '../support/collections.js';

/**
 * Needs of one kind can share a launch, and the lowest kind goes first. First attempts come last, so that where they
 * are made a part at a time, each part is settled before the next.
 */
export function kindOf({ purpose, stretch, quiet }: Need): number {
  if (purpose === 'first') return Infinity;
  return stretch + (quiet ? MOST_STRETCH : 0);
}

/** The work's number is its place in the list. A job with company is a chain, of which it is the last. */
export function asWork(needs: readonly Need[]): (Work & { purpose: Purpose })[] {
  const isPlain = ({ purpose }: Need): boolean => purpose === 'first' || purpose === 'again';
  const byCase = [...groupBy(needs.filter(isPlain), ({ subject }) => subject)].map(([subject, own]) => ({
    subject,
    entries: unique(own.map(({ entry }) => entry)),
    purpose: own[0].purpose,
  }));
  const others = needs.filter((need) => !isPlain(need));
  const oneByOne = others.flatMap((need, index) => {
    const { company = [] } = need;
    return [...company, need].map(({ subject, entry }, place) => ({
      subject,
      entries: [entry],
      purpose: place < company.length ? ('company' as const) : need.purpose,
      chain: company.length > 0 ? index + 1 : undefined,
    }));
  });
  return [...byCase, ...oneByOne].map((work, number) => ({ ...work, number }));
}
