/** The table of entries. Each family of calls keeps its rows in its own folder. */
import { CALLS, type CallFamily, type EntryDescriptor } from './entry.js';
import { EPOLL_ENTRIES } from './epoll/entries.js';
import { POLL_ENTRIES } from './poll/entries.js';
import { SELECT_ENTRIES } from './select/entries.js';

const TABLE = { ...SELECT_ENTRIES, ...POLL_ENTRIES, ...EPOLL_ENTRIES };

export type Entry = keyof typeof TABLE;
export const ENTRIES = Object.keys(TABLE) as unknown as readonly [Entry, ...Entry[]];

export function entryOf(entry: Entry): EntryDescriptor & { libc: Entry } {
  return TABLE[entry];
}

/** Results may name an entry of a later release, which has no family here. */
export function familyOf(entry: string): CallFamily | undefined {
  return Object.hasOwn(TABLE, entry) ? TABLE[entry as Entry].family : undefined;
}

export function familiesOf(entries: readonly string[]): CallFamily[] {
  return CALLS.filter((family) => entries.some((entry) => familyOf(entry) === family));
}

function where(holds: (entry: EntryDescriptor) => boolean): readonly Entry[] {
  return ENTRIES.filter((entry) => holds(entryOf(entry)));
}

export const ENTRY_GROUPS = {
  libc: where(({ systemCall }) => !systemCall),
  raw: where(({ systemCall }) => Boolean(systemCall)),
  timeval: where(({ timeout }) => timeout === 'timeval'),
  timespec: where(({ timeout }) => timeout === 'timespec'),
  'raw-timeval': where(({ systemCall, timeout }) => Boolean(systemCall) && timeout === 'timeval'),
  'raw-timespec': where(({ systemCall, timeout }) => Boolean(systemCall) && timeout === 'timespec'),
  milliseconds: where(({ timeout }) => timeout === 'milliseconds'),
  'time-structure': where(({ timeout }) => timeout !== 'milliseconds'),
  masked: where(({ takesMask }) => takesMask),
  'select-calls': where(({ family }) => family === 'select'),
  'poll-calls': where(({ family }) => family === 'poll'),
  'epoll-calls': where(({ family }) => family === 'epoll'),
  'event-calls': where(({ family }) => family !== 'select'),
};
export type EntryGroup = keyof typeof ENTRY_GROUPS;

export function inGroup(group: EntryGroup, entry: string): boolean {
  return (ENTRY_GROUPS[group] as readonly string[]).includes(entry);
}

export function entriesNamed(names: readonly (Entry | EntryGroup)[]): Entry[] {
  return ENTRIES.filter((entry) =>
    names.some((name) => name === entry || (name in ENTRY_GROUPS && inGroup(name as EntryGroup, entry))),
  );
}

/** Whether the libc could build `entry` on `raw`. A call that takes a mask needs a system call that takes one. */
export function mayRestOn(entry: Entry, raw: Entry): boolean {
  const [upper, lower] = [entryOf(entry), entryOf(raw)];
  return inGroup('raw', raw) && upper.family === lower.family && (lower.takesMask || !upper.takesMask);
}
