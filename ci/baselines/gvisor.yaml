# Known failures of gvisor, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: gvisor
  system: Linux
  libc: glibc
  architecture: x86, 64-bit
  entries: [ select, pselect, sys_select, sys_pselect6, poll, ppoll, sys_poll, sys_ppoll, epoll_wait, epoll_pwait, epoll_pwait2, sys_epoll_wait, sys_epoll_pwait, sys_epoll_pwait2 ]
  lacks:
    - /proc/sys/kernel/ostype
    - SIGINT from that source
    - SIGTSTP from that source
    - bounded-buffers
    - message (ENOSYS)
    - mount-namespace
    - network-namespace
    - personality
    - pidfd
    - pipe-packets (EINVAL)
    - shutdown (ENOTCONN)
    - terminal flush (ENOTTY)
    - terminal packet (ENOTTY)
    - terminal stop (ENOTTY)
- case: errors.unopened.past-table
  entry: select
  observed: "result: -1 EBADF at step 2"
  reason: nfds is not cut down to the descriptor table
- case: errors.unopened.past-table
  entry: pselect
  observed: "result: -1 EBADF at step 2"
  reason: nfds is not cut down to the descriptor table
- case: errors.unopened.past-table
  entry: sys_select
  observed: "result: -1 EBADF at step 2"
  reason: nfds is not cut down to the descriptor table
- case: errors.unopened.past-table
  entry: sys_pselect6
  observed: "result: -1 EBADF at step 2"
  reason: nfds is not cut down to the descriptor table
- case: errors.unopened.past-table-beside-ready
  entry: select
  observed: "result: -1 EBADF at step 2"
  reason: nfds is not cut down to the descriptor table
- case: errors.unopened.past-table-beside-ready
  entry: pselect
  observed: "result: -1 EBADF at step 2"
  reason: nfds is not cut down to the descriptor table
- case: errors.unopened.past-table-beside-ready
  entry: sys_select
  observed: "result: -1 EBADF at step 2"
  reason: nfds is not cut down to the descriptor table
- case: errors.unopened.past-table-beside-ready
  entry: sys_pselect6
  observed: "result: -1 EBADF at step 2"
  reason: nfds is not cut down to the descriptor table
- case: errors.order.descriptor-before-signal
  entry: pselect
  observed: "handled: {SIGUSR1} at step 6; pending: {} at step 6"
  reason: A pending signal that the mask lets in is handled whatever the outcome
- case: errors.order.descriptor-before-signal
  entry: sys_pselect6
  observed: "handled: {SIGUSR1} at step 6; pending: {} at step 6"
  reason: A pending signal that the mask lets in is handled whatever the outcome
- case: errors.order.nfds-before-signal
  entry: pselect
  observed: "handled: {SIGUSR1} at step 6; pending: {} at step 6"
  reason: A pending signal that the mask lets in is handled whatever the outcome
- case: errors.order.nfds-before-signal
  entry: sys_pselect6
  observed: "handled: {SIGUSR1} at step 6; pending: {} at step 6"
  reason: A pending signal that the mask lets in is handled whatever the outcome
- case: nfds.exceptional-descriptor.0
  entry: select
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: nfds.exceptional-descriptor.0
  entry: pselect
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: nfds.exceptional-descriptor.0
  entry: sys_select
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: nfds.exceptional-descriptor.0
  entry: sys_pselect6
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: nfds.exceptional-descriptor.63
  entry: select
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: nfds.exceptional-descriptor.63
  entry: pselect
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: nfds.exceptional-descriptor.63
  entry: sys_select
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: nfds.exceptional-descriptor.63
  entry: sys_pselect6
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: nfds.exceptional-descriptor.64
  entry: select
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: nfds.exceptional-descriptor.64
  entry: pselect
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: nfds.exceptional-descriptor.64
  entry: sys_select
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: nfds.exceptional-descriptor.64
  entry: sys_pselect6
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: nfds.exceptional-descriptor.FD_SETSIZE-1
  entry: select
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: nfds.exceptional-descriptor.FD_SETSIZE-1
  entry: pselect
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: nfds.exceptional-descriptor.FD_SETSIZE-1
  entry: sys_select
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: nfds.exceptional-descriptor.FD_SETSIZE-1
  entry: sys_pselect6
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: nfds.beyond.same-word
  entry: select
  observed: "write: {10..11, 16..20} at step 3"
  reason: Sets are written by the byte, so bits above nfds in the last word stay
- case: nfds.beyond.same-word
  entry: pselect
  observed: "write: {10..11, 16..20} at step 3"
  reason: Sets are written by the byte, so bits above nfds in the last word stay
- case: nfds.beyond.same-word
  entry: sys_select
  observed: "write: {10..11, 16..20} at step 3"
  reason: Sets are written by the byte, so bits above nfds in the last word stay
- case: nfds.beyond.same-word
  entry: sys_pselect6
  observed: "write: {10..11, 16..20} at step 3"
  reason: Sets are written by the byte, so bits above nfds in the last word stay
- case: nfds.above-setsize.int-max
  entry: select
  observed: "result: -1 EINVAL at step 2"
  reason: nfds is not cut down to the descriptor table
- case: nfds.above-setsize.int-max
  entry: pselect
  observed: "result: -1 EINVAL at step 2"
  reason: nfds is not cut down to the descriptor table
- case: nfds.above-setsize.int-max
  entry: sys_select
  observed: "result: -1 EINVAL at step 2"
  reason: nfds is not cut down to the descriptor table
- case: nfds.above-setsize.int-max
  entry: sys_pselect6
  observed: "result: -1 EINVAL at step 2"
  reason: nfds is not cut down to the descriptor table
- case: notes.poll.poll.pri
  entry: select
  observed: "poll: {read, write} at step 4; except: {} at step 5, 8, 10, 13; read: {it} at step 5, 6, 10, 11, 15"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: notes.poll.poll.pri
  entry: pselect
  observed: "poll: {read, write} at step 4; except: {} at step 5, 8, 10, 13; read: {it} at step 5, 6, 10, 11, 15"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: notes.poll.poll.pri
  entry: sys_select
  observed: "poll: {read, write} at step 4; except: {} at step 5, 8, 10, 13; read: {it} at step 5, 6, 10, 11, 15"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: notes.poll.poll.pri
  entry: sys_pselect6
  observed: "poll: {read, write} at step 4; except: {} at step 5, 8, 10, 13; read: {it} at step 5, 6, 10, 11, 15"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: notes.poll.epoll.pri
  entry: select
  observed: "poll: {read, write} at step 4; except: {} at step 5, 8, 10, 13; read: {it} at step 5, 6, 10, 11, 15"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: notes.poll.epoll.pri
  entry: pselect
  observed: "poll: {read, write} at step 4; except: {} at step 5, 8, 10, 13; read: {it} at step 5, 6, 10, 11, 15"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: notes.poll.epoll.pri
  entry: sys_select
  observed: "poll: {read, write} at step 4; except: {} at step 5, 8, 10, 13; read: {it} at step 5, 6, 10, 11, 15"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: notes.poll.epoll.pri
  entry: sys_pselect6
  observed: "poll: {read, write} at step 4; except: {} at step 5, 8, 10, 13; read: {it} at step 5, 6, 10, 11, 15"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.shut-and-peer-closed
  entry: select
  observed: "except: {it} at step 6, 9, 11, 14, 16"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.shut-and-peer-closed
  entry: pselect
  observed: "except: {it} at step 6, 9, 11, 14, 16"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.shut-and-peer-closed
  entry: sys_select
  observed: "except: {it} at step 6, 9, 11, 14, 16"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.shut-and-peer-closed
  entry: sys_pselect6
  observed: "except: {it} at step 6, 9, 11, 14, 16"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: select
  observed: "except: {it} at step 6, 9, 11, 14, 16"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: pselect
  observed: "except: {it} at step 6, 9, 11, 14, 16"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: sys_select
  observed: "except: {it} at step 6, 9, 11, 14, 16"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: sys_pselect6
  observed: "except: {it} at step 6, 9, 11, 14, 16"
  reason: A TCP connection that has ended is exceptional
- case: ready.unix-dgram.peer-closed
  entry: select
  observed: "read: {it} at step 3, 4, 8, 9, 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-closed
  entry: pselect
  observed: "read: {it} at step 3, 4, 8, 9, 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-closed
  entry: sys_select
  observed: "read: {it} at step 3, 4, 8, 9, 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-closed
  entry: sys_pselect6
  observed: "read: {it} at step 3, 4, 8, 9, 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-shut
  entry: select
  observed: "read: {it} at step 3, 4, 8, 9, 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-shut
  entry: pselect
  observed: "read: {it} at step 3, 4, 8, 9, 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-shut
  entry: sys_select
  observed: "read: {it} at step 3, 4, 8, 9, 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-shut
  entry: sys_pselect6
  observed: "read: {it} at step 3, 4, 8, 9, 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.tcp4.urgent
  entry: select
  observed: "except: {} at step 4, 7, 9, 12; read: {it} at step 4, 5, 9, 10, 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent
  entry: pselect
  observed: "except: {} at step 4, 7, 9, 12; read: {it} at step 4, 5, 9, 10, 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent
  entry: sys_select
  observed: "except: {} at step 4, 7, 9, 12; read: {it} at step 4, 5, 9, 10, 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent
  entry: sys_pselect6
  observed: "except: {} at step 4, 7, 9, 12; read: {it} at step 4, 5, 9, 10, 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.data-and-urgent
  entry: select
  observed: 'except: {} at step 6, 9, 11, 14; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.data-and-urgent
  entry: pselect
  observed: 'except: {} at step 6, 9, 11, 14; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.data-and-urgent
  entry: sys_select
  observed: 'except: {} at step 6, 9, 11, 14; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.data-and-urgent
  entry: sys_pselect6
  observed: 'except: {} at step 6, 9, 11, 14; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent-inline
  entry: select
  observed: "except: {} at step 6, 9, 11, 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent-inline
  entry: pselect
  observed: "except: {} at step 6, 9, 11, 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent-inline
  entry: sys_select
  observed: "except: {} at step 6, 9, 11, 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent-inline
  entry: sys_pselect6
  observed: "except: {} at step 6, 9, 11, 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.reset
  entry: select
  observed: "except: {it} at step 4, 7, 9, 12, 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset
  entry: pselect
  observed: "except: {it} at step 4, 7, 9, 12, 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset
  entry: sys_select
  observed: "except: {it} at step 4, 7, 9, 12, 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset
  entry: sys_pselect6
  observed: "except: {it} at step 4, 7, 9, 12, 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset-and-error-read
  entry: select
  observed: "except: {it} at step 5, 8, 10, 13, 15"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset-and-error-read
  entry: pselect
  observed: "except: {it} at step 5, 8, 10, 13, 15"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset-and-error-read
  entry: sys_select
  observed: "except: {it} at step 5, 8, 10, 13, 15"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset-and-error-read
  entry: sys_pselect6
  observed: "except: {it} at step 5, 8, 10, 13, 15"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.below-low-water
  entry: select
  observed: "read: {it} at step 5, 6, 10, 11, 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp4.below-low-water
  entry: pselect
  observed: "read: {it} at step 5, 6, 10, 11, 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp4.below-low-water
  entry: sys_select
  observed: "read: {it} at step 5, 6, 10, 11, 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp4.below-low-water
  entry: sys_pselect6
  observed: "read: {it} at step 5, 6, 10, 11, 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp4.full-and-reset
  entry: select
  observed: "except: {it} at step 6, 9, 11, 14, 16"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.full-and-reset
  entry: pselect
  observed: "except: {it} at step 6, 9, 11, 14, 16"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.full-and-reset
  entry: sys_select
  observed: "except: {it} at step 6, 9, 11, 14, 16"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.full-and-reset
  entry: sys_pselect6
  observed: "except: {it} at step 6, 9, 11, 14, 16"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.urgent
  entry: select
  observed: "except: {} at step 4, 7, 9, 12; read: {it} at step 4, 5, 9, 10, 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent
  entry: pselect
  observed: "except: {} at step 4, 7, 9, 12; read: {it} at step 4, 5, 9, 10, 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent
  entry: sys_select
  observed: "except: {} at step 4, 7, 9, 12; read: {it} at step 4, 5, 9, 10, 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent
  entry: sys_pselect6
  observed: "except: {} at step 4, 7, 9, 12; read: {it} at step 4, 5, 9, 10, 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.data-and-urgent
  entry: select
  observed: 'except: {} at step 6, 9, 11, 14; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.data-and-urgent
  entry: pselect
  observed: 'except: {} at step 6, 9, 11, 14; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.data-and-urgent
  entry: sys_select
  observed: 'except: {} at step 6, 9, 11, 14; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.data-and-urgent
  entry: sys_pselect6
  observed: 'except: {} at step 6, 9, 11, 14; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent-inline
  entry: select
  observed: "except: {} at step 6, 9, 11, 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent-inline
  entry: pselect
  observed: "except: {} at step 6, 9, 11, 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent-inline
  entry: sys_select
  observed: "except: {} at step 6, 9, 11, 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent-inline
  entry: sys_pselect6
  observed: "except: {} at step 6, 9, 11, 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.reset
  entry: select
  observed: "except: {it} at step 4, 7, 9, 12, 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset
  entry: pselect
  observed: "except: {it} at step 4, 7, 9, 12, 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset
  entry: sys_select
  observed: "except: {it} at step 4, 7, 9, 12, 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset
  entry: sys_pselect6
  observed: "except: {it} at step 4, 7, 9, 12, 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset-and-error-read
  entry: select
  observed: "except: {it} at step 5, 8, 10, 13, 15"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset-and-error-read
  entry: pselect
  observed: "except: {it} at step 5, 8, 10, 13, 15"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset-and-error-read
  entry: sys_select
  observed: "except: {it} at step 5, 8, 10, 13, 15"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset-and-error-read
  entry: sys_pselect6
  observed: "except: {it} at step 5, 8, 10, 13, 15"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.below-low-water
  entry: select
  observed: "read: {it} at step 5, 6, 10, 11, 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp6.below-low-water
  entry: pselect
  observed: "read: {it} at step 5, 6, 10, 11, 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp6.below-low-water
  entry: sys_select
  observed: "read: {it} at step 5, 6, 10, 11, 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp6.below-low-water
  entry: sys_pselect6
  observed: "read: {it} at step 5, 6, 10, 11, 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp6.full-and-reset
  entry: select
  observed: "except: {it} at step 6, 9, 11, 14, 16"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.full-and-reset
  entry: pselect
  observed: "except: {it} at step 6, 9, 11, 14, 16"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.full-and-reset
  entry: sys_select
  observed: "except: {it} at step 6, 9, 11, 14, 16"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.full-and-reset
  entry: sys_pselect6
  observed: "except: {it} at step 6, 9, 11, 14, 16"
  reason: A TCP connection that has ended is exceptional
- case: ready.proc.mounts
  entry: select
  observed: "result: 2 at step 2"
  reason: It is treated as a file with no poll method
- case: ready.proc.mounts
  entry: pselect
  observed: "result: 2 at step 2"
  reason: It is treated as a file with no poll method
- case: ready.proc.mounts
  entry: sys_select
  observed: "result: 2 at step 2"
  reason: It is treated as a file with no poll method
- case: ready.proc.mounts
  entry: sys_pselect6
  observed: "result: 2 at step 2"
  reason: It is treated as a file with no poll method
- case: ready.path-only
  entry: select
  observed: "result: 2 at step 2"
  reason: It is treated as a file with no poll method
- case: ready.path-only
  entry: pselect
  observed: "result: 2 at step 2"
  reason: It is treated as a file with no poll method
- case: ready.path-only
  entry: sys_select
  observed: "result: 2 at step 2"
  reason: It is treated as a file with no poll method
- case: ready.path-only
  entry: sys_pselect6
  observed: "result: 2 at step 2"
  reason: It is treated as a file with no poll method
- case: ready.pipe.write-end.less-than-a-page-free
  entry: select
  observed: "write: {it} at step 4, 6, 9, 11, 14; result: 512 at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.pipe.write-end.less-than-a-page-free
  entry: pselect
  observed: "write: {it} at step 4, 6, 9, 11, 14; result: 512 at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.pipe.write-end.less-than-a-page-free
  entry: sys_select
  observed: "write: {it} at step 4, 6, 9, 11, 14; result: 512 at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.pipe.write-end.less-than-a-page-free
  entry: sys_pselect6
  observed: "write: {it} at step 4, 6, 9, 11, 14; result: 512 at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.fifo.write-end.less-than-a-page-free
  entry: select
  observed: "write: {it} at step 5, 7, 10, 12, 15; result: 512 at step 16"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.fifo.write-end.less-than-a-page-free
  entry: pselect
  observed: "write: {it} at step 5, 7, 10, 12, 15; result: 512 at step 16"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.fifo.write-end.less-than-a-page-free
  entry: sys_select
  observed: "write: {it} at step 5, 7, 10, 12, 15; result: 512 at step 16"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.fifo.write-end.less-than-a-page-free
  entry: sys_pselect6
  observed: "write: {it} at step 5, 7, 10, 12, 15; result: 512 at step 16"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.pty.slave.end-of-file
  entry: select
  observed: "read: {} at step 4, 5, 9, 10; result: -1 EAGAIN at step 15"
  reason: The end-of-file character does not make the slave readable
