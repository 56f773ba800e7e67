# yaml-language-server: $schema=../../schema/case.schema.json

- id: sets.reused-without-refilling
  title: A set that is passed again no longer watches what was idle
  covers: [linux.sets.reinitialise, posix.sets.result]
  calls: all
  steps:
    - channel: [first, feed1]
    - channel: [second, feed2]
    - write: { fd: feed1, data: x }
    - wait: { read: [first, second], timeout: 0 }
      expect: { read: [first] }
    - write: { fd: feed2, data: x }
    - wait: { read: [first, second], timeout: 0, memory: { read: reused } }
      expect: { returns: 1, read: [first] }

- id: sets.reused-after-timeout
  title: A set that is passed again after a timeout watches nothing
  covers: [linux.sets.reinitialise, posix.sets.on-timeout]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 0 }
      expect: { returns: 0 }
    - write: { fd: w, data: x }
    - wait: { read: [r], timeout: 1ms, memory: { read: reused } }
      expect: { returns: 0 }

- id: sets.asked-again
  title: Data that is left unread is reported every time
  covers: [linux.kernel.level-triggered, posix.ready.read]
  calls: all
  steps:
    - channel: [r, w]
    - write: { fd: w, data: x }
    - write: { fd: w, data: y }
    - wait: { read: [r], timeout: 1s, samples: 3 }
      expect: { returns: 1 }
    - read: { fd: r, size: 1 }
      expect: { data: x }
    - wait: { read: [r], timeout: 1s }
      expect: { returns: 1 }
    - read: r
      expect: { data: y }
    - wait: { read: [r], timeout: 0 }
      expect: { returns: 0 }

- id: sets.earlier-call-forgotten
  title: What an earlier call watched does not wake a later one
  note: A select that keeps an epoll instance must take old descriptors and events out of it.
  covers: [linux.kernel.level-triggered, posix.sets.result]
  calls: all
  steps:
    - sockets: { ends: [old, peer], kind: unix-stream }
    - channel: [r, w]
    - write: { fd: peer, data: x }
    - wait: { read: [old], write: [peer], timeout: 0 }
      expect: { returns: 2 }
    - wait: { read: [r, peer], timeout: 3ms }
      expect: { returns: 0, read: [] }

- id: sets.number-reused
  title: A number that now refers to another file is judged by that file
  covers: [linux.kernel.level-triggered, posix.sets.result]
  calls: [select, poll] # epoll refuses a regular file
  steps:
    - channel: [idle, w]
    - channel: [busy, feed]
    - open: { as: file, file: data }
    - write: { fd: feed, data: x }
    - move: { fd: file, to: 20 }
    - wait: { read: [20], timeout: 0 }
      expect: { returns: 1 }
    - copies: { fd: idle, from: 20, to: 20 }
    - wait: { read: [20], timeout: 0 }
      expect: { returns: 0 }
    - copies: { fd: busy, from: 20, to: 20 }
    - wait: { read: [20], timeout: 0 }
      expect: { returns: 1 }

- id: sets.works-after-failure
  title: A call that failed leaves nothing behind for the next
  covers: [linux.kernel.no-side-effects, posix.errno.never-zero]
  calls: all
  steps:
    - channel: [r, w]
    - channel: [gone, other]
    - close: gone
    - wait: { read: [gone], write: [w], timeout: 0 }
      expect: { errno: EBADF }
    - wait: { read: [r], write: [w], timeout: 0 }
      expect: { returns: 1, read: [], write: [w] }

- id: sets.no-descriptor-leaks
  title: No outcome leaves a descriptor open or closes one
  covers: [linux.kernel.no-side-effects]
  calls: all
  steps:
    - channel: [r, w]
    - channel: [gone, other]
    - close: gone
    - handle: SIGUSR1
    - wait: { write: [w], timeout: 1s }
      expect: { returns: 1 }
    - wait: { read: [r], timeout: 1ms }
      expect: { returns: 0 }
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR }
    - count-descriptors:
      expect: { returns: 3 }
    - wait: { read: [gone], timeout: 1s }
      expect: { errno: EBADF }
    - count-descriptors:
      expect: { returns: 3 }

- id: sets.flags-untouched
  title: O_NONBLOCK is left as it was, during the wait and after it
  covers: [linux.kernel.no-side-effects, linux.nonblocking]
  calls: all
  steps:
    - channel: [blocking, feed]
    - channel: [eager, w]
    - nonblocking: eager
    - wait: { read: [blocking, eager], timeout: 1s }
      meanwhile:
        - flags: blocking
          expect: { nonblocking: false }
        - write: { fd: feed, data: x }
      expect: { read: [blocking] }
    - wait: { read: [blocking, eager], write: [w], timeout: 0 }
      expect: { returns: 2 }
    - flags: blocking
      expect: { nonblocking: false }
    - flags: w
      expect: { nonblocking: false }
    - flags: eager
      expect: { nonblocking: true }

- id: sets.record-lock-kept
  title: A record lock on a watched file is still held afterwards
  note: Closing any descriptor of a file drops the process's locks on it, so a select must not work on duplicates.
  covers: [linux.kernel.no-side-effects]
  calls: [select, poll] # epoll refuses a regular file
  steps:
    - open: { as: it, file: data, mode: read-write }
    - lock: it
    - wait: { read: [it], write: [it], timeout: 0 }
      expect: { returns: 2 }
    - locked: it
      expect: { returns: 1 }

- id: sets.writable-then-full
  title: A descriptor that was writable at the last call is judged afresh
  covers: [linux.kernel.level-triggered, posix.ready.write]
  calls: all
  steps:
    - pipe: [r, w]
    - wait: { write: [w], timeout: 0 }
      expect: { returns: 1 }
    - fill: w
    - wait: { write: [w], timeout: 0 }
      expect: { returns: 0 }
    - drain: r
    - wait: { write: [w], timeout: 0 }
      expect: { returns: 1 }

- id: sets.nfds-grows-and-shrinks
  title: Each call goes by its own nfds, whatever earlier ones had
  covers: [linux.nfds.limit, posix.nfds.range]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { write: [w], timeout: 0 }
      expect: { returns: 1 }
    - copies: { fd: w, from: 700, to: 700 }
    - wait: { write: [w, 700], timeout: 0 }
      expect: { returns: 2, write: [w, 700] }
    - wait: { read: [r], write: [w], timeout: 0 }
      expect: { returns: 1, read: [], write: [w] }

- id: sets.call-after-fork
  title: A child's call is woken as its parent's is, after the parent has made one
  note: A select that keeps an epoll instance or a helper thread must not share it across fork.
  covers: [linux.kernel.wakes-all, posix.wait.blocks]
  calls: all
  steps:
    - channel: [parents, feed1]
    - channel: [childs, feed2]
    - wait: { read: [parents, childs], timeout: 1ms }
      expect: { returns: 0 }
    - wait: { read: [parents], timeout: 2s, helper: process }
      meanwhile:
        - wait: { read: [childs], timeout: 1s }
          meanwhile:
            - write: { fd: feed2, data: x }
          expect: { returns: 1 }
        - write: { fd: feed1, data: x }
      expect: { returns: 1, read: [parents] }
