# yaml-language-server: $schema=../../schema/case.schema.json

- id: threads.waiters.same-descriptor
  title: One byte wakes all three threads that wait for it
  covers: [linux.kernel.wakes-all, posix.thread.safe]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - wait: { read: [r], timeout: 1s }
          meanwhile:
            - wait: { read: [r], timeout: 1s }
              meanwhile:
                - write: { fd: w, data: x }
              expect: { returns: 1, read: [r] }
          expect: { returns: 1, read: [r] }
      expect: { returns: 1, read: [r] }

- id: threads.waiters.different-descriptors
  title: Threads that wait at once each get their own answer
  covers: [linux.kernel.wakes-all, posix.thread.safe]
  calls: all
  steps:
    - channel: [first, feed1]
    - channel: [second, feed2]
    - wait: { read: [first], timeout: 1s }
      meanwhile:
        - wait: { read: [second], timeout: 1s }
          meanwhile:
            - write: { fd: feed2, data: x }
          expect: { returns: 1, read: [second] }
        - pause: 3ms
        - write: { fd: feed1, data: x }
      expect: { returns: 1, read: [first] }

- id: threads.waiters.own-timeouts
  title: One thread's timeout does not end another's wait
  covers: [linux.kernel.wakes-all, posix.thread.safe]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - wait: { read: [r], timeout: 3ms }
          expect: { returns: 0 }
        - wait: { write: [w], timeout: 0 }
          expect: { returns: 1 }
        - pause: 3ms
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }

- id: threads.signal.to-the-waiter
  title: pthread_kill interrupts the waiting thread at once
  references: [https://github.com/sysprog21/elfuse/issues/378]
  covers: [linux.error.eintr, posix.error.eintr]
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - signal: { signal: SIGUSR1, to: thread }
      expect: { errno: EINTR, handled: [SIGUSR1] }

- id: threads.signal.taken-by-another
  title: A signal that another thread handles does not interrupt the waiter
  covers: [linux.pselect.thread-mask, posix.signal.no-effect]
  calls: all
  steps:
    - channel: [bell, ring]
    - handle: SIGUSR1
    - block: SIGUSR1
    - wait: { read: [bell], timeout: 1s }
      meanwhile:
        - unblock: SIGUSR1
        - signal: SIGUSR1
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, handled: [SIGUSR1] }

- id: threads.signal.own-masks
  title: Each thread's pselect has its own mask
  covers: [linux.pselect.thread-mask, posix.mask.installed, posix.mask.restored, posix.thread.safe]
  calls: all
  steps:
    - channel: [bell, ring]
    - handle: SIGUSR1
    - block: SIGUSR2
    - wait: { read: [bell], timeout: 1s, mask: [SIGUSR1] }
      meanwhile:
        - wait: { timeout: 1s, mask: [] }
          meanwhile:
            - signal: SIGUSR1
          expect: { errno: EINTR, handled: [SIGUSR1] }
        - write: { fd: ring, data: x }
      expect: { returns: 1 }

- id: threads.close.does-not-wake
  title: Closing a watched descriptor in another thread does not end the wait
  note: >-
    Since Linux 5.17, and in the stable series of that time, the closed descriptor is reported once
    something else wakes the call. Earlier kernels pass over it.
  covers: [linux.thread.close]
  steps:
    - channel: [it, w]
    - channel: [bell, ring]
    - wait: { read: [it, bell], timeout: 1s }
      meanwhile:
        - close: it
        - pause: 10ms
        - write: { fd: ring, data: x }
      expect:
        linux: [{ read: [it, bell] }, { read: [bell] }]
        manual: { read: [bell] }

- id: threads.close.sleeps-out-timeout
  title: After such a close the timeout is slept out, and then the descriptor is reported
  covers: [linux.thread.close]
  steps:
    - channel: [it, w]
    - wait: { read: [it], timeout: 60ms }
      meanwhile:
        - close: it
      expect:
        linux: [{ returns: 1, read: [it] }, { returns: 0 }]
        manual: { returns: 0 }

- id: threads.close.duplicate
  title: Closing a duplicate of a watched descriptor has no effect
  covers: [linux.thread.close, posix.wait.blocks]
  calls: all
  steps:
    - channel: [r, w]
    - dup: { fd: r, as: twin }
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - close: twin
        - pause: 3ms
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }
    - read: r
      expect: { data: x }
