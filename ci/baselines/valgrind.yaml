# Known failures of valgrind, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: valgrind
  system: Linux
  libc: glibc
  architecture: x86, 64-bit
  entries: [ select, pselect, sys_select, sys_pselect6, poll, ppoll, sys_poll, sys_ppoll, epoll_wait, epoll_pwait, epoll_pwait2, sys_epoll_wait, sys_epoll_pwait, sys_epoll_pwait2 ]
  lacks:
    - SIGRTMAX
    - a descriptor table that is seen to be small
    - high-descriptors
    - pidfd
    - the entry epoll_pwait2
    - the entry sys_epoll_pwait2
- case: memory.sigset-size.without-mask
  entry: sys_pselect6
  observed: "result: -1 EINVAL at step 4"
  reason: The size is checked even beside a null mask
- case: signals.mask-in-handler
  entry: pselect
  observed: "blocked: {SIGHUP, SIGUSR1} at step 2"
  reason: The handler runs under the caller's mask, and not under pselect's
- case: signals.mask-in-handler
  entry: sys_pselect6
  observed: "blocked: {SIGHUP, SIGUSR1} at step 2"
  reason: The handler runs under the caller's mask, and not under pselect's
- case: handlers.does.interrupted-call
  entry: pselect
  observed: "blocked: {SIGHUP, SIGUSR1, SIGUSR2} at step 5"
  reason: The handler runs under the caller's mask, and not under pselect's
- case: handlers.does.interrupted-call
  entry: sys_pselect6
  observed: "blocked: {SIGHUP, SIGUSR1, SIGUSR2} at step 5"
  reason: The handler runs under the caller's mask, and not under pselect's
- case: handlers.context.changed
  entry: select
  observed: "blocked: {} at step 3"
  reason: Valgrind delivers signals itself, and ignores a change to the context's mask
- case: handlers.context.changed
  entry: pselect
  observed: "blocked: {} at step 3"
  reason: Valgrind delivers signals itself, and ignores a change to the context's mask
- case: handlers.context.changed
  entry: sys_select
  observed: "blocked: {} at step 3"
  reason: Valgrind delivers signals itself, and ignores a change to the context's mask
- case: handlers.context.changed
  entry: sys_pselect6
  observed: "blocked: {} at step 3"
  reason: Valgrind delivers signals itself, and ignores a change to the context's mask
- case: handlers.flags.kept
  entry: select
  observed: "blocked: {} at step 3; result: 0 at step 6"
  reason: Valgrind delivers signals itself, and with SA_NODEFER the handler gets neither its sa_mask nor the value
- case: handlers.flags.kept
  entry: pselect
  observed: "blocked: {} at step 3; result: 0 at step 6"
  reason: Valgrind delivers signals itself, and with SA_NODEFER the handler gets neither its sa_mask nor the value
- case: handlers.flags.kept
  entry: sys_select
  observed: "blocked: {} at step 3; result: 0 at step 6"
  reason: Valgrind delivers signals itself, and with SA_NODEFER the handler gets neither its sa_mask nor the value
- case: handlers.flags.kept
  entry: sys_pselect6
  observed: "blocked: {} at step 3; result: 0 at step 6"
  reason: Valgrind delivers signals itself, and with SA_NODEFER the handler gets neither its sa_mask nor the value
- case: handlers.does.interrupted-call
  entry: ppoll
  observed: "blocked: {SIGHUP, SIGUSR1, SIGUSR2} at step 5"
  reason: The handler runs under the caller's mask, and not under pselect's
- case: handlers.does.interrupted-call
  entry: sys_ppoll
  observed: "blocked: {SIGHUP, SIGUSR1, SIGUSR2} at step 5"
  reason: The handler runs under the caller's mask, and not under pselect's
- case: handlers.does.interrupted-call
  entry: epoll_pwait
  observed: "blocked: {SIGHUP, SIGUSR1, SIGUSR2} at step 5"
  reason: The handler runs under the caller's mask, and not under pselect's
