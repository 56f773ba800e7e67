# yaml-language-server: $schema=../../schema/case.schema.json

# POSIX lets a system call a socket exceptional for reasons of its own, so "except" is under "either" unless it is required.

- id: ready.$kind.idle
  title: A connected $kind socket is writable only while idle
  covers: [$source, linux.ready.meaning, linux.nonblocking, posix.files.sockets, posix.socket.data, linux.poll.out, linux.poll.band, linux.epoll.events]
  table: &sockets
    - { kind: unix-stream,    source: linux.kernel.unix-socket, band: WRBAND }
    - { kind: unix-seqpacket, source: linux.kernel.unix-socket, band: WRBAND }
    - { kind: tcp4,           source: linux.kernel.tcp, band: null }
    - { kind: tcp6,           source: linux.kernel.tcp, band: null }
    - { kind: unix-dgram,     source: linux.kernel.unix-socket, band: WRBAND }
    - { kind: udp4,           source: linux.kernel.udp, band: WRBAND }
    - { kind: udp6,           source: linux.kernel.udp, band: WRBAND }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, $band], posix: { either: [except] } }
    - read: it
      expect: { blocks: true }
    - write: { fd: it, data: x }
      expect: { returns: 1 }

- id: ready.$kind.data
  title: A connected $kind socket is readable with one byte
  covers: [$source, linux.ready.meaning, linux.nonblocking, posix.files.sockets, posix.socket.data]
  table: *sockets
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - write: { fd: peer, data: x }
    - settle: { fd: it, until: readable }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, $band], posix: { either: [except] } }
    - read: it
      expect: { data: x }

- id: ready.$kind.drained
  title: A connected $kind socket is not readable once drained
  covers: [$source, linux.ready.meaning, linux.nonblocking, posix.files.sockets, posix.socket.data]
  table: *sockets
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - write: { fd: peer, data: x }
    - settle: { fd: it, until: readable }
    - read: it
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, $band], posix: { either: [except] } }
    - read: it
      expect: { blocks: true }

- id: ready.$kind.shut-for-writing
  title: A connected $kind socket stays writable after SHUT_WR, and is not exceptional
  references: [https://github.com/cygwin/cygwin/commit/caa7891]
  covers: [$source, linux.ready.meaning, linux.nonblocking, posix.files.sockets, posix.socket.data]
  table: *sockets
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - shutdown: { fd: it, how: write }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, $band], posix: { either: [except] } }
    - write: { fd: it, data: x }
      expect: { errno: EPIPE }

- id: ready.$kind.peer-closed
  title: A connected $kind socket is at end of file once its peer is closed
  covers: [$source, linux.read.end-of-file, linux.ready.meaning, posix.files.sockets, posix.ready.read, posix.ready.write]
  table: &ended
    - { kind: unix-stream,    source: linux.kernel.unix-socket, band: WRBAND, hup: HUP }
    - { kind: unix-seqpacket, source: linux.kernel.unix-socket, band: WRBAND, hup: HUP }
    - { kind: tcp4,           source: linux.kernel.tcp, band: null, hup: null }
    - { kind: tcp6,           source: linux.kernel.tcp, band: null, hup: null }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - close: peer
    - settle: { fd: it, until: readable }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, $band, RDHUP, $hup], posix: { either: [except] } }
    - read: it
      expect: { returns: 0 }

- id: ready.$kind.peer-closed-after-data
  title: A connected $kind socket still has the data of a peer that has closed
  covers: [$source, linux.read.end-of-file, linux.ready.meaning, posix.files.sockets, posix.ready.read, posix.ready.write]
  table: *ended
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - write: { fd: peer, data: x }
    - settle: { fd: it, until: readable }
    - close: peer
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, $band, RDHUP?, $hup], posix: { either: [except] } }
    - read: it
      expect: { data: x }

