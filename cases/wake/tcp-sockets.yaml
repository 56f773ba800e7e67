# yaml-language-server: $schema=../../schema/case.schema.json

- id: wake.$kind.urgent.$mode
  title: A $mode $kind socket wakes the except set when urgent data arrives
  covers: [linux.wait.until-ready, linux.kernel.tcp, posix.wait.blocks, posix.socket.urgent]
  table:
    kind: [tcp4, tcp6]
    mode: &modes
      - { mode: blocking,    on: false }
      - { mode: nonblocking, on: true }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - nonblocking: { fd: it, on: $on }
    - wait: { except: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: '!', urgent: true }
      expect: { returns: 1, except: [it] }

- id: wake.$kind.reset.$mode
  title: A $mode $kind socket wakes the read set when it is reset
  covers: [linux.wait.until-ready, linux.kernel.tcp, posix.wait.blocks, posix.ready.read]
  table: { kind: [tcp4, tcp6], mode: *modes }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - reset: peer
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { linux: { errno: ECONNRESET }, posix: { blocks: false } }

- id: wake.$kind.room.$mode
  title: A $mode $kind socket wakes the write set when its peer reads
  covers: [linux.wait.until-ready, linux.kernel.tcp, posix.wait.blocks, posix.ready.write]
  table: { kind: [tcp4, tcp6], mode: *modes }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - option: { fd: it, name: SO_SNDBUF, value: 200000 }
    - fill: { fd: it, quiet: 3ms }
    - nonblocking: { fd: it, on: $on }
    - wait: { write: [it], timeout: 1s }
      meanwhile:
        - drain: { fd: peer, quiet: 2ms }
      expect: { returns: 1, write: [it] }
    - write: { fd: it, data: x }
      expect: { blocks: false }

- id: wake.$kind.shut-while-full.$mode
  title: A $mode $kind socket wakes the write set when it is shut for writing while full
  covers: [linux.wait.until-ready, linux.kernel.tcp, posix.wait.blocks, posix.ready.write]
  table: { kind: [tcp4, tcp6], mode: *modes }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - option: { fd: it, name: SO_SNDBUF, value: 200000 }
    - fill: { fd: it, quiet: 3ms }
    - nonblocking: { fd: it, on: $on }
    - wait: { write: [it], timeout: 1s }
      meanwhile:
        - shutdown: { fd: it, how: write }
      expect: { returns: 1, write: [it] }

- id: wake.$kind.low-water.$mode
  title: A $mode $kind socket wakes the read set when SO_RCVLOWAT is reached
  covers: [linux.wait.until-ready, linux.kernel.tcp, posix.wait.blocks, posix.socket.low-water]
  table: { kind: [tcp4, tcp6], mode: *modes }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - write: { fd: peer, data: x }
    - settle: { fd: it, until: readable }
    - option: { fd: it, name: SO_RCVLOWAT, value: 2 }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { data: xx }
