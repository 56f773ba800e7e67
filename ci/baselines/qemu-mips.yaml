# Known failures of qemu-mips, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: qemu-mips
  system: Linux
  libc: glibc
  architecture: mips, 32-bit
  entries: [ select, pselect, sys_newselect, sys_pselect6, sys_pselect6_time64, poll, ppoll, sys_poll, sys_ppoll, sys_ppoll_time64, epoll_wait, epoll_pwait, epoll_pwait2, sys_epoll_wait, sys_epoll_pwait, sys_epoll_pwait2 ]
  lacks:
    - 64-bit-arguments
    - 64-bit-time
    - SIGRTMAX
    - SIGRTMAX-3
    - WRNORM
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
  entry: sys_newselect
  observed: "result: -1 EFAULT at step 1"
  reason: QEMU reads the sets before the timeout is checked
- case: errors.order.timeout-before-memory
  entry: sys_pselect6
  observed: "result: -1 EFAULT at step 1"
  reason: QEMU reads the sets before the timeout is checked
- case: errors.order.timeout-before-memory
  entry: sys_pselect6_time64
  observed: "result: -1 EFAULT at step 1"
  reason: QEMU reads the sets before the timeout is checked
- case: memory.timeout.read-only
  entry: sys_newselect
  observed: "result: -1 EFAULT at step 2; sets-on-error: read {} at step 2"
  reason: A timeout that cannot be written back gives EFAULT
- case: memory.timeout.read-only
  entry: sys_pselect6
  observed: "result: -1 EFAULT at step 2; sets-on-error: read {} at step 2"
  reason: A timeout that cannot be written back gives EFAULT
- case: memory.timeout.read-only
  entry: sys_pselect6_time64
  observed: "result: -1 EFAULT at step 2; sets-on-error: read {} at step 2"
  reason: A timeout that cannot be written back gives EFAULT
- case: nfds.negative.word
  entry: select
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.word
  entry: pselect
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.word
  entry: sys_newselect
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.word
  entry: sys_pselect6
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.word
  entry: sys_pselect6_time64
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.zero-in-16-bits
  entry: select
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.zero-in-16-bits
  entry: pselect
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.zero-in-16-bits
  entry: sys_newselect
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.zero-in-16-bits
  entry: sys_pselect6
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.zero-in-16-bits
  entry: sys_pselect6_time64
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
  entry: sys_newselect
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.int-min
  entry: sys_pselect6
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU sizes the sets from nfds before it checks nfds
- case: nfds.negative.int-min
  entry: sys_pselect6_time64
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
  entry: sys_newselect
  observed: "crash: exit with status 127 at step 2"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.above-setsize.FD_SETSIZE+1
  entry: sys_pselect6
  observed: "crash: exit with status 127 at step 2"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.above-setsize.FD_SETSIZE+1
  entry: sys_pselect6_time64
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
  entry: sys_newselect
  observed: "crash: exit with status 127 at step 2"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.above-setsize.FD_SETSIZE+64512
  entry: sys_pselect6
  observed: "crash: exit with status 127 at step 2"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.above-setsize.FD_SETSIZE+64512
  entry: sys_pselect6_time64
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
  entry: sys_newselect
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU reads nfds bits of each set, where Linux stops at the descriptor table
- case: nfds.above-setsize.int-max
  entry: sys_pselect6
  observed: "result: -1 EFAULT at step 2"
  reason: QEMU reads nfds bits of each set, where Linux stops at the descriptor table
- case: nfds.above-setsize.int-max
  entry: sys_pselect6_time64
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
  entry: sys_newselect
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
- case: nfds.oversized.empty
  entry: sys_pselect6_time64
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
  entry: sys_newselect
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.1024
  entry: sys_pselect6
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.1024
  entry: sys_pselect6_time64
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
  entry: sys_newselect
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.1087
  entry: sys_pselect6
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.1087
  entry: sys_pselect6_time64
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
  entry: sys_newselect
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.2048
  entry: sys_pselect6
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.2048
  entry: sys_pselect6_time64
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
  entry: sys_newselect
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.4095
  entry: sys_pselect6
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.4095
  entry: sys_pselect6_time64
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
  entry: sys_newselect
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.16384
  entry: sys_pselect6
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.16384
  entry: sys_pselect6_time64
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
  entry: sys_newselect
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.closed
  entry: sys_pselect6
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: nfds.oversized.closed
  entry: sys_pselect6_time64
  observed: "crash: exit with status 127 at step 3"
  reason: QEMU copies each set into a host fd_set of 1024 bits, and overruns it
- case: ready.tcp4.reset
  entry: select
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset
  entry: pselect
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset
  entry: sys_newselect
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset
  entry: sys_pselect6
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset
  entry: sys_pselect6_time64
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset
  entry: select
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset
  entry: pselect
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset
  entry: sys_newselect
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset
  entry: sys_pselect6
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset
  entry: sys_pselect6_time64
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset-and-error-read
  entry: select
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset-and-error-read
  entry: pselect
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset-and-error-read
  entry: sys_newselect
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset-and-error-read
  entry: sys_pselect6
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset-and-error-read
  entry: sys_pselect6_time64
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset-and-error-read
  entry: select
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset-and-error-read
  entry: pselect
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset-and-error-read
  entry: sys_newselect
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset-and-error-read
  entry: sys_pselect6
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset-and-error-read
  entry: sys_pselect6_time64
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused
  entry: select
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused
  entry: pselect
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused
  entry: sys_newselect
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused
  entry: sys_pselect6
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused
  entry: sys_pselect6_time64
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused
  entry: select
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused
  entry: pselect
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused
  entry: sys_newselect
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused
  entry: sys_pselect6
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused
  entry: sys_pselect6_time64
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused-and-error-read
  entry: select
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused-and-error-read
  entry: pselect
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused-and-error-read
  entry: sys_newselect
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused-and-error-read
  entry: sys_pselect6
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused-and-error-read
  entry: sys_pselect6_time64
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused-and-error-read
  entry: select
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused-and-error-read
  entry: pselect
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused-and-error-read
  entry: sys_newselect
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused-and-error-read
  entry: sys_pselect6
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused-and-error-read
  entry: sys_pselect6_time64
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused
  entry: select
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused
  entry: pselect
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused
  entry: sys_newselect
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused
  entry: sys_pselect6
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused
  entry: sys_pselect6_time64
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused
  entry: select
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused
  entry: pselect
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused
  entry: sys_newselect
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused
  entry: sys_pselect6
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused
  entry: sys_pselect6_time64
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused-and-error-read
  entry: select
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused-and-error-read
  entry: pselect
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused-and-error-read
  entry: sys_newselect
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused-and-error-read
  entry: sys_pselect6
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused-and-error-read
  entry: sys_pselect6_time64
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused-and-error-read
  entry: select
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused-and-error-read
  entry: pselect
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused-and-error-read
  entry: sys_newselect
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused-and-error-read
  entry: sys_pselect6
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused-and-error-read
  entry: sys_pselect6_time64
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: signals.mask-defers.SIGHUP
  entry: pselect
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGHUP
  entry: sys_pselect6
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGHUP
  entry: sys_pselect6_time64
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
- case: signals.mask-defers.SIGUSR1
  entry: sys_pselect6_time64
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
- case: signals.mask-defers.SIGPIPE
  entry: sys_pselect6_time64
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
- case: signals.mask-defers.SIGALRM
  entry: sys_pselect6_time64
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
- case: signals.mask-defers.SIGCHLD
  entry: sys_pselect6_time64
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
- case: signals.mask-defers.SIGWINCH
  entry: sys_pselect6_time64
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
- case: signals.mask-defers.SIGRTMIN
  entry: sys_pselect6_time64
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
- case: signals.mask-defers.SIGRTMIN+1
  entry: sys_pselect6_time64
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
- case: signals.mask-defers.until-timeout
  entry: sys_pselect6_time64
  observed: "handled: {} at step 2"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: timeout.left-after-signal
  entry: select
  observed: "timeout: unchanged at step 3"
  reason: The time left is written back only on success
