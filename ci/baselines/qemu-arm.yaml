# Known failures of qemu-arm, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: qemu-arm
  system: Linux
  libc: glibc
  architecture: arm, 32-bit
  entries: [ select, pselect, sys_newselect, sys_pselect6, sys_pselect6_time64, poll, ppoll, sys_poll, sys_ppoll, sys_ppoll_time64, epoll_wait, epoll_pwait, epoll_pwait2, sys_epoll_wait, sys_epoll_pwait, sys_epoll_pwait2 ]
  lacks:
    - 64-bit-arguments
    - 64-bit-time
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
    errors.order.timeout-before-memory on pselect, sys_newselect, sys_pselect6, sys_pselect6_time64: "result: -1 EFAULT at step 1"
- reason: A timeout that cannot be written back gives EFAULT
  fails:
    memory.timeout.read-only on sys_newselect, sys_pselect6, sys_pselect6_time64: "result: -1 EFAULT at step 2; sets-on-error: read {} at step 2"
    memory.timeout.read-only on sys_ppoll, sys_ppoll_time64: "result: -1 EFAULT at step 2"
- reason: QEMU sizes the sets from nfds before it checks nfds
  fails:
    nfds.negative.{int-min,word,zero-in-16-bits} on all select: "result: -1 EFAULT at step 2"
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
    nfds.above-setsize.int-max on all select: "result: -1 EFAULT at step 2"
- reason: A signal that the mask held back is not delivered by the time the call returns
  fails:
    signals.mask-defers.{SIGALRM,SIGCHLD,SIGHUP,SIGPIPE,SIGRTMAX-3,SIGRTMIN,SIGRTMIN+1,SIGUSR1} on pselect, sys_pselect6, sys_pselect6_time64, ppoll, sys_ppoll, sys_ppoll_time64, epoll_pwait, sys_epoll_pwait: "handled: {} at step 5"
    signals.mask-defers.SIGWINCH on pselect, sys_pselect6, sys_pselect6_time64, ppoll, sys_ppoll, sys_ppoll_time64, epoll_pwait, sys_epoll_pwait: "handled: {} at step 5"
    signals.mask-defers.until-timeout on pselect, sys_pselect6, sys_pselect6_time64, ppoll, sys_ppoll, sys_ppoll_time64, epoll_pwait, sys_epoll_pwait: "handled: {} at step 2"
- reason: The time left is written back only on success
  fails:
    timeout.left-after-interrupted-sleep on select, sys_newselect, sys_pselect6, sys_pselect6_time64, sys_ppoll, sys_ppoll_time64: "timeout: unchanged at step 2"
    timeout.left-after-signal on select, sys_newselect, sys_pselect6, sys_pselect6_time64, sys_ppoll, sys_ppoll_time64: "timeout: unchanged at step 3"
    timeout.left-with-mask on sys_pselect6, sys_pselect6_time64, sys_ppoll, sys_ppoll_time64: "timeout: unchanged at step 3"
- reason: tv_usec is multiplied into nanoseconds, and not carried into the seconds
  fails:
    timeout.both-fields.left.{both-large,more-seconds,one-each} on sys_newselect: "result: -1 EINVAL at step 2"
    timeout.carry.{int-max,one-second,overflows-as-nanoseconds,two-and-a-half} on sys_newselect: "result: -1 EINVAL at step 2"
- reason: SIGKILL and SIGSTOP stay in pselect's mask, and the handler sees them blocked
  fails:
    arguments.mask.unblockable on pselect, sys_pselect6, sys_pselect6_time64, ppoll, sys_ppoll, sys_ppoll_time64, epoll_pwait, sys_epoll_pwait: "blocked: {SIGKILL, SIGSTOP, SIGUSR1, SIGUSR2} at step 3"
- reason: The first of several queued values is lost
  fails:
    handlers.queued.held-back on pselect, sys_pselect6, sys_pselect6_time64, ppoll, sys_ppoll, sys_ppoll_time64, epoll_pwait, sys_epoll_pwait: "result: 23 at step 8"
- reason: revents is copied back only when poll succeeds
  fails:
    poll.cleared.eintr on all poll: "events: {r: OTHER, -1: OTHER, w: OTHER} at step 3"
