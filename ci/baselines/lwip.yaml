# Known failures of lwip, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: lwip
  libc: lwIP
  architecture: unidentified, 64-bit
  entries: [ select, pselect, poll, ppoll, epoll_wait, epoll_pwait, epoll_pwait2 ]
  lacks:
    - RDHUP
    - a <sys/select.h> that a compiler with __typeof__ can check
    - a descriptor table that is seen to be small
    - a pending socket error
    - cancellation
    - connection-resets
    - cpu-clock
    - dup
    - epoll
    - eventfd
    - fifos
    - files
    - fork
    - fortify
    - linux
    - memfd
    - memory-protection
    - option IP_RECVERR (ENOPROTOOPT)
    - option SO_RCVLOWAT (ENOPROTOOPT)
    - option SO_SNDBUF (ENOPROTOOPT)
    - option TCP_DEFER_ACCEPT (ENOPROTOOPT)
    - pidfd
    - pipes
    - ppoll
    - proc
    - pselect
    - ptys
    - rlimit
    - shutdown (ENOTCONN)
    - shutdown (EOPNOTSUPP)
    - signals
    - timerfd
    - unix-sockets
    - urgent-data
- case: errors.ebadf.read.poll
  entry: select
  observed: "result: 1 at step 3"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: errors.ebadf.read.timed
  entry: select
  observed: "result: 1 at step 3"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: errors.ebadf.read.untimed
  entry: select
  observed: "result: 1 at step 3"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: errors.ebadf.write.poll
  entry: select
  observed: "result: 1 at step 3"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: errors.ebadf.write.timed
  entry: select
  observed: "result: 1 at step 3"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: errors.ebadf.write.untimed
  entry: select
  observed: "result: 1 at step 3"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: errors.ebadf.except.poll
  entry: select
  observed: "result: 1 at step 3"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: errors.ebadf.except.timed
  entry: select
  observed: "result: 1 at step 3"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: errors.ebadf.except.untimed
  entry: select
  observed: "result: 1 at step 3"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: errors.ebadf.beside-ready.read
  entry: select
  observed: "result: 3 at step 6"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: errors.ebadf.beside-ready.write
  entry: select
  observed: "result: 3 at step 6"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: errors.ebadf.beside-ready.except
  entry: select
  observed: "result: 3 at step 6"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: errors.unopened.inside-table
  entry: select
  observed: "result: 0 at step 2"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: errors.order.timeout-before-descriptor
  entry: select
  observed: "result: 1 at step 3"
  reason: The timeout is not checked, and a negative one waits 1 ms
- case: nfds.zero
  entry: select
  observed: "write: {} at step 2"
  reason: Each set is replaced whole, so bits at or above nfds are cleared
- case: nfds.above-setsize.FD_SETSIZE+1
  entry: select
  observed: "result: -1 EINVAL at step 2"
  reason: An nfds above FD_SETSIZE is refused, as POSIX asks
- case: nfds.above-setsize.FD_SETSIZE+64512
  entry: select
  observed: "result: -1 EINVAL at step 2"
  reason: An nfds above FD_SETSIZE is refused, as POSIX asks
- case: nfds.above-setsize.no-sets
  entry: select
  observed: "result: -1 EINVAL at step 1"
  reason: An nfds above FD_SETSIZE is refused, as POSIX asks
- case: ready.tcp4.shut-for-writing
  entry: select
  observed: "result: -1 ENOTCONN at step 14"
  reason: A transfer in a direction that is shut gives ENOTCONN
- case: ready.tcp6.shut-for-writing
  entry: select
  observed: "result: -1 ENOTCONN at step 14"
  reason: A transfer in a direction that is shut gives ENOTCONN
- case: ready.tcp4.shut-for-reading
  entry: select
  observed: "result: -1 ENOTCONN at step 14"
  reason: A transfer in a direction that is shut gives ENOTCONN
- case: ready.tcp6.shut-for-reading
  entry: select
  observed: "result: -1 ENOTCONN at step 14"
  reason: A transfer in a direction that is shut gives ENOTCONN
- case: ready.tcp4.shut
  entry: select
  observed: "except: {it} at step 3, 6, 8, 11, 13; result: -1 ENOTCONN at step 14, 15"
  reason: A connection that is shut in both directions is exceptional
- case: ready.tcp6.shut
  entry: select
  observed: "except: {it} at step 3, 6, 8, 11, 13; result: -1 ENOTCONN at step 14, 15"
  reason: A connection that is shut in both directions is exceptional
