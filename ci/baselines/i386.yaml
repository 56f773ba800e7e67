# Known failures of i386, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: i386
  system: Linux
  libc: glibc
  architecture: x86, 32-bit
  entries: [ select, pselect, sys_select, sys_newselect, sys_pselect6, sys_pselect6_time64, poll, ppoll, sys_poll, sys_ppoll, sys_ppoll_time64, epoll_wait, epoll_pwait, epoll_pwait2, sys_epoll_wait, sys_epoll_pwait, sys_epoll_pwait2 ]
  lacks:
    - 64-bit-arguments
    - 64-bit-time
    - fanotify
    - high-descriptors
