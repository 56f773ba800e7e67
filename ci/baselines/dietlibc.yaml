# Known failures of dietlibc, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: dietlibc
  system: Linux
  libc: dietlibc
  architecture: x86, 64-bit
  entries: [ select, pselect, sys_select, sys_pselect6, poll, ppoll, sys_poll, sys_ppoll, epoll_wait, epoll_pwait, epoll_pwait2, sys_epoll_wait, sys_epoll_pwait, sys_epoll_pwait2 ]
  lacks:
    - RDHUP
    - cancellation
    - close-stream
    - epoll_pwait2
    - fortify
    - handler-flags
    - high-descriptors
    - jump-out-of-call
    - threads
- case: errors.order.descriptor-before-signal
  entry: pselect
  observed: "handled: {SIGUSR1} at step 6; pending: {} at step 6"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: errors.order.nfds-before-signal
  entry: pselect
  observed: "handled: {SIGUSR1} at step 6; pending: {} at step 6"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: errors.order.timeout-before-signal
  entry: pselect
  observed: "handled: {SIGUSR1} at step 6; pending: {} at step 6"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: memory.mask.unmapped
  entry: pselect
  observed: "result: 0 at step 1; mask: not restored at step 1"
  reason: pselect ignores a failure of sigprocmask
- case: signals.mask-lets-in.SIGHUP
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGUSR1
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGPIPE
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGALRM
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGCHLD
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGWINCH
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGRTMIN
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGRTMIN+1
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGRTMAX-3
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.SIGRTMAX
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.poll
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.untimed
  entry: pselect
  observed: "hang: no return at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.no-sets
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.only-some
  entry: pselect
  observed: "result: 0 at step 6"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.ready-descriptor-wins
  entry: pselect
  observed: "handled: {SIGUSR1} at step 5; pending: {} at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.queued
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-in-handler
  entry: pselect
  observed: "result: 0 at step 5"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.race-without-pselect
  entry: pselect
  observed: "result: 0 at step 8"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-lets-in.several
  entry: pselect
  observed: "result: 0 at step 6"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: timeout.invalid.negative-fraction
  entry: pselect
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: pselect turns its timeout into a timeval without checking it
- case: timeout.invalid.second-less-a-little
  entry: pselect
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: pselect turns its timeout into a timeval without checking it
- case: timeout.invalid.nsec-a-second
  entry: pselect
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: pselect turns its timeout into a timeval without checking it
- case: timeout.invalid.nsec-a-second-beside-seconds
  entry: pselect
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: pselect turns its timeout into a timeval without checking it
- case: timeout.invalid.nsec-int-max
  entry: pselect
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: pselect turns its timeout into a timeval without checking it
- case: timeout.invalid.nsec-zero-in-32-bits
  entry: pselect
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: pselect turns its timeout into a timeval without checking it
- case: timeout.invalid.nsec-highest
  entry: pselect
  observed: "result: 1 at step 2; hang: no return at step 3"
  reason: pselect turns its timeout into a timeval without checking it
- case: arguments.mask.unblockable
  entry: pselect
  observed: "result: 0 at step 7"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: handlers.does.interrupted-call
  entry: pselect
  observed: "result: 0 at step 5, 9"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: timeout.invalid.sleep.negative-fraction
  entry: pselect
  observed: "result: 0 at step 1"
  reason: pselect turns its timeout into a timeval without checking it
- case: arguments.mask.unblockable
  entry: ppoll
  observed: "result: -1 EINVAL at step 7"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: arguments.mask.unblockable
  entry: epoll_pwait
  observed: "entry: not implemented at step 7"
  reason: epoll_pwait is declared, but not implemented
