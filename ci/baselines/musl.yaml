# Known failures of musl, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: musl
  system: Linux
  libc: musl
  architecture: x86, 64-bit
  entries: [ select, pselect, sys_select, sys_pselect6, poll, ppoll, sys_poll, sys_ppoll, epoll_wait, epoll_pwait, epoll_pwait2, sys_epoll_wait, sys_epoll_pwait, sys_epoll_pwait2 ]
  lacks:
    - epoll_pwait2
    - fortify
    - high-descriptors
- reason: musl passes the kernel a copy of the timeout
  fails:
    arguments.placed.{across-pages,in-file,shared} on select: "timeout: unchanged at step 5, 6"
    timeout.left-after-expiry.{brief,sleeping,watching} on select: "timeout: unchanged at every call"
    timeout.{left-after-interrupted-sleep,left-after-signal,left-when-ready,reused} on select: "timeout: unchanged at every call"
    timeout.left-after-waking.{a-year,fraction,no-borrow,whole-seconds} on select: "timeout: unchanged at every call"
- reason: epoll_create ignores its size
  fails:
    epoll.create.invalid.{size-negative,size-zero} on epoll_wait: "result: 3 at step 1; result: 1 at step 2"
