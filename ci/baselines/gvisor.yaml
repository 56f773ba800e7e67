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
- reason: nfds is not cut down to the descriptor table
  fails:
    errors.unopened.{past-table,past-table-beside-ready} on all select: "result: -1 EBADF at every call"
    nfds.above-setsize.int-max on all select: "result: -1 EINVAL at every call"
- reason: A pending signal that the mask lets in is handled whatever the outcome
  fails:
    epoll.signals.zero-timeout on epoll_pwait, epoll_pwait2, sys_epoll_pwait, sys_epoll_pwait2: "handled: {SIGUSR1} at every call; pending: {} at every call"
    errors.order.{descriptor-before-signal,nfds-before-signal} on pselect, sys_pselect6: "handled: {SIGUSR1} at every call; pending: {} at every call"
    signals.mask-lets-in.ready-descriptor-wins on pselect, sys_pselect6, ppoll, sys_ppoll, epoll_pwait, epoll_pwait2, sys_epoll_pwait, sys_epoll_pwait2: "handled: {SIGUSR1} at every call; pending: {} at every call"
- reason: MSG_OOB is ignored, so urgent data arrives as ordinary data
  fails:
    nfds.exceptional-descriptor.{0,63,64,FD_SETSIZE-1} on all select: "except: {} at every call"
    notes.poll.{epoll,poll}.pri on all select: "poll: {read, write} at step 4; except: {} at step 5, 8, 10, 13; read: {it} at step 5, 6, 10, 11, 15"
    ready.{tcp4,tcp6}.data-and-urgent on all poll, all epoll: 'events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9; data: "x!" at step 16; result: -1 EAGAIN at step 17'
    ready.{tcp4,tcp6}.data-and-urgent on all select: 'except: {} at step 6, 9, 11, 14; data: "x!" at step 16; result: -1 EAGAIN at step 17'
    ready.{tcp4,tcp6}.urgent on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 7; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
    ready.{tcp4,tcp6}.urgent on all select: "except: {} at step 4, 7, 9, 12; read: {it} at step 4, 5, 9, 10, 14"
    ready.{tcp4,tcp6}.urgent-inline on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: 0} at step 9"
    ready.{tcp4,tcp6}.urgent-inline on all select: "except: {} at step 6, 9, 11, 14"
    sets.count.three-sets on all select: "except: {} at every call"
    sets.idle-cleared.except on all select: "except: {} at every call"
    wake.not.tcp4.urgent on all select, all poll, epoll_wait, epoll_pwait, epoll_pwait2, sys_epoll_pwait, sys_epoll_pwait2: "read: {it} at every call"
    wake.not.tcp4.urgent on sys_epoll_wait: "read: {it} at step 3"
    wake.{tcp4,tcp6}.urgent.{blocking,nonblocking} on all select, all poll, all epoll: "except: {} at every call"
- reason: Sets are written by the byte, so bits above nfds in the last word stay
  fails:
    nfds.beyond.same-word on all select: "write: {10..11, 16..20} at every call"
