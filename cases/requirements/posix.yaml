# What POSIX.1-2017 says of pselect(), select() and <sys/select.h>, paraphrased.
# An id is never renamed or reused.

- id: posix.header.timeval
  level: shall
  section: <sys/select.h>
  text: 'struct timeval is defined, with a time_t tv_sec and a suseconds_t tv_usec.'
- { id: posix.header.timespec, level: shall, section: <sys/select.h>, text: struct timespec is defined as in <time.h>. }
- { id: posix.header.types, level: shall, section: <sys/select.h>, text: 'time_t, suseconds_t and sigset_t are defined.' }
- { id: posix.header.fd-set, level: shall, section: <sys/select.h>, text: fd_set is a structure type. }
- { id: posix.header.setsize, level: shall, section: <sys/select.h>, text: 'FD_SETSIZE is defined, and can be used in #if.' }
- id: posix.header.macros
  level: shall
  section: <sys/select.h>
  text: 'FD_CLR, FD_ISSET, FD_SET and FD_ZERO exist as macros or as functions.'
- { id: posix.header.prototypes, level: shall, section: <sys/select.h>, text: select and pselect have prototypes. }
- id: posix.header.sys-time
  level: shall
  section: <sys/time.h>
  text: 'Under XSI, <sys/time.h> provides select, fd_set and the macros as well.'
- id: posix.header.other-symbols
  level: may
  section: <sys/select.h>
  text: The header may expose the contents of <signal.h> and <time.h>.
  untestable: Both choices meet it.

- id: posix.sets.examined
  level: shall
  section: DESCRIPTION
  text: 'The three sets are examined for reading, writing and exceptional conditions.'
- id: posix.select.equivalent
  level: shall
  section: DESCRIPTION
  text: select is pselect with a null mask and a timeout in microseconds.
- id: posix.select.may-modify-timeout
  level: may
  section: DESCRIPTION
  text: 'select may change its timeout, but only when it succeeds.'
