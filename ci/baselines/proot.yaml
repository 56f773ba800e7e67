# Known failures of proot, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: proot
  system: Linux
  libc: glibc
  architecture: x86, 64-bit
  entries: [ select, pselect, sys_select, sys_pselect6, poll, ppoll, sys_poll, sys_ppoll, epoll_wait, epoll_pwait, epoll_pwait2, sys_epoll_wait, sys_epoll_pwait, sys_epoll_pwait2 ]
  lacks:
    - bind-mounts
    - high-descriptors
- reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
  fails:
    handlers.changed.to-ignored on all epoll: "result: -1 EINTR at every call"
    processes.suspended.caught-sigcont on all epoll: "handled: {} at every call"
    signals.no-handler.{SIGCHLD,SIGCONT,SIGURG,ignored} on all epoll: "result: -1 EINTR at every call"