- case: handlers.does.interrupted-call
  entry: sys_epoll_pwait
  observed: "blocked: {SIGHUP, SIGUSR1, SIGUSR2} at step 5"
  reason: The handler runs under the caller's mask, and not under pselect's
- case: handlers.context.changed
  entry: poll
  observed: "blocked: {} at step 3"
  reason: Valgrind delivers signals itself, and ignores a change to the context's mask
- case: handlers.context.changed
  entry: ppoll
  observed: "blocked: {} at step 3"
  reason: Valgrind delivers signals itself, and ignores a change to the context's mask
- case: handlers.context.changed
  entry: sys_poll
  observed: "blocked: {} at step 3"
  reason: Valgrind delivers signals itself, and ignores a change to the context's mask
- case: handlers.context.changed
  entry: sys_ppoll
  observed: "blocked: {} at step 3"
  reason: Valgrind delivers signals itself, and ignores a change to the context's mask
- case: handlers.context.changed
  entry: epoll_wait
  observed: "blocked: {} at step 3"
  reason: Valgrind delivers signals itself, and ignores a change to the context's mask
- case: handlers.context.changed
  entry: epoll_pwait
  observed: "blocked: {} at step 3"
  reason: Valgrind delivers signals itself, and ignores a change to the context's mask
- case: handlers.context.changed
  entry: sys_epoll_wait
  observed: "blocked: {} at step 3"
  reason: Valgrind delivers signals itself, and ignores a change to the context's mask
- case: handlers.context.changed
  entry: sys_epoll_pwait
  observed: "blocked: {} at step 3"
  reason: Valgrind delivers signals itself, and ignores a change to the context's mask
- case: handlers.flags.kept
  entry: poll
  observed: "blocked: {} at step 3; result: 0 at step 6"
  reason: Valgrind delivers signals itself, and with SA_NODEFER the handler gets neither its sa_mask nor the value
- case: handlers.flags.kept
  entry: ppoll
  observed: "blocked: {} at step 3; result: 0 at step 6"
  reason: Valgrind delivers signals itself, and with SA_NODEFER the handler gets neither its sa_mask nor the value
- case: handlers.flags.kept
  entry: sys_poll
  observed: "blocked: {} at step 3; result: 0 at step 6"
  reason: Valgrind delivers signals itself, and with SA_NODEFER the handler gets neither its sa_mask nor the value
- case: handlers.flags.kept
  entry: sys_ppoll
  observed: "blocked: {} at step 3; result: 0 at step 6"
  reason: Valgrind delivers signals itself, and with SA_NODEFER the handler gets neither its sa_mask nor the value
- case: handlers.flags.kept
  entry: epoll_wait
  observed: "blocked: {} at step 3; result: 0 at step 6"
  reason: Valgrind delivers signals itself, and with SA_NODEFER the handler gets neither its sa_mask nor the value
- case: handlers.flags.kept
  entry: epoll_pwait
  observed: "blocked: {} at step 3; result: 0 at step 6"
  reason: Valgrind delivers signals itself, and with SA_NODEFER the handler gets neither its sa_mask nor the value
- case: handlers.flags.kept
  entry: sys_epoll_wait
  observed: "blocked: {} at step 3; result: 0 at step 6"
  reason: Valgrind delivers signals itself, and with SA_NODEFER the handler gets neither its sa_mask nor the value
- case: handlers.flags.kept
  entry: sys_epoll_pwait
  observed: "blocked: {} at step 3; result: 0 at step 6"
  reason: Valgrind delivers signals itself, and with SA_NODEFER the handler gets neither its sa_mask nor the value
- case: poll.nfds.limit.above
  entry: poll
  observed: "result: 1 at step 3"
  reason: Valgrind keeps its own RLIMIT_NOFILE, so the kernel checks nfds against a higher one
