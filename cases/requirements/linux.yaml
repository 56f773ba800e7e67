# Every claim of select(2) in man-pages 5.10, paraphrased, in the order of the page; then what the
# kernel does where the page is silent. An id is never renamed or reused.

- id: linux.header.declarations
  section: SYNOPSIS
  text: '<sys/select.h> provides select, pselect and the four macros, with the listed signatures.'
- { id: linux.header.pselect-feature-test, section: SYNOPSIS, text: A _POSIX_C_SOURCE of 200112L or more exposes pselect. }

- { id: linux.wait.any-ready, section: DESCRIPTION, text: 'One call watches many descriptors, and ends when at least one is ready.' }
- { id: linux.ready.meaning, section: DESCRIPTION, text: Ready means that the matching I/O call would not block. }
- { id: linux.sets.below-setsize, section: DESCRIPTION, text: An fd_set can watch the numbers below FD_SETSIZE. }
- { id: linux.sets.three-classes, section: File descriptor sets, text: Each of the three sets asks about its own class of event. }
- { id: linux.sets.null, section: File descriptor sets, text: Any of the sets may be a null pointer. }
- { id: linux.sets.in-place, section: File descriptor sets, text: The call overwrites each set with its ready members. }
- id: linux.sets.reinitialise
  section: File descriptor sets
  text: A set that is passed again as it was left watches only what was ready last time.
- { id: linux.macro.zero, section: File descriptor sets, text: FD_ZERO empties a set. }
- { id: linux.macro.set, section: File descriptor sets, text: FD_SET makes a descriptor a member. }
- { id: linux.macro.set-twice, section: File descriptor sets, text: FD_SET of a member changes nothing and is no error. }
- { id: linux.macro.clr, section: File descriptor sets, text: FD_CLR takes a descriptor out. }
- { id: linux.macro.clr-absent, section: File descriptor sets, text: FD_CLR of a non-member changes nothing and is no error. }
- { id: linux.macro.isset, section: File descriptor sets, text: 'FD_ISSET is non-zero for a member, and zero otherwise.' }

- { id: linux.read.ready, section: Arguments, text: A descriptor is readable when a read would not block. }
- { id: linux.read.end-of-file, section: Arguments, text: End of file counts as readable. }
- { id: linux.read.cleared, section: Arguments, text: Only readable descriptors stay in the read set. }
- { id: linux.write.ready, section: Arguments, text: A descriptor is writable when a write would not block. }
- { id: linux.write.large-may-block, section: Arguments, text: A writable descriptor need not have room for a large write. }
- { id: linux.write.cleared, section: Arguments, text: Only writable descriptors stay in the write set. }
- { id: linux.except.conditions, section: Arguments, text: The except set reports the conditions that poll calls POLLPRI. }
- { id: linux.except.cleared, section: Arguments, text: Only descriptors with such a condition stay in the except set. }
- { id: linux.nfds.limit, section: Arguments, text: 'Descriptors are examined up to, but not including, nfds.' }
- { id: linux.wait.until-ready, section: Arguments, text: A blocked call ends when a descriptor becomes ready. }
- { id: linux.wait.until-signal, section: Arguments, text: A blocked call ends when a signal handler runs. }
- { id: linux.wait.until-timeout, section: Arguments, text: A blocked call ends when its timeout runs out. }
- { id: linux.wait.blocks, section: Arguments, text: 'Until one of those three happens, the caller is blocked.' }
- { id: linux.timeout.rounded-up, section: Arguments, text: 'The timeout is rounded up to what the clock can do, never down.' }
- { id: linux.timeout.small-overrun, section: Arguments, text: 'Scheduling may make the wait longer, but only a little.' }
- { id: linux.timeout.zero, section: Arguments, text: A timeout of zero makes the call return at once. }
- { id: linux.timeout.null, section: Arguments, text: With a null timeout the wait has no limit. }

