# yaml-language-server: $schema=../../schema/case.schema.json

- id: timeout.long.$name
  title: A timeout of $described neither fails nor ends early
  note: Each value wraps to zero or below in some unit and width that a port might use.
  covers: [linux.kernel.long-timeouts, posix.timeout.31-days]
  table:
    - { name: one-second, described: one whole second,  timeout: 1s }
    - { name: 2p31-ns,    described: 2^31 nanoseconds,  timeout: 2147483648ns }
    - { name: 2p32-ns,    described: 2^32 nanoseconds,  timeout: 4294967296ns }
    - { name: 2p16-ms,    described: 2^16 milliseconds, timeout: 65536ms }
    - { name: 2p31-us,    described: 2^31 microseconds, timeout: 2147483648us }
    - { name: 2p32-us,    described: 2^32 microseconds, timeout: 4294967296us }
    - { name: 2p15-s,     described: 2^15 seconds,      timeout: 32768s }
    - { name: 2p16-s,     described: 2^16 seconds,      timeout: 65536s }
    - { name: 2p31-ms,    described: 2^31 milliseconds, timeout: 2147483648ms }
    - { name: 31-days,    described: 31 days,           timeout: 31d }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: $timeout }
      meanwhile:
        - pause: 3ms
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }

- id: timeout.long.$name
  title: A timeout of $described neither fails nor ends early
  covers: [linux.kernel.long-timeouts, posix.timeout.clamped]
  table:
    - { name: 2p32-ms,                described: 2^32 milliseconds,                 timeout: 4294967296ms }
    - { name: over-1e8-s,             described: 10^8 seconds and one more,         timeout: 100000001s }
    - { name: int-max-s,              described: 2^31-1 seconds,                    timeout: 2147483647s }
    - { name: 2p31-s,                 described: 2^31 seconds,                      timeout: 2147483648s }
    - { name: 2p32-s,                 described: 2^32 seconds,                      timeout: 4294967296s }
    - { name: 2p63-ns,                described: 2^63 nanoseconds,                  timeout: 9223372036.854775808s }
    - { name: 2p64-ns,                described: 2^64 nanoseconds,                  timeout: 18446744073.709551616s }
    - { name: 2p63-us,                described: 2^63 microseconds,                 timeout: 9223372036854.775808s }
    - { name: 2p64-us,                described: 2^64 microseconds,                 timeout: 18446744073709.551616s }
    - { name: 2p64-ms,                described: 2^64 milliseconds,                 timeout: 18446744073709551.616s }
    - { name: largest,                described: the largest time_t,                timeout: { sec: max } }
    - { name: largest-and-a-fraction, described: the largest time_t and a fraction, timeout: { sec: max, fraction: 999999 } }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: $timeout }
      meanwhile:
        - pause: 3ms
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }

- id: timeout.largest-fraction.$unit
  title: The largest valid tv_$unit is accepted
  covers: [linux.error.invalid-timeout, linux.pselect.nanoseconds, posix.error.timeout]
  table:
    - { unit: usec, value: 999999 }
    - { unit: nsec, value: 999999999 }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { write: [w], timeout: { sec: 0, $unit: $value } }
      expect: { returns: 1 }

