# Known failures of linux-arm64, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: linux-arm64
  system: Linux
  libc: glibc
  architecture: arm, 64-bit
  entries: [ select, pselect, sys_pselect6, poll, ppoll, sys_ppoll, epoll_wait, epoll_pwait, epoll_pwait2, sys_epoll_pwait, sys_epoll_pwait2 ]
  lacks: []
