# yaml-language-server: $schema=../../schema/case.schema.json

- id: timeout.both-fields.left.$name
  title: Seconds and a tv_usec of $usec are added up, as the time left shows
  note: A libc may refuse the value before the kernel sees it.
  covers: [linux.kernel.timeval-carry, linux.timeout.time-left]
  table:
    - { name: one-each,     sec: 1,       usec: 1000000 }
    - { name: more-seconds, sec: 100,     usec: 2500000 }
    - { name: both-large,   sec: 1000000, usec: 2147483647 }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: { sec: $sec, usec: $usec } }
      unchecked: [blocks]
      meanwhile:
        - write: { fd: w, data: x }
      expect: [{ returns: 1 }, { on: [libc], errno: EINVAL }]

- id: timeout.both-fields.expires.$name
  title: A timeout of $described is slept in full
  covers: [linux.kernel.timeval-carry, linux.wait.until-timeout]
  thorough: true
  table:
    - { name: carried,  described: a second and 1050000 microseconds, read: [r],  timeout: { sec: 1, usec: 1050000 } }
    - { name: no-sets,  described: the same with no sets,               read: null, timeout: { sec: 1, usec: 1050000 } }
    - { name: fraction, described: 1300000 microseconds,              read: [r],  timeout: { sec: 0, usec: 1300000 } }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: $read, timeout: $timeout }
      expect: [{ returns: 0 }, { on: [libc], errno: EINVAL }]

- id: timeout.both-fields.largest-fraction
  title: A second and the largest tv_$unit are slept in full
  note: Rounding the fraction up makes a whole second of it, which has to be carried.
  covers: [linux.wait.until-timeout, posix.timeout.expires]
  thorough: true
  table:
    - { unit: nsec, value: 999999999 }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: { sec: 1, $unit: $value } }
      expect: { returns: 0 }
