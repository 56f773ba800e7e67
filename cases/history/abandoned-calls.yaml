# yaml-language-server: $schema=../../schema/case.schema.json

- id: history.abandoned.$name
  title: After a jump out of $what, the next calls go by the thread's new mask and their own sets and timeouts
  covers: [linux.kernel.ordinary-handlers, linux.kernel.no-history]
  table:
    - { name: plain,       what: a call,                             first: null,      next: null }
    - { name: masked,      what: a call with a mask,                 first: [SIGUSR2], next: [] }
    - { name: mask-first,  what: the only call with a mask,          first: [SIGUSR2], next: null }
    - { name: mask-second, what: the only call that is without one,  first: null,      next: [] }
  calls: all
  steps:
    - pipe: [old, stale]
    - pipe: [r, w]
    - handle: SIGUSR2
    - block: SIGHUP
    - jump-out-of-call: { read: [old], mask: $first }
      expect: { returns: 1 }
    - unblock: SIGHUP
    - block: SIGUSR1
    - wait: { read: [r], timeout: 10ms, mask: $next }
      expect: { returns: 0, blocked: [SIGUSR1] }
    - wait: { read: [r], timeout: 1s, mask: $next }
      meanwhile:
        - write: { fd: stale, data: x }
        - pause: 3ms
        - signal: SIGUSR2
      expect: { errno: EINTR, handled: [SIGUSR2], blocked: [SIGUSR1] }
    - unblock: SIGUSR1
    - wait: { write: [w], timeout: 0, mask: $next }
      expect: { returns: 1, write: [w], blocked: [] }

- id: history.abandoned.$name
  title: After a call with a mask $ended, the next goes by the thread's new mask and its own sets and timeout
  covers: [linux.kernel.no-history]
  thorough: true
  table:
    - name: cancelled
      ended: was cancelled
      first:
        - wait: { read: [old], timeout: 1s, mask: [SIGUSR2], cancellation: enabled }
          meanwhile: [cancel]
          expect: { cancelled: true }
    - name: interrupted
      ended: was interrupted
      first:
        - handle: SIGALRM
        - wait: { read: [old], timeout: 1s, mask: [SIGUSR2] }
          meanwhile: [signal: SIGALRM]
          expect: { errno: EINTR }
    - name: refused
      ended: failed with EINVAL
      first: [{ wait: { read: [old], timeout: { sec: -1 }, mask: [SIGUSR2] }, expect: { errno: EINVAL } }]
  calls: all
  steps:
    - pipe: [old, stale]
    - pipe: [r, w]
    - handle: SIGUSR2
    - block: SIGHUP
    - $first
    - unblock: SIGHUP
    - block: SIGUSR1
    - write: { fd: stale, data: x }
    - wait: { read: [r], timeout: 10ms, mask: [] }
      expect: { returns: 0, blocked: [SIGUSR1] }
    - wait: { read: [r], timeout: 1s, mask: [] }
      meanwhile: [signal: SIGUSR2]
      expect: { errno: EINTR, handled: [SIGUSR2], blocked: [SIGUSR1] }

- id: history.abandoned.forked-in-handler
  title: A child that a handler starts during a call goes by its own mask, sets and timeout
  covers: [linux.kernel.ordinary-handlers, linux.kernel.no-history]
  thorough: true
  calls: all
  steps:
    - pipe: [r, w]
    - handle: SIGUSR1
      does:
        - fork: {}
          does:
            - block: SIGHUP
            - wait: { write: [w], timeout: 0, mask: [] }
              expect: { returns: 1, write: [w] }
            - wait: { read: [r], timeout: 5ms, mask: [] }
              expect: { returns: 0 }
    - wait: { read: [r], timeout: 1s, mask: [SIGUSR2] }
      unchecked: [time-left, late]
      meanwhile: [signal: SIGUSR1]
      expect: { errno: EINTR, blocked: [] }

- id: history.old-watch.$ending
  title: Input on a descriptor of an earlier call that $ended does not end the next
  covers: [linux.kernel.no-history]
  table:
    - { ending: expired, ended: expired,            call: { read: [old], timeout: 2ms },            returns: 0 }
    - { ending: looked,  ended: only looked,        call: { read: [old], timeout: 0 },              returns: 0 }
    - { ending: ready,   ended: found another ready, call: { read: [old], write: [ring], timeout: 1s }, returns: 1 }
  calls: all
  steps:
    - channel: [old, stale]
    - channel: [bell, ring]
    - wait: $call
      expect: { returns: $returns }
    - wait: { read: [bell], timeout: 1s }
      meanwhile:
        - write: { fd: stale, data: x }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell] }

- id: history.abandoned.deadline
  title: After a jump out of a call with a timeout, the next call sleeps for all of its own
  covers: [linux.kernel.ordinary-handlers, linux.kernel.no-history]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - jump-out-of-call: { read: [r], timeout: 40ms }
    - wait: { read: [r], timeout: 120ms }
      expect: { returns: 0 }