- case: timeout.left-after-signal
  entry: sys_newselect
  observed: "timeout: unchanged at step 3"
  reason: The time left is written back only on success
- case: timeout.left-after-signal
  entry: sys_pselect6
  observed: "timeout: unchanged at step 3"
  reason: The time left is written back only on success
- case: timeout.left-after-signal
  entry: sys_pselect6_time64
  observed: "timeout: unchanged at step 3"
  reason: The time left is written back only on success
- case: timeout.left-after-interrupted-sleep
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: The time left is written back only on success
- case: timeout.left-after-interrupted-sleep
  entry: sys_newselect
  observed: "timeout: unchanged at step 2"
  reason: The time left is written back only on success
- case: timeout.left-after-interrupted-sleep
  entry: sys_pselect6
  observed: "timeout: unchanged at step 2"
  reason: The time left is written back only on success
- case: timeout.left-after-interrupted-sleep
  entry: sys_pselect6_time64
  observed: "timeout: unchanged at step 2"
  reason: The time left is written back only on success
- case: timeout.left-with-mask
  entry: sys_pselect6
  observed: "timeout: unchanged at step 3"
  reason: The time left is written back only on success
- case: timeout.left-with-mask
  entry: sys_pselect6_time64
  observed: "timeout: unchanged at step 3"
  reason: The time left is written back only on success
- case: timeout.carry.one-second
  entry: sys_newselect
  observed: "result: -1 EINVAL at step 2"
  reason: tv_usec is multiplied into nanoseconds, and not carried into the seconds
- case: timeout.carry.two-and-a-half
  entry: sys_newselect
  observed: "result: -1 EINVAL at step 2"
  reason: tv_usec is multiplied into nanoseconds, and not carried into the seconds
- case: timeout.carry.overflows-as-nanoseconds
  entry: sys_newselect
  observed: "result: -1 EINVAL at step 2"
  reason: tv_usec is multiplied into nanoseconds, and not carried into the seconds
- case: timeout.carry.int-max
  entry: sys_newselect
  observed: "result: -1 EINVAL at step 2"
  reason: tv_usec is multiplied into nanoseconds, and not carried into the seconds
- case: arguments.mask.unblockable
  entry: pselect
  observed: "blocked: {SIGKILL, SIGSTOP, SIGUSR1, SIGUSR2} at step 3"
  reason: SIGKILL and SIGSTOP stay in pselect's mask, and the handler sees them blocked
- case: arguments.mask.unblockable
  entry: sys_pselect6
  observed: "blocked: {SIGKILL, SIGSTOP, SIGUSR1, SIGUSR2} at step 3"
  reason: SIGKILL and SIGSTOP stay in pselect's mask, and the handler sees them blocked
- case: arguments.mask.unblockable
  entry: sys_pselect6_time64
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
- case: handlers.queued.held-back
  entry: sys_pselect6_time64
  observed: "result: 23 at step 8"
  reason: The first of several queued values is lost
- case: kinds.udp4.error-queue
  entry: select
  observed: "result: -1 errno-111 at step 9"
  reason: SO_ERROR comes back with the host's errno number
- case: kinds.udp4.error-queue
  entry: pselect
  observed: "result: -1 errno-111 at step 9"
  reason: SO_ERROR comes back with the host's errno number
- case: kinds.udp4.error-queue
  entry: sys_newselect
  observed: "result: -1 errno-111 at step 9"
  reason: SO_ERROR comes back with the host's errno number
- case: kinds.udp4.error-queue
  entry: sys_pselect6
  observed: "result: -1 errno-111 at step 9"
  reason: SO_ERROR comes back with the host's errno number
- case: kinds.udp4.error-queue
  entry: sys_pselect6_time64
  observed: "result: -1 errno-111 at step 9"
  reason: SO_ERROR comes back with the host's errno number
- case: timeout.both-fields.left.one-each
  entry: sys_newselect
  observed: "result: -1 EINVAL at step 2"
  reason: tv_usec is multiplied into nanoseconds, and not carried into the seconds
- case: timeout.both-fields.left.more-seconds
  entry: sys_newselect
  observed: "result: -1 EINVAL at step 2"
  reason: tv_usec is multiplied into nanoseconds, and not carried into the seconds
