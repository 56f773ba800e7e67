/** Which entries a written case runs on. */
import type { Located } from '../input/places.js';
import {
  type CallFamily,
  CALLS,
  ENTRIES,
  entriesNamed,
  type Entry,
  type EntryGroup,
  familiesOf,
  familyOf,
  inGroup,
} from '../language/vocabulary.js';
import { unique } from '../support/collections.js';
import type { Case, Step } from './model.js';
import { entryGroupsOf, usesEntry } from './rules.js';

interface Header {
  calls?: 'all' | CallFamily[];
  entries?: (Entry | EntryGroup)[];
}

/** With no `calls`, a case is written for the families whose entries it names, or else for select if its steps allow. */
function familiesFor({ calls, entries = [] }: Header, possible: readonly Entry[]): readonly CallFamily[] {
  if (calls) return calls === 'all' ? CALLS : calls;
  const [named, offered] = [familiesOf(entries), familiesOf(possible)];
  return named.length > 0 ? named : offered.includes('select') ? ['select'] : offered;
}

export function chooseEntries(written: Located, header: Header, steps: readonly Step[]): Entry[] {
  const named = header.entries ? entriesNamed(header.entries) : ENTRIES;
  // Macros and headers involve no call. They run once, under the first entry.
  const groups: EntryGroup[] = steps.some(usesEntry) ? unique(entryGroupsOf(steps)) : ['select-calls'];
  const possible = named.filter((entry) => groups.every((group) => inGroup(group, entry)));
  const families = familiesFor(header, possible);
  const chosen = possible.filter((entry) => families.some((family) => family === familyOf(entry)));
  const lacking = Array.isArray(header.calls) && header.calls.find((family) => !familiesOf(chosen).includes(family));
  if (chosen.length > 0 && !lacking) return steps.some(usesEntry) ? chosen : chosen.slice(0, 1);
  throw written
    .at(header.calls ? 'calls' : 'entries')
    .error(
      `no entry${lacking ? ` of ${lacking}` : ''} is left to run this case: its steps need the ${groups.join(' and ')} entries`,
    );
}

/** A case that says which calls it suits runs on select alone until others are asked for. */
export function selectFirst(entries: Entry[]): Pick<Case, 'entries' | 'optionalEntries'> {
  const others = entries.filter((entry) => familyOf(entry) !== 'select');
  return others.length > 0
    ? { entries: entries.filter((entry) => !others.includes(entry)), optionalEntries: others }
    : { entries };
}