- case: ready.pty.slave.end-of-file
  entry: pselect
  observed: "read: {} at step 4, 5, 9, 10; result: -1 EAGAIN at step 15"
  reason: The end-of-file character does not make the slave readable
- case: ready.pty.slave.end-of-file
  entry: sys_select
  observed: "read: {} at step 4, 5, 9, 10; result: -1 EAGAIN at step 15"
  reason: The end-of-file character does not make the slave readable
- case: ready.pty.slave.end-of-file
  entry: sys_pselect6
  observed: "read: {} at step 4, 5, 9, 10; result: -1 EAGAIN at step 15"
  reason: The end-of-file character does not make the slave readable
- case: ready.pty.slave.raw-below-minimum
  entry: select
  observed: "read: {it} at step 4, 5, 9, 10, 14"
  reason: VMIN is ignored
- case: ready.pty.slave.raw-below-minimum
  entry: pselect
  observed: "read: {it} at step 4, 5, 9, 10, 14"
  reason: VMIN is ignored
- case: ready.pty.slave.raw-below-minimum
  entry: sys_select
  observed: "read: {it} at step 4, 5, 9, 10, 14"
  reason: VMIN is ignored
- case: ready.pty.slave.raw-below-minimum
  entry: sys_pselect6
  observed: "read: {it} at step 4, 5, 9, 10, 14"
  reason: VMIN is ignored
- case: ready.pty.slave.hung-up
  entry: select
  observed: "read: {} at step 3, 4, 8, 9; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.slave.hung-up
  entry: pselect
  observed: "read: {} at step 3, 4, 8, 9; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.slave.hung-up
  entry: sys_select
  observed: "read: {} at step 3, 4, 8, 9; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.slave.hung-up
  entry: sys_pselect6
  observed: "read: {} at step 3, 4, 8, 9; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.master.slave-closed
  entry: select
  observed: "read: {} at step 3, 4, 8, 9; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.master.slave-closed
  entry: pselect
  observed: "read: {} at step 3, 4, 8, 9; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.master.slave-closed
  entry: sys_select
  observed: "read: {} at step 3, 4, 8, 9; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.master.slave-closed
  entry: sys_pselect6
  observed: "read: {} at step 3, 4, 8, 9; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.unix-stream.unconnected
  entry: select
  observed: "read: {} at step 2, 3, 7, 8; write: {} at step 2, 4, 7, 9"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-stream.unconnected
  entry: pselect
  observed: "read: {} at step 2, 3, 7, 8; write: {} at step 2, 4, 7, 9"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-stream.unconnected
  entry: sys_select
  observed: "read: {} at step 2, 3, 7, 8; write: {} at step 2, 4, 7, 9"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-stream.unconnected
  entry: sys_pselect6
  observed: "read: {} at step 2, 3, 7, 8; write: {} at step 2, 4, 7, 9"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-seqpacket.unconnected
  entry: select
  observed: "read: {} at step 2, 3, 7, 8; write: {} at step 2, 4, 7, 9"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-seqpacket.unconnected
  entry: pselect
  observed: "read: {} at step 2, 3, 7, 8; write: {} at step 2, 4, 7, 9"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-seqpacket.unconnected
  entry: sys_select
  observed: "read: {} at step 2, 3, 7, 8; write: {} at step 2, 4, 7, 9"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-seqpacket.unconnected
  entry: sys_pselect6
  observed: "read: {} at step 2, 3, 7, 8; write: {} at step 2, 4, 7, 9"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.tcp4.unconnected
  entry: select
  observed: "write: {} at step 2, 4, 7, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp4.unconnected
  entry: pselect
  observed: "write: {} at step 2, 4, 7, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp4.unconnected
  entry: sys_select
  observed: "write: {} at step 2, 4, 7, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp4.unconnected
  entry: sys_pselect6
  observed: "write: {} at step 2, 4, 7, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp6.unconnected
  entry: select
  observed: "write: {} at step 2, 4, 7, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp6.unconnected
  entry: pselect
  observed: "write: {} at step 2, 4, 7, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp6.unconnected
  entry: sys_select
  observed: "write: {} at step 2, 4, 7, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp6.unconnected
  entry: sys_pselect6
  observed: "write: {} at step 2, 4, 7, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp4.refused
  entry: select
  observed: "except: {it} at step 11, 14, 16, 19, 21"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused
  entry: pselect
  observed: "except: {it} at step 11, 14, 16, 19, 21"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused
  entry: sys_select
  observed: "except: {it} at step 11, 14, 16, 19, 21"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused
  entry: sys_pselect6
  observed: "except: {it} at step 11, 14, 16, 19, 21"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused-and-error-read
  entry: select
  observed: "except: {it} at step 12, 15, 17, 20, 22"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused-and-error-read
  entry: pselect
  observed: "except: {it} at step 12, 15, 17, 20, 22"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused-and-error-read
  entry: sys_select
  observed: "except: {it} at step 12, 15, 17, 20, 22"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused-and-error-read
  entry: sys_pselect6
  observed: "except: {it} at step 12, 15, 17, 20, 22"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused
  entry: select
  observed: "except: {it} at step 11, 14, 16, 19, 21"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused
  entry: pselect
  observed: "except: {it} at step 11, 14, 16, 19, 21"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused
  entry: sys_select
  observed: "except: {it} at step 11, 14, 16, 19, 21"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused
  entry: sys_pselect6
  observed: "except: {it} at step 11, 14, 16, 19, 21"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused-and-error-read
  entry: select
  observed: "except: {it} at step 12, 15, 17, 20, 22"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused-and-error-read
  entry: pselect
  observed: "except: {it} at step 12, 15, 17, 20, 22"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused-and-error-read
  entry: sys_select
  observed: "except: {it} at step 12, 15, 17, 20, 22"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused-and-error-read
  entry: sys_pselect6
  observed: "except: {it} at step 12, 15, 17, 20, 22"
  reason: A TCP connection that has ended is exceptional
- case: ready.unix-dgram.fresh
  entry: select
  observed: "write: {} at step 2, 4, 7, 9"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.fresh
  entry: pselect
  observed: "write: {} at step 2, 4, 7, 9"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.fresh
  entry: sys_select
  observed: "write: {} at step 2, 4, 7, 9"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.fresh
  entry: sys_pselect6
  observed: "write: {} at step 2, 4, 7, 9"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound
  entry: select
  observed: "write: {} at step 3, 5, 8, 10"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound
  entry: pselect
  observed: "write: {} at step 3, 5, 8, 10"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound
  entry: sys_select
  observed: "write: {} at step 3, 5, 8, 10"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound
  entry: sys_pselect6
  observed: "write: {} at step 3, 5, 8, 10"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound-with-datagram
  entry: select
  observed: "write: {} at step 7, 9, 12, 14"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound-with-datagram
  entry: pselect
  observed: "write: {} at step 7, 9, 12, 14"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound-with-datagram
  entry: sys_select
  observed: "write: {} at step 7, 9, 12, 14"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound-with-datagram
  entry: sys_pselect6
  observed: "write: {} at step 7, 9, 12, 14"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: sets.idle-cleared.except
  entry: select
  observed: "except: {} at step 4"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: sets.idle-cleared.except
  entry: pselect
  observed: "except: {} at step 4"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: sets.idle-cleared.except
  entry: sys_select
  observed: "except: {} at step 4"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: sets.idle-cleared.except
  entry: sys_pselect6
  observed: "except: {} at step 4"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: sets.count.three-sets
  entry: select
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: sets.count.three-sets
  entry: pselect
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: sets.count.three-sets
  entry: sys_select
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: sets.count.three-sets
  entry: sys_pselect6
  observed: "except: {} at step 5"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: signals.mask-lets-in.poll
  entry: pselect
  observed: "result: 0 at step 5"
  reason: A poll does not fail with EINTR
- case: signals.mask-lets-in.poll
  entry: sys_pselect6
  observed: "result: 0 at step 5"
  reason: A poll does not fail with EINTR
- case: signals.mask-lets-in.ready-descriptor-wins
  entry: pselect
  observed: "handled: {SIGUSR1} at step 5; pending: {} at step 5"
  reason: A pending signal that the mask lets in is handled whatever the outcome
- case: signals.mask-lets-in.ready-descriptor-wins
  entry: sys_pselect6
  observed: "handled: {SIGUSR1} at step 5; pending: {} at step 5"
  reason: A pending signal that the mask lets in is handled whatever the outcome
- case: wake.not.pipe.one-byte-of-room
  entry: select
  observed: "write: {it} at step 4"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: wake.not.pipe.one-byte-of-room
  entry: pselect
  observed: "write: {it} at step 4"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: wake.not.pipe.one-byte-of-room
  entry: sys_select
  observed: "write: {it} at step 4"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: wake.not.pipe.one-byte-of-room
  entry: sys_pselect6
  observed: "write: {it} at step 4"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: wake.not.pty.below-minimum
  entry: select
  observed: "read: {it} at step 4"
  reason: VMIN is ignored
- case: wake.not.pty.below-minimum
  entry: pselect
  observed: "read: {it} at step 4"
  reason: VMIN is ignored
- case: wake.not.pty.below-minimum
  entry: sys_select
  observed: "read: {it} at step 4"
  reason: VMIN is ignored
- case: wake.not.pty.below-minimum
  entry: sys_pselect6
  observed: "read: {it} at step 4"
  reason: VMIN is ignored
- case: wake.not.unix-dgram.peer-closed
  entry: select
  observed: "read: {it} at step 3"
  reason: A datagram socket is readable once its peer is closed or shut
- case: wake.not.unix-dgram.peer-closed
  entry: pselect
  observed: "read: {it} at step 3"
  reason: A datagram socket is readable once its peer is closed or shut
- case: wake.not.unix-dgram.peer-closed
  entry: sys_select
  observed: "read: {it} at step 3"
  reason: A datagram socket is readable once its peer is closed or shut
- case: wake.not.unix-dgram.peer-closed
  entry: sys_pselect6
  observed: "read: {it} at step 3"
  reason: A datagram socket is readable once its peer is closed or shut
- case: wake.not.tcp4.urgent
  entry: select
  observed: "read: {it} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.not.tcp4.urgent
  entry: pselect
  observed: "read: {it} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.not.tcp4.urgent
  entry: sys_select
  observed: "read: {it} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.not.tcp4.urgent
  entry: sys_pselect6
  observed: "read: {it} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.not.tcp4.reset
  entry: select
  observed: "except: {it} at step 3"
  reason: A TCP connection that has ended is exceptional
- case: wake.not.tcp4.reset
  entry: pselect
  observed: "except: {it} at step 3"
  reason: A TCP connection that has ended is exceptional
- case: wake.not.tcp4.reset
  entry: sys_select
  observed: "except: {it} at step 3"
  reason: A TCP connection that has ended is exceptional
- case: wake.not.tcp4.reset
  entry: sys_pselect6
  observed: "except: {it} at step 3"
  reason: A TCP connection that has ended is exceptional
- case: wake.not.tcp4.below-low-water
  entry: select
  observed: "read: {it} at step 4"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.not.tcp4.below-low-water
  entry: pselect
  observed: "read: {it} at step 4"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.not.tcp4.below-low-water
  entry: sys_select
  observed: "read: {it} at step 4"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.not.tcp4.below-low-water
  entry: sys_pselect6
  observed: "read: {it} at step 4"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.pty.hang-up.blocking
  entry: select
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.blocking
  entry: pselect
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.blocking
  entry: sys_select
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.blocking
  entry: sys_pselect6
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.nonblocking
  entry: select
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.nonblocking
  entry: pselect
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.nonblocking
  entry: sys_select
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.nonblocking
  entry: sys_pselect6
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.blocking
  entry: select
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.blocking
  entry: pselect
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.blocking
  entry: sys_select
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.blocking
  entry: sys_pselect6
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.nonblocking
  entry: select
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.nonblocking
  entry: pselect
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.nonblocking
  entry: sys_select
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.nonblocking
  entry: sys_pselect6
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.tcp4.urgent.blocking
  entry: select
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.blocking
  entry: pselect
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.blocking
  entry: sys_select
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.blocking
  entry: sys_pselect6
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.nonblocking
  entry: select
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.nonblocking
  entry: pselect
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.nonblocking
  entry: sys_select
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.nonblocking
  entry: sys_pselect6
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.low-water.blocking
  entry: select
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.blocking
  entry: pselect
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.blocking
  entry: sys_select
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.blocking
  entry: sys_pselect6
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.nonblocking
  entry: select
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.nonblocking
  entry: pselect
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.nonblocking
  entry: sys_select
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.nonblocking
  entry: sys_pselect6
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.urgent.blocking
  entry: select
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.blocking
  entry: pselect
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.blocking
  entry: sys_select
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.blocking
  entry: sys_pselect6
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.nonblocking
  entry: select
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.nonblocking
  entry: pselect
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.nonblocking
  entry: sys_select
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.nonblocking
  entry: sys_pselect6
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.low-water.blocking
  entry: select
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.blocking
  entry: pselect
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.blocking
  entry: sys_select
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.blocking
  entry: sys_pselect6
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.nonblocking
  entry: select
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.nonblocking
  entry: pselect
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.nonblocking
  entry: sys_select
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.nonblocking
  entry: sys_pselect6
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.at-once.pty.end-of-file
  entry: select
  observed: "read: {} at step 3"
  reason: The end-of-file character does not make the slave readable
- case: kinds.at-once.pty.end-of-file
  entry: pselect
  observed: "read: {} at step 3"
  reason: The end-of-file character does not make the slave readable
- case: kinds.at-once.pty.end-of-file
  entry: sys_select
  observed: "read: {} at step 3"
  reason: The end-of-file character does not make the slave readable
- case: kinds.at-once.pty.end-of-file
  entry: sys_pselect6
  observed: "read: {} at step 3"
  reason: The end-of-file character does not make the slave readable
- case: kinds.pipe.one-page
  entry: select
  observed: "write: {it} at step 4, 6, 9, 11, 14; blocks: a return before them at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: kinds.pipe.one-page
  entry: pselect
  observed: "write: {it} at step 4, 6, 9, 11, 14; blocks: a return before them at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: kinds.pipe.one-page
  entry: sys_select
  observed: "write: {it} at step 4, 6, 9, 11, 14; blocks: a return before them at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: kinds.pipe.one-page
  entry: sys_pselect6
  observed: "write: {it} at step 4, 6, 9, 11, 14; blocks: a return before them at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: kinds.tcp4.low-water.lowered
  entry: select
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.lowered
  entry: pselect
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.lowered
  entry: sys_select
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.lowered
  entry: sys_pselect6
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.peer-shut
  entry: select
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.peer-shut
  entry: pselect
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.peer-shut
  entry: sys_select
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.peer-shut
  entry: sys_pselect6
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.udp4.error-queue
  entry: select
  observed: "read: {} at step 7"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue
  entry: pselect
  observed: "read: {} at step 7"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue
  entry: sys_select
  observed: "read: {} at step 7"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue
  entry: sys_pselect6
  observed: "read: {} at step 7"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue.exceptional
  entry: select
  observed: "except: {} at step 8; read: {} at step 8"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue.exceptional
  entry: pselect
  observed: "except: {} at step 8; read: {} at step 8"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue.exceptional
  entry: sys_select
  observed: "except: {} at step 8; read: {} at step 8"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue.exceptional
  entry: sys_pselect6
  observed: "except: {} at step 8; read: {} at step 8"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.tcp4.listener-shut
  entry: select
  observed: "read: {} at step 4"
  reason: Shutting a listener down wakes nobody
- case: kinds.tcp4.listener-shut
  entry: pselect
  observed: "read: {} at step 4"
  reason: Shutting a listener down wakes nobody
- case: kinds.tcp4.listener-shut
  entry: sys_select
  observed: "read: {} at step 4"
  reason: Shutting a listener down wakes nobody
- case: kinds.tcp4.listener-shut
  entry: sys_pselect6
  observed: "read: {} at step 4"
  reason: Shutting a listener down wakes nobody
- case: kinds.unix-stream.urgent
  entry: select
  observed: "except: {} at step 3"
  reason: Urgent data on a Unix socket is not exceptional
- case: kinds.unix-stream.urgent
  entry: pselect
  observed: "except: {} at step 3"
  reason: Urgent data on a Unix socket is not exceptional
- case: kinds.unix-stream.urgent
  entry: sys_select
  observed: "except: {} at step 3"
  reason: Urgent data on a Unix socket is not exceptional
- case: kinds.unix-stream.urgent
  entry: sys_pselect6
  observed: "except: {} at step 3"
  reason: Urgent data on a Unix socket is not exceptional
- case: kinds.unix-dgram.receiver-drained
  entry: select
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-drained
  entry: pselect
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-drained
  entry: sys_select
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-drained
  entry: sys_pselect6
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-closed
  entry: select
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-closed
  entry: pselect
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-closed
  entry: sys_select
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-closed
  entry: sys_pselect6
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.pty.raw.minimum-lowered
  entry: select
  observed: "result: 1 at step 4; blocks: a return before them at step 5"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-lowered
  entry: pselect
  observed: "result: 1 at step 4; blocks: a return before them at step 5"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-lowered
  entry: sys_select
  observed: "result: 1 at step 4; blocks: a return before them at step 5"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-lowered
  entry: sys_pselect6
  observed: "result: 1 at step 4; blocks: a return before them at step 5"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-raised
  entry: select
  observed: "read: {it} at step 6, 7, 11, 12, 16"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-raised
  entry: pselect
  observed: "read: {it} at step 6, 7, 11, 12, 16"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-raised
  entry: sys_select
  observed: "read: {it} at step 6, 7, 11, 12, 16"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-raised
  entry: sys_pselect6
  observed: "read: {it} at step 6, 7, 11, 12, 16"
  reason: VMIN is ignored
