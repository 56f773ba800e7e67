# yaml-language-server: $schema=../../schema/case.schema.json

- id: timeout.left-after-expiry.$name
  title: No time is left after a timeout that expired, with $described
  references: [https://github.com/shadow/shadow/issues/2897]
  covers:
    - linux.timeout.time-left
    - linux.pselect.timeout-untouched
    - linux.raw.pselect6-timeout
    - posix.select.may-modify-timeout
    - posix.pselect.const-timeout
  table:
    - { name: watching, described: an idle descriptor,      setup: [channel: [r, w]], read: [r],  timeout: 5ms }
    - { name: sleeping, described: no sets,                 setup: [],                read: null, timeout: 5ms }
    - { name: brief,    described: less than a millisecond, setup: [channel: [r, w]], read: [r],  timeout: 300us }
  calls: [select, poll]
  steps:
    - $setup
    - wait: { read: $read, timeout: $timeout }
      expect:
        returns: 0
        linux: [{ on: [select, raw], timeout: zero }, { on: [pselect, ppoll], timeout: unchanged }]

- id: timeout.left-after-waking.$name
  title: Of $timeout, the time not slept is left after a descriptor wakes the call
  covers:
    - linux.timeout.time-left
    - linux.pselect.timeout-untouched
    - linux.raw.pselect6-timeout
    - posix.select.may-modify-timeout
    - posix.pselect.const-timeout
  table:
    - { name: whole-seconds, timeout: 5s,        pause: 100ms }
    - { name: fraction,      timeout: 900ms,     pause: 10ms }
    - { name: no-borrow,     timeout: 2987654us, pause: 10ms }
    - { name: a-year,        timeout: 365d,      pause: 10ms }
  calls: [select, poll]
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: $timeout }
      meanwhile:
        - pause: $pause
        - write: { fd: w, data: x }
      expect:
        returns: 1
        linux: &reduced [{ on: [select, raw], timeout: reduced }, { on: [pselect, ppoll], timeout: unchanged }]

- id: timeout.left-when-ready
  title: Nearly all the time is left when a descriptor is ready from the start
  covers: [linux.timeout.time-left, linux.pselect.timeout-untouched, posix.select.may-modify-timeout]
  calls: [select, poll]
  steps:
    - channel: [r, w]
    - wait: { write: [w], timeout: 5500ms }
      expect: { returns: 1, linux: *reduced }

- id: timeout.left-after-signal
  title: A caught signal leaves the time not slept in the timeout
  note: Loops that call select again after EINTR rely on it to keep their deadline.
  references: [https://sourceware.org/bugzilla/show_bug.cgi?id=27706]
  covers: [linux.bugs.timeout-on-eintr, linux.raw.pselect6-timeout, linux.pselect.timeout-untouched, posix.select.may-modify-timeout, linux.ppoll.time-left]
  calls: [select, poll]
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - wait: { read: [r], timeout: 5s }
      meanwhile:
        - pause: 60ms
        - signal: SIGUSR1
      expect: { errno: EINTR, linux: *reduced, posix: { timeout: unchanged } }

- id: timeout.left-after-interrupted-sleep
  title: An interrupted sleep leaves the time not slept too
  covers: [linux.bugs.timeout-on-eintr, linux.sleep, posix.select.may-modify-timeout]
  calls: [select, poll]
  steps:
    - handle: SIGUSR1
    - wait: { timeout: 1500ms }
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR, linux: *reduced, posix: { timeout: unchanged } }

- id: timeout.left-with-mask
  title: pselect hides the time left with a mask as without, and the system call does not
  covers: [linux.raw.pselect6-timeout, linux.pselect.timeout-untouched, posix.pselect.const-timeout]
  calls: [select, poll]
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - wait: { read: [r], timeout: 1s, mask: [SIGUSR2] }
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR, linux: *reduced }
    - wait: { read: [r], timeout: 2ms, mask: [SIGUSR2] }
      expect: { returns: 0, linux: *reduced }

- id: timeout.left-after-ebadf
  title: The timeout is no longer than it was after EBADF
  note: The kernel writes the time left here too, but the manual calls the value undefined.
  covers: [linux.error.ebadf, posix.select.may-modify-timeout]
  steps:
    - channel: [gone, other]
    - close: gone
    - wait: { read: [gone], timeout: 5s }
      expect:
        errno: EBADF
        linux: [{ timeout: reduced }, { timeout: unchanged }]
        posix: { timeout: unchanged }

- id: timeout.reused
  title: A timeval that has expired once makes the next call a poll
  covers: [linux.timeout.reuse]
  entries: [select, raw]
  calls: [select, poll]
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 20ms }
      expect: { returns: 0, timeout: zero }
    - wait: { read: [r], timeout: 20ms, memory: { timeout: reused } }
      expect: { returns: 0, timeout: zero }

- id: timeout.sticky
  title: Under the STICKY_TIMEOUTS personality the timeout is left alone
  covers: [linux.kernel.sticky-timeouts]
  calls: [select, poll]
  steps:
    - channel: [r, w]
    - sticky-timeouts
    - wait: { read: [r], timeout: 2ms }
      expect: { returns: 0, timeout: unchanged }
    - wait: { write: [w], timeout: 5s }
      expect: { returns: 1, timeout: unchanged }
