# yaml-language-server: $schema=../../schema/case.schema.json

- id: handlers.errno-spoilt
  title: The call gives EINTR whatever its handler leaves in errno
  covers: [linux.kernel.ordinary-handlers, linux.error.eintr]
  calls: all
  steps:
    - handle: { signal: SIGUSR1, spoils-errno: true }
    - wait: { timeout: 1s }
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR, handled: [SIGUSR1] }

- id: handlers.errno-spoilt.let-in
  title: A call whose mask lets a signal in gives EINTR whatever the handler leaves in errno
  thorough: true
  covers: [linux.kernel.ordinary-handlers, linux.error.eintr]
  calls: all
  steps:
    - handle: { signal: SIGUSR1, spoils-errno: true }
    - block: SIGUSR1
    - signal: SIGUSR1
    - wait: { timeout: 1s, mask: [] }
      expect: { errno: EINTR, handled: [SIGUSR1] }

- id: handlers.does.$name
  title: A handler that $described still ends the wait with EINTR
  note: The handler's steps take time of their own, which says nothing about the call.
  thorough: true
  covers: [linux.kernel.ordinary-handlers, linux.return.sets-on-error]
  table:
    - { name: block,  described: blocks another signal,    does: [block: SIGUSR2] }
    - { name: ignore, described: has its signal ignored,   does: [ignore: SIGUSR1] }
    - { name: write,  described: writes to a watched pipe, does: [write: { fd: w, data: x }] }
    - { name: close,  described: closes a watched pipe,    does: [close: r] }
    - { name: fork,   described: starts a child that calls, does: [{ fork: {}, does: [wait: { read: [r], timeout: 1ms }] }] }
  calls: all
  steps:
    - pipe: [r, w]
    - handle: { signal: SIGUSR1, restart: true }
      does: $does
    - wait: { read: [r], timeout: 1s }
      unchecked: [time-left, late]
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR, handled: [SIGUSR1], blocked: [] }
    - signals:
      expect: { altered: [] }

- id: handlers.does.raise
  title: A signal that the handler raises, and its sa_mask holds back, is handled before the call returns
  covers: [linux.kernel.ordinary-handlers]
  calls: all
  steps:
    - handle: SIGUSR2
    - handle: { signal: SIGUSR1, mask: [SIGUSR2] }
      does:
        - signal: SIGUSR2
        - signals:
          expect: { pending: [SIGUSR2] }
    - wait: { timeout: 1s }
      unchecked: [time-left]
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR, handled: [SIGUSR1, SIGUSR2] }

- id: handlers.does.interrupted-call
  title: A handler's own call, with a mask of its own, is interrupted in turn, and each call restores its mask
  covers: [linux.kernel.ordinary-handlers, linux.libc.async-signal-safe, linux.pselect.mask-restored]
  calls: all
  steps:
    - channel: [r, w]
    - channel: [inner, feed]
    - handle: SIGUSR2
    - handle: SIGUSR1
      does:
        - wait: { read: [inner], timeout: 1s, mask: [SIGUSR1] }
          expect: { errno: EINTR, handled: [SIGUSR2], blocked: [SIGUSR1, SIGUSR2] }
    - block: [SIGHUP, SIGUSR1, SIGUSR2]
    - signal: SIGUSR1
    - signal: SIGUSR2
    - wait: { read: [r], timeout: 2s, mask: [SIGUSR2] }
      unchecked: [time-left]
      expect: { errno: EINTR, handled: [SIGUSR1, SIGUSR2], blocked: [SIGHUP, SIGUSR1, SIGUSR2] }

- id: handlers.jump.$name
  title: After handlers have jumped out of calls$described, later calls work and nothing is left open
  covers: [linux.kernel.ordinary-handlers, linux.kernel.no-leaks, linux.kernel.no-history]
  table:
    - { name: plain,  described: '',             mask: null }
    - { name: masked, described: ' with a mask', mask: [SIGUSR2] }
  calls: all
  steps:
    - pipe: [r, w]
    - pipe: [other, feed]
    - jump-out-of-call: { read: [r], mask: $mask, times: 3 }
      expect: { returns: 3 }
    - count-descriptors:
      expect: { returns: 4 }
    - write: { fd: w, data: x }
    - wait: { read: [other], timeout: 1s }
      meanwhile:
        - write: { fd: feed, data: x }
      expect: { returns: 1, read: [other] }
    - read: { fd: r, size: 1 }
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }
    - fill: w
    - close: r
    - wait: { write: [w], timeout: 0 }
      expect: { returns: 1 }
    - signals:
      expect: { blocked: [], pending: [], altered: [] }

- id: handlers.jump.many
  title: A hundred calls that were left by a jump use nothing up
  thorough: true
  covers: [linux.kernel.ordinary-handlers, linux.kernel.no-leaks]
  calls: all
  steps:
    - channel: [r, w]
    - jump-out-of-call: { read: [r], times: 100 }
      expect: { returns: 100 }
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }

- id: handlers.own-call.time-left.$name
  title: A call that the handler makes $how leaves the interrupted call its own time left
  covers: [linux.kernel.ordinary-handlers, linux.bugs.timeout-on-eintr]
  thorough: true
  table:
    - { name: expires, how: and that expires,        call: { timeout: 1us },              returns: 0 }
    - { name: ready,   how: with a longer timeout,   call: { write: [w], timeout: 50s },  returns: 1 }
  calls: [select, poll]
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
      does:
        - wait: $call
          expect: { returns: $returns }
    - wait: { read: [r], timeout: 5s }
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR }

- id: handlers.own-call.outlasts
  title: A call that the handler makes sleeps on past the deadline of the interrupted call
  note: On a busy machine the signal can come before the call, which then expires.
  covers: [linux.kernel.ordinary-handlers, linux.kernel.no-history]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGALRM
      does:
        - wait: { read: [r], timeout: 120ms }
          expect: { returns: 0 }
    - timer: { after: 10ms }
    - wait: { read: [r], timeout: 50ms }
      unchecked: [time-left] # it is written before the handler runs
      expect: [{ errno: EINTR }, { returns: 0 }]