- case: kinds.pty.two-lines
  entry: select
  observed: "read: {} at step 5, 6, 10, 11; result: -1 EAGAIN at step 16"
  reason: The end-of-file character does not make the slave readable
- case: kinds.pty.two-lines
  entry: pselect
  observed: "read: {} at step 5, 6, 10, 11; result: -1 EAGAIN at step 16"
  reason: The end-of-file character does not make the slave readable
- case: kinds.pty.two-lines
  entry: sys_select
  observed: "read: {} at step 5, 6, 10, 11; result: -1 EAGAIN at step 16"
  reason: The end-of-file character does not make the slave readable
- case: kinds.pty.two-lines
  entry: sys_pselect6
  observed: "read: {} at step 5, 6, 10, 11; result: -1 EAGAIN at step 16"
  reason: The end-of-file character does not make the slave readable
- case: kinds.pty.reopened
  entry: select
  observed: "read: {} at step 3, 16"
  reason: Closing one side of a pty does not hang the other up
- case: kinds.pty.reopened
  entry: pselect
  observed: "read: {} at step 3, 16"
  reason: Closing one side of a pty does not hang the other up
- case: kinds.pty.reopened
  entry: sys_select
  observed: "read: {} at step 3, 16"
  reason: Closing one side of a pty does not hang the other up
- case: kinds.pty.reopened
  entry: sys_pselect6
  observed: "read: {} at step 3, 16"
  reason: Closing one side of a pty does not hang the other up
- case: kinds.signalfd.mask-changed
  entry: select
  observed: "read: {} at step 4"
  reason: Changing a signalfd's mask wakes nobody
- case: kinds.signalfd.mask-changed
  entry: pselect
  observed: "read: {} at step 4"
  reason: Changing a signalfd's mask wakes nobody
- case: kinds.signalfd.mask-changed
  entry: sys_select
  observed: "read: {} at step 4"
  reason: Changing a signalfd's mask wakes nobody
- case: kinds.signalfd.mask-changed
  entry: sys_pselect6
  observed: "read: {} at step 4"
  reason: Changing a signalfd's mask wakes nobody
- case: kinds.signalfd.one-thread
  entry: select
  observed: "result: 1 at step 5"
  reason: A signal for one thread makes a signalfd readable for the others too
- case: kinds.signalfd.one-thread
  entry: pselect
  observed: "result: 1 at step 5"
  reason: A signal for one thread makes a signalfd readable for the others too
- case: kinds.signalfd.one-thread
  entry: sys_select
  observed: "result: 1 at step 5"
  reason: A signal for one thread makes a signalfd readable for the others too
- case: kinds.signalfd.one-thread
  entry: sys_pselect6
  observed: "result: 1 at step 5"
  reason: A signal for one thread makes a signalfd readable for the others too
- case: processes.hang-up.wakes
  entry: select
  observed: "read: {} at step 5"
  reason: Closing one side of a pty does not hang the other up
- case: processes.hang-up.wakes
  entry: pselect
  observed: "read: {} at step 5"
  reason: Closing one side of a pty does not hang the other up
- case: processes.hang-up.wakes
  entry: sys_select
  observed: "read: {} at step 5"
  reason: Closing one side of a pty does not hang the other up
- case: processes.hang-up.wakes
  entry: sys_pselect6
  observed: "read: {} at step 5"
  reason: Closing one side of a pty does not hang the other up
- case: epoll.control.add.path-only
  entry: epoll_wait
  observed: "result: -1 EPERM at step 9"
  reason: epoll_ctl does not refuse an O_PATH descriptor as not open
- case: epoll.control.add.path-only
  entry: sys_epoll_pwait
  observed: "result: -1 EPERM at step 9"
  reason: epoll_ctl does not refuse an O_PATH descriptor as not open
- case: epoll.control.modify.path-only
  entry: epoll_wait
  observed: "result: -1 ENOENT at step 9"
  reason: epoll_ctl does not refuse an O_PATH descriptor as not open
- case: epoll.control.modify.path-only
  entry: sys_epoll_pwait
  observed: "result: -1 ENOENT at step 9"
  reason: epoll_ctl does not refuse an O_PATH descriptor as not open
- case: epoll.control.modify.file
  entry: epoll_wait
  observed: "result: -1 ENOENT at step 9"
  reason: Only EPOLL_CTL_ADD checks that the member can be polled
- case: epoll.control.modify.file
  entry: sys_epoll_pwait
  observed: "result: -1 ENOENT at step 9"
  reason: Only EPOLL_CTL_ADD checks that the member can be polled
- case: epoll.control.modify.directory
  entry: epoll_wait
  observed: "result: -1 ENOENT at step 9"
  reason: Only EPOLL_CTL_ADD checks that the member can be polled
- case: epoll.control.modify.directory
  entry: sys_epoll_pwait
  observed: "result: -1 ENOENT at step 9"
  reason: Only EPOLL_CTL_ADD checks that the member can be polled
- case: epoll.control.delete.path-only
  entry: epoll_wait
  observed: "result: -1 ENOENT at step 9"
  reason: epoll_ctl does not refuse an O_PATH descriptor as not open
- case: epoll.control.delete.path-only
  entry: sys_epoll_pwait
  observed: "result: -1 ENOENT at step 9"
  reason: epoll_ctl does not refuse an O_PATH descriptor as not open
- case: epoll.control.delete.file
  entry: epoll_wait
  observed: "result: -1 ENOENT at step 9"
  reason: Only EPOLL_CTL_ADD checks that the member can be polled
- case: epoll.control.delete.file
  entry: sys_epoll_pwait
  observed: "result: -1 ENOENT at step 9"
  reason: Only EPOLL_CTL_ADD checks that the member can be polled
- case: epoll.control.delete.directory
  entry: epoll_wait
  observed: "result: -1 ENOENT at step 9"
  reason: Only EPOLL_CTL_ADD checks that the member can be polled
- case: epoll.control.delete.directory
  entry: sys_epoll_pwait
  observed: "result: -1 ENOENT at step 9"
  reason: Only EPOLL_CTL_ADD checks that the member can be polled
- case: epoll.control.modify.replaces
  entry: epoll_wait
  observed: "events: {1005: 0} at step 14"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: epoll.control.modify.replaces
  entry: sys_epoll_pwait
  observed: "events: {1005: 0} at step 14"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: epoll.exclusive.with.ONESHOT
  entry: epoll_wait
  observed: "result: 0 at step 3"
  reason: EPOLLEXCLUSIVE is accepted with any operation and any events
- case: epoll.exclusive.with.ONESHOT
  entry: sys_epoll_pwait
  observed: "result: 0 at step 3"
  reason: EPOLLEXCLUSIVE is accepted with any operation and any events
- case: epoll.exclusive.with.PRI
  entry: epoll_wait
  observed: "result: 0 at step 3"
  reason: EPOLLEXCLUSIVE is accepted with any operation and any events
- case: epoll.exclusive.with.PRI
  entry: sys_epoll_pwait
  observed: "result: 0 at step 3"
  reason: EPOLLEXCLUSIVE is accepted with any operation and any events
- case: epoll.exclusive.with.RDHUP
  entry: epoll_wait
  observed: "result: 0 at step 3"
  reason: EPOLLEXCLUSIVE is accepted with any operation and any events
- case: epoll.exclusive.with.RDHUP
  entry: sys_epoll_pwait
  observed: "result: 0 at step 3"
  reason: EPOLLEXCLUSIVE is accepted with any operation and any events
- case: epoll.exclusive.with.RDNORM
  entry: epoll_wait
  observed: "result: 0 at step 3"
  reason: EPOLLEXCLUSIVE is accepted with any operation and any events
- case: epoll.exclusive.with.RDNORM
  entry: sys_epoll_pwait
  observed: "result: 0 at step 3"
  reason: EPOLLEXCLUSIVE is accepted with any operation and any events
- case: epoll.exclusive.only-added
  entry: epoll_wait
  observed: "result: 0 at step 4, 6, 8"
  reason: EPOLLEXCLUSIVE is accepted with any operation and any events
- case: epoll.exclusive.only-added
  entry: sys_epoll_pwait
  observed: "result: 0 at step 4, 6, 8"
  reason: EPOLLEXCLUSIVE is accepted with any operation and any events
- case: epoll.edge.stream
  entry: epoll_wait
  observed: "events: {it: 0} at step 7"
  reason: Data for a socket that is already readable makes no new edge
- case: epoll.edge.stream
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 7"
  reason: Data for a socket that is already readable makes no new edge
- case: epoll.edge.datagram
  entry: epoll_wait
  observed: "events: {it: 0} at step 7"
  reason: Data for a socket that is already readable makes no new edge
- case: epoll.edge.datagram
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 7"
  reason: Data for a socket that is already readable makes no new edge
- case: epoll.edge.udp
  entry: epoll_wait
  observed: "events: {it: 0} at step 7"
  reason: Data for a socket that is already readable makes no new edge
- case: epoll.edge.udp
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 7"
  reason: Data for a socket that is already readable makes no new edge
- case: epoll.edge.whole-state
  entry: epoll_wait
  observed: "events: {it: IN|OUT} at step 8"
  reason: POLLRDHUP is never reported
- case: epoll.edge.whole-state
  entry: epoll_pwait
  observed: "events: {it: IN|OUT} at step 8"
  reason: POLLRDHUP is never reported
- case: epoll.edge.whole-state
  entry: epoll_pwait2
  observed: "events: {it: IN|OUT} at step 8"
  reason: POLLRDHUP is never reported
- case: epoll.edge.whole-state
  entry: sys_epoll_wait
  observed: "events: {it: IN|OUT} at step 8"
  reason: POLLRDHUP is never reported
- case: epoll.edge.whole-state
  entry: sys_epoll_pwait
  observed: "events: {it: IN|OUT} at step 8"
  reason: POLLRDHUP is never reported
- case: epoll.edge.whole-state
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|OUT} at step 8"
  reason: POLLRDHUP is never reported
- case: epoll.edge.reason.urgent
  entry: epoll_wait
  observed: "events: {it: 0} at step 6"
  reason: Data for a socket that is already readable makes no new edge
- case: epoll.edge.reason.urgent
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 6"
  reason: Data for a socket that is already readable makes no new edge
- case: epoll.edge.reason.half-shut
  entry: epoll_wait
  observed: "events: {it: 0} at step 5"
  reason: POLLRDHUP is never reported
- case: epoll.edge.reason.half-shut
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 5"
  reason: POLLRDHUP is never reported
- case: epoll.edge.reason.error
  entry: epoll_wait
  observed: "events: {it: 0} at step 5"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: epoll.edge.reason.error
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 5"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: epoll.one-shot.reason.urgent
  entry: epoll_wait
  observed: "events: {it: 0} at step 6"
  reason: Data for a socket that is already readable makes no new edge
- case: epoll.one-shot.reason.urgent
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 6"
  reason: Data for a socket that is already readable makes no new edge
- case: epoll.one-shot.reason.half-shut
  entry: epoll_wait
  observed: "events: {it: 0} at step 5"
  reason: POLLRDHUP is never reported
- case: epoll.one-shot.reason.half-shut
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 5"
  reason: POLLRDHUP is never reported
- case: epoll.one-shot.reason.error
  entry: epoll_wait
  observed: "events: {it: 0} at step 5"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: epoll.one-shot.reason.error
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 5"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: epoll.nested.edge
  entry: epoll_wait
  observed: "events: {inner: 0} at step 9"
  reason: An inner instance wakes the outer one only when its ready list was empty
- case: epoll.nested.edge
  entry: epoll_pwait
  observed: "events: {inner: 0} at step 9"
  reason: An inner instance wakes the outer one only when its ready list was empty
- case: epoll.nested.edge
  entry: epoll_pwait2
  observed: "events: {inner: 0} at step 9"
  reason: An inner instance wakes the outer one only when its ready list was empty
- case: epoll.nested.edge
  entry: sys_epoll_wait
  observed: "events: {inner: 0} at step 9"
  reason: An inner instance wakes the outer one only when its ready list was empty
- case: epoll.nested.edge
  entry: sys_epoll_pwait
  observed: "events: {inner: 0} at step 9"
  reason: An inner instance wakes the outer one only when its ready list was empty
- case: epoll.nested.edge
  entry: sys_epoll_pwait2
  observed: "events: {inner: 0} at step 9"
  reason: An inner instance wakes the outer one only when its ready list was empty
- case: epoll.nested.five-deep
  entry: epoll_wait
  observed: "result: 0 at step 15"
  reason: Instances may be nested to any depth
- case: epoll.nested.five-deep
  entry: sys_epoll_pwait
  observed: "result: 0 at step 15"
  reason: Instances may be nested to any depth
- case: epoll.memory.none
  entry: epoll_wait
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.none
  entry: epoll_pwait
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.none
  entry: epoll_pwait2
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.none
  entry: sys_epoll_wait
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.none
  entry: sys_epoll_pwait
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.none
  entry: sys_epoll_pwait2
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.unmapped
  entry: epoll_wait
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.unmapped
  entry: epoll_pwait
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.unmapped
  entry: epoll_pwait2
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.unmapped
  entry: sys_epoll_wait
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.unmapped
  entry: sys_epoll_pwait
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.unmapped
  entry: sys_epoll_pwait2
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.read-only
  entry: epoll_wait
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.read-only
  entry: epoll_pwait
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.read-only
  entry: epoll_pwait2
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.read-only
  entry: sys_epoll_wait
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.read-only
  entry: sys_epoll_pwait
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.read-only
  entry: sys_epoll_pwait2
  observed: "events: {w: 0} at step 5"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.straddling
  entry: epoll_wait
  observed: "events: {w2: 0} at step 7"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.memory.straddling
  entry: sys_epoll_pwait
  observed: "events: {w2: 0} at step 7"
  reason: Events are taken off the ready list before they are copied out
- case: epoll.signals.zero-timeout
  entry: epoll_pwait
  observed: "handled: {SIGUSR1} at step 5; pending: {} at step 5"
  reason: A pending signal that the mask lets in is handled whatever the outcome
- case: epoll.signals.zero-timeout
  entry: epoll_pwait2
  observed: "handled: {SIGUSR1} at step 5; pending: {} at step 5"
  reason: A pending signal that the mask lets in is handled whatever the outcome
- case: epoll.signals.zero-timeout
  entry: sys_epoll_pwait
  observed: "handled: {SIGUSR1} at step 5; pending: {} at step 5"
  reason: A pending signal that the mask lets in is handled whatever the outcome
- case: epoll.signals.zero-timeout
  entry: sys_epoll_pwait2
  observed: "handled: {SIGUSR1} at step 5; pending: {} at step 5"
  reason: A pending signal that the mask lets in is handled whatever the outcome
- case: history.after.einval.same
  entry: epoll_pwait2
  observed: "hang: no return at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: history.after.einval.same
  entry: sys_epoll_pwait2
  observed: "hang: no return at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: kinds.at-once.pty.end-of-file
  entry: poll
  observed: "read: {} at step 3"
  reason: The end-of-file character does not make the slave readable
- case: kinds.at-once.pty.end-of-file
  entry: ppoll
  observed: "read: {} at step 3"
  reason: The end-of-file character does not make the slave readable
- case: kinds.at-once.pty.end-of-file
  entry: sys_poll
  observed: "read: {} at step 3"
  reason: The end-of-file character does not make the slave readable
- case: kinds.at-once.pty.end-of-file
  entry: sys_ppoll
  observed: "read: {} at step 3"
  reason: The end-of-file character does not make the slave readable
- case: kinds.at-once.pty.end-of-file
  entry: epoll_wait
  observed: "read: {} at step 3"
  reason: The end-of-file character does not make the slave readable
- case: kinds.at-once.pty.end-of-file
  entry: epoll_pwait
  observed: "read: {} at step 3"
  reason: The end-of-file character does not make the slave readable
- case: kinds.at-once.pty.end-of-file
  entry: epoll_pwait2
  observed: "read: {} at step 3"
  reason: The end-of-file character does not make the slave readable
- case: kinds.at-once.pty.end-of-file
  entry: sys_epoll_wait
  observed: "read: {} at step 3"
  reason: The end-of-file character does not make the slave readable
- case: kinds.at-once.pty.end-of-file
  entry: sys_epoll_pwait
  observed: "read: {} at step 3"
  reason: The end-of-file character does not make the slave readable
- case: kinds.at-once.pty.end-of-file
  entry: sys_epoll_pwait2
  observed: "read: {} at step 3"
  reason: The end-of-file character does not make the slave readable