- case: ready.tcp4.shut-and-peer-closed
  entry: select
  observed: "except: {it} at step 5, 8, 10, 13, 15; result: -1 ENOTCONN at step 16"
  reason: A connection that is shut in both directions is exceptional
- case: ready.tcp6.shut-and-peer-closed
  entry: select
  observed: "except: {it} at step 5, 8, 10, 13, 15; result: -1 ENOTCONN at step 16"
  reason: A connection that is shut in both directions is exceptional
- case: ready.tcp4.unconnected
  entry: select
  observed: "read: {} at step 2, 3, 7, 8; write: {} at step 2, 4, 7, 9"
  reason: An unconnected TCP socket is neither readable nor writable
- case: ready.tcp6.unconnected
  entry: select
  observed: "read: {} at step 2, 3, 7, 8; write: {} at step 2, 4, 7, 9"
  reason: An unconnected TCP socket is neither readable nor writable
- case: ready.tcp4.refused
  entry: select
  observed: "except: {it} at step 11, 14, 16, 19, 21; result: -1 ECONNRESET at step 22"
  reason: A refused connect is exceptional, and its error is ECONNRESET
- case: ready.tcp6.refused
  entry: select
  observed: "except: {it} at step 11, 14, 16, 19, 21; result: -1 ECONNRESET at step 22"
  reason: A refused connect is exceptional, and its error is ECONNRESET
- case: ready.tcp4.refused-and-error-read
  entry: select
  observed: "result: -1 ECONNRESET at step 11; except: {it} at step 12, 15, 17, 20, 22"
  reason: A refused connect is exceptional, and its error is ECONNRESET
- case: ready.tcp6.refused-and-error-read
  entry: select
  observed: "result: -1 ECONNRESET at step 11; except: {it} at step 12, 15, 17, 20, 22"
  reason: A refused connect is exceptional, and its error is ECONNRESET
- case: ready.udp4.refused
  entry: select
  observed: "read: {} at step 8, 9, 13, 14; result: 0 at step 19"
  reason: ICMP errors are dropped, so a UDP socket never has a pending error
- case: ready.udp6.refused
  entry: select
  observed: "read: {} at step 8, 9, 13, 14; result: 0 at step 19"
  reason: ICMP errors are dropped, so a UDP socket never has a pending error
- case: ready.udp4.refused-and-error-read
  entry: select
  observed: "result: 0 at step 8"
  reason: ICMP errors are dropped, so a UDP socket never has a pending error
- case: ready.udp6.refused-and-error-read
  entry: select
  observed: "result: 0 at step 8"
  reason: ICMP errors are dropped, so a UDP socket never has a pending error
- case: sets.works-after-failure
  entry: select
  observed: "result: 2 at step 4"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: threads.close.does-not-wake
  entry: select
  observed: "read: {it} at step 3"
  reason: Closing a socket raises all its events, which ends the wait
- case: timeout.expires.1499us
  entry: select
  observed: "early: early at step 2"
  intermittent: true
  reason: The timeout is rounded to the nearest millisecond, and not up
- case: timeout.sleep.odd-length
  entry: select
  observed: "early: early at step 1"
  intermittent: true
  reason: The timeout is rounded to the nearest millisecond, and not up
- case: timeout.left-after-expiry.watching
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: The time left is not written back
- case: timeout.left-after-expiry.sleeping
  entry: select
  observed: "timeout: unchanged at step 1"
  reason: The time left is not written back
- case: timeout.left-after-expiry.brief
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: The time left is not written back
- case: timeout.left-after-waking.whole-seconds
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: The time left is not written back
- case: timeout.left-after-waking.fraction
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: The time left is not written back
- case: timeout.left-after-waking.no-borrow
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: The time left is not written back
- case: timeout.left-after-waking.a-year
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: The time left is not written back
- case: timeout.left-when-ready
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: The time left is not written back
- case: timeout.left-after-ebadf
  entry: select
  observed: "result: 1 at step 3"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: timeout.reused
  entry: select
  observed: "timeout: unchanged at step 2, 3"
  reason: The time left is not written back
- case: timeout.long.2p64-ms
  entry: select
  observed: "read: {} at step 2; early: early at step 2"
  reason: The timeout is turned into 32 bits of milliseconds, and overflows
