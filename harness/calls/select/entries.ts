import type { EntryDescriptor } from '../entry.js';

const family = 'select';

export const SELECT_ENTRIES = {
  select: { family, libc: 'select', timeout: 'timeval', takesMask: false },
  pselect: { family, libc: 'pselect', timeout: 'timespec', takesMask: true, constTimeout: true },
  sys_select: { family, systemCall: 'select', libc: 'select', timeout: 'timeval', takesMask: false },
  sys_newselect: { family, systemCall: '_newselect', libc: 'select', timeout: 'timeval', takesMask: false },
  sys_pselect6: { family, systemCall: 'pselect6', libc: 'pselect', timeout: 'timespec', takesMask: true },
  sys_pselect6_time64: {
    family,
    systemCall: 'pselect6_time64',
    libc: 'pselect',
    timeout: 'timespec',
    takesMask: true,
    time64: true,
  },
} as const satisfies Record<string, EntryDescriptor>;
