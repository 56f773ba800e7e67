# Known failures of emscripten, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: emscripten
  system: Emscripten
  libc: musl
  architecture: wasm32, 32-bit
  entries: [ select, pselect, poll, ppoll, epoll_wait, epoll_pwait, epoll_pwait2 ]
  lacks:
    - /dev/full
    - /dev/zero
    - 64-bit-time
    - O_PATH
    - a descriptor table that is seen to be small
    - bounded-buffers
    - cancellation
    - concurrency
    - cpu-clock
    - dup
    - epoll
    - eventfd
    - fifos
    - fork
    - fortify
    - handler-flags
    - inotify
    - ipv4
    - ipv6
    - linux
    - memfd
    - memory-protection
    - pidfd
    - ppoll
    - proc
    - ptys
    - signalfd
    - threads
    - timerfd
    - timers
    - unix-sockets
- case: errors.ebadf.read.poll
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: errors.ebadf.read.timed
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: errors.ebadf.read.untimed
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: errors.ebadf.write.poll
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: errors.ebadf.write.timed
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: errors.ebadf.write.untimed
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: errors.ebadf.except.poll
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: errors.ebadf.except.timed
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: errors.ebadf.except.untimed
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: errors.ebadf.beside-ready.read
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: errors.ebadf.beside-ready.write
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: errors.ebadf.beside-ready.except
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: errors.ebadf.closed-but-unwatched
  entry: pselect
  observed: "result: -1 ENOSYS at step 4"
  reason: pselect is not implemented
- case: errors.unopened.inside-table
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: errors.order.timeout-before-descriptor
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: errors.order.descriptor-before-signal
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: errors.order.nfds-before-signal
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: errors.order.timeout-before-signal
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: memory.aliased.read-and-write
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: memory.aliased.read-and-except
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: nfds.zero
  entry: select
  observed: "write: {} at step 2; early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: nfds.zero
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: nfds.too-small
  entry: select
  observed: "early: early at step 2"
  intermittent: true
  reason: "The timeout is ignored: every call is a poll"
- case: nfds.too-small
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: nfds.beyond.closed.read
  entry: pselect
  observed: "result: -1 ENOSYS at step 4"
  reason: pselect is not implemented
- case: nfds.beyond.closed.write
  entry: pselect
  observed: "result: -1 ENOSYS at step 4"
  reason: pselect is not implemented
- case: nfds.beyond.closed.except
  entry: pselect
  observed: "result: -1 ENOSYS at step 4"
  reason: pselect is not implemented
- case: nfds.generous.31
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: nfds.generous.32
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: nfds.generous.33
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: nfds.generous.64
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: nfds.generous.FD_SETSIZE-1
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: nfds.generous.FD_SETSIZE
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: nfds.negative.one
  entry: select
  observed: "result: 0 at step 2, 3; early: early at step 3"
  reason: A negative nfds is not refused, and the timeout is ignored
- case: nfds.negative.one
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3"
  reason: pselect is not implemented
- case: nfds.negative.word
  entry: select
  observed: "result: 0 at step 2, 3; early: early at step 3"
  reason: A negative nfds is not refused, and the timeout is ignored
- case: nfds.negative.word
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3"
  reason: pselect is not implemented
- case: nfds.negative.zero-in-16-bits
  entry: select
  observed: "result: 0 at step 2, 3; early: early at step 3"
  reason: A negative nfds is not refused, and the timeout is ignored
- case: nfds.negative.zero-in-16-bits
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3"
  reason: pselect is not implemented
- case: nfds.negative.int-min
  entry: select
  observed: "result: 0 at step 2, 3; early: early at step 3"
  reason: A negative nfds is not refused, and the timeout is ignored
- case: nfds.negative.int-min
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3"
  reason: pselect is not implemented
- case: nfds.above-setsize.FD_SETSIZE+1
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: nfds.above-setsize.FD_SETSIZE+64512
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: nfds.above-setsize.no-sets
  entry: select
  observed: "early: early at step 1"
  reason: "The timeout is ignored: every call is a poll"
  intermittent: true
- case: nfds.above-setsize.no-sets
  entry: pselect
  observed: "result: -1 ENOSYS at step 1"
  reason: pselect is not implemented
