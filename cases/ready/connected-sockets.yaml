# yaml-language-server: $schema=../../schema/case.schema.json

- id: ready.$kind.$state
  title: A connected $kind socket $title
  references: $references
  covers: [$source, linux.ready.meaning, linux.nonblocking, posix.files.sockets, posix.socket.data]
  defaults: &defaults
    references: null
    setup: []
    either: []
    posixReady: $ready
    also: null
    feed: [write: { fd: peer, data: x }, $arrived]
    arrived: { settle: { fd: it, until: readable } }
    readsX: { read: it, expect: { data: x } }
    readsEnd: { read: it, expect: { returns: 0 } }
    nothingToRead: { read: it, expect: { blocks: true } }
    writes: { write: { fd: it, data: x }, expect: { returns: 1 } }
    cannotWrite: { write: { fd: it, data: x }, expect: { errno: EPIPE } }
  table:
    kind:
      - &unix-stream { kind: unix-stream, source: linux.kernel.unix-socket }
      - &unix-seqpacket { kind: unix-seqpacket, source: linux.kernel.unix-socket }
      - &tcp4 { kind: tcp4, source: linux.kernel.tcp }
      - &tcp6 { kind: tcp6, source: linux.kernel.tcp }
      - &unix-dgram { kind: unix-dgram, source: linux.kernel.unix-socket }
      - &udp4 { kind: udp4, source: linux.kernel.udp }
      - &udp6 { kind: udp6, source: linux.kernel.udp }
    state:
      - { state: idle, title: is writable only while idle, ready: [write], then: [$nothingToRead, $writes] }
      - { state: data, title: is readable with one byte, setup: [$feed], ready: [read, write], then: [$readsX] }
      - {
          state: drained,
          title: is not readable once drained,
          setup: [$feed, read: it],
          ready: [write],
          then: [$nothingToRead],
        }
      - state: shut-for-writing
        title: stays writable after SHUT_WR, and is not exceptional
        references: [https://github.com/cygwin/cygwin/commit/caa7891]
        setup: [shutdown: { fd: it, how: write }]
        ready: [write]
        either: [except]
        then: [$cannotWrite]
  steps: &steps
    - sockets: { ends: [it, peer], kind: $kind }
    - $setup
    - readiness: it
      expect:
        linux: { ready: $ready }
        posix: { ready: $posixReady, either: $either }
    - $then

- id: ready.$kind.$state
  title: A connected $kind socket $title
  references: $references
  covers:
    [$source, linux.read.end-of-file, linux.ready.meaning, posix.files.sockets, posix.ready.read, posix.ready.write]
  defaults: { <<: *defaults, either: [except] }
  table:
    kind: [*unix-stream, *unix-seqpacket, *tcp4, *tcp6]
    state:
      - {
          state: peer-closed,
          title: is at end of file once its peer is closed,
          setup: [close: peer, $arrived],
          ready: [read, write],
          then: [$readsEnd],
        }
      - state: peer-closed-after-data
        title: still has the data of a peer that has closed
        setup: [$feed, close: peer]
        ready: [read, write]
        then: [$readsX]
      - state: peer-shut-for-writing
        title: is at end of file after its peer's SHUT_WR
        references: [https://github.com/microsoft/WSL/issues/3649]
        setup: [shutdown: { fd: peer, how: write }, $arrived]
        ready: [read, write]
        then: [$readsEnd, $writes]
      - {
          state: peer-shut-for-reading,
          title: is not readable after its peer's SHUT_RD,
          setup: [shutdown: { fd: peer, how: read }],
          ready: [write],
          then: [$nothingToRead],
        }
      - {
          state: peer-shut,
          title: is at end of file after its peer's SHUT_RDWR,
          setup: [shutdown: { fd: peer, how: both }, $arrived],
          ready: [read, write],
          then: [$readsEnd],
        }
      - {
          state: shut-for-reading,
          title: is at end of file after SHUT_RD,
          setup: [shutdown: { fd: it, how: read }],
          ready: [read, write],
          then: [$readsEnd],
        }
      - {
          state: shut,
          title: is readable and writable after SHUT_RDWR,
          setup: [shutdown: { fd: it, how: both }],
          ready: [read, write],
          then: [$readsEnd, $cannotWrite],
        }
      - state: shut-and-peer-closed
        title: is not exceptional once both ends have closed in good order
        # The socket is then hung up with no error, and a hang-up is not in POLLEX_SET.
        setup: [shutdown: { fd: it, how: both }, close: peer, pause: 1ms]
        ready: [read, write]
        then: [$readsEnd]
  steps: *steps

- id: ready.$kind.$state
  title: A connected $kind socket $title
  covers: [$source, posix.files.sockets, posix.socket.data]
  defaults: *defaults
  table:
    kind: [*unix-dgram, *udp4, *udp6]
    state:
      - state: empty-datagram
        title: is readable with a datagram of no bytes
        setup: [write: { fd: peer, size: 0 }, $arrived]
        ready: [read, write]
        then: [$readsEnd, $nothingToRead]
      - state: second-datagram
        title: is still readable after the first of two datagrams is read
        setup: [write: { fd: peer, data: w }, $feed, read: it, $arrived]
        ready: [read, write]
        then: [$readsX]
      - {
          state: peer-closed,
          title: does not notice that its peer is closed,
          setup: [close: peer],
          ready: [write],
          either: [read, except],
          then: [],
        }
      - {
          state: peer-shut,
          title: does not notice its peer's SHUT_RDWR,
          setup: [shutdown: { fd: peer, how: both }],
          ready: [write],
          either: [read, except],
          then: [],
        }
      - {
          state: shut-for-reading,
          title: is readable after SHUT_RD,
          setup: [shutdown: { fd: it, how: read }],
          ready: [read, write],
          either: [except],
          then: [],
        }
      - {
          state: shut,
          title: is readable and writable after SHUT_RDWR,
          setup: [shutdown: { fd: it, how: both }],
          ready: [read, write],
          either: [except],
          then: [$cannotWrite],
        }
  steps: *steps

- id: ready.$kind.$state
  title: A connected $kind socket $title
  covers: [$source, posix.files.sockets, $also]
  defaults: { <<: *defaults, also: posix.ready.write }
  table:
    kind: [*unix-stream, *unix-seqpacket, *unix-dgram]
    state:
      - { state: full, title: is not writable when full, setup: [fill: it], ready: [], either: [write], then: [] }
      - {
          state: full-then-drained,
          title: is writable again once drained,
          setup: [fill: it, drain: peer],
          ready: [write],
          then: [$writes],
        }
      - state: ancillary-data
        title: is readable with a descriptor passed to it
        also: posix.socket.data
        setup: [pipe: [r, w], write: { fd: peer, data: x, passing: r }]
        ready: [read, write]
        then: [$readsX]
  steps: *steps

- id: ready.$kind.$state
  title: A connected $kind socket $title
  covers: [$source, linux.poll.read, posix.socket.error]
  defaults: *defaults
  table:
    kind: [*unix-stream, *unix-seqpacket]
    state:
      - state: reset
        title: is readable, and not exceptional, when its peer closes with data unread
        setup: [write: { fd: it, data: x }, close: peer]
        ready: [read, write]
        # POSIX does not say that such a close leaves an error.
        either: [except]
        then: [{ read: it, expect: { blocks: false } }]
      - state: full-and-peer-closed
        title: is writable when its peer is closed, though it was full
        setup: [fill: it, close: peer]
        ready: [read, write]
        either: [except]
        then: [{ write: { fd: it, data: x }, expect: { blocks: false } }]
  steps: *steps

- id: ready.$kind.$state
  title: A connected $kind socket $title
  references: $references
  covers: [$source, $also]
  defaults:
    <<: *defaults
    urgent: [write: { fd: peer, data: '!', urgent: true }, settle: { fd: it, until: urgent }]
    readsUrgent: { read: { fd: it, urgent: true }, expect: { data: '!' } }
    filled: [option: { fd: it, name: SO_SNDBUF, value: 200000 }, fill: { fd: it, quiet: 3ms }]
    failed: { settle: { fd: it, until: error } }
  table:
    kind: [*tcp4, *tcp6]
    state:
      - state: urgent
        title: with only an urgent byte is exceptional, and not readable
        also: [linux.except.conditions, posix.socket.urgent]
        setup: [$urgent]
        ready: [write, except]
        then: [$readsUrgent]
      - state: data-and-urgent
        title: with data and an urgent byte is in all three sets
        also: [linux.except.conditions, posix.socket.urgent]
        setup: [$feed, $urgent]
        ready: [read, write, except]
        then: [$readsUrgent, $readsX]
      - state: urgent-inline
        title: with SO_OOBINLINE is readable and exceptional with an urgent byte
        also: [posix.socket.inline-urgent, posix.socket.urgent-mark]
        setup: [option: { fd: it, name: SO_OOBINLINE, value: 1 }, $urgent, $arrived]
        ready: [read, write, except]
        then: [{ read: it, expect: { data: '!' } }]
      - state: urgent-read
        title: is not exceptional once the urgent byte is read, though its mark remains
        also: [posix.socket.urgent-mark]
        setup: [$urgent, $readsUrgent]
        ready: [write]
        posixReady: [write, except]
        then: []
      - state: past-the-mark
        title: is not exceptional once it has read past the mark
        also: [posix.socket.urgent-mark]
        setup: [$urgent, $readsUrgent, $feed, $readsX]
        ready: [write]
        then: [$nothingToRead]
      - state: reset
        title: has an error after a reset, and is not exceptional
        also: [linux.poll.except, posix.socket.error]
        setup: [reset: peer, $failed]
        ready: [read, write]
        posixReady: [read, write, except]
        then: [{ socket-error: it, expect: { errno: ECONNRESET } }]
      - state: reset-and-error-read
        title: stays readable and writable once the error of a reset is read
        also: [posix.ready.read]
        setup: [reset: peer, $failed, { socket-error: it, expect: { errno: ECONNRESET } }]
        ready: [read, write]
        either: [except]
        then: [$readsEnd]
      - state: below-low-water
        title: is not readable with fewer bytes than SO_RCVLOWAT
        also: [posix.socket.low-water]
        setup: [write: { fd: peer, data: abc }, $arrived, option: { fd: it, name: SO_RCVLOWAT, value: 4 }]
        ready: [write]
        then: []
      - state: at-low-water
        title: is readable with SO_RCVLOWAT bytes
        also: [posix.socket.low-water]
        setup: [option: { fd: it, name: SO_RCVLOWAT, value: 4 }, write: { fd: peer, data: abcd }, $arrived]
        ready: [read, write]
        then: [{ read: it, expect: { data: abcd } }]
      - state: full
        title: is not writable with a full send buffer
        references: [https://github.com/microsoft/WSL/issues/1025]
        also: [posix.ready.write, posix.socket.low-water]
        setup: [$filled]
        ready: []
        then: []
      - state: full-and-shut
        title: is writable after SHUT_WR, though full
        also: [posix.ready.write]
        setup: [$filled, shutdown: { fd: it, how: write }]
        ready: [write]
        either: [except]
        then: [$cannotWrite]
      - state: full-and-reset
        title: is writable after a reset, though it was full
        also: [posix.ready.write, posix.socket.error]
        setup: [$filled, reset: peer, $failed]
        ready: [read, write]
        posixReady: [read, write, except]
        then: [{ write: { fd: it, data: x }, expect: { blocks: false } }]
  steps: *steps
