# yaml-language-server: $schema=../../schema/case.schema.json

- id: events.timeout.negative.$name
  title: A timeout of $ms milliseconds means no limit
  covers: [linux.poll.negative-timeout, linux.epoll.negative-timeout]
  table:
    - { name: minus-two,      ms: -2 }
    - { name: minus-a-second, ms: -1000 }
    - { name: lowest,         ms: -2147483648 }
  steps:
    - channel: [r, w]
    - wait: { watch: [r: [IN]], timeout: { ms: $ms } }
      meanwhile:
        - pause: 10ms
        - write: { fd: w, data: x }
      expect: { events: [r: [IN]] }

- id: events.timeout.long.$ms
  title: A timeout of $ms milliseconds neither fails nor ends early
  note: Each value wraps to almost nothing, or to less, in some unit and width that a port might use.
  covers: [linux.poll.long-timeouts, linux.epoll.expiry]
  table: { ms: [4295, 65537, 2147484, 4294968, 42949673, 2147483647] }
  steps:
    - channel: [r, w]
    - wait: { watch: [r: [IN]], timeout: { ms: $ms } }
      meanwhile:
        - pause: 10ms
        - write: { fd: w, data: x }
      expect: { events: [r: [IN]] }

- id: events.timeout.finer-than-a-millisecond
  title: A timespec of 50 microseconds is not rounded up to a millisecond
  covers: [linux.ppoll.precision, linux.epoll.timespec]
  entries: [timespec]
  thorough: true
  steps:
    - channel: [r, w]
    - wait: { watch: [r: [IN]], timeout: 50us, samples: 60 }
      expect: { returns: 0, within: 850us }

- id: events.sigset-size.$size
  title: A mask of $size bytes gives EINVAL, and without a mask the size is ignored
  covers: [linux.ppoll.sigset-size, linux.epoll.sigset-size]
  table: { size: [0, 4, 128] }
  steps:
    - channel: [r, w]
    - wait: { watch: [w: [OUT]], timeout: 0, mask: [], sigset-size: $size }
      expect: { errno: EINVAL }
    - wait: { watch: [w: [OUT]], timeout: 0, sigset-size: $size }
      expect: { events: [w: [OUT]] }

- id: poll.timeout.stopped-time-counts
  title: Time spent stopped counts towards the timeout of the poll system call
  note: The kernel restarts it with its deadline, but ppoll with the time left. A libc may build poll on either.
  covers: [linux.poll.restart]
  calls: [poll]
  entries: [sys_poll]
  thorough: true
  steps:
    - channel: [r, w]
    - wait: { watch: [r: [IN]], timeout: 900ms, helper: process }
      meanwhile:
        - signal: SIGSTOP
        - pause: 500ms
        - signal: SIGCONT
      expect: { returns: 0 }
