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
    - exec
    - fifos
    - files
    - fork
    - fortify
    - inotify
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
    - signalfd
    - signals
    - timerfd
    - timers
    - unix-sockets
    - urgent-data
- reason: Any number inside the socket table counts as open, and a closed socket keeps its last events
  fails:
    endurance.calls.brief on select: "result: 1 at step 7"
    errors.ebadf.beside-ready.{except,read,write} on select: "result: 3 at every call"
    errors.ebadf.{except,read,write}.{poll,timed,untimed} on select: "result: 1 at every call"
    errors.unopened.inside-table on select: "result: 0 at every call"
    history.failed-with-one-ready.ebadf on select: "result: 2 at step 5"
    poll.not-open.closed-meanwhile on poll: "events: {it: IN|ERR} at every call"
    poll.not-open.closed.asked on poll: "events: {gone: IN|OUT|ERR} at step 4; events: {gone: IN|OUT|ERR, gone: IN|OUT|ERR} at step 5"
    poll.not-open.closed.unasked on poll: "events: {gone: ERR} at step 4; events: {gone: ERR, gone: ERR} at step 5"
    sets.works-after-failure on select: "result: 2 at step 4"
    timeout.left-after-ebadf on select: "result: 1 at every call"
- reason: The timeout is not checked, and a negative one waits 1 ms
  fails:
    errors.order.timeout-before-descriptor on select: "result: 1 at every call"
    history.after.einval.{dropped,same} on select: "result: 0 at step 3"
    timeout.invalid.{both-negative,lowest-seconds,negative-fraction,negative-seconds} on select: "result: 1 at step 2; result: 0 at step 3"
    timeout.invalid.{negative-seconds-and-a-fraction,second-less-a-little} on select: "result: 1 at step 2; result: 0 at step 3"
    timeout.invalid.{seconds-zero-in-32-bits,usec-minus-a-second} on select: "result: 1 at step 2; result: 0 at step 3"
    timeout.invalid.sleep.{negative-fraction,negative-seconds} on select: "result: 0 at every call"
- reason: Each set is replaced whole, so bits at or above nfds are cleared
  fails:
    nfds.zero on select: "write: {} at every call"
- reason: An nfds above FD_SETSIZE is refused, as POSIX asks
  fails:
    nfds.above-setsize.{FD_SETSIZE+1,FD_SETSIZE+64512,no-sets} on select: "result: -1 EINVAL at every call"
- reason: A transfer in a direction that is shut gives ENOTCONN
  fails:
    ready.{tcp4,tcp6}.{shut-for-reading,shut-for-writing} on select: "result: -1 ENOTCONN at step 14"
- reason: A connection that is shut in both directions is exceptional
  fails:
    ready.{tcp4,tcp6}.shut on select: "except: {it} at step 3, 6, 8, 11, 13; result: -1 ENOTCONN at step 14, 15"
    ready.tcp4.shut-and-peer-closed on select: "except: {it} at step 6, 9, 11, 14, 16; result: -1 ENOTCONN at step 17"
    ready.tcp6.shut-and-peer-closed on select: "except: {it} at step 5, 8, 10, 13, 15; result: -1 ENOTCONN at step 16"
- reason: An unconnected TCP socket is neither readable nor writable
  fails:
    ready.{tcp4,tcp6}.unconnected on poll: "events: {it: 0} at every call"
    ready.{tcp4,tcp6}.unconnected on select: "read: {} at step 2, 3, 7, 8; write: {} at step 2, 4, 7, 9"
- reason: A refused connect is exceptional, and its error is ECONNRESET
  fails:
    ready.{tcp4,tcp6}.refused on select: "except: {it} at step 11, 14, 16, 19, 21; result: -1 ECONNRESET at step 22"
    ready.{tcp4,tcp6}.refused-and-error-read on poll: "result: -1 ECONNRESET at step 11; events: {it: IN|OUT|ERR} at step 12; events: {it: IN|ERR} at step 13; events: {it: OUT|ERR} at step 14; events: {it: ERR} at step 15, 17, 18, 19, 20, 22"
    ready.{tcp4,tcp6}.refused-and-error-read on select: "result: -1 ECONNRESET at step 11; except: {it} at step 12, 15, 17, 20, 22"
- reason: ICMP errors are dropped, so a UDP socket never has a pending error
  fails:
    events.wakes.udp-refused.unasked on poll: "events: {it: 0} at every call"
    ready.{udp4,udp6}.refused on poll: "events: {it: OUT} at step 8, 10; events: {it: 0} at step 9, 11, 13, 14, 15, 16, 18; result: 0 at step 19"
    ready.{udp4,udp6}.refused on select: "read: {} at step 8, 9, 13, 14; result: 0 at step 19"
    ready.{udp4,udp6}.refused-and-error-read on poll: "result: 0 at step 8; events: {it: OUT} at step 9; events: {it: 0} at step 16, 17"
    ready.{udp4,udp6}.refused-and-error-read on select: "result: 0 at step 8"
    wake.{udp4,udp6}.refused.{blocking,nonblocking} on select, poll: "read: {} at every call"
- reason: Closing a socket raises all its events, which ends the wait
  fails:
    threads.close.does-not-wake on select: "read: {it} at every call"
