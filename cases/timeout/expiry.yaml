# yaml-language-server: $schema=../../schema/case.schema.json

- id: timeout.zero.idle
  title: A zero timeout returns at once with an idle descriptor
  covers: [linux.timeout.zero, linux.return.zero, posix.timeout.zero, linux.poll.zero-timeout, linux.epoll.zero-timeout, posix.poll.zero-timeout]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 0, samples: 12 }
      expect: { returns: 0, within: 900us, linux: { timeout: unchanged } }

- id: timeout.zero.no-sets
  title: A zero timeout returns at once with no sets
  covers: [linux.timeout.zero, linux.return.zero, posix.timeout.zero]
  calls: all
  steps:
    - wait: { timeout: 0, samples: 12 }
      expect: { returns: 0, within: 900us, linux: { timeout: unchanged } }

- id: timeout.ready-at-once.$name
  title: A ready descriptor is reported at once, with $described
  covers: [linux.wait.any-ready, posix.wait.blocks]
  table:
    - { name: timed,   described: a long timeout,       timeout: 5s }
    - { name: tiny,    described: the shortest timeout, timeout: 1ns }
    - { name: untimed, described: no timeout,           timeout: none }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], write: [w], timeout: $timeout, samples: 6 }
      expect: { returns: 1, write: [w], within: 5ms }

- id: timeout.ready-at-once.file
  title: A regular file is reported at once, with a long timeout
  covers: [linux.wait.any-ready, posix.wait.blocks, posix.files.regular]
  calls: [select, poll] # epoll refuses a regular file
  steps:
    - open: { as: it, file: data }
    - wait: { read: [it], timeout: 5s, samples: 6 }
      expect: { returns: 1, read: [it], within: 5ms }

- id: timeout.expires.$timeout
  title: A timeout of $timeout is slept in full, and not much longer
  note: The odd values catch a conversion that rounds down, or to the nearest millisecond or tick.
  references: [https://github.com/emscripten-core/emscripten/issues/7241]
  covers:
    - linux.poll.expiry
    - linux.epoll.expiry
    - posix.poll.expiry
    - linux.wait.until-timeout
    - linux.timeout.rounded-up
    - linux.timeout.small-overrun
    - linux.pselect.nanoseconds
    - posix.timeout.expires
    - posix.timeout.rounded-up
    - posix.select.equivalent
  table:
    - { timeout: 999ns,   samples: 20 }
    - { timeout: 30us,    samples: 8 }
    - { timeout: 400us,   samples: 8 }
    - { timeout: 999us,   samples: 8 }
    - { timeout: 1ms,     samples: 8 }
    - { timeout: 1499us,  samples: 8 }
    - { timeout: 1999us,  samples: 8 }
    - { timeout: 5ms,     samples: 6 }
    - { timeout: 10900us, samples: 6 }
    - { timeout: 19999us, samples: 5 }
    - { timeout: 70ms,    samples: 4 }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: $timeout, samples: $samples }
      expect: { returns: 0, read: [], within: 15ms }

- id: timeout.expires.over-a-second
  title: The seconds and the fraction of a timeout both count
  note: Nothing shorter shows a timeout that is cut to a second, or whose fraction is dropped beside whole seconds.
  covers: [linux.wait.until-timeout, linux.timeout.small-overrun, posix.timeout.expires]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 1050ms }
      expect: { returns: 0, within: 80ms }

- id: timeout.sleep.$name
  title: With $described, the call is a sleep
  covers: [linux.sleep, linux.sets.null, posix.sleep.timed, linux.epoll.empty, posix.poll.expiry]
  table:
    - { name: null-sets,           described: null sets,                        nfds: 0,  set: null, timeout: 10ms }
    - { name: under-a-millisecond, described: null sets and half a millisecond, nfds: 0,  set: null, timeout: 500us }
    - { name: odd-length,          described: null sets and 1499 microseconds,  nfds: 0,  set: null, timeout: 1499us }
    - { name: under-a-microsecond, described: null sets and 999 nanoseconds,    nfds: 0,  set: null, timeout: 999ns }
    - { name: over-a-tick,         described: null sets and 10.9 milliseconds,  nfds: 0,  set: null, timeout: 10900us }
    - { name: null-sets-with-nfds, described: null sets and an nfds of 10,      nfds: 10, set: null, timeout: 3ms }
    - { name: empty-sets,          described: empty sets,                       nfds: 10, set: [],   timeout: 3ms }
  calls: all
  steps:
    - wait: { nfds: $nfds, read: $set, write: $set, except: $set, timeout: $timeout, samples: 4 }
      expect: { returns: 0, within: 15ms }

- id: timeout.sleep.interrupted
  title: A signal cuts a sleep short
  covers: [linux.sleep, linux.wait.until-signal, posix.sleep.timed]
  calls: all
  steps:
    - handle: SIGUSR1
    - wait: { timeout: 1s }
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR, handled: [SIGUSR1] }

