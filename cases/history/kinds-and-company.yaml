# yaml-language-server: $schema=../../schema/case.schema.json

- id: history.again.$kind
  title: When $what fires, is drained and fires again, it wakes a call each time
  covers: [linux.kernel.no-history]
  defaults: { set: read, fire: [write: { fd: w, data: x }], clear: [read: r] }
  table:
    - { kind: pipe,    what: a pipe,            make: [pipe: [r, w]] }
    - { kind: unix,    what: a stream socket,   make: [sockets: { ends: [r, w], kind: unix-stream }] }
    - { kind: dgram,   what: a datagram socket, make: [sockets: { ends: [r, w], kind: unix-dgram }] }
    - { kind: tcp,     what: a TCP socket,      make: [sockets: { ends: [r, w], kind: tcp4 }] }
    - { kind: udp,     what: a UDP socket,      make: [sockets: { ends: [r, w], kind: udp4 }] }
    - { kind: fifo,    what: a FIFO,            make: [open: { as: r, fifo: f }, open: { as: w, fifo: f, mode: write }] }
    - { kind: pty,     what: a terminal,        make: [pty: [w, r]], fire: [write: { fd: w, data: "x\n" }] }
    - { kind: eventfd, what: an eventfd,        make: [eventfd: r], fire: [write: { fd: r, counter: 1 }] }
    - { kind: timerfd, what: a timerfd,         make: [timerfd: r], fire: [arm: { fd: r, after: 1ms }] }
    - { kind: epoll,   what: an epoll instance, make: [pipe: [inner, w], epoll: { as: r, watch: inner }], clear: [read: inner] }
    - { kind: room,    what: a full pipe,       make: [pipe: [far, r], fill: r], set: write, fire: [drain: far], clear: [fill: r] }
  calls: all
  steps:
    - $make
    - wait: { $set: [r], timeout: 1s }
      meanwhile: [$fire]
      expect: { returns: 1, $set: [r] }
    - wait: { $set: [r], timeout: 1s }
      expect: { returns: 1, $set: [r] }
    - $clear
    - wait: { $set: [r], timeout: 1s }
      meanwhile: [$fire]
      expect: { returns: 1, $set: [r] }
    - $clear
    - wait: { $set: [r], timeout: 2ms }
      expect: { returns: 0 }
    - wait: { $set: [r], timeout: 1s }
      meanwhile: [$fire]
      expect: { returns: 1, $set: [r] }

- id: history.unseen.$kind
  title: When $what fires and is drained between two calls, the second sleeps until it fires again
  covers: [linux.kernel.no-history]
  thorough: true
  defaults: { fire: [write: { fd: w, data: x }], clear: [read: r] }
  table:
    - { kind: pipe,    what: a pipe,            make: [pipe: [r, w]] }
    - { kind: unix,    what: a stream socket,   make: [sockets: { ends: [r, w], kind: unix-stream }] }
    - { kind: dgram,   what: a datagram socket, make: [sockets: { ends: [r, w], kind: unix-dgram }] }
    - { kind: tcp,     what: a TCP socket,      make: [sockets: { ends: [r, w], kind: tcp4 }] }
    - { kind: udp,     what: a UDP socket,      make: [sockets: { ends: [r, w], kind: udp4 }] }
    - { kind: fifo,    what: a FIFO,            make: [open: { as: r, fifo: f }, open: { as: w, fifo: f, mode: write }] }
    - { kind: pty,     what: a terminal,        make: [pty: [w, r]], fire: [write: { fd: w, data: "x\n" }] }
    - { kind: eventfd, what: an eventfd,        make: [eventfd: r], fire: [write: { fd: r, counter: 1 }] }
    - { kind: timerfd, what: a timerfd,         make: [timerfd: r], fire: [arm: { fd: r, after: 1ms }] }
    - { kind: epoll,   what: an epoll instance, make: [pipe: [inner, w], epoll: { as: r, watch: inner }], clear: [read: inner] }
  calls: all
  steps:
    - $make
    - wait: { read: [r], timeout: 2ms }
      expect: { returns: 0 }
    - $fire
    - settle: { fd: r, until: readable }
    - $clear
    - wait: { read: [r], timeout: 1s }
      meanwhile: [$fire]
      expect: { returns: 1, read: [r] }

