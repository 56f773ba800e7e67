# yaml-language-server: $schema=../../schema/case.schema.json

- id: threads.cancel.blocked.$name
  title: A thread that waits with $described can be cancelled
  covers: [linux.libc.cancellation, posix.cancel.point, linux.poll.cancellation, linux.epoll.cancellation, posix.poll.cancellation]
  table:
    - { name: timed,    described: a timeout,  read: [r],  timeout: 1s }
    - { name: untimed,  described: no timeout, read: [r],  timeout: none }
    - { name: sleeping, described: no sets,    read: null, timeout: 1s }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: $read, timeout: $timeout, cancellation: enabled }
      meanwhile:
        - cancel
      expect: { cancelled: true }

- id: threads.cancel.pending.$name
  title: A request that is pending at entry is acted on, even $described
  covers: [linux.libc.cancellation, posix.cancel.point]
  table:
    - { name: sleeping, described: before a sleep,          write: null, timeout: 200ms }
    - { name: poll,     described: in a poll,               write: null, timeout: 0 }
    - { name: ready,    described: with a descriptor ready, write: [w],  timeout: 200ms }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { write: $write, timeout: $timeout, cancellation: pending }
      expect: { cancelled: true }

- id: threads.cancel.disabled
  title: With cancellation disabled, a request does not end the thread
  note: A libc that cancels by a signal may let that signal interrupt the call, as musl and older glibc do.
  covers: [linux.libc.cancellation, posix.cancel.point]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 1s, cancellation: disabled }
      meanwhile:
        - cancel
        - pause: 10ms
        - write: { fd: w, data: x }
      expect: [{ returns: 1 }, { errno: EINTR }]

- id: threads.cancel.full-mask
  title: A mask from sigfillset does not keep cancellation out
  covers: [linux.libc.cancellation, posix.cancel.point]
  calls: all
  steps:
    - wait: { timeout: 1s, mask: all, cancellation: enabled }
      meanwhile:
        - cancel
      expect: { cancelled: true }

- id: threads.cancel.mask-in-clean-up
  title: Clean-up handlers run under the thread's own mask or under pselect's
  covers: [posix.cancel.mask]
  calls: all
  steps:
    - block: SIGUSR1
    - wait: { timeout: 1s, mask: [SIGUSR2], cancellation: enabled }
      meanwhile:
        - cancel
      expect:
        - { cancelled: true, blocked: [SIGUSR1] }
        - { cancelled: true, blocked: [SIGUSR2] }

- id: threads.cancel.state-kept.$cancellation
  title: A thread whose cancellation is $cancellation has it so, and deferred, after every outcome
  note: A libc makes cancellation asynchronous for the length of the call, and has to undo that.
  covers: [linux.libc.cancellation, posix.cancel.point]
  table: { cancellation: [enabled, disabled] }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { write: [w], timeout: 1s, cancellation: $cancellation }
      expect: { returns: 1 }
    - wait: { read: [r], timeout: 1ms, cancellation: $cancellation }
      expect: { returns: 0 }
    - wait: { nfds: -1, timeout: 0, cancellation: $cancellation }
      expect: { errno: EINVAL }