- case: kinds.pipe.one-page
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; blocks: a return before them at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: kinds.pipe.one-page
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; blocks: a return before them at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: kinds.pipe.one-page
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; blocks: a return before them at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: kinds.pipe.one-page
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; blocks: a return before them at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: kinds.pipe.one-page
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; blocks: a return before them at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: kinds.pipe.one-page
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; blocks: a return before them at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: kinds.pipe.one-page
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; blocks: a return before them at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: kinds.pipe.one-page
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; blocks: a return before them at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: kinds.pipe.one-page
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; blocks: a return before them at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: kinds.pipe.one-page
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; blocks: a return before them at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: kinds.tcp4.low-water.lowered
  entry: poll
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.lowered
  entry: ppoll
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.lowered
  entry: sys_poll
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.lowered
  entry: sys_ppoll
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.lowered
  entry: epoll_wait
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.lowered
  entry: epoll_pwait
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.lowered
  entry: epoll_pwait2
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.lowered
  entry: sys_epoll_wait
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.lowered
  entry: sys_epoll_pwait
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.lowered
  entry: sys_epoll_pwait2
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.peer-shut
  entry: poll
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.peer-shut
  entry: ppoll
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.peer-shut
  entry: sys_poll
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.peer-shut
  entry: sys_ppoll
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.peer-shut
  entry: epoll_wait
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.peer-shut
  entry: epoll_pwait
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.peer-shut
  entry: epoll_pwait2
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.peer-shut
  entry: sys_epoll_wait
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.peer-shut
  entry: sys_epoll_pwait
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.tcp4.low-water.peer-shut
  entry: sys_epoll_pwait2
  observed: "blocks: a return before them at step 5"
  reason: SO_RCVLOWAT is accepted and ignored
- case: kinds.unix-stream.low-water.ignored
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.unix-stream.low-water.ignored
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.unix-stream.low-water.ignored
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.unix-stream.low-water.ignored
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.unix-stream.low-water.ignored
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.unix-stream.low-water.ignored
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.unix-stream.low-water.ignored
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.unix-stream.low-water.ignored
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.unix-stream.low-water.ignored
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.unix-stream.low-water.ignored
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.udp4.error-queue
  entry: poll
  observed: "read: {} at step 7"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue
  entry: ppoll
  observed: "read: {} at step 7"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue
  entry: sys_poll
  observed: "read: {} at step 7"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue
  entry: sys_ppoll
  observed: "read: {} at step 7"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue
  entry: epoll_wait
  observed: "read: {} at step 7"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue
  entry: epoll_pwait
  observed: "read: {} at step 7"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue
  entry: epoll_pwait2
  observed: "read: {} at step 7"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue
  entry: sys_epoll_wait
  observed: "read: {} at step 7"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue
  entry: sys_epoll_pwait
  observed: "read: {} at step 7"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue
  entry: sys_epoll_pwait2
  observed: "read: {} at step 7"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue.exceptional
  entry: poll
  observed: "except: {} at step 8; read: {} at step 8"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue.exceptional
  entry: ppoll
  observed: "except: {} at step 8; read: {} at step 8"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue.exceptional
  entry: sys_poll
  observed: "except: {} at step 8; read: {} at step 8"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue.exceptional
  entry: sys_ppoll
  observed: "except: {} at step 8; read: {} at step 8"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue.exceptional
  entry: epoll_wait
  observed: "except: {} at step 8; read: {} at step 8"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue.exceptional
  entry: epoll_pwait
  observed: "except: {} at step 8; read: {} at step 8"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue.exceptional
  entry: epoll_pwait2
  observed: "except: {} at step 8; read: {} at step 8"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue.exceptional
  entry: sys_epoll_wait
  observed: "except: {} at step 8; read: {} at step 8"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue.exceptional
  entry: sys_epoll_pwait
  observed: "except: {} at step 8; read: {} at step 8"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.error-queue.exceptional
  entry: sys_epoll_pwait2
  observed: "except: {} at step 8; read: {} at step 8"
  reason: An error that IP_RECVERR queues wakes nobody
- case: kinds.udp4.peeked
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.udp4.peeked
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.udp4.peeked
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.udp4.peeked
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.udp4.peeked
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.udp4.peeked
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.udp4.peeked
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.udp4.peeked
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.udp4.peeked
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.udp4.peeked
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: kinds.tcp4.listener-shut
  entry: poll
  observed: "read: {} at step 4"
  reason: Shutting a listener down wakes nobody
- case: kinds.tcp4.listener-shut
  entry: ppoll
  observed: "read: {} at step 4"
  reason: Shutting a listener down wakes nobody
- case: kinds.tcp4.listener-shut
  entry: sys_poll
  observed: "read: {} at step 4"
  reason: Shutting a listener down wakes nobody
- case: kinds.tcp4.listener-shut
  entry: sys_ppoll
  observed: "read: {} at step 4"
  reason: Shutting a listener down wakes nobody
- case: kinds.tcp4.listener-shut
  entry: epoll_wait
  observed: "read: {} at step 4"
  reason: Shutting a listener down wakes nobody
- case: kinds.tcp4.listener-shut
  entry: epoll_pwait
  observed: "read: {} at step 4"
  reason: Shutting a listener down wakes nobody
- case: kinds.tcp4.listener-shut
  entry: epoll_pwait2
  observed: "read: {} at step 4"
  reason: Shutting a listener down wakes nobody
- case: kinds.tcp4.listener-shut
  entry: sys_epoll_wait
  observed: "read: {} at step 4"
  reason: Shutting a listener down wakes nobody
- case: kinds.tcp4.listener-shut
  entry: sys_epoll_pwait
  observed: "read: {} at step 4"
  reason: Shutting a listener down wakes nobody
- case: kinds.tcp4.listener-shut
  entry: sys_epoll_pwait2
  observed: "read: {} at step 4"
  reason: Shutting a listener down wakes nobody
- case: kinds.unix-stream.urgent
  entry: poll
  observed: "except: {} at step 3"
  reason: Urgent data on a Unix socket is not exceptional
- case: kinds.unix-stream.urgent
  entry: ppoll
  observed: "except: {} at step 3"
  reason: Urgent data on a Unix socket is not exceptional
- case: kinds.unix-stream.urgent
  entry: sys_poll
  observed: "except: {} at step 3"
  reason: Urgent data on a Unix socket is not exceptional
- case: kinds.unix-stream.urgent
  entry: sys_ppoll
  observed: "except: {} at step 3"
  reason: Urgent data on a Unix socket is not exceptional
- case: kinds.unix-stream.urgent
  entry: epoll_wait
  observed: "except: {} at step 3"
  reason: Urgent data on a Unix socket is not exceptional
- case: kinds.unix-stream.urgent
  entry: epoll_pwait
  observed: "except: {} at step 3"
  reason: Urgent data on a Unix socket is not exceptional
- case: kinds.unix-stream.urgent
  entry: epoll_pwait2
  observed: "except: {} at step 3"
  reason: Urgent data on a Unix socket is not exceptional
- case: kinds.unix-stream.urgent
  entry: sys_epoll_wait
  observed: "except: {} at step 3"
  reason: Urgent data on a Unix socket is not exceptional
- case: kinds.unix-stream.urgent
  entry: sys_epoll_pwait
  observed: "except: {} at step 3"
  reason: Urgent data on a Unix socket is not exceptional
- case: kinds.unix-stream.urgent
  entry: sys_epoll_pwait2
  observed: "except: {} at step 3"
  reason: Urgent data on a Unix socket is not exceptional
- case: kinds.unix-dgram.receiver-drained
  entry: poll
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-drained
  entry: ppoll
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-drained
  entry: sys_poll
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-drained
  entry: sys_ppoll
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-drained
  entry: epoll_wait
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-drained
  entry: epoll_pwait
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-drained
  entry: epoll_pwait2
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-drained
  entry: sys_epoll_wait
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-drained
  entry: sys_epoll_pwait
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-drained
  entry: sys_epoll_pwait2
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-closed
  entry: poll
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-closed
  entry: ppoll
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-closed
  entry: sys_poll
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-closed
  entry: sys_ppoll
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-closed
  entry: epoll_wait
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-closed
  entry: epoll_pwait
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-closed
  entry: epoll_pwait2
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-closed
  entry: sys_epoll_wait
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-closed
  entry: sys_epoll_pwait
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.unix-dgram.receiver-closed
  entry: sys_epoll_pwait2
  observed: "write: {} at step 6"
  reason: A datagram sender is not woken when its full receiver is drained or closed
- case: kinds.pty.raw.minimum-lowered
  entry: poll
  observed: "result: 1 at step 4; blocks: a return before them at step 5"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-lowered
  entry: ppoll
  observed: "result: 1 at step 4; blocks: a return before them at step 5"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-lowered
  entry: sys_poll
  observed: "result: 1 at step 4; blocks: a return before them at step 5"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-lowered
  entry: sys_ppoll
  observed: "result: 1 at step 4; blocks: a return before them at step 5"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-lowered
  entry: epoll_wait
  observed: "result: 1 at step 4; blocks: a return before them at step 5"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-lowered
  entry: epoll_pwait
  observed: "result: 1 at step 4; blocks: a return before them at step 5"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-lowered
  entry: epoll_pwait2
  observed: "result: 1 at step 4; blocks: a return before them at step 5"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-lowered
  entry: sys_epoll_wait
  observed: "result: 1 at step 4; blocks: a return before them at step 5"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-lowered
  entry: sys_epoll_pwait
  observed: "result: 1 at step 4; blocks: a return before them at step 5"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-lowered
  entry: sys_epoll_pwait2
  observed: "result: 1 at step 4; blocks: a return before them at step 5"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-raised
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: IN} at step 7; events: {it: RDNORM} at step 12; events: {it: IN|RDNORM} at step 16"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-raised
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: IN} at step 7; events: {it: RDNORM} at step 12; events: {it: IN|RDNORM} at step 16"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-raised
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: IN} at step 7; events: {it: RDNORM} at step 12; events: {it: IN|RDNORM} at step 16"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-raised
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: IN} at step 7; events: {it: RDNORM} at step 12; events: {it: IN|RDNORM} at step 16"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-raised
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: IN} at step 7; events: {it: RDNORM} at step 12; events: {it: IN|RDNORM} at step 16"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-raised
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: IN} at step 7; events: {it: RDNORM} at step 12; events: {it: IN|RDNORM} at step 16"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-raised
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: IN} at step 7; events: {it: RDNORM} at step 12; events: {it: IN|RDNORM} at step 16"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-raised
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: IN} at step 7; events: {it: RDNORM} at step 12; events: {it: IN|RDNORM} at step 16"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-raised
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: IN} at step 7; events: {it: RDNORM} at step 12; events: {it: IN|RDNORM} at step 16"
  reason: VMIN is ignored
- case: kinds.pty.raw.minimum-raised
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: IN} at step 7; events: {it: RDNORM} at step 12; events: {it: IN|RDNORM} at step 16"
  reason: VMIN is ignored
- case: kinds.pty.two-lines
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 6, 11; result: -1 EAGAIN at step 16"
  reason: The end-of-file character does not make the slave readable
- case: kinds.pty.two-lines
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 6, 11; result: -1 EAGAIN at step 16"
  reason: The end-of-file character does not make the slave readable
- case: kinds.pty.two-lines
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 6, 11; result: -1 EAGAIN at step 16"
  reason: The end-of-file character does not make the slave readable
- case: kinds.pty.two-lines
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 6, 11; result: -1 EAGAIN at step 16"
  reason: The end-of-file character does not make the slave readable
- case: kinds.pty.two-lines
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 6, 11; result: -1 EAGAIN at step 16"
  reason: The end-of-file character does not make the slave readable
- case: kinds.pty.two-lines
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 6, 11; result: -1 EAGAIN at step 16"
  reason: The end-of-file character does not make the slave readable
- case: kinds.pty.two-lines
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 6, 11; result: -1 EAGAIN at step 16"
  reason: The end-of-file character does not make the slave readable
- case: kinds.pty.two-lines
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 6, 11; result: -1 EAGAIN at step 16"
  reason: The end-of-file character does not make the slave readable
- case: kinds.pty.two-lines
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 6, 11; result: -1 EAGAIN at step 16"
  reason: The end-of-file character does not make the slave readable
- case: kinds.pty.two-lines
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 6, 11; result: -1 EAGAIN at step 16"
  reason: The end-of-file character does not make the slave readable
- case: kinds.pty.reopened
  entry: poll
  observed: "read: {} at step 3, 16"
  reason: Closing one side of a pty does not hang the other up
- case: kinds.pty.reopened
  entry: ppoll
  observed: "read: {} at step 3, 16"
  reason: Closing one side of a pty does not hang the other up
- case: kinds.pty.reopened
  entry: sys_poll
  observed: "read: {} at step 3, 16"
  reason: Closing one side of a pty does not hang the other up
- case: kinds.pty.reopened
  entry: sys_ppoll
  observed: "read: {} at step 3, 16"
  reason: Closing one side of a pty does not hang the other up
- case: kinds.pty.reopened
  entry: epoll_wait
  observed: "read: {} at step 3, 16"
  reason: Closing one side of a pty does not hang the other up
- case: kinds.pty.reopened
  entry: epoll_pwait
  observed: "read: {} at step 3, 16"
  reason: Closing one side of a pty does not hang the other up
- case: kinds.pty.reopened
  entry: epoll_pwait2
  observed: "read: {} at step 3, 16"
  reason: Closing one side of a pty does not hang the other up
- case: kinds.pty.reopened
  entry: sys_epoll_wait
  observed: "read: {} at step 3, 16"
  reason: Closing one side of a pty does not hang the other up
- case: kinds.pty.reopened
  entry: sys_epoll_pwait
  observed: "read: {} at step 3, 16"
  reason: Closing one side of a pty does not hang the other up
- case: kinds.pty.reopened
  entry: sys_epoll_pwait2
  observed: "read: {} at step 3, 16"
  reason: Closing one side of a pty does not hang the other up
- case: kinds.timerfd.between-periods
  entry: poll
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: kinds.timerfd.between-periods
  entry: ppoll
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: kinds.timerfd.between-periods
  entry: sys_poll
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: kinds.timerfd.between-periods
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: kinds.timerfd.between-periods
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: kinds.timerfd.between-periods
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: kinds.timerfd.between-periods
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: kinds.timerfd.between-periods
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: kinds.timerfd.between-periods
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: kinds.timerfd.between-periods
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: kinds.signalfd.mask-changed
  entry: poll
  observed: "read: {} at step 4"
  reason: Changing a signalfd's mask wakes nobody
- case: kinds.signalfd.mask-changed
  entry: ppoll
  observed: "read: {} at step 4"
  reason: Changing a signalfd's mask wakes nobody
- case: kinds.signalfd.mask-changed
  entry: sys_poll
  observed: "read: {} at step 4"
  reason: Changing a signalfd's mask wakes nobody
- case: kinds.signalfd.mask-changed
  entry: sys_ppoll
  observed: "read: {} at step 4"
  reason: Changing a signalfd's mask wakes nobody
- case: kinds.signalfd.mask-changed
  entry: epoll_wait
  observed: "read: {} at step 4"
  reason: Changing a signalfd's mask wakes nobody
- case: kinds.signalfd.mask-changed
  entry: epoll_pwait
  observed: "read: {} at step 4"
  reason: Changing a signalfd's mask wakes nobody
- case: kinds.signalfd.mask-changed
  entry: epoll_pwait2
  observed: "read: {} at step 4"
  reason: Changing a signalfd's mask wakes nobody
- case: kinds.signalfd.mask-changed
  entry: sys_epoll_wait
  observed: "read: {} at step 4"
  reason: Changing a signalfd's mask wakes nobody
- case: kinds.signalfd.mask-changed
  entry: sys_epoll_pwait
  observed: "read: {} at step 4"
  reason: Changing a signalfd's mask wakes nobody
- case: kinds.signalfd.mask-changed
  entry: sys_epoll_pwait2
  observed: "read: {} at step 4"
  reason: Changing a signalfd's mask wakes nobody
- case: kinds.signalfd.one-thread
  entry: poll
  observed: "result: 1 at step 5"
  reason: A signal for one thread makes a signalfd readable for the others too
- case: kinds.signalfd.one-thread
  entry: ppoll
  observed: "result: 1 at step 5"
  reason: A signal for one thread makes a signalfd readable for the others too
- case: kinds.signalfd.one-thread
  entry: sys_poll
  observed: "result: 1 at step 5"
  reason: A signal for one thread makes a signalfd readable for the others too
- case: kinds.signalfd.one-thread
  entry: sys_ppoll
  observed: "result: 1 at step 5"
  reason: A signal for one thread makes a signalfd readable for the others too
- case: kinds.signalfd.one-thread
  entry: epoll_wait
  observed: "result: 1 at step 5"
  reason: A signal for one thread makes a signalfd readable for the others too
- case: kinds.signalfd.one-thread
  entry: epoll_pwait
  observed: "result: 1 at step 5"
  reason: A signal for one thread makes a signalfd readable for the others too
- case: kinds.signalfd.one-thread
  entry: epoll_pwait2
  observed: "result: 1 at step 5"
  reason: A signal for one thread makes a signalfd readable for the others too
- case: kinds.signalfd.one-thread
  entry: sys_epoll_wait
  observed: "result: 1 at step 5"
  reason: A signal for one thread makes a signalfd readable for the others too
- case: kinds.signalfd.one-thread
  entry: sys_epoll_pwait
  observed: "result: 1 at step 5"
  reason: A signal for one thread makes a signalfd readable for the others too
- case: kinds.signalfd.one-thread
  entry: sys_epoll_pwait2
  observed: "result: 1 at step 5"
  reason: A signal for one thread makes a signalfd readable for the others too
- case: poll.not-open.path-only
  entry: poll
  observed: "events: {it: IN|OUT} at step 2"
  reason: poll takes an O_PATH descriptor for the file that it names