- case: handlers.errno-spoilt
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: handlers.does.interrupted-call
  entry: ppoll
  observed: "result: -1 EINVAL at step 9"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: history.old-watch.expired
  entry: ppoll
  observed: "time-left: written to at step 3, 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.old-watch.looked
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.old-watch.ready
  entry: ppoll
  observed: "time-left: written to at step 3, 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.after.ready.same
  entry: ppoll
  observed: "time-left: written to at step 4, 6, 10"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.after.woken.same
  entry: ppoll
  observed: "time-left: written to at step 3, 6, 10"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.after.looked.same
  entry: ppoll
  observed: "time-left: written to at step 4, 8"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.after.expired.same
  entry: ppoll
  observed: "time-left: written to at step 3, 4, 8"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.after.interrupted.same
  entry: ppoll
  observed: "time-left: written to at step 4, 6, 10"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.after.einval.same
  entry: ppoll
  observed: "time-left: written to at step 4, 8"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.released.expired
  entry: ppoll
  observed: "time-left: written to at step 4, 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.released.woken
  entry: ppoll
  observed: "time-left: written to at step 4, 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.released.interrupted
  entry: ppoll
  observed: "time-left: written to at step 4, 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.timeout.ready
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.timeout.woken
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.timeout.interrupted
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.sets.read-then-write
  entry: ppoll
  observed: "time-left: written to at step 3, 4, 8"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.sets.write-then-read
  entry: ppoll
  observed: "time-left: written to at step 3, 4, 8"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.sets.except-then-read
  entry: ppoll
  observed: "time-left: written to at step 3, 4, 8"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.sets.except-then-write
  entry: ppoll
  observed: "time-left: written to at step 3, 4, 8"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.signal.between-calls
  entry: ppoll
  observed: "time-left: written to at step 3, 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.mask.changes
  entry: ppoll
  observed: "result: -1 EINVAL at step 5; blocks: a return before them at step 5; time-left: written to at step 11"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: history.closed-by-stdio
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.again.pipe
  entry: ppoll
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.again.unix
  entry: ppoll
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.again.dgram
  entry: ppoll
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.again.tcp
  entry: ppoll
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.again.udp
  entry: ppoll
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.again.fifo
  entry: ppoll
  observed: "time-left: written to at step 3, 5, 7, 10, 11"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.again.pty
  entry: ppoll
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.again.eventfd
  entry: ppoll
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.again.timerfd
  entry: ppoll
  observed: "time-left: written to at step 2, 4, 6, 9, 10"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.again.epoll
  entry: ppoll
  observed: "time-left: written to at step 3, 5, 7, 10, 11"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: history.again.room
  entry: ppoll
  observed: "time-left: written to at step 3, 5, 7, 10, 11"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.epoll.fires-again.level
  entry: ppoll
  observed: "time-left: written to at step 6, 9"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.epoll.taken.level
  entry: ppoll
  observed: "time-left: written to at step 15, 27"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.epoll.taken.edge
  entry: ppoll
  observed: "time-left: written to at step 15, 27"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.epoll.taken.once
  entry: ppoll
  observed: "time-left: written to at step 15, 27"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.epoll.ready-member-added
  entry: ppoll
  observed: "time-left: written to at step 4, 16"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.epoll.member-deleted
  entry: ppoll
  observed: "time-left: written to at step 16"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.epoll.nested
  entry: ppoll
  observed: "time-left: written to at step 4, 7, 20"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.mounts.mounted
  entry: ppoll
  observed: "time-left: written to at step 4, 16"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pipe.one-page
  entry: ppoll
  observed: "time-left: written to at step 14, 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pipe.enlarged
  entry: ppoll
  observed: "time-left: written to at step 15, 27"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pipe.packets.full
  entry: ppoll
  observed: "time-left: written to at step 16, 17"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.message-queue.states
  entry: ppoll
  observed: "time-left: written to at step 12, 24, 36"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.message-queue.wakes
  entry: ppoll
  observed: "time-left: written to at step 2, 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.setting.SO_RCVTIMEO.full
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.setting.SO_SNDTIMEO.full
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.setting.none-appears
  entry: ppoll
  observed: "time-left: written to at step 2, 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.tcp4.low-water.lowered
  entry: ppoll
  observed: "time-left: written to at step 5, 17"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.tcp4.low-water.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 5, 17"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.unix-stream.low-water.ignored
  entry: ppoll
  observed: "time-left: written to at step 3, 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.udp4.error-queue
  entry: ppoll
  observed: "time-left: written to at step 7, 20, 32"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.udp4.error-queue.exceptional
  entry: ppoll
  observed: "time-left: written to at step 8"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.tcp4.deferred-accept
  entry: ppoll
  observed: "time-left: written to at step 18, 19"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.tcp4.peeked
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.udp4.peeked
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.tcp4.listener-shut
  entry: ppoll
  observed: "time-left: written to at step 4, 16"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.unix-stream.listener-shut
  entry: ppoll
  observed: "time-left: written to at step 4, 16"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.unix-stream.urgent
  entry: ppoll
  observed: "time-left: written to at step 3, 26"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.unix-dgram.receiver-drained
  entry: ppoll
  observed: "time-left: written to at step 6, 18"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.raw.min-0.time-0
  entry: ppoll
  observed: "time-left: written to at step 13, 14, 26, 38"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.raw.min-3.time-5
  entry: ppoll
  observed: "time-left: written to at step 13, 14, 26, 38"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.raw.minimum-lowered
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.raw.minimum-raised
  entry: ppoll
  observed: "time-left: written to at step 4, 16"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.part-of-a-line.made-raw
  entry: ppoll
  observed: "time-left: written to at step 4, 17"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.pty.two-lines
  entry: ppoll
  observed: "time-left: written to at step 3, 15, 27"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.timerfd.periodic
  entry: ppoll
  observed: "time-left: written to at step 3, 5, 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.timerfd.between-periods
  entry: ppoll
  observed: "time-left: written to at step 3, 14, 26"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.timerfd.absolute.realtime
  entry: ppoll
  observed: "time-left: written to at step 13, 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: kinds.timerfd.disarmed
  entry: ppoll
  observed: "time-left: written to at step 3, 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: memory.timeout.at-page-end
  entry: ppoll
  observed: "time-left: written to at step 1"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: memory.mask.unmapped
  entry: ppoll
  observed: "result: -1 EINVAL at step 1"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: memory.mask.read-only
  entry: ppoll
  observed: "result: -1 EINVAL at step 2"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: poll.negative.minus-one
  entry: ppoll
  observed: "time-left: written to at step 2, 3, 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.negative.minus-two
  entry: ppoll
  observed: "time-left: written to at step 2, 3, 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.negative.lowest
  entry: ppoll
  observed: "time-left: written to at step 2, 3, 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.negative.complement
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.not-open.closed.asked
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.not-open.closed.unasked
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.not-open.900
  entry: ppoll
  observed: "time-left: written to at step 1"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.not-open.70001
  entry: ppoll
  observed: "time-left: written to at step 1"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.not-open.2147483647
  entry: ppoll
  observed: "time-left: written to at step 1"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.repeated.same
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.repeated.first
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.repeated.last
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.repeated.different
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.repeated.woken.first
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.repeated.woken.second
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.repeated.woken.both
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.count.entries-not-bits
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.cleared.timeout
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.cleared.eintr
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.nfds.shorter
  entry: ppoll
  observed: "time-left: written to at step 2, 3, 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.memory.null-pointer
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.memory.null-unused
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.memory.bad-unused
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.memory.unmapped
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.memory.straddling
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.memory.read-only
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.memory.before-guard
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: poll.memory.across-pages
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.meaningless.unmaskable
  entry: ppoll
  observed: "time-left: written to at step 2, 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.meaningless.unknown
  entry: ppoll
  observed: "time-left: written to at step 2, 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.together
  entry: ppoll
  observed: "time-left: written to at step 9"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.hang-up.stays
  entry: ppoll
  observed: "time-left: written to at step 4, 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.error.stays
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.regular-file
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.connected
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.scale.one-of-many.1139
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.scale.all-of-300
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.pipe.RDNORM
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.unix.RDNORM
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.tcp.RDNORM
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.udp.RDNORM
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.pty.RDNORM
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.pipe.WRNORM
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.unix.WRNORM
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.unix.WRBAND
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.tcp-shut.unasked
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.udp-refused.unasked
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.not.data
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: events.wakes.not.half-shut
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.calls-in-both
  entry: ppoll
  observed: "time-left: written to at step 2, 4, 5, 8"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.child-closes
  entry: ppoll
  observed: "time-left: written to at step 3, 6, 8"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.child-watches-other
  entry: ppoll
  observed: "time-left: written to at step 3, 5, 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.child-changes-set
  entry: ppoll
  observed: "time-left: written to at step 3, 5, 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.child-reuses-number
  entry: ppoll
  observed: "time-left: written to at step 3, 6, 8"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.same-number
  entry: ppoll
  observed: "time-left: written to at step 2, 7, 8"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: processes.fork.both-asleep
  entry: ppoll
  observed: "time-left: written to at step 2, 3, 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: processes.other-holder.takes-data
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: processes.other-holder.sets-nonblocking
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: processes.background.plain
  entry: ppoll
  observed: "time-left: written to at step 7, 8"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: processes.background.tostop
  entry: ppoll
  observed: "time-left: written to at step 7, 8"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: processes.keyboard.SIGINT
  entry: ppoll
  observed: "result: -1 EINVAL at step 10; blocks: a return before them at step 10"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: processes.keyboard.SIGTSTP
  entry: ppoll
  observed: "result: -1 EINVAL at step 10; blocks: a return before them at step 10"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: ready.unix-stream.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.peer-closed
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.peer-closed
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.peer-closed
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.peer-closed
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.peer-closed-after-data
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.peer-closed-after-data
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.peer-closed-after-data
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.peer-closed-after-data
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.peer-shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.peer-shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.peer-shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.peer-shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.peer-shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.peer-shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.peer-shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.peer-shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.shut-and-peer-closed
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.shut-and-peer-closed
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.shut-and-peer-closed
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.shut-and-peer-closed
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.empty-datagram
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.empty-datagram
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.empty-datagram
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.second-datagram
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.second-datagram
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.second-datagram
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.peer-closed
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.peer-closed
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.peer-closed
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.peer-shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.shut-for-reading
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.shut
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.eventfd.zero
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.eventfd.counted
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.eventfd.at-maximum
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.eventfd.read
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.eventfd.semaphore
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.timerfd.unarmed
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.timerfd.running
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.timerfd.expired
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.timerfd.read
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.timerfd.rearmed
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.signalfd.idle
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.signalfd.pending
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.signalfd.other-signal
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.signalfd.read
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.inotify.idle
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.inotify.event
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.inotify.read
  entry: ppoll
  observed: "time-left: written to at step 16"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pidfd.running
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pidfd.exited
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pidfd.reaped
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.epoll.idle
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.epoll.readable-member
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.epoll.member-drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.epoll.writable-member
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.read.empty
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.read.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.write.empty
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.write.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.append.empty
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.append.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.read-write.empty
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.read-write.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.offset-kept
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.file.unlinked
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.device.null
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.device.zero
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.device.urandom
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.directory
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.proc.system
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.proc.sysctl
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.proc.process
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.device.null-for-writing
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.device.full
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.memfd
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.empty
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.data
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.full
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.drained
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.empty
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.full
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.writer-gone
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.writer-gone-with-data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.writer-gone
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.writer-gone-with-data
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.read-end.one-writer-left
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-end.one-writer-left
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.empty
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.data
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.drained
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.empty
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.drained
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.full
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.full
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.less-than-a-page-free
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.less-than-a-page-free
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.a-page-free
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.a-page-free
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.reader-gone
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pipe.write-end.full-and-reader-gone
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.reader-gone
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.write-end.full-and-reader-gone
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.never-had-a-writer
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.writer-returned
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-write.empty
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-write.fed
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.fifo.read-write.full
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.urgent
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.urgent
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.urgent-read
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.urgent-read
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.past-the-mark
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.past-the-mark
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.reset
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.reset
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.reset-and-error-read
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.reset-and-error-read
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.below-low-water
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.below-low-water
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.at-low-water
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.at-low-water
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.full
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.full
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.full-and-shut
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.full-and-shut
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.full-and-reset
  entry: ppoll
  observed: "time-left: written to at step 16"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.full-and-reset
  entry: ppoll
  observed: "time-left: written to at step 16"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.part-of-a-line
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.raw-idle
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.restarted
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.line
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.end-of-file
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.line-read
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.flushed
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.raw-byte
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.raw-at-minimum
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.raw-below-minimum
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.stopped
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.full
  entry: ppoll
  observed: "time-left: written to at step 16"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.slave.hung-up
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.master.idle
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.master.one-slave-left
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.master.output
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.master.echo
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.master.slave-closed
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.packet.idle
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.packet.status-read
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.pty.packet.output
  entry: ppoll
  observed: "time-left: written to at step 15"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.unconnected
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.unconnected
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.unconnected
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.unconnected
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.listening
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.listening
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.listening
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.listening
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.request-waiting
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.request-waiting
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.request-waiting
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.request-waiting
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.request-accepted
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.request-accepted
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.request-accepted
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.request-accepted
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.client-closed-before-accept
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.client-closed-before-accept
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.client-closed-before-accept
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.client-closed-before-accept
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.connected
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.connected
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.connecting
  entry: ppoll
  observed: "time-left: written to at step 30"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.connecting
  entry: ppoll
  observed: "time-left: written to at step 30"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.refused
  entry: ppoll
  observed: "time-left: written to at step 21"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.refused
  entry: ppoll
  observed: "time-left: written to at step 21"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp4.refused-and-error-read
  entry: ppoll
  observed: "time-left: written to at step 22"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.tcp6.refused-and-error-read
  entry: ppoll
  observed: "time-left: written to at step 22"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.fresh
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.fresh
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.fresh
  entry: ppoll
  observed: "time-left: written to at step 12"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.bound
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.bound
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.bound
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.bound-with-datagram
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.bound-with-datagram
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.bound-with-datagram
  entry: ppoll
  observed: "time-left: written to at step 17"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.refused
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.refused
  entry: ppoll
  observed: "time-left: written to at step 18"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp4.refused-and-error-read
  entry: ppoll
  observed: "time-left: written to at step 19"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.udp6.refused-and-error-read
  entry: ppoll
  observed: "time-left: written to at step 19"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.receiver-full
  entry: ppoll
  observed: "time-left: written to at step 16"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.full
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.full
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.full
  entry: ppoll
  observed: "time-left: written to at step 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.full-then-drained
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.full-then-drained
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.full-then-drained
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.ancillary-data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.ancillary-data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-dgram.ancillary-data
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.reset
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.reset
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-stream.full-and-peer-closed
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: ready.unix-seqpacket.full-and-peer-closed
  entry: ppoll
  observed: "time-left: written to at step 14"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: sets.asked-again
  entry: ppoll
  observed: "time-left: written to at step 4, 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: sets.earlier-call-forgotten
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: sets.call-after-fork
  entry: ppoll
  observed: "time-left: written to at step 3, 4, 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.no-reader.read
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.no-reader.write
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.hang-up.read
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.hang-up.write
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.reset.read
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: sets.only-where-asked.reset.write
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGHUP
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGUSR1
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGPIPE
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGALRM
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGCHLD
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGCONT
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGURG
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGWINCH
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGRTMIN
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.SIGRTMAX
  entry: ppoll
  observed: "time-left: written to at step 5, 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.interrupts.from-another-process
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.restart.timed
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.restart.masked
  entry: ppoll
  observed: "result: -1 EINVAL at step 3; blocks: a return before them at step 3"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.no-handler.ignored
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.no-handler.SIGCHLD
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.no-handler.SIGURG
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.no-handler.SIGCONT
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.no-handler.blocked
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.already-pending-stays-blocked
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.handled-earlier
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.stop-and-continue.full-mask
  entry: ppoll
  observed: "result: -1 EINVAL at step 2; blocks: a return before them at step 2"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.stop-and-continue.keeps-deadline
  entry: ppoll
  observed: "time-left: written to at step 1"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.fatal.SIGKILL
  entry: ppoll
  observed: "result: -1 EINVAL at step 1; blocks: a return before them at step 1; crash: killed by SIGKILL at step 1"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.call-from-handler
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.timer.alarm
  entry: ppoll
  observed: "time-left: written to at step 4, 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.timer.setitimer
  entry: ppoll
  observed: "time-left: written to at step 4, 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.timer.fires
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.nothing-left-behind
  entry: ppoll
  observed: "time-left: written to at step 6, 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: signals.mask-restored.same.ready
  entry: ppoll
  observed: "result: -1 EINVAL at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.same.poll
  entry: ppoll
  observed: "result: -1 EINVAL at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.same.timeout
  entry: ppoll
  observed: "result: -1 EINVAL at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.same.woken
  entry: ppoll
  observed: "result: -1 EINVAL at step 6; blocks: a return before them at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.same.eintr
  entry: ppoll
  observed: "result: -1 EINVAL at step 6; blocks: a return before them at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.wider.ready
  entry: ppoll
  observed: "result: -1 EINVAL at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.wider.poll
  entry: ppoll
  observed: "result: -1 EINVAL at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.wider.timeout
  entry: ppoll
  observed: "result: -1 EINVAL at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.wider.woken
  entry: ppoll
  observed: "result: -1 EINVAL at step 6; blocks: a return before them at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.wider.eintr
  entry: ppoll
  observed: "result: -1 EINVAL at step 6; blocks: a return before them at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.narrower.ready
  entry: ppoll
  observed: "result: -1 EINVAL at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.narrower.poll
  entry: ppoll
  observed: "result: -1 EINVAL at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.narrower.timeout
  entry: ppoll
  observed: "result: -1 EINVAL at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.narrower.woken
  entry: ppoll
  observed: "result: -1 EINVAL at step 6; blocks: a return before them at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.narrower.eintr
  entry: ppoll
  observed: "result: -1 EINVAL at step 6; blocks: a return before them at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.disjoint.ready
  entry: ppoll
  observed: "result: -1 EINVAL at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.disjoint.poll
  entry: ppoll
  observed: "result: -1 EINVAL at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.disjoint.timeout
  entry: ppoll
  observed: "result: -1 EINVAL at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.disjoint.woken
  entry: ppoll
  observed: "result: -1 EINVAL at step 6; blocks: a return before them at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.disjoint.eintr
  entry: ppoll
  observed: "result: -1 EINVAL at step 6; blocks: a return before them at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.empty.ready
  entry: ppoll
  observed: "result: -1 EINVAL at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.empty.poll
  entry: ppoll
  observed: "result: -1 EINVAL at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.empty.timeout
  entry: ppoll
  observed: "result: -1 EINVAL at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.empty.woken
  entry: ppoll
  observed: "result: -1 EINVAL at step 6; blocks: a return before them at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.empty.eintr
  entry: ppoll
  observed: "result: -1 EINVAL at step 6; blocks: a return before them at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-restored.none-blocked
  entry: ppoll
  observed: "result: -1 EINVAL at step 1"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.SIGHUP
  entry: ppoll
  observed: "result: -1 EINVAL at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.SIGUSR1
  entry: ppoll
  observed: "result: -1 EINVAL at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.SIGPIPE
  entry: ppoll
  observed: "result: -1 EINVAL at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.SIGALRM
  entry: ppoll
  observed: "result: -1 EINVAL at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.SIGCHLD
  entry: ppoll
  observed: "result: -1 EINVAL at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.SIGWINCH
  entry: ppoll
  observed: "result: -1 EINVAL at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.SIGRTMIN
  entry: ppoll
  observed: "result: -1 EINVAL at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.SIGRTMIN+1
  entry: ppoll
  observed: "result: -1 EINVAL at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.SIGRTMAX-3
  entry: ppoll
  observed: "result: -1 EINVAL at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.SIGRTMAX
  entry: ppoll
  observed: "result: -1 EINVAL at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-defers.SIGHUP
  entry: ppoll
  observed: "result: -1 EINVAL at step 5; blocks: a return before them at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-defers.SIGUSR1
  entry: ppoll
  observed: "result: -1 EINVAL at step 5; blocks: a return before them at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-defers.SIGPIPE
  entry: ppoll
  observed: "result: -1 EINVAL at step 5; blocks: a return before them at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-defers.SIGALRM
  entry: ppoll
  observed: "result: -1 EINVAL at step 5; blocks: a return before them at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-defers.SIGCHLD
  entry: ppoll
  observed: "result: -1 EINVAL at step 5; blocks: a return before them at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-defers.SIGWINCH
  entry: ppoll
  observed: "result: -1 EINVAL at step 5; blocks: a return before them at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-defers.SIGRTMIN
  entry: ppoll
  observed: "result: -1 EINVAL at step 5; blocks: a return before them at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-defers.SIGRTMIN+1
  entry: ppoll
  observed: "result: -1 EINVAL at step 5; blocks: a return before them at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-defers.SIGRTMAX-3
  entry: ppoll
  observed: "result: -1 EINVAL at step 5; blocks: a return before them at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-defers.SIGRTMAX
  entry: ppoll
  observed: "result: -1 EINVAL at step 5; blocks: a return before them at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.poll
  entry: ppoll
  observed: "result: -1 EINVAL at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.untimed
  entry: ppoll
  observed: "result: -1 EINVAL at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.no-sets
  entry: ppoll
  observed: "result: -1 EINVAL at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.during-wait
  entry: ppoll
  observed: "result: -1 EINVAL at step 4; blocks: a return before them at step 4"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.only-some
  entry: ppoll
  observed: "result: -1 EINVAL at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.ready-descriptor-wins
  entry: ppoll
  observed: "result: -1 EINVAL at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.queued
  entry: ppoll
  observed: "result: -1 EINVAL at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.ignored
  entry: ppoll
  observed: "result: -1 EINVAL at step 3"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.fatal
  entry: ppoll
  observed: "result: -1 EINVAL at step 3"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-keeps-out.timeout
  entry: ppoll
  observed: "result: -1 EINVAL at step 4"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-keeps-out.poll
  entry: ppoll
  observed: "result: -1 EINVAL at step 4"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-keeps-out.full-mask
  entry: ppoll
  observed: "result: -1 EINVAL at step 4"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-defers.until-timeout
  entry: ppoll
  observed: "result: -1 EINVAL at step 2; blocks: a return before them at step 2"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-in-handler
  entry: ppoll
  observed: "result: -1 EINVAL at step 5"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-not-remembered
  entry: ppoll
  observed: "result: -1 EINVAL at step 3, 7; time-left: written to at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.race-without-pselect
  entry: ppoll
  observed: "time-left: written to at step 5; result: -1 EINVAL at step 8"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-defers.untimed
  entry: ppoll
  observed: "result: -1 EINVAL at step 3; blocks: a return before them at step 3"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-lets-in.several
  entry: ppoll
  observed: "result: -1 EINVAL at step 6"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: signals.mask-and-nothing-to-watch.empty-sets
  entry: pselect
  observed: "result: 0 at step 6"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-and-nothing-to-watch.null-sets
  entry: pselect
  observed: "result: 0 at step 6"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: signals.mask-and-nothing-to-watch.zero-nfds
  entry: pselect
  observed: "result: 0 at step 6"
  reason: pselect is sigprocmask and then select, so it is not atomic