- case: timeout.both-fields.left.both-large
  entry: sys_newselect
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
  entry: sys_ppoll_time64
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
  entry: sys_ppoll_time64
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
- case: kinds.pipe.enlarged
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pipe.enlarged
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pipe.enlarged
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pipe.enlarged
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pipe.enlarged
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.low-water.lowered
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.low-water.lowered
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.low-water.lowered
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.low-water.lowered
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.low-water.lowered
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.low-water.peer-shut
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 7; events: {it: WRBAND|RDHUP} at step 15; events: {it: WRBAND} at step 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.low-water.peer-shut
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 7; events: {it: WRBAND|RDHUP} at step 15; events: {it: WRBAND} at step 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.low-water.peer-shut
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 7; events: {it: WRBAND|RDHUP} at step 15; events: {it: WRBAND} at step 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.low-water.peer-shut
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 7; events: {it: WRBAND|RDHUP} at step 15; events: {it: WRBAND} at step 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.low-water.peer-shut
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 7; events: {it: WRBAND|RDHUP} at step 15; events: {it: WRBAND} at step 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.udp4.error-queue
  entry: poll
  observed: "result: -1 errno-111 at step 9"
  reason: SO_ERROR comes back with the host's errno number
- case: kinds.udp4.error-queue
  entry: ppoll
  observed: "result: -1 errno-111 at step 9"
  reason: SO_ERROR comes back with the host's errno number
- case: kinds.udp4.error-queue
  entry: sys_poll
  observed: "result: -1 errno-111 at step 9"
  reason: SO_ERROR comes back with the host's errno number
- case: kinds.udp4.error-queue
  entry: sys_ppoll
  observed: "result: -1 errno-111 at step 9"
  reason: SO_ERROR comes back with the host's errno number
- case: kinds.udp4.error-queue
  entry: sys_ppoll_time64
  observed: "result: -1 errno-111 at step 9"
  reason: SO_ERROR comes back with the host's errno number
- case: kinds.udp4.error-queue
  entry: epoll_wait
  observed: "result: -1 errno-111 at step 9"
  reason: SO_ERROR comes back with the host's errno number
- case: kinds.udp4.error-queue
  entry: epoll_pwait
  observed: "result: -1 errno-111 at step 9"
  reason: SO_ERROR comes back with the host's errno number
- case: kinds.udp4.error-queue
  entry: sys_epoll_wait
  observed: "result: -1 errno-111 at step 9"
  reason: SO_ERROR comes back with the host's errno number
- case: kinds.udp4.error-queue
  entry: sys_epoll_pwait
  observed: "result: -1 errno-111 at step 9"
  reason: SO_ERROR comes back with the host's errno number
- case: kinds.tcp4.peeked
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.peeked
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.peeked
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.peeked
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.peeked
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.listener-shut
  entry: poll
  observed: "events: {it: OUT|WRBAND|HUP} at step 6; events: {it: WRBAND|HUP} at step 14, 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.listener-shut
  entry: ppoll
  observed: "events: {it: OUT|WRBAND|HUP} at step 6; events: {it: WRBAND|HUP} at step 14, 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.listener-shut
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND|HUP} at step 6; events: {it: WRBAND|HUP} at step 14, 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.listener-shut
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND|HUP} at step 6; events: {it: WRBAND|HUP} at step 14, 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.tcp4.listener-shut
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND|HUP} at step 6; events: {it: WRBAND|HUP} at step 14, 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.raw.min-0.time-0
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 3, 28; events: {it: WRBAND} at step 11, 13, 24, 26, 36, 38; events: {it: IN|RDNORM|OUT|WRBAND} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.raw.min-0.time-0
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 3, 28; events: {it: WRBAND} at step 11, 13, 24, 26, 36, 38; events: {it: IN|RDNORM|OUT|WRBAND} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.raw.min-0.time-0
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 3, 28; events: {it: WRBAND} at step 11, 13, 24, 26, 36, 38; events: {it: IN|RDNORM|OUT|WRBAND} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.raw.min-0.time-0
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 3, 28; events: {it: WRBAND} at step 11, 13, 24, 26, 36, 38; events: {it: IN|RDNORM|OUT|WRBAND} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.raw.min-0.time-0
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 3, 28; events: {it: WRBAND} at step 11, 13, 24, 26, 36, 38; events: {it: IN|RDNORM|OUT|WRBAND} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.raw.min-3.time-5
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 3, 28; events: {it: WRBAND} at step 11, 13, 24, 26, 36, 38; events: {it: IN|RDNORM|OUT|WRBAND} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.raw.min-3.time-5
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 3, 28; events: {it: WRBAND} at step 11, 13, 24, 26, 36, 38; events: {it: IN|RDNORM|OUT|WRBAND} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.raw.min-3.time-5
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 3, 28; events: {it: WRBAND} at step 11, 13, 24, 26, 36, 38; events: {it: IN|RDNORM|OUT|WRBAND} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.raw.min-3.time-5
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 3, 28; events: {it: WRBAND} at step 11, 13, 24, 26, 36, 38; events: {it: IN|RDNORM|OUT|WRBAND} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.raw.min-3.time-5
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 3, 28; events: {it: WRBAND} at step 11, 13, 24, 26, 36, 38; events: {it: IN|RDNORM|OUT|WRBAND} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.raw.minimum-raised
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14, 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.raw.minimum-raised
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14, 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.raw.minimum-raised
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14, 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.raw.minimum-raised
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14, 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.raw.minimum-raised
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14, 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.part-of-a-line.made-raw
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.part-of-a-line.made-raw
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.part-of-a-line.made-raw
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.part-of-a-line.made-raw
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.part-of-a-line.made-raw
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.two-lines
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15, 25, 27; events: {it: OUT|WRBAND} at step 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.two-lines
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15, 25, 27; events: {it: OUT|WRBAND} at step 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.two-lines
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15, 25, 27; events: {it: OUT|WRBAND} at step 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.two-lines
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15, 25, 27; events: {it: OUT|WRBAND} at step 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.two-lines
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15, 25, 27; events: {it: OUT|WRBAND} at step 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.reopened
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.reopened
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.reopened
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.reopened
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: kinds.pty.reopened
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: memory.timeout.read-only
  entry: sys_ppoll
  observed: "result: -1 EFAULT at step 2"
  reason: A timeout that cannot be written back gives EFAULT
- case: memory.timeout.read-only
  entry: sys_ppoll_time64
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
- case: poll.cleared.eintr
  entry: sys_ppoll_time64
  observed: "events: {r: OTHER, -1: OTHER, w: OTHER} at step 3"
  reason: revents is copied back only when poll succeeds
- case: events.error.stays
  entry: poll
  observed: "result: -1 errno-104 at step 5"
  reason: SO_ERROR comes back with the host's errno number