- case: poll.nfds.limit.above
  entry: ppoll
  observed: "result: 1 at step 3"
  reason: Valgrind keeps its own RLIMIT_NOFILE, so the kernel checks nfds against a higher one
- case: poll.nfds.limit.above
  entry: sys_poll
  observed: "result: 1 at step 3"
  reason: Valgrind keeps its own RLIMIT_NOFILE, so the kernel checks nfds against a higher one
- case: poll.nfds.limit.above
  entry: sys_ppoll
  observed: "result: 1 at step 3"
  reason: Valgrind keeps its own RLIMIT_NOFILE, so the kernel checks nfds against a higher one
- case: poll.nfds.limit.zero
  entry: poll
  observed: "result: 1 at step 3"
  reason: Valgrind keeps its own RLIMIT_NOFILE, so the kernel checks nfds against a higher one
- case: poll.nfds.limit.zero
  entry: ppoll
  observed: "result: 1 at step 3"
  reason: Valgrind keeps its own RLIMIT_NOFILE, so the kernel checks nfds against a higher one
- case: poll.nfds.limit.zero
  entry: sys_poll
  observed: "result: 1 at step 3"
  reason: Valgrind keeps its own RLIMIT_NOFILE, so the kernel checks nfds against a higher one
- case: poll.nfds.limit.zero
  entry: sys_ppoll
  observed: "result: 1 at step 3"
  reason: Valgrind keeps its own RLIMIT_NOFILE, so the kernel checks nfds against a higher one
- case: poll.nfds.limit.past-usual
  entry: poll
  observed: "result: 1 at step 3"
  reason: Valgrind keeps its own RLIMIT_NOFILE, so the kernel checks nfds against a higher one
- case: poll.nfds.limit.past-usual
  entry: ppoll
  observed: "result: 1 at step 3"
  reason: Valgrind keeps its own RLIMIT_NOFILE, so the kernel checks nfds against a higher one
- case: poll.nfds.limit.past-usual
  entry: sys_poll
  observed: "result: 1 at step 3"
  reason: Valgrind keeps its own RLIMIT_NOFILE, so the kernel checks nfds against a higher one
- case: poll.nfds.limit.past-usual
  entry: sys_ppoll
  observed: "result: 1 at step 3"
  reason: Valgrind keeps its own RLIMIT_NOFILE, so the kernel checks nfds against a higher one
- case: poll.nfds.limit.negative
  entry: poll
  observed: "hang: no return at step 3"
  reason: Valgrind keeps its own RLIMIT_NOFILE, so the kernel checks nfds against a higher one
- case: poll.nfds.limit.negative
  entry: ppoll
  observed: "hang: no return at step 3"
  reason: Valgrind keeps its own RLIMIT_NOFILE, so the kernel checks nfds against a higher one
- case: poll.nfds.limit.negative
  entry: sys_poll
  observed: "hang: no return at step 3"
  reason: Valgrind keeps its own RLIMIT_NOFILE, so the kernel checks nfds against a higher one
- case: poll.nfds.limit.negative
  entry: sys_ppoll
  observed: "hang: no return at step 3"
  reason: Valgrind keeps its own RLIMIT_NOFILE, so the kernel checks nfds against a higher one
- case: signals.mask-in-handler
  entry: ppoll
  observed: "blocked: {SIGHUP, SIGUSR1} at step 2"
  reason: The handler runs under the caller's mask, and not under pselect's
- case: signals.mask-in-handler
  entry: sys_ppoll
  observed: "blocked: {SIGHUP, SIGUSR1} at step 2"
  reason: The handler runs under the caller's mask, and not under pselect's
- case: signals.mask-in-handler
  entry: epoll_pwait
  observed: "blocked: {SIGHUP, SIGUSR1} at step 2"
  reason: The handler runs under the caller's mask, and not under pselect's
- case: signals.mask-in-handler
  entry: sys_epoll_pwait
  observed: "blocked: {SIGHUP, SIGUSR1} at step 2"
  reason: The handler runs under the caller's mask, and not under pselect's
