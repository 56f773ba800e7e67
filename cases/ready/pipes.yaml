# yaml-language-server: $schema=../../schema/case.schema.json

# POSIX leaves open what an end of a pipe says of the direction that it does not have, and whether
# a hang-up is exceptional. Those sets are listed under "either".

- id: ready.$kind.read-end.$state
  title: The read end of a $kind $title
  references: $references
  covers:
    [
      linux.kernel.pipe,
      linux.read.ready,
      linux.ready.meaning,
      linux.nonblocking,
      posix.files.pipes,
      posix.ready.read,
      $also,
    ]
  defaults:
    &defaults { references: null, also: null, setup: [], either: [write], feed: { write: { fd: peer, data: x } } }
  table:
    kind:
      - { kind: pipe, make: [pipe: [it, peer]] }
      - { kind: fifo, make: [open: { as: it, fifo: f }, open: { as: peer, fifo: f, mode: write }] }
    state:
      - { state: empty, title: is not ready while empty, ready: [], next: { blocks: true } }
      - { state: data, title: is readable with one byte, setup: [$feed], ready: [read], next: { data: x } }
      - { state: full, title: is readable when full, setup: [fill: peer], ready: [read], next: { blocks: false } }
      - {
          state: drained,
          title: is not ready once drained,
          setup: [$feed, drain: it],
          ready: [],
          next: { blocks: true },
        }
      - state: writer-gone
        title: is readable at end of file
        also: linux.read.end-of-file
        setup: [close: peer]
        ready: [read]
        either: [write, except]
        next: { returns: 0 }
      - state: writer-gone-with-data
        title: is readable with data after the writer has gone
        setup: [$feed, close: peer]
        ready: [read]
        either: [write, except]
        next: { data: x }
      - state: one-writer-left
        title: is not ready while one of two writers remains
        setup: [dup: { fd: peer, as: other }, close: peer]
        ready: []
        next: { blocks: true }
  steps:
    - $make
    - $setup
    - readiness: it
      expect: { ready: $ready, posix: { either: $either } }
    - read: it
      expect: $next

- id: ready.$kind.write-end.$state
  title: The write end of a $kind $title
  references: $references
  covers:
    [linux.kernel.pipe, linux.write.ready, linux.ready.meaning, linux.nonblocking, posix.files.pipes, posix.ready.write]
  defaults: { <<: *defaults, either: [read] }
  table:
    kind:
      - { kind: pipe, make: [pipe: [peer, it]] }
      - { kind: fifo, make: [open: { as: peer, fifo: f }, open: { as: it, fifo: f, mode: write }] }
    state:
      - { state: empty, title: is writable while empty, ready: [write], next: { returns: 512 } }
      - {
          state: data,
          title: is writable with some data in it,
          setup: [write: { fd: it, data: x }],
          ready: [write],
          next: { returns: 512 },
        }
      - {
          state: full,
          title: is not ready when full,
          setup: [fill: it],
          ready: [],
          next: { linux: { blocks: true }, posix: unspecified },
        }
      - state: less-than-a-page-free
        title: is not ready with less than a page free
        references: [https://github.com/cygwin/cygwin/commit/1c5f4dc]
        setup: [fill: it, read: { fd: peer, size: 4095 }]
        ready: []
        either: [read, write]
        next: { linux: { blocks: true }, posix: unspecified }
      - state: a-page-free
        title: is writable again with one page free
        setup: [fill: it, read: { fd: peer, size: page }]
        ready: [write]
        either: [read, write]
        next: { linux: { returns: 512 }, posix: unspecified }
      - {
          state: drained,
          title: is writable once drained,
          setup: [fill: it, drain: peer],
          ready: [write],
          next: { returns: 512 },
        }
      - state: reader-gone
        title: is writable and readable with no reader
        setup: [close: peer]
        ready: [read, write]
        either: [read, except]
        next: { errno: EPIPE }
      - state: full-and-reader-gone
        title: is writable with no reader, though full
        setup: [fill: it, close: peer]
        ready: [read, write]
        either: [read, except]
        next: { errno: EPIPE }
  steps:
    - $make
    - $setup
    - readiness: it
      expect: { ready: $ready, posix: { either: $either } }
    - write: { fd: it, size: 512 }
      expect: $next

- id: ready.fifo.never-had-a-writer
  title: A FIFO that never had a writer is not readable
  note: A read would give end of file, but servers rely on waiting here for their first client.
  references: [https://github.com/cygwin/cygwin/commit/5781871]
  covers: [linux.kernel.pipe]
  steps:
    - open: { as: it, fifo: f }
    - readiness: it
      expect: { ready: [] }

- id: ready.fifo.writer-returned
  title: A FIFO stops being at end of file when a new writer opens it
  covers: [linux.kernel.pipe, posix.files.pipes]
  steps:
    - open: { as: it, fifo: f }
    - open: { as: first, fifo: f, mode: write }
    - close: first
    - open: { as: second, fifo: f, mode: write }
    - readiness: it
      expect: { ready: [], posix: { either: [write] } }

- id: ready.fifo.read-write.$state
  title: A FIFO that is open both ways is $described when $state
  covers: [linux.kernel.pipe]
  table:
    - { state: empty, described: writable, setup: [], ready: [write] }
    - { state: fed, described: readable and writable, setup: [write: { fd: it, data: x }], ready: [read, write] }
    - { state: full, described: readable, setup: [fill: it], ready: [read] }
  steps:
    - open: { as: it, fifo: f, mode: read-write }
    - $setup
    - readiness: it
      expect: { ready: $ready }