- case: poll.not-open.path-only
  entry: ppoll
  observed: "events: {it: IN|OUT} at step 2"
  reason: poll takes an O_PATH descriptor for the file that it names
- case: poll.not-open.path-only
  entry: sys_poll
  observed: "events: {it: IN|OUT} at step 2"
  reason: poll takes an O_PATH descriptor for the file that it names
- case: poll.not-open.path-only
  entry: sys_ppoll
  observed: "events: {it: IN|OUT} at step 2"
  reason: poll takes an O_PATH descriptor for the file that it names
- case: poll.not-open.closed-meanwhile
  entry: poll
  observed: "events: {it: 0} at step 3"
  reason: poll keeps the files that it found at the start, and does not look the numbers up again
- case: poll.not-open.closed-meanwhile
  entry: ppoll
  observed: "events: {it: 0} at step 3"
  reason: poll keeps the files that it found at the start, and does not look the numbers up again
- case: poll.not-open.closed-meanwhile
  entry: sys_poll
  observed: "events: {it: 0} at step 3"
  reason: poll keeps the files that it found at the start, and does not look the numbers up again
- case: poll.not-open.closed-meanwhile
  entry: sys_ppoll
  observed: "events: {it: 0} at step 3"
  reason: poll keeps the files that it found at the start, and does not look the numbers up again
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
- case: poll.events-kept
  entry: poll
  observed: "memory: written in or around {events} at step 4"
  reason: poll adds POLLHUP and POLLERR to events, and copies the whole entry back
- case: poll.events-kept
  entry: ppoll
  observed: "memory: written in or around {events} at step 4"
  reason: poll adds POLLHUP and POLLERR to events, and copies the whole entry back
- case: poll.events-kept
  entry: sys_poll
  observed: "memory: written in or around {events} at step 4"
  reason: poll adds POLLHUP and POLLERR to events, and copies the whole entry back
- case: poll.events-kept
  entry: sys_ppoll
  observed: "memory: written in or around {events} at step 4"
  reason: poll adds POLLHUP and POLLERR to events, and copies the whole entry back
- case: events.hang-up.socket
  entry: poll
  observed: "events: {it: OUT} at step 3"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.hang-up.socket
  entry: ppoll
  observed: "events: {it: OUT} at step 3"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.hang-up.socket
  entry: sys_poll
  observed: "events: {it: OUT} at step 3"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.hang-up.socket
  entry: sys_ppoll
  observed: "events: {it: OUT} at step 3"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.hang-up.socket
  entry: epoll_wait
  observed: "events: {it: OUT} at step 3"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.hang-up.socket
  entry: epoll_pwait
  observed: "events: {it: OUT} at step 3"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.hang-up.socket
  entry: epoll_pwait2
  observed: "events: {it: OUT} at step 3"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.hang-up.socket
  entry: sys_epoll_wait
  observed: "events: {it: OUT} at step 3"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.hang-up.socket
  entry: sys_epoll_pwait
  observed: "events: {it: OUT} at step 3"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.hang-up.socket
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT} at step 3"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix.WRBAND
  entry: poll
  observed: "events: {it: 0} at step 3"
  reason: POLLWRBAND is never reported
- case: events.wakes.unix.WRBAND
  entry: ppoll
  observed: "events: {it: 0} at step 3"
  reason: POLLWRBAND is never reported
- case: events.wakes.unix.WRBAND
  entry: sys_poll
  observed: "events: {it: 0} at step 3"
  reason: POLLWRBAND is never reported
- case: events.wakes.unix.WRBAND
  entry: sys_ppoll
  observed: "events: {it: 0} at step 3"
  reason: POLLWRBAND is never reported
- case: events.wakes.unix.WRBAND
  entry: epoll_wait
  observed: "events: {it: 0} at step 3"
  reason: POLLWRBAND is never reported
- case: events.wakes.unix.WRBAND
  entry: epoll_pwait
  observed: "events: {it: 0} at step 3"
  reason: POLLWRBAND is never reported
- case: events.wakes.unix.WRBAND
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 3"
  reason: POLLWRBAND is never reported
- case: events.wakes.unix.WRBAND
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 3"
  reason: POLLWRBAND is never reported
- case: events.wakes.unix.WRBAND
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 3"
  reason: POLLWRBAND is never reported
- case: events.wakes.unix.WRBAND
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 3"
  reason: POLLWRBAND is never reported
- case: events.wakes.unix-stream.RDHUP.peer-shut
  entry: poll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.peer-shut
  entry: ppoll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.peer-shut
  entry: sys_poll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.peer-shut
  entry: sys_ppoll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.peer-shut
  entry: epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.peer-shut
  entry: epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.peer-shut
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.peer-shut
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.peer-shut
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.peer-shut
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.shut
  entry: poll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.shut
  entry: ppoll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.shut
  entry: sys_poll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.shut
  entry: sys_ppoll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.shut
  entry: epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.shut
  entry: epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.shut
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.shut
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.shut
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-stream.RDHUP.shut
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.peer-shut
  entry: poll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.peer-shut
  entry: ppoll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.peer-shut
  entry: sys_poll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.peer-shut
  entry: sys_ppoll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.peer-shut
  entry: epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.peer-shut
  entry: epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.peer-shut
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.peer-shut
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.peer-shut
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.peer-shut
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.shut
  entry: poll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.shut
  entry: ppoll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.shut
  entry: sys_poll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.shut
  entry: sys_ppoll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.shut
  entry: epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.shut
  entry: epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.shut
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.shut
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.shut
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.unix-seqpacket.RDHUP.shut
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.peer-shut
  entry: poll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.peer-shut
  entry: ppoll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.peer-shut
  entry: sys_poll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.peer-shut
  entry: sys_ppoll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.peer-shut
  entry: epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.peer-shut
  entry: epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.peer-shut
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.peer-shut
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.peer-shut
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.peer-shut
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.shut
  entry: poll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.shut
  entry: ppoll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.shut
  entry: sys_poll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.shut
  entry: sys_ppoll
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.shut
  entry: epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.shut
  entry: epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.shut
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.shut
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.shut
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.tcp4.RDHUP.shut
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: POLLRDHUP is never reported
- case: events.wakes.reader-gone.unasked
  entry: poll
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.unasked
  entry: ppoll
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.unasked
  entry: sys_poll
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.unasked
  entry: sys_ppoll
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.unasked
  entry: epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.unasked
  entry: epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.unasked
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.unasked
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.unasked
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.unasked
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.unix-closed.unasked
  entry: poll
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.unasked
  entry: ppoll
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.unasked
  entry: sys_poll
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.unasked
  entry: sys_ppoll
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.unasked
  entry: epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.unasked
  entry: epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.unasked
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.unasked
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.unasked
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.unasked
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.unasked
  entry: poll
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.unasked
  entry: ppoll
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.unasked
  entry: sys_poll
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.unasked
  entry: sys_ppoll
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.unasked
  entry: epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.unasked
  entry: epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.unasked
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.unasked
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.unasked
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.unasked
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.slave-closed.unasked
  entry: poll
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.unasked
  entry: ppoll
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.unasked
  entry: sys_poll
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.unasked
  entry: sys_ppoll
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.unasked
  entry: epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.unasked
  entry: epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.unasked
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.unasked
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.unasked
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.unasked
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.unasked
  entry: poll
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.unasked
  entry: ppoll
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.unasked
  entry: sys_poll
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.unasked
  entry: sys_ppoll
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.unasked
  entry: epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.unasked
  entry: epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.unasked
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.unasked
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.unasked
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.unasked
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.reader-gone.asked
  entry: poll
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.asked
  entry: ppoll
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.asked
  entry: sys_poll
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.asked
  entry: sys_ppoll
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.asked
  entry: epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.asked
  entry: epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.asked
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.asked
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.asked
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.reader-gone.asked
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: Closing a pipe's read end wakes only those that wait for room
- case: events.wakes.unix-closed.asked
  entry: poll
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.asked
  entry: ppoll
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.asked
  entry: sys_poll
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.asked
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.asked
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.asked
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.asked
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.asked
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.asked
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.unix-closed.asked
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.asked
  entry: poll
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.asked
  entry: ppoll
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.asked
  entry: sys_poll
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.asked
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.asked
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.asked
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.asked
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.asked
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.asked
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-shut.asked
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM} at step 2"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: events.wakes.tcp-reset.asked
  entry: poll
  observed: "events: {it: IN|RDNORM|PRI|ERR|HUP} at step 2"
  reason: A TCP connection that has ended is exceptional
- case: events.wakes.tcp-reset.asked
  entry: ppoll
  observed: "events: {it: IN|RDNORM|PRI|ERR|HUP} at step 2"
  reason: A TCP connection that has ended is exceptional
- case: events.wakes.tcp-reset.asked
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|PRI|ERR|HUP} at step 2"
  reason: A TCP connection that has ended is exceptional
- case: events.wakes.tcp-reset.asked
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|PRI|ERR|HUP} at step 2"
  reason: A TCP connection that has ended is exceptional
- case: events.wakes.tcp-reset.asked
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|ERR|HUP} at step 2"
  reason: A TCP connection that has ended is exceptional
- case: events.wakes.tcp-reset.asked
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|ERR|HUP} at step 2"
  reason: A TCP connection that has ended is exceptional
- case: events.wakes.tcp-reset.asked
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|ERR|HUP} at step 2"
  reason: A TCP connection that has ended is exceptional
- case: events.wakes.tcp-reset.asked
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|ERR|HUP} at step 2"
  reason: A TCP connection that has ended is exceptional
- case: events.wakes.tcp-reset.asked
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|ERR|HUP} at step 2"
  reason: A TCP connection that has ended is exceptional
- case: events.wakes.tcp-reset.asked
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|ERR|HUP} at step 2"
  reason: A TCP connection that has ended is exceptional
- case: events.wakes.slave-closed.asked
  entry: poll
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.asked
  entry: ppoll
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.asked
  entry: sys_poll
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.asked
  entry: sys_ppoll
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.asked
  entry: epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.asked
  entry: epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.asked
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.asked
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.asked
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.slave-closed.asked
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.asked
  entry: poll
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.asked
  entry: ppoll
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.asked
  entry: sys_poll
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.asked
  entry: sys_ppoll
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.asked
  entry: epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.asked
  entry: epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.asked
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.asked
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.asked
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: events.wakes.master-closed.asked
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 2"
  reason: Closing one side of a pty does not hang the other up
- case: processes.hang-up.wakes
  entry: poll
  observed: "read: {} at step 5"
  reason: Closing one side of a pty does not hang the other up
- case: processes.hang-up.wakes
  entry: ppoll
  observed: "read: {} at step 5"
  reason: Closing one side of a pty does not hang the other up
- case: processes.hang-up.wakes
  entry: sys_poll
  observed: "read: {} at step 5"
  reason: Closing one side of a pty does not hang the other up
- case: processes.hang-up.wakes
  entry: sys_ppoll
  observed: "read: {} at step 5"
  reason: Closing one side of a pty does not hang the other up
- case: processes.hang-up.wakes
  entry: epoll_wait
  observed: "read: {} at step 5"
  reason: Closing one side of a pty does not hang the other up
- case: processes.hang-up.wakes
  entry: epoll_pwait
  observed: "read: {} at step 5"
  reason: Closing one side of a pty does not hang the other up
- case: processes.hang-up.wakes
  entry: epoll_pwait2
  observed: "read: {} at step 5"
  reason: Closing one side of a pty does not hang the other up
- case: processes.hang-up.wakes
  entry: sys_epoll_wait
  observed: "read: {} at step 5"
  reason: Closing one side of a pty does not hang the other up
- case: processes.hang-up.wakes
  entry: sys_epoll_pwait
  observed: "read: {} at step 5"
  reason: Closing one side of a pty does not hang the other up
- case: processes.hang-up.wakes
  entry: sys_epoll_pwait2
  observed: "read: {} at step 5"
  reason: Closing one side of a pty does not hang the other up
- case: ready.unix-stream.idle
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.idle
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.idle
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.idle
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.idle
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.idle
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.idle
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.idle
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.idle
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.idle
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.idle
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.idle
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.idle
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.idle
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.idle
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.idle
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.idle
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.idle
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.idle
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.idle
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.idle
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.idle
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.idle
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.idle
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.idle
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.idle
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.idle
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.idle
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.idle
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.idle
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.idle
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.idle
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.idle
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.idle
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.idle
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.idle
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.idle
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.idle
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.idle
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.idle
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.idle
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.idle
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.idle
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.idle
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.idle
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.idle
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.idle
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.idle
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.idle
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.idle
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.data
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.data
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.data
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.data
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.data
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.data
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.data
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.data
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.data
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.data
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.data
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.data
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.data
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.data
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.data
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.data
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.data
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.data
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.data
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.data
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.data
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.data
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.data
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.data
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.data
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.data
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.data
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.data
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.data
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.data
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.drained
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.drained
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.drained
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.drained
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.drained
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.drained
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.drained
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.drained
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.drained
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.drained
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.drained
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.drained
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.drained
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.drained
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.drained
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.drained
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.drained
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.drained
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.drained
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.drained
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.drained
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.drained
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.drained
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.drained
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.drained
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.drained
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.drained
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.drained
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.drained
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.drained
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp4.drained
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp4.drained
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp4.drained
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp4.drained
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp4.drained
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp4.drained
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp4.drained
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp4.drained
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp4.drained
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp4.drained
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp6.drained
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp6.drained
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp6.drained
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp6.drained
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp6.drained
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp6.drained
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp6.drained
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp6.drained
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp6.drained
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.udp6.drained
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.shut-for-writing
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.shut-for-writing
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.shut-for-writing
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.shut-for-writing
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.shut-for-writing
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.shut-for-writing
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.shut-for-writing
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.shut-for-writing
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.shut-for-writing
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.shut-for-writing
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.shut-for-writing
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.shut-for-writing
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.shut-for-writing
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.shut-for-writing
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.shut-for-writing
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.shut-for-writing
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.shut-for-writing
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.shut-for-writing
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.shut-for-writing
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.shut-for-writing
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.shut-for-writing
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.shut-for-writing
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.shut-for-writing
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.shut-for-writing
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.shut-for-writing
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.shut-for-writing
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.shut-for-writing
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.shut-for-writing
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.shut-for-writing
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.shut-for-writing
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.shut-for-writing
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.shut-for-writing
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.shut-for-writing
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.shut-for-writing
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.shut-for-writing
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.shut-for-writing
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.shut-for-writing
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.shut-for-writing
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.shut-for-writing
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.shut-for-writing
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.shut-for-writing
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.shut-for-writing
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.shut-for-writing
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.shut-for-writing
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.shut-for-writing
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.shut-for-writing
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.shut-for-writing
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.shut-for-writing
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.shut-for-writing
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.shut-for-writing
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.peer-closed
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp4.peer-closed
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-closed
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-closed
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-closed
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-closed
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-closed
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-closed
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-closed
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-closed
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-closed
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-closed
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-closed
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-closed
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-closed
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-closed
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-closed
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-closed
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-closed
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-closed
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-closed
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.peer-closed-after-data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed-after-data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed-after-data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed-after-data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed-after-data
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed-after-data
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed-after-data
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed-after-data
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed-after-data
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-closed-after-data
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed-after-data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed-after-data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed-after-data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed-after-data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed-after-data
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed-after-data
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed-after-data
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed-after-data
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed-after-data
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-closed-after-data
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-shut-for-writing
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.peer-shut-for-writing
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.peer-shut-for-writing
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.peer-shut-for-writing
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.peer-shut-for-writing
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.peer-shut-for-writing
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.peer-shut-for-writing
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.peer-shut-for-writing
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.peer-shut-for-writing
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.peer-shut-for-writing
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.peer-shut-for-writing
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.peer-shut-for-writing
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.peer-shut-for-writing
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.peer-shut-for-writing
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.peer-shut-for-writing
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.peer-shut-for-writing
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.peer-shut-for-writing
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.peer-shut-for-writing
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.peer-shut-for-writing
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.peer-shut-for-writing
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut-for-writing
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut-for-writing
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut-for-writing
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut-for-writing
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut-for-writing
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut-for-writing
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut-for-writing
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut-for-writing
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut-for-writing
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut-for-writing
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut-for-writing
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut-for-writing
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut-for-writing
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut-for-writing
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut-for-writing
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut-for-writing
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut-for-writing
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut-for-writing
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut-for-writing
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut-for-writing
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.peer-shut-for-reading
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.peer-shut-for-reading
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.peer-shut-for-reading
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.peer-shut-for-reading
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.peer-shut-for-reading
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.peer-shut-for-reading
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.peer-shut-for-reading
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.peer-shut-for-reading
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.peer-shut-for-reading
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.peer-shut-for-reading
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.peer-shut-for-reading
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.peer-shut-for-reading
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.peer-shut-for-reading
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.peer-shut-for-reading
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.peer-shut-for-reading
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.peer-shut-for-reading
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.peer-shut-for-reading
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.peer-shut-for-reading
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.peer-shut-for-reading
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.peer-shut-for-reading
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.peer-shut
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-shut
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-shut
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-shut
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-shut
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-shut
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-shut
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-shut
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-shut
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.peer-shut
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-shut
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-shut
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-shut
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-shut
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-shut
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-shut
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-shut
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-shut
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-shut
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.peer-shut
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp4.peer-shut
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.peer-shut
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.peer-shut
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.shut-for-reading
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.shut-for-reading
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.shut-for-reading
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.shut-for-reading
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.shut-for-reading
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.shut-for-reading
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.shut-for-reading
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.shut-for-reading
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.shut-for-reading
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.shut-for-reading
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.shut-for-reading
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.shut-for-reading
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.shut-for-reading
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.shut-for-reading
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.shut-for-reading
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.shut-for-reading
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.shut-for-reading
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.shut-for-reading
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.shut-for-reading
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-seqpacket.shut-for-reading
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.shut-for-reading
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.shut-for-reading
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.shut-for-reading
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.shut-for-reading
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.shut-for-reading
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.shut-for-reading
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.shut-for-reading
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.shut-for-reading
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.shut-for-reading
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp4.shut-for-reading
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.shut-for-reading
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.shut-for-reading
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.shut-for-reading
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.shut-for-reading
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.shut-for-reading
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.shut-for-reading
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.shut-for-reading
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.shut-for-reading
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.shut-for-reading
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.tcp6.shut-for-reading
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-stream.shut
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp4.shut
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp4.shut
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp4.shut
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp4.shut
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp4.shut
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp4.shut
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp4.shut
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp4.shut
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp4.shut
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp4.shut
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp6.shut
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp6.shut
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp6.shut
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp6.shut
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp6.shut
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp6.shut
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp6.shut
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp6.shut
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp6.shut
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp6.shut
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut-and-peer-closed
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut-and-peer-closed
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut-and-peer-closed
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut-and-peer-closed
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut-and-peer-closed
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut-and-peer-closed
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut-and-peer-closed
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut-and-peer-closed
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut-and-peer-closed
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.shut-and-peer-closed
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut-and-peer-closed
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut-and-peer-closed
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut-and-peer-closed
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut-and-peer-closed
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut-and-peer-closed
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut-and-peer-closed
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut-and-peer-closed
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut-and-peer-closed
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut-and-peer-closed
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.shut-and-peer-closed
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.tcp4.shut-and-peer-closed
  entry: poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.shut-and-peer-closed
  entry: ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.shut-and-peer-closed
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.shut-and-peer-closed
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.shut-and-peer-closed
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.shut-and-peer-closed
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.shut-and-peer-closed
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.shut-and-peer-closed
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.shut-and-peer-closed
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.shut-and-peer-closed
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
  reason: A TCP connection that has ended is exceptional