- reason: A TCP connection that has ended is exceptional
  fails:
    events.wakes.tcp-reset.asked on all poll, all epoll: "events: {it: IN|RDNORM|PRI|ERR|HUP} at every call"
    ready.{tcp4,tcp6}.full-and-reset on all poll, all epoll: "events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 14"
    ready.{tcp4,tcp6}.{full-and-reset,shut-and-peer-closed} on all select: "except: {it} at step 6, 9, 11, 14, 16"
    ready.{tcp4,tcp6}.refused on all poll, all epoll: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 11; events: {it: PRI|ERR|HUP} at step 14, 21; events: {it: ERR|HUP} at step 19"
    ready.{tcp4,tcp6}.refused on all select: "except: {it} at step 11, 14, 16, 19, 21"
    ready.{tcp4,tcp6}.refused-and-error-read on all poll, all epoll: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 12; events: {it: IN|ERR|HUP} at step 13; events: {it: OUT|ERR|HUP} at step 14; events: {it: PRI|ERR|HUP} at step 15, 22; events: {it: ERR|HUP} at step 17, 20; events: {it: RDNORM|ERR|HUP} at step 18; events: {it: WRNORM|ERR|HUP} at step 19"
    ready.{tcp4,tcp6}.refused-and-error-read on all select: "except: {it} at step 12, 15, 17, 20, 22"
    ready.{tcp4,tcp6}.reset on all poll, all epoll: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 4; events: {it: PRI|ERR|HUP} at step 7, 14; events: {it: ERR|HUP} at step 12"
    ready.{tcp4,tcp6}.reset on all select: "except: {it} at step 4, 7, 9, 12, 14"
    ready.{tcp4,tcp6}.reset-and-error-read on all poll, all epoll: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 5; events: {it: IN|ERR|HUP} at step 6; events: {it: OUT|ERR|HUP} at step 7; events: {it: PRI|ERR|HUP} at step 8, 15; events: {it: ERR|HUP} at step 10, 13; events: {it: RDNORM|ERR|HUP} at step 11; events: {it: WRNORM|ERR|HUP} at step 12"
    ready.{tcp4,tcp6}.reset-and-error-read on all select: "except: {it} at step 5, 8, 10, 13, 15"
    ready.{tcp4,tcp6}.shut-and-peer-closed on all poll, all epoll: "events: {it: IN|RDNORM|PRI|OUT|WRNORM|ERR|HUP} at step 6; events: {it: IN|ERR|HUP} at step 7; events: {it: OUT|ERR|HUP} at step 8; events: {it: PRI|ERR|HUP} at step 9, 16; events: {it: ERR|HUP} at step 11, 14; events: {it: RDNORM|ERR|HUP} at step 12; events: {it: WRNORM|ERR|HUP} at step 13"
    wake.not.tcp4.reset on pselect, sys_select, sys_pselect6: "except: {it} at every call"
    wake.not.tcp4.reset on select: "except: {it} at step 3"
- reason: A datagram socket is readable once its peer is closed or shut
  fails:
    ready.unix-dgram.{peer-closed,peer-shut} on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: RDNORM} at step 9; events: {it: 0} at step 11; events: {it: IN|RDNORM} at step 13"
    ready.unix-dgram.{peer-closed,peer-shut} on all select: "read: {it} at step 3, 4, 8, 9, 13"
    wake.not.unix-dgram.peer-closed on all select, all poll, all epoll: "read: {it} at every call"
- reason: SO_RCVLOWAT is accepted and ignored
  fails:
    kinds.tcp4.low-water.{lowered,peer-shut} on all select, all poll, all epoll: "blocks: a return before them at step 5"
    ready.{tcp4,tcp6}.below-low-water on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: RDNORM} at step 11; events: {it: IN|RDNORM} at step 15"
    ready.{tcp4,tcp6}.below-low-water on all select: "read: {it} at step 5, 6, 10, 11, 15"
    wake.not.tcp4.below-low-water on all select, all poll, all epoll: "read: {it} at every call"
    wake.{tcp4,tcp6}.low-water.{blocking,nonblocking} on all select, all poll, all epoll: "blocks: a return before them at every call"
- reason: It is treated as a file with no poll method
  fails:
    ready.path-only on all select: "result: 2 at every call"
    ready.proc.mounts on all select, all poll: "result: 2 at every call"
- reason: A pipe is writable with any room at all, and not only with a free page
  fails:
    kinds.pipe.one-page on all poll, all epoll: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; blocks: a return before them at step 15"
    kinds.pipe.one-page on all select: "write: {it} at step 4, 6, 9, 11, 14; blocks: a return before them at step 15"
    ready.fifo.write-end.less-than-a-page-free on all poll, all epoll: "events: {it: OUT|WRNORM} at step 5, 15; events: {it: OUT} at step 7; events: {it: WRNORM} at step 12; result: 512 at step 16"
    ready.fifo.write-end.less-than-a-page-free on all select: "write: {it} at step 5, 7, 10, 12, 15; result: 512 at step 16"
    ready.pipe.write-end.less-than-a-page-free on all poll, all epoll: "events: {it: OUT|WRNORM} at step 4, 14; events: {it: OUT} at step 6; events: {it: WRNORM} at step 11; result: 512 at step 15"
    ready.pipe.write-end.less-than-a-page-free on all select: "write: {it} at step 4, 6, 9, 11, 14; result: 512 at step 15"
    wake.not.pipe.one-byte-of-room on all select, all poll, all epoll: "write: {it} at every call"
