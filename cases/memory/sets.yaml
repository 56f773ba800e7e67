# yaml-language-server: $schema=../../schema/case.schema.json

- id: memory.unmapped.$set
  title: A bad pointer for the $set set gives EFAULT, and the other sets are left alone
  covers: [linux.kernel.efault, linux.return.sets-on-error]
  table: { set: [read, write, except] }
  steps:
    - channel: [r, w]
    - wait: { read: [r], write: [w], except: [r], timeout: 0, memory: { $set: unmapped } }
      expect: { errno: EFAULT }

- id: memory.unmapped.unused
  title: Bad set pointers do no harm when nfds is 0
  covers: [linux.kernel.touches-only-needed]
  steps:
    - wait: { nfds: 0, read: [], write: [], except: [], timeout: 1ms, memory: { read: unmapped, write: unmapped, except: unmapped } }
      expect: { returns: 0 }

- id: memory.read-only.$set
  title: A $set set that cannot be written back gives EFAULT, even when it would not change
  covers: [linux.kernel.efault]
  table:
    - { set: read,   members: [r] }
    - { set: write,  members: [w] }
    - { set: except, members: [] }
  steps:
    - channel: [r, w]
    - write: { fd: w, data: x }
    - wait: { nfds: w+1, $set: $members, timeout: 0, memory: { $set: read-only } }
      expect: { errno: EFAULT }

- id: memory.read-only.after-earlier-set
  title: When the write set cannot be written back, the read set already has been
  covers: [linux.kernel.efault, linux.return.sets-on-error]
  steps:
    - channel: [r, w]
    - wait: { read: [r], write: [w], timeout: 0, memory: { write: read-only } }
      unchecked: [sets-on-error]
      expect:
        errno: EFAULT
        read: []
        manual: { errno: EFAULT, read: [r] }

- id: memory.read-only.not-written-on-error
  title: A read-only set is not written to when the call fails anyway
  covers: [linux.return.sets-on-error, linux.kernel.error-order]
  steps:
    - channel: [gone, other]
    - close: gone
    - wait: { read: [gone], timeout: 0, memory: { read: read-only } }
      expect: { errno: EBADF }

- id: memory.short.$size.$placed
  title: Sets of only $size bits, $described, are enough for an nfds of $size
  note: Programs such as OpenSSH and Perl allocate just the words that nfds needs.
  covers: [linux.kernel.touches-only-needed, linux.raw.any-size]
  table:
    size: [64, 128]
    placement:
      - { placed: fenced,      described: between other data,      memory: null }
      - { placed: at-page-end, described: at the end of a mapping, memory: { read: &end before-guard, write: *end, except: *end } }
  steps:
    - channel: [r, w]
    - dup: { fd: w, as: high }
    - move: { fd: high, to: 200 }
    - wait: { nfds: $size, size: $size, read: [r], write: [w], except: [r], timeout: 0, memory: $memory }
      expect: { returns: 1, read: [], write: [w], except: [] }
    - wait: { size: $size, read: [r], except: [r], timeout: 1ms, memory: { read: before-guard } }
      expect: { returns: 0 }

- id: memory.whole-set-at-page-end
  title: An nfds of FD_SETSIZE touches nothing past the end of an fd_set
  covers: [linux.kernel.touches-only-needed, posix.nfds.range]
  steps:
    - channel: [r, w]
    - move: { fd: w, to: FD_SETSIZE-1 }
    - wait: { read: [r], write: [w], except: [w], timeout: 0, memory: { read: before-guard, write: before-guard, except: before-guard } }
      expect: { read: [], write: [w], linux: { returns: 1 } }

- id: memory.straddling.needed
  title: A set that runs into an unmapped page below nfds gives EFAULT
  covers: [linux.kernel.efault]
  steps:
    - channel: [r, w]
    - move: { fd: r, to: 1000 }
    - wait: { nfds: 1001, size: 1024, write: [w], timeout: 0, memory: { write: straddling } }
      expect: { errno: EFAULT }

- id: memory.straddling.not-needed
  title: A set that runs into an unmapped page above nfds works
  covers: [linux.kernel.touches-only-needed]
  steps:
    - channel: [r, w]
    - wait: { write: [w], timeout: 0, memory: { write: straddling } }
      expect: { returns: 1, write: [w] }

- id: memory.aliased.read-and-write
  title: One set passed for reading and writing counts both, and ends as the write result
  covers: [linux.kernel.aliased-sets]
  steps:
    - pipe: [r, w]
    - write: { fd: w, data: x }
    - wait: { read: [r, w], write: [r, w], timeout: 0, memory: { write: as-read } }
      unchecked: [count]
      expect: { returns: 2, write: [w] }

- id: memory.aliased.read-and-except
  title: One set passed for reading and exceptions counts the readable, and ends empty
  covers: [linux.kernel.aliased-sets]
  steps:
    - channel: [r, w]
    - write: { fd: w, data: x }
    - wait: { read: [r], except: [r], timeout: 0, memory: { except: as-read } }
      unchecked: [count]
      expect: { returns: 1, except: [] }
