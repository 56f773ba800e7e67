# yaml-language-server: $schema=../../schema/case.schema.json

# POSIX lets a system call a socket exceptional for reasons of its own, so "except" is under "either" unless it is required.

- id: ready.$kind.unconnected
  title: A $kind socket that was never connected is readable and writable
  covers: [$source, posix.files.sockets]
  table: &streams
    - { kind: unix-stream,    source: linux.kernel.unix-socket, band: WRBAND }
    - { kind: unix-seqpacket, source: linux.kernel.unix-socket, band: WRBAND }
    - { kind: tcp4,           source: linux.kernel.tcp, band: null }
    - { kind: tcp6,           source: linux.kernel.tcp, band: null }
  calls: all
  steps:
    - socket: { as: it, kind: $kind }
    - readiness: it
      expect: { ready: [read, write], revents: [OUT, WRNORM, $band, HUP], posix: { either: [read, write, except] } }

- id: ready.$kind.listening
  title: A $kind socket that is listening is not ready
  note: Before Linux 4.3 a listening Unix socket was writable.
  covers: [$source, posix.files.sockets, posix.socket.listener]
  table: &listeners
    - { kind: unix-stream,    source: linux.kernel.unix-socket, linuxEither: [write] }
    - { kind: unix-seqpacket, source: linux.kernel.unix-socket, linuxEither: [write] }
    - { kind: tcp4,           source: linux.kernel.tcp,         linuxEither: [] }
    - { kind: tcp6,           source: linux.kernel.tcp,         linuxEither: [] }
  calls: all
  steps:
    - socket: { as: it, kind: $kind }
    - bind: it
    - listen: it
    - readiness: it
      expect: { ready: [], revents: [], linux: { either: $linuxEither }, posix: { either: [write, except] } }
    - accept: { fd: it, as: served }
      expect: { blocks: true }

- id: ready.$kind.request-waiting
  title: A $kind socket with a request waiting is readable
  covers: [$source, posix.files.sockets, posix.socket.listener]
  table: *listeners
  calls: all
  steps:
    - socket: { as: it, kind: $kind }
    - bind: it
    - listen: it
    - socket: { as: client, kind: $kind }
    - connect: { fd: client, to: it }
    - settle: { fd: it, until: readable }
    - readiness: it
      expect: { ready: [read], revents: [IN, RDNORM], linux: { either: $linuxEither }, posix: { either: [write, except] } }
    - accept: { fd: it, as: served }
      expect: { blocks: false }

- id: ready.$kind.request-accepted
  title: A $kind socket is not ready once the request is accepted
  covers: [$source, posix.files.sockets, posix.socket.listener]
  table: *listeners
  calls: all
  steps:
    - socket: { as: it, kind: $kind }
    - bind: it
    - listen: it
    - socket: { as: client, kind: $kind }
    - connect: { fd: client, to: it }
    - settle: { fd: it, until: readable }
    - accept: { fd: it, as: served }
    - readiness: it
      expect: { ready: [], revents: [], linux: { either: $linuxEither }, posix: { either: [write, except] } }

- id: ready.$kind.client-closed-before-accept
  title: A $kind socket is still readable when the client has closed before the accept
  covers: [$source, posix.files.sockets]
  table: *listeners
  calls: all
  steps:
    - socket: { as: it, kind: $kind }
    - bind: it
    - listen: it
    - socket: { as: client, kind: $kind }
    - connect: { fd: client, to: it }
    - settle: { fd: it, until: readable }
    - close: client
    - readiness: it
      expect: { ready: [read], revents: [IN, RDNORM], linux: { either: $linuxEither }, posix: { either: [read, write, except] } }
    - accept: { fd: it, as: served }
      expect: { blocks: false, posix: unspecified }

- id: ready.$kind.connected
  title: A $kind socket is writable once its connect has succeeded
  covers: [$source, posix.socket.connect]
  table: &tcp
    - { kind: tcp4, source: linux.kernel.tcp }
    - { kind: tcp6, source: linux.kernel.tcp }
  calls: all
  steps:
    - socket: { as: it, kind: $kind }
    - socket: { as: server, kind: $kind }
    - bind: server
    - listen: server
    - connect: { fd: it, to: server }
    - settle: { fd: it, until: writable }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM], posix: { either: [except] } }
    - socket-error: it
      expect: { returns: 0 }

- id: ready.$kind.connecting
  title: A $kind socket is not ready while its connect is under way
  note: A listener with a backlog of 2 holds three connections, and drops the next SYN. Linux 4.4 and 4.9 answer two more before they do.
  covers: [$source, posix.socket.connect]
  table: *tcp
  calls: all
  steps:
    - socket: { as: it, kind: $kind }
    - socket: { as: server, kind: $kind }
    - bind: server
    - listen: { fd: server, backlog: 2 }
    - socket: { as: first, kind: $kind }
    - connect: { fd: first, to: server }
    - settle: { fd: first, until: writable }
    - socket: { as: second, kind: $kind }
    - connect: { fd: second, to: server }
    - settle: { fd: second, until: writable }
    - socket: { as: third, kind: $kind }
    - connect: { fd: third, to: server }
    - settle: { fd: third, until: writable }
    - pause: 2ms
    - socket: { as: fourth, kind: $kind }
    - connect: { fd: fourth, to: server }
    - socket: { as: fifth, kind: $kind }
    - connect: { fd: fifth, to: server }
    - connect: { fd: it, to: server }
    - readiness: it
      expect: { ready: [], revents: [], posix: { either: [read, write, except] } }