- reason: The end-of-file character does not make the slave readable
  fails:
    kinds.at-once.pty.end-of-file on all select, all poll, all epoll: "read: {} at every call"
    kinds.pty.two-lines on all poll, all epoll: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 6, 11; result: -1 EAGAIN at step 16"
    kinds.pty.two-lines on all select: "read: {} at step 5, 6, 10, 11; result: -1 EAGAIN at step 16"
    ready.pty.slave.end-of-file on all poll, all epoll: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 5, 10; result: -1 EAGAIN at step 15"
    ready.pty.slave.end-of-file on all select: "read: {} at step 4, 5, 9, 10; result: -1 EAGAIN at step 15"
- reason: VMIN is ignored
  fails:
    kinds.pty.raw.minimum-lowered on all select, all poll, all epoll: "result: 1 at step 4; blocks: a return before them at step 5"
    kinds.pty.raw.minimum-raised on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 6; events: {it: IN} at step 7; events: {it: RDNORM} at step 12; events: {it: IN|RDNORM} at step 16"
    kinds.pty.raw.minimum-raised on all select: "read: {it} at step 6, 7, 11, 12, 16"
    ready.pty.slave.raw-below-minimum on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: RDNORM} at step 10; events: {it: IN|RDNORM} at step 14"
    ready.pty.slave.raw-below-minimum on all select: "read: {it} at step 4, 5, 9, 10, 14"
    wake.not.pty.below-minimum on all select, all poll, all epoll: "read: {it} at every call"
- reason: Closing one side of a pty does not hang the other up
  fails:
    events.wakes.{master-closed,slave-closed}.{asked,unasked} on all poll, all epoll: "events: {it: 0} at every call"
    kinds.pty.reopened on all select, all poll, all epoll: "read: {} at step 3, 16"
    processes.hang-up.wakes on all select, all poll, all epoll: "read: {} at every call"
    ready.pty.master.slave-closed on all poll, all epoll: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
    ready.pty.master.slave-closed on all select: "read: {} at step 3, 4, 8, 9; result: -1 EAGAIN at step 14"
    ready.pty.slave.hung-up on all poll, all epoll: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; result: -1 EAGAIN at step 14"
    ready.pty.slave.hung-up on all select: "read: {} at step 3, 4, 8, 9; result: -1 EAGAIN at step 14"
    wake.pty.{hang-up,slave-closed}.{blocking,nonblocking} on all select, all poll, all epoll: "read: {} at every call"
- reason: An unconnected Unix socket lacks the readiness that Linux gives it
  fails:
    ready.unix-dgram.bound on all poll, all epoll: "events: {it: 0} at step 3, 5, 10, 11"
    ready.unix-dgram.bound on all select: "write: {} at step 3, 5, 8, 10"
    ready.unix-dgram.bound-with-datagram on all poll, all epoll: "events: {it: IN|RDNORM} at step 7; events: {it: 0} at step 9, 14, 15"
    ready.unix-dgram.bound-with-datagram on all select: "write: {} at step 7, 9, 12, 14"
    ready.unix-dgram.fresh on all poll, all epoll: "events: {it: 0} at step 2, 4, 9, 10"
    ready.unix-dgram.fresh on all select: "write: {} at step 2, 4, 7, 9"
    ready.{unix-seqpacket,unix-stream}.unconnected on all poll, all epoll: "events: {it: 0} at every call"
    ready.{unix-seqpacket,unix-stream}.unconnected on all select: "read: {} at step 2, 3, 7, 8; write: {} at step 2, 4, 7, 9"
