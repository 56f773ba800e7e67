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
- reason: The size is checked even beside a null mask
  fails:
    memory.sigset-size.without-mask on sys_pselect6: "result: -1 EINVAL at step 4"
- reason: The handler runs under the caller's mask, and not under pselect's
  fails:
    handlers.does.interrupted-call on pselect, sys_pselect6, ppoll, sys_ppoll, epoll_pwait, sys_epoll_pwait: "blocked: {SIGHUP, SIGUSR1, SIGUSR2} at step 5"
    signals.mask-in-handler on pselect, sys_pselect6, ppoll, sys_ppoll, epoll_pwait, sys_epoll_pwait: "blocked: {SIGHUP, SIGUSR1} at step 2"
- reason: Valgrind delivers signals itself, and ignores a change to the context's mask
  fails:
    handlers.context.changed on all select, all poll, epoll_wait, epoll_pwait, sys_epoll_wait, sys_epoll_pwait: "blocked: {} at step 3"
- reason: Valgrind delivers signals itself, and with SA_NODEFER the handler gets neither its sa_mask nor the value
  fails:
    handlers.flags.kept on all select, all poll, epoll_wait, epoll_pwait, sys_epoll_wait, sys_epoll_pwait: "blocked: {} at step 3; result: 0 at step 6"
- reason: Valgrind keeps its own RLIMIT_NOFILE, so the kernel checks nfds against a higher one
  fails:
    poll.nfds.limit.{above,past-usual,zero} on all poll: "result: 1 at step 3"
    poll.nfds.limit.negative on all poll: "hang: no return at step 3"
