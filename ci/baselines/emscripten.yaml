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
    - exec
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
    - rlimit
    - signalfd
    - threads
    - timerfd
    - timers
    - unix-sockets
- reason: pselect is not implemented
  fails:
    arguments.mask.unblockable on pselect: "result: -1 ENOSYS at every call"
    errors.ebadf.{beside-ready,file}.{except,read,write} on pselect: "result: -1 ENOSYS at every call"
    errors.ebadf.closed-but-unwatched on pselect: "result: -1 ENOSYS at every call"
    errors.ebadf.{except,read,write}.{poll,timed,untimed} on pselect: "result: -1 ENOSYS at every call"
    errors.order.{descriptor-before-signal,nfds-before-signal,timeout-before-descriptor} on pselect: "result: -1 ENOSYS at every call"
    errors.order.timeout-before-signal on pselect: "result: -1 ENOSYS at every call"
    errors.unopened.inside-table on pselect: "result: -1 ENOSYS at every call"
    handlers.does.interrupted-call on pselect: "result: -1 ENOSYS at every call"
    history.failed-with-one-ready.ebadf on pselect: "result: -1 ENOSYS at every call"
    history.signal.between-calls on pselect: "result: -1 ENOSYS at every call"
    memory.aliased.{read-and-except,read-and-write} on pselect: "result: -1 ENOSYS at every call"
    nfds.above-rlimit on pselect: "result: -1 ENOSYS at step 3"
    nfds.above-setsize.{FD_SETSIZE+1,FD_SETSIZE+64512,no-sets} on pselect: "result: -1 ENOSYS at every call"
    nfds.beyond.closed.{except,read,write} on pselect: "result: -1 ENOSYS at every call"
    nfds.generous.{31,32,33,64,FD_SETSIZE,FD_SETSIZE-1} on pselect: "result: -1 ENOSYS at every call"
    nfds.negative.{int-min,no-descriptors,one,word,zero-in-16-bits} on pselect: "result: -1 ENOSYS at every call"
    nfds.rlimit-zero on pselect: "result: -1 ENOSYS at step 3, 4"
    nfds.{too-small,zero} on pselect: "result: -1 ENOSYS at every call"
    notes.example.inherited-stdin on pselect: "result: -1 ENOSYS at every call"
    notes.nonblocking-still-waits on pselect: "result: -1 ENOSYS at every call"
    notes.poll.poll.hup on pselect: "poll: {} at step 3; result: -1 ENOSYS at every call"
    notes.poll.poll.{in,none,out} on pselect: "result: -1 ENOSYS at every call"
    notes.self-pipe.before on pselect: "result: -1 ENOSYS at every call"
    ready.device.{null,null-for-writing,urandom} on pselect: "result: -1 ENOSYS at every call"
    ready.directory on pselect: "result: -1 ENOSYS at every call"
    ready.file.{append,read-write,read,write}.{data,empty} on pselect: "result: -1 ENOSYS at every call"
    ready.file.{offset-kept,unlinked} on pselect: "result: -1 ENOSYS at every call"
    ready.pipe.read-end.{data,drained,empty,writer-gone-with-data} on pselect: "result: -1 ENOSYS at every call"
    ready.pipe.read-end.writer-gone on pselect: "result: -1 ENOSYS at every call; result: -1 EAGAIN at step 14"
    ready.pipe.write-end.{data,empty} on pselect: "result: -1 ENOSYS at every call"
    ready.pipe.write-end.reader-gone on pselect: "result: -1 ENOSYS at every call; result: 512 at step 14"
    sets.{asked-again,reused-after-timeout,reused-without-refilling} on pselect: "result: -1 ENOSYS at every call"
    sets.cleared-on-timeout.channel.{poll,sleep} on pselect: "result: -1 ENOSYS at every call"
    sets.count.files on pselect: "result: -1 ENOSYS at every call"
    sets.idle-cleared.read on pselect: "result: -1 ENOSYS at every call"
    sets.only-where-asked.no-reader.{read,write} on pselect: "result: -1 ENOSYS at every call"
    sets.shape.{empty-empty-empty,empty-empty-filled,empty-empty-null} on pselect: "result: -1 ENOSYS at every call"
    sets.shape.{empty-filled-empty,empty-filled-filled,empty-filled-null} on pselect: "result: -1 ENOSYS at every call"
    sets.shape.{empty-null-empty,empty-null-filled,empty-null-null,filled-empty-empty} on pselect: "result: -1 ENOSYS at every call"
    sets.shape.{filled-empty-filled,filled-empty-null,filled-filled-empty} on pselect: "result: -1 ENOSYS at every call"
    sets.shape.{filled-filled-filled,filled-filled-null,filled-null-empty} on pselect: "result: -1 ENOSYS at every call"
    sets.shape.{filled-null-filled,filled-null-null,null-empty-empty,null-empty-filled} on pselect: "result: -1 ENOSYS at every call"
    sets.shape.{null-empty-null,null-filled-empty,null-filled-filled,null-filled-null} on pselect: "result: -1 ENOSYS at every call"
    sets.shape.{null-null-empty,null-null-filled,null-null-null} on pselect: "result: -1 ENOSYS at every call"
    sets.{unasked-ready,works-after-failure,writable-then-full} on pselect: "result: -1 ENOSYS at every call"
    signals.{already-pending-stays-blocked,handled-earlier,mask-in-handler} on pselect: "result: -1 ENOSYS at every call"
    signals.mask-keeps-out.{full-mask,poll,timeout} on pselect: "result: -1 ENOSYS at every call"
    signals.mask-lets-in.{SIGALRM,SIGCHLD,SIGHUP,SIGPIPE,SIGRTMAX,SIGRTMAX-3,SIGRTMIN,SIGRTMIN+1} on pselect: "result: -1 ENOSYS at every call"
    signals.mask-lets-in.{SIGUSR1,SIGWINCH,ignored,no-sets,only-some,poll,ready-descriptor-wins} on pselect: "result: -1 ENOSYS at every call"
    signals.mask-lets-in.queued on pselect: "result: -1 ENOSYS at every call; handled: {SIGRTMIN} at step 7"
    signals.mask-lets-in.{several,untimed} on pselect: "result: -1 ENOSYS at every call"
    signals.{mask-not-remembered,race-without-pselect} on pselect: "result: -1 ENOSYS at every call"
    signals.mask-restored.{disjoint,empty,narrower,same,wider}.{bad-nfds,bad-timeout,ebadf,poll,ready,timeout} on pselect: "result: -1 ENOSYS at every call"
    signals.mask-restored.none-blocked on pselect: "result: -1 ENOSYS at every call"
    timeout.expires.{10900us,1499us,19999us,1999us,1ms,30us,400us,5ms,70ms,999ns,999us} on pselect: "result: -1 ENOSYS at every call"
    timeout.expires.{many-times,over-a-second} on pselect: "result: -1 ENOSYS at every call"
    timeout.invalid.{both-negative,lowest-seconds,negative-fraction,negative-seconds} on pselect: "result: -1 ENOSYS at every call"
    timeout.invalid.{negative-seconds-and-a-fraction,nsec-a-second} on pselect: "result: -1 ENOSYS at every call"
    timeout.invalid.{nsec-a-second-beside-seconds,nsec-highest,nsec-int-max,nsec-lowest} on pselect: "result: -1 ENOSYS at every call"
    timeout.invalid.second-less-a-little on pselect: "result: -1 ENOSYS at every call"
    timeout.invalid.sleep.{negative-fraction,negative-seconds} on pselect: "result: -1 ENOSYS at every call"
    timeout.largest-fraction.nsec on pselect: "result: -1 ENOSYS at every call"
    timeout.{left-after-ebadf,left-when-ready} on pselect: "result: -1 ENOSYS at every call"
    timeout.left-after-expiry.{brief,sleeping,watching} on pselect: "result: -1 ENOSYS at every call"
    timeout.ready-at-once.{file,timed,tiny,untimed} on pselect: "result: -1 ENOSYS at every call"
    timeout.sleep.{empty-sets,null-sets,null-sets-with-nfds,odd-length,over-a-tick} on pselect: "result: -1 ENOSYS at every call"
    timeout.sleep.{under-a-microsecond,under-a-millisecond} on pselect: "result: -1 ENOSYS at every call"
    timeout.zero.{idle,no-sets} on pselect: "result: -1 ENOSYS at every call"