- case: timeout.ready-at-once.timed
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.ready-at-once.tiny
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.ready-at-once.file
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.999ns
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.30us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.400us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.999us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.1ms
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.1499us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.1999us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.5ms
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.10900us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.19999us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.70ms
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.over-a-second
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.sleep.interrupted
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.wakes-promptly.timed
  entry: ppoll
  observed: "time-left: written to at step 4, 6, 9, 13"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.wakes-promptly.without-signals
  entry: ppoll
  observed: "time-left: written to at step 2, 5, 9"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.asleep.idle
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.with-every-set
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.expires.many-times
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.forgotten.after-signal
  entry: ppoll
  observed: "time-left: written to at step 2, 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.forgotten.after-ready
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-expiry.watching
  entry: ppoll
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-expiry.sleeping
  entry: ppoll
  observed: "timeout: reduced at step 1; time-left: written to at step 1"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-expiry.brief
  entry: ppoll
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-waking.whole-seconds
  entry: ppoll
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-waking.fraction
  entry: ppoll
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-waking.no-borrow
  entry: ppoll
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-waking.a-year
  entry: ppoll
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-when-ready
  entry: ppoll
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-signal
  entry: ppoll
  observed: "timeout: reduced at step 3; time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-after-interrupted-sleep
  entry: ppoll
  observed: "timeout: reduced at step 2; time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.left-with-mask
  entry: ppoll
  observed: "result: -1 EINVAL at step 3; blocks: a return before them at step 3"
  reason: ppoll passes no size for the mask, so the kernel refuses any mask
