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
- case: errors.ebadf.file.read
  entry: select
  observed: "result: -1 EPERM at step 2; result: 0 at step 4"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: errors.ebadf.file.read
  entry: pselect
  observed: "result: -1 EPERM at step 2; result: 0 at step 4"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: errors.ebadf.file.write
  entry: select
  observed: "result: -1 EPERM at step 2; result: 0 at step 4"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: errors.ebadf.file.write
  entry: pselect
  observed: "result: -1 EPERM at step 2; result: 0 at step 4"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: errors.ebadf.file.except
  entry: select
  observed: "result: -1 EPERM at step 2; result: -1 ENOSYS at step 4"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: errors.ebadf.file.except
  entry: pselect
  observed: "result: -1 EPERM at step 2; result: -1 ENOSYS at step 4"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: notes.example.inherited-stdin
  entry: select
  observed: "result: -1 EPERM at step 1"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: notes.example.inherited-stdin
  entry: pselect
  observed: "result: -1 EPERM at step 1"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: ready.file.read.empty
  entry: select
  observed: "result: -1 ENOSYS at step 3, 6, 8, 11, 13; result: -1 EPERM at step 4, 9; result: -1 errno-76 at step 5, 10"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.file.read.empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 6, 8, 11, 13; result: -1 EPERM at step 4, 9; result: -1 errno-76 at step 5, 10"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.file.read.data
  entry: select
  observed: "result: -1 ENOSYS at step 4, 7, 9, 12, 14; result: -1 EPERM at step 5, 10; result: -1 errno-76 at step 6, 11"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.file.read.data
  entry: pselect
  observed: "result: -1 ENOSYS at step 4, 7, 9, 12, 14; result: -1 EPERM at step 5, 10; result: -1 errno-76 at step 6, 11"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.file.write.empty
  entry: select
  observed: "result: -1 ENOSYS at step 3, 6, 8, 11, 13; result: -1 errno-76 at step 4, 9; result: -1 EPERM at step 5, 10"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.file.write.empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 6, 8, 11, 13; result: -1 errno-76 at step 4, 9; result: -1 EPERM at step 5, 10"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.file.write.data
  entry: select
  observed: "result: -1 ENOSYS at step 4, 7, 9, 12, 14; result: -1 errno-76 at step 5, 10; result: -1 EPERM at step 6, 11"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.file.write.data
  entry: pselect
  observed: "result: -1 ENOSYS at step 4, 7, 9, 12, 14; result: -1 errno-76 at step 5, 10; result: -1 EPERM at step 6, 11"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.file.append.empty
  entry: select
  observed: "result: -1 ENOSYS at step 3, 6, 8, 11, 13; result: -1 errno-76 at step 4, 9; result: -1 EPERM at step 5, 10"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.file.append.empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 6, 8, 11, 13; result: -1 errno-76 at step 4, 9; result: -1 EPERM at step 5, 10"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.file.append.data
  entry: select
  observed: "result: -1 ENOSYS at step 4, 7, 9, 12, 14; result: -1 errno-76 at step 5, 10; result: -1 EPERM at step 6, 11"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.file.append.data
  entry: pselect
  observed: "result: -1 ENOSYS at step 4, 7, 9, 12, 14; result: -1 errno-76 at step 5, 10; result: -1 EPERM at step 6, 11"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.file.read-write.empty
  entry: select
  observed: "result: -1 ENOSYS at step 3, 6, 8, 11, 13; result: -1 EPERM at step 4, 5, 9, 10"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.file.read-write.empty
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 6, 8, 11, 13; result: -1 EPERM at step 4, 5, 9, 10"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.file.read-write.data
  entry: select
  observed: "result: -1 ENOSYS at step 4, 7, 9, 12, 14; result: -1 EPERM at step 5, 6, 10, 11"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.file.read-write.data
  entry: pselect
  observed: "result: -1 ENOSYS at step 4, 7, 9, 12, 14; result: -1 EPERM at step 5, 6, 10, 11"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.file.offset-kept
  entry: select
  observed: "result: -1 EPERM at step 5, 7"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: ready.file.offset-kept
  entry: pselect
  observed: "result: -1 EPERM at step 5, 7"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: ready.file.unlinked
  entry: select
  observed: "result: -1 ENOSYS at step 3, 6, 8, 11, 13; result: -1 EPERM at step 4, 5, 9, 10"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.file.unlinked
  entry: pselect
  observed: "result: -1 ENOSYS at step 3, 6, 8, 11, 13; result: -1 EPERM at step 4, 5, 9, 10"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.directory
  entry: select
  observed: "result: -1 ENOSYS at step 2, 5, 7, 10, 12; result: -1 errno-76 at step 3, 4, 8, 9"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: ready.directory
  entry: pselect
  observed: "result: -1 ENOSYS at step 2, 5, 7, 10, 12; result: -1 errno-76 at step 3, 4, 8, 9"
  reason: wasi-libc refuses a call with anything in the except set, and Node's WASI cannot poll a file