- id: ready.$kind.refused
  title: A $kind socket is readable and writable, and not exceptional, once its connect is refused
  note: >-
    The port belongs to a connection, so nobody else has it and nothing listens there. macOS does not refuse a connect to a port
    that is only bound.
  references: [https://github.com/cygwin/cygwin/commit/436e475]
  covers: [$source, posix.socket.connect, posix.socket.error, linux.return.count]
  table: *tcp
  calls: all
  steps:
    - socket: { as: it, kind: $kind }
    - socket: { as: server, kind: $kind }
    - bind: server
    - socket: { as: anchor, kind: $kind }
    - bind: anchor
    - listen: anchor
    - connect: { fd: server, to: anchor }
    - settle: { fd: server, until: writable }
    - connect: { fd: it, to: server }
    - settle: { fd: it, until: error }
    - readiness: it
      expect:
        linux: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, ERR, HUP, RDHUP] }
        posix: { ready: [read, write, except] }
    - socket-error: it
      expect: { errno: ECONNREFUSED }

- id: ready.$kind.refused-and-error-read
  title: A $kind socket stays readable and writable once that error is read
  covers: [$source, posix.socket.connect]
  table: *tcp
  calls: all
  steps:
    - socket: { as: it, kind: $kind }
    - socket: { as: server, kind: $kind }
    - bind: server
    - socket: { as: anchor, kind: $kind }
    - bind: anchor
    - listen: anchor
    - connect: { fd: server, to: anchor }
    - settle: { fd: server, until: writable }
    - connect: { fd: it, to: server }
    - settle: { fd: it, until: error }
    - socket-error: it
      expect: { errno: ECONNREFUSED }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, HUP, RDHUP], posix: { either: [read, write, except] } }

- id: ready.$kind.fresh
  title: A $kind socket that is new is writable only
  covers: [$source, posix.files.sockets, posix.socket.data]
  table: &datagrams
    - { kind: unix-dgram, source: linux.kernel.unix-socket }
    - { kind: udp4,       source: linux.kernel.udp }
    - { kind: udp6,       source: linux.kernel.udp }
  calls: all
  steps:
    - socket: { as: it, kind: $kind }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, WRBAND], posix: { either: [read, except] } }

- id: ready.$kind.bound
  title: A $kind socket that is bound and idle is writable only
  covers: [$source, posix.files.sockets, posix.socket.data]
  table: *datagrams
  calls: all
  steps:
    - socket: { as: it, kind: $kind }
    - bind: it
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, WRBAND], posix: { either: [except] } }

- id: ready.$kind.bound-with-datagram
  title: A $kind socket that is only bound is readable with a datagram
  covers: [$source, posix.files.sockets, posix.socket.data]
  table: *datagrams
  calls: all
  steps:
    - socket: { as: it, kind: $kind }
    - bind: it
    - socket: { as: sender, kind: $kind }
    - connect: { fd: sender, to: it }
    - write: { fd: sender, data: x }
    - settle: { fd: it, until: readable }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, WRBAND], posix: { either: [except] } }
    - read: it
      expect: { data: x }

- id: ready.$kind.refused
  title: A $kind socket is readable, and not exceptional, with an error from ICMP
  note: A socket that is connected to itself keeps its port, and takes nobody else's datagrams.
  covers: [$source, linux.poll.read, posix.socket.error]
  table: &udp
    - { kind: udp4, source: linux.kernel.udp }
    - { kind: udp6, source: linux.kernel.udp }
  calls: all
  steps:
    - socket: { as: it, kind: $kind }
    - socket: { as: deaf, kind: $kind }
    - bind: deaf
    - connect: { fd: deaf, to: deaf }
    - connect: { fd: it, to: deaf }
    - write: { fd: it, data: x }
    - settle: { fd: it, until: error }
    - readiness: it
      expect:
        linux: { ready: [read, write], revents: [OUT, WRNORM, WRBAND, ERR] }
        posix: { ready: [read, write, except] }
    - socket-error: it
      expect: { errno: ECONNREFUSED }

- id: ready.$kind.refused-and-error-read
  title: A $kind socket is writable only once that error is read
  covers: [$source, linux.poll.read, posix.socket.error]
  table: *udp
  calls: all
  steps:
    - socket: { as: it, kind: $kind }
    - socket: { as: deaf, kind: $kind }
    - bind: deaf
    - connect: { fd: deaf, to: deaf }
    - connect: { fd: it, to: deaf }
    - write: { fd: it, data: x }
    - settle: { fd: it, until: error }
    - socket-error: it
      expect: { errno: ECONNREFUSED }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, WRBAND], posix: { either: [except] } }

- id: ready.unix-dgram.receiver-full
  title: A unix-dgram socket is not writable while the socket that it sends to is full
  covers: [linux.kernel.unix-socket]
  calls: all
  steps:
    - socket: { as: receiver, kind: unix-dgram }
    - bind: receiver
    - socket: { as: it, kind: unix-dgram }
    - connect: { fd: it, to: receiver }
    - fill: it
    - readiness: it
      expect: { ready: [], revents: [] }
