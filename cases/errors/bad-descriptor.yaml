# yaml-language-server: $schema=../../schema/case.schema.json

- id: errors.ebadf.$set.$wait
  title: A closed descriptor in the $set set gives EBADF at once, with $described
  covers: [linux.error.ebadf, linux.return.error, linux.return.sets-on-error, posix.error.ebadf, posix.return.error, posix.sets.on-failure]
  table:
    set: [read, write, except]
    timeout:
      - { wait: poll,    timeout: 0,    described: a zero timeout }
      - { wait: timed,   timeout: 1s,   described: a timeout }
      - { wait: untimed, timeout: none, described: no timeout }
  steps:
    - channel: [gone, other]
    - close: gone
    - wait: { $set: [gone], timeout: $timeout }
      expect: { errno: EBADF, $set: [gone] }

- id: errors.ebadf.file.$set
  title: A regular file that has been closed gives EBADF in the $set set
  note: A select that answers for regular files without asking may go on doing so for their numbers.
  covers: [linux.error.ebadf, linux.return.sets-on-error, posix.error.ebadf, posix.sets.on-failure]
  table: { set: [read, write, except] }
  steps:
    - open: { as: gone, file: data, mode: read-write }
    - wait: { read: [gone], timeout: 0 }
      expect: { returns: 1 }
    - close: gone
    - wait: { $set: [gone], timeout: 0 }
      expect: { errno: EBADF }

- id: errors.ebadf.beside-ready.$set
  title: A closed descriptor in the $set set wins over ready ones on either side of it
  covers: [linux.error.ebadf, linux.return.sets-on-error, posix.error.ebadf, posix.sets.on-failure]
  defaults: { read: [], write: [], except: [] }
  table:
    - { set: read,   read: [gone] }
    - { set: write,  write: [gone] }
    - { set: except, except: [gone] }
  steps:
    - channel: [busy, feed]
    - channel: [gone, other]
    - channel: [idle, roomy]
    - write: { fd: feed, data: x }
    - close: gone
    - wait: { read: [busy, idle, $read], write: [roomy, $write], except: [idle, $except], timeout: 0 }
      expect: { errno: EBADF }

- id: errors.ebadf.number.$fd
  title: Descriptor $fd gives EBADF once it is closed
  covers: [linux.error.ebadf, posix.error.ebadf]
  table: { fd: [0, 63, 64, 256, FD_SETSIZE-1] }
  steps:
    - channel: [r, w]
    - dup: { fd: w, as: it }
    - move: { fd: it, to: $fd }
    - wait: { write: [it], timeout: 0 }
      expect: { returns: 1 }
    - close: it
    - wait: { write: [w, it], timeout: 0 }
      expect: { errno: EBADF }

- id: errors.ebadf.closed-but-unwatched
  title: A closed descriptor below nfds that is in no set is no error
  covers: [linux.error.ebadf, posix.error.ebadf]
  steps:
    - channel: [gone, other]
    - channel: [r, w]
    - close: gone
    - wait: { read: [r], write: [w], except: [], timeout: 0 }
      expect: { returns: 1 }

- id: errors.unopened.inside-table
  title: A number above every open descriptor gives EBADF while it is inside the descriptor table
  note: The table starts with one word of descriptors, 32 or 64 of them.
  covers: [linux.bugs.high-ignored, posix.error.ebadf]
  steps:
    - channel: [r, w]
    - wait: { read: [30], timeout: 0 }
      given: { unopened: 30 }
      expect:
        errno: EBADF
        manual: { returns: 0 }

- id: errors.unopened.past-table
  title: A number past the descriptor table is ignored, and its bit stays set
  covers: [linux.bugs.high-ignored, linux.kernel.table-clamp, posix.error.ebadf]
  steps:
    - channel: [r, w]
    - wait: { read: [900], timeout: 0 }
      given: { unopened: 900, table: past }
      unchecked: [count]
      expect:
        linux: { returns: 0, read: [900] }
        posix: { errno: EBADF }

- id: errors.unopened.past-table-beside-ready
  title: A number past the descriptor table is not counted beside a ready descriptor
  covers: [linux.bugs.high-ignored, linux.kernel.table-clamp, posix.error.ebadf]
  steps:
    - channel: [r, w]
    - wait: { write: [w, 900], timeout: 0 }
      given: { unopened: 900, table: past }
      unchecked: [count]
      expect:
        linux: { returns: 1, write: [w, 900] }
        posix: { errno: EBADF }

- id: errors.unopened.table-has-grown
  title: The same number gives EBADF once a high descriptor has made the table grow
  covers: [linux.bugs.high-ignored, linux.kernel.table-clamp, posix.error.ebadf]
  steps:
    - channel: [r, w]
    - move: { fd: r, to: 1000 }
    - close: r
    - wait: { read: [900], timeout: 0 }
      given: { unopened: 900 }
      expect:
        errno: EBADF
        manual: { returns: 0 }
