# Known failures of gvisor, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: gvisor
  system: Linux
  libc: glibc
  architecture: x86, 64-bit
  entries: [ select, pselect, sys_select, sys_pselect6 ]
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
  observed: "except: {it} at step 5, 8, 10, 13, 15"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.shut-and-peer-closed
  entry: pselect
  observed: "except: {it} at step 5, 8, 10, 13, 15"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.shut-and-peer-closed
  entry: sys_select
  observed: "except: {it} at step 5, 8, 10, 13, 15"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp4.shut-and-peer-closed
  entry: sys_pselect6
  observed: "except: {it} at step 5, 8, 10, 13, 15"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: select
  observed: "except: {it} at step 5, 8, 10, 13, 15"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: pselect
  observed: "except: {it} at step 5, 8, 10, 13, 15"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: sys_select
  observed: "except: {it} at step 5, 8, 10, 13, 15"
  reason: A TCP connection that has ended is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: sys_pselect6
  observed: "except: {it} at step 5, 8, 10, 13, 15"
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
- case: timeout.carry.borrowed-second
  entry: sys_select
  observed: "result: -1 EINVAL at step 2"
  reason: A negative field is refused before the fields are added up
- case: timeout.carry.repaid-second
  entry: sys_select
  observed: "result: -1 EINVAL at step 2"
  reason: A negative field is refused before the fields are added up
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
- case: arguments.timeout.repaid-fraction
  entry: sys_select
  observed: "result: -1 EINVAL at step 1"
  reason: A negative field is refused before the fields are added up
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