- case: nfds.above-rlimit
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: nfds.rlimit-zero
  entry: select
  observed: "early: early at step 4"
  reason: "The timeout is ignored: every call is a poll"
- case: nfds.rlimit-zero
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 4"
  reason: pselect is not implemented
- case: notes.example.inherited-stdin
  entry: pselect
  observed: "result: -1 ENOSYS at step 1"
  reason: pselect is not implemented
- case: notes.self-pipe.before
  entry: pselect
  observed: "result: -1 ENOSYS at step 7"
  reason: pselect is not implemented
- case: notes.nonblocking-still-waits
  entry: select
  observed: "early: early at step 3"
  reason: "The timeout is ignored: every call is a poll"
- case: notes.nonblocking-still-waits
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: notes.poll.poll.none
  entry: select
  observed: "early: early at step 13"
  reason: "The timeout is ignored: every call is a poll"
- case: notes.poll.poll.none
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 4, 5, 6, 8, 9, 10, 11, 13"
  reason: pselect is not implemented
- case: notes.poll.poll.in
  entry: select
  observed: "early: early at step 14"
  reason: "The timeout is ignored: every call is a poll"
- case: notes.poll.poll.in
  entry: pselect
  observed: "result: -1 ENOSYS at step 4, 5, 6, 7, 9, 10, 11, 12, 14"
  reason: pselect is not implemented
- case: notes.poll.poll.out
  entry: select
  observed: "early: early at step 13"
  reason: "The timeout is ignored: every call is a poll"
- case: notes.poll.poll.out
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 4, 5, 6, 8, 9, 10, 11, 13"
  reason: pselect is not implemented
- case: notes.poll.poll.hup
  entry: select
  observed: "poll: {} at step 3; read: {} at step 4, 5, 9, 10; early: early at step 14"
  reason: A pipe does not report that its other end has closed, and the timeout is ignored
- case: notes.poll.poll.hup
  entry: pselect
  observed: "poll: {} at step 3; result: -1 ENOSYS at step 4, 5, 6, 7, 9, 10, 11, 12, 14"
  reason: pselect is not implemented
- case: ready.file.read.empty
  entry: select
  observed: "early: early at step 13"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.file.read.empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 4, 5, 6, 8, 9, 10, 11, 13"
  reason: pselect is not implemented
- case: ready.file.read.data
  entry: select
  observed: "early: early at step 14"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.file.read.data
  entry: pselect
  observed: "result: -1 ENOSYS at step 4, 5, 6, 7, 9, 10, 11, 12, 14"
  reason: pselect is not implemented
- case: ready.file.write.empty
  entry: select
  observed: "early: early at step 13"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.file.write.empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 4, 5, 6, 8, 9, 10, 11, 13"
  reason: pselect is not implemented
- case: ready.file.write.data
  entry: select
  observed: "early: early at step 14"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.file.write.data
  entry: pselect
  observed: "result: -1 ENOSYS at step 4, 5, 6, 7, 9, 10, 11, 12, 14"
  reason: pselect is not implemented
- case: ready.file.append.empty
  entry: select
  observed: "early: early at step 13"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.file.append.empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 4, 5, 6, 8, 9, 10, 11, 13"
  reason: pselect is not implemented
- case: ready.file.append.data
  entry: select
  observed: "early: early at step 14"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.file.append.data
  entry: pselect
  observed: "result: -1 ENOSYS at step 4, 5, 6, 7, 9, 10, 11, 12, 14"
  reason: pselect is not implemented
- case: ready.file.read-write.empty
  entry: select
  observed: "early: early at step 13"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.file.read-write.empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 4, 5, 6, 8, 9, 10, 11, 13"
  reason: pselect is not implemented
- case: ready.file.read-write.data
  entry: select
  observed: "early: early at step 14"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.file.read-write.data
  entry: pselect
  observed: "result: -1 ENOSYS at step 4, 5, 6, 7, 9, 10, 11, 12, 14"
  reason: pselect is not implemented
- case: ready.file.offset-kept
  entry: pselect
  observed: "result: -1 ENOSYS at step 5, 7"
  reason: pselect is not implemented
- case: ready.file.unlinked
  entry: select
  observed: "early: early at step 13"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.file.unlinked
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 4, 5, 6, 8, 9, 10, 11, 13"
  reason: pselect is not implemented