- reason: "The timeout is ignored: every call is a poll"
  fails:
    events.meaningless.{unknown,unmaskable} on poll: "early: early at step 2"
    history.failed-with-one-ready.ebadf on select: "early: early at step 8"
    history.signal.between-calls on poll: "early: early at every call"
    history.signal.between-calls on select:
      - "early: early at step 3, 5"
      - "early: early at step 5"
    nfds.rlimit-zero on select: "early: early at step 4"
    nfds.zero on select: "write: {} at every call; early: early at every call"
    notes.nonblocking-still-waits on select: "early: early at every call"
    notes.poll.poll.in on select: "early: early at step 14"
    notes.poll.poll.{none,out} on select: "early: early at step 13"
    poll.cleared.timeout on poll: "early: early at every call"
    poll.memory.null-unused on poll: "early: early at every call"
    poll.nfds.shorter on poll: "early: early at step 2, 3"
    ready.device.{null,null-for-writing,urandom} on select: "early: early at step 12"
    ready.directory on select: "early: early at step 12"
    ready.file.{append,read-write,read,write}.data on select: "early: early at step 14"
    ready.file.{append,read-write,read,write}.empty on select: "early: early at step 13"
    ready.file.unlinked on select: "early: early at step 13"
    ready.pipe.{read-end,write-end}.data on select, poll: "early: early at step 13"
    ready.pipe.{read-end,write-end}.empty on select, poll: "early: early at step 12"
    ready.pipe.read-end.drained on select, poll: "early: early at step 14"
    ready.pipe.read-end.writer-gone-with-data on select: "early: early at step 14"
    sets.cleared-on-timeout.channel.sleep on select: "early: early at every call"
    sets.unasked-ready on select: "early: early at every call"
    signals.already-pending-stays-blocked on select, poll: "early: early at every call"
    signals.handled-earlier on select: "early: early at every call"
    timeout.expires.{10900us,1499us,19999us,1999us,1ms,30us,400us,5ms,70ms,999us,many-times} on select, poll: "early: early at every call"
    timeout.expires.999ns on poll: "early: early at every call"
    timeout.expires.over-a-second on select, poll: "early: early at every call"
    timeout.left-after-expiry.{brief,watching} on select:
      - "timeout: unchanged at step 2; early: early at step 2"
      - "timeout: unchanged at step 2"
    timeout.left-after-expiry.sleeping on select: "timeout: unchanged at every call; early: early at every call"
    timeout.reused on select: "timeout: unchanged at every call; early: early at every call"
    timeout.sleep.{empty-sets,null-sets,null-sets-with-nfds,odd-length,over-a-tick} on select: "early: early at every call"
    timeout.sleep.under-a-millisecond on select: "early: early at every call"
  sometimes-fails:
    nfds.above-setsize.no-sets on select: "early: early at every call"
    nfds.too-small on select: "early: early at every call"
    sets.reused-after-timeout on select: "early: early at step 4"
    signals.handled-earlier on poll: "early: early at every call"
    timeout.sleep.under-a-microsecond on select: "early: early at step 1"
