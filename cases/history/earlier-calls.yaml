# yaml-language-server: $schema=../../schema/case.schema.json

# A select that keeps an epoll instance, a helper thread or a table of waiters must undo on every path what it set up.

- id: history.after.$ending.$change
  title: After a call that $ended, a call sleeps and wakes as usual when $changed
  covers: [linux.kernel.no-history]
  thorough: $thorough
  defaults: { thorough: true }
  table:
    ending:
      - ending: ready
        ended: found a descriptor ready
        first: [write: { fd: w, data: x }, { wait: { read: [r], timeout: 1s }, expect: { returns: 1 } }, read: r]
      - ending: woken
        ended: was woken
        first: [{ wait: { read: [r], timeout: 1s }, meanwhile: [write: { fd: w, data: x }], expect: { returns: 1 } }, read: r]
      - ending: looked
        ended: only looked
        first: [{ wait: { read: [r], timeout: 0 }, expect: { returns: 0 } }]
      - ending: expired
        ended: expired
        first: [{ wait: { read: [r], timeout: 2ms }, expect: { returns: 0 } }]
      - ending: interrupted
        ended: was interrupted
        first: [handle: SIGUSR1, { wait: { read: [r], timeout: 1s }, meanwhile: [signal: SIGUSR1], expect: { errno: EINTR } }]
      - ending: ebadf
        ended: failed with EBADF
        first: [dup: { fd: r, as: gone }, close: gone, { wait: { read: [r, gone], timeout: 1s }, expect: { errno: EBADF } }]
      - ending: einval
        ended: failed with EINVAL
        first: [{ wait: { read: [r], timeout: { sec: -1 } }, expect: { errno: EINVAL } }]
      - ending: cancelled
        ended: was cancelled
        first: [{ wait: { read: [r], timeout: 1s, cancellation: enabled }, meanwhile: [cancel], expect: { cancelled: true } }]
    change:
      - { change: same, changed: nothing has changed, thorough: false, between: [], watch: [r], stray: [], feed: w, ready: r }
      - { change: dropped, changed: a descriptor that it no longer watches fires,
          between: [], watch: [new], stray: [write: { fd: w, data: x }], feed: far, ready: new }
      - { change: added, changed: it watches one more descriptor,
          between: [], watch: [r, new], stray: [], feed: far, ready: new }
      - { change: reused, changed: the descriptor was closed and its number reused,
          between: [close: r, close: w, sockets: { ends: [heir, kin], kind: unix-stream }], watch: [heir], stray: [], feed: kin, ready: heir }
      - { change: replaced, changed: dup2 has put another file at the number,
          between: [copies: { fd: new, from: r, to: r }], watch: [r], stray: [close: w], feed: far, ready: r }
      - { change: outlived, changed: the number's former file lives on in a duplicate and fires,
          between: [dup: { fd: r, as: twin }, copies: { fd: new, from: r, to: r }], watch: [r], stray: [write: { fd: w, data: x }], feed: far, ready: r }
      - { change: renumbered, changed: the file has another number,
          between: [move: { fd: r, to: 20 }], watch: [r], stray: [], feed: w, ready: r }
  calls: all
  steps:
    - channel: [r, w]
    - channel: [new, far]
    - $first
    - $between
    - wait: { read: $watch, timeout: 1s }
      meanwhile:
        - $stray
        - pause: 3ms
        - write: { fd: $feed, data: x }
      expect: { returns: 1, read: [$ready] }
    - read: $ready
    - wait: { read: $watch, timeout: 2ms }
      expect: { returns: 0 }

- id: history.released.$ending
  title: A call that $ended keeps no hold on the file, so closing it is seen at the other end
  covers: [linux.kernel.no-leaks]
  table:
    - { ending: expired,     ended: expired,         timeout: 2ms, meanwhile: null,                          expect: { returns: 0 } }
    - { ending: woken,       ended: was woken,       timeout: 1s,  meanwhile: [write: { fd: ring, data: x }], expect: { returns: 1 } }
    - { ending: interrupted, ended: was interrupted, timeout: 1s,  meanwhile: [signal: SIGUSR1],             expect: { errno: EINTR } }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - channel: [bell, ring]
    - handle: SIGUSR1
    - wait: { read: [it, bell], timeout: $timeout }
      meanwhile: $meanwhile
      expect: $expect
    - close: it
    - wait: { read: [peer], timeout: 1s }
      expect: { returns: 1 }

- id: history.timeout.$ending
  title: The timeout of a call that $ended does not end the next one
  covers: [linux.kernel.no-history]
  table:
    - { ending: ready,       ended: found a descriptor ready, write: [w],  meanwhile: null,                          expect: { returns: 1 } }
    - { ending: woken,       ended: was woken,                write: null, meanwhile: [write: { fd: ring, data: x }], expect: { returns: 1 } }
    - { ending: interrupted, ended: was interrupted,          write: null, meanwhile: [signal: SIGUSR1],             expect: { errno: EINTR } }
  calls: all
  steps:
    - channel: [r, w]
    - channel: [bell, ring]
    - handle: SIGUSR1
    - wait: { read: [r, bell], write: $write, timeout: 60ms }
      meanwhile: $meanwhile
      expect: $expect
    - wait: { read: [r] }
      meanwhile:
        - pause: 70ms
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }

- id: history.sets.$from-then-$to
  title: A socket that one call had in the $from set wakes the next only for the $to set
  covers: [linux.kernel.no-history]
  table:
    - { from: read,   to: write, stray: [write: { fd: peer, data: x }], fire: [drain: peer] }
    - { from: write,  to: read,  stray: [drain: peer],                  fire: [write: { fd: peer, data: x }] }
    - { from: except, to: read,  stray: [drain: peer],                  fire: [write: { fd: peer, data: x }] }
    - { from: except, to: write, stray: [write: { fd: peer, data: x }], fire: [drain: peer] }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - fill: it
    - wait: { $from: [it], timeout: 2ms }
      expect: { returns: 0 }
    - wait: { $to: [it], timeout: 1s }
      meanwhile: [$stray, pause: 3ms, $fire]
      expect: { returns: 1, $to: [it] }
    - wait: { $to: [it], timeout: 1s }
      expect: { returns: 1, $to: [it] }

- id: history.nfds.$order
  title: A sleeping call goes by its own nfds after one with a $order nfds
  covers: [linux.kernel.no-history]
  thorough: true
  table:
    - { order: smaller, first: low,  second: high, stray: feed-low,  feed: feed-high }
    - { order: larger,  first: high, second: low,  stray: feed-high, feed: feed-low }
  calls: all
  steps:
    - channel: [low, feed-low]
    - channel: [high, feed-high]
    - move: { fd: high, to: 700 }
    - wait: { read: [$first], timeout: 2ms }
      expect: { returns: 0 }
    - wait: { read: [$second], timeout: 1s }
      meanwhile:
        - write: { fd: $stray, data: x }
        - pause: 3ms
        - write: { fd: $feed, data: x }
      expect: { returns: 1, read: [$second] }

- id: history.signal.between-calls
  title: A signal that was handled between two calls does not interrupt the second
  note: A select that learns of signals through a pipe of its own must empty it.
  covers: [linux.kernel.no-history, posix.timeout.expires]
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - wait: { read: [r], timeout: 1ms }
      expect: { returns: 0 }
    - signal: SIGUSR1
    - wait: { read: [r], timeout: 3ms }
      expect: { returns: 0 }

- id: history.mask.changes
  title: Each sleeping call goes by its own mask
  covers: [linux.kernel.no-history, linux.pselect.mask-installed]
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - handle: SIGUSR2
    - block: [SIGUSR1, SIGUSR2]
    - wait: { read: [r], timeout: 1s, mask: [SIGUSR2] }
      meanwhile: [signal: SIGUSR1]
      expect: { errno: EINTR, handled: [SIGUSR1] }
    - wait: { read: [r], timeout: 1s, mask: [SIGUSR1] }
      meanwhile: [signal: SIGUSR1, pause: 3ms, signal: SIGUSR2]
      expect: { errno: EINTR, handled: [SIGUSR2], pending: [SIGUSR1] }
    - wait: { read: [r], timeout: 1s }
      meanwhile: [signal: SIGUSR2, pause: 3ms, write: { fd: w, data: x }]
      expect: { returns: 1, handled: [] }

- id: history.closed-by-stdio
  title: The file that gets a number which fclose has freed wakes a call
  note: A select that learns of closes by wrapping close does not see those that the libc makes itself.
  covers: [linux.kernel.no-history]
  calls: all
  steps:
    - pipe: [old, w]
    - wait: { read: [old], timeout: 2ms }
      expect: { returns: 0 }
    - close-stream: old
    - pipe: [new, feed]
    - wait: { read: [new], timeout: 1s }
      meanwhile:
        - write: { fd: feed, data: x }
      expect: { returns: 1, read: [new] }

- id: history.failed-with-one-ready.$ending
  title: What a call had found ready before it $ended is not reported by the next
  covers: [linux.kernel.no-history]
  table:
    - { ending: ebadf,  ended: failed with EBADF,  call: { read: [r, gone], timeout: 0 },                          errno: EBADF }
    - { ending: efault, ended: failed with EFAULT, call: { read: [r], timeout: 0, memory: { read: read-only } },   errno: EFAULT }
  steps:
    - channel: [r, w]
    - channel: [gone, other]
    - close: gone
    - write: { fd: w, data: x }
    - wait: $call
      expect: { errno: $errno }
    - read: r
    - wait: { read: [r], timeout: 0 }
      expect: { returns: 0 }
    - wait: { read: [r], timeout: 1ms }
      expect: { returns: 0 }

- id: history.same-timeout.$ending
  title: The same call again gets its whole timeout after the first was $ended
  note: It must not be taken for a restart of the first.
  covers: [linux.kernel.no-history]
  thorough: true
  table:
    - { ending: interrupted, ended: interrupted, do: [signal: SIGUSR1],           after: [],        expect: { errno: EINTR } }
    - { ending: woken,       ended: woken,       do: [write: { fd: w, data: x }], after: [read: r], expect: { returns: 1 } }
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - wait: { read: [r], timeout: 300ms }
      meanwhile: [pause: 40ms, $do]
      expect: $expect
    - $after
    - wait: { read: [r], timeout: 300ms }
      expect: { returns: 0 }