- case: sets.count.files
  entry: select
  observed: "result: -1 EPERM at step 4"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: sets.count.files
  entry: pselect
  observed: "result: -1 EPERM at step 4"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: timeout.ready-at-once.file
  entry: select
  observed: "result: -1 EPERM at step 2"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: timeout.ready-at-once.file
  entry: pselect
  observed: "result: -1 EPERM at step 2"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: timeout.sleep.under-a-millisecond
  entry: select
  observed: "early: early at step 1"
  intermittent: true
  reason: Node's WASI counts a timeout in whole milliseconds, and rounds it down
- case: timeout.sleep.under-a-millisecond
  entry: pselect
  observed: "early: early at step 1"
  intermittent: true
  reason: Node's WASI counts a timeout in whole milliseconds, and rounds it down
- case: timeout.sleep.odd-length
  entry: select
  observed: "early: early at step 1"
  intermittent: true
  reason: Node's WASI counts a timeout in whole milliseconds, and rounds it down
- case: timeout.sleep.odd-length
  entry: pselect
  observed: "early: early at step 1"
  intermittent: true
  reason: Node's WASI counts a timeout in whole milliseconds, and rounds it down
- case: timeout.sleep.over-a-tick
  entry: select
  observed: "early: early at step 1"
  intermittent: true
  reason: Node's WASI counts a timeout in whole milliseconds, and rounds it down
- case: timeout.sleep.over-a-tick
  entry: pselect
  observed: "early: early at step 1"
  intermittent: true
  reason: Node's WASI counts a timeout in whole milliseconds, and rounds it down
- case: timeout.sleep.null-sets-with-nfds
  entry: select
  observed: "early: early at step 1"
  intermittent: true
  reason: Node's WASI counts a timeout in whole milliseconds, and rounds it down
- case: timeout.left-after-expiry.sleeping
  entry: select
  observed:
    - "timeout: unchanged at step 1"
    - "timeout: unchanged at step 1; early: early at step 1"
  reason: The time left is not written back
- case: timeout.left-after-expiry.sleeping
  entry: pselect
  observed: "early: early at step 1"
  intermittent: true
  reason: Node's WASI counts a timeout in whole milliseconds, and rounds it down
- case: timeout.invalid.sleep.negative-seconds
  entry: select
  observed: "result: 0 at step 1"
  reason: A negative tv_sec is taken as a timeout of 0
- case: timeout.invalid.sleep.negative-seconds
  entry: pselect
  observed: "result: 0 at step 1"
  reason: A negative tv_sec is taken as a timeout of 0
- case: timeout.sleep.null-sets
  entry: select
  observed: "early: early at step 1"
  intermittent: true
  reason: Node's WASI counts a timeout in whole milliseconds, and rounds it down
- case: timeout.sleep.null-sets-with-nfds
  entry: pselect
  observed: "early: early at step 1"
  intermittent: true
  reason: Node's WASI counts a timeout in whole milliseconds, and rounds it down
