# yaml-language-server: $schema=../../schema/case.schema.json

- id: ready.$kind.$state
  title: A $kind socket $title
  covers: [$source, posix.files.sockets, $also]
  defaults: &defaults
    setup: []
    then: []
    also: null
    references: null
    linuxEither: []
    either: [write]
    posixReady: $ready
    arrived: { settle: { fd: it, until: readable } }
    called: [bind: it, listen: it, socket: { as: client, kind: $kind }, connect: { fd: client, to: it }, $arrived]
    accepts: { accept: { fd: it, as: served }, expect: { blocks: false } }
  table:
    kind:
      # Before Linux 4.3 a listening Unix socket was writable.
      - { kind: unix-stream, source: linux.kernel.unix-socket, linuxEither: [write] }
      - { kind: unix-seqpacket, source: linux.kernel.unix-socket, linuxEither: [write] }
      - &tcp4 { kind: tcp4, source: linux.kernel.tcp }
      - &tcp6 { kind: tcp6, source: linux.kernel.tcp }
    state:
      - {
          state: unconnected,
          title: that was never connected is readable and writable,
          ready: [read, write],
          linuxEither: [],
          either: [read, write, except],
        }
      - state: listening
        title: that is listening is not ready
        also: posix.socket.listener
        setup: [bind: it, listen: it]
        ready: []
        then: [{ accept: { fd: it, as: served }, expect: { blocks: true } }]
      - {
          state: request-waiting,
          title: with a request waiting is readable,
          also: posix.socket.listener,
          setup: [$called],
          ready: [read],
          then: [$accepts],
        }
      - state: request-accepted
        title: is not ready once the request is accepted
        also: posix.socket.listener
        setup: [$called, accept: { fd: it, as: served }]
        ready: []
      - state: client-closed-before-accept
        title: is still readable when the client has closed before the accept
        setup: [$called, close: client]
        ready: [read]
        either: [read, write]
        then: [{ accept: { fd: it, as: served }, expect: { blocks: false, posix: unspecified } }]
  steps: &steps
    - socket: { as: it, kind: $kind }
    - $setup
    - readiness: it
      expect:
        linux: { ready: $ready, either: $linuxEither }
        posix: { ready: $posixReady, either: $either }
    - $then

- id: ready.$kind.$state
  title: A $kind socket $title
  references: $references
  covers: [$source, posix.socket.connect, $also]
  defaults:
    <<: *defaults
    either: []
    server: [socket: { as: server, kind: $kind }, bind: server]
    # The port is bound, so that nobody else has it, but nothing listens there.
    refused: [$server, connect: { fd: it, to: server }, settle: { fd: it, until: error }]
  table:
    kind: [*tcp4, *tcp6]
    state:
      - state: connected
        title: is writable once its connect has succeeded
        setup: [$server, listen: server, connect: { fd: it, to: server }, settle: { fd: it, until: writable }]
        ready: [write]
        then: [{ socket-error: it, expect: { returns: 0 } }]
      - state: connecting
        title: is not ready while its connect is under way
        # A listener with a backlog of 1 holds two connections, and drops the third's SYN.
        setup:
          - $server
          - listen: { fd: server, backlog: 1 }
          - socket: { as: first, kind: $kind }
          - connect: { fd: first, to: server }
          - settle: { fd: first, until: writable }
          - socket: { as: second, kind: $kind }
          - connect: { fd: second, to: server }
          - settle: { fd: second, until: writable }
          - pause: 2ms
          - connect: { fd: it, to: server }
        ready: []
        either: [read, write, except]
      - state: refused
        title: is readable and writable, and not exceptional, once its connect is refused
        references: [https://github.com/cygwin/cygwin/commit/436e475]
        also: [posix.socket.error, linux.return.count]
        setup: [$refused]
        ready: [read, write]
        posixReady: [read, write, except]
        then: [{ socket-error: it, expect: { errno: ECONNREFUSED } }]
      - state: refused-and-error-read
        title: stays readable and writable once that error is read
        setup: [$refused, { socket-error: it, expect: { errno: ECONNREFUSED } }]
        ready: [read, write]
        either: [read, write, except]
  steps: *steps

- id: ready.$kind.$state
  title: A $kind socket $title
  covers: [$source, posix.files.sockets, posix.socket.data]
  defaults: { <<: *defaults, either: [] }
  table:
    kind:
      - { kind: unix-dgram, source: linux.kernel.unix-socket }
      - &udp4 { kind: udp4, source: linux.kernel.udp }
      - &udp6 { kind: udp6, source: linux.kernel.udp }
    state:
      - { state: fresh, title: that is new is writable only, ready: [write], either: [read] }
      - { state: bound, title: that is bound and idle is writable only, setup: [bind: it], ready: [write] }
      - state: bound-with-datagram
        title: that is only bound is readable with a datagram
        setup:
          [
            bind: it,
            socket: { as: sender, kind: $kind },
            connect: { fd: sender, to: it },
            write: { fd: sender, data: x },
            $arrived,
          ]
        ready: [read, write]
        then: [{ read: it, expect: { data: x } }]
  steps: *steps

- id: ready.$kind.$state
  title: A $kind socket $title
  covers: [$source, linux.poll.read, posix.socket.error]
  defaults:
    <<: *defaults
    either: []
    # A socket that is connected to itself keeps its port, and takes nobody else's datagrams.
    refused:
      - socket: { as: deaf, kind: $kind }
      - bind: deaf
      - connect: { fd: deaf, to: deaf }
      - connect: { fd: it, to: deaf }
      - write: { fd: it, data: x }
      - settle: { fd: it, until: error }
    readsError: { socket-error: it, expect: { errno: ECONNREFUSED } }
  table:
    kind: [*udp4, *udp6]
    state:
      - state: refused
        title: is readable, and not exceptional, with an error from ICMP
        setup: [$refused]
        ready: [read, write]
        posixReady: [read, write, except]
        then: [$readsError]
      - {
          state: refused-and-error-read,
          title: is writable only once that error is read,
          setup: [$refused, $readsError],
          ready: [write],
        }
  steps: *steps

- id: ready.unix-dgram.receiver-full
  title: A unix-dgram socket is not writable while the socket that it sends to is full
  covers: [linux.kernel.unix-socket]
  steps:
    - socket: { as: receiver, kind: unix-dgram }
    - bind: receiver
    - socket: { as: it, kind: unix-dgram }
    - connect: { fd: it, to: receiver }
    - fill: it
    - readiness: it
      expect: { ready: [] }
