# yaml-language-server: $schema=../../schema/case.schema.json

- id: arguments.nfds.upper-half.$name
  title: Only the low 32 bits of nfds count, when the others are $described
  covers: [linux.nfds.limit]
  entries: [raw]
  table:
    - { name: ones,     described: all set, twenty: -4294967276,    zero: -4294967296 }
    - { name: mixed,    described: mixed,   twenty: 99342593556500, zero: 99342593556480 }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], nfds: $twenty, timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }
    - wait: { read: [r], nfds: $zero, timeout: 1ms }
      expect: { returns: 0 }

- id: arguments.nfds.negative-low-half
  title: An nfds whose low 32 bits are negative gives EINVAL, though the whole register is positive
  covers: [linux.error.negative-nfds]
  entries: [raw]
  calls: all
  steps:
    - wait: { nfds: 4294967295, timeout: 0 }
      expect: { errno: EINVAL }

- id: arguments.timeout.padding
  title: Garbage in the padding of a 32-bit process's 64-bit timespec is ignored
  note: get_timespec64 keeps only the low 32 bits of tv_nsec there.
  covers: [linux.pselect.nanoseconds]
  entries: [sys_pselect6_time64]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 2ms, garbage: padding }
      expect: { returns: 0 }
    - wait: { write: [w], timeout: 0, garbage: padding }
      expect: { returns: 1 }

- id: arguments.timeout.sums-to-zero.$name
  title: A timeval of $described polls or is refused
  note: Older kernels add the fields up, and newer ones refuse a negative field. See timeout.carry.borrowed-second.
  thorough: true
  covers: [linux.kernel.timeval-carry, linux.timeout.zero]
  entries: [raw]
  table:
    - { name: borrowed, described: a second less a million microseconds,       timeout: { sec: 1, usec: -1000000 } }
    - { name: repaid,   described: minus two seconds and as many microseconds, timeout: { sec: -2, usec: 2000000 } }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: $timeout }
      expect: [{ returns: 0, read: [] }, { errno: EINVAL }]

- id: arguments.timeout.repaid-fraction
  title: A timeval of minus one second and 1003000 microseconds sleeps for three milliseconds or is refused
  note: Older kernels add the fields up, and newer ones refuse a negative field. See timeout.carry.borrowed-second.
  covers: [linux.kernel.timeval-carry]
  entries: [raw]
  calls: all
  steps:
    - wait: { timeout: { sec: -1, usec: 1003000 } }
      expect: [{ returns: 0, timeout: zero }, { errno: EINVAL, timeout: unchanged }]

- id: arguments.mask.unblockable
  title: SIGKILL and SIGSTOP in the mask are dropped, and the rest of it holds
  covers: [linux.pselect.mask-installed, posix.mask.installed]
  calls: all
  steps:
    - handle: SIGUSR2
    - handle: SIGUSR1
      does:
        - signals:
          expect: { blocked: [SIGUSR1, SIGUSR2], posix: unspecified }
    - block: [SIGUSR1, SIGUSR2]
    - signal: SIGUSR1
    - signal: SIGUSR2
    - wait: { timeout: 1s, mask: [SIGKILL, SIGSTOP, SIGUSR2] }
      unchecked: [time-left]
      expect: { errno: EINTR, handled: [SIGUSR1], pending: [SIGUSR2] }

- id: arguments.mask.every-bit
  title: A mask with every bit set, those of the libc's own signals too, is accepted and undone
  covers: [linux.raw.pselect6-mask, linux.pselect.mask-restored]
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGRTMIN
    - wait: { read: [r], timeout: 1s, mask: all, garbage: reserved-signals }
      meanwhile:
        - signal: SIGRTMIN
        - pause: 2ms
        - write: { fd: w, data: x }
      expect: { returns: 1, blocked: [] }
    - signals:
      expect: { handled: [SIGRTMIN] }

- id: arguments.null-mask.size-$size
  title: A null mask with a size of $size leaves the caller's mask in force
  thorough: true
  covers: [linux.raw.pselect6-mask, linux.pselect.null-mask]
  table: { size: [0, 8, 128, 4294967295] }
  calls: all
  steps:
    - handle: SIGUSR1
    - block: SIGUSR1
    - signal: SIGUSR1
    - wait: { timeout: 1ms, sigset-size: $size }
      expect: { returns: 0, handled: [], pending: [SIGUSR1] }
