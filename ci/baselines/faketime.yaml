# Known failures of faketime, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: faketime
  system: Linux
  libc: glibc
  architecture: x86, 64-bit
  entries: [ select, pselect, sys_select, sys_pselect6, poll, ppoll, sys_poll, sys_ppoll, epoll_wait, epoll_pwait, epoll_pwait2, sys_epoll_wait, sys_epoll_pwait, sys_epoll_pwait2 ]
  lacks:
    - high-descriptors
- reason: libfaketime passes on a copy of the timeout
  fails:
    arguments.placed.{across-pages,in-file,shared} on select: "timeout: unchanged at step 5, 6"
    timeout.left-after-expiry.{brief,sleeping,watching} on select: "timeout: unchanged at every call"
    timeout.{left-after-interrupted-sleep,left-after-signal,left-when-ready,reused} on select: "timeout: unchanged at every call"
    timeout.left-after-waking.{a-year,fraction,no-borrow,whole-seconds} on select: "timeout: unchanged at every call"
- reason: Once a handler has jumped out of a call, the next call returns without waiting
  fails:
    handlers.jump.masked on pselect, ppoll, epoll_pwait: "blocks: a return before them at step 6"
    handlers.jump.plain on select, pselect, poll, ppoll, epoll_wait, epoll_pwait: "blocks: a return before them at step 6"
    history.abandoned.{mask-first,mask-second,masked} on pselect, ppoll, epoll_pwait: "blocks: a return before them at step 9"
    history.abandoned.plain on select, pselect, poll, ppoll, epoll_wait, epoll_pwait: "blocks: a return before them at step 9"