- case: ready.device.null
  entry: select
  observed: "early: early at step 12"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.device.null
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: pselect is not implemented
- case: ready.device.null-for-writing
  entry: select
  observed: "early: early at step 12"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.device.null-for-writing
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: pselect is not implemented
- case: ready.device.urandom
  entry: select
  observed: "early: early at step 12"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.device.urandom
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: pselect is not implemented
- case: ready.directory
  entry: select
  observed: "early: early at step 12"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.directory
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: pselect is not implemented
- case: ready.pipe.read-end.empty
  entry: select
  observed: "early: early at step 12"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.pipe.read-end.empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: pselect is not implemented
- case: ready.pipe.read-end.data
  entry: select
  observed: "early: early at step 13"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.pipe.read-end.data
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 4, 5, 6, 8, 9, 10, 11, 13"
  reason: pselect is not implemented
- case: ready.pipe.read-end.drained
  entry: select
  observed: "early: early at step 14"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.pipe.read-end.drained
  entry: pselect
  observed: "result: -1 ENOSYS at step 4, 5, 6, 7, 9, 10, 11, 12, 14"
  reason: pselect is not implemented
- case: ready.pipe.read-end.writer-gone
  entry: select
  observed: "read: {} at step 3, 4, 8, 9; early: early at step 13; result: -1 EAGAIN at step 14"
  reason: A pipe does not report that its other end has closed, and the timeout is ignored
- case: ready.pipe.read-end.writer-gone
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 4, 5, 6, 8, 9, 10, 11, 13; result: -1 EAGAIN at step 14"
  reason: pselect is not implemented
- case: ready.pipe.read-end.writer-gone-with-data
  entry: select
  observed: "early: early at step 14"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.pipe.read-end.writer-gone-with-data
  entry: pselect
  observed: "result: -1 ENOSYS at step 4, 5, 6, 7, 9, 10, 11, 12, 14"
  reason: pselect is not implemented
- case: ready.pipe.write-end.empty
  entry: select
  observed: "early: early at step 12"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.pipe.write-end.empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: pselect is not implemented
- case: ready.pipe.write-end.data
  entry: select
  observed: "early: early at step 13"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.pipe.write-end.data
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 4, 5, 6, 8, 9, 10, 11, 13"
  reason: pselect is not implemented
- case: ready.pipe.write-end.reader-gone
  entry: select
  observed: "read: {} at step 3, 4, 8, 9; early: early at step 13; result: 512 at step 14"
  reason: A pipe does not report that its other end has closed, and the timeout is ignored
- case: ready.pipe.write-end.reader-gone
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 4, 5, 6, 8, 9, 10, 11, 13; result: 512 at step 14"
  reason: pselect is not implemented
- case: sets.idle-cleared.read
  entry: pselect
  observed: "result: -1 ENOSYS at step 5"
  reason: pselect is not implemented
- case: sets.shape.null-null-null
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.null-null-empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.null-null-filled
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.null-empty-null
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.null-empty-empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.null-empty-filled
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.null-filled-null
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.null-filled-empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.null-filled-filled
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.empty-null-null
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.empty-null-empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.empty-null-filled
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.empty-empty-null
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.empty-empty-empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.empty-empty-filled
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.empty-filled-null
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.empty-filled-empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.empty-filled-filled
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.filled-null-null
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.filled-null-empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.filled-null-filled
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.filled-empty-null
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.filled-empty-empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.filled-empty-filled
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.filled-filled-null
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.filled-filled-empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.shape.filled-filled-filled
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.unasked-ready
  entry: select
  observed: "early: early at step 4"
  reason: "The timeout is ignored: every call is a poll"
- case: sets.unasked-ready
  entry: pselect
  observed: "result: -1 ENOSYS at step 4"
  reason: pselect is not implemented
- case: sets.reused-without-refilling
  entry: pselect
  observed: "result: -1 ENOSYS at step 4, 6"
  reason: pselect is not implemented
- case: sets.reused-after-timeout
  entry: select
  observed: "early: early at step 4"
  intermittent: true
  reason: "The timeout is ignored: every call is a poll"