- reason: An unconnected TCP socket is not writable
  fails:
    ready.{tcp4,tcp6}.unconnected on all poll, all epoll: "events: {it: HUP} at step 2, 4, 9"
    ready.{tcp4,tcp6}.unconnected on all select: "write: {} at step 2, 4, 7, 9"
- reason: A poll does not fail with EINTR
  fails:
    signals.mask-lets-in.poll on pselect, sys_pselect6, ppoll, sys_ppoll: "result: 0 at every call"
- reason: An error that IP_RECVERR queues wakes nobody
  fails:
    kinds.udp4.error-queue on all select, all poll, all epoll: "read: {} at step 7"
    kinds.udp4.error-queue.exceptional on all select, all poll, all epoll: "except: {} at step 8; read: {} at step 8"
- reason: Shutting a listener down wakes nobody
  fails:
    kinds.tcp4.listener-shut on all select, all poll, all epoll: "read: {} at step 4"
- reason: Urgent data on a Unix socket is not exceptional
  fails:
    kinds.unix-stream.urgent on all select, all poll, all epoll: "except: {} at step 3"
- reason: A datagram sender is not woken when its full receiver is drained or closed
  fails:
    kinds.unix-dgram.{receiver-closed,receiver-drained} on all select, all poll, all epoll: "write: {} at step 6"
- reason: Changing a signalfd's mask wakes nobody
  fails:
    kinds.signalfd.mask-changed on all select, all poll, all epoll: "read: {} at step 4"
- reason: A signal for one thread makes a signalfd readable for the others too
  fails:
    kinds.signalfd.one-thread on all select, all poll, all epoll: "result: 1 at step 5"
- reason: epoll_ctl does not refuse an O_PATH descriptor as not open
  fails:
    epoll.control.add.path-only on epoll_wait, sys_epoll_pwait: "result: -1 EPERM at step 9"
    epoll.control.{delete,modify}.path-only on epoll_wait, sys_epoll_pwait: "result: -1 ENOENT at step 9"
- reason: Only EPOLL_CTL_ADD checks that the member can be polled
  fails:
    epoll.control.{delete,modify}.{directory,file} on epoll_wait, sys_epoll_pwait: "result: -1 ENOENT at step 9"
- reason: A socket that is shut in both directions does not report POLLHUP
  fails:
    epoll.control.modify.replaces on epoll_wait, sys_epoll_pwait: "events: {1005: 0} at step 14"
    events.hang-up.socket on all poll, all epoll: "events: {it: OUT} at every call"
    events.wakes.{tcp-shut,unix-closed}.asked on all poll, all epoll: "events: {it: IN|RDNORM} at every call"
    events.wakes.{tcp-shut,unix-closed}.unasked on all poll, all epoll: "events: {it: 0} at every call"
    ready.{tcp4,tcp6,udp4,udp6,unix-dgram,unix-seqpacket,unix-stream}.shut on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: IN} at step 4; events: {it: OUT} at step 5; events: {it: 0} at step 6, 8, 11, 13; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10"
    ready.{unix-seqpacket,unix-stream}.{full-and-peer-closed,peer-closed,peer-shut,reset} on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: IN} at step 5; events: {it: OUT} at step 6; events: {it: 0} at step 7, 9, 12, 14; events: {it: RDNORM} at step 10; events: {it: WRNORM} at step 11"
    ready.{unix-seqpacket,unix-stream}.{peer-closed-after-data,shut-and-peer-closed} on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: IN} at step 6; events: {it: OUT} at step 7; events: {it: 0} at step 8, 10, 13, 15; events: {it: RDNORM} at step 11; events: {it: WRNORM} at step 12"
- reason: EPOLLEXCLUSIVE is accepted with any operation and any events
  fails:
    epoll.exclusive.only-added on epoll_wait, sys_epoll_pwait: "result: 0 at step 4, 6, 8"
    epoll.exclusive.with.{ONESHOT,PRI,RDHUP,RDNORM} on epoll_wait, sys_epoll_pwait: "result: 0 at step 3"