- id: ready.$kind.peer-shut-for-writing
  title: A connected $kind socket is at end of file after its peer's SHUT_WR
  references: [https://github.com/microsoft/WSL/issues/3649]
  covers: [$source, linux.read.end-of-file, linux.ready.meaning, posix.files.sockets, posix.ready.read, posix.ready.write, linux.poll.rdhup]
  table: &streams
    - { kind: unix-stream,    source: linux.kernel.unix-socket, band: WRBAND }
    - { kind: unix-seqpacket, source: linux.kernel.unix-socket, band: WRBAND }
    - { kind: tcp4,           source: linux.kernel.tcp, band: null }
    - { kind: tcp6,           source: linux.kernel.tcp, band: null }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - shutdown: { fd: peer, how: write }
    - settle: { fd: it, until: readable }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, $band, RDHUP], posix: { either: [except] } }
    - read: it
      expect: { returns: 0 }
    - write: { fd: it, data: x }
      expect: { returns: 1 }

- id: ready.$kind.peer-shut-for-reading
  title: A connected $kind socket is not readable after its peer's SHUT_RD
  covers: [$source, linux.read.end-of-file, linux.ready.meaning, posix.files.sockets, posix.ready.read, posix.ready.write]
  table: *streams
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - shutdown: { fd: peer, how: read }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, $band], posix: { either: [except] } }
    - read: it
      expect: { blocks: true }

- id: ready.$kind.peer-shut
  title: A connected $kind socket is at end of file after its peer's SHUT_RDWR
  covers: [$source, linux.read.end-of-file, linux.ready.meaning, posix.files.sockets, posix.ready.read, posix.ready.write]
  table: *ended
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - shutdown: { fd: peer, how: both }
    - settle: { fd: it, until: readable }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, $band, RDHUP, $hup], posix: { either: [except] } }
    - read: it
      expect: { returns: 0 }

- id: ready.$kind.shut-for-reading
  title: A connected $kind socket is at end of file after SHUT_RD
  covers: [$source, linux.read.end-of-file, linux.ready.meaning, posix.files.sockets, posix.ready.read, posix.ready.write]
  table: *streams
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - shutdown: { fd: it, how: read }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, $band, RDHUP], posix: { either: [except] } }
    - read: it
      expect: { linux: { returns: 0 }, posix: { blocks: false } }

- id: ready.$kind.shut
  title: A connected $kind socket is readable and writable after SHUT_RDWR
  covers: [$source, linux.read.end-of-file, linux.ready.meaning, posix.files.sockets, posix.ready.read, posix.ready.write]
  table: *streams
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - shutdown: { fd: it, how: both }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, $band, RDHUP, HUP], posix: { either: [except] } }
    - read: it
      expect: { linux: { returns: 0 }, posix: { blocks: false } }
    - write: { fd: it, data: x }
      expect: { errno: EPIPE }

- id: ready.$kind.shut-and-peer-closed
  title: A connected $kind socket is not exceptional once both ends have closed in good order
  note: The socket is then hung up with no error, and a hang-up is not in POLLEX_SET.
  covers: [$source, linux.read.end-of-file, linux.ready.meaning, posix.files.sockets, posix.ready.read, posix.ready.write]
  table:
    - { kind: unix-stream,    source: linux.kernel.unix-socket, band: WRBAND, ending: [] }
    - { kind: unix-seqpacket, source: linux.kernel.unix-socket, band: WRBAND, ending: [] }
    - { kind: tcp4,           source: linux.kernel.tcp,         band: null,   ending: [settle: { fd: it, until: hang-up }] }
    - { kind: tcp6,           source: linux.kernel.tcp,         band: null,   ending: [settle: { fd: it, until: hang-up }] }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - shutdown: { fd: it, how: both }
    - close: peer
    - pause: 1ms
    - $ending
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, $band, RDHUP, HUP], posix: { either: [except] } }
    - read: it
      expect: { returns: 0 }
