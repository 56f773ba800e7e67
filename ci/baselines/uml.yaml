# Known failures of uml, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: uml
  system: Linux
  libc: glibc
  architecture: x86, 64-bit
  entries: [ select, pselect, sys_select, sys_pselect6, poll, ppoll, sys_poll, sys_ppoll, epoll_wait, epoll_pwait, epoll_pwait2, sys_epoll_wait, sys_epoll_pwait, sys_epoll_pwait2 ]
  lacks:
    - fanotify
    - ipv6