- case: timeout.long.largest
  entry: select
  observed: "read: {} at step 2; early: early at step 2"
  reason: The timeout is turned into 32 bits of milliseconds, and overflows
- case: timeout.long.largest-and-a-fraction
  entry: select
  observed: "read: {} at step 2; early: early at step 2"
  reason: The timeout is turned into 32 bits of milliseconds, and overflows
- case: timeout.invalid.negative-seconds
  entry: select
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: The timeout is not checked, and a negative one waits 1 ms
- case: timeout.invalid.negative-fraction
  entry: select
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: The timeout is not checked, and a negative one waits 1 ms
- case: timeout.invalid.both-negative
  entry: select
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: The timeout is not checked, and a negative one waits 1 ms
- case: timeout.invalid.second-less-a-little
  entry: select
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: The timeout is not checked, and a negative one waits 1 ms
- case: timeout.invalid.negative-seconds-and-a-fraction
  entry: select
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: The timeout is not checked, and a negative one waits 1 ms
- case: timeout.invalid.lowest-seconds
  entry: select
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: The timeout is not checked, and a negative one waits 1 ms
- case: timeout.invalid.seconds-zero-in-32-bits
  entry: select
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: The timeout is not checked, and a negative one waits 1 ms
- case: timeout.invalid.usec-minus-a-second
  entry: select
  observed: "result: 1 at step 2; result: 0 at step 3"
  reason: The timeout is not checked, and a negative one waits 1 ms
- case: timeout.invalid.sleep.negative-seconds
  entry: select
  observed: "result: 0 at step 1"
  reason: The timeout is not checked, and a negative one waits 1 ms
- case: timeout.invalid.sleep.negative-fraction
  entry: select
  observed: "result: 0 at step 1"
  reason: The timeout is not checked, and a negative one waits 1 ms
- case: wake.udp4.refused.blocking
  entry: select
  observed: "read: {} at step 7"
  reason: ICMP errors are dropped, so a UDP socket never has a pending error
- case: wake.udp4.refused.nonblocking
  entry: select
  observed: "read: {} at step 7"
  reason: ICMP errors are dropped, so a UDP socket never has a pending error
- case: wake.udp6.refused.blocking
  entry: select
  observed: "read: {} at step 7"
  reason: ICMP errors are dropped, so a UDP socket never has a pending error
- case: wake.udp6.refused.nonblocking
  entry: select
  observed: "read: {} at step 7"
  reason: ICMP errors are dropped, so a UDP socket never has a pending error
- case: endurance.calls.brief
  entry: select
  observed: "result: 1 at step 7"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: history.after.einval.same
  entry: select
  observed: "result: 0 at step 3"
  reason: The timeout is not checked, and a negative one waits 1 ms
- case: history.after.einval.dropped
  entry: select
  observed: "result: 0 at step 3"
  reason: The timeout is not checked, and a negative one waits 1 ms
- case: races.taken.brief
  entry: select
  observed: "early: early at step 3"
  intermittent: true
  reason: A call that is woken and then finds nothing returns 0, and does not wait again
- case: history.failed-with-one-ready.ebadf
  entry: select
  observed: "result: 2 at step 5"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: kinds.tcp4.peeked
  entry: poll
  observed: "events: {it: IN|OUT} at step 5; events: {it: 0} at step 11, 12"
  reason: The NORM bits are defined, but never reported
- case: kinds.udp4.peeked
  entry: poll
  observed: "events: {it: IN|OUT} at step 5; events: {it: 0} at step 11, 12, 13"
  reason: The NORM bits are defined, but never reported
- case: poll.not-open.closed.asked
  entry: poll
  observed: "events: {gone: IN|OUT|ERR} at step 4; events: {gone: IN|OUT|ERR, gone: IN|OUT|ERR} at step 5"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: poll.not-open.closed.unasked
  entry: poll
  observed: "events: {gone: ERR} at step 4; events: {gone: ERR, gone: ERR} at step 5"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: poll.not-open.900
  entry: poll
  observed: "result: -1 EDOM at step 1; errno: left as it was at step 1"
  reason: A number outside the socket table makes poll fail, with no errno
- case: poll.not-open.70001
  entry: poll
  observed: "result: -1 EDOM at step 1; errno: left as it was at step 1"
  reason: A number outside the socket table makes poll fail, with no errno
- case: poll.not-open.2147483647
  entry: poll
  observed: "result: -1 EDOM at step 1; errno: left as it was at step 1"
  reason: A number outside the socket table makes poll fail, with no errno
