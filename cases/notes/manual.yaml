# yaml-language-server: $schema=../../schema/case.schema.json

- id: notes.example.input
  title: The manual's example sees input arrive on descriptor 0
  covers: [linux.example, posix.nfds.range]
  steps:
    - channel: [stdin, keyboard]
    - move: { fd: stdin, to: 0 }
    - wait: { nfds: 1, read: [stdin], timeout: 5s }
      meanwhile:
        - write: { fd: keyboard, data: "hello\n" }
      expect: { returns: 1, read: [stdin] }

- id: notes.example.no-input
  title: The manual's example times out when descriptor 0 stays idle
  covers: [linux.example, posix.timeout.expires]
  steps:
    - channel: [stdin, keyboard]
    - move: { fd: stdin, to: 0 }
    - wait: { nfds: 1, read: [stdin], timeout: 20ms }
      expect: { returns: 0, read: [] }

- id: notes.example.inherited-stdin
  title: The standard input that the probe inherited can be watched, whatever it is
  note: A probe may also start with no descriptor 0, as on a stack that has only sockets.
  references: [https://github.com/google/gvisor/issues/7134]
  covers: [linux.example]
  steps:
    - wait: { read: [0], timeout: 0 }
      expect: [{ returns: { min: 0, max: 1 } }, { errno: EBADF }]

- id: notes.self-pipe.before
  title: A signal that came before the call is seen through the self-pipe
  covers: [linux.self-pipe, posix.ready.read]
  steps:
    - pipe: [r, w]
    - nonblocking: r
    - nonblocking: w
    - handle: SIGUSR1
      does:
        - write: { fd: w, data: s }
    - signal: SIGUSR1
    - wait: { read: [r], timeout: none }
      expect: { returns: 1, read: [r] }
    - read: r
      expect: { data: s }

- id: notes.self-pipe.during
  title: A signal during the call gives EINTR, and the next call sees the self-pipe
  covers: [linux.self-pipe, linux.error.eintr, posix.error.eintr]
  steps:
    - pipe: [r, w]
    - handle: SIGUSR1
      does:
        - write: { fd: w, data: s }
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR }
    - wait: { read: [r], timeout: 1s }
      expect: { returns: 1 }

- id: notes.nonblocking-still-waits
  title: The call waits for a descriptor that has O_NONBLOCK set
  covers: [linux.nonblocking, posix.ready.read]
  steps:
    - channel: [r, w]
    - nonblocking: r
    - wait: { read: [r], timeout: 10ms }
      expect: { returns: 0 }

- id: notes.large-write
  title: A writable pipe takes only a part of a large write without blocking
  covers: [linux.write.large-may-block, posix.ready.write]
  steps:
    - pipe: [r, w]
    # A pipe that cannot be filled makes this a skip.
    - fill: w
    - drain: r
    - wait: { write: [w], timeout: 0 }
      expect: { returns: 1 }
    - write: { fd: w, size: 1100000 }
      expect:
        linux: { returns: { min: 1, max: 1099999 } }
        posix: { blocks: false }

- id: notes.bad-checksum.$mode
  title: A datagram with a bad checksum $title
  note: udp_poll verifies the checksum first for a blocking socket, and leaves it to the read otherwise.
  covers: [linux.bugs.spurious, linux.nonblocking]
  table:
    - { mode: nonblocking, on: true,  returns: 1, manual: null, title: 'makes a non-blocking socket readable, though the read then fails' }
    - { mode: blocking,    on: false, returns: 0, manual: { returns: 1 }, title: does not make a blocking socket readable }
  steps:
    - private-network
    - socket: { as: it, kind: udp4 }
    - bind: it
    - nonblocking: it
    - corrupt-datagram: it
    - settle: { fd: it, until: readable }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 0 }
      expect: { returns: $returns, manual: $manual }
    - read: it
      expect: { errno: EAGAIN }

- id: notes.poll.$with.$event
  title: select and $with agree on $described
  references: [https://github.com/cloudius-systems/osv/issues/35]
  covers: [linux.poll.read, linux.poll.write, linux.poll.except]
  table:
    with: [poll, epoll]
    state:
      - { event: none, described: an idle descriptor, ready: [],            setup: [pipe: [it, w]] }
      - { event: in,   described: POLLIN,             ready: [read],        setup: [pipe: [it, w], write: { fd: w, data: x }] }
      - { event: out,  described: POLLOUT,            ready: [write],       setup: [pipe: [r, it]] }
      - { event: hup,  described: POLLHUP alone,      ready: [read],        setup: [pipe: [it, w], close: w] }
      - { event: err,  described: POLLERR alone,      ready: [read, write], setup: [pipe: [r, it], fill: it, close: r] }
  steps:
    - $setup
    - poll: { fd: it, with: $with }
      expect: { ready: $ready }
    - readiness: it
      expect: { ready: $ready }

- id: notes.poll.$with.pri
  title: select and $with agree on POLLPRI
  references: [https://github.com/cloudius-systems/osv/issues/35]
  covers: [linux.poll.read, linux.poll.write, linux.poll.except]
  table: { with: [poll, epoll] }
  steps:
    - sockets: { ends: [it, peer], kind: tcp4 }
    - write: { fd: peer, data: '!', urgent: true }
    - settle: { fd: it, until: urgent }
    - poll: { fd: it, with: $with }
      expect: { ready: [write, except] }
    - readiness: it
      expect: { ready: [write, except] }