- reason: Data for a socket that is already readable makes no new edge
  fails:
    epoll.{edge,one-shot}.reason.urgent on epoll_wait, sys_epoll_pwait: "events: {it: 0} at step 6"
    epoll.edge.{datagram,stream,udp} on epoll_wait, sys_epoll_pwait: "events: {it: 0} at step 7"
- reason: POLLRDHUP is never reported
  fails:
    epoll.{edge,one-shot}.reason.half-shut on epoll_wait, sys_epoll_pwait: "events: {it: 0} at step 5"
    epoll.edge.whole-state on all epoll: "events: {it: IN|OUT} at step 8"
    events.wakes.{tcp4,unix-seqpacket,unix-stream}.RDHUP.{peer-shut,shut} on all poll, all epoll: "events: {it: 0} at every call"
    ready.{tcp4,tcp6,udp4,udp6,unix-dgram,unix-seqpacket,unix-stream}.shut-for-reading on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: 0} at step 11"
    ready.{tcp4,tcp6}.{peer-closed,peer-shut,peer-shut-for-writing} on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
    ready.{unix-seqpacket,unix-stream}.peer-shut-for-writing on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
- reason: Closing a pipe's read end wakes only those that wait for room
  fails:
    epoll.{edge,one-shot}.reason.error on epoll_wait, sys_epoll_pwait: "events: {it: 0} at step 5"
    events.wakes.reader-gone.{asked,unasked} on all poll, all epoll: "events: {it: 0} at every call"
- reason: An inner instance wakes the outer one only when its ready list was empty
  fails:
    epoll.nested.edge on all epoll: "events: {inner: 0} at step 9"
- reason: Instances may be nested to any depth
  fails:
    epoll.nested.five-deep on epoll_wait, sys_epoll_pwait: "result: 0 at step 15"
- reason: Events are taken off the ready list before they are copied out
  fails:
    epoll.memory.{none,read-only,unmapped} on all epoll: "events: {w: 0} at step 5"
    epoll.memory.straddling on epoll_wait, sys_epoll_pwait: "events: {w2: 0} at step 7"
- reason: epoll_pwait2 does not check its timeout, and takes a negative one as no limit
  fails:
    history.after.einval.same on epoll_pwait2, sys_epoll_pwait2: "hang: no return at step 3"
    signals.mask-restored.{disjoint,empty,narrower,same,wider}.bad-timeout on epoll_pwait2, sys_epoll_pwait2: "hang: no return at step 6"
    timeout.invalid.{both-negative,negative-fraction,negative-seconds} on epoll_pwait2, sys_epoll_pwait2: "result: 1 at every call; hang: no return at step 3"
    timeout.invalid.{lowest-seconds,nsec-a-second,nsec-a-second-beside-seconds,nsec-int-max} on epoll_pwait2, sys_epoll_pwait2: "result: 1 at step 2; result: 0 at step 3"
    timeout.invalid.{negative-seconds-and-a-fraction,nsec-highest,nsec-lowest} on epoll_pwait2, sys_epoll_pwait2: "result: 1 at every call; hang: no return at step 3"
    timeout.invalid.{nsec-zero-in-32-bits,second-less-a-little} on epoll_pwait2, sys_epoll_pwait2: "result: 1 at step 2; result: 0 at step 3"
    timeout.invalid.seconds-zero-in-32-bits on epoll_pwait2, sys_epoll_pwait2: "result: 1 at every call; hang: no return at step 3"
    timeout.invalid.sleep.{negative-fraction,negative-seconds} on epoll_pwait2, sys_epoll_pwait2: "hang: no return at step 1"
