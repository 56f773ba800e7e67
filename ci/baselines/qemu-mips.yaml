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
- reason: QEMU reads the sets before the timeout is checked
  fails:
    errors.order.timeout-before-memory on pselect, sys_newselect, sys_pselect6, sys_pselect6_time64: "result: -1 EFAULT at every call"
- reason: A timeout that cannot be written back gives EFAULT
  fails:
    memory.timeout.read-only on sys_newselect, sys_pselect6, sys_pselect6_time64: "result: -1 EFAULT at every call; sets-on-error: read {} at every call"
    memory.timeout.read-only on sys_ppoll, sys_ppoll_time64: "result: -1 EFAULT at every call"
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
    nfds.above-setsize.int-max on all select: "result: -1 EFAULT at every call"
- reason: SO_ERROR comes back with the host's errno number
  fails:
    events.error.stays on all poll, epoll_wait, epoll_pwait, sys_epoll_wait, sys_epoll_pwait: "result: -1 errno-104 at step 5"
    kinds.udp4.error-queue on all select, all poll, epoll_wait, epoll_pwait, sys_epoll_wait, sys_epoll_pwait: "result: -1 errno-111 at step 9"
    ready.{tcp4,tcp6}.refused on all select, epoll_wait, epoll_pwait, sys_epoll_wait, sys_epoll_pwait: "result: -1 errno-111 at step 22"
    ready.{tcp4,tcp6}.refused-and-error-read on all poll: "result: -1 errno-111 at step 11; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 12; events: {it: WRBAND|HUP|RDHUP} at step 20; events: {it: WRBAND|HUP} at step 22"
    ready.{tcp4,tcp6}.refused-and-error-read on all select, epoll_wait, epoll_pwait, sys_epoll_wait, sys_epoll_pwait: "result: -1 errno-111 at step 11"
    ready.{tcp4,tcp6}.reset on all select, epoll_wait, epoll_pwait, sys_epoll_wait, sys_epoll_pwait: "result: -1 errno-104 at step 15"
    ready.{tcp4,tcp6}.reset-and-error-read on all poll: "result: -1 errno-104 at step 4; events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 5; events: {it: WRBAND|HUP|RDHUP} at step 13; events: {it: WRBAND|HUP} at step 15"
    ready.{tcp4,tcp6}.reset-and-error-read on all select, epoll_wait, epoll_pwait, sys_epoll_wait, sys_epoll_pwait: "result: -1 errno-104 at step 4"
    ready.{udp4,udp6}.refused on all select, all poll, epoll_wait, epoll_pwait, sys_epoll_wait, sys_epoll_pwait: "result: -1 errno-111 at step 19"
    ready.{udp4,udp6}.refused-and-error-read on all select, all poll, epoll_wait, epoll_pwait, sys_epoll_wait, sys_epoll_pwait: "result: -1 errno-111 at step 8"
- reason: A signal that the mask held back is not delivered by the time the call returns
  fails:
    signals.mask-defers.{SIGALRM,SIGCHLD,SIGHUP,SIGPIPE,SIGRTMIN,SIGRTMIN+1,SIGUSR1,SIGWINCH} on pselect, sys_pselect6, sys_pselect6_time64, ppoll, sys_ppoll, sys_ppoll_time64, epoll_pwait, sys_epoll_pwait: "handled: {} at every call"
    signals.mask-defers.until-timeout on pselect, sys_pselect6, sys_pselect6_time64, ppoll, sys_ppoll, sys_ppoll_time64, epoll_pwait, sys_epoll_pwait: "handled: {} at every call"
- reason: The time left is written back only on success
  fails:
    timeout.{left-after-interrupted-sleep,left-after-signal} on select, sys_newselect, sys_pselect6, sys_pselect6_time64, sys_ppoll, sys_ppoll_time64: "timeout: unchanged at every call"
    timeout.left-with-mask on sys_pselect6, sys_pselect6_time64, sys_ppoll, sys_ppoll_time64: "timeout: unchanged at step 3"
- reason: tv_usec is multiplied into nanoseconds, and not carried into the seconds
  fails:
    timeout.both-fields.left.{both-large,more-seconds,one-each} on sys_newselect: "result: -1 EINVAL at every call"
    timeout.carry.{int-max,one-second,overflows-as-nanoseconds,two-and-a-half} on sys_newselect: "result: -1 EINVAL at every call"