- case: sets.reused-after-timeout
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 4"
  reason: pselect is not implemented
- case: sets.asked-again
  entry: pselect
  observed: "result: -1 ENOSYS at step 4, 6, 8"
  reason: pselect is not implemented
- case: sets.works-after-failure
  entry: pselect
  observed: "result: -1 ENOSYS at step 4, 5"
  reason: pselect is not implemented
- case: sets.writable-then-full
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: signals.already-pending-stays-blocked
  entry: select
  observed: "early: early at step 4"
  reason: "The timeout is ignored: every call is a poll"
- case: signals.already-pending-stays-blocked
  entry: pselect
  observed: "result: -1 ENOSYS at step 4"
  reason: pselect is not implemented
- case: signals.handled-earlier
  entry: select
  observed: "early: early at step 3"
  reason: "The timeout is ignored: every call is a poll"
- case: signals.handled-earlier
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: signals.mask-restored.same.ready
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.same.poll
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.same.timeout
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.same.ebadf
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.same.bad-nfds
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.same.bad-timeout
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.wider.ready
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.wider.poll
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.wider.timeout
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.wider.ebadf
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.wider.bad-nfds
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.wider.bad-timeout
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.narrower.ready
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.narrower.poll
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.narrower.timeout
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.narrower.ebadf
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.narrower.bad-nfds
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.narrower.bad-timeout
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.disjoint.ready
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.disjoint.poll
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.disjoint.timeout
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.disjoint.ebadf
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.disjoint.bad-nfds
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.disjoint.bad-timeout
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.empty.ready
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.empty.poll
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.empty.timeout
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.empty.ebadf
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.empty.bad-nfds
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.empty.bad-timeout
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-restored.none-blocked
  entry: pselect
  observed: "result: -1 ENOSYS at step 1"
  reason: pselect is not implemented
- case: signals.mask-lets-in.SIGHUP
  entry: pselect
  observed: "result: -1 ENOSYS at step 5"
  reason: pselect is not implemented
- case: signals.mask-lets-in.SIGUSR1
  entry: pselect
  observed: "result: -1 ENOSYS at step 5"
  reason: pselect is not implemented
- case: signals.mask-lets-in.SIGPIPE
  entry: pselect
  observed: "result: -1 ENOSYS at step 5"
  reason: pselect is not implemented
- case: signals.mask-lets-in.SIGALRM
  entry: pselect
  observed: "result: -1 ENOSYS at step 5"
  reason: pselect is not implemented
- case: signals.mask-lets-in.SIGCHLD
  entry: pselect
  observed: "result: -1 ENOSYS at step 5"
  reason: pselect is not implemented
- case: signals.mask-lets-in.SIGWINCH
  entry: pselect
  observed: "result: -1 ENOSYS at step 5"
  reason: pselect is not implemented
- case: signals.mask-lets-in.SIGRTMIN
  entry: pselect
  observed: "result: -1 ENOSYS at step 5"
  reason: pselect is not implemented
- case: signals.mask-lets-in.SIGRTMIN+1
  entry: pselect
  observed: "result: -1 ENOSYS at step 5"
  reason: pselect is not implemented
- case: signals.mask-lets-in.SIGRTMAX-3
  entry: pselect
  observed: "result: -1 ENOSYS at step 5"
  reason: pselect is not implemented
- case: signals.mask-lets-in.SIGRTMAX
  entry: pselect
  observed: "result: -1 ENOSYS at step 5"
  reason: pselect is not implemented
- case: signals.mask-lets-in.poll
  entry: pselect
  observed: "result: -1 ENOSYS at step 5"
  reason: pselect is not implemented
- case: signals.mask-lets-in.untimed
  entry: pselect
  observed: "result: -1 ENOSYS at step 5"
  reason: pselect is not implemented
- case: signals.mask-lets-in.no-sets
  entry: pselect
  observed: "result: -1 ENOSYS at step 5"
  reason: pselect is not implemented
- case: signals.mask-lets-in.only-some
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: signals.mask-lets-in.ready-descriptor-wins
  entry: pselect
  observed: "result: -1 ENOSYS at step 5"
  reason: pselect is not implemented
- case: signals.mask-lets-in.queued
  entry: pselect
  observed: "result: -1 ENOSYS at step 5; handled: {SIGRTMIN} at step 7"
  reason: pselect is not implemented
