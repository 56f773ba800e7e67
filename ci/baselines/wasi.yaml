# Known failures of wasi, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: wasi
  system: wasi
  libc: wasi-libc
  architecture: wasm32, 32-bit
  entries: [ select, pselect, poll, ppoll, epoll_wait, epoll_pwait, epoll_pwait2 ]
  lacks:
    - /dev/full
    - /dev/null
    - /dev/urandom
    - /dev/zero
    - O_PATH
    - RDNORM
    - cancellation
    - channels
    - concurrency
    - dup
    - epoll
    - eventfd
    - exec
    - fifos
    - fork
    - fortify
    - inotify
    - ipv4
    - ipv6
    - linux
    - memfd
    - memory-protection
    - nonblocking
    - pidfd
    - pipes
    - poll
    - ppoll
    - proc
    - ptys
    - rlimit
    - signalfd
    - signals
    - threads
    - timerfd
    - timers
    - unix-sockets
- reason: Node's WASI cannot poll a regular file, so the call fails
  fails:
    errors.ebadf.file.{read,write} on select, pselect: "result: -1 EPERM at step 2; result: 0 at step 4"
    notes.example.inherited-stdin on select, pselect: "result: -1 EPERM at every call"
    ready.directory on poll: "result: -1 errno-76 at step 2, 3, 4; result: -1 ENOSYS at step 5, 7, 8, 9, 10, 12"
    ready.file.{append,write}.data on poll: "result: -1 errno-76 at step 4, 5; result: -1 EPERM at step 6; result: -1 ENOSYS at step 7, 9, 10, 11, 12, 14"
    ready.file.{append,write}.empty on poll: "result: -1 errno-76 at step 3, 4; result: -1 EPERM at step 5; result: -1 ENOSYS at step 6, 8, 9, 10, 11, 13"
    ready.file.offset-kept on select, pselect, poll: "result: -1 EPERM at every call"
    ready.file.read-write.data on poll: "result: -1 EPERM at step 4, 5, 6; result: -1 ENOSYS at step 7, 9, 10, 11, 12, 14"
    ready.file.read-write.empty on poll: "result: -1 EPERM at step 3, 4, 5; result: -1 ENOSYS at step 6, 8, 9, 10, 11, 13"
    ready.file.read.data on poll: "result: -1 EPERM at step 4, 5; result: -1 errno-76 at step 6; result: -1 ENOSYS at step 7, 9, 10, 11, 12, 14"
    ready.file.read.empty on poll: "result: -1 EPERM at step 3, 4; result: -1 errno-76 at step 5; result: -1 ENOSYS at step 6, 8, 9, 10, 11, 13"
    ready.file.unlinked on poll: "result: -1 EPERM at step 3, 4, 5; result: -1 ENOSYS at step 6, 8, 9, 10, 11, 13"
    sets.count.files on select, pselect: "result: -1 EPERM at every call"
    timeout.ready-at-once.file on select, pselect, poll: "result: -1 EPERM at every call"
- reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
  fails:
    errors.ebadf.file.except on select, pselect: "result: -1 EPERM at step 2; result: -1 ENOSYS at step 4"
    ready.directory on select, pselect: "result: -1 ENOSYS at step 2, 5, 7, 10, 12; result: -1 errno-76 at step 3, 4, 8, 9"
    ready.file.{append,write}.data on select, pselect: "result: -1 ENOSYS at step 4, 7, 9, 12, 14; result: -1 errno-76 at step 5, 10; result: -1 EPERM at step 6, 11"
    ready.file.{append,write}.empty on select, pselect: "result: -1 ENOSYS at step 3, 6, 8, 11, 13; result: -1 errno-76 at step 4, 9; result: -1 EPERM at step 5, 10"
    ready.file.read-write.data on select, pselect: "result: -1 ENOSYS at step 4, 7, 9, 12, 14; result: -1 EPERM at step 5, 6, 10, 11"
    ready.file.read-write.empty on select, pselect: "result: -1 ENOSYS at step 3, 6, 8, 11, 13; result: -1 EPERM at step 4, 5, 9, 10"
    ready.file.read.data on select, pselect: "result: -1 ENOSYS at step 4, 7, 9, 12, 14; result: -1 EPERM at step 5, 10; result: -1 errno-76 at step 6, 11"
    ready.file.read.empty on select, pselect: "result: -1 ENOSYS at step 3, 6, 8, 11, 13; result: -1 EPERM at step 4, 9; result: -1 errno-76 at step 5, 10"
    ready.file.unlinked on select, pselect: "result: -1 ENOSYS at step 3, 6, 8, 11, 13; result: -1 EPERM at step 4, 5, 9, 10"
- reason: Node's WASI counts a timeout in whole milliseconds, and rounds it down
  sometimes-fails:
    nfds.above-setsize.no-sets on select, pselect: "early: early at step 1"
    timeout.left-after-expiry.sleeping on pselect: "early: early at step 1"
    timeout.sleep.{empty-sets,null-sets} on select, pselect: "early: early at step 1"
    timeout.sleep.null-sets-with-nfds on pselect: "early: early at every call"
    timeout.sleep.null-sets-with-nfds on select: "early: early at step 1"
    timeout.sleep.{odd-length,over-a-tick,under-a-millisecond} on select, pselect: "early: early at every call"
- reason: The time left is not written back
  fails:
    timeout.left-after-expiry.sleeping on select:
      - "timeout: unchanged at step 1"
      - "timeout: unchanged at step 1; early: early at step 1"
- reason: A negative tv_sec is taken as a timeout of 0
  fails:
    timeout.invalid.sleep.negative-seconds on select, pselect: "result: 0 at every call"
- reason: Node's WASI does not report a descriptor that is not open
  fails:
    poll.not-open.2147483647 on poll: "events: {2147483647: 0} at every call; early: early at every call"
    poll.not-open.70001 on poll: "events: {70001: 0} at every call; early: early at every call"
    poll.not-open.900 on poll: "events: {900: 0} at every call; early: early at every call"
