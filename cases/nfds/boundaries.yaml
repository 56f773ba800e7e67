# yaml-language-server: $schema=../../schema/case.schema.json

- id: nfds.descriptor.$fd
  title: Descriptor $fd is examined exactly when nfds is above it
  covers: [linux.nfds.limit, linux.sets.below-setsize, posix.nfds.range]
  table: { fd: [0, 1, 2, 7, 8, 15, 16, 31, 32, 33, 63, 64, 65, 127, 128, 255, 256, 511, 512, 1022, FD_SETSIZE-1] }
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - move: { fd: it, to: $fd }
    - wait: { read: [it], write: [it], except: [it], timeout: 0 }
      expect: { read: [], write: [it], linux: { returns: 1, except: [] } }
    - wait: { read: [it], timeout: 0 }
      expect: { returns: 0, read: [] }
    - write: { fd: peer, data: x }
    - wait: { read: [it], timeout: 1s }
      expect: { returns: 1, read: [it] }
    - wait: { nfds: it, read: [it], write: [it], timeout: 0 }
      expect: { returns: 0 }
    - fill: it
    - wait: { read: [it], write: [it], timeout: 0 }
      expect: { returns: 1, read: [it], write: [] }

- id: nfds.exceptional-descriptor.$fd
  title: An exceptional condition is reported on descriptor $fd
  covers: [linux.nfds.limit, linux.except.conditions, posix.nfds.range]
  table: { fd: [0, 63, 64, FD_SETSIZE-1] }
  steps:
    - sockets: { ends: [it, peer], kind: tcp4 }
    - move: { fd: it, to: $fd }
    - write: { fd: peer, data: '!', urgent: true }
    - settle: { fd: it, until: urgent }
    - wait: { except: [it], timeout: 0 }
      expect: { returns: 1, except: [it] }

- id: nfds.sparse-words
  title: Members far apart, with empty words between them, keep their own answers
  covers: [linux.nfds.limit, posix.nfds.range]
  steps:
    - channel: [busy, feed]
    - channel: [idle, w]
    - write: { fd: feed, data: x }
    - copies: { fd: idle, from: 35, to: 35 }
    - copies: { fd: busy, from: 67, to: 67 }
    - copies: { fd: idle, from: 259, to: 259 }
    - copies: { fd: busy, from: 773, to: 773 }
    - wait: { read: [busy, idle, 35, 67, 259, 773], timeout: 0 }
      expect: { returns: 3, read: [busy, 67, 773] }

- id: nfds.zero
  title: With an nfds of 0 no set is examined or written
  covers: [linux.nfds.limit, linux.kernel.touches-only-needed, posix.nfds.range]
  steps:
    - channel: [r, w]
    - wait: { nfds: 0, write: [w], timeout: 2ms }
      expect:
        returns: 0
        linux: { write: [w] }

- id: nfds.too-small
  title: A ready descriptor at nfds is not reported, and its bit in the last word is cleared
  covers: [linux.nfds.limit, posix.nfds.range]
  steps:
    - channel: [r, w]
    - wait: { nfds: w, read: [r], write: [w], timeout: 2ms }
      expect:
        returns: 0
        linux: { read: [], write: [] }

- id: nfds.beyond.same-word
  title: Bits above nfds in the last word are not counted, and are cleared
  covers: [linux.nfds.limit, linux.return.count, posix.nfds.range]
  steps:
    - channel: [r, w]
    - copies: { fd: w, from: 10, to: 20 }
    - wait: { nfds: 12, write: [10..20], timeout: 0 }
      expect:
        returns: 2
        linux: { write: [10, 11] }
        posix: { write: [10, 11], maybe: { write: [12..20] } }

- id: nfds.beyond.later-word
  title: Words above nfds are left as they were, on success and on a timeout
  covers: [linux.nfds.limit, linux.kernel.touches-only-needed, posix.nfds.range]
  steps:
    - channel: [r, w]
    - copies: { fd: w, from: 70, to: 70 }
    - wait: { nfds: w+1, write: [w, 70, 200], timeout: 0 }
      expect:
        returns: 1
        linux: { write: [w, 70, 200] }
    - wait: { nfds: 64, read: [r, 64, 200], except: [70], timeout: 0 }
      expect:
        returns: 0
        linux: { read: [64, 200], except: [70] }

- id: nfds.beyond.closed.$set
  title: A closed descriptor at nfds in the $set set is no error
  covers: [linux.nfds.limit, posix.nfds.range]
  table: { set: [read, write, except] }
  steps:
    - channel: [r, w]
    - channel: [gone, other]
    - close: gone
    - wait: { nfds: gone, $set: [gone], timeout: 0 }
      expect: { returns: 0 }

- id: nfds.beyond.does-not-wake
  title: A descriptor at nfds that becomes ready does not end the wait
  covers: [linux.nfds.limit, posix.nfds.range]
  steps:
    - channel: [bell, ring]
    - channel: [beyond, feed]
    - wait: { nfds: beyond, read: [bell, beyond], timeout: 1s }
      meanwhile:
        - write: { fd: feed, data: x }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], maybe: { read: [beyond] } }

- id: nfds.generous.$nfds
  title: An nfds of $nfds, well above every member, is as good as the exact one
  note: A system with pipes hands out the lowest free numbers. One with only sockets may start above these.
  covers: [linux.nfds.limit, posix.nfds.range]
  table: { nfds: [31, 32, 33, 64] }
  steps:
    - pipe: [r, w]
    - wait: { nfds: $nfds, read: [r], write: [w], except: [], timeout: 0 }
      expect: { returns: 1, read: [], write: [w], except: [] }

- id: nfds.generous.$nfds
  title: An nfds of $nfds, well above every member, is as good as the exact one
  covers: [linux.nfds.limit, posix.nfds.range]
  table: { nfds: [FD_SETSIZE-1, FD_SETSIZE] }
  steps:
    - channel: [r, w]
    - wait: { nfds: $nfds, read: [r], write: [w], except: [], timeout: 0 }
      expect: { returns: 1, read: [], write: [w], except: [] }

- id: nfds.negative.$name
  title: An nfds of $nfds gives EINVAL, with sets and without
  references: [https://github.com/apache/nuttx/issues/3745]
  covers: [linux.error.negative-nfds, linux.return.error, linux.return.sets-on-error, posix.error.nfds, posix.return.error, posix.sets.on-failure]
  table:
    - { name: one,             nfds: -1 }
    - { name: word,            nfds: -64 }
    - { name: zero-in-16-bits, nfds: -65536 }
    - { name: int-min,         nfds: -2147483648 }
  steps:
    - channel: [r, w]
    - wait: { nfds: $nfds, read: [r], write: [w], except: [r], timeout: 0 }
      expect: { errno: EINVAL }
    - wait: { nfds: $nfds, timeout: none }
      expect: { errno: EINVAL }

- id: nfds.negative.no-descriptors
  title: A negative nfds gives EINVAL where no descriptor is watched
  covers: [linux.error.negative-nfds, posix.error.nfds]
  steps:
    - wait: { nfds: -1, read: [], timeout: 1ms }
      expect: { errno: EINVAL }

- id: nfds.upper-half-of-register
  title: The system call takes nfds as an int, whatever the rest of the register holds
  covers: [linux.nfds.limit]
  entries: [raw]
  steps:
    - pipe: [r, w]
    - wait: { nfds: 4294967316, write: [w], timeout: 0 }
      expect: { returns: 1, write: [w] }
    - wait: { nfds: 4294967295, write: [w], timeout: 0 }
      expect: { errno: EINVAL }
