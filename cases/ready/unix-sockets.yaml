# yaml-language-server: $schema=../../schema/case.schema.json

# POSIX lets a system call a socket exceptional for reasons of its own, so "except" is under "either" unless it is required.

- id: ready.$kind.full
  title: A connected $kind socket is not writable when full
  covers: [$source, posix.files.sockets, posix.ready.write]
  table: &unix
    - { kind: unix-stream,    source: linux.kernel.unix-socket }
    - { kind: unix-seqpacket, source: linux.kernel.unix-socket }
    - { kind: unix-dgram,     source: linux.kernel.unix-socket }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - fill: it
    - readiness: it
      expect: { ready: [], revents: [], posix: { either: [write, except] } }

- id: ready.$kind.full-then-drained
  title: A connected $kind socket is writable again once drained
  covers: [$source, posix.files.sockets, posix.ready.write]
  table: *unix
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - fill: it
    - drain: peer
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, WRBAND], posix: { either: [except] } }
    - write: { fd: it, data: x }
      expect: { returns: 1 }

- id: ready.$kind.ancillary-data
  title: A connected $kind socket is readable with a descriptor passed to it
  covers: [$source, posix.files.sockets, posix.socket.data]
  table: *unix
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - channel: [r, w]
    - write: { fd: peer, data: x, passing: r }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, WRBAND], posix: { either: [except] } }
    - read: it
      expect: { data: x }

- id: ready.$kind.reset
  title: A connected $kind socket is readable, and not exceptional, when its peer closes with data unread
  note: POSIX does not say that such a close leaves an error.
  covers: [$source, linux.poll.read, posix.socket.error]
  table: &unix-streams
    - { kind: unix-stream,    source: linux.kernel.unix-socket }
    - { kind: unix-seqpacket, source: linux.kernel.unix-socket }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - write: { fd: it, data: x }
    - close: peer
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, WRBAND, ERR, HUP, RDHUP], posix: { either: [except] } }
    - read: it
      expect: { blocks: false }

- id: ready.$kind.full-and-peer-closed
  title: A connected $kind socket is writable when its peer is closed, though it was full
  covers: [$source, linux.poll.read, posix.socket.error]
  table: *unix-streams
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - fill: it
    - close: peer
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, WRBAND, ERR, HUP, RDHUP], posix: { either: [except] } }
    - write: { fd: it, data: x }
      expect: { blocks: false }