- case: signals.mask-lets-in.ignored
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: signals.mask-keeps-out.timeout
  entry: pselect
  observed: "result: -1 ENOSYS at step 4"
  reason: pselect is not implemented
- case: signals.mask-keeps-out.poll
  entry: pselect
  observed: "result: -1 ENOSYS at step 4"
  reason: pselect is not implemented
- case: signals.mask-keeps-out.full-mask
  entry: pselect
  observed: "result: -1 ENOSYS at step 4"
  reason: pselect is not implemented
- case: signals.mask-in-handler
  entry: pselect
  observed: "result: -1 ENOSYS at step 5"
  reason: pselect is not implemented
- case: signals.mask-not-remembered
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 6, 7"
  reason: pselect is not implemented
- case: signals.race-without-pselect
  entry: pselect
  observed: "result: -1 ENOSYS at step 5, 8"
  reason: pselect is not implemented
- case: signals.mask-lets-in.several
  entry: pselect
  observed: "result: -1 ENOSYS at step 6"
  reason: pselect is not implemented
- case: timeout.zero.idle
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.zero.no-sets
  entry: pselect
  observed: "result: -1 ENOSYS at step 1"
  reason: pselect is not implemented
- case: timeout.ready-at-once.timed
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.ready-at-once.tiny
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.ready-at-once.untimed
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.expires.999ns
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.expires.30us
  entry: select
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.30us
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.expires.400us
  entry: select
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.400us
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.expires.999us
  entry: select
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.999us
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.expires.1ms
  entry: select
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.1ms
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.expires.1499us
  entry: select
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.1499us
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.expires.1999us
  entry: select
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.1999us
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.expires.5ms
  entry: select
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.5ms
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.expires.10900us
  entry: select
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.10900us
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.expires.19999us
  entry: select
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.19999us
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.expires.70ms
  entry: select
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.70ms
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.expires.over-a-second
  entry: select
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.over-a-second
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.sleep.null-sets
  entry: select
  observed: "early: early at step 1"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.sleep.null-sets
  entry: pselect
  observed: "result: -1 ENOSYS at step 1"
  reason: pselect is not implemented
- case: timeout.sleep.under-a-millisecond
  entry: select
  observed: "early: early at step 1"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.sleep.under-a-millisecond
  entry: pselect
  observed: "result: -1 ENOSYS at step 1"
  reason: pselect is not implemented
- case: timeout.sleep.null-sets-with-nfds
  entry: select
  observed: "early: early at step 1"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.sleep.null-sets-with-nfds
  entry: pselect
  observed: "result: -1 ENOSYS at step 1"
  reason: pselect is not implemented
- case: timeout.sleep.empty-sets
  entry: select
  observed: "early: early at step 1"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.sleep.empty-sets
  entry: pselect
  observed: "result: -1 ENOSYS at step 1"
  reason: pselect is not implemented
- case: timeout.expires.many-times
  entry: select
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.many-times
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.left-after-expiry.watching
  entry: select
  observed:
    - "timeout: unchanged at step 2; early: early at step 2"
    - "timeout: unchanged at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.left-after-expiry.watching
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.left-after-expiry.sleeping
  entry: select
  observed: "timeout: unchanged at step 1; early: early at step 1"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.left-after-expiry.sleeping
  entry: pselect
  observed: "result: -1 ENOSYS at step 1"
  reason: pselect is not implemented
- case: timeout.left-after-expiry.brief
  entry: select
  observed:
    - "timeout: unchanged at step 2; early: early at step 2"
    - "timeout: unchanged at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.left-after-expiry.brief
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.left-when-ready
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: The time left is not written back
- case: timeout.left-when-ready
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.left-after-ebadf
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: timeout.reused
  entry: select
  observed: "timeout: unchanged at step 2, 3; early: early at step 2, 3"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.largest-fraction.nsec
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.invalid.negative-seconds
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3"
  reason: pselect is not implemented
- case: timeout.invalid.negative-fraction
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3"
  reason: pselect is not implemented
- case: timeout.invalid.both-negative
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3"
  reason: pselect is not implemented
- case: timeout.invalid.second-less-a-little
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3"
  reason: pselect is not implemented