- reason: The timeout is rounded to the nearest millisecond, and not up
  sometimes-fails:
    timeout.expires.1499us on select: "early: early at every call"
    timeout.sleep.odd-length on select: "early: early at every call"
- reason: The time left is not written back
  fails:
    timeout.left-after-expiry.{brief,sleeping,watching} on select: "timeout: unchanged at every call"
    timeout.left-after-waking.{a-year,fraction,no-borrow,whole-seconds} on select: "timeout: unchanged at every call"
    timeout.{left-when-ready,reused} on select: "timeout: unchanged at every call"
- reason: The timeout is turned into 32 bits of milliseconds, and overflows
  fails:
    timeout.long.{2p64-ms,largest,largest-and-a-fraction} on select: "read: {} at every call; early: early at every call"
- reason: A call that is woken and then finds nothing returns 0, and does not wait again
  sometimes-fails:
    races.taken.brief on poll: "early: early at every call"
    races.taken.brief on select: "early: early at step 3"
- reason: The NORM bits are defined, but never reported
  fails:
    events.wakes.{tcp,udp}.RDNORM on poll: "events: {it: 0} at every call"
    kinds.tcp4.peeked on poll: "events: {it: IN|OUT} at step 5; events: {it: 0} at step 11, 12"
    kinds.udp4.peeked on poll: "events: {it: IN|OUT} at step 5; events: {it: 0} at step 11, 12, 13"
    poll.count.entries-not-bits on poll: "events: {it: IN|OUT} at every call"
    ready.{tcp4,tcp6}.client-closed-before-accept on poll: "events: {it: IN} at step 8; events: {it: 0} at step 14"
    ready.{tcp4,tcp6}.connected on poll: "events: {it: OUT} at step 7; events: {it: 0} at step 14"
    ready.{tcp4,tcp6}.{data,peer-closed,peer-shut,peer-shut-for-writing} on poll: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11"
    ready.{tcp4,tcp6}.drained on poll: "events: {it: OUT} at step 5; events: {it: 0} at step 12"
    ready.{tcp4,tcp6}.idle on poll: "events: {it: OUT} at step 2; events: {it: 0} at step 9"
    ready.{tcp4,tcp6}.peer-closed-after-data on poll: "events: {it: IN|OUT} at step 5; events: {it: 0} at step 11, 12"
    ready.{tcp4,tcp6}.peer-shut-for-reading on poll: "events: {it: OUT} at step 3; events: {it: 0} at step 10"
    ready.{tcp4,tcp6}.request-waiting on poll: "events: {it: IN} at step 7; events: {it: 0} at step 13"
    ready.{tcp4,tcp6}.shut-for-reading on poll: "events: {it: IN|OUT} at step 3; events: {it: 0} at step 9, 10; result: -1 ENOTCONN at step 14"
    ready.{tcp4,tcp6}.shut-for-writing on poll: "events: {it: OUT} at step 3; events: {it: 0} at step 10; result: -1 ENOTCONN at step 14"
    ready.{udp4,udp6}.{bound,peer-closed} on poll: "events: {it: OUT} at step 3; events: {it: 0} at step 10, 11"
    ready.{udp4,udp6}.{bound-with-datagram,second-datagram} on poll: "events: {it: IN|OUT} at step 7; events: {it: 0} at step 13, 14, 15"
    ready.{udp4,udp6}.{data,empty-datagram} on poll: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11, 12"
    ready.{udp4,udp6}.drained on poll: "events: {it: OUT} at step 5; events: {it: 0} at step 12, 13"
    ready.{udp4,udp6}.{fresh,idle} on poll: "events: {it: OUT} at step 2; events: {it: 0} at step 9, 10"
- reason: A number outside the socket table makes poll fail, with no errno
  fails:
    poll.not-open.{2147483647,70001,900} on poll: "result: -1 EDOM at every call; errno: left as it was at every call"
- reason: poll refuses an array with an nfds of 0, and a null array with any other
  fails:
    poll.memory.null-pointer on poll: "result: -1 EINVAL at every call"
    poll.nfds.shorter on poll: "result: -1 EINVAL at step 3"
    timeout.zero.no-sets on poll: "result: -1 EINVAL at every call"
- reason: POLLHUP is defined, but never reported
  fails:
    events.wakes.tcp-shut.unasked on poll: "events: {it: ERR} at every call"
    ready.{tcp4,tcp6}.refused on poll: "events: {it: IN|OUT|ERR} at step 11; events: {it: IN|ERR} at step 12; events: {it: OUT|ERR} at step 13; events: {it: ERR} at step 14, 16, 17, 18, 19, 21; result: -1 ECONNRESET at step 22"
    ready.{tcp4,tcp6}.shut on poll: "events: {it: IN|OUT|ERR} at step 3; events: {it: IN|ERR} at step 4; events: {it: OUT|ERR} at step 5; events: {it: ERR} at step 6, 8, 9, 10, 11, 13; result: -1 ENOTCONN at step 14, 15"
    ready.{tcp4,tcp6}.shut-and-peer-closed on poll: "events: {it: IN|OUT|ERR} at step 6; events: {it: IN|ERR} at step 7; events: {it: OUT|ERR} at step 8; events: {it: ERR} at step 9, 11, 12, 13, 14, 16; result: -1 ENOTCONN at step 17"
