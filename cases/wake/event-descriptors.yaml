# yaml-language-server: $schema=../../schema/case.schema.json

- id: wake.eventfd.counted.$mode
  title: A $mode eventfd wakes the read set when it is written
  covers: [linux.wait.until-ready, linux.kernel.event-descriptors]
  table: &modes
    - { mode: blocking,    on: false }
    - { mode: nonblocking, on: true }
  calls: all
  steps:
    - eventfd: it
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: it, counter: 1 }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { blocks: false }

- id: wake.eventfd.room.$mode
  title: A $mode eventfd wakes the write set when it is read at its maximum
  covers: [linux.wait.until-ready, linux.kernel.event-descriptors]
  table: *modes
  calls: all
  steps:
    - eventfd: it
    - write: { fd: it, counter: max }
    - nonblocking: { fd: it, on: $on }
    - wait: { write: [it], timeout: 1s }
      meanwhile:
        - read: it
      expect: { returns: 1, write: [it] }

- id: wake.timerfd.expired.$mode
  title: A $mode timerfd wakes the read set when it expires
  covers: [linux.wait.until-ready, linux.kernel.event-descriptors]
  table: *modes
  calls: all
  steps:
    - timerfd: it
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - arm: { fd: it, after: 1ms }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { blocks: false }

- id: wake.signalfd.signal.$mode
  title: A $mode signalfd wakes the read set when its signal arrives
  covers: [linux.wait.until-ready, linux.kernel.event-descriptors]
  table: *modes
  calls: all
  steps:
    - block: SIGUSR1
    - signalfd: { as: it, signals: [SIGUSR1] }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - signal: SIGUSR1
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { blocks: false }

- id: wake.inotify.modified.$mode
  title: A $mode inotify wakes the read set when the file is written
  covers: [linux.wait.until-ready, linux.kernel.event-descriptors]
  table: *modes
  calls: all
  steps:
    - open: { as: peer, file: data, mode: write }
    - inotify: { as: it, file: data }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { blocks: false }

- id: wake.pidfd.exited.$mode
  title: A $mode pidfd wakes the read set when its process ends
  covers: [linux.wait.until-ready, linux.kernel.event-descriptors]
  table: *modes
  calls: all
  steps:
    - pidfd: it
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - end-child: it
      expect: { returns: 1, read: [it] }

- id: wake.epoll.member.$mode
  title: A $mode epoll wakes the read set when a member becomes ready
  covers: [linux.wait.until-ready, linux.kernel.event-descriptors]
  table: *modes
  calls: all
  steps:
    - channel: [r, peer]
    - epoll: { as: it, watch: r }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
      expect: { returns: 1, read: [it] }