- case: events.error.stays
  entry: ppoll
  observed: "result: -1 errno-104 at step 5"
  reason: SO_ERROR comes back with the host's errno number
- case: events.error.stays
  entry: sys_poll
  observed: "result: -1 errno-104 at step 5"
  reason: SO_ERROR comes back with the host's errno number
- case: events.error.stays
  entry: sys_ppoll
  observed: "result: -1 errno-104 at step 5"
  reason: SO_ERROR comes back with the host's errno number
- case: events.error.stays
  entry: sys_ppoll_time64
  observed: "result: -1 errno-104 at step 5"
  reason: SO_ERROR comes back with the host's errno number
- case: events.error.stays
  entry: epoll_wait
  observed: "result: -1 errno-104 at step 5"
  reason: SO_ERROR comes back with the host's errno number
- case: events.error.stays
  entry: epoll_pwait
  observed: "result: -1 errno-104 at step 5"
  reason: SO_ERROR comes back with the host's errno number
- case: events.error.stays
  entry: sys_epoll_wait
  observed: "result: -1 errno-104 at step 5"
  reason: SO_ERROR comes back with the host's errno number
- case: events.error.stays
  entry: sys_epoll_pwait
  observed: "result: -1 errno-104 at step 5"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.idle
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.idle
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.idle
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.idle
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.idle
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.idle
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.idle
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.idle
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.idle
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.idle
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.data
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.data
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.drained
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.drained
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.drained
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.drained
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.drained
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.drained
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.drained
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.drained
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.drained
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.drained
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut-for-writing
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut-for-writing
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut-for-writing
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut-for-writing
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut-for-writing
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut-for-writing
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut-for-writing
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut-for-writing
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut-for-writing
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut-for-writing
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-closed
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-closed
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-closed
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-closed
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-closed
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-closed
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-closed
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-closed
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-closed
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-closed
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-closed-after-data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-closed-after-data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-closed-after-data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-closed-after-data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-closed-after-data
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-closed-after-data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-closed-after-data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-closed-after-data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-closed-after-data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-closed-after-data
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-shut-for-writing
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-shut-for-writing
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-shut-for-writing
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-shut-for-writing
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-shut-for-writing
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-shut-for-writing
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-shut-for-writing
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-shut-for-writing
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-shut-for-writing
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-shut-for-writing
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-shut-for-reading
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-shut-for-reading
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-shut-for-reading
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-shut-for-reading
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-shut-for-reading
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-shut-for-reading
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-shut-for-reading
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-shut-for-reading
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-shut-for-reading
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-shut-for-reading
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-shut
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-shut
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-shut
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-shut
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.peer-shut
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-shut
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-shut
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-shut
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-shut
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.peer-shut
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut-for-reading
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 3; events: {it: WRBAND|RDHUP} at step 11; events: {it: WRBAND} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut-for-reading
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 3; events: {it: WRBAND|RDHUP} at step 11; events: {it: WRBAND} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut-for-reading
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 3; events: {it: WRBAND|RDHUP} at step 11; events: {it: WRBAND} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut-for-reading
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 3; events: {it: WRBAND|RDHUP} at step 11; events: {it: WRBAND} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut-for-reading
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 3; events: {it: WRBAND|RDHUP} at step 11; events: {it: WRBAND} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut-for-reading
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 3; events: {it: WRBAND|RDHUP} at step 11; events: {it: WRBAND} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut-for-reading
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 3; events: {it: WRBAND|RDHUP} at step 11; events: {it: WRBAND} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut-for-reading
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 3; events: {it: WRBAND|RDHUP} at step 11; events: {it: WRBAND} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut-for-reading
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 3; events: {it: WRBAND|RDHUP} at step 11; events: {it: WRBAND} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut-for-reading
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 3; events: {it: WRBAND|RDHUP} at step 11; events: {it: WRBAND} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 3; events: {it: WRBAND|HUP|RDHUP} at step 11; events: {it: WRBAND|HUP} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 3; events: {it: WRBAND|HUP|RDHUP} at step 11; events: {it: WRBAND|HUP} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 3; events: {it: WRBAND|HUP|RDHUP} at step 11; events: {it: WRBAND|HUP} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 3; events: {it: WRBAND|HUP|RDHUP} at step 11; events: {it: WRBAND|HUP} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 3; events: {it: WRBAND|HUP|RDHUP} at step 11; events: {it: WRBAND|HUP} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 3; events: {it: WRBAND|HUP|RDHUP} at step 11; events: {it: WRBAND|HUP} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 3; events: {it: WRBAND|HUP|RDHUP} at step 11; events: {it: WRBAND|HUP} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 3; events: {it: WRBAND|HUP|RDHUP} at step 11; events: {it: WRBAND|HUP} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 3; events: {it: WRBAND|HUP|RDHUP} at step 11; events: {it: WRBAND|HUP} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 3; events: {it: WRBAND|HUP|RDHUP} at step 11; events: {it: WRBAND|HUP} at step 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut-and-peer-closed
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 6; events: {it: WRBAND|HUP|RDHUP} at step 14; events: {it: WRBAND|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut-and-peer-closed
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 6; events: {it: WRBAND|HUP|RDHUP} at step 14; events: {it: WRBAND|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut-and-peer-closed
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 6; events: {it: WRBAND|HUP|RDHUP} at step 14; events: {it: WRBAND|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut-and-peer-closed
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 6; events: {it: WRBAND|HUP|RDHUP} at step 14; events: {it: WRBAND|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.shut-and-peer-closed
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 6; events: {it: WRBAND|HUP|RDHUP} at step 14; events: {it: WRBAND|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut-and-peer-closed
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 6; events: {it: WRBAND|HUP|RDHUP} at step 14; events: {it: WRBAND|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut-and-peer-closed
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 6; events: {it: WRBAND|HUP|RDHUP} at step 14; events: {it: WRBAND|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut-and-peer-closed
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 6; events: {it: WRBAND|HUP|RDHUP} at step 14; events: {it: WRBAND|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut-and-peer-closed
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 6; events: {it: WRBAND|HUP|RDHUP} at step 14; events: {it: WRBAND|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.shut-and-peer-closed
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 6; events: {it: WRBAND|HUP|RDHUP} at step 14; events: {it: WRBAND|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read.empty
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read.empty
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read.empty
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read.empty
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read.empty
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read.data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read.data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read.data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read.data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read.data
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.write.empty
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.write.empty
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.write.empty
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.write.empty
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.write.empty
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.write.data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.write.data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.write.data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.write.data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.write.data
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.append.empty
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.append.empty
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.append.empty
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.append.empty
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.append.empty
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.append.data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.append.data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.append.data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.append.data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.append.data
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read-write.empty
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read-write.empty
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read-write.empty
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read-write.empty
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read-write.empty
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read-write.data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read-write.data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read-write.data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read-write.data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.read-write.data
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.unlinked
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.unlinked
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.unlinked
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.unlinked
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.file.unlinked
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.null
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.null
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.null
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.null
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.null
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.zero
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.zero
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.zero
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.zero
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.zero
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.urandom
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.urandom
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.urandom
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.urandom
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.urandom
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.directory
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.directory
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.directory
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.directory
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.directory
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.proc.system
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.proc.system
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.proc.system
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.proc.system
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.proc.system
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.proc.sysctl
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.proc.sysctl
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.proc.sysctl
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.proc.sysctl
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.proc.sysctl
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.proc.process
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.proc.process
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.proc.process
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.proc.process
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.proc.process
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.null-for-writing
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.null-for-writing
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.null-for-writing
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.null-for-writing
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.null-for-writing
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.full
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.full
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.full
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.full
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.device.full
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.memfd
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.memfd
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.memfd
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.memfd
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.memfd
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.empty
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.empty
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.empty
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.empty
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.empty
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.data
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.data
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.data
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.data
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.data
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.drained
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.drained
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.drained
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.drained
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.drained
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.empty
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.empty
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.empty
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.empty
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.empty
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.data
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.data
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.data
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.data
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.data
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.drained
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.drained
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.drained
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.drained
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.drained
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.a-page-free
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.a-page-free
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.a-page-free
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.a-page-free
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.a-page-free
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.a-page-free
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.a-page-free
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.a-page-free
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.a-page-free
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.a-page-free
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.reader-gone
  entry: poll
  observed: "events: {it: OUT|WRBAND|ERR} at step 3; events: {it: WRBAND|ERR} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.reader-gone
  entry: ppoll
  observed: "events: {it: OUT|WRBAND|ERR} at step 3; events: {it: WRBAND|ERR} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.reader-gone
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND|ERR} at step 3; events: {it: WRBAND|ERR} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.reader-gone
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND|ERR} at step 3; events: {it: WRBAND|ERR} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pipe.write-end.reader-gone
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND|ERR} at step 3; events: {it: WRBAND|ERR} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.reader-gone
  entry: poll
  observed: "events: {it: OUT|WRBAND|ERR} at step 4; events: {it: WRBAND|ERR} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.reader-gone
  entry: ppoll
  observed: "events: {it: OUT|WRBAND|ERR} at step 4; events: {it: WRBAND|ERR} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.reader-gone
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND|ERR} at step 4; events: {it: WRBAND|ERR} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.reader-gone
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND|ERR} at step 4; events: {it: WRBAND|ERR} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.write-end.reader-gone
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND|ERR} at step 4; events: {it: WRBAND|ERR} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.read-write.empty
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.read-write.empty
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.read-write.empty
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.read-write.empty
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.read-write.empty
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.read-write.fed
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.read-write.fed
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.read-write.fed
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.read-write.fed
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.fifo.read-write.fed
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.urgent
  entry: poll
  observed: "events: {it: PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.urgent
  entry: ppoll
  observed: "events: {it: PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.urgent
  entry: sys_poll
  observed: "events: {it: PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.urgent
  entry: sys_ppoll
  observed: "events: {it: PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.urgent
  entry: sys_ppoll_time64
  observed: "events: {it: PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.urgent
  entry: poll
  observed: "events: {it: PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.urgent
  entry: ppoll
  observed: "events: {it: PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.urgent
  entry: sys_poll
  observed: "events: {it: PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.urgent
  entry: sys_ppoll
  observed: "events: {it: PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.urgent
  entry: sys_ppoll_time64
  observed: "events: {it: PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.data-and-urgent
  entry: poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.data-and-urgent
  entry: ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.data-and-urgent
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.data-and-urgent
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.data-and-urgent
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.data-and-urgent
  entry: poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.data-and-urgent
  entry: ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.data-and-urgent
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.data-and-urgent
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.data-and-urgent
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.urgent-inline
  entry: poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.urgent-inline
  entry: ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.urgent-inline
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.urgent-inline
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.urgent-inline
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.urgent-inline
  entry: poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.urgent-inline
  entry: ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.urgent-inline
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.urgent-inline
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.urgent-inline
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.urgent-read
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.urgent-read
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.urgent-read
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.urgent-read
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.urgent-read
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.urgent-read
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.urgent-read
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.urgent-read
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.urgent-read
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.urgent-read
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.past-the-mark
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 8; events: {it: WRBAND} at step 16, 18"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.past-the-mark
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 8; events: {it: WRBAND} at step 16, 18"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.past-the-mark
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 8; events: {it: WRBAND} at step 16, 18"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.past-the-mark
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 8; events: {it: WRBAND} at step 16, 18"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.past-the-mark
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 8; events: {it: WRBAND} at step 16, 18"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.past-the-mark
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 8; events: {it: WRBAND} at step 16, 18"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.past-the-mark
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 8; events: {it: WRBAND} at step 16, 18"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.past-the-mark
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 8; events: {it: WRBAND} at step 16, 18"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.past-the-mark
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 8; events: {it: WRBAND} at step 16, 18"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.past-the-mark
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 8; events: {it: WRBAND} at step 16, 18"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.reset
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 4; events: {it: WRBAND|ERR|HUP|RDHUP} at step 12; events: {it: WRBAND|ERR|HUP} at step 14; result: -1 errno-104 at step 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.reset
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 4; events: {it: WRBAND|ERR|HUP|RDHUP} at step 12; events: {it: WRBAND|ERR|HUP} at step 14; result: -1 errno-104 at step 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.reset
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 4; events: {it: WRBAND|ERR|HUP|RDHUP} at step 12; events: {it: WRBAND|ERR|HUP} at step 14; result: -1 errno-104 at step 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.reset
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 4; events: {it: WRBAND|ERR|HUP|RDHUP} at step 12; events: {it: WRBAND|ERR|HUP} at step 14; result: -1 errno-104 at step 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.reset
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 4; events: {it: WRBAND|ERR|HUP|RDHUP} at step 12; events: {it: WRBAND|ERR|HUP} at step 14; result: -1 errno-104 at step 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.reset
  entry: epoll_wait
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset
  entry: epoll_pwait
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset
  entry: sys_epoll_wait
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset
  entry: sys_epoll_pwait
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 4; events: {it: WRBAND|ERR|HUP|RDHUP} at step 12; events: {it: WRBAND|ERR|HUP} at step 14; result: -1 errno-104 at step 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.reset
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 4; events: {it: WRBAND|ERR|HUP|RDHUP} at step 12; events: {it: WRBAND|ERR|HUP} at step 14; result: -1 errno-104 at step 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.reset
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 4; events: {it: WRBAND|ERR|HUP|RDHUP} at step 12; events: {it: WRBAND|ERR|HUP} at step 14; result: -1 errno-104 at step 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.reset
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 4; events: {it: WRBAND|ERR|HUP|RDHUP} at step 12; events: {it: WRBAND|ERR|HUP} at step 14; result: -1 errno-104 at step 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.reset
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 4; events: {it: WRBAND|ERR|HUP|RDHUP} at step 12; events: {it: WRBAND|ERR|HUP} at step 14; result: -1 errno-104 at step 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.reset
  entry: epoll_wait
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset
  entry: epoll_pwait
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset
  entry: sys_epoll_wait
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset
  entry: sys_epoll_pwait
  observed: "result: -1 errno-104 at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset-and-error-read
  entry: poll
  observed: "result: -1 errno-104 at step 4; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 5; events: {it: WRBAND|HUP|RDHUP} at step 13; events: {it: WRBAND|HUP} at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset-and-error-read
  entry: ppoll
  observed: "result: -1 errno-104 at step 4; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 5; events: {it: WRBAND|HUP|RDHUP} at step 13; events: {it: WRBAND|HUP} at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset-and-error-read
  entry: sys_poll
  observed: "result: -1 errno-104 at step 4; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 5; events: {it: WRBAND|HUP|RDHUP} at step 13; events: {it: WRBAND|HUP} at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset-and-error-read
  entry: sys_ppoll
  observed: "result: -1 errno-104 at step 4; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 5; events: {it: WRBAND|HUP|RDHUP} at step 13; events: {it: WRBAND|HUP} at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset-and-error-read
  entry: sys_ppoll_time64
  observed: "result: -1 errno-104 at step 4; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 5; events: {it: WRBAND|HUP|RDHUP} at step 13; events: {it: WRBAND|HUP} at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset-and-error-read
  entry: epoll_wait
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset-and-error-read
  entry: epoll_pwait
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset-and-error-read
  entry: sys_epoll_wait
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.reset-and-error-read
  entry: sys_epoll_pwait
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset-and-error-read
  entry: poll
  observed: "result: -1 errno-104 at step 4; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 5; events: {it: WRBAND|HUP|RDHUP} at step 13; events: {it: WRBAND|HUP} at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset-and-error-read
  entry: ppoll
  observed: "result: -1 errno-104 at step 4; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 5; events: {it: WRBAND|HUP|RDHUP} at step 13; events: {it: WRBAND|HUP} at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset-and-error-read
  entry: sys_poll
  observed: "result: -1 errno-104 at step 4; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 5; events: {it: WRBAND|HUP|RDHUP} at step 13; events: {it: WRBAND|HUP} at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset-and-error-read
  entry: sys_ppoll
  observed: "result: -1 errno-104 at step 4; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 5; events: {it: WRBAND|HUP|RDHUP} at step 13; events: {it: WRBAND|HUP} at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset-and-error-read
  entry: sys_ppoll_time64
  observed: "result: -1 errno-104 at step 4; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 5; events: {it: WRBAND|HUP|RDHUP} at step 13; events: {it: WRBAND|HUP} at step 15"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset-and-error-read
  entry: epoll_wait
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset-and-error-read
  entry: epoll_pwait
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset-and-error-read
  entry: sys_epoll_wait
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.reset-and-error-read
  entry: sys_epoll_pwait
  observed: "result: -1 errno-104 at step 4"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.below-low-water
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.below-low-water
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.below-low-water
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.below-low-water
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.below-low-water
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.below-low-water
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.below-low-water
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.below-low-water
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.below-low-water
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.below-low-water
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.at-low-water
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.at-low-water
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.at-low-water
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.at-low-water
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.at-low-water
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.at-low-water
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.at-low-water
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.at-low-water
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.at-low-water
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.at-low-water
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.full-and-shut
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.full-and-shut
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.full-and-shut
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.full-and-shut
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.full-and-shut
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.full-and-shut
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.full-and-shut
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.full-and-shut
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.full-and-shut
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.full-and-shut
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.full-and-reset
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 6; events: {it: WRBAND|ERR|HUP|RDHUP} at step 14; events: {it: WRBAND|ERR|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.full-and-reset
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 6; events: {it: WRBAND|ERR|HUP|RDHUP} at step 14; events: {it: WRBAND|ERR|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.full-and-reset
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 6; events: {it: WRBAND|ERR|HUP|RDHUP} at step 14; events: {it: WRBAND|ERR|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.full-and-reset
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 6; events: {it: WRBAND|ERR|HUP|RDHUP} at step 14; events: {it: WRBAND|ERR|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.full-and-reset
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 6; events: {it: WRBAND|ERR|HUP|RDHUP} at step 14; events: {it: WRBAND|ERR|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.full-and-reset
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 6; events: {it: WRBAND|ERR|HUP|RDHUP} at step 14; events: {it: WRBAND|ERR|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.full-and-reset
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 6; events: {it: WRBAND|ERR|HUP|RDHUP} at step 14; events: {it: WRBAND|ERR|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.full-and-reset
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 6; events: {it: WRBAND|ERR|HUP|RDHUP} at step 14; events: {it: WRBAND|ERR|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.full-and-reset
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 6; events: {it: WRBAND|ERR|HUP|RDHUP} at step 14; events: {it: WRBAND|ERR|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.full-and-reset
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 6; events: {it: WRBAND|ERR|HUP|RDHUP} at step 14; events: {it: WRBAND|ERR|HUP} at step 16"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.idle
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.idle
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.idle
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.idle
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.idle
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.part-of-a-line
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.part-of-a-line
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.part-of-a-line
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.part-of-a-line
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.part-of-a-line
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-idle
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-idle
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-idle
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-idle
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-idle
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.restarted
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.restarted
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.restarted
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.restarted
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.restarted
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.line
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.line
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.line
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.line
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.line
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.end-of-file
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.end-of-file
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.end-of-file
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.end-of-file
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.end-of-file
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.line-read
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.line-read
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.line-read
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.line-read
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.line-read
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.flushed
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.flushed
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.flushed
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.flushed
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.flushed
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-byte
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-byte
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-byte
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-byte
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-byte
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-at-minimum
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-at-minimum
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-at-minimum
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-at-minimum
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-at-minimum
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-below-minimum
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-below-minimum
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-below-minimum
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-below-minimum
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.raw-below-minimum
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.hung-up
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP} at step 3; events: {it: WRBAND|ERR|HUP} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.hung-up
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP} at step 3; events: {it: WRBAND|ERR|HUP} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.hung-up
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP} at step 3; events: {it: WRBAND|ERR|HUP} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.hung-up
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP} at step 3; events: {it: WRBAND|ERR|HUP} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.slave.hung-up
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP} at step 3; events: {it: WRBAND|ERR|HUP} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.idle
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.idle
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.idle
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.idle
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.idle
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.one-slave-left
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.one-slave-left
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.one-slave-left
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.one-slave-left
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.one-slave-left
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.output
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.output
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.output
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.output
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.output
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.echo
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.echo
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.echo
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.echo
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.echo
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.slave-closed
  entry: poll
  observed: "events: {it: OUT|WRBAND|HUP} at step 3; events: {it: WRBAND|HUP} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.slave-closed
  entry: ppoll
  observed: "events: {it: OUT|WRBAND|HUP} at step 3; events: {it: WRBAND|HUP} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.slave-closed
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND|HUP} at step 3; events: {it: WRBAND|HUP} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.slave-closed
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND|HUP} at step 3; events: {it: WRBAND|HUP} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.master.slave-closed
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND|HUP} at step 3; events: {it: WRBAND|HUP} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.idle
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.idle
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.idle
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.idle
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.idle
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.status-read
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.status-read
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.status-read
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.status-read
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.status-read
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.output
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.output
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.output
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.output
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.output
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.flushed
  entry: poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.flushed
  entry: ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.flushed
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.flushed
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.flushed
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.stopped
  entry: poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.stopped
  entry: ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.stopped
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.stopped
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.pty.packet.stopped
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.unconnected
  entry: poll
  observed: "events: {it: OUT|WRBAND|HUP} at step 2; events: {it: WRBAND|HUP} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.unconnected
  entry: ppoll
  observed: "events: {it: OUT|WRBAND|HUP} at step 2; events: {it: WRBAND|HUP} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.unconnected
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND|HUP} at step 2; events: {it: WRBAND|HUP} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.unconnected
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND|HUP} at step 2; events: {it: WRBAND|HUP} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.unconnected
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND|HUP} at step 2; events: {it: WRBAND|HUP} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.unconnected
  entry: poll
  observed: "events: {it: OUT|WRBAND|HUP} at step 2; events: {it: WRBAND|HUP} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.unconnected
  entry: ppoll
  observed: "events: {it: OUT|WRBAND|HUP} at step 2; events: {it: WRBAND|HUP} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.unconnected
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND|HUP} at step 2; events: {it: WRBAND|HUP} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.unconnected
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND|HUP} at step 2; events: {it: WRBAND|HUP} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.unconnected
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND|HUP} at step 2; events: {it: WRBAND|HUP} at step 10, 12"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.connected
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.connected
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.connected
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.connected
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.connected
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.connected
  entry: poll
  observed: "events: {it: OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.connected
  entry: ppoll
  observed: "events: {it: OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.connected
  entry: sys_poll
  observed: "events: {it: OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.connected
  entry: sys_ppoll
  observed: "events: {it: OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.connected
  entry: sys_ppoll_time64
  observed: "events: {it: OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.refused
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 11; events: {it: WRBAND|ERR|HUP|RDHUP} at step 19; events: {it: WRBAND|ERR|HUP} at step 21; result: -1 errno-111 at step 22"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.refused
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 11; events: {it: WRBAND|ERR|HUP|RDHUP} at step 19; events: {it: WRBAND|ERR|HUP} at step 21; result: -1 errno-111 at step 22"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.refused
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 11; events: {it: WRBAND|ERR|HUP|RDHUP} at step 19; events: {it: WRBAND|ERR|HUP} at step 21; result: -1 errno-111 at step 22"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.refused
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 11; events: {it: WRBAND|ERR|HUP|RDHUP} at step 19; events: {it: WRBAND|ERR|HUP} at step 21; result: -1 errno-111 at step 22"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.refused
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 11; events: {it: WRBAND|ERR|HUP|RDHUP} at step 19; events: {it: WRBAND|ERR|HUP} at step 21; result: -1 errno-111 at step 22"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp4.refused
  entry: epoll_wait
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused
  entry: epoll_pwait
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused
  entry: sys_epoll_wait
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused
  entry: sys_epoll_pwait
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 11; events: {it: WRBAND|ERR|HUP|RDHUP} at step 19; events: {it: WRBAND|ERR|HUP} at step 21; result: -1 errno-111 at step 22"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.refused
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 11; events: {it: WRBAND|ERR|HUP|RDHUP} at step 19; events: {it: WRBAND|ERR|HUP} at step 21; result: -1 errno-111 at step 22"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.refused
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 11; events: {it: WRBAND|ERR|HUP|RDHUP} at step 19; events: {it: WRBAND|ERR|HUP} at step 21; result: -1 errno-111 at step 22"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.refused
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 11; events: {it: WRBAND|ERR|HUP|RDHUP} at step 19; events: {it: WRBAND|ERR|HUP} at step 21; result: -1 errno-111 at step 22"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.refused
  entry: sys_ppoll_time64
  observed: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 11; events: {it: WRBAND|ERR|HUP|RDHUP} at step 19; events: {it: WRBAND|ERR|HUP} at step 21; result: -1 errno-111 at step 22"
  reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