- case: timeout.long.one-second
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p31-ns
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p32-ns
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p16-ms
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p31-us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p32-us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p15-s
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p16-s
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p31-ms
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.31-days
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p32-ms
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.over-1e8-s
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.int-max-s
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p31-s
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p32-s
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p63-ns
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p64-ns
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p63-us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p64-us
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.2p64-ms
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.largest
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.long.largest-and-a-fraction
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: timeout.largest-fraction.nsec
  entry: ppoll
  observed: "time-left: written to at step 2"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.eventfd.counted.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.eventfd.counted.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.eventfd.room.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.eventfd.room.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.timerfd.expired.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.timerfd.expired.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.signalfd.signal.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.signalfd.signal.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.inotify.modified.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.inotify.modified.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.epoll.member.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.epoll.member.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.unix-stream.data
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.unix-stream.room
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.unix-stream.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp4.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp6.shut-for-writing
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.unix-seqpacket.data
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp4.data
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp6.data
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.udp4.data
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.udp6.data
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp4.urgent
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp4.below-low-water
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.tcp4.request
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.udp6.sent
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pipe.data
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pipe.empty-write
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pipe.room
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pipe.one-byte-of-room
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.file.written
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pty.part-of-a-line
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pty.below-minimum
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.pty.flush-outside-packet-mode
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.eventfd.counted
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.timerfd.expired
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.signalfd.other-signal
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.inotify.event
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.not.epoll.member
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.pipe.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.pipe.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.pipe.room.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.pipe.room.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.fifo.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.fifo.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.fifo.room.blocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.fifo.room.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.splice.into-socket
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.splice.into-pipe
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.data.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.data.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.data-again.blocking
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.data-again.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.data-again.blocking
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.data-again.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.data-again.blocking
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.data-again.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.data-again.blocking
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.data-again.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3, 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.first-datagram.blocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.first-datagram.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.first-datagram.blocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.first-datagram.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.empty-datagram.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.empty-datagram.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.empty-datagram.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.empty-datagram.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.shut-for-reading.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.shut-for-reading.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.shut-for-reading.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.shut-for-reading.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.shut-for-reading.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.shut-for-reading.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.shut-for-reading.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.shut-for-reading.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.shut-for-reading.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.shut-for-reading.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.shut-for-reading.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.shut-for-reading.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.shut-for-reading.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.shut-for-reading.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.peer-shut-for-writing.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.peer-shut-for-writing.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.peer-shut-for-writing.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.peer-shut-for-writing.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.peer-shut-for-writing.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.peer-shut-for-writing.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.peer-shut-for-writing.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.peer-shut-for-writing.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.request.blocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.request.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.request.blocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.request.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.request.blocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.request.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.request.blocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.request.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.room.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-stream.room.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.room.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-seqpacket.room.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.room.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.unix-dgram.room.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.refused.blocking
  entry: ppoll
  observed: "time-left: written to at step 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp4.refused.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.refused.blocking
  entry: ppoll
  observed: "time-left: written to at step 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.udp6.refused.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 7"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.shared-over-fork.unix-stream
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.shared-over-fork.tcp4
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.shared-over-fork.udp4
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.all-sets.data
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.all-sets.room
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.urgent.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.urgent.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.urgent.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.urgent.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.room.blocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.room.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.room.blocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.room.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.shut-while-full.blocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.shut-while-full.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.shut-while-full.blocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.shut-while-full.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 5"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.low-water.blocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp4.low-water.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.low-water.blocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.tcp6.low-water.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 6"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.line.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.line.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.raw-byte.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.raw-byte.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.restarted.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.restarted.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.output.blocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.output.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 3"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.packet-status.blocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
- case: wake.pty.packet-status.nonblocking
  entry: ppoll
  observed: "time-left: written to at step 4"
  reason: ppoll hands its const timeout to the kernel, which writes the time left to it