- case: ready.unix-dgram.empty-datagram
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.empty-datagram
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.empty-datagram
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.empty-datagram
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.empty-datagram
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.empty-datagram
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.empty-datagram
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.empty-datagram
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.empty-datagram
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.empty-datagram
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.empty-datagram
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.empty-datagram
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.empty-datagram
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.empty-datagram
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.empty-datagram
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.empty-datagram
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.empty-datagram
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.empty-datagram
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.empty-datagram
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp4.empty-datagram
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.empty-datagram
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.empty-datagram
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.empty-datagram
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.empty-datagram
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.empty-datagram
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.empty-datagram
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.empty-datagram
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.empty-datagram
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.empty-datagram
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.udp6.empty-datagram
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.second-datagram
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.second-datagram
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.second-datagram
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.second-datagram
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.second-datagram
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.second-datagram
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.second-datagram
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.second-datagram
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.second-datagram
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.second-datagram
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.second-datagram
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.second-datagram
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.second-datagram
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.second-datagram
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.second-datagram
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.second-datagram
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.second-datagram
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.second-datagram
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.second-datagram
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.second-datagram
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.second-datagram
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.second-datagram
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.second-datagram
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.second-datagram
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.second-datagram
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.second-datagram
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.second-datagram
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.second-datagram
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.second-datagram
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.second-datagram
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.peer-closed
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-closed
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-closed
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-closed
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-closed
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-closed
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-closed
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-closed
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-closed
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-closed
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.udp4.peer-closed
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-closed
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-closed
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-closed
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-closed
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-closed
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-closed
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-closed
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-closed
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-closed
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-closed
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-closed
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-closed
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-closed
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-closed
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-closed
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-closed
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-closed
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-closed
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-closed
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.peer-shut
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-shut
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-shut
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-shut
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-shut
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-shut
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-shut
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-shut
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-shut
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.unix-dgram.peer-shut
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
  reason: A datagram socket is readable once its peer is closed or shut
- case: ready.udp4.peer-shut
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-shut
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-shut
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-shut
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-shut
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-shut
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-shut
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-shut
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-shut
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.peer-shut
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-shut
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-shut
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-shut
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-shut
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-shut
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-shut
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-shut
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-shut
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-shut
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.peer-shut
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.shut-for-reading
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-dgram.shut-for-reading
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-dgram.shut-for-reading
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-dgram.shut-for-reading
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-dgram.shut-for-reading
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-dgram.shut-for-reading
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-dgram.shut-for-reading
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-dgram.shut-for-reading
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-dgram.shut-for-reading
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-dgram.shut-for-reading
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp4.shut-for-reading
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp4.shut-for-reading
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp4.shut-for-reading
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp4.shut-for-reading
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp4.shut-for-reading
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp4.shut-for-reading
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp4.shut-for-reading
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp4.shut-for-reading
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp4.shut-for-reading
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp4.shut-for-reading
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp6.shut-for-reading
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp6.shut-for-reading
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp6.shut-for-reading
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp6.shut-for-reading
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp6.shut-for-reading
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp6.shut-for-reading
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp6.shut-for-reading
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp6.shut-for-reading
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp6.shut-for-reading
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.udp6.shut-for-reading
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLRDHUP is never reported
- case: ready.unix-dgram.shut
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-dgram.shut
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-dgram.shut
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-dgram.shut
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-dgram.shut
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-dgram.shut
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-dgram.shut
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-dgram.shut
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-dgram.shut
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-dgram.shut
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp4.shut
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp4.shut
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp4.shut
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp4.shut
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp4.shut
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp4.shut
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp4.shut
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp4.shut
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp4.shut
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp4.shut
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp6.shut
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp6.shut
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp6.shut
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp6.shut
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp6.shut
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp6.shut
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp6.shut
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp6.shut
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp6.shut
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.udp6.shut
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.eventfd.zero
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: WRNORM} at step 9, 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.zero
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: WRNORM} at step 9, 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.zero
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: WRNORM} at step 9, 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.zero
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: WRNORM} at step 9, 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.zero
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: WRNORM} at step 9, 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.zero
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: WRNORM} at step 9, 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.zero
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: WRNORM} at step 9, 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.zero
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: WRNORM} at step 9, 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.zero
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: WRNORM} at step 9, 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.zero
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: WRNORM} at step 9, 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.counted
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 2; events: {it: RDNORM} at step 8; events: {it: WRNORM} at step 9; events: {it: RDNORM|WRNORM} at step 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.counted
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 2; events: {it: RDNORM} at step 8; events: {it: WRNORM} at step 9; events: {it: RDNORM|WRNORM} at step 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.counted
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 2; events: {it: RDNORM} at step 8; events: {it: WRNORM} at step 9; events: {it: RDNORM|WRNORM} at step 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.counted
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 2; events: {it: RDNORM} at step 8; events: {it: WRNORM} at step 9; events: {it: RDNORM|WRNORM} at step 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.counted
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 2; events: {it: RDNORM} at step 8; events: {it: WRNORM} at step 9; events: {it: RDNORM|WRNORM} at step 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.counted
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 2; events: {it: RDNORM} at step 8; events: {it: WRNORM} at step 9; events: {it: RDNORM|WRNORM} at step 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.counted
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 2; events: {it: RDNORM} at step 8; events: {it: WRNORM} at step 9; events: {it: RDNORM|WRNORM} at step 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.counted
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 2; events: {it: RDNORM} at step 8; events: {it: WRNORM} at step 9; events: {it: RDNORM|WRNORM} at step 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.counted
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 2; events: {it: RDNORM} at step 8; events: {it: WRNORM} at step 9; events: {it: RDNORM|WRNORM} at step 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.counted
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 2; events: {it: RDNORM} at step 8; events: {it: WRNORM} at step 9; events: {it: RDNORM|WRNORM} at step 12"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.at-maximum
  entry: poll
  observed: "events: {it: IN|RDNORM} at step 3; events: {it: RDNORM} at step 9, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.at-maximum
  entry: ppoll
  observed: "events: {it: IN|RDNORM} at step 3; events: {it: RDNORM} at step 9, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.at-maximum
  entry: sys_poll
  observed: "events: {it: IN|RDNORM} at step 3; events: {it: RDNORM} at step 9, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.at-maximum
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM} at step 3; events: {it: RDNORM} at step 9, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.at-maximum
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM} at step 3; events: {it: RDNORM} at step 9, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.at-maximum
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM} at step 3; events: {it: RDNORM} at step 9, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.at-maximum
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM} at step 3; events: {it: RDNORM} at step 9, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.at-maximum
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM} at step 3; events: {it: RDNORM} at step 9, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.at-maximum
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM} at step 3; events: {it: RDNORM} at step 9, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.at-maximum
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM} at step 3; events: {it: RDNORM} at step 9, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.read
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: WRNORM} at step 10, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.read
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: WRNORM} at step 10, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.read
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: WRNORM} at step 10, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.read
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: WRNORM} at step 10, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.read
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: WRNORM} at step 10, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.read
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: WRNORM} at step 10, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.read
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: WRNORM} at step 10, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.read
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: WRNORM} at step 10, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.read
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: WRNORM} at step 10, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.read
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: WRNORM} at step 10, 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.semaphore
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10; events: {it: RDNORM|WRNORM} at step 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.semaphore
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10; events: {it: RDNORM|WRNORM} at step 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.semaphore
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10; events: {it: RDNORM|WRNORM} at step 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.semaphore
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10; events: {it: RDNORM|WRNORM} at step 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.semaphore
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10; events: {it: RDNORM|WRNORM} at step 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.semaphore
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10; events: {it: RDNORM|WRNORM} at step 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.semaphore
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10; events: {it: RDNORM|WRNORM} at step 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.semaphore
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10; events: {it: RDNORM|WRNORM} at step 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.semaphore
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10; events: {it: RDNORM|WRNORM} at step 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.eventfd.semaphore
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10; events: {it: RDNORM|WRNORM} at step 13"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.timerfd.expired
  entry: poll
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.timerfd.expired
  entry: ppoll
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.timerfd.expired
  entry: sys_poll
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.timerfd.expired
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.timerfd.expired
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.timerfd.expired
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.timerfd.expired
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.timerfd.expired
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.timerfd.expired
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.timerfd.expired
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.signalfd.pending
  entry: poll
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.signalfd.pending
  entry: ppoll
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.signalfd.pending
  entry: sys_poll
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.signalfd.pending
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.signalfd.pending
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.signalfd.pending
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.signalfd.pending
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.signalfd.pending
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.signalfd.pending
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.signalfd.pending
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
  reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
- case: ready.proc.system
  entry: epoll_wait
  observed: "result: -1 EPERM at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: Files in /proc cannot be members of an epoll instance
- case: ready.proc.system
  entry: epoll_pwait
  observed: "result: -1 EPERM at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: Files in /proc cannot be members of an epoll instance
- case: ready.proc.system
  entry: epoll_pwait2
  observed: "result: -1 EPERM at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: Files in /proc cannot be members of an epoll instance
- case: ready.proc.system
  entry: sys_epoll_wait
  observed: "result: -1 EPERM at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: Files in /proc cannot be members of an epoll instance
- case: ready.proc.system
  entry: sys_epoll_pwait
  observed: "result: -1 EPERM at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: Files in /proc cannot be members of an epoll instance
- case: ready.proc.system
  entry: sys_epoll_pwait2
  observed: "result: -1 EPERM at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: Files in /proc cannot be members of an epoll instance
- case: ready.proc.mounts
  entry: poll
  observed: "result: 2 at step 2"
  reason: It is treated as a file with no poll method
- case: ready.proc.mounts
  entry: ppoll
  observed: "result: 2 at step 2"
  reason: It is treated as a file with no poll method
- case: ready.proc.mounts
  entry: sys_poll
  observed: "result: 2 at step 2"
  reason: It is treated as a file with no poll method
- case: ready.proc.mounts
  entry: sys_ppoll
  observed: "result: 2 at step 2"
  reason: It is treated as a file with no poll method
- case: ready.proc.mounts
  entry: epoll_wait
  observed: "result: -1 EPERM at step 2"
  reason: Files in /proc cannot be members of an epoll instance
- case: ready.proc.mounts
  entry: epoll_pwait
  observed: "result: -1 EPERM at step 2"
  reason: Files in /proc cannot be members of an epoll instance
- case: ready.proc.mounts
  entry: epoll_pwait2
  observed: "result: -1 EPERM at step 2"
  reason: Files in /proc cannot be members of an epoll instance
- case: ready.proc.mounts
  entry: sys_epoll_wait
  observed: "result: -1 EPERM at step 2"
  reason: Files in /proc cannot be members of an epoll instance
- case: ready.proc.mounts
  entry: sys_epoll_pwait
  observed: "result: -1 EPERM at step 2"
  reason: Files in /proc cannot be members of an epoll instance
- case: ready.proc.mounts
  entry: sys_epoll_pwait2
  observed: "result: -1 EPERM at step 2"
  reason: Files in /proc cannot be members of an epoll instance
- case: ready.pipe.write-end.less-than-a-page-free
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; result: 512 at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.pipe.write-end.less-than-a-page-free
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; result: 512 at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.pipe.write-end.less-than-a-page-free
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; result: 512 at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.pipe.write-end.less-than-a-page-free
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; result: 512 at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.pipe.write-end.less-than-a-page-free
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; result: 512 at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.pipe.write-end.less-than-a-page-free
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; result: 512 at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.pipe.write-end.less-than-a-page-free
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; result: 512 at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.pipe.write-end.less-than-a-page-free
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; result: 512 at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.pipe.write-end.less-than-a-page-free
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; result: 512 at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.pipe.write-end.less-than-a-page-free
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; result: 512 at step 15"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.fifo.write-end.less-than-a-page-free
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 5, 15; events: {it: OUT} at step 7; events: {it: WRNORM} at step 12; result: 512 at step 16"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.fifo.write-end.less-than-a-page-free
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 5, 15; events: {it: OUT} at step 7; events: {it: WRNORM} at step 12; result: 512 at step 16"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.fifo.write-end.less-than-a-page-free
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 5, 15; events: {it: OUT} at step 7; events: {it: WRNORM} at step 12; result: 512 at step 16"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.fifo.write-end.less-than-a-page-free
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 5, 15; events: {it: OUT} at step 7; events: {it: WRNORM} at step 12; result: 512 at step 16"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.fifo.write-end.less-than-a-page-free
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 5, 15; events: {it: OUT} at step 7; events: {it: WRNORM} at step 12; result: 512 at step 16"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.fifo.write-end.less-than-a-page-free
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 5, 15; events: {it: OUT} at step 7; events: {it: WRNORM} at step 12; result: 512 at step 16"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.fifo.write-end.less-than-a-page-free
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 5, 15; events: {it: OUT} at step 7; events: {it: WRNORM} at step 12; result: 512 at step 16"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.fifo.write-end.less-than-a-page-free
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 5, 15; events: {it: OUT} at step 7; events: {it: WRNORM} at step 12; result: 512 at step 16"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.fifo.write-end.less-than-a-page-free
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 5, 15; events: {it: OUT} at step 7; events: {it: WRNORM} at step 12; result: 512 at step 16"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.fifo.write-end.less-than-a-page-free
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 5, 15; events: {it: OUT} at step 7; events: {it: WRNORM} at step 12; result: 512 at step 16"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: ready.tcp4.urgent
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.data-and-urgent
  entry: poll
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.data-and-urgent
  entry: ppoll
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.data-and-urgent
  entry: sys_poll
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.data-and-urgent
  entry: sys_ppoll
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.data-and-urgent
  entry: epoll_wait
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.data-and-urgent
  entry: epoll_pwait
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.data-and-urgent
  entry: epoll_pwait2
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.data-and-urgent
  entry: sys_epoll_wait
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.data-and-urgent
  entry: sys_epoll_pwait
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.data-and-urgent
  entry: sys_epoll_pwait2
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.data-and-urgent
  entry: poll
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.data-and-urgent
  entry: ppoll
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.data-and-urgent
  entry: sys_poll
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.data-and-urgent
  entry: sys_ppoll
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.data-and-urgent
  entry: epoll_wait
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.data-and-urgent
  entry: epoll_pwait
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.data-and-urgent
  entry: epoll_pwait2
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.data-and-urgent
  entry: sys_epoll_wait
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.data-and-urgent
  entry: sys_epoll_pwait
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.data-and-urgent
  entry: sys_epoll_pwait2
  observed: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent-inline
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent-inline
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent-inline
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent-inline
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent-inline
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent-inline
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent-inline
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent-inline
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent-inline
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.urgent-inline
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent-inline
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent-inline
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent-inline
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent-inline
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent-inline
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent-inline
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent-inline
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent-inline
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent-inline
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp6.urgent-inline
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: ready.tcp4.reset
  entry: poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset
  entry: ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset
  entry: poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset
  entry: ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset-and-error-read
  entry: poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset-and-error-read
  entry: ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset-and-error-read
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset-and-error-read
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset-and-error-read
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset-and-error-read
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset-and-error-read
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset-and-error-read
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset-and-error-read
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.reset-and-error-read
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset-and-error-read
  entry: poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset-and-error-read
  entry: ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset-and-error-read
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset-and-error-read
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset-and-error-read
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset-and-error-read
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset-and-error-read
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset-and-error-read
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset-and-error-read
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.reset-and-error-read
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.below-low-water
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp4.below-low-water
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp4.below-low-water
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp4.below-low-water
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp4.below-low-water
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp4.below-low-water
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp4.below-low-water
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp4.below-low-water
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp4.below-low-water
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp4.below-low-water
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp6.below-low-water
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp6.below-low-water
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp6.below-low-water
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp6.below-low-water
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp6.below-low-water
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp6.below-low-water
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp6.below-low-water
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp6.below-low-water
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp6.below-low-water
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp6.below-low-water
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
  reason: SO_RCVLOWAT is accepted and ignored
