export const CALLS = ['select', 'poll', 'epoll'] as const;
/** A family of calls, as `--calls` names it. */
export type CallFamily = (typeof CALLS)[number];

/** What the harness knows of an entry: one way of making a call under test. */
export interface EntryDescriptor {
  family: CallFamily;
  /** The system call that a raw entry makes, as in SYS_name. A libc entry has none: it calls the function of its name. */
  systemCall?: string;
  /** The libc entry whose POSIX expectations stand for this one. */
  libc: string;
  timeout: 'timeval' | 'timespec' | 'milliseconds';
  /** Both fields of the timeout have 64 bits on every ABI. */
  time64?: true;
  /** The prototype forbids writing to the timeout. */
  constTimeout?: true;
  takesMask: boolean;
}
