# yaml-language-server: $schema=../../schema/case.schema.json

- id: nfds.above-setsize.$nfds
  title: An nfds of $nfds works with sets that are large enough
  references: [https://github.com/microsoft/WSL/issues/2919]
  covers: [linux.raw.any-size, linux.bugs.setsize, posix.error.nfds]
  table:
    - { nfds: FD_SETSIZE+1,     size: 2048 }
    - { nfds: FD_SETSIZE+64512, size: 65536 }
  steps:
    - channel: [r, w]
    - wait: { nfds: $nfds, size: $size, read: [r], write: [w], timeout: 0 }
      expect:
        linux: { returns: 1, read: [], write: [w] }
        posix: { errno: EINVAL }

- id: nfds.above-setsize.int-max
  title: An nfds of INT_MAX works with an ordinary set, since the descriptor table is small
  note: Programs that pass getdtablesize() as nfds rely on this.
  covers: [linux.kernel.table-clamp, posix.error.nfds]
  steps:
    - channel: [r, w]
    - wait: { nfds: 2147483647, write: [w], timeout: 0, memory: { write: before-guard } }
      given: { unopened: FD_SETSIZE, table: past }
      expect:
        linux: { returns: 1, write: [w] }
        posix: { errno: EINVAL }

- id: nfds.above-setsize.no-sets
  title: An nfds above FD_SETSIZE with null sets is a plain sleep
  covers: [linux.raw.any-size, posix.error.nfds]
  steps:
    - wait: { nfds: FD_SETSIZE+1, timeout: 1ms }
      expect:
        linux: { returns: 0 }
        posix: { errno: EINVAL }

- id: nfds.oversized.empty
  title: An empty set that is larger than FD_SETSIZE is empty to its end
  note: With a large descriptor table, the kernel reads every bit below nfds, so a copy of only FD_SETSIZE bits shows.
  covers: [linux.raw.any-size]
  steps:
    - channel: [r, w]
    - move: { fd: r, to: 1100 }
    - wait: { nfds: 1025, size: 2048, except: [], timeout: 0 }
      expect: { returns: 0, except: [] }

- id: nfds.oversized.$fd
  title: Descriptor $fd is examined in a set that is large enough
  references: [https://github.com/rr-debugger/rr/issues/3612]
  covers: [linux.raw.any-size, linux.bugs.setsize]
  table:
    - { fd: 1024,  size: 1088 }
    - { fd: 1087,  size: 1088 }
    - { fd: 2048,  size: 4096 }
    - { fd: 4095,  size: 4096 }
    - { fd: 16384, size: 16448 }
    - { fd: 32768, size: 32832 }
    - { fd: 65536, size: 65600 }
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - move: { fd: it, to: $fd }
    - wait: { size: $size, read: [it], write: [it], except: [it], timeout: 0 }
      expect: { returns: 1, read: [], write: [it], except: [] }
    - wait: { size: $size, read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
      expect: { returns: 1, read: [it] }

- id: nfds.oversized.closed
  title: A closed descriptor above FD_SETSIZE gives EBADF
  covers: [linux.raw.any-size, linux.error.ebadf]
  steps:
    - channel: [r, w]
    - move: { fd: w, to: 1030 }
    - wait: { size: 2048, read: [1025], write: [w], timeout: 0 }
      given: { unopened: 1025 }
      expect: { errno: EBADF }

- id: nfds.above-rlimit
  title: An nfds above RLIMIT_NOFILE is no error
  references: [https://github.com/google/gvisor/commit/7f8de3b]
  covers: [linux.error.nfds-above-rlimit]
  steps:
    - channel: [r, w]
    - limit: 16
    - wait: { nfds: w+17, write: [w], timeout: 0 }
      expect:
        returns: 1
        manual: { errno: EINVAL }

- id: nfds.rlimit-zero
  title: Open descriptors can still be watched when RLIMIT_NOFILE is 0
  note: Sandboxes such as OpenSSH's drop the limit to 0. poll then fails, and so does opening an epoll instance.
  covers: [linux.error.nfds-above-rlimit, linux.kernel.no-side-effects]
  steps:
    - channel: [r, w]
    - limit: 0
    - wait: { read: [r], write: [w], timeout: 0 }
      expect:
        returns: 1
        write: [w]
        manual: { errno: EINVAL }
    - wait: { read: [r], timeout: 1ms }
      expect: { returns: 0 }

- id: nfds.descriptor-above-rlimit
  title: A descriptor above a lowered RLIMIT_NOFILE is still examined
  covers: [linux.error.nfds-above-rlimit, linux.nfds.limit]
  steps:
    - channel: [r, w]
    - move: { fd: w, to: 100 }
    - limit: 16
    - wait: { write: [w], timeout: 0 }
      expect: { returns: 1, write: [w] }
