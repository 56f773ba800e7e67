# yaml-language-server: $schema=../../schema/case.schema.json

# POSIX lets a system call a socket exceptional for reasons of its own, so "except" is under "either" unless it is required.

- id: ready.$kind.urgent
  title: A connected $kind socket with only an urgent byte is exceptional, and not readable
  covers: [$source, linux.except.conditions, posix.socket.urgent, linux.poll.pri]
  table: &tcp
    - { kind: tcp4, source: linux.kernel.tcp }
    - { kind: tcp6, source: linux.kernel.tcp }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - write: { fd: peer, data: '!', urgent: true }
    - settle: { fd: it, until: urgent }
    - readiness: it
      expect: { ready: [write, except], revents: [OUT, WRNORM, PRI] }
    - read: { fd: it, urgent: true }
      expect: { data: '!' }

- id: ready.$kind.data-and-urgent
  title: A connected $kind socket with data and an urgent byte is in all three sets
  covers: [$source, linux.except.conditions, posix.socket.urgent]
  table: *tcp
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - write: { fd: peer, data: x }
    - settle: { fd: it, until: readable }
    - write: { fd: peer, data: '!', urgent: true }
    - settle: { fd: it, until: urgent }
    - readiness: it
      expect: { ready: [read, write, except], revents: [IN, RDNORM, OUT, WRNORM, PRI] }
    - read: { fd: it, urgent: true }
      expect: { data: '!' }
    - read: it
      expect: { data: x }

- id: ready.$kind.urgent-inline
  title: A connected $kind socket with SO_OOBINLINE is readable and exceptional with an urgent byte
  covers: [$source, posix.socket.inline-urgent, posix.socket.urgent-mark]
  table: *tcp
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - option: { fd: it, name: SO_OOBINLINE, value: 1 }
    - write: { fd: peer, data: '!', urgent: true }
    - settle: { fd: it, until: urgent }
    - settle: { fd: it, until: readable }
    - readiness: it
      expect: { ready: [read, write, except], revents: [IN, RDNORM, OUT, WRNORM, PRI] }
    - read: it
      expect: { data: '!' }

- id: ready.$kind.urgent-read
  title: A connected $kind socket is not exceptional once the urgent byte is read, though its mark remains
  covers: [$source, posix.socket.urgent-mark]
  table: *tcp
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - write: { fd: peer, data: '!', urgent: true }
    - settle: { fd: it, until: urgent }
    - read: { fd: it, urgent: true }
      expect: { data: '!' }
    - readiness: it
      expect: { linux: { ready: [write], revents: [OUT, WRNORM] }, posix: { ready: [write, except] } }

- id: ready.$kind.past-the-mark
  title: A connected $kind socket is not exceptional once it has read past the mark
  covers: [$source, posix.socket.urgent-mark]
  table: *tcp
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - write: { fd: peer, data: '!', urgent: true }
    - settle: { fd: it, until: urgent }
    - read: { fd: it, urgent: true }
      expect: { data: '!' }
    - write: { fd: peer, data: x }
    - settle: { fd: it, until: readable }
    - read: it
      expect: { data: x }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM], posix: { either: [except] } }
    - read: it
      expect: { blocks: true }

- id: ready.$kind.reset
  title: A connected $kind socket has an error after a reset, and is not exceptional
  covers: [$source, linux.poll.except, posix.socket.error]
  table: *tcp
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - reset: peer
    - settle: { fd: it, until: error }
    - readiness: it
      expect:
        linux: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, ERR, HUP, RDHUP] }
        posix: { ready: [read, write, except] }
    - socket-error: it
      expect: { errno: ECONNRESET }

- id: ready.$kind.reset-and-error-read
  title: A connected $kind socket stays readable and writable once the error of a reset is read
  covers: [$source, posix.ready.read]
  table: *tcp
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - reset: peer
    - settle: { fd: it, until: error }
    - socket-error: it
      expect: { errno: ECONNRESET }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, HUP, RDHUP], posix: { either: [except] } }
    - read: it
      expect: { linux: { returns: 0 }, posix: { blocks: false } }

- id: ready.$kind.below-low-water
  title: A connected $kind socket is not readable with fewer bytes than SO_RCVLOWAT
  covers: [$source, posix.socket.low-water]
  table: *tcp
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - write: { fd: peer, data: abc }
    - settle: { fd: it, until: readable }
    - option: { fd: it, name: SO_RCVLOWAT, value: 4 }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM], posix: { either: [except] } }

- id: ready.$kind.at-low-water
  title: A connected $kind socket is readable with SO_RCVLOWAT bytes
  covers: [$source, posix.socket.low-water]
  table: *tcp
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - option: { fd: it, name: SO_RCVLOWAT, value: 4 }
    - write: { fd: peer, data: abcd }
    - settle: { fd: it, until: readable }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM], posix: { either: [except] } }
    - read: it
      expect: { data: abcd }

- id: ready.$kind.full
  title: A connected $kind socket is not writable with a full send buffer
  references: [https://github.com/microsoft/WSL/issues/1025]
  covers: [$source, posix.ready.write, posix.socket.low-water]
  table: *tcp
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - option: { fd: it, name: SO_SNDBUF, value: 200000 }
    - fill: { fd: it, quiet: 3ms }
    - readiness: it
      expect: { ready: [], revents: [], posix: { either: [except] } }

- id: ready.$kind.full-and-shut
  title: A connected $kind socket is writable after SHUT_WR, though full
  covers: [$source, posix.ready.write]
  table: *tcp
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - option: { fd: it, name: SO_SNDBUF, value: 200000 }
    - fill: { fd: it, quiet: 3ms }
    - shutdown: { fd: it, how: write }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM], posix: { either: [except] } }
    - write: { fd: it, data: x }
      expect: { errno: EPIPE }

- id: ready.$kind.full-and-reset
  title: A connected $kind socket is writable after a reset, though it was full
  covers: [$source, posix.ready.write, posix.socket.error]
  table: *tcp
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - option: { fd: it, name: SO_SNDBUF, value: 200000 }
    - fill: { fd: it, quiet: 3ms }
    - reset: peer
    - settle: { fd: it, until: error }
    - readiness: it
      expect:
        linux: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, ERR, HUP, RDHUP] }
        posix: { ready: [read, write, except] }
    - write: { fd: it, data: x }
      expect: { blocks: false }