- id: timeout.sleep.untimed
  title: With no sets and no timeout, only a signal ends the call
  covers: [linux.timeout.null, linux.wait.until-signal, posix.sleep.untimed]
  calls: all
  steps:
    - handle: SIGUSR1
    - wait: { timeout: none }
      meanwhile:
        - pause: 20ms
        - signal: SIGUSR1
      expect: { errno: EINTR, handled: [SIGUSR1] }

- id: timeout.null
  title: With no timeout the call waits for as long as it takes
  note: The pause outlasts the default that a port might put in place of "for ever", up to a second.
  covers: [linux.timeout.null, posix.timeout.null, posix.poll.no-timeout]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: none }
      meanwhile:
        - pause: 1050ms
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }

- id: timeout.wakes-promptly.$name
  title: The call returns as soon as a descriptor is ready, with $described
  note: >-
    A select that polls in a loop answers only at its next round, so the data comes at three different points of a round.
    Those are three waits and not samples of one, since unread data would end every later sample at once.
  covers: [linux.wait.until-ready, posix.wait.blocks]
  table:
    - { name: timed,   described: a timeout,  timeout: 1s }
    - { name: untimed, described: no timeout, timeout: none }
  calls: all
  steps:
    - channel: [r, w]
    - channel: [next, feed]
    - handle: SIGUSR1
    - wait: { read: [r], timeout: $timeout }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, within: 15ms }
    - wait: { read: [next], timeout: $timeout, samples: 6 }
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR, within: 15ms }
    - read: r
    - wait: { read: [r], timeout: $timeout }
      meanwhile:
        - pause: 5ms
        - write: { fd: w, data: x }
      expect: { returns: 1, within: 15ms }
    - read: r
    - wait: { read: [r], timeout: $timeout }
      meanwhile:
        - pause: 11ms
        - write: { fd: w, data: x }
      expect: { returns: 1, within: 15ms }

- id: timeout.wakes-promptly.without-signals
  title: The call returns as soon as a descriptor is ready, on a system that may have no signals
  covers: [linux.wait.until-ready, posix.wait.blocks]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, within: 15ms }
    - read: r
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - pause: 5ms
        - write: { fd: w, data: x }
      expect: { returns: 1, within: 15ms }
    - read: r
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - pause: 11ms
        - write: { fd: w, data: x }
      expect: { returns: 1, within: 15ms }

- id: timeout.asleep.idle
  title: The caller sleeps, and does not spin, on an idle descriptor
  covers: [linux.wait.blocks]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 40ms, samples: 2 }
      expect: { returns: 0, asleep: true }

- id: timeout.asleep.unasked-hang-up
  title: The caller sleeps, and does not spin, on a hang-up that it did not ask about
  covers: [linux.wait.blocks]
  steps:
    - pipe: [r, w]
    - pipe: [hung, gone]
    - close: gone
    - wait: { except: [hung], timeout: 40ms, samples: 2 }
      expect: { returns: 0, asleep: true }

- id: timeout.not-restarted-by-unasked-event
  title: An event that was not asked for does not start the timeout again
  covers: [linux.timeout.small-overrun, linux.wait.until-timeout]
  steps:
    - pipe: [r, w]
    - wait: { except: [r], timeout: 200ms }
      meanwhile:
        - pause: 130ms
        - close: w
      expect: { returns: 0, within: 80ms }

- id: timeout.expires.with-every-set
  title: The timeout is spent once, however many sets and descriptors are watched
  covers: [linux.timeout.small-overrun, posix.timeout.expires]
  calls: all
  steps:
    - pipe: [r, w]
    - pipe: [out, full]
    - fill: full
    - dup: { fd: r, as: twin }
    - wait: { read: [r, twin], write: [full], except: [r, full], timeout: 25ms, samples: 4 }
      expect:
        linux: { returns: 0, within: 15ms }
        posix: { read: [], write: [] }

- id: timeout.expires.many-times
  title: A timeout uses nothing up, however often it expires
  covers: [linux.kernel.no-side-effects, posix.timeout.expires]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 10us, samples: 140 }
      expect: { returns: 0 }

- id: timeout.forgotten.after-signal
  title: What was left of an interrupted timeout does not shorten the next
  covers: [linux.wait.until-timeout, posix.timeout.expires]
  calls: all
  steps:
    - handle: SIGUSR1
    - wait: { timeout: 60ms }
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR }
    - wait: { timeout: 1s }
      meanwhile:
        - pause: 70ms
        - signal: SIGUSR1
      expect: { errno: EINTR }

- id: timeout.forgotten.after-ready
  title: The timeout of a call that ended early does not end a later wait
  covers: [linux.timeout.null, posix.timeout.null]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { write: [w], timeout: 10ms }
      expect: { returns: 1 }
    - wait: { read: [r], timeout: none }
      meanwhile:
        - pause: 15ms
        - write: { fd: w, data: x }
      expect: { returns: 1 }
