import picomatch from 'picomatch';
import { InputError } from '../support/errors.js';
import { suggestion } from '../support/suggestion.js';
import type { Case } from './model.js';
import type { Entry } from './vocabulary.js';

export interface Shard {
  /** Counts from 1. */
  index: number;
  total: number;
}

export interface Selection {
  /** Globs over case ids; a case is chosen if any of them matches. */
  filters?: readonly string[];
  entries?: readonly Entry[];
  shard?: Shard;
}

/** A shard holds whole cases, because naming the layer takes all the entries of one. */
export function selectCases(cases: readonly Case[], { filters = [], entries, shard }: Selection): Case[] {
  if (filters.includes('')) throw new InputError('a filter cannot be empty');
  const matches = filters.length > 0 ? picomatch([...filters], { dot: true }) : (): boolean => true;
  const filtered = cases.filter(({ id }) => filters.includes(id) || matches(id));
  if (filtered.length === 0) {
    const [filter] = filters;
    if (filter === undefined || cases.length === 0) throw new InputError('there are no cases in the files named');
    throw new InputError(
      `no case matches ${filters.join(' or ')}${suggestion(
        filter,
        cases.map(({ id }) => id),
      )}`,
    );
  }
  const chosen = filtered
    .map((subject) =>
      entries ? { ...subject, entries: subject.entries.filter((entry) => entries.includes(entry)) } : subject,
    )
    .filter((subject) => subject.entries.length > 0);
  if (chosen.length === 0) throw new InputError(`none of the chosen cases runs on ${entries?.join(' or ')}`);
  if (!shard) return chosen;
  if (shard.index > chosen.length)
    throw new InputError(`shard ${shard.index}/${shard.total} matches nothing: only ${chosen.length} chosen`);
  return chosen.filter((_subject, index) => index % shard.total === shard.index - 1);
}

export function findCase(cases: readonly Case[], id: string): Case {
  const found = cases.find((subject) => subject.id === id);
  if (!found)
    throw new InputError(
      `no case is named "${id}"${suggestion(
        id,
        cases.map((subject) => subject.id),
      )}`,
    );
  return found;
}