- reason: SIGKILL and SIGSTOP stay in pselect's mask, and the handler sees them blocked
  fails:
    arguments.mask.unblockable on pselect, sys_pselect6, sys_pselect6_time64, ppoll, sys_ppoll, sys_ppoll_time64, epoll_pwait, sys_epoll_pwait: "blocked: {SIGKILL, SIGSTOP, SIGUSR1, SIGUSR2} at step 3"
- reason: The first of several queued values is lost
  fails:
    handlers.queued.held-back on pselect, sys_pselect6, sys_pselect6_time64, ppoll, sys_ppoll, sys_ppoll_time64, epoll_pwait, sys_epoll_pwait: "result: 23 at step 8"
- reason: Events are not translated, and the host's POLLWRNORM is POLLWRBAND on MIPS
  fails:
    kinds.pipe.enlarged on all poll: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
    kinds.pty.part-of-a-line.made-raw on all poll: "events: {it: OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
    kinds.pty.raw.min-0.time-0 on all poll: "events: {it: OUT|WRBAND} at step 3, 28; events: {it: WRBAND} at step 11, 13, 24, 26, 36, 38; events: {it: IN|RDNORM|OUT|WRBAND} at step 16"
    kinds.pty.raw.min-3.time-5 on all poll: "events: {it: OUT|WRBAND} at step 3, 28; events: {it: WRBAND} at step 11, 13, 24, 26, 36, 38; events: {it: IN|RDNORM|OUT|WRBAND} at step 16"
    kinds.pty.raw.minimum-raised on all poll: "events: {it: OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14, 16"
    kinds.pty.reopened on all poll: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
    kinds.pty.two-lines on all poll: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15, 25, 27; events: {it: OUT|WRBAND} at step 17"
    kinds.tcp4.listener-shut on all poll: "events: {it: OUT|WRBAND|HUP} at step 6; events: {it: WRBAND|HUP} at step 14, 16"
    kinds.tcp4.low-water.lowered on all poll: "events: {it: IN|RDNORM|OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
    kinds.tcp4.low-water.peer-shut on all poll: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 7; events: {it: WRBAND|RDHUP} at step 15; events: {it: WRBAND} at step 17"
    kinds.tcp4.peeked on all poll: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
    ready.device.{full,null,null-for-writing,urandom,zero} on all poll: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
    ready.{directory,memfd} on all poll: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
    ready.fifo.read-write.empty on all poll: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
    ready.fifo.read-write.fed on all poll: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
    ready.fifo.write-end.{a-page-free,drained} on all poll: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
    ready.fifo.write-end.data on all poll: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
    ready.fifo.write-end.empty on all poll: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
    ready.fifo.write-end.reader-gone on all poll: "events: {it: OUT|WRBAND|ERR} at step 4; events: {it: WRBAND|ERR} at step 12, 14"
    ready.file.{append,read-write,read,write}.data on all poll: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
    ready.file.{append,read-write,read,write}.empty on all poll: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
    ready.file.unlinked on all poll: "events: {it: IN|RDNORM|OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
    ready.pipe.write-end.{a-page-free,drained} on all poll: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
    ready.pipe.write-end.data on all poll: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
    ready.pipe.write-end.empty on all poll: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
    ready.pipe.write-end.reader-gone on all poll: "events: {it: OUT|WRBAND|ERR} at step 3; events: {it: WRBAND|ERR} at step 11, 13"
    ready.proc.{process,sysctl,system} on all poll: "events: {it: IN|RDNORM|OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
    ready.pty.{master,slave}.idle on all poll: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
    ready.pty.master.echo on all poll: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
    ready.pty.master.one-slave-left on all poll: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
    ready.pty.master.output on all poll: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
    ready.pty.master.slave-closed on all poll: "events: {it: OUT|WRBAND|HUP} at step 3; events: {it: WRBAND|HUP} at step 11, 13"
    ready.pty.packet.{flushed,stopped} on all poll: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12"
    ready.pty.packet.idle on all poll: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
    ready.pty.packet.output on all poll: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
    ready.pty.packet.status-read on all poll: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
    ready.pty.slave.{end-of-file,line} on all poll: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
    ready.pty.slave.{flushed,line-read} on all poll: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
    ready.pty.slave.hung-up on all poll: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP} at step 3; events: {it: WRBAND|ERR|HUP} at step 11, 13"
    ready.pty.slave.{part-of-a-line,raw-idle} on all poll: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
    ready.pty.slave.{raw-at-minimum,raw-byte} on all poll: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
    ready.pty.slave.{raw-below-minimum,restarted} on all poll: "events: {it: OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
    ready.{tcp4,tcp6}.{at-low-water,peer-closed-after-data} on all poll: "events: {it: IN|RDNORM|OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
    ready.{tcp4,tcp6}.{below-low-water,drained,full-and-shut,urgent-read} on all poll: "events: {it: OUT|WRBAND} at step 5; events: {it: WRBAND} at step 13, 15"
    ready.{tcp4,tcp6}.connected on all poll: "events: {it: OUT|WRBAND} at step 7; events: {it: WRBAND} at step 15, 17"
    ready.{tcp4,tcp6}.data on all poll: "events: {it: IN|RDNORM|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
    ready.{tcp4,tcp6}.{data-and-urgent,urgent-inline} on all poll: "events: {it: IN|RDNORM|PRI|OUT|WRBAND} at step 6; events: {it: WRBAND} at step 14"
    ready.{tcp4,tcp6}.full-and-reset on all poll: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 6; events: {it: WRBAND|ERR|HUP|RDHUP} at step 14; events: {it: WRBAND|ERR|HUP} at step 16"
    ready.{tcp4,tcp6}.idle on all poll: "events: {it: OUT|WRBAND} at step 2; events: {it: WRBAND} at step 10, 12"
    ready.{tcp4,tcp6}.past-the-mark on all poll: "events: {it: OUT|WRBAND} at step 8; events: {it: WRBAND} at step 16, 18"
    ready.{tcp4,tcp6}.{peer-closed,peer-shut,peer-shut-for-writing} on all poll: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 4; events: {it: WRBAND|RDHUP} at step 12; events: {it: WRBAND} at step 14"
    ready.{tcp4,tcp6}.{peer-shut-for-reading,shut-for-writing} on all poll: "events: {it: OUT|WRBAND} at step 3; events: {it: WRBAND} at step 11, 13"
    ready.{tcp4,tcp6}.refused on all poll: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 11; events: {it: WRBAND|ERR|HUP|RDHUP} at step 19; events: {it: WRBAND|ERR|HUP} at step 21; result: -1 errno-111 at step 22"
    ready.{tcp4,tcp6}.reset on all poll: "events: {it: IN|RDNORM|OUT|WRBAND|ERR|HUP|RDHUP} at step 4; events: {it: WRBAND|ERR|HUP|RDHUP} at step 12; events: {it: WRBAND|ERR|HUP} at step 14; result: -1 errno-104 at step 15"
    ready.{tcp4,tcp6}.shut on all poll: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 3; events: {it: WRBAND|HUP|RDHUP} at step 11; events: {it: WRBAND|HUP} at step 13"
    ready.{tcp4,tcp6}.shut-and-peer-closed on all poll: "events: {it: IN|RDNORM|OUT|WRBAND|HUP|RDHUP} at step 6; events: {it: WRBAND|HUP|RDHUP} at step 14; events: {it: WRBAND|HUP} at step 16"
    ready.{tcp4,tcp6}.shut-for-reading on all poll: "events: {it: IN|RDNORM|OUT|WRBAND|RDHUP} at step 3; events: {it: WRBAND|RDHUP} at step 11; events: {it: WRBAND} at step 13"
    ready.{tcp4,tcp6}.unconnected on all poll: "events: {it: OUT|WRBAND|HUP} at step 2; events: {it: WRBAND|HUP} at step 10, 12"
    ready.{tcp4,tcp6}.urgent on all poll: "events: {it: PRI|OUT|WRBAND} at step 4; events: {it: WRBAND} at step 12, 14"
- reason: revents is copied back only when poll succeeds
  fails:
    poll.cleared.eintr on all poll: "events: {r: OTHER, -1: OTHER, w: OTHER} at every call"
