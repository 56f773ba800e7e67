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
- case: errors.order.timeout-before-memory
  entry: pselect
  observed: "result: -1 EFAULT at step 1"
  reason: QEMU reads the sets before the timeout is checked
- case: errors.order.timeout-before-memory
  entry: sys_select
  observed: "result: -1 EFAULT at step 1"
  reason: QEMU reads the sets before the timeout is checked
- case: errors.order.timeout-before-memory
  entry: sys_pselect6
  observed: "result: -1 EFAULT at step 1"
  reason: QEMU reads the sets before the timeout is checked
- case: memory.timeout.read-only
  entry: sys_select
  observed: "result: -1 EFAULT at step 2; sets-on-error: read {} at step 2"
  reason: A timeout that cannot be written back gives EFAULT
- case: memory.timeout.read-only
  entry: sys_pselect6
  observed: "result: -1 EFAULT at step 2; sets-on-error: read {} at step 2"
  reason: A timeout that cannot be written back gives EFAULT
- case: nfds.negative.zero-in-16-bits
  entry: select
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.zero-in-16-bits
  entry: pselect
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.zero-in-16-bits
  entry: sys_select
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.zero-in-16-bits
  entry: sys_pselect6
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.int-min
  entry: select
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.int-min
  entry: pselect
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.int-min
  entry: sys_select
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.int-min
  entry: sys_pselect6
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.above-setsize.FD_SETSIZE+1
  entry: select
  observed: "crash: exit with status 127 at step 2"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.above-setsize.FD_SETSIZE+1
  entry: pselect
  observed: "crash: exit with status 127 at step 2"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.above-setsize.FD_SETSIZE+1
  entry: sys_select
  observed: "crash: exit with status 127 at step 2"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.above-setsize.FD_SETSIZE+1
  entry: sys_pselect6
  observed: "crash: exit with status 127 at step 2"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.above-setsize.FD_SETSIZE+64512
  entry: select
  observed: "crash: exit with status 127 at step 2"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.above-setsize.FD_SETSIZE+64512
  entry: pselect
  observed: "crash: exit with status 127 at step 2"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.above-setsize.FD_SETSIZE+64512
  entry: sys_select
  observed: "crash: exit with status 127 at step 2"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.above-setsize.FD_SETSIZE+64512
  entry: sys_pselect6
  observed: "crash: exit with status 127 at step 2"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.above-setsize.int-max
  entry: select
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU reads nfds bits of each set, where Linux stops at the descriptor table
- case: nfds.above-setsize.int-max
  entry: pselect
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU reads nfds bits of each set, where Linux stops at the descriptor table
- case: nfds.above-setsize.int-max
  entry: sys_select
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU reads nfds bits of each set, where Linux stops at the descriptor table
- case: nfds.above-setsize.int-max
  entry: sys_pselect6
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU reads nfds bits of each set, where Linux stops at the descriptor table
- case: nfds.oversized.empty
  entry: select
  observed: # which one depends on what lies beside the set on QEMU's stack
    - "crash: exit with status 127 at step 3"
    - "result: -1 EBADF at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.empty
  entry: pselect
  observed: # which one depends on what lies beside the set on QEMU's stack
    - "crash: exit with status 127 at step 3"
    - "result: -1 EBADF at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.empty
  entry: sys_select
  observed: # which one depends on what lies beside the set on QEMU's stack
    - "crash: exit with status 127 at step 3"
    - "result: -1 EBADF at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.empty
  entry: sys_pselect6
  observed: # which one depends on what lies beside the set on QEMU's stack
    - "crash: exit with status 127 at step 3"
    - "result: -1 EBADF at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.1024
  entry: select
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.1024
  entry: pselect
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.1024
  entry: sys_select
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.1024
  entry: sys_pselect6
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.1087
  entry: select
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.1087
  entry: pselect
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.1087
  entry: sys_select
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.1087
  entry: sys_pselect6
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.2048
  entry: select
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.2048
  entry: pselect
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.2048
  entry: sys_select
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.2048
  entry: sys_pselect6
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.4095
  entry: select
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.4095
  entry: pselect
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.4095
  entry: sys_select
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.4095
  entry: sys_pselect6
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.16384
  entry: select
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.16384
  entry: pselect
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.16384
  entry: sys_select
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.16384
  entry: sys_pselect6
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.closed
  entry: select
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.closed
  entry: pselect
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.closed
  entry: sys_select
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.closed
  entry: sys_pselect6
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: signals.mask-defers.SIGHUP
  entry: pselect
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGHUP
  entry: sys_pselect6
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGUSR1
  entry: pselect
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGUSR1
  entry: sys_pselect6
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGPIPE
  entry: pselect
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGPIPE
  entry: sys_pselect6
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGALRM
  entry: pselect
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGALRM
  entry: sys_pselect6
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGCHLD
  entry: pselect
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGCHLD
  entry: sys_pselect6
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGWINCH
  entry: pselect
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGWINCH
  entry: sys_pselect6
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMIN
  entry: pselect
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMIN
  entry: sys_pselect6
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMIN+1
  entry: pselect
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMIN+1
  entry: sys_pselect6
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMAX-3
  entry: pselect
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMAX-3
  entry: sys_pselect6
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.until-timeout
  entry: pselect
  observed: "handled: {} at step 2"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.until-timeout
  entry: sys_pselect6
  observed: "handled: {} at step 2"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: timeout.left-after-signal
  entry: select
  observed: "timeout: unchanged at step 3"
  reason: The time left is written back only on success