- case: poll.not-open.closed-meanwhile
  entry: poll
  observed: "events: {it: IN|ERR} at step 3"
  reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
- case: poll.count.entries-not-bits
  entry: poll
  observed: "events: {it: IN|OUT} at step 4"
  reason: The NORM bits are defined, but never reported
- case: poll.nfds.shorter
  entry: poll
  observed: "result: -1 EINVAL at step 3"
  reason: poll refuses an array with an nfds of 0, and a null array with any other
- case: poll.memory.null-pointer
  entry: poll
  observed: "result: -1 EINVAL at step 2"
  reason: poll refuses an array with an nfds of 0, and a null array with any other
- case: events.wakes.tcp.RDNORM
  entry: poll
  observed: "events: {it: 0} at step 2"
  reason: The NORM bits are defined, but never reported
- case: events.wakes.udp.RDNORM
  entry: poll
  observed: "events: {it: 0} at step 2"
  reason: The NORM bits are defined, but never reported
- case: events.wakes.tcp-shut.unasked
  entry: poll
  observed: "events: {it: ERR} at step 2"
  reason: POLLHUP is defined, but never reported
- case: events.wakes.udp-refused.unasked
  entry: poll
  observed: "events: {it: 0} at step 6"
  reason: ICMP errors are dropped, so a UDP socket never has a pending error
- case: races.taken.brief
  entry: poll
  observed: "early: early at step 3"
  intermittent: true
  reason: A call that is woken and then finds nothing returns 0, and does not wait again
- case: ready.tcp4.idle
  entry: poll
  observed: "events: {it: OUT} at step 2; events: {it: 0} at step 9"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp6.idle
  entry: poll
  observed: "events: {it: OUT} at step 2; events: {it: 0} at step 9"
  reason: The NORM bits are defined, but never reported
- case: ready.udp4.idle
  entry: poll
  observed: "events: {it: OUT} at step 2; events: {it: 0} at step 9, 10"
  reason: The NORM bits are defined, but never reported
- case: ready.udp6.idle
  entry: poll
  observed: "events: {it: OUT} at step 2; events: {it: 0} at step 9, 10"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp4.data
  entry: poll
  observed: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp6.data
  entry: poll
  observed: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11"
  reason: The NORM bits are defined, but never reported
- case: ready.udp4.data
  entry: poll
  observed: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11, 12"
  reason: The NORM bits are defined, but never reported
- case: ready.udp6.data
  entry: poll
  observed: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11, 12"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp4.drained
  entry: poll
  observed: "events: {it: OUT} at step 5; events: {it: 0} at step 12"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp6.drained
  entry: poll
  observed: "events: {it: OUT} at step 5; events: {it: 0} at step 12"
  reason: The NORM bits are defined, but never reported
- case: ready.udp4.drained
  entry: poll
  observed: "events: {it: OUT} at step 5; events: {it: 0} at step 12, 13"
  reason: The NORM bits are defined, but never reported
- case: ready.udp6.drained
  entry: poll
  observed: "events: {it: OUT} at step 5; events: {it: 0} at step 12, 13"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp4.shut-for-writing
  entry: poll
  observed: "events: {it: OUT} at step 3; events: {it: 0} at step 10; result: -1 ENOTCONN at step 14"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp6.shut-for-writing
  entry: poll
  observed: "events: {it: OUT} at step 3; events: {it: 0} at step 10; result: -1 ENOTCONN at step 14"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp4.peer-closed
  entry: poll
  observed: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp6.peer-closed
  entry: poll
  observed: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp4.peer-closed-after-data
  entry: poll
  observed: "events: {it: IN|OUT} at step 5; events: {it: 0} at step 11, 12"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp6.peer-closed-after-data
  entry: poll
  observed: "events: {it: IN|OUT} at step 5; events: {it: 0} at step 11, 12"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp4.peer-shut-for-writing
  entry: poll
  observed: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp6.peer-shut-for-writing
  entry: poll
  observed: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp4.peer-shut-for-reading
  entry: poll
  observed: "events: {it: OUT} at step 3; events: {it: 0} at step 10"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp6.peer-shut-for-reading
  entry: poll
  observed: "events: {it: OUT} at step 3; events: {it: 0} at step 10"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp4.peer-shut
  entry: poll
  observed: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp6.peer-shut
  entry: poll
  observed: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp4.shut-for-reading
  entry: poll
  observed: "events: {it: IN|OUT} at step 3; events: {it: 0} at step 9, 10; result: -1 ENOTCONN at step 14"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp6.shut-for-reading
  entry: poll
  observed: "events: {it: IN|OUT} at step 3; events: {it: 0} at step 9, 10; result: -1 ENOTCONN at step 14"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp4.shut
  entry: poll
  observed: "events: {it: IN|OUT|ERR} at step 3; events: {it: IN|ERR} at step 4; events: {it: OUT|ERR} at step 5; events: {it: ERR} at step 6, 8, 9, 10, 11, 13; result: -1 ENOTCONN at step 14, 15"
  reason: POLLHUP is defined, but never reported
