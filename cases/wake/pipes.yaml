# yaml-language-server: $schema=../../schema/case.schema.json

- id: wake.pipe.data.$mode
  title: A $mode pipe wakes the read set when data arrives
  covers: [linux.wait.until-ready, linux.kernel.pipe, linux.nonblocking, posix.wait.blocks, posix.files.pipes, linux.poll.blocks, linux.poll.nonblocking, posix.poll.blocks, posix.poll.nonblocking]
  table: &modes
    - { mode: blocking,    on: false }
    - { mode: nonblocking, on: true }
  calls: all
  steps:
    - pipe: [it, peer]
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { data: x }

- id: wake.pipe.writer-gone.$mode
  title: A $mode pipe wakes the read set when the writer closes
  covers: [linux.wait.until-ready, linux.kernel.pipe, linux.nonblocking, posix.wait.blocks, posix.files.pipes]
  table: *modes
  calls: all
  steps:
    - pipe: [it, peer]
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - close: peer
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { returns: 0 }

- id: wake.pipe.room.$mode
  title: A $mode pipe wakes the write set when it is drained
  covers: [linux.wait.until-ready, linux.kernel.pipe, linux.nonblocking, posix.wait.blocks, posix.files.pipes]
  table: *modes
  calls: all
  steps:
    - pipe: [peer, it]
    - fill: it
    - nonblocking: { fd: it, on: $on }
    - wait: { write: [it], timeout: 1s }
      meanwhile:
        - drain: peer
      expect: { returns: 1, write: [it] }
    - write: { fd: it, data: x }
      expect: { blocks: false }

- id: wake.pipe.reader-gone.$mode
  title: A $mode pipe wakes the write set when the reader closes
  covers: [linux.wait.until-ready, linux.kernel.pipe, linux.nonblocking, posix.wait.blocks, posix.files.pipes]
  table: *modes
  calls: all
  steps:
    - pipe: [peer, it]
    - fill: it
    - nonblocking: { fd: it, on: $on }
    - wait: { write: [it], timeout: 1s }
      meanwhile:
        - close: peer
      expect: { returns: 1, write: [it] }
    - write: { fd: it, data: x }
      expect: { blocks: false }

- id: wake.fifo.data.$mode
  title: A $mode fifo wakes the read set when data arrives
  covers: [linux.wait.until-ready, linux.kernel.pipe, linux.nonblocking, posix.wait.blocks, posix.files.pipes]
  table: *modes
  calls: all
  steps:
    - open: { as: it, fifo: f }
    - open: { as: peer, fifo: f, mode: write }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { data: x }

- id: wake.fifo.writer-gone.$mode
  title: A $mode fifo wakes the read set when the writer closes
  covers: [linux.wait.until-ready, linux.kernel.pipe, linux.nonblocking, posix.wait.blocks, posix.files.pipes]
  table: *modes
  calls: all
  steps:
    - open: { as: it, fifo: f }
    - open: { as: peer, fifo: f, mode: write }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - close: peer
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { returns: 0 }

- id: wake.fifo.room.$mode
  title: A $mode fifo wakes the write set when it is drained
  covers: [linux.wait.until-ready, linux.kernel.pipe, linux.nonblocking, posix.wait.blocks, posix.files.pipes]
  table: *modes
  calls: all
  steps:
    - open: { as: peer, fifo: f }
    - open: { as: it, fifo: f, mode: write }
    - fill: it
    - nonblocking: { fd: it, on: $on }
    - wait: { write: [it], timeout: 1s }
      meanwhile:
        - drain: peer
      expect: { returns: 1, write: [it] }
    - write: { fd: it, data: x }
      expect: { blocks: false }

- id: wake.fifo.reader-gone.$mode
  title: A $mode fifo wakes the write set when the reader closes
  covers: [linux.wait.until-ready, linux.kernel.pipe, linux.nonblocking, posix.wait.blocks, posix.files.pipes]
  table: *modes
  calls: all
  steps:
    - open: { as: peer, fifo: f }
    - open: { as: it, fifo: f, mode: write }
    - fill: it
    - nonblocking: { fd: it, on: $on }
    - wait: { write: [it], timeout: 1s }
      meanwhile:
        - close: peer
      expect: { returns: 1, write: [it] }
    - write: { fd: it, data: x }
      expect: { blocks: false }

- id: wake.fifo.first-writer.$mode
  title: A $mode fifo wakes the read set when its first writer opens it and writes
  covers: [linux.wait.until-ready, linux.kernel.pipe, linux.nonblocking, posix.wait.blocks, posix.files.pipes]
  table: *modes
  calls: all
  steps:
    - open: { as: it, fifo: f }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - open: { as: peer, fifo: f, mode: write }
        - write: { fd: peer, data: x }
      expect: { returns: 1, read: [it], posix: unspecified }

- id: wake.splice.into-socket
  title: Data that is spliced from a pipe into a socket wakes the call
  covers: [linux.wait.until-ready]
  calls: all
  steps:
    - pipe: [r, peer]
    - write: { fd: peer, data: x }
    - sockets: { ends: [it, sender], kind: tcp4 }
    - nonblocking: { fd: it, on: false }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - splice: { from: r, to: sender, size: 1 }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { data: x }

- id: wake.splice.into-pipe
  title: Data that is spliced from a socket into a pipe wakes the call
  covers: [linux.wait.until-ready]
  calls: all
  steps:
    - sockets: { ends: [source, peer], kind: tcp4 }
    - write: { fd: peer, data: x }
    - settle: { fd: source, until: readable }
    - pipe: [it, w]
    - nonblocking: { fd: it, on: false }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - splice: { from: source, to: w, size: 1 }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { data: x }