- { id: posix.pselect.const-timeout, level: shall, section: SYNOPSIS, text: pselect's timeout and mask are const. }
- { id: posix.files.regular, level: shall, section: DESCRIPTION, text: Regular files are supported and are always in all three sets. }
- { id: posix.files.terminals, level: shall, section: DESCRIPTION, text: Terminals and pseudo-terminals are supported. }
- { id: posix.files.pipes, level: shall, section: DESCRIPTION, text: Pipes and FIFOs are supported. }
- { id: posix.files.sockets, level: shall, section: DESCRIPTION, text: Sockets are supported. }
- id: posix.files.streams
  level: shall
  section: DESCRIPTION
  text: STREAMS files are supported, and one that is linked below a multiplexer gives EINVAL.
  untestable: STREAMS is an obsolescent option that no Linux or Linux-like target provides.
- id: posix.files.others
  level: unspecified
  section: DESCRIPTION
  text: Nothing is said of other types of file.
  untestable: Every behaviour meets it.
- { id: posix.nfds.range, level: shall, section: DESCRIPTION, text: Descriptors 0 to nfds-1 are examined in each set. }
- { id: posix.sets.null, level: shall, section: DESCRIPTION, text: Any set may be a null pointer. }
- id: posix.sets.result
  level: shall
  section: DESCRIPTION
  text: 'On success a bit is set if it was set on input and its condition holds.'
- id: posix.wait.blocks
  level: shall
  section: DESCRIPTION
  text: 'With nothing ready, the call blocks until something is, the timeout ends or a signal interrupts.'
- { id: posix.timeout.expires, level: shall, section: DESCRIPTION, text: The call returns when the interval has passed. }
- { id: posix.timeout.null, level: shall, section: DESCRIPTION, text: With a null timeout the call blocks until a descriptor is ready. }
- { id: posix.timeout.zero, level: shall, section: DESCRIPTION, text: A timeout of zero polls. }
- { id: posix.timeout.timers, level: shall, section: DESCRIPTION, text: A timeout does not disturb timers set with alarm or setitimer. }
- { id: posix.timeout.31-days, level: shall, section: DESCRIPTION, text: Timeouts of up to 31 days are supported. }
- id: posix.timeout.clamped
  level: shall
  section: DESCRIPTION
  text: "A timeout beyond the implementation's maximum is cut to it, not refused."
- id: posix.timeout.rounded-up
  level: shall
  section: DESCRIPTION
  text: A timeout finer than the implementation's granularity is rounded up.
- { id: posix.mask.installed, level: shall, section: DESCRIPTION, text: pselect installs its mask before it examines the descriptors. }
- { id: posix.mask.restored, level: shall, section: DESCRIPTION, text: pselect restores the thread's mask before it returns. }
- id: posix.ready.read
  level: shall
  section: DESCRIPTION
  text: 'Readable means that input would not block, whether it gives data, end of file or an error.'
- id: posix.ready.write
  level: shall
  section: DESCRIPTION
  text: 'Writable means that output would not block, whether or not it succeeds.'
- { id: posix.socket.error, level: shall, section: DESCRIPTION, text: A socket with a pending error is exceptional. }
- id: posix.except.other-types
  level: implementation-defined
  section: DESCRIPTION
  text: What else is exceptional depends on the protocol, the file type and the implementation.
  untestable: Every behaviour meets it, so no case holds it against POSIX that a descriptor is exceptional.
- id: posix.ready.meaningless
  level: shall
  section: DESCRIPTION
  text: Where an operation has no meaning for a file type, the descriptor is ready for it and not exceptional.
  untestable: The standard does not say which operations have no meaning. Cases allow either answer, as for writing to a pipe's read end.
- { id: posix.socket.data, level: shall, section: DESCRIPTION, text: Normal or ancillary data makes a socket readable. }
- { id: posix.socket.inline-urgent, level: shall, section: DESCRIPTION, text: 'Under SO_OOBINLINE, urgent data makes a socket readable.' }
- id: posix.socket.listener
  level: shall
  section: DESCRIPTION
  text: 'A listener with a request is readable, and accept then does not block.'
- { id: posix.socket.low-water, level: shall, section: DESCRIPTION, text: The low-water marks decide how much data or room counts. }
- id: posix.socket.connect
  level: shall
  section: DESCRIPTION
  text: A socket is writable once its non-blocking connect has succeeded or failed.
- { id: posix.socket.urgent, level: shall, section: DESCRIPTION, text: A socket whose urgent data can be read is exceptional. }
- id: posix.socket.urgent-mark
  level: shall
  section: DESCRIPTION
  text: A socket with an urgent mark in its receive queue is exceptional.
- { id: posix.sleep.timed, level: shall, section: DESCRIPTION, text: 'With null sets, the call blocks for its timeout or until a signal.' }
- id: posix.sleep.untimed
  level: shall
  section: DESCRIPTION
  text: 'With null sets and a null timeout, the call blocks until a signal.'
- { id: posix.sets.on-failure, level: shall, section: DESCRIPTION, text: A failure leaves the sets unmodified. }
- { id: posix.sets.on-timeout, level: shall, section: DESCRIPTION, text: A timeout leaves every bit of the sets clear. }
- id: posix.macro.or-function
  level: unspecified
  section: DESCRIPTION
  text: Each of the four may be a macro or a function, and suppressing or redefining one is undefined.
  untestable: Both choices meet it.
- { id: posix.macro.clr, level: shall, section: DESCRIPTION, text: 'FD_CLR removes a member, and leaves the set alone for a non-member.' }
- { id: posix.macro.isset, level: shall, section: DESCRIPTION, text: 'FD_ISSET is non-zero for a member, and zero otherwise.' }
- { id: posix.macro.set, level: shall, section: DESCRIPTION, text: 'FD_SET adds a descriptor, and leaves the set alone for a member.' }
- { id: posix.macro.zero, level: shall, section: DESCRIPTION, text: 'FD_ZERO empties a set, whatever it held.' }
- id: posix.macro.undefined
  level: undefined
  section: DESCRIPTION
  text: A number out of range, an invalid descriptor or an argument with side effects makes the macros undefined.
  untestable: Every behaviour meets it.
- id: posix.cancel.mask
  level: shall
  section: DESCRIPTION
  text: Clean-up handlers of a thread cancelled in pselect run under its own mask or under pselect's.
- { id: posix.return.count, level: shall, section: RETURN VALUE, text: Success returns the total number of bits set. }
- { id: posix.return.error, level: shall, section: RETURN VALUE, text: Failure returns -1 and sets errno. }
- { id: posix.error.ebadf, level: shall, section: ERRORS, text: A member that is not an open descriptor gives EBADF. }
- { id: posix.error.eintr, level: shall, section: ERRORS, text: An interruption before any event and before the timeout gives EINTR. }
- id: posix.error.restart
  level: implementation-defined
  section: ERRORS
  text: 'Under SA_RESTART the call either restarts or gives EINTR.'
- { id: posix.error.timeout, level: shall, section: ERRORS, text: An invalid interval gives EINVAL. }
- { id: posix.error.nfds, level: shall, section: ERRORS, text: An nfds below 0 or above FD_SETSIZE gives EINVAL. }
- { id: posix.errno.never-zero, level: shall, section: errno, text: No function sets errno to 0. }
- id: posix.signal.no-effect
  level: shall
  section: XSH 2.4.4
  text: 'A signal that is ignored or blocked, or that only stops the process for a while, does not affect a call.'
- { id: posix.signal.safe, level: shall, section: XSH 2.4.3, text: Both functions are async-signal-safe. }
- { id: posix.thread.safe, level: shall, section: XSH 2.9.1, text: Both functions are thread-safe. }
- id: posix.cancel.point
  level: shall
  section: XSH 2.9.5
  text: 'Both functions are cancellation points, while cancellation is enabled.'