- reason: POLLWRBAND is never reported
  fails:
    events.wakes.unix.WRBAND on all poll, all epoll: "events: {it: 0} at every call"
    kinds.udp4.peeked on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
    kinds.unix-stream.low-water.ignored on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 5; events: {it: 0} at step 13"
    ready.{udp4,udp6,unix-dgram,unix-seqpacket,unix-stream}.drained on all poll, all epoll: "events: {it: OUT|WRNORM} at step 5; events: {it: 0} at step 13"
    ready.{udp4,udp6}.{bound,peer-closed,peer-shut,shut-for-writing} on all poll, all epoll: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
    ready.{udp4,udp6}.{bound-with-datagram,second-datagram} on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
    ready.{udp4,udp6}.{data,empty-datagram} on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
    ready.{udp4,udp6}.{fresh,idle} on all poll, all epoll: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
    ready.{udp4,udp6}.refused on all poll, all epoll: "events: {it: OUT|WRNORM|ERR} at step 8; events: {it: ERR} at step 16"
    ready.{udp4,udp6}.refused-and-error-read on all poll, all epoll: "events: {it: OUT|WRNORM} at step 9; events: {it: 0} at step 17"
    ready.{unix-dgram,unix-seqpacket,unix-stream}.full-then-drained on all poll, all epoll: "events: {it: OUT|WRNORM} at step 4; events: {it: 0} at step 12"
    ready.{unix-dgram,unix-seqpacket,unix-stream}.idle on all poll, all epoll: "events: {it: OUT|WRNORM} at step 2; events: {it: 0} at step 10"
    ready.unix-dgram.{ancillary-data,data,empty-datagram} on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
    ready.unix-dgram.second-datagram on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 7; events: {it: 0} at step 15"
    ready.unix-dgram.shut-for-writing on all poll, all epoll: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
    ready.{unix-seqpacket,unix-stream}.{ancillary-data,data} on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 4; events: {it: 0} at step 12"
    ready.{unix-seqpacket,unix-stream}.{peer-shut-for-reading,shut-for-writing} on all poll, all epoll: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 11"
- reason: Every descriptor gives the NORM bits with POLLIN and POLLOUT
  fails:
    kinds.timerfd.between-periods on all poll, all epoll: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
    ready.eventfd.at-maximum on all poll, all epoll: "events: {it: IN|RDNORM} at step 3; events: {it: RDNORM} at step 9, 13"
    ready.eventfd.counted on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 2; events: {it: RDNORM} at step 8; events: {it: WRNORM} at step 9; events: {it: RDNORM|WRNORM} at step 12"
    ready.eventfd.read on all poll, all epoll: "events: {it: OUT|WRNORM} at step 3; events: {it: WRNORM} at step 10, 13"
    ready.eventfd.semaphore on all poll, all epoll: "events: {it: IN|RDNORM|OUT|WRNORM} at step 3; events: {it: RDNORM} at step 9; events: {it: WRNORM} at step 10; events: {it: RDNORM|WRNORM} at step 13"
    ready.eventfd.zero on all poll, all epoll: "events: {it: OUT|WRNORM} at step 2; events: {it: WRNORM} at step 9, 12"
    ready.signalfd.pending on all poll, all epoll: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
    ready.timerfd.expired on all poll, all epoll: "events: {it: IN|RDNORM} at step 4; events: {it: RDNORM} at step 10, 14"
- reason: poll takes an O_PATH descriptor for the file that it names
  fails:
    poll.not-open.path-only on all poll: "events: {it: IN|OUT} at every call"
- reason: poll keeps the files that it found at the start, and does not look the numbers up again
  fails:
    poll.not-open.closed-meanwhile on all poll: "events: {it: 0} at every call"
- reason: revents is copied back only when poll succeeds
  fails:
    poll.cleared.eintr on all poll: "events: {r: OTHER, -1: OTHER, w: OTHER} at every call"
- reason: poll adds POLLHUP and POLLERR to events, and copies the whole entry back
  fails:
    poll.events-kept on all poll: "memory: written in or around {events} at every call"
- reason: Files in /proc cannot be members of an epoll instance
  fails:
    ready.proc.{mounts,system} on all epoll: "result: -1 EPERM at every call"
- reason: epoll_pwait2 turns its timeout into 64 bits of nanoseconds, and overflows
  fails:
    timeout.long.{2p63-us,2p64-ms,2p64-ns,2p64-us} on epoll_pwait2, sys_epoll_pwait2: "read: {} at every call; early: early at every call"
- reason: A very brief call now and then leaves the timeval as it was
  wanders:
    - { symptom: "timeout: unchanged", calls: [ select ], struck: 1, of: 12000 }