- { id: linux.pselect.same-as-select, section: pselect(), text: 'Apart from its timeout and its mask, pselect works as select does.' }
- { id: linux.pselect.nanoseconds, section: pselect(), text: 'select counts its fraction in microseconds, pselect in nanoseconds.' }
- { id: linux.pselect.timeout-untouched, section: pselect(), text: pselect leaves its timeout as it was. }
- { id: linux.pselect.mask-installed, section: pselect(), text: A mask given to pselect replaces the caller's for the wait. }
- { id: linux.pselect.mask-restored, section: pselect(), text: The caller's mask is back in place afterwards. }
- { id: linux.pselect.null-mask, section: pselect(), text: "A null mask, like select, leaves the caller's mask in force." }
- id: linux.pselect.atomic
  section: pselect()
  text: 'Changing the mask and starting to wait are one step, so no signal is lost in between.'
- { id: linux.pselect.thread-mask, section: pselect(), text: The mask that is replaced is the calling thread's. }

- { id: linux.header.timeval, section: The timeout, text: struct timeval has a time_t tv_sec and a suseconds_t tv_usec. }
- { id: linux.header.timespec, section: The timeout, text: struct timespec has a time_t tv_sec and a long tv_nsec. }
- { id: linux.timeout.time-left, section: The timeout, text: select writes the time that it did not sleep back into the timeout. }
- { id: linux.timeout.reuse, section: The timeout, text: A timeval that is used again without being refilled has shrunk. }
- id: linux.timeout.other-systems
  section: The timeout
  text: Most other systems leave the timeout alone.
  untestable: It is about other systems.

- { id: linux.return.count, section: RETURN VALUE, text: The value returned is the number of bits set in all three sets together. }
- { id: linux.return.zero, section: RETURN VALUE, text: The value is 0 when the timeout ran out first. }
- { id: linux.return.error, section: RETURN VALUE, text: A failure returns -1 and sets errno. }
- { id: linux.return.sets-on-error, section: RETURN VALUE, text: A failure leaves the sets as they were. }
- id: linux.return.timeout-on-error
  section: RETURN VALUE
  text: After a failure the timeout is undefined.
  untestable: Every value meets it.

- { id: linux.error.ebadf, section: ERRORS, text: A set that holds an invalid or closed descriptor gives EBADF. }
- { id: linux.error.eintr, section: ERRORS, text: A caught signal gives EINTR. }
- { id: linux.error.negative-nfds, section: ERRORS, text: A negative nfds gives EINVAL. }
- { id: linux.error.nfds-above-rlimit, section: ERRORS, text: An nfds above RLIMIT_NOFILE gives EINVAL. }
- { id: linux.error.invalid-timeout, section: ERRORS, text: An invalid timeout gives EINVAL. }
- id: linux.error.enomem
  section: ERRORS
  text: ENOMEM means that the kernel could not allocate its tables.
  untestable: It takes fault injection in the kernel, which ordinary kernels lack.

- id: linux.history.pselect-added
  section: VERSIONS
  text: The kernel has had pselect since 2.6.16; before that glibc emulated it.
  untestable: It is history.
- id: linux.standards
  section: CONFORMING TO
  text: select comes from 4.2BSD, and both calls are in POSIX.1-2001 and 2008.
  untestable: It is history; posix.yaml lists what the standard requires.
- id: linux.standards.system-v
  section: CONFORMING TO
  text: System V usually updates the timeout, and BSD does not.
  untestable: It is about other systems.

- { id: linux.header.fixed-size, section: NOTES, text: 'An fd_set is a buffer of fixed size, and the macros stay within it.' }
- id: linux.macro.out-of-range
  section: NOTES
  text: FD_SET or FD_CLR with a negative number, or one from FD_SETSIZE up, is undefined; POSIX also wants the descriptor to be valid.
  untestable: Every behaviour meets it. For fortified builds see linux.libc.fortified-macros.
- { id: linux.nonblocking, section: NOTES, text: O_NONBLOCK on a descriptor makes no difference to the call. }
- id: linux.error.eagain-elsewhere
  section: NOTES
  text: Some other systems give EAGAIN where Linux gives ENOMEM.
  untestable: It is about other systems.
- id: linux.self-pipe
  section: The self-pipe trick
  text: A handler that writes to a watched pipe makes its signal visible to select without a race.
- { id: linux.sleep, section: Emulating usleep(3), text: 'With no descriptors, select is a sleep finer than a second.' }
- { id: linux.poll.read, section: Correspondence with poll(), text: 'Readable is POLLIN, POLLRDNORM, POLLRDBAND, POLLHUP or POLLERR.' }
- { id: linux.poll.write, section: Correspondence with poll(), text: 'Writable is POLLOUT, POLLWRNORM, POLLWRBAND or POLLERR.' }
- { id: linux.poll.except, section: Correspondence with poll(), text: Exceptional is POLLPRI. }
- id: linux.thread.close
  section: Multithreaded applications
  text: Another thread's closing of a watched descriptor has no effect on the call.
- id: linux.thread.close-elsewhere
  section: Multithreaded applications
  text: On some other systems such a close wakes the call.
  untestable: It is about other systems.
- id: linux.raw.any-size
  section: C library/kernel differences
  text: 'The kernel takes sets of any size, and works their length out from nfds.'
- id: linux.raw.pselect6-timeout
  section: C library/kernel differences
  text: 'The pselect6 system call updates its timeout, which the libc hides.'
- id: linux.raw.pselect6-mask
  section: C library/kernel differences
  text: The last argument of pselect6 points to a pair of a mask pointer and a size.
- id: linux.history.glibc-2.0
  section: Historical glibc details
  text: In glibc 2.0 pselect had no mask, and up to 2.2.1 it needed _GNU_SOURCE.
  untestable: It is history.

- { id: linux.bugs.setsize, section: BUGS, text: 'FD_SETSIZE is 1024, a limit of the libc that the kernel does not share.' }
- { id: linux.bugs.high-ignored, section: BUGS, text: 'A member above every open descriptor is ignored, where POSIX wants EBADF.' }
- { id: linux.bugs.race, section: BUGS, text: "sigprocmask followed by select can miss a signal; today's pselect cannot." }
- { id: linux.bugs.spurious, section: BUGS, text: 'A socket can be called readable and then block, as after a bad checksum.' }
- id: linux.bugs.timeout-on-eintr
  section: BUGS
  text: "The timeout is updated on EINTR too, which POSIX does not allow; pselect's wrapper hides it."
- { id: linux.example, section: EXAMPLES, text: Waiting on descriptor 0 tells input from a timeout. }

- { id: linux.kernel.efault, section: fs/select.c, text: An argument that cannot be read or written gives EFAULT. }
- { id: linux.kernel.touches-only-needed, section: fs/select.c, text: 'Of a set, only the words below nfds are read and written.' }
- { id: linux.kernel.table-clamp, section: fs/select.c, text: nfds is cut down to the size of the descriptor table. }
- id: linux.kernel.error-order
  section: fs/select.c
  text: "The timeout and nfds are checked first, then the sets' memory, then their members, and signals last."
- { id: linux.kernel.aliased-sets, section: fs/select.c, text: 'All sets are read before any is written, and they are written in order.' }
- { id: linux.kernel.timeval-carry, section: fs/select.c, text: Microseconds beyond a second are carried into the seconds. }
- { id: linux.kernel.long-timeouts, section: fs/select.c, text: No valid timeout is too long. }
- { id: linux.kernel.read-only-timeout, section: fs/select.c, text: A timeout that cannot be written back is no error. }
- { id: linux.kernel.sticky-timeouts, section: personality(2), text: Under STICKY_TIMEOUTS the timeout is not written back. }
- id: linux.kernel.ready-before-signal
  section: fs/select.c
  text: 'A ready descriptor wins over a pending signal, whose handler then does not run.'
- { id: linux.kernel.never-restarted, section: signal(7), text: 'After a handler the call fails, with SA_RESTART or without.' }
- id: linux.kernel.restarted-without-handler
  section: fs/select.c
  text: 'A signal that runs no handler does not end the wait, nor start its timeout again.'
- id: linux.kernel.no-side-effects
  section: fs/select.c
  text: 'The call consumes nothing, opens nothing, and changes no flag, timer or disposition.'
- id: linux.kernel.level-triggered
  section: fs/select.c
  text: 'The answer is the present state of the file that the number now refers to, however often it is asked for.'
- id: linux.kernel.wakes-all
  section: fs/select.c
  text: 'Every waiter on a descriptor is woken, and waiters do not disturb each other.'
- id: linux.kernel.default-poll
  section: include/linux/poll.h
  text: 'A file with no poll method is always readable and writable, and never exceptional.'
- id: linux.kernel.pipe
  section: fs/pipe.c
  text: 'A pipe is readable with data or after its last writer, and writable with a free page or no reader.'
- id: linux.kernel.terminal
  section: drivers/tty/n_tty.c
  text: 'A terminal is ready as its line discipline, flow control and packet mode say.'
- { id: linux.kernel.unix-socket, section: net/unix/af_unix.c, text: 'A Unix socket is ready as its queues, shutdown state and error say.' }
- id: linux.kernel.tcp
  section: net/ipv4/tcp.c
  text: 'A TCP socket is ready as its state, queues, low-water mark, urgent data and error say.'
- { id: linux.kernel.udp, section: net/core/datagram.c, text: 'A UDP socket is ready as its queues, shutdown state and error say.' }
- id: linux.kernel.event-descriptors
  section: 'eventfd(2), timerfd_create(2), signalfd(2), inotify(7), pidfd_open(2), epoll(7)'
  text: These descriptors are ready as their own pages say.
- id: linux.poll-method.at-once
  section: Poll methods
  text: 'On Unix sockets, ptys and inotify, what a call has done shows in the very next select.'
- id: linux.poll-method.pipe-capacity
  section: Poll methods
  text: 'pipe_poll counts buffers against the present capacity, and in packet mode each write takes one.'
- id: linux.poll-method.terminal-minimum
  section: Poll methods
  text: 'n_tty_poll wants VMIN bytes in raw mode, but one byte where VMIN is 0 or VTIME is set.'
- id: linux.poll-method.terminal-changes
  section: Poll methods
  text: 'Editing, flushing, flow control, a change of mode and reopening apply to input that is waiting, and to a call that is.'
- id: linux.poll-method.low-water
  section: Poll methods
  text: 'tcp_poll goes by the present SO_RCVLOWAT and TCP_NOTSENT_LOWAT; Unix and UDP sockets ignore SO_RCVLOWAT.'
- id: linux.poll-method.error-queue
  section: Poll methods
  text: 'A queued error makes a socket readable and writable, and with SO_SELECT_ERR_QUEUE exceptional.'
- id: linux.poll-method.held-back
  section: Poll methods
  text: 'What a cork, MSG_MORE or TCP_DEFER_ACCEPT holds back does not count until it is released; what was only peeked at still counts.'
- id: linux.poll-method.connection-changes
  section: Poll methods
  text: 'Shutting down a listener, half-closing and disconnecting change the answer, and wake a call that waits.'
- { id: linux.poll-method.unix-urgent, section: Poll methods, text: An urgent byte makes a Unix stream socket exceptional until it is read. }
- id: linux.poll-method.datagram-peer
  section: Poll methods
  text: 'unix_dgram_poll also waits on the peer, whose reading or closing makes the sender writable.'
- id: linux.poll-method.timerfd
  section: Poll methods
  text: 'A timerfd is readable while it has unread expiries, whether relative, absolute or periodic; setting it forgets them.'
- id: linux.poll-method.signalfd
  section: Poll methods
  text: 'A signalfd is readable while a signal in its present mask is pending for the process or for the thread that asks.'
- id: linux.poll-method.epoll
  section: Poll methods
  text: 'An epoll descriptor is readable exactly while epoll_wait would return an event, and select takes none.'
- { id: linux.poll-method.file-events, section: Poll methods, text: An inotify or fanotify descriptor is readable while any event is queued. }
- { id: linux.poll-method.message-queue, section: Poll methods, text: A message queue is readable unless empty and writable unless full. }
- { id: linux.poll-method.netlink, section: Poll methods, text: A netlink socket is readable while a reply is queued. }
- id: linux.poll-method.io-uring
  section: Poll methods
  text: An io_uring is readable while it holds a completion and writable while it has room for a submission.
- id: linux.poll-method.mounts
  section: Poll methods
  text: 'A list of mounts in /proc reports an error and an exceptional condition, once for each open file, after the mounts change.'
- { id: linux.poll-method.sysfs, section: Poll methods, text: 'A sysfs file is always readable and writable, and exceptional until it is read.' }
- { id: linux.poll-method.random, section: Poll methods, text: '/dev/random is readable once the generator is seeded, and writable only before.' }
- id: linux.poll-method.userfaultfd
  section: Poll methods
  text: A userfaultfd reports an error before its handshake and while it is blocking; otherwise it is not ready without a fault.
- id: linux.poll-method.userfaultfd-fault
  section: Poll methods
  text: A userfaultfd is readable while a page fault waits to be served.
  untestable: No step yet parks a thread in a page fault.
- id: linux.poll-method.seccomp
  section: Poll methods
  text: 'A seccomp listener is readable with a new notification, writable with one that awaits its answer, and hung up once no task uses the filter.'
  untestable: No step yet installs a filter and parks a thread in a filtered call.
- id: linux.poll-method.ping
  section: Poll methods
  text: A ping socket is ready as a UDP socket is.
  untestable: It needs a group in net.ipv4.ping_group_range, and a case changes no sysctl. The UDP cases reach the same datagram_poll.
- id: linux.poll-method.sysctl
  section: Poll methods
  text: The hostname and domainname files in /proc/sys are exceptional after the name changes.
  untestable: All namespaces share one counter of changes, so a case would wake programs outside it and be woken by them.
- id: linux.poll-method.kernel-notices
  section: Poll methods
  text: 'Sysfs, cgroup and pressure files, /proc/swaps and /dev/kmsg report changes in the machine.'
  untestable: A case cannot cause such a change without privilege or without affecting other programs.
- id: linux.poll-method.perf
  section: Poll methods
  text: 'A perf event is readable once its buffer passes the wake-up mark, and hung up with no buffer or no task.'
  untestable: No step opens one. Debian's kernels and the usual container profiles refuse it to an unprivileged process.
- id: linux.poll-method.drivers
  section: Poll methods
  text: 'Serial lines, consoles, input, sound, graphics, TUN and FUSE devices are ready as their drivers say.'
  untestable: They need hardware or a device file that a target need not have, and that other programs may be using.
- id: linux.poll-method.other-sockets
  section: Poll methods
  text: 'SCTP, MPTCP, packet, vsock, AF_ALG and other sockets are ready as their protocols say.'
  untestable: No step makes them. Each is an optional part of the kernel, and asking for one can load a module.
- id: linux.libc.fortified-macros
  section: feature_test_macros(7)
  text: 'Where _FORTIFY_SOURCE guards the macros, a number out of range aborts the program.'
- { id: linux.libc.cancellation, section: pthreads(7), text: select and pselect are cancellation points. }
- { id: linux.libc.async-signal-safe, section: signal-safety(7), text: select and pselect may be called from a handler. }

- id: linux.kernel.no-history
  section: fs/select.c
  text: A call registers with each file afresh and removes itself when it ends, so no earlier call, and no call of another waiter, changes it.

- id: linux.kernel.no-lost-events
  section: fs/select.c
  text: A call joins a file's wait queue before it asks for the file's state, so an event that lands as it enters is reported or wakes it.

- id: linux.kernel.no-leaks
  section: fs/select.c
  text: However a call ends, it releases the memory and the file references that it took.

- id: linux.kernel.many-waiters
  section: fs/select.c
  text: A call waits without excluding others, so an event wakes every waiter on the file.

- id: linux.kernel.shared-files
  section: fs/file.c
  text: Readiness belongs to the open file, however a descriptor for it reached the process and whoever else holds one.

- id: linux.kernel.job-control
  section: drivers/tty/tty_io.c
  text: Watching a terminal is neither reading nor writing it, so job control has no say in it.

- id: linux.kernel.ordinary-handlers
  section: kernel/signal.c
  text: A handler that interrupts the call is delivered as any other, with its flags, mask and stack.
