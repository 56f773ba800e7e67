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
- case: timeout.left-after-expiry.watching
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: musl passes the kernel a copy of the timeout
- case: timeout.left-after-expiry.sleeping
  entry: select
  observed: "timeout: unchanged at step 1"
  reason: musl passes the kernel a copy of the timeout
- case: timeout.left-after-expiry.brief
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: musl passes the kernel a copy of the timeout
- case: timeout.left-after-waking.whole-seconds
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: musl passes the kernel a copy of the timeout
- case: timeout.left-after-waking.fraction
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: musl passes the kernel a copy of the timeout
- case: timeout.left-after-waking.no-borrow
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: musl passes the kernel a copy of the timeout
- case: timeout.left-after-waking.a-year
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: musl passes the kernel a copy of the timeout
- case: timeout.left-when-ready
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: musl passes the kernel a copy of the timeout
- case: timeout.left-after-signal
  entry: select
  observed: "timeout: unchanged at step 3"
  reason: musl passes the kernel a copy of the timeout
- case: timeout.left-after-interrupted-sleep
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: musl passes the kernel a copy of the timeout
- case: timeout.reused
  entry: select
  observed: "timeout: unchanged at step 2, 3"
  reason: musl passes the kernel a copy of the timeout
- case: arguments.placed.across-pages
  entry: select
  observed: "timeout: unchanged at step 5, 6"
  reason: musl passes the kernel a copy of the timeout
- case: arguments.placed.shared
  entry: select
  observed: "timeout: unchanged at step 5, 6"
  reason: musl passes the kernel a copy of the timeout
- case: arguments.placed.in-file
  entry: select
  observed: "timeout: unchanged at step 5, 6"
  reason: musl passes the kernel a copy of the timeout
- case: epoll.create.invalid.size-zero
  entry: epoll_wait
  observed: "result: 3 at step 1; result: 1 at step 2"
  reason: epoll_create ignores its size
- case: epoll.create.invalid.size-negative
  entry: epoll_wait
  observed: "result: 3 at step 1; result: 1 at step 2"
  reason: epoll_create ignores its size