- reason: A negative nfds is not refused, and the timeout is ignored
  fails:
    nfds.negative.{int-min,one,word,zero-in-16-bits} on select: "result: 0 at every call; early: early at step 3"
    nfds.negative.no-descriptors on select: "result: 0 at every call; early: early at every call"
- reason: A pipe does not report that its other end has closed, and the timeout is ignored
  fails:
    events.hang-up.stays on poll: "events: {r: IN} at step 4; events: {r: 0} at step 6; early: early at step 6"
    notes.poll.poll.hup on select: "poll: {} at step 3; read: {} at step 4, 5, 9, 10; early: early at step 14"
    ready.pipe.read-end.writer-gone on poll: "events: {it: 0} at every call; early: early at step 13; result: -1 EAGAIN at step 14"
    ready.pipe.read-end.writer-gone on select: "read: {} at step 3, 4, 8, 9; early: early at step 13; result: -1 EAGAIN at step 14"
    ready.pipe.read-end.writer-gone-with-data on poll: "events: {it: IN|RDNORM} at step 4; events: {it: IN} at step 5; events: {it: 0} at step 6, 7, 9, 11, 12, 14; events: {it: RDNORM} at step 10; early: early at step 14"
    ready.pipe.write-end.reader-gone on poll: "events: {it: OUT|WRNORM} at step 3; events: {it: 0} at step 4, 6, 8, 9, 11, 13; events: {it: OUT} at step 5; events: {it: WRNORM} at step 10; early: early at step 13; result: 512 at step 14"
    ready.pipe.write-end.reader-gone on select: "read: {} at step 3, 4, 8, 9; early: early at step 13; result: 512 at step 14"
    sets.only-where-asked.no-reader.read on select, poll: "read: {} at every call; early: early at every call"
