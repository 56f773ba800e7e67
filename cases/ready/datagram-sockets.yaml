# yaml-language-server: $schema=../../schema/case.schema.json

# POSIX lets a system call a socket exceptional for reasons of its own, so "except" is under "either" unless it is required.

- id: ready.$kind.empty-datagram
  title: A connected $kind socket is readable with a datagram of no bytes
  covers: [$source, posix.files.sockets, posix.socket.data]
  table: &datagrams
    - { kind: unix-dgram, source: linux.kernel.unix-socket }
    - { kind: udp4,       source: linux.kernel.udp }
    - { kind: udp6,       source: linux.kernel.udp }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - write: { fd: peer, size: 0 }
    - settle: { fd: it, until: readable }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, WRBAND], posix: { either: [except] } }
    - read: it
      expect: { returns: 0 }
    - read: it
      expect: { blocks: true }

- id: ready.$kind.second-datagram
  title: A connected $kind socket is still readable after the first of two datagrams is read
  covers: [$source, posix.files.sockets, posix.socket.data]
  table: *datagrams
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - write: { fd: peer, data: w }
    - write: { fd: peer, data: x }
    - settle: { fd: it, until: readable }
    - read: it
    - settle: { fd: it, until: readable }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, WRBAND], posix: { either: [except] } }
    - read: it
      expect: { data: x }

- id: ready.$kind.peer-closed
  title: A connected $kind socket does not notice that its peer is closed
  covers: [$source, posix.files.sockets, posix.socket.data]
  table: *datagrams
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - close: peer
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, WRBAND], posix: { either: [read, except] } }

- id: ready.$kind.peer-shut
  title: A connected $kind socket does not notice its peer's SHUT_RDWR
  covers: [$source, posix.files.sockets, posix.socket.data]
  table: *datagrams
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - shutdown: { fd: peer, how: both }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, WRBAND], posix: { either: [read, except] } }

- id: ready.$kind.shut-for-reading
  title: A connected $kind socket is readable after SHUT_RD
  covers: [$source, posix.files.sockets, posix.socket.data]
  table: *datagrams
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - shutdown: { fd: it, how: read }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, WRBAND, RDHUP], posix: { either: [except] } }

- id: ready.$kind.shut
  title: A connected $kind socket is readable and writable after SHUT_RDWR
  covers: [$source, posix.files.sockets, posix.socket.data]
  table: *datagrams
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - shutdown: { fd: it, how: both }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, WRBAND, RDHUP, HUP], posix: { either: [except] } }
    - write: { fd: it, data: x }
      expect: { errno: EPIPE }
