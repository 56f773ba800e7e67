# Known failures of qemu-s390x, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: qemu-s390x
  system: Linux
  libc: glibc
  architecture: s390x, 64-bit
  entries: [ select, pselect, sys_select, sys_pselect6, poll, ppoll, sys_poll, sys_ppoll, epoll_wait, epoll_pwait, epoll_pwait2, sys_epoll_wait, sys_epoll_pwait, sys_epoll_pwait2 ]
  lacks:
    - SIGRTMAX
    - high-descriptors
    - message-queues
    - mount-namespace
    - network-namespace
    - option SO_SELECT_ERR_QUEUE (ENOPROTOOPT)
    - the entry epoll_pwait2
    - the entry sys_epoll_pwait2
- reason: QEMU reads the sets before the timeout is checked
  fails:
    errors.order.timeout-before-memory on pselect, sys_select, sys_pselect6: "result: -1 EFAULT at every call"
- reason: A timeout that cannot be written back gives EFAULT
  fails:
    memory.timeout.read-only on sys_ppoll: "result: -1 EFAULT at every call"
    memory.timeout.read-only on sys_select, sys_pselect6: "result: -1 EFAULT at every call; sets-on-error: read {} at every call"
- reason: QEMU sizes the sets from nfds before it checks nfds
  fails:
    nfds.negative.{int-min,zero-in-16-bits} on all select: "result: -1 EFAULT at step 2"
- reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
  fails:
    nfds.above-setsize.{FD_SETSIZE+1,FD_SETSIZE+64512} on all select: "crash: exit with status 127 at step 2"
    nfds.oversized.{1024,1087,16384,2048,4095,closed} on all select: "crash: exit with status 127 at step 3"
    # which one depends on what lies beside the set on QEMU's stack
    nfds.oversized.empty on all select:
      - "crash: exit with status 127 at step 3"
      - "result: -1 EBADF at step 3"
- reason: QEMU reads nfds bits of each set, where Linux stops at the descriptor table
  fails:
    nfds.above-setsize.int-max on all select: "result: -1 EFAULT at every call"
- reason: A signal that the mask held back is not delivered by the time the call returns
  fails:
    signals.mask-defers.{SIGALRM,SIGCHLD,SIGHUP,SIGPIPE,SIGRTMAX-3,SIGRTMIN,SIGRTMIN+1,SIGUSR1} on pselect, sys_pselect6, ppoll, sys_ppoll, epoll_pwait, sys_epoll_pwait: "handled: {} at every call"
    signals.mask-defers.{SIGWINCH,until-timeout} on pselect, sys_pselect6, ppoll, sys_ppoll, epoll_pwait, sys_epoll_pwait: "handled: {} at every call"
- reason: The time left is written back only on success
  fails:
    timeout.{left-after-interrupted-sleep,left-after-signal} on select, sys_select, sys_pselect6, sys_ppoll: "timeout: unchanged at every call"
    timeout.left-with-mask on sys_pselect6, sys_ppoll: "timeout: unchanged at step 3"
- reason: tv_usec is multiplied into nanoseconds, and not carried into the seconds
  fails:
    timeout.both-fields.left.{both-large,more-seconds,one-each} on sys_select: "result: -1 EINVAL at every call"
    timeout.carry.beyond-32-bits on sys_select: "result: -1 EINVAL at every call; blocks: a return before them at every call"
    timeout.carry.{int-max,one-second,overflows-as-nanoseconds,two-and-a-half} on sys_select: "result: -1 EINVAL at every call"
- reason: SIGKILL and SIGSTOP stay in pselect's mask, and the handler sees them blocked
  fails:
    arguments.mask.unblockable on pselect, sys_pselect6, ppoll, sys_ppoll, epoll_pwait, sys_epoll_pwait: "blocked: {SIGKILL, SIGSTOP, SIGUSR1, SIGUSR2} at step 3"
- reason: The first of several queued values is lost
  fails:
    handlers.queued.held-back on pselect, sys_pselect6, ppoll, sys_ppoll, epoll_pwait, sys_epoll_pwait: "result: 23 at step 8"
- reason: revents is copied back only when poll succeeds
  fails:
    poll.cleared.eintr on all poll: "events: {r: OTHER, -1: OTHER, w: OTHER} at every call"