- case: timeout.left-after-signal
  entry: sys_select
  observed: "timeout: unchanged at step 3"
  reason: The time left is written back only on success
- case: timeout.left-after-signal
  entry: sys_pselect6
  observed: "timeout: unchanged at step 3"
  reason: The time left is written back only on success
- case: timeout.left-after-interrupted-sleep
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: The time left is written back only on success
- case: timeout.left-after-interrupted-sleep
  entry: sys_select
  observed: "timeout: unchanged at step 2"
  reason: The time left is written back only on success
- case: timeout.left-after-interrupted-sleep
  entry: sys_pselect6
  observed: "timeout: unchanged at step 2"
  reason: The time left is written back only on success
- case: timeout.left-with-mask
  entry: sys_pselect6
  observed: "timeout: unchanged at step 3"
  reason: The time left is written back only on success
- case: timeout.carry.one-second
  entry: sys_select
  observed: "result: -1 EINVAL at step 2"
  reason: tv_usec is multiplied into nanoseconds, and not carried into the seconds
- case: timeout.carry.two-and-a-half
  entry: sys_select
  observed: "result: -1 EINVAL at step 2"
  reason: tv_usec is multiplied into nanoseconds, and not carried into the seconds
- case: timeout.carry.overflows-as-nanoseconds
  entry: sys_select
  observed: "result: -1 EINVAL at step 2"
  reason: tv_usec is multiplied into nanoseconds, and not carried into the seconds
- case: timeout.carry.int-max
  entry: sys_select
  observed: "result: -1 EINVAL at step 2"
  reason: tv_usec is multiplied into nanoseconds, and not carried into the seconds
- case: timeout.carry.beyond-32-bits
  entry: sys_select
  observed: "result: -1 EINVAL at step 2; blocks: a return before them at step 2"
  reason: tv_usec is multiplied into nanoseconds, and not carried into the seconds
- case: arguments.mask.unblockable
  entry: pselect
  observed: "blocked: {SIGKILL, SIGSTOP, SIGUSR1, SIGUSR2} at step 3"
  reason: SIGKILL and SIGSTOP stay in pselect's mask, and the handler sees them blocked
- case: arguments.mask.unblockable
  entry: sys_pselect6
  observed: "blocked: {SIGKILL, SIGSTOP, SIGUSR1, SIGUSR2} at step 3"
  reason: SIGKILL and SIGSTOP stay in pselect's mask, and the handler sees them blocked
- case: handlers.queued.held-back
  entry: pselect
  observed: "result: 23 at step 8"
  reason: The first of several queued values is lost
- case: handlers.queued.held-back
  entry: sys_pselect6
  observed: "result: 23 at step 8"
  reason: The first of several queued values is lost
- case: timeout.both-fields.left.one-each
  entry: sys_select
  observed: "result: -1 EINVAL at step 2"
  reason: tv_usec is multiplied into nanoseconds, and not carried into the seconds
- case: timeout.both-fields.left.more-seconds
  entry: sys_select
  observed: "result: -1 EINVAL at step 2"
  reason: tv_usec is multiplied into nanoseconds, and not carried into the seconds
- case: timeout.both-fields.left.both-large
  entry: sys_select
  observed: "result: -1 EINVAL at step 2"
  reason: tv_usec is multiplied into nanoseconds, and not carried into the seconds
- case: arguments.mask.unblockable
  entry: ppoll
  observed: "blocked: {SIGKILL, SIGSTOP, SIGUSR1, SIGUSR2} at step 3"
  reason: SIGKILL and SIGSTOP stay in pselect's mask, and the handler sees them blocked