- case: timeout.invalid.negative-seconds-and-a-fraction
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3"
  reason: pselect is not implemented
- case: timeout.invalid.lowest-seconds
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3"
  reason: pselect is not implemented
- case: timeout.invalid.nsec-a-second
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3"
  reason: pselect is not implemented
- case: timeout.invalid.nsec-a-second-beside-seconds
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3"
  reason: pselect is not implemented
- case: timeout.invalid.nsec-int-max
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3"
  reason: pselect is not implemented
- case: timeout.invalid.nsec-highest
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3"
  reason: pselect is not implemented
- case: timeout.invalid.nsec-lowest
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 3"
  reason: pselect is not implemented
- case: timeout.expires.999ns
  entry: select
  observed: "early: early at step 2"
  reason: "The timeout is ignored, which shows only in runs where a call takes under 1 µs"
  intermittent: true
- case: arguments.mask.unblockable
  entry: pselect
  observed: "result: -1 ENOSYS at step 7"
  reason: pselect is not implemented
- case: errors.ebadf.file.read
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 4"
  reason: pselect is not implemented
- case: errors.ebadf.file.write
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 4"
  reason: pselect is not implemented
- case: errors.ebadf.file.except
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 4"
  reason: pselect is not implemented
- case: handlers.does.interrupted-call
  entry: pselect
  observed: "result: -1 ENOSYS at step 9"
  reason: pselect is not implemented
- case: history.signal.between-calls
  entry: select
  observed:
    - "early: early at step 3, 5"
    - "early: early at step 5"
  reason: "The timeout is ignored: every call is a poll"
- case: history.signal.between-calls
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 5"
  reason: pselect is not implemented
- case: nfds.negative.no-descriptors
  entry: select
  observed: "result: 0 at step 1; early: early at step 1"
  reason: A negative nfds is not refused, and the timeout is ignored
- case: nfds.negative.no-descriptors
  entry: pselect
  observed: "result: -1 ENOSYS at step 1"
  reason: pselect is not implemented
- case: sets.cleared-on-timeout.channel.poll
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: sets.cleared-on-timeout.channel.sleep
  entry: select
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: sets.cleared-on-timeout.channel.sleep
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: sets.count.files
  entry: pselect
  observed: "result: -1 ENOSYS at step 4"
  reason: pselect is not implemented
- case: sets.only-where-asked.no-reader.read
  entry: select
  observed: "read: {} at step 3; early: early at step 3"
  reason: A pipe does not report that its other end has closed, and the timeout is ignored
- case: sets.only-where-asked.no-reader.read
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: sets.only-where-asked.no-reader.write
  entry: pselect
  observed: "result: -1 ENOSYS at step 3"
  reason: pselect is not implemented
- case: timeout.ready-at-once.file
  entry: pselect
  observed: "result: -1 ENOSYS at step 2"
  reason: pselect is not implemented
- case: timeout.sleep.odd-length
  entry: select
  observed: "early: early at step 1"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.sleep.odd-length
  entry: pselect
  observed: "result: -1 ENOSYS at step 1"
  reason: pselect is not implemented
- case: timeout.sleep.under-a-microsecond
  entry: pselect
  observed: "result: -1 ENOSYS at step 1"
  reason: pselect is not implemented
- case: timeout.sleep.over-a-tick
  entry: select
  observed: "early: early at step 1"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.sleep.over-a-tick
  entry: pselect
  observed: "result: -1 ENOSYS at step 1"
  reason: pselect is not implemented
- case: timeout.invalid.sleep.negative-seconds
  entry: pselect
  observed: "result: -1 ENOSYS at step 1"
  reason: pselect is not implemented
- case: timeout.invalid.sleep.negative-fraction
  entry: pselect
  observed: "result: -1 ENOSYS at step 1"
  reason: pselect is not implemented
- case: history.signal.between-calls
  entry: poll
  observed: "early: early at step 3, 5"
  reason: "The timeout is ignored: every call is a poll"
- case: history.failed-with-one-ready.ebadf
  entry: select
  observed: "early: early at step 8"
  reason: "The timeout is ignored: every call is a poll"
- case: history.failed-with-one-ready.ebadf
  entry: pselect
  observed: "result: -1 ENOSYS at step 5, 7, 8"
  reason: pselect is not implemented