- case: ready.tcp6.shut
  entry: poll
  observed: "events: {it: IN|OUT|ERR} at step 3; events: {it: IN|ERR} at step 4; events: {it: OUT|ERR} at step 5; events: {it: ERR} at step 6, 8, 9, 10, 11, 13; result: -1 ENOTCONN at step 14, 15"
  reason: POLLHUP is defined, but never reported
- case: ready.tcp4.shut-and-peer-closed
  entry: poll
  observed: "events: {it: IN|OUT|ERR} at step 5; events: {it: IN|ERR} at step 6; events: {it: OUT|ERR} at step 7; events: {it: ERR} at step 8, 10, 11, 12, 13, 15; result: -1 ENOTCONN at step 16"
  reason: POLLHUP is defined, but never reported
- case: ready.tcp6.shut-and-peer-closed
  entry: poll
  observed: "events: {it: IN|OUT|ERR} at step 5; events: {it: IN|ERR} at step 6; events: {it: OUT|ERR} at step 7; events: {it: ERR} at step 8, 10, 11, 12, 13, 15; result: -1 ENOTCONN at step 16"
  reason: POLLHUP is defined, but never reported
- case: ready.udp4.empty-datagram
  entry: poll
  observed: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11, 12"
  reason: The NORM bits are defined, but never reported
- case: ready.udp6.empty-datagram
  entry: poll
  observed: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11, 12"
  reason: The NORM bits are defined, but never reported
- case: ready.udp4.second-datagram
  entry: poll
  observed: "events: {it: IN|OUT} at step 7; events: {it: 0} at step 13, 14, 15"
  reason: The NORM bits are defined, but never reported
- case: ready.udp6.second-datagram
  entry: poll
  observed: "events: {it: IN|OUT} at step 7; events: {it: 0} at step 13, 14, 15"
  reason: The NORM bits are defined, but never reported
- case: ready.udp4.peer-closed
  entry: poll
  observed: "events: {it: OUT} at step 3; events: {it: 0} at step 10, 11"
  reason: The NORM bits are defined, but never reported
- case: ready.udp6.peer-closed
  entry: poll
  observed: "events: {it: OUT} at step 3; events: {it: 0} at step 10, 11"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp4.unconnected
  entry: poll
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected TCP socket is neither readable nor writable
- case: ready.tcp6.unconnected
  entry: poll
  observed: "events: {it: 0} at step 2, 3, 4, 5, 7, 8, 9, 10, 12"
  reason: An unconnected TCP socket is neither readable nor writable
- case: ready.tcp4.request-waiting
  entry: poll
  observed: "events: {it: IN} at step 7; events: {it: 0} at step 13"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp6.request-waiting
  entry: poll
  observed: "events: {it: IN} at step 7; events: {it: 0} at step 13"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp4.client-closed-before-accept
  entry: poll
  observed: "events: {it: IN} at step 8; events: {it: 0} at step 14"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp6.client-closed-before-accept
  entry: poll
  observed: "events: {it: IN} at step 8; events: {it: 0} at step 14"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp4.connected
  entry: poll
  observed: "events: {it: OUT} at step 7; events: {it: 0} at step 14"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp6.connected
  entry: poll
  observed: "events: {it: OUT} at step 7; events: {it: 0} at step 14"
  reason: The NORM bits are defined, but never reported
- case: ready.tcp4.refused
  entry: poll
  observed: "events: {it: IN|OUT|ERR} at step 11; events: {it: IN|ERR} at step 12; events: {it: OUT|ERR} at step 13; events: {it: ERR} at step 14, 16, 17, 18, 19, 21; result: -1 ECONNRESET at step 22"
  reason: POLLHUP is defined, but never reported
