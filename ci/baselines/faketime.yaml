# Known failures of faketime, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: faketime
  system: Linux
  libc: glibc
  architecture: x86, 64-bit
  entries: [ select, pselect, sys_select, sys_pselect6, poll, ppoll, sys_poll, sys_ppoll, epoll_wait, epoll_pwait, epoll_pwait2, sys_epoll_wait, sys_epoll_pwait, sys_epoll_pwait2 ]
  lacks:
    - high-descriptors
- case: timeout.left-after-expiry.watching
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-after-expiry.sleeping
  entry: select
  observed: "timeout: unchanged at step 1"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-after-expiry.brief
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-after-waking.whole-seconds
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-after-waking.fraction
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-after-waking.no-borrow
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-after-waking.a-year
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-when-ready
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-after-signal
  entry: select
  observed: "timeout: unchanged at step 3"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-after-interrupted-sleep
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.reused
  entry: select
  observed: "timeout: unchanged at step 2, 3"
  reason: libfaketime passes on a copy of the timeout
- case: arguments.placed.across-pages
  entry: select
  observed: "timeout: unchanged at step 5, 6"
  reason: libfaketime passes on a copy of the timeout
- case: arguments.placed.shared
  entry: select
  observed: "timeout: unchanged at step 5, 6"
  reason: libfaketime passes on a copy of the timeout
- case: arguments.placed.in-file
  entry: select
  observed: "timeout: unchanged at step 5, 6"
  reason: libfaketime passes on a copy of the timeout
- case: handlers.jump.plain
  entry: select
  observed: "blocks: a return before them at step 6"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: handlers.jump.plain
  entry: pselect
  observed: "blocks: a return before them at step 6"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: handlers.jump.masked
  entry: pselect
  observed: "blocks: a return before them at step 6"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: history.abandoned.plain
  entry: select
  observed: "blocks: a return before them at step 9"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: history.abandoned.plain
  entry: pselect
  observed: "blocks: a return before them at step 9"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: history.abandoned.masked
  entry: pselect
  observed: "blocks: a return before them at step 9"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: history.abandoned.mask-first
  entry: pselect
  observed: "blocks: a return before them at step 9"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: history.abandoned.mask-second
  entry: pselect
  observed: "blocks: a return before them at step 9"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: handlers.jump.plain
  entry: poll
  observed: "blocks: a return before them at step 6"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: handlers.jump.plain
  entry: ppoll
  observed: "blocks: a return before them at step 6"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: handlers.jump.plain
  entry: epoll_wait
  observed: "blocks: a return before them at step 6"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: handlers.jump.plain
  entry: epoll_pwait
  observed: "blocks: a return before them at step 6"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: handlers.jump.masked
  entry: ppoll
  observed: "blocks: a return before them at step 6"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: handlers.jump.masked
  entry: epoll_pwait
  observed: "blocks: a return before them at step 6"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: history.abandoned.plain
  entry: poll
  observed: "blocks: a return before them at step 9"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: history.abandoned.plain
  entry: ppoll
  observed: "blocks: a return before them at step 9"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: history.abandoned.plain
  entry: epoll_wait
  observed: "blocks: a return before them at step 9"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: history.abandoned.plain
  entry: epoll_pwait
  observed: "blocks: a return before them at step 9"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: history.abandoned.masked
  entry: ppoll
  observed: "blocks: a return before them at step 9"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: history.abandoned.masked
  entry: epoll_pwait
  observed: "blocks: a return before them at step 9"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: history.abandoned.mask-first
  entry: ppoll
  observed: "blocks: a return before them at step 9"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: history.abandoned.mask-first
  entry: epoll_pwait
  observed: "blocks: a return before them at step 9"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: history.abandoned.mask-second
  entry: ppoll
  observed: "blocks: a return before them at step 9"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
- case: history.abandoned.mask-second
  entry: epoll_pwait
  observed: "blocks: a return before them at step 9"
  reason: Once a handler has jumped out of a call, the next call returns without waiting