- case: poll.not-open.closed.asked
  entry: poll
  observed: "events: {gone: 0} at step 4; early: early at step 4; events: {gone: 0, gone: 0} at step 5"
  reason: POLLNVAL is reported only if it is asked for
- case: poll.not-open.closed.unasked
  entry: poll
  observed: "events: {gone: 0} at step 4; early: early at step 4; events: {gone: 0, gone: 0} at step 5"
  reason: POLLNVAL is reported only if it is asked for
- case: poll.not-open.900
  entry: poll
  observed: "events: {900: 0} at step 1; early: early at step 1"
  reason: POLLNVAL is reported only if it is asked for
- case: poll.not-open.70001
  entry: poll
  observed: "events: {70001: 0} at step 1; early: early at step 1"
  reason: POLLNVAL is reported only if it is asked for
- case: poll.not-open.2147483647
  entry: poll
  observed: "events: {2147483647: 0} at step 1; early: early at step 1"
  reason: POLLNVAL is reported only if it is asked for
- case: poll.cleared.timeout
  entry: poll
  observed: "early: early at step 3"
  reason: "The timeout is ignored: every call is a poll"
- case: poll.events-kept
  entry: poll
  observed: "result: 1 at step 4"
  reason: POLLNVAL is reported only if it is asked for
- case: poll.nfds.shorter
  entry: poll
  observed: "early: early at step 2, 3"
  reason: "The timeout is ignored: every call is a poll"
- case: poll.nfds.limit.above
  entry: poll
  observed: "result: 1 at step 3"
  reason: nfds is not checked against any limit
- case: poll.nfds.limit.zero
  entry: poll
  observed: "result: 1 at step 3"
  reason: nfds is not checked against any limit
- case: poll.nfds.limit.past-usual
  entry: poll
  observed: "result: 1 at step 3"
  reason: nfds is not checked against any limit
- case: poll.nfds.limit.negative
  entry: poll
  observed: "result: 0 at step 3; count: 0 at step 3; subset: {w: OTHER} at step 3"
  reason: nfds is not checked against any limit
- case: poll.memory.null-pointer
  entry: poll
  observed: "result: 0 at step 2; early: early at step 2"
  reason: Address 0 is ordinary memory in WebAssembly
- case: poll.memory.null-unused
  entry: poll
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: events.meaningless.unmaskable
  entry: poll
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: events.meaningless.unknown
  entry: poll
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: events.hang-up.stays
  entry: poll
  observed: "events: {r: IN} at step 4; events: {r: 0} at step 6; early: early at step 6"
  reason: A pipe does not report that its other end has closed, and the timeout is ignored
- case: events.regular-file
  entry: poll
  observed: "events: {it: 0, it: 0} at step 2"
  reason: A file gives POLLIN and POLLOUT without the NORM bits, and the timeout is ignored
- case: ready.file.read.empty
  entry: poll
  observed: "events: {it: IN|OUT} at step 3; events: {it: 0} at step 9, 10; early: early at step 13"
  reason: A file gives POLLIN and POLLOUT without the NORM bits, and the timeout is ignored
- case: ready.file.read.data
  entry: poll
  observed: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11; early: early at step 14"
  reason: A file gives POLLIN and POLLOUT without the NORM bits, and the timeout is ignored
- case: ready.file.write.empty
  entry: poll
  observed: "events: {it: IN|OUT} at step 3; events: {it: 0} at step 9, 10; early: early at step 13"
  reason: A file gives POLLIN and POLLOUT without the NORM bits, and the timeout is ignored
- case: ready.file.write.data
  entry: poll
  observed: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11; early: early at step 14"
  reason: A file gives POLLIN and POLLOUT without the NORM bits, and the timeout is ignored
- case: ready.file.append.empty
  entry: poll
  observed: "events: {it: IN|OUT} at step 3; events: {it: 0} at step 9, 10; early: early at step 13"
  reason: A file gives POLLIN and POLLOUT without the NORM bits, and the timeout is ignored
- case: ready.file.append.data
  entry: poll
  observed: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11; early: early at step 14"
  reason: A file gives POLLIN and POLLOUT without the NORM bits, and the timeout is ignored