- case: ready.tcp6.refused
  entry: poll
  observed: "events: {it: IN|OUT|ERR} at step 11; events: {it: IN|ERR} at step 12; events: {it: OUT|ERR} at step 13; events: {it: ERR} at step 14, 16, 17, 18, 19, 21; result: -1 ECONNRESET at step 22"
  reason: POLLHUP is defined, but never reported
- case: ready.tcp4.refused-and-error-read
  entry: poll
  observed: "result: -1 ECONNRESET at step 11; events: {it: IN|OUT|ERR} at step 12; events: {it: IN|ERR} at step 13; events: {it: OUT|ERR} at step 14; events: {it: ERR} at step 15, 17, 18, 19, 20, 22"
  reason: A refused connect is exceptional, and its error is ECONNRESET
- case: ready.tcp6.refused-and-error-read
  entry: poll
  observed: "result: -1 ECONNRESET at step 11; events: {it: IN|OUT|ERR} at step 12; events: {it: IN|ERR} at step 13; events: {it: OUT|ERR} at step 14; events: {it: ERR} at step 15, 17, 18, 19, 20, 22"
  reason: A refused connect is exceptional, and its error is ECONNRESET
- case: ready.udp4.fresh
  entry: poll
  observed: "events: {it: OUT} at step 2; events: {it: 0} at step 9, 10"
  reason: The NORM bits are defined, but never reported
- case: ready.udp6.fresh
  entry: poll
  observed: "events: {it: OUT} at step 2; events: {it: 0} at step 9, 10"
  reason: The NORM bits are defined, but never reported
- case: ready.udp4.bound
  entry: poll
  observed: "events: {it: OUT} at step 3; events: {it: 0} at step 10, 11"
  reason: The NORM bits are defined, but never reported
- case: ready.udp6.bound
  entry: poll
  observed: "events: {it: OUT} at step 3; events: {it: 0} at step 10, 11"
  reason: The NORM bits are defined, but never reported
- case: ready.udp4.bound-with-datagram
  entry: poll
  observed: "events: {it: IN|OUT} at step 7; events: {it: 0} at step 13, 14, 15"
  reason: The NORM bits are defined, but never reported
- case: ready.udp6.bound-with-datagram
  entry: poll
  observed: "events: {it: IN|OUT} at step 7; events: {it: 0} at step 13, 14, 15"
  reason: The NORM bits are defined, but never reported
- case: ready.udp4.refused
  entry: poll
  observed: "events: {it: OUT} at step 8, 10; events: {it: 0} at step 9, 11, 13, 14, 15, 16, 18; result: 0 at step 19"
  reason: ICMP errors are dropped, so a UDP socket never has a pending error
- case: ready.udp6.refused
  entry: poll
  observed: "events: {it: OUT} at step 8, 10; events: {it: 0} at step 9, 11, 13, 14, 15, 16, 18; result: 0 at step 19"
  reason: ICMP errors are dropped, so a UDP socket never has a pending error
- case: ready.udp4.refused-and-error-read
  entry: poll
  observed: "result: 0 at step 8; events: {it: OUT} at step 9; events: {it: 0} at step 16, 17"
  reason: ICMP errors are dropped, so a UDP socket never has a pending error
- case: ready.udp6.refused-and-error-read
  entry: poll
  observed: "result: 0 at step 8; events: {it: OUT} at step 9; events: {it: 0} at step 16, 17"
  reason: ICMP errors are dropped, so a UDP socket never has a pending error
- case: timeout.zero.no-sets
  entry: poll
  observed: "result: -1 EINVAL at step 1"
  reason: poll refuses an array with an nfds of 0, and a null array with any other
- case: wake.udp4.refused.blocking
  entry: poll
  observed: "read: {} at step 7"
  reason: ICMP errors are dropped, so a UDP socket never has a pending error
- case: wake.udp4.refused.nonblocking
  entry: poll
  observed: "read: {} at step 7"
  reason: ICMP errors are dropped, so a UDP socket never has a pending error
- case: wake.udp6.refused.blocking
  entry: poll
  observed: "read: {} at step 7"
  reason: ICMP errors are dropped, so a UDP socket never has a pending error
- case: wake.udp6.refused.nonblocking
  entry: poll
  observed: "read: {} at step 7"
  reason: ICMP errors are dropped, so a UDP socket never has a pending error