- case: ready.tcp4.full-and-reset
  entry: poll
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.full-and-reset
  entry: ppoll
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.full-and-reset
  entry: sys_poll
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.full-and-reset
  entry: sys_ppoll
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.full-and-reset
  entry: epoll_wait
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.full-and-reset
  entry: epoll_pwait
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.full-and-reset
  entry: epoll_pwait2
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.full-and-reset
  entry: sys_epoll_wait
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.full-and-reset
  entry: sys_epoll_pwait
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.full-and-reset
  entry: sys_epoll_pwait2
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.full-and-reset
  entry: poll
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.full-and-reset
  entry: ppoll
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.full-and-reset
  entry: sys_poll
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.full-and-reset
  entry: sys_ppoll
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.full-and-reset
  entry: epoll_wait
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.full-and-reset
  entry: epoll_pwait
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.full-and-reset
  entry: epoll_pwait2
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.full-and-reset
  entry: sys_epoll_wait
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.full-and-reset
  entry: sys_epoll_pwait
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.full-and-reset
  entry: sys_epoll_pwait2
  observed: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
  reason: A TCP connection that has ended is exceptional
- case: ready.pty.slave.end-of-file
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 5, 10; result: -1 EAGAIN at step 15"
  reason: The end-of-file character does not make the slave readable
- case: ready.pty.slave.end-of-file
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 5, 10; result: -1 EAGAIN at step 15"
  reason: The end-of-file character does not make the slave readable
- case: ready.pty.slave.end-of-file
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 5, 10; result: -1 EAGAIN at step 15"
  reason: The end-of-file character does not make the slave readable
- case: ready.pty.slave.end-of-file
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 5, 10; result: -1 EAGAIN at step 15"
  reason: The end-of-file character does not make the slave readable
- case: ready.pty.slave.end-of-file
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 5, 10; result: -1 EAGAIN at step 15"
  reason: The end-of-file character does not make the slave readable
- case: ready.pty.slave.end-of-file
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 5, 10; result: -1 EAGAIN at step 15"
  reason: The end-of-file character does not make the slave readable
- case: ready.pty.slave.end-of-file
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 5, 10; result: -1 EAGAIN at step 15"
  reason: The end-of-file character does not make the slave readable
- case: ready.pty.slave.end-of-file
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 5, 10; result: -1 EAGAIN at step 15"
  reason: The end-of-file character does not make the slave readable
- case: ready.pty.slave.end-of-file
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 5, 10; result: -1 EAGAIN at step 15"
  reason: The end-of-file character does not make the slave readable
- case: ready.pty.slave.end-of-file
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 5, 10; result: -1 EAGAIN at step 15"
  reason: The end-of-file character does not make the slave readable
- case: ready.pty.slave.raw-below-minimum
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: VMIN is ignored
- case: ready.pty.slave.raw-below-minimum
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: VMIN is ignored
- case: ready.pty.slave.raw-below-minimum
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: VMIN is ignored
- case: ready.pty.slave.raw-below-minimum
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: VMIN is ignored
- case: ready.pty.slave.raw-below-minimum
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: VMIN is ignored
- case: ready.pty.slave.raw-below-minimum
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: VMIN is ignored
- case: ready.pty.slave.raw-below-minimum
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: VMIN is ignored
- case: ready.pty.slave.raw-below-minimum
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: VMIN is ignored
- case: ready.pty.slave.raw-below-minimum
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: VMIN is ignored
- case: ready.pty.slave.raw-below-minimum
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
  reason: VMIN is ignored
- case: ready.pty.slave.hung-up
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.slave.hung-up
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.slave.hung-up
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.slave.hung-up
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.slave.hung-up
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.slave.hung-up
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.slave.hung-up
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.slave.hung-up
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.slave.hung-up
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.slave.hung-up
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.master.slave-closed
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.master.slave-closed
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.master.slave-closed
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.master.slave-closed
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.master.slave-closed
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.master.slave-closed
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.master.slave-closed
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.master.slave-closed
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.master.slave-closed
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.pty.master.slave-closed
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
  reason: Closing one side of a pty does not hang the other up
- case: ready.unix-stream.unconnected
  entry: poll
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-stream.unconnected
  entry: ppoll
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-stream.unconnected
  entry: sys_poll
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-stream.unconnected
  entry: sys_ppoll
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-stream.unconnected
  entry: epoll_wait
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-stream.unconnected
  entry: epoll_pwait
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-stream.unconnected
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-stream.unconnected
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-stream.unconnected
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-stream.unconnected
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-seqpacket.unconnected
  entry: poll
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-seqpacket.unconnected
  entry: ppoll
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-seqpacket.unconnected
  entry: sys_poll
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-seqpacket.unconnected
  entry: sys_ppoll
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-seqpacket.unconnected
  entry: epoll_wait
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-seqpacket.unconnected
  entry: epoll_pwait
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-seqpacket.unconnected
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-seqpacket.unconnected
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-seqpacket.unconnected
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-seqpacket.unconnected
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.tcp4.unconnected
  entry: poll
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp4.unconnected
  entry: ppoll
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp4.unconnected
  entry: sys_poll
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp4.unconnected
  entry: sys_ppoll
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp4.unconnected
  entry: epoll_wait
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp4.unconnected
  entry: epoll_pwait
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp4.unconnected
  entry: epoll_pwait2
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp4.unconnected
  entry: sys_epoll_wait
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp4.unconnected
  entry: sys_epoll_pwait
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp4.unconnected
  entry: sys_epoll_pwait2
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp6.unconnected
  entry: poll
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp6.unconnected
  entry: ppoll
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp6.unconnected
  entry: sys_poll
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp6.unconnected
  entry: sys_ppoll
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp6.unconnected
  entry: epoll_wait
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp6.unconnected
  entry: epoll_pwait
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp6.unconnected
  entry: epoll_pwait2
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp6.unconnected
  entry: sys_epoll_wait
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp6.unconnected
  entry: sys_epoll_pwait
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp6.unconnected
  entry: sys_epoll_pwait2
  observed: "events: {it: HUP} at step 2, 4, 9"
  reason: An unconnected TCP socket is not writable
- case: ready.tcp4.refused
  entry: poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused
  entry: ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused
  entry: poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused
  entry: ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused-and-error-read
  entry: poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused-and-error-read
  entry: ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused-and-error-read
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused-and-error-read
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused-and-error-read
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused-and-error-read
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused-and-error-read
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused-and-error-read
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused-and-error-read
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.refused-and-error-read
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused-and-error-read
  entry: poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused-and-error-read
  entry: ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused-and-error-read
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused-and-error-read
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused-and-error-read
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused-and-error-read
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused-and-error-read
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused-and-error-read
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused-and-error-read
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.refused-and-error-read
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
  reason: A TCP connection that has ended is exceptional
- case: ready.unix-dgram.fresh
  entry: poll
  observed: "events: {it: 0} at step 2, 4, 9, 10"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.fresh
  entry: ppoll
  observed: "events: {it: 0} at step 2, 4, 9, 10"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.fresh
  entry: sys_poll
  observed: "events: {it: 0} at step 2, 4, 9, 10"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.fresh
  entry: sys_ppoll
  observed: "events: {it: 0} at step 2, 4, 9, 10"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.fresh
  entry: epoll_wait
  observed: "events: {it: 0} at step 2, 4, 9, 10"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.fresh
  entry: epoll_pwait
  observed: "events: {it: 0} at step 2, 4, 9, 10"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.fresh
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 2, 4, 9, 10"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.fresh
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 2, 4, 9, 10"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.fresh
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 2, 4, 9, 10"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.fresh
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 2, 4, 9, 10"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.udp4.fresh
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.fresh
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.fresh
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.fresh
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.fresh
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.fresh
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.fresh
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.fresh
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.fresh
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp4.fresh
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.fresh
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.fresh
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.fresh
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.fresh
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.fresh
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.fresh
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.fresh
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.fresh
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.fresh
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.udp6.fresh
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.bound
  entry: poll
  observed: "events: {it: 0} at step 3, 5, 10, 11"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound
  entry: ppoll
  observed: "events: {it: 0} at step 3, 5, 10, 11"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound
  entry: sys_poll
  observed: "events: {it: 0} at step 3, 5, 10, 11"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound
  entry: sys_ppoll
  observed: "events: {it: 0} at step 3, 5, 10, 11"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound
  entry: epoll_wait
  observed: "events: {it: 0} at step 3, 5, 10, 11"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound
  entry: epoll_pwait
  observed: "events: {it: 0} at step 3, 5, 10, 11"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound
  entry: epoll_pwait2
  observed: "events: {it: 0} at step 3, 5, 10, 11"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound
  entry: sys_epoll_wait
  observed: "events: {it: 0} at step 3, 5, 10, 11"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound
  entry: sys_epoll_pwait
  observed: "events: {it: 0} at step 3, 5, 10, 11"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound
  entry: sys_epoll_pwait2
  observed: "events: {it: 0} at step 3, 5, 10, 11"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.udp4.bound
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.bound-with-datagram
  entry: poll
  observed: "events: {it: IN|RDNORM} at step 7; events: {it: 0} at step 9, 14, 15"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound-with-datagram
  entry: ppoll
  observed: "events: {it: IN|RDNORM} at step 7; events: {it: 0} at step 9, 14, 15"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound-with-datagram
  entry: sys_poll
  observed: "events: {it: IN|RDNORM} at step 7; events: {it: 0} at step 9, 14, 15"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound-with-datagram
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM} at step 7; events: {it: 0} at step 9, 14, 15"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound-with-datagram
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM} at step 7; events: {it: 0} at step 9, 14, 15"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound-with-datagram
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM} at step 7; events: {it: 0} at step 9, 14, 15"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound-with-datagram
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM} at step 7; events: {it: 0} at step 9, 14, 15"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound-with-datagram
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM} at step 7; events: {it: 0} at step 9, 14, 15"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound-with-datagram
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM} at step 7; events: {it: 0} at step 9, 14, 15"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.unix-dgram.bound-with-datagram
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM} at step 7; events: {it: 0} at step 9, 14, 15"
  reason: An unconnected Unix socket lacks the readiness that Linux gives it
- case: ready.udp4.bound-with-datagram
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound-with-datagram
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound-with-datagram
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound-with-datagram
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound-with-datagram
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound-with-datagram
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound-with-datagram
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound-with-datagram
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound-with-datagram
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.bound-with-datagram
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound-with-datagram
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound-with-datagram
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound-with-datagram
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound-with-datagram
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound-with-datagram
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound-with-datagram
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound-with-datagram
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound-with-datagram
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound-with-datagram
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp6.bound-with-datagram
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused
  entry: poll
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused
  entry: ppoll
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused
  entry: poll
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused
  entry: ppoll
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused-and-error-read
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused-and-error-read
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused-and-error-read
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused-and-error-read
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused-and-error-read
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused-and-error-read
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused-and-error-read
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused-and-error-read
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused-and-error-read
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp4.refused-and-error-read
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused-and-error-read
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused-and-error-read
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused-and-error-read
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused-and-error-read
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused-and-error-read
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused-and-error-read
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused-and-error-read
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused-and-error-read
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused-and-error-read
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.udp6.refused-and-error-read
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.full-then-drained
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.full-then-drained
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.full-then-drained
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.full-then-drained
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.full-then-drained
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.full-then-drained
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.full-then-drained
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.full-then-drained
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.full-then-drained
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.full-then-drained
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.full-then-drained
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.full-then-drained
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.full-then-drained
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.full-then-drained
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.full-then-drained
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.full-then-drained
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.full-then-drained
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.full-then-drained
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.full-then-drained
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.full-then-drained
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.full-then-drained
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.full-then-drained
  entry: ppoll
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.full-then-drained
  entry: sys_poll
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.full-then-drained
  entry: sys_ppoll
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.full-then-drained
  entry: epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.full-then-drained
  entry: epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.full-then-drained
  entry: epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.full-then-drained
  entry: sys_epoll_wait
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.full-then-drained
  entry: sys_epoll_pwait
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.full-then-drained
  entry: sys_epoll_pwait2
  observed: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.ancillary-data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.ancillary-data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.ancillary-data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.ancillary-data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.ancillary-data
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.ancillary-data
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.ancillary-data
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.ancillary-data
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.ancillary-data
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.ancillary-data
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.ancillary-data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.ancillary-data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.ancillary-data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.ancillary-data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.ancillary-data
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.ancillary-data
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.ancillary-data
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.ancillary-data
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.ancillary-data
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-seqpacket.ancillary-data
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.ancillary-data
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.ancillary-data
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.ancillary-data
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.ancillary-data
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.ancillary-data
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.ancillary-data
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.ancillary-data
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.ancillary-data
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.ancillary-data
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-dgram.ancillary-data
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
  reason: POLLWRBAND is never reported
- case: ready.unix-stream.reset
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.reset
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.reset
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.reset
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.reset
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.reset
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.reset
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.reset
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.reset
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.reset
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.reset
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.reset
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.reset
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.reset
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.reset
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.reset
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.reset
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.reset
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.reset
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.reset
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.full-and-peer-closed
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.full-and-peer-closed
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.full-and-peer-closed
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.full-and-peer-closed
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.full-and-peer-closed
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.full-and-peer-closed
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.full-and-peer-closed
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.full-and-peer-closed
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.full-and-peer-closed
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-stream.full-and-peer-closed
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.full-and-peer-closed
  entry: poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.full-and-peer-closed
  entry: ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.full-and-peer-closed
  entry: sys_poll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.full-and-peer-closed
  entry: sys_ppoll
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.full-and-peer-closed
  entry: epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.full-and-peer-closed
  entry: epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.full-and-peer-closed
  entry: epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.full-and-peer-closed
  entry: sys_epoll_wait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.full-and-peer-closed
  entry: sys_epoll_pwait
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: ready.unix-seqpacket.full-and-peer-closed
  entry: sys_epoll_pwait2
  observed: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
  reason: A socket that is shut in both directions does not report POLLHUP
- case: signals.mask-restored.same.bad-timeout
  entry: epoll_pwait2
  observed: "hang: no return at step 6"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: signals.mask-restored.same.bad-timeout
  entry: sys_epoll_pwait2
  observed: "hang: no return at step 6"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: signals.mask-restored.wider.bad-timeout
  entry: epoll_pwait2
  observed: "hang: no return at step 6"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: signals.mask-restored.wider.bad-timeout
  entry: sys_epoll_pwait2
  observed: "hang: no return at step 6"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: signals.mask-restored.narrower.bad-timeout
  entry: epoll_pwait2
  observed: "hang: no return at step 6"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: signals.mask-restored.narrower.bad-timeout
  entry: sys_epoll_pwait2
  observed: "hang: no return at step 6"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: signals.mask-restored.disjoint.bad-timeout
  entry: epoll_pwait2
  observed: "hang: no return at step 6"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: signals.mask-restored.disjoint.bad-timeout
  entry: sys_epoll_pwait2
  observed: "hang: no return at step 6"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: signals.mask-restored.empty.bad-timeout
  entry: epoll_pwait2
  observed: "hang: no return at step 6"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: signals.mask-restored.empty.bad-timeout
  entry: sys_epoll_pwait2
  observed: "hang: no return at step 6"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: signals.mask-lets-in.poll
  entry: ppoll
  observed: "result: 0 at step 5"
  reason: A poll does not fail with EINTR
- case: signals.mask-lets-in.poll
  entry: sys_ppoll
  observed: "result: 0 at step 5"
  reason: A poll does not fail with EINTR
- case: signals.mask-lets-in.ready-descriptor-wins
  entry: ppoll
  observed: "handled: {SIGUSR1} at step 5; pending: {} at step 5"
  reason: A pending signal that the mask lets in is handled whatever the outcome
- case: signals.mask-lets-in.ready-descriptor-wins
  entry: sys_ppoll
  observed: "handled: {SIGUSR1} at step 5; pending: {} at step 5"
  reason: A pending signal that the mask lets in is handled whatever the outcome
- case: signals.mask-lets-in.ready-descriptor-wins
  entry: epoll_pwait
  observed: "handled: {SIGUSR1} at step 5; pending: {} at step 5"
  reason: A pending signal that the mask lets in is handled whatever the outcome
- case: signals.mask-lets-in.ready-descriptor-wins
  entry: epoll_pwait2
  observed: "handled: {SIGUSR1} at step 5; pending: {} at step 5"
  reason: A pending signal that the mask lets in is handled whatever the outcome
