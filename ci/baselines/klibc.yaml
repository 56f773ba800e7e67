# Known failures of klibc, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: klibc
  system: Linux
  libc: klibc
  architecture: x86, 64-bit
  entries: [ select, pselect, sys_select, sys_pselect6, poll, ppoll, sys_poll, sys_ppoll, epoll_wait, epoll_pwait, epoll_pwait2 ]
  lacks:
    - cancellation
    - close-stream
    - cpu-clock
    - epoll
    - eventfd
    - fortify
    - handler-flags
    - high-descriptors
    - inotify
    - jump-out-of-call
    - signalfd
    - threads
    - timerfd
- case: errors.ebadf.read.timed
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: errors.ebadf.write.timed
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: errors.ebadf.except.timed
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: errors.order.descriptor-before-signal
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: errors.order.nfds-before-signal
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: header.sys-time
  entry: select
  observed: "header: missing or different at step 1"
  reason: <sys/time.h> does not declare select
- case: memory.unmapped.unused
  entry: pselect
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: memory.short.64.fenced
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: memory.short.64.at-page-end
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: memory.short.128.fenced
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: memory.short.128.at-page-end
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: memory.timeout.at-page-end
  entry: pselect
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: memory.mask.read-only
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.0
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.1
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.2
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.7
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.8
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.15
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.16
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.31
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.32
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.33
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.63
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.64
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.65
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.127
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.128
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.255
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.256
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.511
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.512
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.1022
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.descriptor.FD_SETSIZE-1
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.zero
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.too-small
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.beyond.does-not-wake
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.negative.no-descriptors
  entry: pselect
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.above-setsize.no-sets
  entry: pselect
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.oversized.1024
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.oversized.1087
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.oversized.2048
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.oversized.4095
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.oversized.16384
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: nfds.rlimit-zero
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: notes.example.input
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: notes.example.no-input
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: notes.self-pipe.during
  entry: pselect
  observed: "time-left: written to at step 4, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: notes.nonblocking-still-waits
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: notes.poll.poll.none
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: notes.poll.poll.in
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: notes.poll.poll.out
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: notes.poll.poll.hup
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: notes.poll.poll.err
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: notes.poll.poll.pri
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.idle
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.idle
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.idle
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.idle
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.idle
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.idle
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.idle
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.data
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.data
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.data
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.data
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.data
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.data
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.data
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.drained
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.drained
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.drained
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.drained
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.drained
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.drained
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.drained
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.shut-for-writing
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.shut-for-writing
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.shut-for-writing
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.shut-for-writing
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.shut-for-writing
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.shut-for-writing
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.shut-for-writing
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.peer-closed
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.peer-closed
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.peer-closed
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.peer-closed
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.peer-closed-after-data
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.peer-closed-after-data
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.peer-closed-after-data
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.peer-closed-after-data
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.peer-shut-for-writing
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.peer-shut-for-writing
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.peer-shut-for-writing
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.peer-shut-for-writing
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.peer-shut-for-reading
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.peer-shut-for-reading
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.peer-shut-for-reading
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.peer-shut-for-reading
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.peer-shut
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.peer-shut
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.peer-shut
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.peer-shut
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.shut-for-reading
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.shut-for-reading
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.shut-for-reading
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.shut-for-reading
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.shut
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.shut
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.shut
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.shut
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.shut-and-peer-closed
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.shut-and-peer-closed
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.shut-and-peer-closed
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.shut-and-peer-closed
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.empty-datagram
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.empty-datagram
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.empty-datagram
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.second-datagram
  entry: pselect
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.second-datagram
  entry: pselect
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.second-datagram
  entry: pselect
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.peer-closed
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.peer-closed
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.peer-closed
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.peer-shut
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.peer-shut
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.peer-shut
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.shut-for-reading
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.shut-for-reading
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.shut-for-reading
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.shut
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.shut
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.shut
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pidfd.running
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pidfd.exited
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pidfd.reaped
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.read.empty
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.read.data
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.write.empty
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.write.data
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.append.empty
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.append.data
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.read-write.empty
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.read-write.data
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.offset-kept
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.unlinked
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.device.null
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.device.zero
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.device.urandom
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.directory
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.proc.system
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.proc.sysctl
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.proc.process
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.device.null-for-writing
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.device.full
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.memfd
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.empty
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.data
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.full
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.drained
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.empty
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.data
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.full
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.drained
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.writer-gone
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.writer-gone-with-data
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.writer-gone
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.writer-gone-with-data
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.one-writer-left
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.one-writer-left
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.empty
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.data
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.drained
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.empty
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.data
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.drained
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.full
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.full
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.less-than-a-page-free
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.less-than-a-page-free
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.a-page-free
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.a-page-free
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.reader-gone
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.full-and-reader-gone
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.reader-gone
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.full-and-reader-gone
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.never-had-a-writer
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.writer-returned
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-write.empty
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-write.fed
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-write.full
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.urgent
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.urgent
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.urgent-read
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.urgent-read
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.past-the-mark
  entry: pselect
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.past-the-mark
  entry: pselect
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.reset
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.reset
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.reset-and-error-read
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.reset-and-error-read
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.below-low-water
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.below-low-water
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.at-low-water
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.at-low-water
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.full
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.full
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.full-and-shut
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.full-and-shut
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.full-and-reset
  entry: pselect
  observed: "time-left: written to at step 16"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.full-and-reset
  entry: pselect
  observed: "time-left: written to at step 16"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.idle
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.part-of-a-line
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.raw-idle
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.restarted
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.line
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.end-of-file
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.line-read
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.flushed
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.raw-byte
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.raw-at-minimum
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.raw-below-minimum
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.stopped
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.full
  entry: pselect
  observed: "time-left: written to at step 16"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.hung-up
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.master.idle
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.master.one-slave-left
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.master.output
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.master.echo
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.master.slave-closed
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.packet.idle
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.packet.status-read
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.packet.output
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.unconnected
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.unconnected
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.unconnected
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.unconnected
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.listening
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.listening
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.listening
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.listening
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.request-waiting
  entry: pselect
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.request-waiting
  entry: pselect
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.request-waiting
  entry: pselect
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.request-waiting
  entry: pselect
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.request-accepted
  entry: pselect
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.request-accepted
  entry: pselect
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.request-accepted
  entry: pselect
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.request-accepted
  entry: pselect
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.client-closed-before-accept
  entry: pselect
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.client-closed-before-accept
  entry: pselect
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.client-closed-before-accept
  entry: pselect
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.client-closed-before-accept
  entry: pselect
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.connected
  entry: pselect
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.connected
  entry: pselect
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.connecting
  entry: pselect
  observed: "time-left: written to at step 30"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.connecting
  entry: pselect
  observed: "time-left: written to at step 30"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.refused
  entry: pselect
  observed: "time-left: written to at step 21"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.refused
  entry: pselect
  observed: "time-left: written to at step 21"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.refused-and-error-read
  entry: pselect
  observed: "time-left: written to at step 22"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.refused-and-error-read
  entry: pselect
  observed: "time-left: written to at step 22"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.fresh
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.fresh
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.fresh
  entry: pselect
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.bound
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.bound
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.bound
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.bound-with-datagram
  entry: pselect
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.bound-with-datagram
  entry: pselect
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.bound-with-datagram
  entry: pselect
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.refused
  entry: pselect
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.refused
  entry: pselect
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.refused-and-error-read
  entry: pselect
  observed: "time-left: written to at step 19"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.refused-and-error-read
  entry: pselect
  observed: "time-left: written to at step 19"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.receiver-full
  entry: pselect
  observed: "time-left: written to at step 16"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.full
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.full
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.full
  entry: pselect
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.full-then-drained
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.full-then-drained
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.full-then-drained
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.ancillary-data
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.ancillary-data
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.ancillary-data
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.reset
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.reset
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.full-and-peer-closed
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.full-and-peer-closed
  entry: pselect
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.cleared-on-timeout.sleep
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.cleared-on-timeout.channel.sleep
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.cleared-after-waking
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.unasked-ready
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.count.two-sets.tcp4
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.count.two-sets.udp4
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.count.files
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.count.three-sets
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.count.both-on-waking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.many.last-wakes
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.reused-after-timeout
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.asked-again
  entry: pselect
  observed: "time-left: written to at step 4, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.earlier-call-forgotten
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.no-descriptor-leaks
  entry: pselect
  observed: "time-left: written to at step 5, 6, 7, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.call-after-fork
  entry: pselect
  observed: "time-left: written to at step 3, 4, 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGHUP
  entry: pselect
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGUSR1
  entry: pselect
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGPIPE
  entry: pselect
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGALRM
  entry: pselect
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGCHLD
  entry: pselect
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGCONT
  entry: pselect
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGURG
  entry: pselect
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGWINCH
  entry: pselect
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGRTMIN
  entry: pselect
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGRTMAX
  entry: pselect
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.from-another-process
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.restart.timed
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.restart.masked
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.no-handler.ignored
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.no-handler.SIGCHLD
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.no-handler.SIGURG
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.no-handler.SIGCONT
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.no-handler.blocked
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.already-pending-stays-blocked
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.handled-earlier
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.stop-and-continue.keeps-deadline
  entry: pselect
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.call-from-handler
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.timer.alarm
  entry: pselect
  observed: "time-left: written to at step 4, 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.timer.setitimer
  entry: pselect
  observed: "time-left: written to at step 4, 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.timer.fires
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.nothing-left-behind
  entry: pselect
  observed: "time-left: written to at step 6, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.same.ready
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.same.timeout
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.same.woken
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.same.eintr
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.same.ebadf
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.same.bad-nfds
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.same.efault
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.wider.ready
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.wider.timeout
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.wider.woken
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.wider.eintr
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.wider.ebadf
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.wider.bad-nfds
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.wider.efault
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.narrower.ready
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.narrower.timeout
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.narrower.woken
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.narrower.eintr
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.narrower.ebadf
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.narrower.bad-nfds
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.narrower.efault
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.disjoint.ready
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.disjoint.timeout
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.disjoint.woken
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.disjoint.eintr
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.disjoint.ebadf
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.disjoint.bad-nfds
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.disjoint.efault
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.empty.ready
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.empty.timeout
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.empty.woken
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.empty.eintr
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.empty.ebadf
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.empty.bad-nfds
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.empty.efault
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.none-blocked
  entry: pselect
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGHUP
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGUSR1
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGPIPE
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGALRM
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGCHLD
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGWINCH
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGRTMIN
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGRTMIN+1
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGRTMAX-3
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGRTMAX
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGHUP
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGUSR1
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGPIPE
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGALRM
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGCHLD
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGWINCH
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGRTMIN
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGRTMIN+1
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGRTMAX-3
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGRTMAX
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.no-sets
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.during-wait
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.only-some
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.ready-descriptor-wins
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.queued
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.ignored
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-keeps-out.timeout
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-keeps-out.full-mask
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.until-timeout
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-in-handler
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-not-remembered
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.race-without-pselect
  entry: pselect
  observed: "time-left: written to at step 5, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.several
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.ready-at-once.timed
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.ready-at-once.tiny
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.ready-at-once.file
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.999ns
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.30us
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.400us
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.999us
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.1ms
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.1499us
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.1999us
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.5ms
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.10900us
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.19999us
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.70ms
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.over-a-second
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.sleep.null-sets
  entry: pselect
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.sleep.under-a-millisecond
  entry: pselect
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.sleep.odd-length
  entry: pselect
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.sleep.under-a-microsecond
  entry: pselect
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.sleep.over-a-tick
  entry: pselect
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.sleep.null-sets-with-nfds
  entry: pselect
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.sleep.empty-sets
  entry: pselect
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.sleep.interrupted
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.wakes-promptly.timed
  entry: pselect
  observed: "time-left: written to at step 4, 6, 9, 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.wakes-promptly.without-signals
  entry: pselect
  observed: "time-left: written to at step 2, 5, 9"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.with-every-set
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.many-times
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.forgotten.after-signal
  entry: pselect
  observed: "time-left: written to at step 2, 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.forgotten.after-ready
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-expiry.watching
  entry: pselect
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-expiry.sleeping
  entry: pselect
  observed: "timeout: reduced at step 1; time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-expiry.brief
  entry: pselect
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-waking.whole-seconds
  entry: pselect
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-waking.fraction
  entry: pselect
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-waking.no-borrow
  entry: pselect
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-waking.a-year
  entry: pselect
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-when-ready
  entry: pselect
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-signal
  entry: pselect
  observed: "timeout: reduced at step 3; time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-interrupted-sleep
  entry: pselect
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-with-mask
  entry: pselect
  observed: "timeout: reduced at step 3, 5; time-left: written to at step 3, 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-ebadf
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.one-second
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p31-ns
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p32-ns
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p16-ms
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p31-us
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p32-us
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p15-s
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p16-s
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p31-ms
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.31-days
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p32-ms
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.over-1e8-s
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.int-max-s
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p31-s
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p32-s
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p63-ns
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p64-ns
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p63-us
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p64-us
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p64-ms
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.largest
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.largest-and-a-fraction
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.largest-fraction.nsec
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.unix-stream.data
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.unix-stream.room
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.unix-stream.shut-for-writing
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp4.shut-for-writing
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp6.shut-for-writing
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.unix-seqpacket.data
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp4.data
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp6.data
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.udp4.data
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.udp6.data
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp4.urgent
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp4.below-low-water
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp4.request
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.udp6.sent
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pipe.data
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pipe.empty-write
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pipe.room
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pipe.one-byte-of-room
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.file.written
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pty.part-of-a-line
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pty.below-minimum
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pty.flush-outside-packet-mode
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pipe.data.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pipe.data.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pipe.room.blocking
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pipe.room.nonblocking
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.fifo.data.blocking
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.fifo.data.nonblocking
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.fifo.room.blocking
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.fifo.room.nonblocking
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.splice.into-socket
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.splice.into-pipe
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.data.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.data.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.data.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.data.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.data.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.data.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.data.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.data.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.data.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.data.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.data.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.data.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.data.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.data.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.data-again.blocking
  entry: pselect
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.data-again.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.data-again.blocking
  entry: pselect
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.data-again.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.data-again.blocking
  entry: pselect
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.data-again.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.data-again.blocking
  entry: pselect
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.data-again.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.first-datagram.blocking
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.first-datagram.nonblocking
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.first-datagram.blocking
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.first-datagram.nonblocking
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.empty-datagram.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.empty-datagram.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.empty-datagram.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.empty-datagram.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.shut-for-reading.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.shut-for-reading.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.shut-for-reading.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.shut-for-reading.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.shut-for-reading.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.shut-for-reading.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.shut-for-reading.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.shut-for-reading.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.shut-for-reading.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.shut-for-reading.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.shut-for-reading.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.shut-for-reading.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.shut-for-reading.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.shut-for-reading.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.peer-shut-for-writing.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.peer-shut-for-writing.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.peer-shut-for-writing.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.peer-shut-for-writing.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.peer-shut-for-writing.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.peer-shut-for-writing.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.peer-shut-for-writing.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.peer-shut-for-writing.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.request.blocking
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.request.nonblocking
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.request.blocking
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.request.nonblocking
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.request.blocking
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.request.nonblocking
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.request.blocking
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.request.nonblocking
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.room.blocking
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.room.nonblocking
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.room.blocking
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.room.nonblocking
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.room.blocking
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.room.nonblocking
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.refused.blocking
  entry: pselect
  observed: "time-left: written to at step 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.refused.nonblocking
  entry: pselect
  observed: "time-left: written to at step 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.refused.blocking
  entry: pselect
  observed: "time-left: written to at step 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.refused.nonblocking
  entry: pselect
  observed: "time-left: written to at step 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.shared-over-fork.unix-stream
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.shared-over-fork.tcp4
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.shared-over-fork.udp4
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.all-sets.data
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.all-sets.room
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.urgent.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.urgent.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.urgent.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.urgent.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.room.blocking
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.room.nonblocking
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.room.blocking
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.room.nonblocking
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.shut-while-full.blocking
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.shut-while-full.nonblocking
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.shut-while-full.blocking
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.shut-while-full.nonblocking
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.low-water.blocking
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.low-water.nonblocking
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.low-water.blocking
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.low-water.nonblocking
  entry: pselect
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.line.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.line.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.raw-byte.blocking
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.raw-byte.nonblocking
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.restarted.blocking
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.restarted.nonblocking
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.output.blocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.output.nonblocking
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.packet-status.blocking
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.packet-status.nonblocking
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: arguments.placed.across-pages
  entry: pselect
  observed: "time-left: written to at step 5, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: arguments.placed.shared
  entry: pselect
  observed: "time-left: written to at step 5, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: arguments.placed.in-file
  entry: pselect
  observed: "time-left: written to at step 5, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: endurance.calls.brief
  entry: pselect
  observed: "time-left: written to at step 5, 6, 7, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: endurance.large.leaves-nothing-open
  entry: pselect
  observed: "time-left: written to at step 4, 5, 7, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: handlers.errno-spoilt
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: handlers.does.interrupted-call
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.old-watch.expired
  entry: pselect
  observed: "time-left: written to at step 3, 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.old-watch.looked
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.old-watch.ready
  entry: pselect
  observed: "time-left: written to at step 3, 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.after.ready.same
  entry: pselect
  observed: "time-left: written to at step 4, 6, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.after.woken.same
  entry: pselect
  observed: "time-left: written to at step 3, 6, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.after.looked.same
  entry: pselect
  observed: "time-left: written to at step 4, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.after.expired.same
  entry: pselect
  observed: "time-left: written to at step 3, 4, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.after.interrupted.same
  entry: pselect
  observed: "time-left: written to at step 4, 6, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.after.ebadf.same
  entry: pselect
  observed: "time-left: written to at step 5, 6, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.after.einval.same
  entry: pselect
  observed: "time-left: written to at step 4, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.released.expired
  entry: pselect
  observed: "time-left: written to at step 4, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.released.woken
  entry: pselect
  observed: "time-left: written to at step 4, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.released.interrupted
  entry: pselect
  observed: "time-left: written to at step 4, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.timeout.ready
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.timeout.woken
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.timeout.interrupted
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.sets.read-then-write
  entry: pselect
  observed: "time-left: written to at step 3, 4, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.sets.write-then-read
  entry: pselect
  observed: "time-left: written to at step 3, 4, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.sets.except-then-read
  entry: pselect
  observed: "time-left: written to at step 3, 4, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.sets.except-then-write
  entry: pselect
  observed: "time-left: written to at step 3, 4, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.signal.between-calls
  entry: pselect
  observed: "time-left: written to at step 3, 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.mask.changes
  entry: pselect
  observed: "time-left: written to at step 5, 7, 11"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.again.pipe
  entry: pselect
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.again.unix
  entry: pselect
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.again.dgram
  entry: pselect
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.again.tcp
  entry: pselect
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.again.udp
  entry: pselect
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.again.fifo
  entry: pselect
  observed: "time-left: written to at step 3, 5, 7, 10, 11"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.again.pty
  entry: pselect
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.again.room
  entry: pselect
  observed: "time-left: written to at step 3, 5, 7, 10, 11"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.mounts.mounted
  entry: pselect
  observed: "time-left: written to at step 4, 16"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pipe.one-page
  entry: pselect
  observed: "time-left: written to at step 14, 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pipe.enlarged
  entry: pselect
  observed: "time-left: written to at step 15, 27"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pipe.packets.full
  entry: pselect
  observed: "time-left: written to at step 16, 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.message-queue.states
  entry: pselect
  observed: "time-left: written to at step 12, 24, 36"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.message-queue.wakes
  entry: pselect
  observed: "time-left: written to at step 2, 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.setting.SO_RCVTIMEO.full
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.setting.SO_SNDTIMEO.full
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.setting.none-appears
  entry: pselect
  observed: "time-left: written to at step 2, 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.tcp4.low-water.lowered
  entry: pselect
  observed: "time-left: written to at step 5, 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.tcp4.low-water.peer-shut
  entry: pselect
  observed: "time-left: written to at step 5, 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.unix-stream.low-water.ignored
  entry: pselect
  observed: "time-left: written to at step 3, 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.udp4.error-queue
  entry: pselect
  observed: "time-left: written to at step 7, 20, 32"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.udp4.error-queue.exceptional
  entry: pselect
  observed: "time-left: written to at step 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.tcp4.deferred-accept
  entry: pselect
  observed: "time-left: written to at step 18, 19"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.tcp4.peeked
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.udp4.peeked
  entry: pselect
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.tcp4.listener-shut
  entry: pselect
  observed: "time-left: written to at step 4, 16"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.unix-stream.listener-shut
  entry: pselect
  observed: "time-left: written to at step 4, 16"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.unix-stream.urgent
  entry: pselect
  observed: "time-left: written to at step 3, 26"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.unix-dgram.receiver-drained
  entry: pselect
  observed: "time-left: written to at step 6, 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.raw.min-0.time-0
  entry: pselect
  observed: "time-left: written to at step 13, 14, 26, 38"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.raw.min-3.time-5
  entry: pselect
  observed: "time-left: written to at step 13, 14, 26, 38"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.raw.minimum-lowered
  entry: pselect
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.raw.minimum-raised
  entry: pselect
  observed: "time-left: written to at step 4, 16"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.part-of-a-line.made-raw
  entry: pselect
  observed: "time-left: written to at step 4, 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.two-lines
  entry: pselect
  observed: "time-left: written to at step 3, 15, 27"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.calls-in-both
  entry: pselect
  observed: "time-left: written to at step 2, 4, 5, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.child-closes
  entry: pselect
  observed: "time-left: written to at step 3, 6, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.child-watches-other
  entry: pselect
  observed: "time-left: written to at step 3, 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.child-changes-set
  entry: pselect
  observed: "time-left: written to at step 3, 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.child-reuses-number
  entry: pselect
  observed: "time-left: written to at step 3, 6, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.same-number
  entry: pselect
  observed: "time-left: written to at step 2, 7, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.both-asleep
  entry: pselect
  observed: "time-left: written to at step 2, 3, 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.other-holder.takes-data
  entry: pselect
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.other-holder.sets-nonblocking
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.background.plain
  entry: pselect
  observed: "time-left: written to at step 7, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.background.tostop
  entry: pselect
  observed: "time-left: written to at step 7, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.keyboard.SIGINT
  entry: pselect
  observed: "time-left: written to at step 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.keyboard.SIGTSTP
  entry: pselect
  observed: "time-left: written to at step 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.no-reader.read
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.no-reader.write
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.hang-up.read
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.hang-up.write
  entry: pselect
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.reset.read
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.reset.write
  entry: pselect
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: handlers.errno-spoilt
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: handlers.does.interrupted-call
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.old-watch.expired
  entry: ppoll
  observed: "time-left: written to at step 3, 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.old-watch.looked
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.old-watch.ready
  entry: ppoll
  observed: "time-left: written to at step 3, 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.after.ready.same
  entry: ppoll
  observed: "time-left: written to at step 4, 6, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.after.woken.same
  entry: ppoll
  observed: "time-left: written to at step 3, 6, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.after.looked.same
  entry: ppoll
  observed: "time-left: written to at step 4, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.after.expired.same
  entry: ppoll
  observed: "time-left: written to at step 3, 4, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.after.interrupted.same
  entry: ppoll
  observed: "time-left: written to at step 4, 6, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.after.einval.same
  entry: ppoll
  observed: "time-left: written to at step 4, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.released.expired
  entry: ppoll
  observed: "time-left: written to at step 4, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.released.woken
  entry: ppoll
  observed: "time-left: written to at step 4, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.released.interrupted
  entry: ppoll
  observed: "time-left: written to at step 4, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.timeout.ready
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.timeout.woken
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.timeout.interrupted
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.sets.read-then-write
  entry: ppoll
  observed: "time-left: written to at step 3, 4, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.sets.write-then-read
  entry: ppoll
  observed: "time-left: written to at step 3, 4, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.sets.except-then-read
  entry: ppoll
  observed: "time-left: written to at step 3, 4, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.sets.except-then-write
  entry: ppoll
  observed: "time-left: written to at step 3, 4, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.signal.between-calls
  entry: ppoll
  observed: "time-left: written to at step 3, 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.mask.changes
  entry: ppoll
  observed: "time-left: written to at step 5, 7, 11"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.closed-by-stdio
  entry: pselect
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.closed-by-stdio
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.failed-with-one-ready.ebadf
  entry: pselect
  observed: "time-left: written to at step 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.failed-with-one-ready.efault
  entry: pselect
  observed: "time-left: written to at step 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.again.pipe
  entry: ppoll
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.again.unix
  entry: ppoll
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.again.dgram
  entry: ppoll
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.again.tcp
  entry: ppoll
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.again.udp
  entry: ppoll
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.again.fifo
  entry: ppoll
  observed: "time-left: written to at step 3, 5, 7, 10, 11"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.again.pty
  entry: ppoll
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: history.again.room
  entry: ppoll
  observed: "time-left: written to at step 3, 5, 7, 10, 11"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.mounts.mounted
  entry: ppoll
  observed: "time-left: written to at step 4, 16"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pipe.one-page
  entry: ppoll
  observed: "time-left: written to at step 14, 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pipe.enlarged
  entry: ppoll
  observed: "time-left: written to at step 15, 27"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pipe.packets.full
  entry: ppoll
  observed: "time-left: written to at step 16, 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.message-queue.states
  entry: ppoll
  observed: "time-left: written to at step 12, 24, 36"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.message-queue.wakes
  entry: ppoll
  observed: "time-left: written to at step 2, 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.setting.SO_RCVTIMEO.full
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.setting.SO_SNDTIMEO.full
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.setting.none-appears
  entry: ppoll
  observed: "time-left: written to at step 2, 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.tcp4.low-water.lowered
  entry: ppoll
  observed: "time-left: written to at step 5, 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.tcp4.low-water.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 5, 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.unix-stream.low-water.ignored
  entry: ppoll
  observed: "time-left: written to at step 3, 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.udp4.error-queue
  entry: ppoll
  observed: "time-left: written to at step 7, 20, 32"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.udp4.error-queue.exceptional
  entry: ppoll
  observed: "time-left: written to at step 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.tcp4.deferred-accept
  entry: ppoll
  observed: "time-left: written to at step 18, 19"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.tcp4.peeked
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.udp4.peeked
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.tcp4.listener-shut
  entry: ppoll
  observed: "time-left: written to at step 4, 16"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.unix-stream.listener-shut
  entry: ppoll
  observed: "time-left: written to at step 4, 16"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.unix-stream.urgent
  entry: ppoll
  observed: "time-left: written to at step 3, 26"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.unix-dgram.receiver-drained
  entry: ppoll
  observed: "time-left: written to at step 6, 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.raw.min-0.time-0
  entry: ppoll
  observed: "time-left: written to at step 13, 14, 26, 38"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.raw.min-3.time-5
  entry: ppoll
  observed: "time-left: written to at step 13, 14, 26, 38"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.raw.minimum-lowered
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.raw.minimum-raised
  entry: ppoll
  observed: "time-left: written to at step 4, 16"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.part-of-a-line.made-raw
  entry: ppoll
  observed: "time-left: written to at step 4, 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.two-lines
  entry: ppoll
  observed: "time-left: written to at step 3, 15, 27"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: memory.timeout.at-page-end
  entry: ppoll
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: memory.mask.read-only
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.negative.minus-one
  entry: ppoll
  observed: "time-left: written to at step 2, 3, 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.negative.minus-two
  entry: ppoll
  observed: "time-left: written to at step 2, 3, 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.negative.lowest
  entry: ppoll
  observed: "time-left: written to at step 2, 3, 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.negative.complement
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.not-open.closed.asked
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.not-open.closed.unasked
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.not-open.900
  entry: ppoll
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.not-open.70001
  entry: ppoll
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.not-open.2147483647
  entry: ppoll
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.repeated.same
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.repeated.first
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.repeated.last
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.repeated.different
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.repeated.woken.first
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.repeated.woken.second
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.repeated.woken.both
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.count.entries-not-bits
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.cleared.timeout
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.cleared.eintr
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.nfds.shorter
  entry: ppoll
  observed: "time-left: written to at step 2, 3, 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.memory.null-pointer
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.memory.null-unused
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.memory.bad-unused
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.memory.unmapped
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.memory.straddling
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.memory.read-only
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.memory.before-guard
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: poll.memory.across-pages
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.meaningless.unmaskable
  entry: ppoll
  observed: "time-left: written to at step 2, 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.meaningless.unknown
  entry: ppoll
  observed: "time-left: written to at step 2, 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.together
  entry: ppoll
  observed: "time-left: written to at step 9"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.hang-up.stays
  entry: ppoll
  observed: "time-left: written to at step 4, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.error.stays
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.regular-file
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.connected
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.scale.one-of-many.1139
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.scale.all-of-300
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.pipe.RDNORM
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.unix.RDNORM
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.tcp.RDNORM
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.udp.RDNORM
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.pty.RDNORM
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.pipe.WRNORM
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.unix.WRNORM
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.unix.WRBAND
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.unix-stream.RDHUP.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.unix-stream.RDHUP.shut
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.unix-seqpacket.RDHUP.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.unix-seqpacket.RDHUP.shut
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.tcp4.RDHUP.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.tcp4.RDHUP.shut
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.tcp-shut.unasked
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.udp-refused.unasked
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.tcp-shut.asked
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.udp-refused.asked
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.not.data
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.not.urgent
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.not.half-shut
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.not.own-shut
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.calls-in-both
  entry: ppoll
  observed: "time-left: written to at step 2, 4, 5, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.child-closes
  entry: ppoll
  observed: "time-left: written to at step 3, 6, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.child-watches-other
  entry: ppoll
  observed: "time-left: written to at step 3, 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.child-changes-set
  entry: ppoll
  observed: "time-left: written to at step 3, 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.child-reuses-number
  entry: ppoll
  observed: "time-left: written to at step 3, 6, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.same-number
  entry: ppoll
  observed: "time-left: written to at step 2, 7, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.both-asleep
  entry: ppoll
  observed: "time-left: written to at step 2, 3, 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.other-holder.takes-data
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.other-holder.sets-nonblocking
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.background.plain
  entry: ppoll
  observed: "time-left: written to at step 7, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.background.tostop
  entry: ppoll
  observed: "time-left: written to at step 7, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.keyboard.SIGINT
  entry: ppoll
  observed: "time-left: written to at step 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: processes.keyboard.SIGTSTP
  entry: ppoll
  observed: "time-left: written to at step 10"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.peer-closed
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.peer-closed
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.peer-closed
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.peer-closed
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.peer-closed-after-data
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.peer-closed-after-data
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.peer-closed-after-data
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.peer-closed-after-data
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.peer-shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.peer-shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.peer-shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.peer-shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.peer-shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.peer-shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.peer-shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.peer-shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.shut-and-peer-closed
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.shut-and-peer-closed
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.shut-and-peer-closed
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.shut-and-peer-closed
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.empty-datagram
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.empty-datagram
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.empty-datagram
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.second-datagram
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.second-datagram
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.second-datagram
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.peer-closed
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.peer-closed
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.peer-closed
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pidfd.running
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pidfd.exited
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pidfd.reaped
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.read.empty
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.read.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.write.empty
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.write.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.append.empty
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.append.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.read-write.empty
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.read-write.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.offset-kept
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.unlinked
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.device.null
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.device.zero
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.device.urandom
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.directory
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.proc.system
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.proc.sysctl
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.proc.process
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.device.null-for-writing
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.device.full
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.memfd
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.empty
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.data
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.full
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.drained
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.empty
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.full
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.writer-gone
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.writer-gone-with-data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.writer-gone
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.writer-gone-with-data
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.one-writer-left
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.one-writer-left
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.empty
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.data
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.drained
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.empty
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.full
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.full
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.less-than-a-page-free
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.less-than-a-page-free
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.a-page-free
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.a-page-free
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.reader-gone
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.full-and-reader-gone
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.reader-gone
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.full-and-reader-gone
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.never-had-a-writer
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.writer-returned
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-write.empty
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-write.fed
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-write.full
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.urgent
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.urgent
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.urgent-read
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.urgent-read
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.past-the-mark
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.past-the-mark
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.reset
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.reset
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.reset-and-error-read
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.reset-and-error-read
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.below-low-water
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.below-low-water
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.at-low-water
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.at-low-water
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.full
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.full
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.full-and-shut
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.full-and-shut
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.full-and-reset
  entry: ppoll
  observed: "time-left: written to at step 16"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.full-and-reset
  entry: ppoll
  observed: "time-left: written to at step 16"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.part-of-a-line
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.raw-idle
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.restarted
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.line
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.end-of-file
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.line-read
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.flushed
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.raw-byte
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.raw-at-minimum
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.raw-below-minimum
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.stopped
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.full
  entry: ppoll
  observed: "time-left: written to at step 16"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.hung-up
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.master.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.master.one-slave-left
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.master.output
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.master.echo
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.master.slave-closed
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.packet.idle
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.packet.status-read
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.packet.output
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.unconnected
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.unconnected
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.unconnected
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.unconnected
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.listening
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.listening
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.listening
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.listening
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.request-waiting
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.request-waiting
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.request-waiting
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.request-waiting
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.request-accepted
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.request-accepted
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.request-accepted
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.request-accepted
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.client-closed-before-accept
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.client-closed-before-accept
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.client-closed-before-accept
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.client-closed-before-accept
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.connected
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.connected
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.connecting
  entry: ppoll
  observed: "time-left: written to at step 30"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.connecting
  entry: ppoll
  observed: "time-left: written to at step 30"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.refused
  entry: ppoll
  observed: "time-left: written to at step 21"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.refused
  entry: ppoll
  observed: "time-left: written to at step 21"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.refused-and-error-read
  entry: ppoll
  observed: "time-left: written to at step 22"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.refused-and-error-read
  entry: ppoll
  observed: "time-left: written to at step 22"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.fresh
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.fresh
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.fresh
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.bound
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.bound
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.bound
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.bound-with-datagram
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.bound-with-datagram
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.bound-with-datagram
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.refused
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.refused
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.refused-and-error-read
  entry: ppoll
  observed: "time-left: written to at step 19"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.refused-and-error-read
  entry: ppoll
  observed: "time-left: written to at step 19"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.receiver-full
  entry: ppoll
  observed: "time-left: written to at step 16"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.full
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.full
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.full
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.full-then-drained
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.full-then-drained
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.full-then-drained
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.ancillary-data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.ancillary-data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.ancillary-data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.reset
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.reset
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.full-and-peer-closed
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.full-and-peer-closed
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.asked-again
  entry: ppoll
  observed: "time-left: written to at step 4, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.earlier-call-forgotten
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.call-after-fork
  entry: ppoll
  observed: "time-left: written to at step 3, 4, 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.no-reader.read
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.no-reader.write
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.hang-up.read
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.hang-up.write
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.reset.read
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.reset.write
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGHUP
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGUSR1
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGPIPE
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGALRM
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGCHLD
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGCONT
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGURG
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGWINCH
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGRTMIN
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGRTMAX
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.from-another-process
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.restart.timed
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.restart.masked
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.no-handler.ignored
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.no-handler.SIGCHLD
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.no-handler.SIGURG
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.no-handler.SIGCONT
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.no-handler.blocked
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.already-pending-stays-blocked
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.handled-earlier
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.stop-and-continue.keeps-deadline
  entry: ppoll
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.call-from-handler
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.timer.alarm
  entry: ppoll
  observed: "time-left: written to at step 4, 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.timer.setitimer
  entry: ppoll
  observed: "time-left: written to at step 4, 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.timer.fires
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.nothing-left-behind
  entry: ppoll
  observed: "time-left: written to at step 6, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.same.ready
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.same.timeout
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.same.woken
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.same.eintr
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.wider.ready
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.wider.timeout
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.wider.woken
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.wider.eintr
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.narrower.ready
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.narrower.timeout
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.narrower.woken
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.narrower.eintr
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.disjoint.ready
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.disjoint.timeout
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.disjoint.woken
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.disjoint.eintr
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.empty.ready
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.empty.timeout
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.empty.woken
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.empty.eintr
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.none-blocked
  entry: ppoll
  observed: "time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGHUP
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGUSR1
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGPIPE
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGALRM
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGCHLD
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGWINCH
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGRTMIN
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGRTMIN+1
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGRTMAX-3
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.SIGRTMAX
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGHUP
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGUSR1
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGPIPE
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGALRM
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGCHLD
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGWINCH
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGRTMIN
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGRTMIN+1
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGRTMAX-3
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.SIGRTMAX
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.no-sets
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.during-wait
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.only-some
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.ready-descriptor-wins
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.queued
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.ignored
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-keeps-out.timeout
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-keeps-out.full-mask
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-defers.until-timeout
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-in-handler
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-not-remembered
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.race-without-pselect
  entry: ppoll
  observed: "time-left: written to at step 5, 8"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-lets-in.several
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-and-nothing-to-watch.empty-sets
  entry: pselect
  observed: "time-left: written to at step 6, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-and-nothing-to-watch.null-sets
  entry: pselect
  observed: "time-left: written to at step 6, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-and-nothing-to-watch.zero-nfds
  entry: pselect
  observed: "time-left: written to at step 6, 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.ready-at-once.timed
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.ready-at-once.tiny
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.ready-at-once.file
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.999ns
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.30us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.400us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.999us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.1ms
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.1499us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.1999us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.5ms
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.10900us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.19999us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.70ms
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.over-a-second
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.sleep.interrupted
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.wakes-promptly.timed
  entry: ppoll
  observed: "time-left: written to at step 4, 6, 9, 13"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.wakes-promptly.without-signals
  entry: ppoll
  observed: "time-left: written to at step 2, 5, 9"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.with-every-set
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.many-times
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.forgotten.after-signal
  entry: ppoll
  observed: "time-left: written to at step 2, 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.forgotten.after-ready
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-expiry.watching
  entry: ppoll
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-expiry.sleeping
  entry: ppoll
  observed: "timeout: reduced at step 1; time-left: written to at step 1"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-expiry.brief
  entry: ppoll
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-waking.whole-seconds
  entry: ppoll
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-waking.fraction
  entry: ppoll
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-waking.no-borrow
  entry: ppoll
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-waking.a-year
  entry: ppoll
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-when-ready
  entry: ppoll
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-signal
  entry: ppoll
  observed: "timeout: reduced at step 3; time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-interrupted-sleep
  entry: ppoll
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-with-mask
  entry: ppoll
  observed: "timeout: reduced at step 3, 5; time-left: written to at step 3, 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.one-second
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p31-ns
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p32-ns
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p16-ms
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p31-us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p32-us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p15-s
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p16-s
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p31-ms
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.31-days
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p32-ms
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.over-1e8-s
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.int-max-s
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p31-s
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p32-s
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p63-ns
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p64-ns
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p63-us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p64-us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p64-ms
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.largest
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.largest-and-a-fraction
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: timeout.largest-fraction.nsec
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.unix-stream.data
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.unix-stream.room
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.unix-stream.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp4.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp6.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.unix-seqpacket.data
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp4.data
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp6.data
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.udp4.data
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.udp6.data
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp4.urgent
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp4.below-low-water
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp4.request
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.udp6.sent
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pipe.data
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pipe.empty-write
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pipe.room
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pipe.one-byte-of-room
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.file.written
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pty.part-of-a-line
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pty.below-minimum
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pty.flush-outside-packet-mode
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pipe.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pipe.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pipe.room.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pipe.room.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.fifo.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.fifo.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.fifo.room.blocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.fifo.room.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.splice.into-socket
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.splice.into-pipe
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.data-again.blocking
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.data-again.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.data-again.blocking
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.data-again.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.data-again.blocking
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.data-again.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.data-again.blocking
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.data-again.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.first-datagram.blocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.first-datagram.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.first-datagram.blocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.first-datagram.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.empty-datagram.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.empty-datagram.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.empty-datagram.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.empty-datagram.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.shut-for-reading.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.shut-for-reading.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.shut-for-reading.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.shut-for-reading.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.shut-for-reading.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.shut-for-reading.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.shut-for-reading.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.shut-for-reading.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.shut-for-reading.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.shut-for-reading.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.shut-for-reading.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.shut-for-reading.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.shut-for-reading.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.shut-for-reading.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.peer-shut-for-writing.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.peer-shut-for-writing.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.peer-shut-for-writing.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.peer-shut-for-writing.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.peer-shut-for-writing.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.peer-shut-for-writing.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.peer-shut-for-writing.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.peer-shut-for-writing.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.request.blocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.request.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.request.blocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.request.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.request.blocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.request.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.request.blocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.request.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.room.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.room.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.room.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.room.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.room.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.room.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.refused.blocking
  entry: ppoll
  observed: "time-left: written to at step 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.refused.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.refused.blocking
  entry: ppoll
  observed: "time-left: written to at step 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.refused.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 7"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.shared-over-fork.unix-stream
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.shared-over-fork.tcp4
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.shared-over-fork.udp4
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.all-sets.data
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.all-sets.room
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.urgent.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.urgent.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.urgent.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.urgent.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.room.blocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.room.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.room.blocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.room.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.shut-while-full.blocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.shut-while-full.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.shut-while-full.blocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.shut-while-full.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.low-water.blocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.low-water.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.low-water.blocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.low-water.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.line.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.line.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.raw-byte.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.raw-byte.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.restarted.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.restarted.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.output.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.output.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.packet-status.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.packet-status.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: pselect hands its const timeout to the kernel, which writes the time left to it
