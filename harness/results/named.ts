/** The entries, families and filters that the user named. Each has to yield something by itself. */
import { groupBy, unique } from '../support/collections.js';
import type { NamedPart, Result } from './schema.js';

/** Returns a function that gives the results which belong to a part. A script may name a thousand cases one by one. */
export function resultsByPart(results: readonly Result[]): (part: NamedPart) => Result[] {
  const byCase = groupBy(results, (result) => result.case);
  return ({ cases, entries }) =>
    cases ? cases.flatMap((id) => byCase.get(id) ?? []) : results.filter(({ entry }) => entries.includes(entry));
}

/** Each shard holds its own share of a part. */
export function joinParts(parts: readonly NamedPart[]): NamedPart[] | undefined {
  if (parts.length === 0) return undefined;
  return [...groupBy(parts, ({ name }) => name)].map(([name, shares]) => ({
    name,
    entries: unique(shares.flatMap(({ entries }) => entries)),
    ...(shares[0].cases && { cases: unique(shares.flatMap(({ cases = [] }) => cases)) }),
  }));
}