- case: timeout.sleep.empty-sets
  entry: pselect
  observed: "early: early at step 1"
  intermittent: true
  reason: Node's WASI counts a timeout in whole milliseconds, and rounds it down
- case: timeout.sleep.null-sets
  entry: pselect
  observed: "early: early at step 1"
  intermittent: true
  reason: Node's WASI counts a timeout in whole milliseconds, and rounds it down
- case: timeout.sleep.empty-sets
  entry: select
  observed: "early: early at step 1"
  intermittent: true
  reason: Node's WASI counts a timeout in whole milliseconds, and rounds it down
- case: nfds.above-setsize.no-sets
  entry: select
  observed: "early: early at step 1"
  intermittent: true
  reason: Node's WASI counts a timeout in whole milliseconds, and rounds it down
- case: nfds.above-setsize.no-sets
  entry: pselect
  observed: "early: early at step 1"
  intermittent: true
  reason: Node's WASI counts a timeout in whole milliseconds, and rounds it down
- case: poll.not-open.900
  entry: poll
  observed: "events: {900: 0} at step 1; early: early at step 1"
  reason: Node's WASI does not report a descriptor that is not open
- case: poll.not-open.70001
  entry: poll
  observed: "events: {70001: 0} at step 1; early: early at step 1"
  reason: Node's WASI does not report a descriptor that is not open
- case: poll.not-open.2147483647
  entry: poll
  observed: "events: {2147483647: 0} at step 1; early: early at step 1"
  reason: Node's WASI does not report a descriptor that is not open
- case: ready.file.read.empty
  entry: poll
  observed: "result: -1 EPERM at step 3, 4; result: -1 errno-76 at step 5; result: -1 ENOSYS at step 6, 8, 9, 10, 11, 13"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: ready.file.read.data
  entry: poll
  observed: "result: -1 EPERM at step 4, 5; result: -1 errno-76 at step 6; result: -1 ENOSYS at step 7, 9, 10, 11, 12, 14"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: ready.file.write.empty
  entry: poll
  observed: "result: -1 errno-76 at step 3, 4; result: -1 EPERM at step 5; result: -1 ENOSYS at step 6, 8, 9, 10, 11, 13"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: ready.file.write.data
  entry: poll
  observed: "result: -1 errno-76 at step 4, 5; result: -1 EPERM at step 6; result: -1 ENOSYS at step 7, 9, 10, 11, 12, 14"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: ready.file.append.empty
  entry: poll
  observed: "result: -1 errno-76 at step 3, 4; result: -1 EPERM at step 5; result: -1 ENOSYS at step 6, 8, 9, 10, 11, 13"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: ready.file.append.data
  entry: poll
  observed: "result: -1 errno-76 at step 4, 5; result: -1 EPERM at step 6; result: -1 ENOSYS at step 7, 9, 10, 11, 12, 14"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: ready.file.read-write.empty
  entry: poll
  observed: "result: -1 EPERM at step 3, 4, 5; result: -1 ENOSYS at step 6, 8, 9, 10, 11, 13"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: ready.file.read-write.data
  entry: poll
  observed: "result: -1 EPERM at step 4, 5, 6; result: -1 ENOSYS at step 7, 9, 10, 11, 12, 14"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: ready.file.offset-kept
  entry: poll
  observed: "result: -1 EPERM at step 5, 7"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: ready.file.unlinked
  entry: poll
  observed: "result: -1 EPERM at step 3, 4, 5; result: -1 ENOSYS at step 6, 8, 9, 10, 11, 13"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: ready.directory
  entry: poll
  observed: "result: -1 errno-76 at step 2, 3, 4; result: -1 ENOSYS at step 5, 7, 8, 9, 10, 12"
  reason: Node's WASI cannot poll a regular file, so the call fails
- case: timeout.ready-at-once.file
  entry: poll
  observed: "result: -1 EPERM at step 2"
  reason: Node's WASI cannot poll a regular file, so the call fails