- case: signals.mask-lets-in.ready-descriptor-wins
  entry: sys_epoll_pwait
  observed: "handled: {SIGUSR1} at step 5; pending: {} at step 5"
  reason: A pending signal that the mask lets in is handled whatever the outcome
- case: signals.mask-lets-in.ready-descriptor-wins
  entry: sys_epoll_pwait2
  observed: "handled: {SIGUSR1} at step 5; pending: {} at step 5"
  reason: A pending signal that the mask lets in is handled whatever the outcome
- case: timeout.long.2p64-ns
  entry: epoll_pwait2
  observed: "read: {} at step 2; early: early at step 2"
  reason: epoll_pwait2 turns its timeout into 64 bits of nanoseconds, and overflows
- case: timeout.long.2p64-ns
  entry: sys_epoll_pwait2
  observed: "read: {} at step 2; early: early at step 2"
  reason: epoll_pwait2 turns its timeout into 64 bits of nanoseconds, and overflows
- case: timeout.long.2p63-us
  entry: epoll_pwait2
  observed: "read: {} at step 2; early: early at step 2"
  reason: epoll_pwait2 turns its timeout into 64 bits of nanoseconds, and overflows
- case: timeout.long.2p63-us
  entry: sys_epoll_pwait2
  observed: "read: {} at step 2; early: early at step 2"
  reason: epoll_pwait2 turns its timeout into 64 bits of nanoseconds, and overflows
- case: timeout.long.2p64-us
  entry: epoll_pwait2
  observed: "read: {} at step 2; early: early at step 2"
  reason: epoll_pwait2 turns its timeout into 64 bits of nanoseconds, and overflows
- case: timeout.long.2p64-us
  entry: sys_epoll_pwait2
  observed: "read: {} at step 2; early: early at step 2"
  reason: epoll_pwait2 turns its timeout into 64 bits of nanoseconds, and overflows
- case: timeout.long.2p64-ms
  entry: epoll_pwait2
  observed: "read: {} at step 2; early: early at step 2"
  reason: epoll_pwait2 turns its timeout into 64 bits of nanoseconds, and overflows
- case: timeout.long.2p64-ms
  entry: sys_epoll_pwait2
  observed: "read: {} at step 2; early: early at step 2"
  reason: epoll_pwait2 turns its timeout into 64 bits of nanoseconds, and overflows
- case: timeout.invalid.negative-seconds
  entry: epoll_pwait2
  observed: "result: 1 at step 2; hang: no return at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.negative-seconds
  entry: sys_epoll_pwait2
  observed: "result: 1 at step 2; hang: no return at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.negative-fraction
  entry: epoll_pwait2
  observed: "result: 1 at step 2; hang: no return at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.negative-fraction
  entry: sys_epoll_pwait2
  observed: "result: 1 at step 2; hang: no return at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.both-negative
  entry: epoll_pwait2
  observed: "result: 1 at step 2; hang: no return at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.both-negative
  entry: sys_epoll_pwait2
  observed: "result: 1 at step 2; hang: no return at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.second-less-a-little
  entry: epoll_pwait2
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.second-less-a-little
  entry: sys_epoll_pwait2
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.negative-seconds-and-a-fraction
  entry: epoll_pwait2
  observed: "result: 1 at step 2; hang: no return at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.negative-seconds-and-a-fraction
  entry: sys_epoll_pwait2
  observed: "result: 1 at step 2; hang: no return at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.lowest-seconds
  entry: epoll_pwait2
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.lowest-seconds
  entry: sys_epoll_pwait2
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.seconds-zero-in-32-bits
  entry: epoll_pwait2
  observed: "result: 1 at step 2; hang: no return at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.seconds-zero-in-32-bits
  entry: sys_epoll_pwait2
  observed: "result: 1 at step 2; hang: no return at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.nsec-a-second
  entry: epoll_pwait2
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.nsec-a-second
  entry: sys_epoll_pwait2
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.nsec-a-second-beside-seconds
  entry: epoll_pwait2
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.nsec-a-second-beside-seconds
  entry: sys_epoll_pwait2
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.nsec-int-max
  entry: epoll_pwait2
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.nsec-int-max
  entry: sys_epoll_pwait2
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.nsec-zero-in-32-bits
  entry: epoll_pwait2
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.nsec-zero-in-32-bits
  entry: sys_epoll_pwait2
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.nsec-highest
  entry: epoll_pwait2
  observed: "result: 1 at step 2; hang: no return at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.nsec-highest
  entry: sys_epoll_pwait2
  observed: "result: 1 at step 2; hang: no return at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.nsec-lowest
  entry: epoll_pwait2
  observed: "result: 1 at step 2; hang: no return at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.nsec-lowest
  entry: sys_epoll_pwait2
  observed: "result: 1 at step 2; hang: no return at step 3"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.sleep.negative-seconds
  entry: epoll_pwait2
  observed: "hang: no return at step 1"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.sleep.negative-seconds
  entry: sys_epoll_pwait2
  observed: "hang: no return at step 1"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.sleep.negative-fraction
  entry: epoll_pwait2
  observed: "hang: no return at step 1"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: timeout.invalid.sleep.negative-fraction
  entry: sys_epoll_pwait2
  observed: "hang: no return at step 1"
  reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
- case: wake.not.unix-dgram.peer-closed
  entry: poll
  observed: "read: {it} at step 3"
  reason: A datagram socket is readable once its peer is closed or shut
- case: wake.not.unix-dgram.peer-closed
  entry: ppoll
  observed: "read: {it} at step 3"
  reason: A datagram socket is readable once its peer is closed or shut
- case: wake.not.unix-dgram.peer-closed
  entry: sys_poll
  observed: "read: {it} at step 3"
  reason: A datagram socket is readable once its peer is closed or shut
- case: wake.not.unix-dgram.peer-closed
  entry: sys_ppoll
  observed: "read: {it} at step 3"
  reason: A datagram socket is readable once its peer is closed or shut
- case: wake.not.unix-dgram.peer-closed
  entry: epoll_wait
  observed: "read: {it} at step 3"
  reason: A datagram socket is readable once its peer is closed or shut
- case: wake.not.unix-dgram.peer-closed
  entry: epoll_pwait
  observed: "read: {it} at step 3"
  reason: A datagram socket is readable once its peer is closed or shut
- case: wake.not.unix-dgram.peer-closed
  entry: epoll_pwait2
  observed: "read: {it} at step 3"
  reason: A datagram socket is readable once its peer is closed or shut
- case: wake.not.unix-dgram.peer-closed
  entry: sys_epoll_wait
  observed: "read: {it} at step 3"
  reason: A datagram socket is readable once its peer is closed or shut
- case: wake.not.unix-dgram.peer-closed
  entry: sys_epoll_pwait
  observed: "read: {it} at step 3"
  reason: A datagram socket is readable once its peer is closed or shut
- case: wake.not.unix-dgram.peer-closed
  entry: sys_epoll_pwait2
  observed: "read: {it} at step 3"
  reason: A datagram socket is readable once its peer is closed or shut
- case: wake.not.tcp4.urgent
  entry: poll
  observed: "read: {it} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.not.tcp4.urgent
  entry: ppoll
  observed: "read: {it} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.not.tcp4.urgent
  entry: sys_poll
  observed: "read: {it} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.not.tcp4.urgent
  entry: sys_ppoll
  observed: "read: {it} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.not.tcp4.urgent
  entry: epoll_wait
  observed: "read: {it} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.not.tcp4.urgent
  entry: epoll_pwait
  observed: "read: {it} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.not.tcp4.urgent
  entry: epoll_pwait2
  observed: "read: {it} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.not.tcp4.urgent
  entry: sys_epoll_wait
  observed: "read: {it} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.not.tcp4.urgent
  entry: sys_epoll_pwait
  observed: "read: {it} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.not.tcp4.urgent
  entry: sys_epoll_pwait2
  observed: "read: {it} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.not.tcp4.below-low-water
  entry: poll
  observed: "read: {it} at step 4"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.not.tcp4.below-low-water
  entry: ppoll
  observed: "read: {it} at step 4"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.not.tcp4.below-low-water
  entry: sys_poll
  observed: "read: {it} at step 4"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.not.tcp4.below-low-water
  entry: sys_ppoll
  observed: "read: {it} at step 4"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.not.tcp4.below-low-water
  entry: epoll_wait
  observed: "read: {it} at step 4"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.not.tcp4.below-low-water
  entry: epoll_pwait
  observed: "read: {it} at step 4"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.not.tcp4.below-low-water
  entry: epoll_pwait2
  observed: "read: {it} at step 4"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.not.tcp4.below-low-water
  entry: sys_epoll_wait
  observed: "read: {it} at step 4"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.not.tcp4.below-low-water
  entry: sys_epoll_pwait
  observed: "read: {it} at step 4"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.not.tcp4.below-low-water
  entry: sys_epoll_pwait2
  observed: "read: {it} at step 4"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.not.pipe.one-byte-of-room
  entry: poll
  observed: "write: {it} at step 4"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: wake.not.pipe.one-byte-of-room
  entry: ppoll
  observed: "write: {it} at step 4"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: wake.not.pipe.one-byte-of-room
  entry: sys_poll
  observed: "write: {it} at step 4"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: wake.not.pipe.one-byte-of-room
  entry: sys_ppoll
  observed: "write: {it} at step 4"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: wake.not.pipe.one-byte-of-room
  entry: epoll_wait
  observed: "write: {it} at step 4"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: wake.not.pipe.one-byte-of-room
  entry: epoll_pwait
  observed: "write: {it} at step 4"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: wake.not.pipe.one-byte-of-room
  entry: epoll_pwait2
  observed: "write: {it} at step 4"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: wake.not.pipe.one-byte-of-room
  entry: sys_epoll_wait
  observed: "write: {it} at step 4"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: wake.not.pipe.one-byte-of-room
  entry: sys_epoll_pwait
  observed: "write: {it} at step 4"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: wake.not.pipe.one-byte-of-room
  entry: sys_epoll_pwait2
  observed: "write: {it} at step 4"
  reason: A pipe is writable with any room at all, and not only with a free page
- case: wake.not.pty.below-minimum
  entry: poll
  observed: "read: {it} at step 4"
  reason: VMIN is ignored
- case: wake.not.pty.below-minimum
  entry: ppoll
  observed: "read: {it} at step 4"
  reason: VMIN is ignored
- case: wake.not.pty.below-minimum
  entry: sys_poll
  observed: "read: {it} at step 4"
  reason: VMIN is ignored
- case: wake.not.pty.below-minimum
  entry: sys_ppoll
  observed: "read: {it} at step 4"
  reason: VMIN is ignored
- case: wake.not.pty.below-minimum
  entry: epoll_wait
  observed: "read: {it} at step 4"
  reason: VMIN is ignored
- case: wake.not.pty.below-minimum
  entry: epoll_pwait
  observed: "read: {it} at step 4"
  reason: VMIN is ignored
- case: wake.not.pty.below-minimum
  entry: epoll_pwait2
  observed: "read: {it} at step 4"
  reason: VMIN is ignored
- case: wake.not.pty.below-minimum
  entry: sys_epoll_wait
  observed: "read: {it} at step 4"
  reason: VMIN is ignored
- case: wake.not.pty.below-minimum
  entry: sys_epoll_pwait
  observed: "read: {it} at step 4"
  reason: VMIN is ignored
- case: wake.not.pty.below-minimum
  entry: sys_epoll_pwait2
  observed: "read: {it} at step 4"
  reason: VMIN is ignored
- case: wake.tcp4.urgent.blocking
  entry: poll
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.blocking
  entry: ppoll
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.blocking
  entry: sys_poll
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.blocking
  entry: sys_ppoll
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.blocking
  entry: epoll_wait
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.blocking
  entry: epoll_pwait
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.blocking
  entry: epoll_pwait2
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.blocking
  entry: sys_epoll_wait
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.blocking
  entry: sys_epoll_pwait
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.blocking
  entry: sys_epoll_pwait2
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.nonblocking
  entry: poll
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.nonblocking
  entry: ppoll
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.nonblocking
  entry: sys_poll
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.nonblocking
  entry: sys_ppoll
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.nonblocking
  entry: epoll_wait
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.nonblocking
  entry: epoll_pwait
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.nonblocking
  entry: epoll_pwait2
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.nonblocking
  entry: sys_epoll_wait
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.nonblocking
  entry: sys_epoll_pwait
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.urgent.nonblocking
  entry: sys_epoll_pwait2
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.blocking
  entry: poll
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.blocking
  entry: ppoll
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.blocking
  entry: sys_poll
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.blocking
  entry: sys_ppoll
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.blocking
  entry: epoll_wait
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.blocking
  entry: epoll_pwait
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.blocking
  entry: epoll_pwait2
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.blocking
  entry: sys_epoll_wait
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.blocking
  entry: sys_epoll_pwait
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.blocking
  entry: sys_epoll_pwait2
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.nonblocking
  entry: poll
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.nonblocking
  entry: ppoll
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.nonblocking
  entry: sys_poll
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.nonblocking
  entry: sys_ppoll
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.nonblocking
  entry: epoll_wait
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.nonblocking
  entry: epoll_pwait
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.nonblocking
  entry: epoll_pwait2
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.nonblocking
  entry: sys_epoll_wait
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.nonblocking
  entry: sys_epoll_pwait
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp6.urgent.nonblocking
  entry: sys_epoll_pwait2
  observed: "except: {} at step 3"
  reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
- case: wake.tcp4.low-water.blocking
  entry: poll
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.blocking
  entry: ppoll
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.blocking
  entry: sys_poll
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.blocking
  entry: sys_ppoll
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.blocking
  entry: epoll_wait
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.blocking
  entry: epoll_pwait
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.blocking
  entry: epoll_pwait2
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.blocking
  entry: sys_epoll_wait
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.blocking
  entry: sys_epoll_pwait
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.blocking
  entry: sys_epoll_pwait2
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.nonblocking
  entry: poll
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.nonblocking
  entry: ppoll
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.nonblocking
  entry: sys_poll
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.nonblocking
  entry: sys_ppoll
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.nonblocking
  entry: epoll_wait
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.nonblocking
  entry: epoll_pwait
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.nonblocking
  entry: epoll_pwait2
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.nonblocking
  entry: sys_epoll_wait
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.nonblocking
  entry: sys_epoll_pwait
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp4.low-water.nonblocking
  entry: sys_epoll_pwait2
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.blocking
  entry: poll
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.blocking
  entry: ppoll
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.blocking
  entry: sys_poll
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.blocking
  entry: sys_ppoll
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.blocking
  entry: epoll_wait
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.blocking
  entry: epoll_pwait
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.blocking
  entry: epoll_pwait2
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.blocking
  entry: sys_epoll_wait
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.blocking
  entry: sys_epoll_pwait
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.blocking
  entry: sys_epoll_pwait2
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.nonblocking
  entry: poll
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.nonblocking
  entry: ppoll
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.nonblocking
  entry: sys_poll
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.nonblocking
  entry: sys_ppoll
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.nonblocking
  entry: epoll_wait
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.nonblocking
  entry: epoll_pwait
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.nonblocking
  entry: epoll_pwait2
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.nonblocking
  entry: sys_epoll_wait
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.nonblocking
  entry: sys_epoll_pwait
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.tcp6.low-water.nonblocking
  entry: sys_epoll_pwait2
  observed: "blocks: a return before them at step 6"
  reason: SO_RCVLOWAT is accepted and ignored
- case: wake.pty.hang-up.blocking
  entry: poll
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.blocking
  entry: ppoll
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.blocking
  entry: sys_poll
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.blocking
  entry: sys_ppoll
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.blocking
  entry: epoll_wait
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.blocking
  entry: epoll_pwait
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.blocking
  entry: epoll_pwait2
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.blocking
  entry: sys_epoll_wait
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.blocking
  entry: sys_epoll_pwait
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.blocking
  entry: sys_epoll_pwait2
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.nonblocking
  entry: poll
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.nonblocking
  entry: ppoll
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.nonblocking
  entry: sys_poll
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.nonblocking
  entry: sys_ppoll
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.nonblocking
  entry: epoll_wait
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.nonblocking
  entry: epoll_pwait
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.nonblocking
  entry: epoll_pwait2
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.nonblocking
  entry: sys_epoll_wait
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.nonblocking
  entry: sys_epoll_pwait
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.hang-up.nonblocking
  entry: sys_epoll_pwait2
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.blocking
  entry: poll
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.blocking
  entry: ppoll
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.blocking
  entry: sys_poll
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.blocking
  entry: sys_ppoll
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.blocking
  entry: epoll_wait
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.blocking
  entry: epoll_pwait
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.blocking
  entry: epoll_pwait2
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.blocking
  entry: sys_epoll_wait
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.blocking
  entry: sys_epoll_pwait
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.blocking
  entry: sys_epoll_pwait2
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.nonblocking
  entry: poll
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.nonblocking
  entry: ppoll
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.nonblocking
  entry: sys_poll
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.nonblocking
  entry: sys_ppoll
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.nonblocking
  entry: epoll_wait
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.nonblocking
  entry: epoll_pwait
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.nonblocking
  entry: epoll_pwait2
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.nonblocking
  entry: sys_epoll_wait
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.nonblocking
  entry: sys_epoll_pwait
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
- case: wake.pty.slave-closed.nonblocking
  entry: sys_epoll_pwait2
  observed: "read: {} at step 3"
  reason: Closing one side of a pty does not hang the other up
