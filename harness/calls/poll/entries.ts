import type { EntryDescriptor } from '../entry.js';

const family = 'poll';

export const POLL_ENTRIES = {
  poll: { family, libc: 'poll', timeout: 'milliseconds', takesMask: false },
  ppoll: { family, libc: 'ppoll', timeout: 'timespec', takesMask: true, constTimeout: true },
  sys_poll: { family, systemCall: 'poll', libc: 'poll', timeout: 'milliseconds', takesMask: false },
  sys_ppoll: { family, systemCall: 'ppoll', libc: 'ppoll', timeout: 'timespec', takesMask: true },
  sys_ppoll_time64: {
    family,
    systemCall: 'ppoll_time64',
    libc: 'ppoll',
    timeout: 'timespec',
    takesMask: true,
    time64: true,
  },
} as const satisfies Record<string, EntryDescriptor>;