- case: ready.tcp6.refused
  entry: epoll_wait
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused
  entry: epoll_pwait
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused
  entry: sys_epoll_wait
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused
  entry: sys_epoll_pwait
  observed: "result: -1 errno-111 at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused-and-error-read
  entry: poll
  observed: "result: -1 errno-111 at step 11; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 12; events: {it: WRBAND|HUP|RDHUP} at step 20; events: {it: WRBAND|HUP} at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused-and-error-read
  entry: ppoll
  observed: "result: -1 errno-111 at step 11; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 12; events: {it: WRBAND|HUP|RDHUP} at step 20; events: {it: WRBAND|HUP} at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused-and-error-read
  entry: sys_poll
  observed: "result: -1 errno-111 at step 11; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 12; events: {it: WRBAND|HUP|RDHUP} at step 20; events: {it: WRBAND|HUP} at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused-and-error-read
  entry: sys_ppoll
  observed: "result: -1 errno-111 at step 11; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 12; events: {it: WRBAND|HUP|RDHUP} at step 20; events: {it: WRBAND|HUP} at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused-and-error-read
  entry: sys_ppoll_time64
  observed: "result: -1 errno-111 at step 11; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 12; events: {it: WRBAND|HUP|RDHUP} at step 20; events: {it: WRBAND|HUP} at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused-and-error-read
  entry: epoll_wait
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused-and-error-read
  entry: epoll_pwait
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused-and-error-read
  entry: sys_epoll_wait
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp4.refused-and-error-read
  entry: sys_epoll_pwait
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused-and-error-read
  entry: poll
  observed: "result: -1 errno-111 at step 11; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 12; events: {it: WRBAND|HUP|RDHUP} at step 20; events: {it: WRBAND|HUP} at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused-and-error-read
  entry: ppoll
  observed: "result: -1 errno-111 at step 11; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 12; events: {it: WRBAND|HUP|RDHUP} at step 20; events: {it: WRBAND|HUP} at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused-and-error-read
  entry: sys_poll
  observed: "result: -1 errno-111 at step 11; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 12; events: {it: WRBAND|HUP|RDHUP} at step 20; events: {it: WRBAND|HUP} at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused-and-error-read
  entry: sys_ppoll
  observed: "result: -1 errno-111 at step 11; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 12; events: {it: WRBAND|HUP|RDHUP} at step 20; events: {it: WRBAND|HUP} at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused-and-error-read
  entry: sys_ppoll_time64
  observed: "result: -1 errno-111 at step 11; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 12; events: {it: WRBAND|HUP|RDHUP} at step 20; events: {it: WRBAND|HUP} at step 22"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused-and-error-read
  entry: epoll_wait
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused-and-error-read
  entry: epoll_pwait
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused-and-error-read
  entry: sys_epoll_wait
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.tcp6.refused-and-error-read
  entry: sys_epoll_pwait
  observed: "result: -1 errno-111 at step 11"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused
  entry: poll
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused
  entry: ppoll
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused
  entry: sys_poll
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused
  entry: sys_ppoll
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused
  entry: sys_ppoll_time64
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused
  entry: epoll_wait
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused
  entry: epoll_pwait
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused
  entry: sys_epoll_wait
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused
  entry: sys_epoll_pwait
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused
  entry: poll
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused
  entry: ppoll
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused
  entry: sys_poll
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused
  entry: sys_ppoll
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused
  entry: sys_ppoll_time64
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused
  entry: epoll_wait
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused
  entry: epoll_pwait
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused
  entry: sys_epoll_wait
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused
  entry: sys_epoll_pwait
  observed: "result: -1 errno-111 at step 19"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused-and-error-read
  entry: poll
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused-and-error-read
  entry: ppoll
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused-and-error-read
  entry: sys_poll
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused-and-error-read
  entry: sys_ppoll
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused-and-error-read
  entry: sys_ppoll_time64
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused-and-error-read
  entry: epoll_wait
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused-and-error-read
  entry: epoll_pwait
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused-and-error-read
  entry: sys_epoll_wait
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp4.refused-and-error-read
  entry: sys_epoll_pwait
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused-and-error-read
  entry: poll
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused-and-error-read
  entry: ppoll
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused-and-error-read
  entry: sys_poll
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused-and-error-read
  entry: sys_ppoll
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused-and-error-read
  entry: sys_ppoll_time64
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused-and-error-read
  entry: epoll_wait
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused-and-error-read
  entry: epoll_pwait
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused-and-error-read
  entry: sys_epoll_wait
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: ready.udp6.refused-and-error-read
  entry: sys_epoll_pwait
  observed: "result: -1 errno-111 at step 8"
  reason: SO_ERROR comes back with the host's errno number
