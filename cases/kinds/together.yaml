# yaml-language-server: $schema=../../schema/case.schema.json

- id: kinds.together.twins.$kind
  title: Two $what are watched apart, though they share an inode
  covers: [linux.ready.meaning, linux.kernel.no-history]
  thorough: true
  table:
    - kind: pty
      what: pty masters
      make: [pty: [one, one-slave], pty: [two, two-slave]]
      first: [write: { fd: one-slave, data: x }]
      second: [write: { fd: two-slave, data: x }]
    - kind: eventfd
      what: eventfds
      make: [eventfd: one, eventfd: two]
      first: [write: { fd: one, counter: 1 }]
      second: [write: { fd: two, counter: 1 }]
    - kind: timerfd
      what: timerfds
      make: [timerfd: one, timerfd: two]
      first: [arm: { fd: one, after: 1us }]
      second: [arm: { fd: two, after: 1us }]
    - kind: anonymous
      what: descriptors, a timerfd and an eventfd,
      make: [timerfd: one, eventfd: two]
      first: [arm: { fd: one, after: 1us }]
      second: [write: { fd: two, counter: 1 }]
  calls: all
  steps:
    - $make
    - wait: { read: [one, two], timeout: 1s }
      meanwhile: [$second]
      expect: { returns: 1, read: [two] }
    - read: two
    - wait: { read: [one, two], timeout: 1s }
      meanwhile: [$first]
      expect: { returns: 1, read: [one] }

- id: kinds.together.with-$name
  title: $what does not hide the other kinds that are ready, nor make idle ones ready
  note: An emulator answers for these itself, and must still ask about the rest.
  covers: [linux.ready.meaning]
  thorough: true
  table:
    - { name: file,      what: A regular file, open: { as: it, file: data } }
    - { name: device,    what: /dev/null,      open: { as: it, path: /dev/null } }
    - { name: directory, what: A directory,    open: { as: it, path: . } }
  calls: [select, poll]
  steps:
    - pipe: [r, w]
    - open: $open
    - sockets: { ends: [socket, peer], kind: unix-stream }
    - pipe: [idle, unused]
    - write: { fd: w, data: x }
    - write: { fd: peer, data: x }
    - wait: { read: [r, it, socket, idle], timeout: 1s }
      expect: { returns: 3, read: [r, it, socket] }

- id: kinds.together.every-kind
  title: One call reports a ready descriptor of each of seven kinds
  covers: [linux.ready.meaning]
  thorough: true
  calls: all
  steps:
    - pipe: [pipe, feed]
    - sockets: { ends: [unix, unix-peer], kind: unix-stream }
    - sockets: { ends: [tcp, tcp-peer], kind: tcp4 }
    - sockets: { ends: [udp, udp-peer], kind: udp4 }
    - pty: [master, slave]
    - eventfd: { as: counter, value: 1 }
    - timerfd: clock
    - arm: { fd: clock, after: 1us }
    - write: { fd: feed, data: x }
    - write: { fd: unix-peer, data: x }
    - write: { fd: tcp-peer, data: x }
    - write: { fd: udp-peer, data: x }
    - write: { fd: slave, data: x }
    - settle: { fd: tcp, until: readable }
    - settle: { fd: udp, until: readable }
    - settle: { fd: master, until: readable }
    - settle: { fd: clock, until: readable }
    - wait: { read: [pipe, unix, tcp, udp, master, counter, clock, tcp-peer, slave], timeout: 1s }
      expect: { returns: 7, read: [pipe, unix, tcp, udp, master, counter, clock] }

- id: kinds.together.twins.fifo
  title: A FIFO that was opened twice is reported under both numbers
  covers: [linux.kernel.pipe]
  thorough: true
  calls: all
  steps:
    - open: { as: one, fifo: f }
    - open: { as: two, fifo: f }
    - open: { as: w, fifo: f, mode: write }
    - write: { fd: w, data: x }
    - wait: { read: [one, two], write: [w], timeout: 1s }
      expect: { returns: 3, read: [one, two], write: [w] }
