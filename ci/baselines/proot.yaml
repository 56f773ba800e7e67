# Known failures of proot, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: proot
  system: Linux
  libc: glibc
  architecture: x86, 64-bit
  entries: [ select, pselect, sys_select, sys_pselect6, poll, ppoll, sys_poll, sys_ppoll, epoll_wait, epoll_pwait, epoll_pwait2, sys_epoll_wait, sys_epoll_pwait, sys_epoll_pwait2 ]
  lacks:
    - bind-mounts
    - high-descriptors
- case: handlers.changed.to-ignored
  entry: epoll_wait
  observed: "result: -1 EINTR at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: handlers.changed.to-ignored
  entry: epoll_pwait
  observed: "result: -1 EINTR at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: handlers.changed.to-ignored
  entry: epoll_pwait2
  observed: "result: -1 EINTR at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: handlers.changed.to-ignored
  entry: sys_epoll_wait
  observed: "result: -1 EINTR at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: handlers.changed.to-ignored
  entry: sys_epoll_pwait
  observed: "result: -1 EINTR at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: handlers.changed.to-ignored
  entry: sys_epoll_pwait2
  observed: "result: -1 EINTR at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: processes.suspended.caught-sigcont
  entry: epoll_wait
  observed: "handled: {} at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: processes.suspended.caught-sigcont
  entry: epoll_pwait
  observed: "handled: {} at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: processes.suspended.caught-sigcont
  entry: epoll_pwait2
  observed: "handled: {} at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: processes.suspended.caught-sigcont
  entry: sys_epoll_wait
  observed: "handled: {} at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: processes.suspended.caught-sigcont
  entry: sys_epoll_pwait
  observed: "handled: {} at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: processes.suspended.caught-sigcont
  entry: sys_epoll_pwait2
  observed: "handled: {} at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.ignored
  entry: epoll_wait
  observed: "result: -1 EINTR at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.ignored
  entry: epoll_pwait
  observed: "result: -1 EINTR at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.ignored
  entry: epoll_pwait2
  observed: "result: -1 EINTR at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.ignored
  entry: sys_epoll_wait
  observed: "result: -1 EINTR at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.ignored
  entry: sys_epoll_pwait
  observed: "result: -1 EINTR at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.ignored
  entry: sys_epoll_pwait2
  observed: "result: -1 EINTR at step 3"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGCHLD
  entry: epoll_wait
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGCHLD
  entry: epoll_pwait
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGCHLD
  entry: epoll_pwait2
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGCHLD
  entry: sys_epoll_wait
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGCHLD
  entry: sys_epoll_pwait
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGCHLD
  entry: sys_epoll_pwait2
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGURG
  entry: epoll_wait
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGURG
  entry: epoll_pwait
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGURG
  entry: epoll_pwait2
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGURG
  entry: sys_epoll_wait
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGURG
  entry: sys_epoll_pwait
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGURG
  entry: sys_epoll_pwait2
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGCONT
  entry: epoll_wait
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGCONT
  entry: epoll_pwait
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGCONT
  entry: epoll_pwait2
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGCONT
  entry: sys_epoll_wait
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGCONT
  entry: sys_epoll_pwait
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
- case: signals.no-handler.SIGCONT
  entry: sys_epoll_pwait2
  observed: "result: -1 EINTR at step 2"
  reason: PRoot traces the process, so a signal that it would ignore stops it, and epoll never restarts