- case: ready.file.read-write.empty
  entry: poll
  observed: "events: {it: IN|OUT} at step 3; events: {it: 0} at step 9, 10; early: early at step 13"
  reason: A file gives POLLIN and POLLOUT without the NORM bits, and the timeout is ignored
- case: ready.file.read-write.data
  entry: poll
  observed: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11; early: early at step 14"
  reason: A file gives POLLIN and POLLOUT without the NORM bits, and the timeout is ignored
- case: ready.file.unlinked
  entry: poll
  observed: "events: {it: IN|OUT} at step 3; events: {it: 0} at step 9, 10; early: early at step 13"
  reason: A file gives POLLIN and POLLOUT without the NORM bits, and the timeout is ignored
- case: ready.device.null
  entry: poll
  observed: "events: {it: IN|OUT} at step 2; events: {it: 0} at step 8, 9; early: early at step 12"
  reason: A file gives POLLIN and POLLOUT without the NORM bits, and the timeout is ignored
- case: ready.device.urandom
  entry: poll
  observed: "events: {it: IN|OUT} at step 2; events: {it: 0} at step 8, 9; early: early at step 12"
  reason: A file gives POLLIN and POLLOUT without the NORM bits, and the timeout is ignored
- case: ready.directory
  entry: poll
  observed: "events: {it: IN|OUT} at step 2; events: {it: 0} at step 8, 9; early: early at step 12"
  reason: A file gives POLLIN and POLLOUT without the NORM bits, and the timeout is ignored
- case: ready.device.null-for-writing
  entry: poll
  observed: "events: {it: IN|OUT} at step 2; events: {it: 0} at step 8, 9; early: early at step 12"
  reason: A file gives POLLIN and POLLOUT without the NORM bits, and the timeout is ignored
- case: ready.pipe.read-end.empty
  entry: poll
  observed: "early: early at step 12"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.pipe.read-end.data
  entry: poll
  observed: "early: early at step 13"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.pipe.read-end.drained
  entry: poll
  observed: "early: early at step 14"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.pipe.read-end.writer-gone
  entry: poll
  observed: "events: {it: 0} at step 3, 4, 5, 6, 8, 9, 10, 11, 13; early: early at step 13; result: -1 EAGAIN at step 14"
  reason: A pipe does not report that its other end has closed, and the timeout is ignored
- case: ready.pipe.read-end.writer-gone-with-data
  entry: poll
  observed: "events: {it: IN|RDNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 6, 7, 9, 11, 12, 14; events: {it: RDNORM} at step 10; early: early at step 14"
  reason: A pipe does not report that its other end has closed, and the timeout is ignored
- case: ready.pipe.write-end.empty
  entry: poll
  observed: "early: early at step 12"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.pipe.write-end.data
  entry: poll
  observed: "early: early at step 13"
  reason: "The timeout is ignored: every call is a poll"
- case: ready.pipe.write-end.reader-gone
  entry: poll
  observed: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; early: early at step 13; result: 512 at step 14"
  reason: A pipe does not report that its other end has closed, and the timeout is ignored
- case: sets.only-where-asked.no-reader.read
  entry: poll
  observed: "read: {} at step 3; early: early at step 3"
  reason: A pipe does not report that its other end has closed, and the timeout is ignored
- case: signals.already-pending-stays-blocked
  entry: poll
  observed: "early: early at step 4"
  reason: "The timeout is ignored: every call is a poll"
- case: signals.handled-earlier
  entry: poll
  observed: "early: early at step 3"
  intermittent: true
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.999ns
  entry: poll
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.30us
  entry: poll
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.400us
  entry: poll
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.999us
  entry: poll
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.1ms
  entry: poll
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.1499us
  entry: poll
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.1999us
  entry: poll
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.5ms
  entry: poll
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.10900us
  entry: poll
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.19999us
  entry: poll
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.70ms
  entry: poll
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.over-a-second
  entry: poll
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.sleep.under-a-microsecond
  entry: select
  observed: "early: early at step 1"
  intermittent: true
  reason: "The timeout is ignored: every call is a poll"
- case: timeout.expires.many-times
  entry: poll
  observed: "early: early at step 2"
  reason: "The timeout is ignored: every call is a poll"