- case: arguments.mask.unblockable
  entry: sys_ppoll
  observed: "blocked: {SIGKILL, SIGSTOP, SIGUSR1, SIGUSR2} at step 3"
  reason: SIGKILL and SIGSTOP stay in pselect's mask, and the handler sees them blocked
- case: arguments.mask.unblockable
  entry: epoll_pwait
  observed: "blocked: {SIGKILL, SIGSTOP, SIGUSR1, SIGUSR2} at step 3"
  reason: SIGKILL and SIGSTOP stay in pselect's mask, and the handler sees them blocked
- case: arguments.mask.unblockable
  entry: sys_epoll_pwait
  observed: "blocked: {SIGKILL, SIGSTOP, SIGUSR1, SIGUSR2} at step 3"
  reason: SIGKILL and SIGSTOP stay in pselect's mask, and the handler sees them blocked
- case: handlers.queued.held-back
  entry: ppoll
  observed: "result: 23 at step 8"
  reason: The first of several queued values is lost
- case: handlers.queued.held-back
  entry: sys_ppoll
  observed: "result: 23 at step 8"
  reason: The first of several queued values is lost
- case: handlers.queued.held-back
  entry: epoll_pwait
  observed: "result: 23 at step 8"
  reason: The first of several queued values is lost
- case: handlers.queued.held-back
  entry: sys_epoll_pwait
  observed: "result: 23 at step 8"
  reason: The first of several queued values is lost
- case: memory.timeout.read-only
  entry: sys_ppoll
  observed: "result: -1 EFAULT at step 2"
  reason: A timeout that cannot be written back gives EFAULT
- case: poll.cleared.eintr
  entry: poll
  observed: "events: {r: OTHER, -1: OTHER, w: OTHER} at step 3"
  reason: revents is copied back only when poll succeeds
- case: poll.cleared.eintr
  entry: ppoll
  observed: "events: {r: OTHER, -1: OTHER, w: OTHER} at step 3"
  reason: revents is copied back only when poll succeeds
- case: poll.cleared.eintr
  entry: sys_poll
  observed: "events: {r: OTHER, -1: OTHER, w: OTHER} at step 3"
  reason: revents is copied back only when poll succeeds
- case: poll.cleared.eintr
  entry: sys_ppoll
  observed: "events: {r: OTHER, -1: OTHER, w: OTHER} at step 3"
  reason: revents is copied back only when poll succeeds
- case: signals.mask-defers.SIGHUP
  entry: ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGHUP
  entry: sys_ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGHUP
  entry: epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGHUP
  entry: sys_epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGUSR1
  entry: ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGUSR1
  entry: sys_ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGUSR1
  entry: epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGUSR1
  entry: sys_epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGPIPE
  entry: ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGPIPE
  entry: sys_ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGPIPE
  entry: epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGPIPE
  entry: sys_epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGALRM
  entry: ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGALRM
  entry: sys_ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGALRM
  entry: epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGALRM
  entry: sys_epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGCHLD
  entry: ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGCHLD
  entry: sys_ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGCHLD
  entry: epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGCHLD
  entry: sys_epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGWINCH
  entry: ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGWINCH
  entry: sys_ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGWINCH
  entry: epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGWINCH
  entry: sys_epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMIN
  entry: ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMIN
  entry: sys_ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMIN
  entry: epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMIN
  entry: sys_epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMIN+1
  entry: ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMIN+1
  entry: sys_ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMIN+1
  entry: epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMIN+1
  entry: sys_epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMAX-3
  entry: ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMAX-3
  entry: sys_ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMAX-3
  entry: epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGRTMAX-3
  entry: sys_epoll_pwait
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.until-timeout
  entry: ppoll
  observed: "handled: {} at step 2"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.until-timeout
  entry: sys_ppoll
  observed: "handled: {} at step 2"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.until-timeout
  entry: epoll_pwait
  observed: "handled: {} at step 2"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.until-timeout
  entry: sys_epoll_pwait
  observed: "handled: {} at step 2"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: timeout.left-after-signal
  entry: sys_ppoll
  observed: "timeout: unchanged at step 3"
  reason: The time left is written back only on success
- case: timeout.left-after-interrupted-sleep
  entry: sys_ppoll
  observed: "timeout: unchanged at step 2"
  reason: The time left is written back only on success
- case: timeout.left-with-mask
  entry: sys_ppoll
  observed: "timeout: unchanged at step 3"
  reason: The time left is written back only on success