- reason: The time left is not written back
  fails:
    timeout.left-when-ready on select: "timeout: unchanged at every call"
- reason: The timeout is ignored, which shows only in runs where a call takes under 1 µs
  sometimes-fails:
    timeout.expires.999ns on select: "early: early at step 2"
- reason: POLLNVAL is reported only if it is asked for
  fails:
    poll.events-kept on poll: "result: 1 at every call"
    poll.not-open.2147483647 on poll: "events: {2147483647: 0} at every call; early: early at every call"
    poll.not-open.70001 on poll: "events: {70001: 0} at every call; early: early at every call"
    poll.not-open.900 on poll: "events: {900: 0} at every call; early: early at every call"
    poll.not-open.closed.{asked,unasked} on poll: "events: {gone: 0} at step 4; early: early at step 4; events: {gone: 0, gone: 0} at step 5"
- reason: nfds is not checked against any limit
  fails:
    poll.nfds.limit.{above,past-usual,zero} on poll: "result: 1 at step 3"
    poll.nfds.limit.negative on poll: "result: 0 at step 3; count: 0 at step 3; subset: {w: OTHER} at step 3"
- reason: Address 0 is ordinary memory in WebAssembly
  fails:
    poll.memory.null-pointer on poll: "result: 0 at every call; early: early at every call"
- reason: A file gives POLLIN and POLLOUT without the NORM bits, and the timeout is ignored
  fails:
    events.regular-file on poll: "events: {it: 0, it: 0} at every call"
    ready.device.{null,null-for-writing,urandom} on poll: "events: {it: IN|OUT} at step 2; events: {it: 0} at step 8, 9; early: early at step 12"
    ready.directory on poll: "events: {it: IN|OUT} at step 2; events: {it: 0} at step 8, 9; early: early at step 12"
    ready.file.{append,read-write,read,write}.data on poll: "events: {it: IN|OUT} at step 4; events: {it: 0} at step 10, 11; early: early at step 14"
    ready.file.{append,read-write,read,write}.empty on poll: "events: {it: IN|OUT} at step 3; events: {it: 0} at step 9, 10; early: early at step 13"
    ready.file.unlinked on poll: "events: {it: IN|OUT} at step 3; events: {it: 0} at step 9, 10; early: early at step 13"
