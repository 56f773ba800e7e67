import type { EntryDescriptor } from '../entry.js';

export const SELECT_ENTRIES = {
  select: { libc: 'select', timeout: 'timeval', takesMask: false },
  pselect: { libc: 'pselect', timeout: 'timespec', takesMask: true, constTimeout: true },
  sys_select: { systemCall: 'select', libc: 'select', timeout: 'timeval', takesMask: false },
  sys_newselect: { systemCall: '_newselect', libc: 'select', timeout: 'timeval', takesMask: false },
  sys_pselect6: { systemCall: 'pselect6', libc: 'pselect', timeout: 'timespec', takesMask: true },
  sys_pselect6_time64: {
    systemCall: 'pselect6_time64',
    libc: 'pselect',
    timeout: 'timespec',
    takesMask: true,
    time64: true,
  },
} as const satisfies Record<string, EntryDescriptor>;