- case: signals.mask-defers.SIGHUP
  entry: ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGHUP
  entry: sys_ppoll
  observed: "handled: {} at step 5"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.SIGHUP
  entry: sys_ppoll_time64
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
  entry: sys_ppoll_time64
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
  entry: sys_ppoll_time64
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
  entry: sys_ppoll_time64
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
  entry: sys_ppoll_time64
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
  entry: sys_ppoll_time64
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
  entry: sys_ppoll_time64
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
  entry: sys_ppoll_time64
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
- case: signals.mask-defers.until-timeout
  entry: ppoll
  observed: "handled: {} at step 2"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.until-timeout
  entry: sys_ppoll
  observed: "handled: {} at step 2"
  reason: A signal that the mask held back is not delivered by the time the call returns
- case: signals.mask-defers.until-timeout
  entry: sys_ppoll_time64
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
- case: timeout.left-after-signal
  entry: sys_ppoll_time64
  observed: "timeout: unchanged at step 3"
  reason: The time left is written back only on success
- case: timeout.left-after-interrupted-sleep
  entry: sys_ppoll
  observed: "timeout: unchanged at step 2"
  reason: The time left is written back only on success
- case: timeout.left-after-interrupted-sleep
  entry: sys_ppoll_time64
  observed: "timeout: unchanged at step 2"
  reason: The time left is written back only on success
- case: timeout.left-with-mask
  entry: sys_ppoll
  observed: "timeout: unchanged at step 3"
  reason: The time left is written back only on success
- case: timeout.left-with-mask
  entry: sys_ppoll_time64
  observed: "timeout: unchanged at step 3"
  reason: The time left is written back only on success