- id: timeout.invalid.$name
  title: A timeout with $described gives EINVAL and is left unchanged
  covers: [linux.error.invalid-timeout, linux.return.sets-on-error, posix.error.timeout, posix.sets.on-failure, linux.ppoll.invalid-timeout, linux.epoll.timespec]
  table:
    - { name: negative-seconds,                described: negative seconds,                 timeout: { sec: -1, fraction: 0 } }
    - { name: negative-fraction,               described: a negative fraction,              timeout: { sec: 0, fraction: -1 } }
    - { name: both-negative,                   described: both fields negative,             timeout: { sec: -1, fraction: -1 } }
    - { name: second-less-a-little,            described: a second and a negative fraction, timeout: { sec: 1, fraction: -1 } }
    - { name: negative-seconds-and-a-fraction, described: negative seconds and a fraction,  timeout: { sec: -1, fraction: 999999 } }
    - { name: lowest-seconds,                  described: the lowest time_t,                timeout: { sec: min } }
    - { name: seconds-zero-in-32-bits,         described: -2^32 seconds,                    timeout: { sec: -4294967296 } }
    - { name: usec-minus-a-second,             described: a tv_usec of minus one second,    timeout: { sec: 0, usec: -1000000 } }
    - { name: nsec-a-second,                   described: a tv_nsec of one second,          timeout: { sec: 0, nsec: 1000000000 } }
    - { name: nsec-a-second-beside-seconds,    described: seconds and a tv_nsec of 10^9,    timeout: { sec: 1, nsec: 1000000000 } }
    - { name: nsec-int-max,                    described: a tv_nsec of 2^31-1,              timeout: { sec: 0, nsec: 2147483647 } }
    - { name: nsec-zero-in-32-bits,            described: a tv_nsec of 2^32,                timeout: { sec: 0, nsec: 4294967296 } }
    - { name: nsec-highest,                    described: the highest tv_nsec,              timeout: { sec: 0, nsec: max } }
    - { name: nsec-lowest,                     described: the lowest tv_nsec,               timeout: { sec: 0, nsec: min } }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], write: [w], timeout: $timeout }
      expect: { errno: EINVAL, timeout: unchanged }
    - wait: { timeout: $timeout }
      expect: { errno: EINVAL, timeout: unchanged }

- id: timeout.invalid.sleep.$name
  title: A sleep with $described gives EINVAL
  covers: [linux.error.invalid-timeout, posix.error.timeout]
  table:
    - { name: negative-seconds,  described: negative seconds,    timeout: { sec: -1, fraction: 0 } }
    - { name: negative-fraction, described: a negative fraction, timeout: { sec: 0, fraction: -1 } }
  calls: all
  steps:
    - wait: { timeout: $timeout }
      expect: { errno: EINVAL, timeout: unchanged }

- id: timeout.carry.$name
  title: A tv_usec of $usec is carried into the seconds
  note: The manual does not promise it. Bionic, and glibc 2.31 on arm64, refuse the value before the kernel sees it.
  references: [https://sourceware.org/bugzilla/show_bug.cgi?id=27651]
  covers: [linux.kernel.timeval-carry]
  table:
    - { name: one-second,               usec: 1000000 }
    - { name: two-and-a-half,           usec: 2500000 }
    - { name: overflows-as-nanoseconds, usec: 4294968 }
    - { name: int-max,                  usec: 2147483647 }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: { sec: 0, usec: $usec } }
      unchecked: [blocks]
      meanwhile:
        - pause: 3ms
        - write: { fd: w, data: x }
      expect: [{ returns: 1 }, { on: [libc], errno: EINVAL }]

- id: timeout.carry.$name
  title: A timeval of $described is added up or refused
  note: >-
    Linux 6.18 adds the fields up before it checks them, and Linux 7.3 refuses a negative field first, because the sum
    could wrap ("fs/select: reject negative timeval components"). glibc and musl refuse it themselves.
  covers: [linux.kernel.timeval-carry, linux.error.invalid-timeout]
  table:
    - { name: borrowed-second, described: two seconds less a million microseconds,        timeout: { sec: 2, usec: -1000000 } }
    - { name: repaid-second,   described: minus one second plus two million microseconds, timeout: { sec: -1, usec: 2000000 } }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { write: [w], timeout: $timeout }
      expect: [{ returns: 1 }, { errno: EINVAL }]

- id: timeout.carry.beyond-32-bits
  title: A tv_usec of 2^32 is more than an hour to the kernel
  note: glibc cuts the field to 32 bits first, so through the libc the call may poll.
  covers: [linux.kernel.timeval-carry]
  entries: [raw]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: { sec: 0, usec: 4294967296 } }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1 }
