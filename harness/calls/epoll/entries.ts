import type { EntryDescriptor } from '../entry.js';

const family = 'epoll';

export const EPOLL_ENTRIES = {
  epoll_wait: { family, libc: 'epoll_wait', timeout: 'milliseconds', takesMask: false },
  epoll_pwait: { family, libc: 'epoll_pwait', timeout: 'milliseconds', takesMask: true },
  epoll_pwait2: { family, libc: 'epoll_pwait2', timeout: 'timespec', takesMask: true, constTimeout: true },
  sys_epoll_wait: { family, systemCall: 'epoll_wait', libc: 'epoll_wait', timeout: 'milliseconds', takesMask: false },
  sys_epoll_pwait: { family, systemCall: 'epoll_pwait', libc: 'epoll_pwait', timeout: 'milliseconds', takesMask: true },
  sys_epoll_pwait2: {
    family,
    systemCall: 'epoll_pwait2',
    libc: 'epoll_pwait2',
    timeout: 'timespec',
    takesMask: true,
    time64: true,
    constTimeout: true,
  },
} as const satisfies Record<string, EntryDescriptor>;