- id: history.other-thread.$other.$kind
  title: A sleeper on $what is still woken after another thread's call on it $did
  note: A select that registers once for each file, and not for each call, takes the sleeper off as the other leaves.
  covers: [linux.kernel.no-history, linux.kernel.many-waiters]
  thorough: true
  defaults: { fire: [write: { fd: w, data: x }] }
  table:
    kind:
      - { kind: pipe,    what: a pipe,            make: [pipe: [r, w]] }
      - { kind: unix,    what: a stream socket,   make: [sockets: { ends: [r, w], kind: unix-stream }] }
      - { kind: dgram,   what: a datagram socket, make: [sockets: { ends: [r, w], kind: unix-dgram }] }
      - { kind: tcp,     what: a TCP socket,      make: [sockets: { ends: [r, w], kind: tcp4 }] }
      - { kind: udp,     what: a UDP socket,      make: [sockets: { ends: [r, w], kind: udp4 }] }
      - { kind: fifo,    what: a FIFO,            make: [open: { as: r, fifo: f }, open: { as: w, fifo: f, mode: write }] }
      - { kind: pty,     what: a terminal,        make: [pty: [w, r]], fire: [write: { fd: w, data: "x\n" }] }
      - { kind: eventfd, what: an eventfd,        make: [eventfd: r], fire: [write: { fd: r, counter: 1 }] }
      - { kind: timerfd, what: a timerfd,         make: [timerfd: r], fire: [arm: { fd: r, after: 1ms }] }
      - { kind: epoll,   what: an epoll instance, make: [pipe: [inner, w], epoll: { as: r, watch: inner }] }
    other:
      - { other: expires,   did: has expired,            call: { read: [r], timeout: 2ms },      meanwhile: null, returns: 0 }
      - { other: other-set, did: asked for other events, call: { except: [r], timeout: 2ms },    meanwhile: null, returns: 0 }
      - { other: woken,     did: was woken by another,   call: { read: [r, bell], timeout: 1s }, meanwhile: [write: { fd: ring, data: x }], returns: 1 }
  calls: all
  steps:
    - $make
    - channel: [bell, ring]
    - wait: { read: [r], timeout: 2s }
      meanwhile:
        - wait: $call
          meanwhile: $meanwhile
          expect: { returns: $returns }
        - $fire
      expect: { returns: 1, read: [r] }

- id: history.other-call.$helper.$other
  title: A sleeper is still woken after a call of another $helper on its socket $did
  covers: [linux.kernel.no-history, linux.kernel.many-waiters]
  thorough: $thorough
  table:
    helper: [{ helper: thread, thorough: false }, { helper: process, thorough: true }]
    other:
      - { other: looks,    did: has only looked,       call: { read: [r], timeout: 0 },         expect: { returns: 0 } }
      - { other: writable, did: has found it writable, call: { write: [r], timeout: 1s },       expect: { returns: 1 } }
      - { other: expires,  did: has expired,           call: { read: [r], timeout: 2ms },       expect: { returns: 0 } }
      - { other: fails,    did: has failed,            call: { read: [r, gone], timeout: 1s },  expect: { errno: EBADF } }
  calls: all
  steps:
    - sockets: { ends: [r, w], kind: unix-stream }
    - channel: [gone, other]
    - move: { fd: gone, to: 20 }
    - close: gone
    - wait: { read: [r], timeout: 1s, helper: $helper }
      meanwhile:
        - wait: $call
          expect: $expect
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }

- id: history.other-call.$other
  title: A sleeper is still woken after another thread's call on its descriptor was $other
  covers: [linux.kernel.no-history, linux.kernel.many-waiters]
  table:
    - { other: interrupted, call: { read: [r], timeout: 1s, mask: [] },              end: [signal: { signal: SIGUSR1, to: thread }], expect: { errno: EINTR } }
    - { other: cancelled,   call: { read: [r], timeout: 1s, cancellation: enabled }, end: [cancel],                                  expect: { cancelled: true } }
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - wait: { read: [r], timeout: 2s }
      meanwhile:
        - wait: $call
          meanwhile: [$end]
          expect: $expect
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }

- id: history.other-call.first-leaves
  title: The later of two sleepers is still woken after the earlier has left
  covers: [linux.kernel.no-history, linux.kernel.many-waiters]
  calls: all
  steps:
    - channel: [r, w]
    - channel: [bell, ring]
    - wait: { read: [r, bell], timeout: 2s }
      meanwhile:
        - wait: { read: [r], timeout: 1s }
          meanwhile:
            - write: { fd: ring, data: x }
            - pause: 10ms
            - write: { fd: w, data: x }
          expect: { returns: 1, read: [r] }
      expect: { read: [bell], maybe: { read: [r] } }

- id: history.other-call.reader-and-writer
  title: A reader and a writer that sleep on one socket are each woken by their own event
  covers: [linux.kernel.no-history, linux.kernel.many-waiters]
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - fill: it
    - wait: { read: [it], timeout: 2s }
      meanwhile:
        - wait: { write: [it], timeout: 1s }
          meanwhile:
            - drain: peer
          expect: { returns: 1, write: [it] }
        - write: { fd: peer, data: x }
      expect: { returns: 1, read: [it] }
