# yaml-language-server: $schema=../../schema/case.schema.json

- id: processes.obtained.$by
  title: A descriptor from $by is watched like the first, and after that is closed
  thorough: true
  covers: [linux.kernel.shared-files]
  table: { by: [F_DUPFD, F_DUPFD_CLOEXEC, proc, pidfd_getfd] }
  calls: all
  steps:
    - pipe: [r, w]
    - obtain: { fd: r, as: copy, by: $by }
    - wait: { read: [r, copy], timeout: 1ms }
      expect: { returns: 0 }
    - close: r
    - wait: { read: [copy], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [copy] }
    - read: { fd: copy, size: 1 }
    - obtain: { fd: w, as: writer, by: $by }
    - close: w
    - wait: { read: [copy], write: [writer], timeout: 0 }
      expect: { returns: 1, read: [], write: [writer] }
    - wait: { read: [copy], timeout: 1s }
      meanwhile:
        - close: writer
      expect: { returns: 1, read: [copy] }

- id: processes.received.$kind
  title: A $kind that came over a socket wakes the wait, once the sender's descriptor is closed
  thorough: true
  covers: [linux.kernel.shared-files]
  defaults: { send: { fd: w, data: x } }
  table:
    - { kind: pipe,    make: [pipe: [r, w]] }
    - { kind: socket,  make: [sockets: { ends: [r, w], kind: unix-stream }] }
    - { kind: tcp4,    make: [sockets: { ends: [r, w], kind: tcp4 }] }
    - { kind: pty,     make: [pty: [r, w]] }
    - { kind: counter, make: [eventfd: r, dup: { fd: r, as: w }], send: { fd: w, counter: 1 } }
  calls: all
  steps:
    - sockets: { ends: [inbox, outbox], kind: unix-stream }
    - $make
    - write: { fd: outbox, data: x, passing: r }
    - close: r
    - receive-descriptor: { fd: inbox, as: got }
    - wait: { read: [got, inbox], timeout: 1ms }
      expect: { returns: 0 }
    - wait: { read: [got], timeout: 1s }
      meanwhile:
        - write: $send
      expect: { returns: 1, read: [got] }

- id: processes.received.from-dead-child
  title: A pipe that a child made, wrote to and sent before it exited is readable, and then has its true state
  covers: [linux.kernel.shared-files]
  calls: all
  steps:
    - sockets: { ends: [inbox, outbox], kind: unix-stream }
    - fork:
      does:
        - pipe: [r, w]
        - write: { fd: w, data: x }
        - write: { fd: outbox, data: x, passing: r }
        - write: { fd: outbox, data: x, passing: w }
    - receive-descriptor: { fd: inbox, as: reader }
    - receive-descriptor: { fd: inbox, as: writer }
    - wait: { read: [reader, writer], write: [reader, writer], timeout: 0 }
      expect: { returns: 2, read: [reader], write: [writer] }
    - read: { fd: reader, size: 1 }
    - wait: { read: [reader], timeout: 1s }
      meanwhile:
        - close: writer
      expect: { returns: 1, read: [reader] }

- id: processes.in-flight
  title: A write end that is on its way through a socket keeps the pipe open, until the message is thrown away
  covers: [linux.kernel.shared-files, linux.read.end-of-file]
  calls: all
  steps:
    - sockets: { ends: [inbox, outbox], kind: unix-stream }
    - pipe: [r, w]
    - write: { fd: outbox, data: x, passing: w }
    - close: w
    - wait: { read: [r], timeout: 2ms }
      expect: { returns: 0 }
    - wait: { read: [r], timeout: 1s, helper: thread }
      meanwhile:
        - read: { fd: inbox, size: 1 }
      expect: { returns: 1, read: [r] }

- id: processes.received.for.$event
  title: A descriptor that came over a socket wakes the wait for $what
  thorough: true
  covers: [linux.kernel.shared-files]
  table:
    - { event: pipe-room,   what: room in a pipe,   set: write,  make: [pipe: [far, it], fill: it],                                 do: [drain: far] }
    - { event: socket-room, what: room in a socket, set: write,  make: [sockets: { ends: [it, far], kind: unix-stream }, fill: it], do: [drain: far] }
    - { event: urgent,      what: urgent data,      set: except, make: [sockets: { ends: [it, far], kind: tcp4 }],                  do: [write: { fd: far, data: x, urgent: true }] }
    - { event: hang-up,     what: a hang-up,        set: read,   make: [pipe: [it, far]],                                           do: [close: far] }
    - { event: connection,  what: a connection,     set: read,   make: [socket: { as: it, kind: tcp4 }, bind: it, listen: it, socket: { as: far, kind: tcp4 }], do: [connect: { fd: far, to: it }] }
  calls: all
  steps:
    - sockets: { ends: [inbox, outbox], kind: unix-stream }
    - $make
    - write: { fd: outbox, data: x, passing: it }
    - receive-descriptor: { fd: inbox, as: got }
    - wait: { $set: [got], timeout: 1s }
      meanwhile: [$do]
      expect: { returns: 1, $set: [got] }
